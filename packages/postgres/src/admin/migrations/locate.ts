import type { Reference, Run } from '@tenantry/core/driver'

const CATALOGS: [catalog: string, stem: string, usages: string][] = [
  ['pg_proc', 'pro', `'call', 'shadow'`],
  ['pg_class', 'rel', `'name', 'shadow'`],
  ['pg_type', 'typ', `'name', 'shadow'`],
  ['pg_operator', 'opr', `'name', 'call'`],
  ['pg_opclass', 'opc', `'name', 'call'`],
  ['pg_opfamily', 'opf', `'name'`],
  ['pg_collation', 'coll', `'name'`],
  ['pg_ts_config', 'cfg', `'name', 'call'`],
  ['pg_ts_dict', 'dict', `'name'`],
  ['pg_ts_template', 'tmpl', `'call'`],
]

/** A type with a modifier looks like a call, but a table's row type has none. */
const objects = CATALOGS.map(
  ([catalog, stem, usages]) =>
    `select tableoid, oid, ${stem}namespace as namespace from ${catalog}
     where ${stem}name ${catalog === 'pg_operator' ? '^@ wanted.name' : '= wanted.name::name'} and ${stem}namespace = any(places.oids)
       and (usage in (${usages})${catalog === 'pg_type' ? ' or typrelid = 0' : ''})`,
).join(' union all ')

const LOCATE = `
  select case usage when 'argument' then (
    select 'yes' from pg_proc where proname = wanted.name::name and pronamespace = any(places.oids)
      and (proargtypes[argument]::regtype::text ~ '^reg' or proargnames[argument + 1] ~* 'schema|nsp') limit 1) else (
    select nspname from (${objects}) found join pg_namespace n on n.oid = namespace,
      lateral (select exists (select from pg_depend where classid = found.tableoid and objid = found.oid and deptype = 'e')) x (extension)
    where nspname = home or case usage when 'shadow' then nspname = outside and not extension else extension or nspname = outside end
    order by nspname = home desc, nspname limit 1) end as schema
  from unnest($1::text[], $2::text[], $3::text[], $4::text[], $5::int[]) with ordinality wanted (name, home, usage, outside, argument, position),
    lateral (select array(select oid from pg_namespace where nspname in (home, outside) union select extnamespace from pg_extension)) places (oids)
  order by position`

export async function locate(
  run: Run,
  references: readonly Reference[],
): Promise<(string | undefined)[]> {
  const keys = ['name', 'home', 'usage', 'outside', 'position'] as const
  const { rows } = await run<{ schema: string | null }>(
    LOCATE,
    keys.map((key) => references.map((reference) => reference[key] ?? null)),
  )
  return rows.map(({ schema }, i) =>
    schema === references[i]?.home ? undefined : (schema ?? undefined),
  )
}
