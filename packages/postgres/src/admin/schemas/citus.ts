import type { MovePlan, Run, Scope } from '@tenantry/core/driver'
import { members } from '../../serve/catalog/inspect.js'
import { literal, quote } from '../../serve/sql/dialect.js'

export async function createDistributedSchema(run: Run, schema: string): Promise<void> {
  await run('set local citus.enable_schema_based_sharding = on')
  await run(`create schema ${quote(schema)}`)
  await run('set local citus.enable_schema_based_sharding = off')
}

/** The tables of a schema that could be copied to every node, and are not. Citus cannot do that with partitions. */
const unreplicated = (schema: string): string => `select oid, relname from pg_class c
  where oid = any(array(${members('pg_class').replaceAll('$1', schema)})) and relkind = 'r' and not relispartition and relname not like 'tenantry\\_%'
    and not exists (select from pg_dist_partition where logicalrelid = c.oid and (repmodel = 't' or partmethod <> 'n'))
  order by exists (select from pg_constraint where conrelid = c.oid and contype = 'f'), oid`

/** A tenant's table on a worker can only join or refer to a shared table that is copied to every node. */
export async function replicateSharedTables(
  run: Run,
  scope: Scope,
  leaving: readonly string[],
): Promise<void> {
  // Converting one table may recreate another with a new OID, so tables are listed by name.
  const names = `select oid::regclass::text as name from (${unreplicated('$1')}) found where 'table ' || relname <> all($2::text[])`
  for (const { name } of (await run<{ name: string }>(names, [scope.schema, leaving], scope)).rows)
    await run('select create_reference_table($1::regclass)', [name], scope)
}

/**
 * Citus cannot add a table to a distributed schema if it already manages the table, or the table
 * has a foreign key to one outside. So the tables move into a plain schema and are undistributed,
 * and the schema is then distributed as a whole.
 */
export function distributedMove(plan: MovePlan, to: Scope): MovePlan {
  const schema = `${literal(quote(to.schema))}::regnamespace`
  const managed = `select logicalrelid::text from pg_dist_partition join pg_class c on c.oid = logicalrelid where relnamespace = ${schema} and not relispartition`
  const finish = `do $$ declare t text; begin
    loop t := (${managed} limit 1); exit when t is null;
      perform undistribute_table(t::regclass, true); end loop;
    foreach t in array array(select oid::regclass::text from (${unreplicated(literal(to.sharedSchema))}) found)
      loop perform create_reference_table(t::regclass); end loop;
    perform citus_schema_distribute(${schema}); end $$`
  return {
    ...plan,
    steps: [{ sql: `select citus_schema_undistribute(${schema})` }, ...plan.steps, { sql: finish }],
  }
}
