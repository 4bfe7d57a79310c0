import type { Run, Scope } from '@tenantry/core/driver'
import type { Server } from './config.js'
import { tablesOf } from './databases.js'
import { labelOf, readStored, retarget } from './stored.js'

/** MariaDB would open every table on the server to find them all, so there only the shared database is searched. */
async function keysFromOutside({ mariadb }: Server, run: Run, scope: Scope): Promise<string[]> {
  const { rows } = await run<{ object: string }>(
    `select concat('foreign key ', constraint_name, ' on ', constraint_schema, '.', table_name) as object
     from information_schema.referential_constraints
     where unique_constraint_schema = ? and constraint_schema ${mariadb ? '=' : '<>'} ?`,
    [
      scope.schema,
      mariadb && scope.sharedSchema !== scope.schema ? scope.sharedSchema : scope.schema,
    ],
  )
  return rows.map(({ object }) => object)
}

export async function obstacles(
  server: Server,
  run: Run,
  scope: Scope,
  operation: 'drop' | 'rename' | 'clone',
): Promise<string[]> {
  if (operation === 'drop') return keysFromOutside(server, run, scope)
  const tables = await tablesOf(run, scope.schema)
  const stored = await readStored(run, scope)
  const names = [...tables, ...stored].map(({ name }) => name)
  // The defaults that use a sequence name its database, and a copy of a table has none of its past rows.
  const fixed = tables.filter(
    ({ kind }) => kind === 'SEQUENCE' || (kind !== 'BASE TABLE' && operation === 'clone'),
  )
  return [
    ...fixed.map(({ kind, name }) => `${kind.toLowerCase()} ${name}`),
    ...stored.flatMap((object) => {
      if (object.kind.startsWith('package')) return labelOf(object)
      if (!object.sql) return `${labelOf(object)}, which this user may not read`
      const { doubtful } = retarget(object, scope.schema, scope.schema, names)
      return doubtful ? `${labelOf(object)}, which may name its database in a string` : []
    }),
  ]
}
