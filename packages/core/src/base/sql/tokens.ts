import { type SqlSyntax, type Token, tokenize } from './tokenize.js'

/** Whether a token is one of these unquoted words. */
export const isWord = (token: Token | undefined, ...words: string[]): boolean =>
  token?.kind === 'word' && words.includes(token.value)

export const isName = (token: Token | undefined): token is Token =>
  token?.kind === 'word' || token?.kind === 'name'

/** The text of a string token that has plain quotes. Backslashes are left as they are. */
export function plainString(token: Token | undefined): string | undefined {
  const quote = token?.kind === 'string' ? token.text[0] : undefined
  if (!token || (quote !== "'" && quote !== '"')) return undefined
  return token.text.slice(1, -1).replaceAll(quote + quote, quote)
}

const stepOf = (token: Token | undefined): number =>
  Number(token?.text === '(' || token?.text === '[') -
  Number(token?.text === ')' || token?.text === ']')

/** The index of the bracket that closes the one at `open`. */
export function closerOf(tokens: readonly Token[], open: number): number {
  let at = open
  for (let depth = 1; depth > 0 && at < tokens.length - 1; ) depth += stepOf(tokens[++at])
  return at
}

/** The index of the bracket that the token at `at` stands in, or -1. */
export function openerOf(tokens: readonly Token[], at: number): number {
  let open = at
  for (let depth = 0; depth < 1 && open >= 0; ) depth += stepOf(tokens[--open])
  return open
}

/** The index of the first token of each item in the brackets that open at `open`. */
export function itemsIn(tokens: readonly Token[], open: number): number[] {
  const items = [open + 1]
  for (let at = open + 1, depth = 1; at < tokens.length && depth > 0; at++) {
    depth += stepOf(tokens[at])
    if (depth === 1 && tokens[at]?.text === ',') items.push(at + 1)
  }
  return items
}

/** Turns offsets in a text, asked for in rising order, into line numbers. */
export function lineCounter(text: string, firstLine = 1): (offset: number) => number {
  let line = firstLine
  let next = text.indexOf('\n')
  return (offset) => {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', next + 1)) line++
    return line
  }
}

/** Tells whether an offset in some SQL is inside a string. */
export function stringFinder(sql: string, syntax: SqlSyntax): (offset: number) => boolean {
  const strings = tokenize(sql, syntax).filter(({ kind }) => kind === 'string')
  return (offset) => strings.some(({ start, end }) => start < offset && offset < end)
}
