import {
  type ColumnShape,
  closerOf,
  isName,
  isWord,
  type TableShape,
  tokenize,
} from '@tenantry/core/driver'
import { syntax } from './read-sql.js'
import type { Server } from './server.js'

const KEY_BYTES = 3072
const ROW_BYTES = 65_535
const COMPARISONS = 'and or xor not is in like regexp rlike between member'.split(' ')
const TESTS = /^(json_valid|json_schema_valid|json_contains(_path)?|regexp_like|isnull)$/
/** Functions that may give a replica different values from its primary. */
const UNREPEATABLE =
  /\b(uuid(_short)?|rand(om_bytes)?|sysdate|(current_|session_|system_)?user)\s*\(/i

function bytesOf({ type, collation: own }: ColumnShape, table: TableShape): number {
  const collation = own ?? table.collation ?? 'utf8mb4'
  const [, name = '', size] = /^(\w+)(?:\((\d+))?/.exec(type) ?? []
  if (/binary$/.test(name)) return Number(size ?? 1)
  // Underestimates when unsure, so that the server makes the decision.
  if (!/char$/.test(name) || /character set|charset|collate/i.test(type))
    return { int: 4, bigint: 8, double: 8, datetime: 5, date: 3 }[name] ?? 1
  return Number(size ?? 1) * (collation.startsWith('utf8mb4') ? 4 : 1)
}

/** Why the server would refuse the parts `added` to a table, with the remedy. */
export function objection(
  { mariadb }: Server,
  table: TableShape,
  added: TableShape,
): string | undefined {
  const bytes = (names: readonly string[]): number =>
    table.columns.reduce(
      (sum, each) => sum + (names.includes(each.name) ? bytesOf(each, table) : 0),
      0,
    )
  const label = (names: readonly string[]): string => `${table.name} (${names.join(', ')})`
  // MariaDB hashes a long unique index, and cuts a long one that has a single column.
  const indexes = added.indexes.filter(
    ({ unique, columns }) => !mariadb || (!unique && columns.length > 1),
  )
  const long = [added.primaryKey, ...indexes.map(({ columns }) => columns)].find(
    (columns) => bytes(columns) > KEY_BYTES,
  )
  if (long)
    return `The index on ${label(long)} needs ${bytes(long)} bytes, and this server allows ${KEY_BYTES}. Shorten its strings to ${KEY_BYTES / 4} characters in all`
  if (added.columns.length > 0 && bytes(table.columns.map(({ name }) => name)) > ROW_BYTES)
    return `The strings of ${table.name} need over ${ROW_BYTES} bytes, at 4 for each character. Use column.text() for the longest`
  for (const key of table.foreignKeys) {
    if (key.onDelete !== 'set null' && !key.cascadeUpdates) continue
    const checks = added.foreignKeys.includes(key) ? table.checks : added.checks
    const words = checks.flatMap(({ expression }) => tokenize(expression, syntax).filter(isName))
    if (
      words.some(({ value }) =>
        key.columns.some((name) => name.toLowerCase() === value.toLowerCase()),
      )
    )
      return `${label(key.columns)} has a check or an enum, and a foreign key that changes it. This server allows only one of the two, so remove the check or the key's action`
  }
  const filled =
    added !== table && added.columns.find((each) => UNREPEATABLE.test(each.default ?? ''))
  if (filled && !mariadb)
    return `${table.name}.${filled.name} cannot be added with the default ${filled.default}, since a replica would compute other values. Add it as a nullable column with no default, fill it, and then give it the default`
  return undefined
}

/** MySQL takes only a comparison as a check, where MariaDB and PostgreSQL also take a boolean value. */
export function asCondition(expression: string): string {
  let tokens = tokenize(expression, syntax)
  while (tokens[0]?.text === '(' && closerOf(tokens, 0) === tokens.length - 1)
    tokens = tokens.slice(1, -1)
  let depth = 0
  const compares = tokens.some((token, i) => {
    if (token.text === '(' || isWord(token, 'case')) depth++
    else if (token.text === ')' || (depth > 0 && isWord(token, 'end'))) depth--
    const arrow =
      token.text === '>' &&
      /^[->]$/.test(tokens[i - 1]?.text ?? '') &&
      tokens[i + 1]?.kind !== 'word'
    const symbol = token.kind === 'symbol' && /[<=>!]/.test(token.text) && !arrow
    return depth === 0 && (symbol || isWord(token, ...COMPARISONS) || TESTS.test(token.value))
  })
  return compares ? expression : `(${expression}) <> 0`
}
