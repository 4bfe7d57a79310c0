import {
  type Edits,
  isName,
  isWord,
  type MigrationReader,
  type MigrationStatement,
  type Place,
  plainString,
  splitByWords,
} from '@tenantry/core/driver'
import { quote, syntax } from '../dialect.js'
import { catalogFilter } from './catalogs.js'
import { locate } from './locate.js'

/** MariaDB's dumps start with this, which is for its client and has no semicolon. */
const SANDBOX = /^\/\*M?!999999\\-.*\*\/ *$/m
/** A dump sets these to restore a whole server. Here they would hide the tenant from its replicas, or hold its rows back. */
const OF_A_RESTORE = /\b(sql_log_bin|gtid_purged|gtid_slave_pos|autocommit) /
const SQL_TEXT = /^\s*(select|insert|update|delete|replace|create|alter|drop|rename|truncate)\s/i

/** Takes the statements with which a dump makes, enters and locks its database for done. */
function adaptDump(statement: MigrationStatement, place: Place): string | undefined {
  const { words, tokens } = statement
  if (/^(lock|unlock) tables /.test(words) && place.first) return ''
  if (words.startsWith('set ') && OF_A_RESTORE.test(words)) return ''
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

/** Rewrites the SQL that a statement holds in a string, for PREPARE to run. */
function rewritePrepared(statement: MigrationStatement, edits: Edits, place: Place): void {
  const { tokens, words, line } = statement
  if (!/^(set|prepare) /.test(words)) return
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
  split: (sql) => splitByWords(sql.replace(SANDBOX, ''), syntax),
  bare: quote,
  locate,
  catalog: catalogFilter,
  adapt(statement, edits, place) {
    const instead = place.homes.length > 0 ? adaptDump(statement, place) : undefined
    if (instead === undefined) rewritePrepared(statement, edits, place)
    return instead
  },
}
