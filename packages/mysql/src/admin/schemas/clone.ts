import type { Run, Scope } from '@tenantry/core/driver'
import { showCreateTable, withoutInherited } from '../../serve/catalog/exact-text.js'
import { inspect } from '../../serve/catalog/inspect.js'
import { quote } from '../../serve/sql/dialect.js'
import type { Server } from '../../serve/sql/server.js'
import { copyDefaults, tablesOf } from './databases.js'
import { createStored, inOrderOfKind, readStored, retarget, withSettings } from './stored.js'

/** As in a dump: old rows are taken as they are, a key of 0 stays 0, and definitions are printed in full. */
const COPYING = { sql_mode: 'NO_AUTO_VALUE_ON_ZERO' }

/**
 * SHOW CREATE TABLE may print an emoji as "?". CREATE TABLE LIKE is exact, but it leaves out foreign
 * keys and the next key, and on MySQL it gives checks new names.
 */
async function createAlike(
  server: Server,
  run: Run,
  [from, to]: [Scope, Scope],
  table: string,
  definition: string,
): Promise<void> {
  await run(
    `create table ${quote(table)} like ${quote(from.schema)}.${quote(table)}`,
    undefined,
    to,
  )
  const lines = definition.split('\n').map((line) => line.trim().replace(/,$/, ''))
  const next = /^\).*? (AUTO_INCREMENT=\d+)/m.exec(definition)?.[1]
  const changes = lines
    .filter((line) => /^CONSTRAINT `([^`]|``)*` FOREIGN KEY/.test(line))
    .map((line) => `add ${line}`)
  if (!server.mariadb) {
    const [[source], [copy]] = [
      await inspect(server, run, from, [table]),
      await inspect(server, run, to, [table]),
    ]
    for (const { name } of copy?.checks ?? []) changes.push(`drop check ${quote(name)}`)
    for (const { name, expression } of source?.checks ?? []) {
      const line = lines.find((each) => each.startsWith(`CONSTRAINT ${quote(name)} CHECK`))
      const lax = line?.endsWith('NOT ENFORCED */') ? ' not enforced' : ''
      changes.push(`add constraint ${quote(name)} check (${expression})${lax}`)
    }
  }
  if (next) changes.push(next)
  if (changes.length > 0)
    await run(`alter table ${quote(table)} ${changes.join(', ')}`, undefined, to)
}

async function copyRows(
  run: Run,
  from: string,
  to: string,
  tables: readonly string[],
): Promise<void> {
  const { rows: columns } = await run<{ table: string; name: string }>(
    `select table_name as \`table\`, column_name as name from information_schema.columns
     where table_schema = ? and coalesce(generation_expression, '') = '' order by ordinal_position`,
    [from],
  )
  await run('set transaction isolation level repeatable read')
  await run('start transaction')
  try {
    for (const table of tables) {
      const list = columns
        .filter((column) => column.table === table)
        .map(({ name }) => quote(name))
        .join(', ')
      await run(
        `insert into ${quote(to)}.${quote(table)} (${list}) select ${list} from ${quote(from)}.${quote(table)} lock in share mode`,
      )
    }
    await run('commit')
  } catch (error) {
    await run('rollback').catch(() => {})
    throw error
  }
}

/** Copies a database. The rows are copied in one transaction, during which writers to the source wait. */
export async function clone(server: Server, run: Run, from: Scope, to: Scope): Promise<void> {
  const tables = (await tablesOf(run, from.schema)).map(({ name }) => name)
  const stored = await readStored(run, from)
  await copyDefaults(run, from.schema, to.schema)
  await withSettings(run, to, COPYING, async () => {
    await run('set session foreign_key_checks = 0')
    try {
      for (const table of tables) {
        // Keys inside the database are printed without its name, and the next auto-increment value is included.
        const definition = await showCreateTable(run, from.schema, table)
        if (definition.includes('?')) await createAlike(server, run, [from, to], table, definition)
        else await run(withoutInherited(definition), undefined, to)
      }
      await copyRows(run, from.schema, to.schema, tables)
    } finally {
      await run('set session foreign_key_checks = 1')
    }
  })
  const names = [...tables, ...stored.map(({ name }) => name)]
  const copies = inOrderOfKind(stored).map((object) => ({
    ...object,
    sql: retarget(object, from.schema, to.schema, names).sql,
  }))
  await createStored(run, to, copies)
}
