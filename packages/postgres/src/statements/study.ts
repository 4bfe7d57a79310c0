import type { Row } from '@tenantry/core'
import { isName, isWord, type Scope, type Token, tokenize } from '@tenantry/core/driver'
import { LRUCache } from 'lru-cache'
import { quote } from '../dialect.js'
import { syntax } from './read-sql.js'

// The server plans a prepared statement again after DDL, but keeps the types that it first chose for
// the parameters. A `timestamp` would then drop the offset of a value for what has become a
// `timestamptz` column. So each kept plan gets a guard: a second prepared statement, which has the
// columns of all its tables as its result. Binding that fails if one has changed. It is bound
// after the statement, which by then holds its locks, in the modes and the order that it would anyway.

/** A value on this many rows is worth a plan of its own. */
const COMMON_ROWS = 1_000
/** How far before a parameter its column may stand, as in `owner = any($1)`. */
const REACH = 4
/** The server reads these once, when it parses the statement. */
const MOMENTS = /\b(now|today|tomorrow|yesterday)\b/i

/**
 * Which of a statement's names are tables. A row that is `unfit` rules a plan out: the table is a
 * shared one that the tenant might yet hide with its own, or the statement may use a function or a
 * type that is not built in, which no guard would see replaced.
 */
const TABLES = `
  with used (oid, borrowed) as (
    select to_regclass(format('%I.%I', s, n)), i > 1 from unnest($1::text[]) with ordinality p (s, i), unnest($2::text[]) n
    where i = 1 or to_regclass(format('%I.%I', $1[1], n)) is null
    union all select to_regclass(n), false from unnest($3::text[]) n)
  select format('%s.%I', relnamespace::regnamespace, relname) as name, reltuples >= ${COMMON_ROWS} as large, borrowed as unfit
  from used, lateral (select * from pg_class where oid = used.oid offset 0) c where relkind in ('r', 'p', 'v', 'm', 'f')
  union all select '', false, true from unnest($4::name[]) n,
    lateral (select from pg_proc where proname = n and pronamespace <> 'pg_catalog'::regnamespace limit 1) f
  union all select '', false, true from unnest($5::name[]) n,
    lateral (select from pg_type where typname = n and typnamespace <> 'pg_catalog'::regnamespace and typtype <> 'c' limit 1) t`

/** One plan for all values would suit either the common ones or the rare ones. */
const SKEWED = `
  select from pg_class c join pg_namespace n on n.oid = relnamespace join pg_stats on schemaname = nspname and tablename = relname
  where c.oid = any($1::regclass[]) and attname = any($2::name[]) and most_common_freqs[1] * reltuples >= ${COMMON_ROWS} limit 1`

export type Ask = (sql: string, values: unknown[]) => Promise<Row[]>

/** Resolves to the SQL of a statement's guard, or to nothing if it must not have a plan. A name too many does no harm. */
async function study(sql: string, path: readonly string[], ask: Ask): Promise<string | undefined> {
  const tokens = tokenize(sql, syntax)
  if (
    /\bu&"/i.test(sql) ||
    tokens.some(({ kind, text }) => kind === 'string' && MOMENTS.test(text))
  )
    return undefined
  // As in `$1 = '' or id = $1::uuid`, where only a plan for the value drops the part that would fail.
  const parameters = tokens.flatMap(({ text }, at) =>
    text === '$' ? (tokens[at + 1]?.text ?? '') : [],
  )
  if (new Set(parameters).size < parameters.length) return undefined
  const dot = (at: number): boolean => tokens[at]?.text === '.'
  const names = (
    test: (at: number) => boolean,
    spell = (token: Token, _at: number): string => token.value,
  ): string[] => [
    ...new Set(tokens.flatMap((token, at) => (isName(token) && test(at) ? spell(token, at) : []))),
  ]
  const afterCast = (at: number): boolean =>
    dot(at - 1) ? afterCast(at - 2) : tokens[at - 1]?.text === ':' || isWord(tokens[at - 1], 'as')
  const rows = await ask(TABLES, [
    path,
    names((at) => !dot(at - 1) && !dot(at + 1)),
    names(
      (at) => dot(at - 1) && isName(tokens[at - 2]),
      (token, at) => `${quote(tokens[at - 2]?.value ?? '')}.${quote(token.value)}`,
    ),
    names((at) => tokens[at + 1]?.text === '('),
    names((at) => afterCast(at) || tokens[at + 1]?.kind === 'string'),
  ])
  if (rows.length === 0 || rows.some(({ unfit }) => unfit)) return undefined
  const large = rows.flatMap(({ name, large }) => (large ? name : []))
  const compared = names((at) =>
    tokens.slice(at + 1, at + 1 + REACH).some(({ text }) => text === '$'),
  )
  if (large.length > 0 && compared.length > 0 && (await ask(SKEWED, [large, compared])).length > 0)
    return undefined

  // In a WITH that nothing reads, a table is locked but takes no privilege and no plan.
  const tables = [...new Set(rows.map(({ name }) => name))]
  const locked = tables.map((table, at) => `${table} t${at}`).join(', ')
  return `with tenantry_guard as (select from ${locked}) select ${tables.map((table) => `(null::${table}).*`).join(', ')}`
}

/** What the connections of one pool have lately found out, so that they need not each ask. */
export class Studies {
  readonly #guards = new LRUCache<string, string>({
    maxSize: 2 ** 22,
    sizeCalculation: (guard, key) => guard.length + key.length,
    ttl: 60_000,
  })

  async guardOf(
    { schema, revision }: Scope,
    sql: string,
    path: readonly string[],
    ask: Ask,
  ): Promise<string | undefined> {
    const key = `${schema} ${revision} ${sql}`
    const guard = this.#guards.get(key) ?? (await study(sql, path, ask)) ?? ''
    if (!this.#guards.has(key)) this.#guards.set(key, guard)
    return guard || undefined
  }

  /** After DDL, which may have changed what any name means. */
  forget(): void {
    this.#guards.clear()
  }
}
