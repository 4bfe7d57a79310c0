import type { Run, Scope } from '@tenantry/core/driver'
import { quote } from '../../serve/sql/dialect.js'
import { errnoOf } from '../../serve/sql/errors.js'
import type { Server } from '../../serve/sql/server.js'
import { tablesOf } from './databases.js'
import { assertRoutinesReadable } from './grants.js'
import { labelOf, readStored, retarget, type Stored } from './stored.js'

const INVALID_VIEW = 1356

/**
 * Foreign keys from other databases. On MariaDB only the shared one is searched, since a full
 * search opens every table on the server.
 */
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

/** A view whose table or column is gone cannot be made again. */
async function brokenViews(run: Run, scope: Scope, stored: readonly Stored[]): Promise<string[]> {
  const broken: string[] = []
  for (const { name } of stored.filter(({ kind }) => kind === 'view')) {
    await run(`select 1 from ${quote(scope.schema)}.${quote(name)} limit 0`).catch((error) => {
      if (errnoOf(error) !== INVALID_VIEW) throw error
      broken.push(`view ${name}, which cannot be read`)
    })
  }
  return broken
}

export async function obstacles(
  server: Server,
  run: Run,
  scope: Scope,
  operation: 'drop' | 'rename' | 'clone',
): Promise<string[]> {
  if (operation === 'drop') return keysFromOutside(server, run, scope)
  await assertRoutinesReadable(server, run, scope.schema)
  const tables = await tablesOf(run, scope.schema)
  const stored = await readStored(run, scope)
  const names = [...tables, ...stored].map(({ name }) => name)
  // Defaults that use a sequence name its database, and a copy of a system-versioned table loses
  // its history.
  const fixed = tables.filter(
    ({ kind }) => kind === 'SEQUENCE' || (kind !== 'BASE TABLE' && operation === 'clone'),
  )
  return [
    ...fixed.map(({ kind, name }) => `${kind.toLowerCase()} ${name}`),
    ...(await brokenViews(run, scope, stored)),
    ...stored.flatMap((object) => {
      if (object.kind.startsWith('package')) return labelOf(object)
      if (!object.sql) return `${labelOf(object)}, which this user may not read`
      const { doubtful } = retarget(object, scope.schema, scope.schema, names)
      return doubtful ? `${labelOf(object)}, which may name its database in a string` : []
    }),
  ]
}
