import {
  type Edits,
  isWord,
  itemsIn,
  type MigrationStatement,
  type Place,
  plainString,
  statementOf,
  type Token,
  tokenize,
} from '@tenantry/core/driver'
import { dialect, literal, quote } from '../dialect.js'

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }
/** Functions whose first argument is the name of an object. */
const TAKES_A_NAME =
  /^((next|curr|set)val|to_reg\w+|pg_get_(serial_sequence|viewdef)|pg_(total_relation|relation|table|indexes)_size|create_(hyper|distributed_|reference_)table)$/
/** With one argument these take data, and with more the first is a name. */
const MAY_TAKE_A_NAME = /^(\w*to_ts(vector|query)|ts_lexize|unaccent)$/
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

/** The type that the string at `at` is cast to, if that is one which names an object. */
function nameTypeOf(tokens: readonly Token[], at: number): string | undefined {
  const types = [tokens[at - 1]]
  for (let i = at + 1; i < at + 12; i++) {
    const token = tokens[i]
    if (
      ![':', ')', '.'].includes(token?.text ?? '') &&
      !isWord(token, 'as', 'text', 'pg_catalog')
    ) {
      const before = tokens[i - 1]
      if (before?.text === ':' || isWord(tokens[i - 2], 'pg_catalog')) types.push(token)
      if (isWord(before, 'as') && isWord(tokens[at - 2], 'cast')) types.push(token)
      break
    }
    // The bracket may close a call, whose result is what is cast.
    if (token?.text === ')' && (tokens[at - 1]?.text !== '(' || isCall(tokens, at - 2))) break
  }
  return types.find((token) => token?.kind === 'word' && NAME_TYPE.test(token.value))?.value
}

const isCall = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.kind === 'word' &&
  !isWord(tokens[at], 'select', 'and', 'or', 'when', 'then', 'default')

/** The function or type that makes the string at `at` the name of an object. Any other string is data. */
function useOf(tokens: readonly Token[], at: number): string | undefined {
  const called = tokens[at - 1]?.text === '(' ? (tokens[at - 2]?.value ?? '') : ''
  if (TAKES_A_NAME.test(called)) return called
  if (MAY_TAKE_A_NAME.test(called) && itemsIn(tokens, at - 1).length > 1) return called
  if (isWord(tokens[at - 4], 'tsvector_update_trigger')) return 'regconfig'
  return nameTypeOf(tokens, at)
}

/** Rewrites the strings that name objects, such as the one in `nextval('public.ids')`. */
export function renameInStrings(statement: MigrationStatement, edits: Edits, place: Place): void {
  const { tokens, line } = statement
  const { homes, scope, stored } = place
  tokens.forEach((token, at) => {
    const use = token.kind === 'string' ? useOf(tokens, at) : undefined
    if (!use) return
    editString(statement, at, edits, (content) => {
      const inner = statementOf(content, tokenize(content, dialect.syntax))
      const [first, second] = inner.tokens
      const name = first?.value ?? ''
      const schemaAlone = use.endsWith('namespace')
      if (schemaAlone && homes.includes(name)) return quote(scope.schema)
      if (
        schemaAlone ||
        (second?.text === '.' && !homes.includes(name) && first?.text !== '"public"')
      )
        place.asked.add(literal(name))
      if (first?.text === '{') place.asked.add(literal(scope.sharedSchema))
      if (second?.text === '.' || first?.text === '{') {
        const renamed = place.nested({ ...inner, effect: 'read', line }, { within: 'string' })
        return content.replace(inner.text, () => renamed)
      }
      // A test for the tenant's own table must not find one of that name in the shared schema.
      const outside = scope.fallbackSchema ?? scope.sharedSchema
      const tests = /^to_reg(class|type)$/.test(use) && homes.length > 0 && !stored
      const shadowed = tests && place.locate({ name, home: scope.schema, usage: 'shadow', outside })
      return shadowed ? `${quote(scope.schema)}.${content}` : content
    })
  })
}
