import {
  closerOf,
  type Edits,
  isName,
  isWord,
  itemsIn,
  type MigrationStatement,
  openerOf,
  type Place,
  plainString,
  statementOf,
  type Token,
  tokenize,
} from '@tenantry/core/driver'
import { dialect, literal, quote } from '../../serve/sql/dialect.js'

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
/** Functions whose first argument is the name of an object. */
const TAKES_A_NAME =
  /^((next|curr|set)val|to_reg\w+|pg_get_(serial_sequence|viewdef)|pg_(total_relation|relation|table|indexes)_size|create_(hyper|distributed_|reference_)table)$/
/** With one argument these take data, and with more the first is a name. */
const MAY_TAKE_A_NAME = /^(\w*to_ts(vector|query)|ts_lexize|unaccent)$/
const BEFORE_A_BRACKET = 'select perform cast and or not if when then default where return'.split(
  ' ',
)
const NAME_TYPE =
  /^reg(class|type|proc|procedure|oper|operator|config|dictionary|collation|namespace)$/

/** The text of a string, unless it has escapes that are too rare to be worth reading. */
export function contentOf(token: Token | undefined): string | undefined {
  if (token?.kind !== 'string') return undefined
  const tag = /^\$[^$]*\$/.exec(token.text)?.[0]
  if (tag) return token.text.slice(tag.length, -tag.length)
  if (token.text.startsWith("'")) return plainString(token)
  const text = token.text.slice(2, -1)
  if (/\\[^nrt'\\]/.test(text.replaceAll('\\\\', ''))) return undefined
  return text.replace(/''|\\(.)/gs, (_, char = "'") => ESCAPES[char] ?? char)
}

/** Changes the text of a string, and keeps its dollar quotes if it has them. */
export function editString(
  { tokens }: MigrationStatement,
  at: number,
  edits: Edits,
  change: (content: string) => string,
): void {
  const content = contentOf(tokens[at])
  if (content === undefined || edits.has(at)) return
  const changed = change(content)
  const tag = /^\$[^$]*\$/.exec(tokens[at]?.text ?? '')?.[0]
  if (changed !== content)
    edits.replace(at, tag && !changed.includes(tag) ? tag + changed + tag : literal(changed))
}

/** The type that the expression which ends at `last` is cast to, if that is one which names an object. */
function nameTypeAfter(tokens: readonly Token[], last: number): string | undefined {
  let at = last + 1
  while (
    tokens[at]?.text === ':' ||
    tokens[at]?.text === '.' ||
    isWord(tokens[at], 'as', 'text', 'pg_catalog')
  )
    at++
  const type = tokens[at]?.value ?? ''
  return at > last + 1 && tokens[at - 1]?.value !== 'text' && NAME_TYPE.test(type)
    ? type
    : undefined
}

/**
 * The function or type that treats the value at `at` as an object name, or as the start of one.
 * Looks outward through brackets, `||`, `concat` and `format`. `undefined` means that the value is
 * data.
 */
export function useOf(tokens: readonly Token[], at: number, last = at): string | undefined {
  const before = tokens[at - 1]
  const direct = NAME_TYPE.test(before?.value ?? '') ? before?.value : nameTypeAfter(tokens, last)
  if (direct) return direct
  if (isWord(tokens[at - 4], 'tsvector_update_trigger')) return 'regconfig'
  const second =
    before?.text === ',' &&
    isWord(tokens[at - 4], 'format') &&
    /^'%(1\$)?[Is]\./.test(tokens[at - 2]?.text ?? '')
  const open = second ? at - 3 : at - 1
  if (tokens[open]?.text !== '(') return undefined
  const called = tokens[open - 1]?.kind === 'word' ? (tokens[open - 1]?.value ?? '') : ''
  if (TAKES_A_NAME.test(called)) return called
  if (MAY_TAKE_A_NAME.test(called)) return itemsIn(tokens, open).length > 1 ? called : undefined
  const builds = ['format', 'concat', 'quote_ident'].includes(called)
  if (called && !builds && !BEFORE_A_BRACKET.includes(called)) return undefined
  return useOf(tokens, builds ? open - 1 : open, closerOf(tokens, open))
}

/** Rewrites a name that starts with one of `homes` to start with the scope's schema. */
export function ownName(content: string, { homes, scope }: Place): string {
  const [, mark = '', name = '', rest = ''] = /^("?)([^".]+)\1((?:\..*)?)$/s.exec(content) ?? []
  if (!homes.includes(mark ? name : name.toLowerCase())) return content
  return (rest || mark ? quote(scope.schema) : scope.schema) + rest
}

function renameName(
  statement: MigrationStatement,
  content: string,
  use: string,
  place: Place,
): string {
  const { homes, scope, stored } = place
  const inner = statementOf(content, tokenize(content, dialect.syntax))
  const [first, second] = inner.tokens
  const name = first?.value ?? ''
  const foreign = !homes.includes(name) && first?.text !== '"public"'
  if (first?.text === '{') place.asked.add(literal(scope.sharedSchema))
  else if (foreign && (use.endsWith('namespace') || second?.text === '.'))
    place.asked.add(literal(name))
  if (second?.text === '.' || first?.text === '{') {
    const renamed = place.nested(
      { ...inner, effect: 'read', line: statement.line },
      { within: 'string' },
    )
    return content.replace(inner.text, () => renamed)
  }
  if (homes.includes(name)) return ownName(content, place)
  // An existence test or a `setval` meant for the tenant's object must not find one of the same
  // name in the shared schema.
  const outside = scope.fallbackSchema ?? scope.sharedSchema
  const own =
    /^(to_reg(class|type|proc|procedure)|setval)$/.test(use) && homes.length > 0 && !stored
  const shadowed = own && place.locate({ name, home: scope.schema, usage: 'shadow', outside })
  return shadowed ? `${quote(scope.schema)}.${content}` : content
}

/** Rewrites the strings and parameters that name objects, such as the one in `nextval('public.ids')`. */
export function renameInStrings(statement: MigrationStatement, edits: Edits, place: Place): void {
  const { tokens } = statement
  const { homes, scope, stored } = place
  tokens.forEach((token, at) => {
    const use = token.kind === 'string' && useOf(tokens, at)
    if (use)
      editString(statement, at, edits, (content) => renameName(statement, content, use, place))
    if (token.text !== '$' || stored || homes.length === 0 || !useOf(tokens, at, at + 1)) return
    const pattern = literal(`^"?(${homes.join('|')})"?(?=\\.|$)`)
    edits.replace(
      at,
      `regexp_replace($${tokens[at + 1]?.text}::text, ${pattern}, ${literal(quote(scope.schema))})`,
      2,
    )
  })
}

/**
 * Handles the remaining strings that name `public`, which no earlier rule has classified as a name
 * or as data.
 */
export function settleOtherStrings(
  statement: MigrationStatement,
  edits: Edits,
  place: Place,
): void {
  const { tokens, words, effect } = statement
  const { homes, scope } = place
  tokens.forEach((token, at) => {
    if (token.kind !== 'string' || edits.has(at)) return
    if (homes.length === 0) {
      // In files that were written for Tenantry, whatever is in dollar quotes may be SQL.
      if (token.text.startsWith('$') && token.text.includes('{{shared}}'))
        edits.replace(at, token.text.replaceAll('{{shared}}', quote(scope.sharedSchema)))
      return
    }
    const content = plainString(token) ?? ''
    if (content.length > 140 || /\s/.test(content) || ownName(content, place) === content) return
    if (/^(insert|update|values|comment|raise|return) /.test(words) || effect === 'write') return
    const open = openerOf(tokens, at)
    const called = tokens[open - 1]
    const position = open < 0 ? -1 : itemsIn(tokens, open).indexOf(at)
    const argument = position >= 0 && isName(called) && effect !== 'structure'
    const ofTrigger = position >= 0 && content.includes('.') && /^create .*trigger /.test(words)
    if (
      ofTrigger ||
      (argument &&
        place.locate({ name: called.value, home: scope.schema, usage: 'argument', position }))
    )
      edits.replace(at, literal(ownName(content, place)))
    else if (content.includes('.') && effect !== 'structure' && !isWord(called, 'format', 'values'))
      place.warn(
        statement,
        `${token.text} is taken for data, and left as it is. If it names the tenant's own object, leave out its schema or cast it to regclass.`,
      )
  })
}
