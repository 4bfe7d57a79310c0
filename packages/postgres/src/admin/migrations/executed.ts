import {
  closerOf,
  isName,
  isWord,
  itemsIn,
  type SqlStatement,
  schemaTests,
  type Token,
} from '@tenantry/core/driver'
import { useOf } from './strings.js'

// Which strings and variables of procedural code end up as SQL or as names, and so are not data.

export const OPENERS = ['begin', 'then', 'else', 'loop']
export const PLACEHOLDER = /%(\d+\$)?[IsL]/g

/** The variable that a piece of code gives a value, and the index where that value starts. */
function assignmentIn(tokens: readonly Token[]): [variable: string, value: number] | undefined {
  const loop = tokens.findIndex((token) => isWord(token, 'foreach'))
  if (loop >= 0) return [tokens[loop + 1]?.value ?? '', loop + 4]
  const colon = tokens.findIndex((token, i) => token.text === ':' && tokens[i + 1]?.text === '=')
  const sign =
    colon < 0
      ? tokens.findIndex((token) => token.text === '=' || isWord(token, 'default'))
      : colon + 1
  const from = tokens.findLastIndex((token, i) => i < sign && isWord(token, ...OPENERS, 'declare'))
  const variable = tokens[from + 1]
  // Without the colon, only `name = value` and `name type = value` are assignments.
  return isName(variable) && sign > 0 && (colon >= 0 || sign - from <= 3)
    ? [variable.value, sign + 1]
    : undefined
}

/** The strings and variables that the text of an expression is put together from. */
function partsOf(tokens: readonly Token[], from: number, until: number): number[] {
  const parts: number[] = []
  for (let at = from; at < until && !isWord(tokens[at], 'using', 'into', 'loop'); at++) {
    const token = tokens[at]
    if (token?.kind === 'symbol') continue
    if (tokens[at + 1]?.text !== '(' || isWord(token, 'execute')) {
      parts.push(at)
      continue
    }
    const [items, closer] = [itemsIn(tokens, at + 1), closerOf(tokens, at + 1)]
    const item = (n: number): number[] =>
      partsOf(tokens, items[n] ?? closer, (items[n + 1] ?? closer + 1) - 1)
    if (isWord(token, 'concat', 'quote_ident')) parts.push(...partsOf(tokens, at + 2, closer))
    if (isWord(token, 'format')) {
      const template = tokens[at + 2]?.text ?? ''
      parts.push(...item(0))
      // What fills %L is data, and what fills %I matters only where it is a schema.
      for (const [i, { 0: gap, 1: position, index }] of [
        ...template.matchAll(PLACEHOLDER),
      ].entries())
        if (gap.endsWith('s') || template[index + gap.length] === '.')
          parts.push(...item(position ? Number.parseInt(position, 10) : i + 1))
    }
    at = closer
  }
  return parts
}

/** The indexes of what a piece of code executes, and of what it assigns to a variable that is executed. */
export function executedParts(tokens: readonly Token[], variables: ReadonlySet<string>): number[] {
  const [variable = '', value = 0] = assignmentIn(tokens) ?? []
  const execute = tokens.findIndex((token) => isWord(token, 'execute'))
  return [
    ...(variables.has(variable) ? partsOf(tokens, value, tokens.length) : []),
    ...(execute < 0 ? [] : partsOf(tokens, execute + 1, tokens.length)),
  ]
}

/** The variables that a body executes, takes for the name of an object, or compares with a schema's. */
export function executedVariables(fragments: readonly SqlStatement[]): Set<string> {
  const variables = new Set<string>()
  // One variable may feed another, so this goes on until it finds no more.
  for (let known = -1; known < variables.size; ) {
    known = variables.size
    for (const { tokens } of fragments) {
      const named = tokens.flatMap((token, at) => (isName(token) && useOf(tokens, at) ? at : []))
      const compared = schemaTests(tokens).flatMap(({ variable }) => variable ?? [])
      for (const at of [...executedParts(tokens, variables), ...named, ...compared])
        if (isName(tokens[at])) variables.add(tokens[at].value)
    }
  }
  return variables
}
