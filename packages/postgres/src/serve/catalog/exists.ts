import type { Run } from '@tenantry/core/driver'

export async function exists(run: Run, schema: string, table?: string): Promise<boolean> {
  const tables = table
    ? ' and exists (select from pg_class where relname = $2 and relnamespace = n.oid)'
    : ''
  const { rowCount } = await run(
    `select from pg_namespace n where nspname = $1${tables}`,
    table ? [schema, table] : [schema],
  )
  return rowCount > 0
}
