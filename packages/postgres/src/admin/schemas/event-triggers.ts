import type { Run, Scope } from '@tenantry/core/driver'

/** One of each of the usual kinds of DDL, since an event trigger may fire for some kinds alone. */
const PROBE = `create table tenantry_probe (id int primary key); alter table tenantry_probe add n int; create index on tenantry_probe (n);
  comment on table tenantry_probe is ''; grant select on tenantry_probe to current_user; create view tenantry_probe_view as select 1;
  create type tenantry_probe_type as enum ('a'); alter type tenantry_probe_type add value 'b'; create sequence tenantry_probe_sequence;
  create function tenantry_probe() returns trigger language plpgsql as 'begin end';
  create trigger tenantry_probe before insert on tenantry_probe execute function tenantry_probe();
  create policy tenantry_probe on tenantry_probe using (true); alter table tenantry_probe alter n type bigint;
  create materialized view tenantry_probe_rows as select 1; create table tenantry_probe_copy as select 1;
  create domain tenantry_probe_domain int; create rule tenantry_probe as on delete to tenantry_probe do instead nothing;
  create procedure tenantry_probe(int) language sql as ''; alter sequence tenantry_probe_sequence cycle;
  drop materialized view tenantry_probe_rows; drop index tenantry_probe_n_idx; drop policy tenantry_probe on tenantry_probe;
  drop trigger tenantry_probe on tenantry_probe; drop view tenantry_probe_view; drop table tenantry_probe; drop function tenantry_probe(); drop type tenantry_probe_type`

/** How much this transaction has used each relation, its partitions, and the table that owns it. */
const ACTIVITY = `
  select id::text, (select sum(pg_stat_get_xact_blocks_fetched(part) + pg_stat_get_xact_tuples_inserted(part)) from (
    select id union select relid::oid from pg_partition_tree(id) union select refobjid from pg_depend
      where classid = 'pg_class'::regclass and objid = id and refclassid = classid and deptype in ('a', 'i')) parts (part))::text as uses
  from unnest($1::oid[]) id`

/**
 * Filters out the relations that event triggers write to, such as a DDL audit log, since those
 * writes are not the migration's. They are found by running sample DDL and rolling it back.
 */
export async function withoutEventTriggers<Written extends { readonly id: string }>(
  run: Run,
  scope: Scope,
  written: readonly Written[],
): Promise<readonly Written[]> {
  if (written.length === 0) return written
  if ((await run(`select from pg_event_trigger where evtenabled <> 'D'`)).rowCount === 0)
    return written
  const activity = async (): Promise<Map<string, string>> => {
    const { rows } = await run<{ id: string; uses: string }>(ACTIVITY, [
      written.map(({ id }) => id),
    ])
    return new Map(rows.map(({ id, uses }) => [id, uses]))
  }
  const before = await activity()
  await run('savepoint tenantry_probe')
  // An event trigger may reject part of the probe. Its writes up to that point still count.
  await run(PROBE, undefined, scope).catch(() => {})
  await run('rollback to savepoint tenantry_probe')
  await run('release savepoint tenantry_probe')
  const after = await activity()
  return written.filter(({ id }) => after.get(id) === before.get(id))
}
