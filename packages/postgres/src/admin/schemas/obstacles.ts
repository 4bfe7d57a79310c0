import type { Run } from '@tenantry/core/driver'
import { members } from '../../serve/catalog/inspect.js'
import { CASTS } from './clone/types.js'
import { selfNaming } from './self-names.js'

export const IN_SCHEMA = `select classid, objid from pg_depend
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
  where not (d.classid = 'pg_cast'::regclass and d.objid in (select oid from ${CASTS} c))
    and coalesce((pg_identify_object(d.classid, d.objid, 0)).schema,
    quote_ident((pg_identify_object_as_address(d.classid, d.objid, 0)).object_names[1])) <> quote_ident($1)`

/** Everything that a clone does not copy. */
const UNCOPIED = `
  select pg_describe_object(classid, objid, 0) as object from (${IN_SCHEMA}) own where not (
    classid = 'pg_class'::regclass and (select relkind in ('r', 'p', 'S', 'v', 'm') and reloftype = 0
      and not exists (select from pg_inherits join pg_class other on other.oid in (inhrelid, inhparent)
        where c.oid in (inhrelid, inhparent) and other.relnamespace <> c.relnamespace) from pg_class c where oid = objid)
    or classid = 'pg_type'::regclass and (select typtype in ('e', 'd', 'c', 'r', 'm') from pg_type where oid = objid)
    or classid::regclass::text in ('pg_proc', 'pg_collation', 'pg_ts_config', 'pg_ts_dict', 'pg_statistic_ext', 'pg_default_acl', 'pg_publication_namespace'))`

export async function obstacles(
  run: Run,
  schema: string,
  operation: 'drop' | 'rename' | 'clone',
): Promise<string[]> {
  const query = { drop: DEPENDENTS, clone: UNCOPIED, rename: undefined }[operation]
  const { rows } = query ? await run<{ object: string }>(query, [schema]) : { rows: [] }
  const code = operation === 'drop' ? [] : await selfNaming(run, schema, schema, 'tenantry__other')
  return [
    ...rows.map(({ object }) => object),
    ...code.flatMap(({ object, doubtful }) =>
      doubtful ? `${object}, which may name its schema in a string` : [],
    ),
  ].sort()
}
