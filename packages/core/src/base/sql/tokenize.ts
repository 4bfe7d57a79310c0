import { Scanner, type SqlSyntax, type Token } from './scanner.js'

export type { SqlSyntax, Token }

/** Cuts SQL into tokens, so that nothing inside a string or a comment is taken for a keyword. */
export function tokenize(sql: string, syntax: SqlSyntax): Token[] {
  const tokens: Token[] = []
  for (const scanner = new Scanner(sql, syntax); scanner.next(); ) tokens.push(scanner.token())
  return tokens
}
