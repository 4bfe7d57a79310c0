import {
  type Edits,
  isName,
  isWord,
  itemsIn,
  type MigrationReader,
  type MigrationStatement,
  type Place,
  plainString,
  splitByWords,
} from '@tenantry/core/driver'
import { quote } from '../../serve/sql/dialect.js'
import { syntax } from '../../serve/sql/read-sql.js'
import { catalogFilter } from './catalogs.js'
import { locate } from './locate.js'

/** MariaDB's dumps start with this, which is for its client and has no semicolon. */
const SANDBOX = /^\/\*M?!999999\\-.*\*\/ *$/m
/**
 * A dump sets these to restore a whole server. Here they would keep the tenant from replicating, or
 * leave its rows uncommitted.
 */
const OF_A_RESTORE = ['sql_log_bin', 'gtid_purged', 'gtid_slave_pos', 'autocommit']
const SQL_TEXT = /^\s*(select|insert|update|delete|replace|create|alter|drop|rename|truncate)\s/i

/** Skips the statements with which a dump creates, selects and locks its database. */
function adaptDump(statement: MigrationStatement, place: Place): string | undefined {
  const { words, tokens } = statement
  if (/^(lock|unlock) tables /.test(words) && place.first) return ''
  const verb = /^(?:(use)|(create|drop|alter) (?:database|schema)) /.exec(words)
  if (!verb) return undefined
  const at = tokens.findIndex(
    (token, i) =>
      i > 0 && isName(token) && !isWord(token, 'drop', 'database', 'schema', 'if', 'not', 'exists'),
  )
  const name = tokens[at]
  const unnamed = verb[2] === 'alter' && isWord(name, 'default', 'character', 'charset', 'collate')
  if (!name || !(unnamed || [name.value, name.text].some((each) => place.homes.includes(each))))
    return undefined
  if (verb[2] === 'drop') return place.first ? '' : undefined
  // The database is there already, so only its character set and collation are left to give.
  const options = statement.text.slice((unnamed ? name.start : name.end) - statement.start)
  const given = options.replace(/^\s*\*\//, '').trim()
  return given ? `alter database ${quote(place.scope.schema)} ${given}` : ''
}

/** Neutralizes the assignments of a SET that are in `OF_A_RESTORE`, and keeps the others. */
function withoutRestoreSettings(
  { words, tokens }: MigrationStatement,
  edits: Edits,
): string | undefined {
  if (!words.startsWith('set ')) return undefined
  const end = tokens.length - (tokens[0]?.value === '/*!' ? 2 : 0)
  const items = itemsIn(
    tokens,
    tokens.findIndex((token) => isWord(token, 'set')),
  )
  const blanked = items.filter((from, i) => {
    const item = tokens.slice(from, (items[i + 1] ?? end + 1) - 1)
    if (!isWord(item[item.findIndex(({ text }) => text === '=') - 1], ...OF_A_RESTORE)) return false
    edits.replace(from, '@tenantry_unused = 0', item.length)
    return true
  })
  return blanked.length === 0 ? undefined : blanked.length === items.length ? '' : edits.apply()
}

/** Notes on each statement the variables that the file prepares statements from. */
function split(sql: string): MigrationStatement[] {
  const statements = splitByWords(sql.replace(SANDBOX, ''), syntax)
  const prepared = statements.flatMap(({ tokens }) =>
    tokens.filter((_, i) => tokens[i - 1]?.text === '@' && isWord(tokens[i - 4], 'prepare')),
  )
  const executed = new Set(prepared.map(({ value }) => value))
  return statements.map((statement) => ({ ...statement, executed }))
}

/** Rewrites the SQL that a statement holds in a string, for PREPARE to run. */
function rewritePrepared(statement: MigrationStatement, edits: Edits, place: Place): void {
  const { tokens, words, line, executed } = statement
  if (
    !words.startsWith('prepare ') &&
    !(words.startsWith('set ') && executed?.has(tokens[2]?.value ?? ''))
  )
    return
  tokens.forEach((token, at) => {
    const sql = plainString(token)
    if (sql === undefined || !SQL_TEXT.test(sql)) return
    const [inner, more] = splitByWords(sql, syntax)
    if (!inner || more) return
    const changed = place.nested({ ...inner, line }, { within: 'string' })
    const mark = token.text.charAt(0)
    if (changed !== inner.text)
      edits.replace(
        at,
        mark + sql.replace(inner.text, () => changed).replaceAll(mark, mark + mark) + mark,
      )
  })
}

/** MySQL has no parser to embed, so its statements are outlined by their words. */
export const migrationReader: MigrationReader = {
  split,
  bare: quote,
  locate,
  catalog: catalogFilter,
  adapt(statement, edits, place) {
    const instead =
      place.homes.length > 0
        ? (adaptDump(statement, place) ?? withoutRestoreSettings(statement, edits))
        : undefined
    if (instead === undefined) rewritePrepared(statement, edits, place)
    return instead
  },
}
