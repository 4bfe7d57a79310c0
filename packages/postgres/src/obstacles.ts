import type { Run } from '@tenantry/core/driver'
import { members } from './inspect.js'
import { ownSettings } from './trigger-paths.js'

const IN_SCHEMA = `select classid, objid from pg_depend
  where refclassid = 'pg_namespace'::regclass and refobjid = to_regnamespace(quote_ident($1))`

/** What DROP SCHEMA CASCADE would take from other schemas: their views, keys and columns that use this one's. */
const DEPENDENTS = `
  with own as (${IN_SCHEMA}
    union all select 'pg_type'::regclass, reltype from pg_class where oid = any(array(${members('pg_class')})) and reltype <> 0
    union all select 'pg_type'::regclass, typarray from pg_type where oid = any(array(${members('pg_type')})) and typarray <> 0)
  select pg_describe_object(classid, objid, 0) as object from own where classid = 'pg_extension'::regclass
  union
  select pg_describe_object(d.classid, d.objid, d.objsubid) from own,
    lateral (select * from pg_depend where refclassid = own.classid and refobjid = own.objid and deptype = 'n' offset 0) d
  where coalesce((pg_identify_object(d.classid, d.objid, 0)).schema,
    quote_ident((pg_identify_object_as_address(d.classid, d.objid, 0)).object_names[1])) <> quote_ident($1)`

/** A body is stored as text, so one that spells out the schema would go on using the old name. */
const SELF_NAMING = `
  select pg_describe_object('pg_proc'::regclass, oid, 0) || ', which names its schema' as object from pg_proc
  where oid = any(array(${members('pg_proc')}))
    and (prosrc ~* ('\\m' || $1 || '"?\\s*\\.') or array_to_string(${ownSettings('pg_proc')}, ' ') ~* ('\\m' || $1 || '\\M'))`

/** Everything that clone.ts does not copy. */
const UNCOPIED = `
  with tables as (select * from pg_class where oid = any(array(${members('pg_class')})))
  select pg_describe_object(classid, objid, 0) as object from (${IN_SCHEMA}) own where not (
    classid = 'pg_class'::regclass and objid in (select oid from tables t where relkind in ('r', 'S', 'v') and not relrowsecurity
      and not relhassubclass and not exists (select from pg_inherits where inhrelid = t.oid))
    or classid = 'pg_type'::regclass and (select typtype from pg_type where oid = objid) = 'e'
    or classid = 'pg_proc'::regclass and (select prokind from pg_proc where oid = objid) in ('f', 'p')
    or classid = 'pg_default_acl'::regclass)
  union all select 'policy ' || polname from pg_policy where polrelid in (select oid from tables)
  union all select 'rule ' || rulename from pg_rewrite where ev_class in (select oid from tables) and rulename <> '_RETURN'
  union all select 'disabled trigger ' || tgname from pg_trigger
    where tgrelid in (select oid from tables) and not tgisinternal and tgenabled <> 'O' and tgname not like 'truncate\\_trigger%'
  union all ${SELF_NAMING}`

export async function obstacles(
  run: Run,
  schema: string,
  operation: 'drop' | 'rename' | 'clone',
): Promise<string[]> {
  const { rows } = await run<{ object: string }>(
    { drop: DEPENDENTS, rename: SELF_NAMING, clone: UNCOPIED }[operation],
    [schema],
  )
  return rows.map(({ object }) => object).sort()
}
