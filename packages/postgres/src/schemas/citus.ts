import type { Run, Scope } from '@tenantry/core/driver'
import { quote } from '../dialect.js'
import { members } from './inspect.js'

export async function createDistributedSchema(run: Run, schema: string): Promise<void> {
  await run('set local citus.enable_schema_based_sharding = on')
  await run(`create schema ${quote(schema)}`)
  await run('set local citus.enable_schema_based_sharding = off')
}

/** A tenant's table on a worker can only join or refer to a shared table that is copied to every node. */
export async function replicateSharedTables(run: Run, scope: Scope): Promise<void> {
  const unreplicated = `select oid::text as id from pg_class c
    where oid = any(array(${members('pg_class')})) and relkind = 'r' and relname not like 'tenantry\\_%'
      and not exists (select from pg_dist_partition where logicalrelid = c.oid and (repmodel = 't' or partmethod <> 'n'))
    order by exists (select from pg_constraint where conrelid = c.oid and contype = 'f'), oid`
  for (const { id } of (await run<{ id: string }>(unreplicated, [scope.schema])).rows) {
    await run('select create_reference_table($1::oid::regclass)', [id], scope)
  }
}
