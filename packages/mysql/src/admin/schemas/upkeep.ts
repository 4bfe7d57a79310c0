import { TenantryError } from '@tenantry/core'
import type { Run, Scope, UpkeepTask } from '@tenantry/core/driver'
import { quote } from '../../serve/sql/dialect.js'
import { tablesOf } from './databases.js'

/** OPTIMIZE TABLE rebuilds a table with its indexes. There are no materialized views to refresh. */
export async function maintain(run: Run, scope: Scope, task: UpkeepTask): Promise<string[]> {
  const tables = task === 'refresh' ? [] : await tablesOf(run, scope.schema)
  const statements = tables
    .filter(({ kind }) => kind !== 'SEQUENCE')
    .map(({ name }) => `${task === 'analyze' ? 'analyze' : 'optimize'} table ${quote(name)}`)
  for (const sql of statements) {
    // The server reports a failure as a row.
    const { rows } = await run<Record<'Msg_type' | 'Msg_text', string>>(sql, undefined, scope)
    const failed = rows.find((row) => row.Msg_type.toLowerCase() === 'error')
    if (failed)
      throw new TenantryError(
        'MIGRATION_FAILED',
        `"${sql}" failed in tenant "${scope.tenant}": ${failed.Msg_text}. Fix the cause and run it again.`,
      )
  }
  return statements
}
