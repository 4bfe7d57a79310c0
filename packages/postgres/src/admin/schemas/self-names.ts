import type { Run } from '@tenantry/core/driver'
import { members } from '../../serve/catalog/inspect.js'
import { quote } from '../../serve/sql/dialect.js'
import { ADDED } from '../migrations/catalogs.js'

// The body of a function is stored as text, and so are a trigger's arguments and a default such as
// nextval('s.ids'::text). If that spells out its schema, it would go on using the old one after a rename or a copy.

const NAMES = `select relname::text as name from pg_class where oid = any(array(${members('pg_class')}))
  ${Object.entries({
    pg_proc: 'proname',
    pg_type: 'typname',
    pg_collation: 'collname',
    pg_ts_config: 'cfgname',
  })
    .map(
      ([catalog, name]) =>
        `union select ${name} from ${catalog} where oid = any(array(${members(catalog)}))`,
    )
    .join('\n')}`

/** The statements that define such text in the schema `$1`, where it has the name `$2` in it. */
const SPELLING = `
  select pg_describe_object('pg_proc'::regclass, oid, 0) as object, pg_get_functiondef(oid) as sql, false as fixed from pg_proc
  where oid = any(array(${members('pg_proc')})) and prokind <> 'a' and strpos(lower(concat(prosrc, proconfig)), $2) > 0
  union all
  select format('the default of %s.%I', adrelid::regclass, attname),
    format('alter table only %s alter %I set default %s', adrelid::regclass, attname, pg_get_expr(adbin, adrelid)), false
  from pg_attrdef join pg_attribute on attrelid = adrelid and attnum = adnum
  where adrelid = any(array(${members('pg_class')})) and pg_get_expr(adbin, adrelid) ~ ($2 || '"?\\.[^'']*''::text\\)::regclass')
  union all
  select pg_describe_object('pg_trigger'::regclass, oid, 0), regexp_replace(pg_get_triggerdef(oid), '^CREATE', 'CREATE OR REPLACE'),
    tgconstraint <> 0 or tgenabled <> 'O'
  from pg_trigger where tgrelid = any(array(${members('pg_class')})) and tgparentid = 0 and not tgisinternal
    and lower(encode(tgargs, 'escape')) ~ ('(^|\\\\000|[^\\w-])' || $2 || '($|[^\\w-])')`

/** A dollar sign is a part of a name, unless it starts the quote that ends the body. */
const NAME = String.raw`"[^"]+"|(?:[\p{L}\w]|\$(?!(?:function|procedure)\w*\$))+`
const plainName = (name: string): string =>
  name.startsWith('"') ? name.slice(1, -1) : name.toLowerCase()

const BEFORE_A_TABLE =
  /\b(from|into|join|update|only|truncate|call|perform|of|table|exists|view|sequence)\s+$|\b(INSERT|UPDATE|DELETE|TRUNCATE|OF .*) ON $/i
const BEFORE_A_NAME =
  /\b(nextval|currval|setval|to_reg\w+|pg_get_serial_sequence|tsvector_update_trigger\('\w+',)[\s(]*'$/i
const AFTER_A_NAME = /^[^']*'(::text\))?::reg/

export interface Retargeted {
  readonly sql: string
  /** Whether it may still name the old schema, in a way that cannot be told from data. */
  readonly doubtful: boolean
}

/** `names` are those of the schema's objects, which tell `acme.books` from `acme.com`. */
function retarget(sql: string, from: string, to: string, names: ReadonlySet<string>): Retargeted {
  const schema = String.raw`(?<![\w.@/"-])("${from}"|${from})`
  const spell = (old: string): string =>
    old.startsWith('"') || !/^[a-z]\w*_\w*$/.test(to) ? quote(to) : to
  const made = new RegExp(
    String.raw`\b(?:table|exists|view|sequence)\s+${schema}\.(${NAME})`,
    'giu',
  )
  const known = new Set([
    ...names,
    ...[...sql.matchAll(made)].map((match) => plainName(match[2] ?? '')),
  ])
  const asLiteral = (text: string): string => text.replaceAll(`'${from}'`, `'${to}'`)
  // A tenant named `orders` may have a table or an alias of that name, whose columns look the same.
  const ambiguous =
    names.has(from) ||
    ['new', 'old', 'excluded'].includes(from) ||
    new RegExp(String.raw`(?<!search_path[^;\n]*|')${schema}(?![\w'"-]|\s*\.)`, 'i').test(sql)
  let doubtful = false
  const result = sql
    .replace(
      new RegExp(String.raw`${schema}(?=\s*\.\s*(${NAME}|.)(\s*[.(])?)`, 'gisu'),
      (old: string, _, next: string, more: string | undefined, at: number) => {
        const before = sql.slice(Math.max(0, at - 80), at)
        const asTable = BEFORE_A_TABLE.test(before)
        const named =
          next === '%' || known.has(plainName(next)) || (old.startsWith('"') && !ambiguous)
        // Without a schema prefix, a string such as 'billing.users' could just as well be an event
        // name.
        const certain = before.endsWith("'")
          ? /_|"/.test(old) ||
            next === '%' ||
            BEFORE_A_NAME.test(before) ||
            AFTER_A_NAME.test(sql.slice(at, at + 160))
          : !ambiguous || asTable || more !== undefined
        if (named && certain) return spell(old)
        doubtful ||= named || next === "'" || (asTable && !ambiguous)
        return old
      },
    )
    .replace(ADDED, asLiteral)
    .replace(/\bsearch_path\b[^;\n]*/gi, (setting) =>
      asLiteral(setting).replace(new RegExp(`(?<!')${schema}(?![\\w$."'-])`, 'g'), spell),
    )
    .replace(
      /(schema\w*|nspname)(::\w+)?\s*(=|<>|!=|in)\s*\(?'[^']*'|'[^']*'::regnamespace/gi,
      asLiteral,
    )
  // As an argument of format(), a bare name may end up in a statement.
  doubtful ||= /\bexecute\b/i.test(result) && result.includes(`'${from}'`) && from !== to
  return { sql: result, doubtful }
}

/** Rewrites code that names `from`, for the objects that are in `schema` now. */
export async function retargetCode(
  run: Run,
  schema: string,
  from: string,
  to: string,
): Promise<(sql: string) => Retargeted> {
  const names = new Set((await run<{ name: string }>(NAMES, [schema])).rows.map(({ name }) => name))
  return (sql) => retarget(sql, from, to, names)
}

/** The code in `schema` that names `from`, rewritten for `to`. */
export async function selfNaming(
  run: Run,
  schema: string,
  from: string,
  to: string,
  objectsOf = schema,
): Promise<(Retargeted & { object: string; changed: boolean })[]> {
  const { rows } = await run<{ object: string; sql: string; fixed: boolean }>(SPELLING, [
    schema,
    from,
  ])
  if (rows.length === 0) return []
  const rewrite = await retargetCode(run, objectsOf, from, to)
  return rows.map(({ object, sql, fixed }) => {
    const result = rewrite(sql)
    // A constraint trigger cannot be replaced, and replacing a disabled one would enable it.
    if (fixed) return { sql, object, changed: false, doubtful: true }
    return { ...result, object, changed: result.sql !== sql }
  })
}

/** Makes the code in `schema` name `to` where it named `from`, inside the caller's transaction. */
export async function follow(
  run: Run,
  schema: string,
  from: string,
  to: string,
  objectsOf = schema,
): Promise<void> {
  const changed = (await selfNaming(run, schema, from, to, objectsOf)).filter(
    (each) => each.changed,
  )
  if (changed.length > 0) await run('set local check_function_bodies = off')
  for (const { sql } of changed) await run(sql)
}
