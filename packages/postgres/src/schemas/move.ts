import type { MovePlan, MoveRequest, Run } from '@tenantry/core/driver'
import { quote } from '../dialect.js'
import { OWN } from './describe.js'

/** A sequence goes with its table. Routines go first, while the types in their signatures still have their names. */
const MOVABLE = `
  select o.type as kind, o.identity, coalesce(c.relname, p.proname, t.typname,
      trim('"' from regexp_replace(substr(o.identity, length(o.schema) + 2), '(\\(| USING ).*', ''))) as name,
    (select relname from pg_class where c.relispartition and oid = pg_partition_root(c.oid)) as root,
    -- A default that names its sequence in plain text looks it up anew each time.
    array(select format('alter table %s alter %I set default %s', o.identity, attname, pg_get_expr(adbin, adrelid))
      from pg_attrdef join pg_attribute on attrelid = adrelid and attnum = adnum
      where adrelid = c.oid and pg_get_expr(adbin, adrelid) ~ '::text\\)::regclass') as defaults,
    case when p.prokind in ('f', 'p') and (select lanname from pg_language where oid = p.prolang) in ('sql', 'plpgsql')
      and (p.proconfig is not null or p.prosrc ~* 'pg_|information_schema' or strpos(lower(p.prosrc), lower($1)) > 0)
      then pg_get_functiondef(p.oid) end as definition
  from (${OWN}) own cross join pg_identify_object(classid, objid, 0) o
    left join pg_class c on classid = 'pg_class'::regclass and c.oid = objid
    left join pg_proc p on classid = 'pg_proc'::regclass and p.oid = objid
    left join pg_type t on classid = 'pg_type'::regclass and t.oid = objid
  where o.type <> 'default acl' and not (o.type = 'sequence' and exists (select from pg_depend d
    where d.classid = own.classid and d.objid = own.objid and deptype in ('a', 'i') and refobjsubid > 0))
  order by c.oid is not null or t.oid is not null, o.type, o.identity`

const WORDS: Record<string, string> = { 'statistics object': 'statistics' }

interface Movable {
  kind: string
  identity: string
  name: string
  /** For a partition, the table that it is a part of. */
  root: string | null
  defaults: string[]
  definition: string | null
}

/** Each object changes its schema in the catalog, so no row is copied. A body is text, and is rewritten. */
export async function planMove(
  run: Run,
  { from, to, keep, retarget }: MoveRequest,
): Promise<MovePlan> {
  const moving = (await run<Movable>(MOVABLE, [from])).rows.filter(
    ({ name, root }) => !keep(name) && !(root && keep(root)),
  )
  const names = new Set(moving.map(({ name }) => name))
  return {
    objects: moving.map(({ kind, name }) => `${kind} ${name}`),
    steps: [
      ...moving.map(({ kind, identity }) => ({
        sql: `alter ${WORDS[kind] ?? kind} ${identity} set schema ${quote(to.schema)}`,
      })),
      { sql: 'set local check_function_bodies = off' },
      ...moving
        .flatMap(({ definition, defaults }) => definition ?? defaults)
        .map((sql) => ({ sql: retarget(sql, names), inTenant: true })),
    ],
  }
}
