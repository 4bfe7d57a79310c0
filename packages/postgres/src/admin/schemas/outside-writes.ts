import type { Run, Scope } from '@tenantry/core/driver'
import { members } from '../../serve/catalog/inspect.js'
import { withoutEventTriggers } from './event-triggers.js'

/** For each replay, the real tables that its foreign keys have referred to. */
const referenced = new WeakMap<Scope, Set<string>>()

const TARGETS = `select distinct coalesce(part.relid, confrelid)::oid::text as id
  from pg_constraint left join pg_partition_tree(confrelid) part on true
  where contype = 'f' and conrelid = any(array(${members('pg_class')}))`

// Adding or dropping a foreign key locks the table that it refers to, and leaves that table's columns and file alone.
const FOR_A_KEY = `l.relation = any($3::oid[]) and (mode = 'ShareRowExclusiveLock' or mode = 'AccessExclusiveLock'
  and not exists (select from pg_attribute where attrelid = l.relation and age(xmin) <= 0)
  and not exists (select from pg_locks t where t.pid = l.pid and t.relation = l.relation and t.mode = 'ShareLock'))`

// A dropped object leaves only its lock. It was outside the replay if its OID is below the scratch
// schemas'.
const WRITTEN_OUTSIDE = `
  select distinct coalesce(c.oid, 0)::text as id, coalesce(c.oid::regclass::text, 'an object that it dropped or altered') as object
  from pg_locks l left join pg_class c on c.oid = l.relation
  where pid = pg_backend_pid() and mode not in ('AccessShareLock', 'RowShareLock') and coalesce(l.relation, l.objid) >= 16384
    and locktype in ('relation', 'object') and (locktype = 'relation' or mode = 'AccessExclusiveLock')
    and not exists (select from pg_namespace n where l.classid = n.tableoid and n.oid = l.objid and nspname like 'pg\\_%')
    and case when c.oid is null then coalesce(l.relation, l.objid) < to_regnamespace(quote_ident($2))
      else c.relnamespace not in (select oid from pg_namespace where nspname in ($1, $2) or nspname like 'pg\\_%')
        and not (${FOR_A_KEY}) end`

/** What the open transaction has written outside the two schemas of a replay, as its locks show. */
export async function writtenOutside(run: Run, scope: Scope): Promise<string[]> {
  const known = referenced.get(scope) ?? new Set()
  referenced.set(scope, known)
  for (const { id } of (await run<{ id: string }>(TARGETS, [scope.schema])).rows) known.add(id)
  const { rows } = await run<{ id: string; object: string }>(WRITTEN_OUTSIDE, [
    scope.schema,
    scope.sharedSchema,
    [...known],
  ])
  return (await withoutEventTriggers(run, scope, rows)).map(({ object }) => object)
}

const WRITTEN = `
  select distinct relname as name, c.oid::text as id from pg_locks l join pg_class c on c.oid = l.relation
  where pid = pg_backend_pid() and mode = 'RowExclusiveLock' and relkind in ('r', 'p', 'S')
    and relnamespace = to_regnamespace(quote_ident($1)) and relname not like 'tenantry\\_%'
    and not exists (select from pg_depend where classid = c.tableoid and objid = c.oid and deptype = 'e')
  order by 1`

export async function writtenInShared(run: Run, scope: Scope): Promise<string[]> {
  const { rows } = await run<{ id: string; name: string }>(WRITTEN, [scope.sharedSchema])
  return (await withoutEventTriggers(run, scope, rows)).map(({ name }) => name)
}
