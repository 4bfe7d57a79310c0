import type { Run, Scope, UpkeepTask } from '@tenantry/core/driver'
import { members } from '../../serve/catalog/inspect.js'
import { quote } from '../../serve/sql/dialect.js'

/** Each materialized view comes after those that it reads, also through plain views. */
const MATERIALIZED = `
  with recursive reads (top, view, depth) as (
    select oid, oid, 0 from pg_class where oid = any(array(${members('pg_class')})) and relkind = 'm'
    union
    select top, refobjid, depth + 1 from reads join pg_rewrite w on ev_class = view and rulename = '_RETURN',
      lateral (select refobjid from pg_depend where classid = 'pg_rewrite'::regclass and objid = w.oid
        and refclassid = 'pg_class'::regclass and refobjid <> view offset 0) d where depth < 50)
  select relname as name, relispopulated as populated, exists (select from pg_index
    where indrelid = top and indisunique and indisvalid and indpred is null and indexprs is null) as keyed
  from reads join pg_class c on c.oid = top group by top, relname, relispopulated order by max(depth), top`

/** For a copy, which has no readers yet, `populated` leaves out the views that were never filled. */
export async function refreshStatements(
  run: Run,
  schema: string,
  only: { populated?: boolean } = {},
): Promise<string[]> {
  const { rows } = await run<{ name: string; populated: boolean; keyed: boolean }>(MATERIALIZED, [
    schema,
  ])
  return rows.flatMap(({ name, populated, keyed }) => {
    if (only.populated && !populated) return []
    const gently = !only.populated && populated && keyed
    return `refresh materialized view ${gently ? 'concurrently ' : ''}${quote(name)}`
  })
}

/** These run as application statements, which upkeep-statement.ts confines to the tenant. */
export async function maintain(run: Run, scope: Scope, task: UpkeepTask): Promise<string[]> {
  const statements =
    task === 'refresh'
      ? await refreshStatements(run, scope.schema)
      : [task === 'reindex' ? `reindex schema concurrently ${quote(scope.schema)}` : task]
  for (const sql of statements) await run(sql, undefined, scope)
  return statements
}
