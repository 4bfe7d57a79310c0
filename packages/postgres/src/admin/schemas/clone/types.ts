import { changes, collation, creates, functionName, own } from './script.js'

const DOMAIN_CHECK = `format('constraint %I %s', conname, pg_get_constraintdef(c.oid))`

const TYPE = `case typtype
  when 'e' then format('create type %I as enum (%s)', typname,
    (select string_agg(quote_literal(enumlabel), ', ' order by enumsortorder) from pg_enum where enumtypid = t.oid))
  when 'd' then concat_ws(' ', format('create domain %I as %s', typname, format_type(typbasetype, typtypmod)),
    ${collation('t.typbasetype', 't.typcollation')},
    case when typnotnull then concat((select format('constraint %I ', conname) from pg_constraint where contypid = t.oid and contype = 'n'), 'not null') end,
    'default ' || pg_get_expr(typdefaultbin, 0),
    (select string_agg(${DOMAIN_CHECK}, ' ' order by conname) from pg_constraint c where contypid = t.oid and contype = 'c' and convalidated))
  when 'c' then format('create type %I as (%s)', typname,
    (select string_agg(concat_ws(' ', quote_ident(attname), format_type(atttypid, atttypmod), ${collation('atttypid', 'attcollation')}), ', ' order by attnum)
      from pg_attribute where attrelid = typrelid and not attisdropped))
  when 'r' then (select format('create type %I as range (%s)', typname, concat_ws(', ', 'subtype = ' || rngsubtype::regtype,
      (select format('subtype_opclass = %s.%I', opcnamespace::regnamespace, opcname) from pg_opclass where oid = rngsubopc),
      'collation = ' || nullif(rngcollation, 0)::regcollation, 'subtype_diff = ' || ${functionName('rngsubdiff')},
      (select 'multirange_type_name = ' || quote_ident(m.typname) from pg_type m where m.oid = rngmultitypid)))
    from pg_range where rngtypid = t.oid) end`

const modifies = (column: string): string =>
  `case ${column} when 'r' then 'read_only' when 's' then 'shareable' else 'read_write' end`

const AGGREGATE = `format('create aggregate %I(%s) (%s)', proname, coalesce(nullif(pg_get_function_arguments(p.oid), ''), '*'), concat_ws(', ',
  'sfunc = ' || ${functionName('aggtransfn')}, 'stype = ' || aggtranstype::regtype, 'sspace = ' || nullif(aggtransspace, 0),
  'initcond = ' || quote_literal(agginitval), 'finalfunc = ' || ${functionName('aggfinalfn')},
  case when aggfinalextra then 'finalfunc_extra' end, 'finalfunc_modify = ' || ${modifies('aggfinalmodify')},
  'combinefunc = ' || ${functionName('aggcombinefn')}, 'serialfunc = ' || ${functionName('aggserialfn')},
  'deserialfunc = ' || ${functionName('aggdeserialfn')}, 'msfunc = ' || ${functionName('aggmtransfn')},
  'minvfunc = ' || ${functionName('aggminvtransfn')}, 'mstype = ' || nullif(aggmtranstype, 0)::regtype,
  'msspace = ' || nullif(aggmtransspace, 0), 'minitcond = ' || quote_literal(aggminitval),
  'mfinalfunc = ' || ${functionName('aggmfinalfn')}, case when aggmfinalextra then 'mfinalfunc_extra' end,
  'mfinalfunc_modify = ' || ${modifies('aggmfinalmodify')},
  (select format('sortop = operator(%s.%s)', oprnamespace::regnamespace, oprname) from pg_operator where oid = aggsortop),
  'parallel = ' || case proparallel when 's' then 'safe' when 'r' then 'restricted' else 'unsafe' end,
  case aggkind when 'h' then 'hypothetical' end))`

/** A cast has no schema. Those of the schema's types belong with it all the same. */
export const CASTS = `(select * from pg_cast c where oid >= 16384 and exists (select from pg_type
    where oid in (castsource, casttarget) and typnamespace = to_regnamespace(quote_ident($1)))
  and not exists (select from pg_depend where classid = 'pg_cast'::regclass and objid = c.oid and deptype in ('i', 'e')))`

export const CAST = `format('create cast (%s as %s) %s %s', castsource::regtype, casttarget::regtype,
  case castmethod when 'f' then 'with function ' || castfunc::regprocedure when 'i' then 'with inout' else 'without function' end,
  case castcontext when 'a' then 'as assignment' when 'i' then 'as implicit' end)`

const SEARCH_CONFIGURATION = `concat_ws('; ',
  (select format('create text search configuration %I (parser = %s.%I)', cfgname, prsnamespace::regnamespace, prsname) from pg_ts_parser where oid = cfgparser),
  (select string_agg(sql, '; ') from (
    select format('alter text search configuration %I add mapping for %I with %s', cfgname, alias, string_agg(mapdict::regdictionary::text, ', ' order by mapseqno)) as sql
    from pg_ts_config_map join ts_token_type(cfgparser) on tokid = maptokentype where mapcfg = c.oid group by alias) mappings))`

/** Types, routines and what else a table can be made of. */
export const TYPES = [
  `${creates('definitions', 'pg_type', 't.oid', TYPE)} from ${own('pg_type')} t`,
  `${creates('keys', 'pg_constraint', 'c.oid', `format('alter domain %I add ', typname) || ${DOMAIN_CHECK}`)}
    from ${own('pg_type')} t join pg_constraint c on contypid = t.oid where not convalidated`,
  `${creates('definitions', 'pg_collation', 'oid', `format('create collation %I from %I.%1$I', collname, $1::text)`)} from ${own('pg_collation')} c`,
  `${creates(
    'definitions',
    'pg_proc',
    'oid',
    `case prokind when 'p' then 'CREATE PROCEDURE ' else 'CREATE FUNCTION ' end
      || substr(substring(pg_get_functiondef(oid) from '^CREATE OR REPLACE \\w+ (.*)$'), length(quote_ident($1)) + 2)`,
  )}
    from ${own('pg_proc')} p where prokind <> 'a'`,
  `${creates('definitions', 'pg_proc', 'p.oid', AGGREGATE)} from ${own('pg_proc')} p join pg_aggregate on aggfnoid = p.oid`,
  `${creates('definitions', 'pg_cast', 'oid', CAST)} from ${CASTS} c`,
  `${creates('definitions', 'pg_ts_dict', 'd.oid', `format('create text search dictionary %I (template = %s.%I%s)', dictname, tmplnamespace::regnamespace, tmplname, ', ' || dictinitoption)`)}
    from ${own('pg_ts_dict')} d join pg_ts_template t on t.oid = dicttemplate`,
  `${creates('definitions', 'pg_ts_config', 'c.oid', SEARCH_CONFIGURATION)} from ${own('pg_ts_config')} c`,
  `${creates('attachments', 'pg_statistic_ext', 'oid', `format('create statistics %I ', stxname) || substr(pg_get_statisticsobjdef(oid), length(format('CREATE STATISTICS %I.%I', $1::text, stxname)) + 1)`)}
    from ${own('pg_statistic_ext')} s`,
  `${changes('last', 'oid', `format('alter statistics %I set statistics %s', stxname, stxstattarget)`)}
    from ${own('pg_statistic_ext')} s where stxstattarget >= 0`,
]
