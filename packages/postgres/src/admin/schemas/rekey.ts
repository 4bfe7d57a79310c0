import { type ColumnRef, type Run, rekeyStatements, type SqlDialect } from '@tenantry/core/driver'

/**
 * The columns that reference a given column, directly or transitively, through a key that does not
 * cascade updates.
 */
const HELD = `
  with recursive reached (relation, number, held) as (
    select attrelid, attnum, false from pg_attribute where attrelid = format('%I.%I', $1::text, $2::text)::regclass and attname = $3
    union
    select conrelid, conkey[array_position(confkey, number)], confupdtype in ('a', 'r') from reached
      join pg_constraint on confrelid = relation and number = any(confkey) and conparentid = 0 and confupdtype in ('a', 'r', 'c'))
  select nspname as schema, relname as "table", attname as "column" from reached join pg_class c on c.oid = relation
    join pg_namespace n on n.oid = relnamespace join pg_attribute on attrelid = relation and attnum = number
  where held`

/** Foreign keys are checked at the end of a statement, so one statement changes both of their sides. */
export async function rekey(
  dialect: SqlDialect,
  run: Run,
  column: ColumnRef,
  change: readonly [from: string, to: string],
): Promise<void> {
  const { rows } = await run<ColumnRef>(HELD, [column.schema, column.table, column.column])
  const [first, ...others] = rekeyStatements(dialect, [column, ...rows], change)
  const steps = others.map((sql, i) => `step_${i} as (${sql})`).join(', ')
  await run(`${steps && `with ${steps} `}${first}`)
}
