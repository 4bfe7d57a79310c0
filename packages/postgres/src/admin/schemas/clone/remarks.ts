import { changes, own } from './script.js'

const ofRelation = `case when objsubid > 0 then format('column %s.%I', objoid::regclass, (select attname from pg_attribute where attrelid = objoid and attnum = objsubid))
  else (select case relkind when 'v' then 'view' when 'm' then 'materialized view' when 'S' then 'sequence'
    when 'i' then 'index' when 'I' then 'index' else 'table' end from pg_class where oid = objoid) || ' ' || objoid::regclass end`

const SUBJECTS: Record<string, string> = {
  pg_class: ofRelation,
  pg_type: `'type ' || objoid::regtype`,
  pg_proc: `'routine ' || objoid::regprocedure`,
  pg_collation: `'collation ' || objoid::regcollation`,
  pg_ts_config: `'text search configuration ' || objoid::regconfig`,
  pg_ts_dict: `'text search dictionary ' || objoid::regdictionary`,
  pg_cast: `(select format('cast (%s as %s)', castsource::regtype, casttarget::regtype) from pg_cast where oid = objoid)`,
  pg_statistic_ext: `(select format('statistics %I', stxname) from pg_statistic_ext where oid = objoid)`,
  pg_constraint: `(select format('constraint %I on %s', conname, coalesce(nullif(conrelid, 0)::regclass::text, 'domain ' || contypid::regtype)) from pg_constraint where oid = objoid)`,
  pg_trigger: `(select format('trigger %I on %s', tgname, tgrelid::regclass) from pg_trigger where oid = objoid)`,
  pg_policy: `(select format('policy %I on %s', polname, polrelid::regclass) from pg_policy where oid = objoid)`,
  pg_rewrite: `(select format('rule %I on %s', rulename, ev_class::regclass) from pg_rewrite where oid = objoid)`,
}

/** `$2` is the schema of the copy, and `parts` has every object of the source. */
export const COMMENTS = [
  `${changes(
    'last',
    'objoid',
    `'comment on ' || case classoid ${Object.entries(SUBJECTS)
      .map(([catalog, subject]) => `when '${catalog}'::regclass then ${subject}`)
      .join(' ')} end || ' is ' || quote_literal(description)`,
  )}
    from parts, lateral (select * from pg_description where objoid = objid and classoid = classid offset 0) d`,
  changes(
    'last',
    '0',
    `format('comment on schema %I is ', $2::text) || quote_literal(obj_description(to_regnamespace(quote_ident($1)), 'pg_namespace'))`,
  ),
]

const GRANTEE = `coalesce(nullif(grantee, 0)::regrole::text, 'public')`
/** Grants to the roles of role isolation are not copied, since the copy gets its own. */
const grants = (acl: string, owner: string, template: string, subject: string): string =>
  `(select string_agg(format('${template} to %s%s', privilege_type, ${subject}, ${GRANTEE}, case when is_grantable then ' with grant option' end), '; ')
    from aclexplode(${acl}) where grantee <> ${owner} and ${GRANTEE} not like '%tenantry\\_%')`
const afterRevoking = (acl: string, owner: string, subject: string): string =>
  `concat_ws('; ', format('revoke all on %s from public', ${subject}), ${grants(acl, owner, 'grant %s on %s', subject)})`

export const GRANTS = [
  `${changes('last', 'oid', grants('nspacl', 'nspowner', 'grant %s on schema %I', '$2::text'))} from pg_namespace where nspname = $1`,
  `${changes('last', 'oid', grants('relacl', 'relowner', 'grant %s on %s', 'name'))} from r`,
  `${changes('last', 'r.oid', grants('attacl', 'relowner', 'grant %s (%I) on %s', 'attname, name'))}
    from r join pg_attribute on attrelid = r.oid and attacl is not null and not attisdropped`,
  `${changes('last', 'oid', afterRevoking('proacl', 'proowner', `'routine ' || oid::regprocedure`))} from ${own('pg_proc')} p where proacl is not null`,
  `${changes('last', 'oid', afterRevoking('typacl', 'typowner', `'type ' || oid::regtype`))} from ${own('pg_type')} t where typacl is not null`,
  `${changes(
    'last',
    'oid',
    grants(
      'defaclacl',
      'defaclrole',
      'alter default privileges for role %2$s in schema %3$I grant %1$s on %4$s',
      `defaclrole::regrole, $2::text,
      case defaclobjtype when 'r' then 'tables' when 'S' then 'sequences' when 'f' then 'functions' else 'types' end`,
    ),
  )}
    from pg_default_acl where defaclnamespace = to_regnamespace(quote_ident($1))`,
]
