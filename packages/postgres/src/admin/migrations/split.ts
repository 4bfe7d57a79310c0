import {
  isWord,
  lineCounter,
  type MigrationStatement,
  Scanner,
  splitByWords,
  splitStatements,
  statementOf,
  type Token,
  tokenize,
} from '@tenantry/core/driver'
import { dialect } from '../../serve/sql/dialect.js'
import { insertsFor } from './copy-data.js'
import { outline } from './outline.js'
import type { Parse } from './parser.js'

const { syntax } = dialect
/** psql's commands that change nothing in a database. */
const HARMLESS = /^\\((un)?restrict|q?echo|timing|set ON_ERROR_STOP)\b/
const COPY = /^copy\s+(.+?)\s+from\s+stdin$/is

function lineEnd(sql: string, from: number): number {
  const end = sql.indexOf('\n', from)
  return end < 0 ? sql.length : end
}

/** Splits a file as psql would, except that the parser says where a `BEGIN ATOMIC` body ends. */
export function split(sql: string, parse: Parse | undefined): MigrationStatement[] {
  const lineAt = lineCounter(sql)
  const statements: MigrationStatement[] = []
  const read = (text: string, tokens: readonly Token[], line: number): MigrationStatement => {
    const statement = statementOf(text, tokens)
    return { ...statement, ...outline(statement, parse), line }
  }
  const goesOn = ({ words, text, unreadable }: MigrationStatement): boolean =>
    words.includes(' begin atomic ') &&
    (parse
      ? unreadable?.endsWith('end of input') === true
      : splitStatements(`${text};x`, syntax).length < 2)

  let tokens: Token[] = []
  const scanner = new Scanner(sql, syntax)
  for (let at = 0, depth = 0; ; ) {
    scanner.end = at
    const token = scanner.next() ? scanner.token() : undefined
    at = token?.end ?? sql.length
    const [first] = tokens
    if (!first && isWord(token, 'delimiter'))
      return splitByWords(sql, syntax).map((each) => read(sql, each.tokens, each.line))
    if (!first && token?.text === '\\') {
      at = lineEnd(sql, at)
      const command = sql.slice(token.start, at)
      if (HARMLESS.test(command)) continue
      const unreadable = 'it is a command of psql, and not SQL'
      statements.push({
        ...read(command, tokenize(command, syntax), lineAt(token.start)),
        unreadable,
      })
    } else if (token && (token.text !== ';' || depth > 0)) {
      depth += Number(token.text === '(') - Number(token.text === ')')
      tokens.push(token)
    } else if (first) {
      const statement = read(sql, tokens, lineAt(first.start))
      if (token && goesOn(statement)) {
        tokens.push(token)
        continue
      }
      const target = COPY.exec(statement.text)?.[1]
      const end = target ? sql.indexOf('\n\\.', at) : -1
      if (target && end >= 0) {
        const rows = sql.slice(lineEnd(sql, at), end).split('\n').slice(1)
        for (const text of insertsFor(target, rows))
          statements.push(read(text, tokenize(text, syntax), statement.line))
        at = end + 3
      } else statements.push(statement)
      ;[tokens, depth] = [[], 0]
    }
    if (!token) return statements
  }
}
