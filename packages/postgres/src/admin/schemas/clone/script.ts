import { members } from '../../../serve/catalog/inspect.js'

// The parts of the query that generates the script for copying the schema `$1`. With that schema
// first on search_path, the catalog prints its objects unqualified. Run with the copy first on the
// path, the script then refers to the copy's objects.

/** Within a phase, and wherever else it matters, the catalog's dependencies decide the order. */
export const PHASES = [
  'definitions',
  'columns',
  'rows',
  'positions',
  'keys',
  'indexes',
  'attachments',
  'behaviour',
  'foreign keys',
  'last',
] as const

/** Statements that create the object `oid` of a catalog. Others can depend on it. */
export const creates = (
  phase: (typeof PHASES)[number],
  catalog: string,
  oid: string,
  sql: string,
): string =>
  `select ${PHASES.indexOf(phase)} as phase, '${catalog}'::regclass::oid as catalog, ${oid} as oid, ${sql} as sql`

/** Statements that are ordered by their phase alone. */
export const changes = (phase: (typeof PHASES)[number], oid: string, sql: string): string =>
  `select ${PHASES.indexOf(phase)}, 0, ${oid}, ${sql}`

/** The rows of a catalog that are in the schema, without those that come with another object. */
export const own = (catalog: string): string =>
  `(select * from ${catalog} o where oid = any(array(${members(catalog)})) and not exists (
    select from pg_depend where classid = '${catalog}'::regclass and objid = o.oid and objsubid = 0 and deptype = 'i'))`

/** The schema's relations, as `r`. */
export const RELATIONS = `select *, format('%I', relname) as name from pg_class where oid = any(array(${members('pg_class')}))`

/** `regproc` would add the schema to a name that is overloaded. */
export const functionName = (oid: string): string =>
  `(select case when pg_function_is_visible(f.oid) then '' else f.pronamespace::regnamespace || '.' end || quote_ident(f.proname)
    from pg_proc f where f.oid = ${oid})`

/** The COLLATE clause for a value whose collation is not that of its type. */
export const collation = (type: string, oid: string): string =>
  `(select 'collate ' || ${oid}::regcollation from pg_type b where b.oid = ${type} and b.typcollation <> ${oid})`

/** The server keeps options of its own under names that start with `pg_`, and they cannot be copied. */
export const options = (array: string, prefix = ''): string =>
  `(select string_agg(format('${prefix}%I = %L', option_name, option_value), ', ') from pg_options_to_table(${array}) where option_name !~ '^pg_')`
