import type { Token } from './tokenize.js'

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

/** The index of the first token of each item in the brackets that open at `open`. */
export function itemsIn(tokens: readonly Token[], open: number): number[] {
  const items = [open + 1]
  for (let at = open + 1, depth = 1; at < tokens.length && depth > 0; at++) {
    const text = tokens[at]?.text
    depth += Number(text === '(' || text === '[') - Number(text === ')' || text === ']')
    if (depth === 1 && text === ',') items.push(at + 1)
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
