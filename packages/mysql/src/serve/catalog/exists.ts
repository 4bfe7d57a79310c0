import type { Run } from '@tenantry/core/driver'

export async function exists(run: Run, schema: string, table?: string): Promise<boolean> {
  const { rowCount } = table
    ? await run(
        'select 1 from information_schema.tables where table_schema = ? and table_name = ?',
        [schema, table],
      )
    : await run('select 1 from information_schema.schemata where schema_name = ?', [schema])
  return rowCount > 0
}
