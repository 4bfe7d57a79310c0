import type { Finding, Mentions, Run, UnpublishedReplay } from '@tenantry/core/driver'
import { quote } from '../../serve/sql/dialect.js'

export async function publicationsOfAll(run: Run): Promise<string[]> {
  const { rows } = await run<{ name: string }>(
    'select pubname::text as name from pg_publication where puballtables',
  )
  return rows.map(({ name }) => name)
}

/**
 * Whether the open transaction has written rows in the schemas `$1`, or in a table that it has
 * dropped. With `$2`, a table with a new filenode counts too, since TRUNCATE is published even with
 * no rows.
 */
const WROTE_ROWS = `
  select from pg_locks l left join pg_class c on c.oid = l.relation
  where pid = pg_backend_pid() and locktype = 'relation'
    and (c.oid is null or relkind = 'r' and relpersistence = 'p' and relnamespace in (select oid from pg_namespace where nspname = any($1::text[])))
    and (pg_stat_get_xact_tuples_inserted(l.relation) > 0 or c.oid is null and mode = 'RowExclusiveLock'
      or $2 and mode = 'AccessExclusiveLock' and relfilenode <> c.oid and age(c.xmin) <= 0)
  limit 1`

/** A publication of all tables sends the rows of a scratch schema too, and its subscribers stop at a table that they lack. */
export async function unpublishedReplay(run: Run): Promise<UnpublishedReplay | undefined> {
  if ((await publicationsOfAll(run)).length === 0) return undefined
  let wrote = false
  return {
    async hide(inside, schema, table) {
      await inside(`alter table ${quote(schema)}.${quote(table)} set unlogged`)
    },
    async mayCommit(inside, schemas, sent) {
      const truncates = sent?.some((sql) => /truncate/i.test(sql)) ?? true
      wrote ||= (await inside(WROTE_ROWS, [schemas, truncates])).rowCount > 0
      // A commit would have run the deferred checks, and a table with any pending cannot be altered.
      if (wrote) await inside('set constraints all immediate')
      return !wrote
    },
  }
}

/** The publications that list tables or schemas, and that the tenants' migrations name. */
async function publicationsOfTenants(run: Run, mentions: Mentions): Promise<string[]> {
  if (!mentions(/publication/i)) return []
  const { rows } = await run<{ name: string }>(
    'select pubname::text as name from pg_publication where not puballtables',
  )
  const escaped = (name: string): string => name.replace(/\W/g, '\\$&')
  return rows
    .map(({ name }) => name)
    .filter((name) => mentions(new RegExp(`(?<![\\w$])${escaped(name)}(?![\\w$])`, 'i')))
}

/** Column lists and row filters came with PostgreSQL 15, so they are read by name from the row. */
const MEMBERSHIPS = `
  select concat_ws(' ', format('alter publication %I add table only %I.%I', pubname, $2::text, relname),
    (select '(' || string_agg(quote_ident(name), ', ') || ')' from jsonb_array_elements_text(shown -> 'attnames') name where to_jsonb(r) ->> 'prattrs' is not null),
    'where (' || (shown ->> 'rowfilter') || ')') as sql
  from pg_publication p join pg_publication_rel r on prpubid = p.oid join pg_class c on c.oid = prrelid
    left join lateral (select to_jsonb(t) as shown from pg_publication_tables t
      where t.pubname = p.pubname and schemaname = $1 and tablename = relname) shown on true
  where pubname = any($3::text[]) and relnamespace = to_regnamespace(quote_ident($1))`

/** A copy counts its source's migrations as applied, so it must be in the publications that they added it to. */
export async function publishCopy(
  run: Run,
  from: string,
  to: string,
  mentions: Mentions,
): Promise<void> {
  const names = await publicationsOfTenants(run, mentions)
  if (names.length === 0) return
  for (const { sql } of (await run<{ sql: string }>(MEMBERSHIPS, [from, to, names])).rows)
    await run(sql)
}

const UNPUBLISHED = `
  with published as materialized (
    select pubname, schemaname, tablename from pg_publication_tables where pubname = any($2::text[]) and schemaname = any($1::text[]))
  select nspname::text as schema, relname::text as "table", pubname::text as publication
  from (select distinct pubname, tablename from published) wanted
    join pg_class c on relname = tablename join pg_namespace n on n.oid = relnamespace
  where nspname = any($1::text[]) and (pubname, nspname, relname) not in (select * from published)
  order by 1, 2, 3`

/** The tables that such a publication has for some tenants and not for others, as after an import. */
export async function unpublishedTables(
  run: Run,
  schemas: readonly string[],
  mentions: Mentions,
): Promise<Finding[]> {
  const names = await publicationsOfTenants(run, mentions)
  if (names.length === 0) return []
  const { rows } = await run<Record<'schema' | 'table' | 'publication', string>>(UNPUBLISHED, [
    schemas,
    names,
  ])
  return rows.map(({ schema, table, publication }) => ({
    schema,
    table,
    message: `table ${table} is not in the publication ${publication}, as other tenants' is. Run: alter publication ${quote(publication)} add table ${quote(schema)}.${quote(table)}`,
  }))
}
