import type { Run, Scope } from '@tenantry/core/driver'
import type { Config } from './config.js'
import { members } from './inspect.js'
import { pathOf } from './preamble.js'

/** No schema has this name. At the end of a function's path, it says that the path is Tenantry's to rewrite. */
const MARK = 'tenantry__pinned'

/** The settings of the function `p`, without a path that Tenantry gave it. */
export const ownSettings = (p: string): string =>
  `nullif(array(select s from unnest(${p}.proconfig) s where s not like 'search\\_path=%${MARK}'), '{}')`

/** The trigger functions that lack their path, or have an outdated one. `$2` is what follows their own schema in it. */
const UNPINNED = `
  from pg_proc p join pg_namespace n on n.oid = pronamespace,
    lateral (select string_agg(quote_ident(s), ', ' order by i) as path from unnest(nspname::text || $2::text[]) with ordinality u (s, i)) wanted
  where prorettype = 'trigger'::regtype and pg_has_role(proowner, 'usage')
    and not exists (select from pg_depend where classid = 'pg_proc'::regclass and objid = p.oid and deptype = 'e')
    and not exists (select from unnest(proconfig) s where s = 'search_path=' || path)
    and not exists (select from unnest(${ownSettings('p')}) s where s like 'search\\_path=%')`

const restOf = (config: Config, scope: Scope): string[] => [...pathOf(config, scope).slice(1), MARK]

/**
 * Gives a tenant's trigger functions its path. A cascade from a shared row fires them in the scope
 * of whoever changed that row, where their bare names would mean that tenant's tables.
 */
export async function pinTriggers(run: Run, config: Config, scope: Scope): Promise<void> {
  if (scope.tenant === undefined) return
  const { rows } = await run<{ sql: string }>(
    `select format('alter function %I.%I() set search_path = %s', nspname, proname, path) as sql ${UNPINNED}
       and p.oid = any(array(${members('pg_proc')}))`,
    [scope.schema, restOf(config, scope)],
  )
  for (const { sql } of rows) await run(sql)
}

export async function unpinnedSchemas(
  run: Run,
  config: Config,
  sharedSchema: string,
): Promise<string[]> {
  const anyTenant: Scope = { tenant: '', schema: '', sharedSchema, purpose: 'catalog' }
  const { rows } = await run<{ name: string }>(
    `select distinct nspname::text as name ${UNPINNED} and nspname <> $1`,
    [sharedSchema, restOf(config, anyTenant)],
  )
  return rows.map(({ name }) => name)
}
