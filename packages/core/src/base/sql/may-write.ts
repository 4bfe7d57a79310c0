import type { SqlReader } from './reading.js'
import { readSql } from './reading.js'
import { Scanner, type SqlSyntax } from './scanner.js'

/** Words that may stand before a bracket in a statement that only reads: keywords, types and common functions. */
const HARMLESS = new Set(
  `select from join where on using and or not in any all some exists as over filter within group by having union
  intersect except lateral values row array case when then else between like ilike is distinct limit offset
  materialized partition cast convert extract interval decimal numeric char varchar character varying timestamp
  count sum avg min max coalesce nullif ifnull if greatest least abs round floor ceil length char_length lower upper
  trim concat concat_ws substring substr left right replace position now date date_trunc date_format to_char
  row_number rank dense_rank lag lead unnest generate_series array_agg string_agg group_concat bool_and bool_or
  json_agg jsonb_agg json_build_array jsonb_build_array json_build_object jsonb_build_object to_json to_jsonb
  row_to_json json_array json_arrayagg json_object json_objectagg json_extract json_unquote
  current_setting current_schema current_database database version last_insert_id currval lastval
  md5 sha256 encode decode hex unhex gen_random_uuid uuid random rand power sqrt mod sign trunc ltrim rtrim lpad rpad
  split_part regexp_replace format to_timestamp to_date date_part date_add date_sub datediff age year month day
  to_tsvector to_tsquery plainto_tsquery websearch_to_tsquery ts_rank array_length cardinality json_contains
  pg_backend_pid connection_id pg_sleep sleep`.split(/\s+/),
)
const WRITES = ['insert', 'update', 'delete', 'merge', 'into']

/**
 * Whether SQL may change anything that a rollback would undo. Unknown functions count as writes.
 */
export const mayWrite = (sql: string, syntax: SqlSyntax): boolean => writes(sql, syntax, true)

/** Whether SQL writes by its keywords alone, ignoring the functions that it calls. */
export const hasWriteKeyword = (sql: string, syntax: SqlSyntax): boolean =>
  writes(sql, syntax, false)

function writes(sql: string, syntax: SqlSyntax, byCalls: boolean): boolean {
  const scanner = new Scanner(sql, syntax)
  let starts = true
  let [before, last] = ['', '']
  while (scanner.next()) {
    const { symbol, kind } = scanner
    const value = kind === 'word' ? scanner.token().value : kind === 'name' ? '"' : (symbol ?? "'")
    if (starts && symbol !== ';' && symbol !== '(') {
      if (!['select', 'with', 'show', 'fetch', 'table', 'values'].includes(value)) return true
      starts = false
    }
    starts ||= symbol === ';'
    const locks = value === 'update' && (last === 'for' || last === 'key')
    if (kind === 'word' && WRITES.includes(value) && !locks) return true
    const called =
      symbol === '(' &&
      /^[\w"\u0080-\uffff]/.test(last) &&
      !['as', 'with', 'recursive'].includes(before)
    if (byCalls && called && (before === '.' || !HARMLESS.has(last))) return true
    ;[before, last] = [last, value]
  }
  return false
}

/**
 * Whether SQL that got no response may have committed a write. `cancelled` means that the server
 * confirmed the cancellation.
 */
export function commitsWrites(
  dialect: SqlReader,
  sql: string,
  inTransaction: boolean,
  cancelled = false,
): boolean {
  const { controls, statements, commits } = readSql(dialect, sql)
  const ends =
    commits !== undefined || controls.some(({ kind }) => kind === 'commit' || kind === 'other')
  if (cancelled) return ends && statements > 1
  return ends || (!inTransaction && controls.length < statements && mayWrite(sql, dialect.syntax))
}
