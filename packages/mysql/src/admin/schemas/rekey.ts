import type { SqlDialect } from '@tenantry/core/driver'
import { type ColumnRef, type Run, rekeyStatements, type Scope } from '@tenantry/core/driver'
import { classify } from '../../serve/sql/errors.js'
import { outside } from './stored.js'

const KEYS = `select table_schema as \`schema\`, table_name as \`table\`, column_name as \`column\`
  from information_schema.key_column_usage
  where referenced_table_schema = ? and referenced_table_name = ? and referenced_column_name = ?`

/**
 * The server checks foreign keys row by row, so a non-cascading key can be updated only with checks
 * off, which also disables cascades. Finding every key is slow, so that is done only after a plain
 * update fails.
 */
export async function rekey(
  dialect: SqlDialect,
  run: Run,
  scope: Scope,
  column: ColumnRef,
  change: readonly [from: string, to: string],
): Promise<void> {
  const update = async (columns: readonly ColumnRef[]): Promise<void> => {
    for (const sql of rekeyStatements(dialect, columns, change)) await run(sql)
  }
  try {
    return await update([column])
  } catch (error) {
    if (classify(error) !== 'foreign-key') throw error
  }
  const columns = new Map([[JSON.stringify(column), column]])
  for (const { schema, table, column: name } of columns.values()) {
    const { rows } = await run<ColumnRef>(KEYS, [schema, table, name])
    for (const row of rows) columns.set(JSON.stringify(row), row)
  }
  await run('set session foreign_key_checks = 0', undefined, outside(scope))
  try {
    await update([...columns.values()])
  } finally {
    await run('set session foreign_key_checks = 1')
  }
}
