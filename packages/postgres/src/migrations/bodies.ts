import {
  type Edits,
  isName,
  isWord,
  itemsIn,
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
import { dialect, literal } from '../dialect.js'
import { outline } from './outline.js'
import type { Parse } from './parser.js'
import { contentOf, editString } from './strings.js'

/** The words that start a statement of plain SQL which is worth parsing, inside procedural code. */
const COMMANDS =
  'create alter drop truncate comment grant revoke reassign import refresh lock set update delete commit'.split(
    ' ',
  )
const OPENERS = ['begin', 'then', 'else', 'loop']
const PLACEHOLDER = /%(\d+\$)?[IsL]/g
const SCHEMA_VARIABLE = /schema|nsp|namespace/i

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

/** A piece that is no whole statement, as one with a gap for `format` to fill, tells only what it plainly says. */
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
  const executed = new Set(
    fragments.flatMap(({ tokens }) =>
      tokens.filter((_, i) => isWord(tokens[i - 1], 'execute')).map(({ value }) => value),
    ),
  )
  let result = ''
  let copied = 0
  for (const fragment of fragments) {
    const statement = {
      ...fragment,
      ...outlineFragment(fragment, parse, whole),
      line: lineAt(fragment.start),
    }
    executedIn.set(statement, executed)
    result += code.slice(copied, fragment.start) + place.nested(statement, changes)
    copied = fragment.start + fragment.text.length
  }
  return result + code.slice(copied)
}

/** For each piece of a body, the variables that the body executes. */
const executedIn = new WeakMap<MigrationStatement, ReadonlySet<string>>()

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

/** The variable that a piece of code assigns to, and the index where the value starts. */
function assignmentIn(tokens: readonly Token[]): [variable: string, value: number] | undefined {
  const sign = tokens.findIndex((token) => token.text === '=' || isWord(token, 'default'))
  const opener = tokens.findLastIndex(
    (token, i) => i < sign && isWord(token, ...OPENERS, 'declare'),
  )
  const colon = tokens.findIndex((token, i) => token.text === ':' && tokens[i + 1]?.text === '=')
  const from =
    colon < 0
      ? opener
      : tokens.findLastIndex((token, i) => i < colon && isWord(token, ...OPENERS, 'declare'))
  const variable = tokens[from + 1]
  const value = colon < 0 ? sign + 1 : colon + 2
  // Without the colon, only `name = value` and `name type = value` are assignments.
  return isName(variable) && value > 0 && (colon >= 0 || sign - from <= 3)
    ? [variable.value, value]
    : undefined
}

/** Rewrites the SQL that a piece of procedural code holds in strings, in order to execute it. */
export function rewriteExecuted(
  statement: MigrationStatement,
  edits: Edits,
  place: Place,
  parse: Parse | undefined,
): void {
  const { tokens } = statement
  const { homes, scope } = place
  if (statement.effect !== 'code') return
  const toOwn = (at: number): void => {
    const name = plainString(tokens[at])
    if (name === undefined) return
    if (homes.includes(name)) edits.replace(at, literal(scope.schema))
    else place.asked.add(literal(name))
  }
  const [variable = '', value = -1] = assignmentIn(tokens) ?? []
  if (SCHEMA_VARIABLE.test(variable) && value === tokens.length - 1) toOwn(value)
  const execute = tokens.findIndex((token) => isWord(token, 'execute'))
  const from = execute >= 0 ? execute + 1 : executedIn.get(statement)?.has(variable) ? value : -1
  // Only the parts of the SQL itself are rewritten: the arguments of a call, and what follows USING, are data.
  const open: boolean[] = []
  for (let at = from; at >= 0 && at < tokens.length; at++) {
    const token = tokens[at]
    if (open.length === 0 && isWord(token, 'using', 'into', 'loop')) break
    if (token?.text === '(')
      open.push(at > from && isName(tokens[at - 1]) && !isWord(tokens[at - 1], 'concat'))
    if (token?.text === ')') open.pop()
    const template = isWord(tokens[at - 2], 'format') && tokens[at - 1]?.text === '('
    if (isWord(tokens[at - 2], 'quote_ident') && plainString(tokens[at + 4])?.startsWith('.'))
      toOwn(at)
    if (token?.kind !== 'string' || (open.includes(true) && !template)) continue
    const whole = at === from && tokens[at + 1]?.text !== '|'
    editString(statement, at, edits, (sql) =>
      rewriteCode(sql, lineOf(statement, token), place, { within: 'string' }, parse, whole),
    )
    if (!template) continue
    const values = itemsIn(tokens, at - 1)
    ;[...token.text.matchAll(PLACEHOLDER)].forEach((gap, i) => {
      const argument = values[gap[1] ? Number.parseInt(gap[1], 10) : i + 1]
      if (argument && token.text[gap.index + gap[0].length] === '.') toOwn(argument)
    })
  }
}
