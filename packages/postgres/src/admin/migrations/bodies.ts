import {
  type Edits,
  isWord,
  lineCounter,
  type MigrationStatement,
  type Outline,
  type Place,
  plainString,
  type SqlStatement,
  statementOf,
  type Token,
  tokenize,
} from '@tenantry/core/driver'
import { dialect, literal } from '../../serve/sql/dialect.js'
import { executedParts, executedVariables, OPENERS, PLACEHOLDER } from './executed.js'
import { outline } from './outline.js'
import type { Parse } from './parser.js'
import { contentOf, editString, ownName } from './strings.js'

/** The words that start a statement of plain SQL which is worth parsing, inside procedural code. */
const COMMANDS =
  'create alter drop truncate comment grant revoke reassign import refresh lock set update delete commit'.split(
    ' ',
  )

/** Cuts code at each semicolon, and before each command that follows BEGIN, THEN, ELSE or LOOP. */
function fragmentsOf(code: string): SqlStatement[] {
  const runs: Token[][] = [[]]
  let depth = 0
  for (const token of tokenize(code, dialect.syntax)) {
    const run = runs.at(-1) ?? []
    depth += Number(token.text === '(') - Number(token.text === ')')
    const starts = isWord(token, ...COMMANDS) && isWord(run.at(-1), ...OPENERS)
    if (token.text === ';' && depth <= 0) runs.push([])
    else if (starts && !isWord(run[0], ...COMMANDS) && !run.some((each) => isWord(each, 'merge')))
      runs.push([token])
    else run.push(token)
  }
  return runs.filter((run) => run.length > 0).map((run) => statementOf(code, run))
}

/**
 * Outlines a fragment. For an incomplete statement, such as a `format` template, only literal,
 * qualified targets are kept.
 */
function outlineFragment(
  fragment: SqlStatement,
  parse: Parse | undefined,
  whole: boolean,
): Outline {
  const { tokens, text, start } = fragment
  if (!isWord(tokens[0], ...COMMANDS)) return { effect: 'code' }
  const filled = whole ? text : text.replace(PLACEHOLDER, (gap) => '_'.repeat(gap.length))
  const { targets = [], ...rest } = outline({ ...fragment, text: filled }, parse)
  // A variable may be called `comment` or `lock`.
  if (rest.unreadable && !isWord(tokens[0], 'create', 'alter', 'drop', 'update', 'delete'))
    return { effect: 'code' }
  const known = targets.filter(({ at, qualified }) => {
    const token = tokens[at]
    const name = filled === text || (token && text[token.end - start] !== '%' && token.text !== '%')
    return token && name && (whole || qualified)
  })
  return { ...rest, targets: known, unreadable: undefined }
}

function rewriteCode(
  code: string,
  line: number,
  place: Place,
  changes: Partial<Place>,
  parse: Parse | undefined,
  whole = true,
): string {
  const lineAt = lineCounter(code, line)
  const fragments = fragmentsOf(code)
  const executed = executedVariables(fragments)
  let result = ''
  let copied = 0
  for (const fragment of fragments) {
    const statement = {
      ...fragment,
      ...outlineFragment(fragment, parse, whole),
      executed,
      line: lineAt(fragment.start),
    }
    result += code.slice(copied, fragment.start) + place.nested(statement, changes)
    copied = fragment.start + fragment.text.length
  }
  return result + code.slice(copied)
}

const lineOf = ({ text, start, line }: MigrationStatement, token: Token | undefined): number =>
  lineCounter(text, line)((token?.start ?? start) - start)

/** Rewrites the body of a DO block or of a routine. */
export function rewriteBody(
  statement: MigrationStatement,
  edits: Edits,
  place: Place,
  parse: Parse | undefined,
): void {
  const { tokens, words } = statement
  const routine = /^create (or replace )?(function|procedure) /.test(words)
  if (!routine && !words.startsWith('do ')) return
  const at = tokens.findIndex(
    (token, i) =>
      token.kind === 'string' &&
      (routine ? isWord(tokens[i - 1], 'as') : !isWord(tokens[i - 1], 'language')),
  )
  if (at < 0) return
  const named = tokens.findLast((_, i) => i !== at && isWord(tokens[i - 1], 'language'))
  const language = (plainString(named) ?? named?.value ?? 'plpgsql').toLowerCase()
  if (!['sql', 'plpgsql'].includes(language) || contentOf(tokens[at]) === undefined) {
    if (place.homes.some((home) => new RegExp(`\\b${home}"?\\.`).test(tokens[at]?.text ?? '')))
      place.refuse(
        statement,
        `its body names "public", and Tenantry cannot rewrite ${language} in that form. Remove the qualifier.`,
      )
    return
  }
  const stored = !routine
    ? place.stored
    : words.includes(' set search_path ')
      ? 'pinned'
      : 'routine'
  editString(statement, at, edits, (code) =>
    rewriteCode(code, lineOf(statement, tokens[at]), place, { within: 'block', stored }, parse),
  )
}

/** Rewrites the strings that a piece of procedural code executes, or keeps in a variable for that. */
export function rewriteExecuted(
  statement: MigrationStatement,
  edits: Edits,
  place: Place,
  parse: Parse | undefined,
): void {
  const { tokens, effect, executed = new Set() } = statement
  if (effect !== 'code') return
  const parts = executedParts(tokens, executed)
  for (const at of parts) {
    const token = tokens[at]
    const whole = parts.length === 1 && !isWord(tokens[at - 2], 'format')
    editString(statement, at, edits, (text) => {
      // A single word is not SQL, but may be a schema name.
      if (!/^"?\w+"?$/.test(text))
        return rewriteCode(
          text,
          lineOf(statement, token),
          place,
          { within: 'string' },
          parse,
          whole,
        )
      if (ownName(text, place) === text && !isWord(tokens[at - 1], 'execute'))
        place.asked.add(literal(text))
      return ownName(text, place)
    })
  }
}
