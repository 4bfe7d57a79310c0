import type { Reference, Run } from '@tenantry/core/driver'

export async function locate(
  run: Run,
  references: readonly Reference[],
): Promise<(string | undefined)[]> {
  const holds = async (schema: string, name: string): Promise<boolean> => {
    const sql = `select 1 from information_schema.tables where table_schema = ? and table_name = ?
      union all select 1 from information_schema.routines where routine_schema = ? and routine_name = ?`
    return (await run(sql, [schema, name, schema, name])).rowCount > 0
  }
  const schemas: (string | undefined)[] = []
  for (const { name, home, outside } of references) {
    const elsewhere = outside && !(await holds(home, name)) && (await holds(outside, name))
    schemas.push(elsewhere ? outside : undefined)
  }
  return schemas
}
