import type { Run, Scope } from '@tenantry/core/driver'
import { quote } from '../dialect.js'
import { roleName } from '../names.js'
import { members } from './inspect.js'

async function exists(run: Run, role: string): Promise<boolean> {
  return (await run('select from pg_roles where rolname = $1', [role])).rowCount > 0
}

/**
 * The role of each tenant, which may read and write that tenant's rows. All are members of one role
 * for the shared schema. None owns anything or can touch Tenantry's own tables.
 */
export class Roles {
  readonly #server: { readonly database: string }
  readonly #extraSchemas: readonly string[]

  constructor(server: { readonly database: string }, extraSchemas: readonly string[]) {
    this.#server = server
    this.#extraSchemas = extraSchemas
  }

  async grant(run: Run, scope: Scope): Promise<void> {
    const shared = this.#nameOf(scope.sharedSchema)
    if (scope.tenant !== undefined && !(await exists(run, shared))) {
      await this.grant(run, { ...scope, tenant: undefined, schema: scope.sharedSchema })
    }
    const role = quote(this.#nameOf(scope.schema))
    if (!(await exists(run, this.#nameOf(scope.schema)))) {
      await run(`create role ${role} nologin`)
      // An owner who is no superuser can only become a role that was granted to it.
      if (scope.tenant !== undefined) {
        await run(`grant ${quote(shared)} to ${role}`)
        await run(`grant ${role} to session_user`)
      }
    }
    const schemas =
      scope.tenant === undefined ? [scope.schema, ...this.#extraSchemas] : [scope.schema]
    await run(`grant usage on schema ${schemas.map(quote).join(', ')} to ${role}`)
    const { rows } = await run<{ sql: string }>(
      `select format('grant %s %I.%I to %s', case relkind when 'S' then 'usage, select, update on sequence'
         else 'select, insert, update, delete' || case when $3 then ', truncate on' else ' on' end end, $1::text, relname, $2::text) as sql
       from pg_class where oid = any(array(${members('pg_class')})) and relkind in ('r', 'p', 'v', 'm', 'f', 'S')
         and relname not like 'tenantry\\_%' and pg_has_role(relowner, 'usage')`,
      [scope.schema, role, scope.tenant !== undefined],
    )
    for (const { sql } of rows) await run(sql)
  }

  /** These two run with role isolation off as well, since another process may have had it on. */
  async drop(run: Run, schema: string): Promise<void> {
    if (!(await exists(run, this.#nameOf(schema)))) return
    const role = quote(this.#nameOf(schema))
    // The role of a scratch shared schema also holds grants outside it.
    for (const extra of this.#extraSchemas)
      await run(`revoke all on schema ${quote(extra)} from ${role}`)
    await run(`drop role ${role}`)
  }

  async rename(run: Run, from: string, to: string): Promise<void> {
    if (await exists(run, this.#nameOf(from))) {
      await run(`alter role ${quote(this.#nameOf(from))} rename to ${quote(this.#nameOf(to))}`)
    }
  }

  #nameOf(schema: string): string {
    return roleName(this.#server.database, schema)
  }
}
