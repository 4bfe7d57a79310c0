/** How a database spells strings, names and comments. */
export interface SqlSyntax {
  /** `\'` continues a string. Without it, only `E'...'` strings have escapes. */
  readonly backslashEscapes: boolean
  /** `$tag$ ... $tag$` is a string. */
  readonly dollarQuotes: boolean
  /** `#` starts a comment, `--` needs a space after it, and a `/*!` comment is executed. */
  readonly hashComments: boolean
  readonly nestedComments: boolean
  readonly identifierQuote: '"' | '`'
  /**
   * A routine's body is written as bare statements, with their semicolons. Without it, only
   * `BEGIN ATOMIC` opens such a body. Default: the opposite of `dollarQuotes`.
   */
  readonly compoundBodies?: boolean
  /** Case never matters in a savepoint's name, even if quoted. Default: the opposite of `dollarQuotes`. */
  readonly caselessSavepoints?: boolean
  /** An `E'...'` string goes on in a string on the next line. Default: as `dollarQuotes`. */
  readonly continuedStrings?: boolean
}

// The defaults serve drivers that were written before these capabilities had names.
export const hasCompoundBodies = (syntax: SqlSyntax): boolean =>
  syntax.compoundBodies ?? !syntax.dollarQuotes
export const hasCaselessSavepoints = (syntax: SqlSyntax): boolean =>
  syntax.caselessSavepoints ?? !syntax.dollarQuotes
export const hasContinuedStrings = (syntax: SqlSyntax): boolean =>
  syntax.continuedStrings ?? syntax.dollarQuotes

export interface Token {
  readonly kind: 'word' | 'name' | 'string' | 'symbol'
  readonly text: string
  /** Lower case for a word, unquoted for a name, otherwise the text. */
  readonly value: string
  readonly start: number
  readonly end: number
}

const DOLLAR_TAG = /\$(?:[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/y
const EXECUTED_COMMENT = /\/\*M?!\d*/y
const LINE = /[^\n\r]*/y
const LINE_TO_FEED = /[^\n]*/y
const BACKSLASH = 92
const DOLLAR = 36

const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13)

const isLetter = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 48 && code <= 57) ||
  (code >= 65 && code <= 90) ||
  code === 95 ||
  code >= 128

function matchEnd(pattern: RegExp, sql: string, at: number): number | undefined {
  pattern.lastIndex = at
  return pattern.test(sql) ? pattern.lastIndex : undefined
}

/** The end of the string or name whose opening quote is at `at`. */
export function quotedEnd(sql: string, at: number, escapes: boolean): number {
  const quote = sql.charCodeAt(at)
  for (let i = at + 1; i < sql.length; i++) {
    const code = sql.charCodeAt(i)
    if (escapes && code === BACKSLASH) i++
    else if (code === quote && sql.charCodeAt(++i) !== quote) return i
  }
  return sql.length
}

/**
 * Walks over the tokens of SQL, past white space and comments. It allocates nothing for a token
 * that nobody asks for, and its time is linear whatever the text. Checksums are made from its
 * tokens, so where they start and end must never change.
 */
export class Scanner {
  kind: Token['kind'] = 'symbol'
  start = 0
  /** Where the next token is looked for. It may be moved. */
  end: number
  readonly #sql: string
  readonly #syntax: SqlSyntax
  /** The comments that are known to have no end. */
  #unclosed: Set<number> | undefined

  constructor(sql: string, syntax: SqlSyntax, from = 0) {
    this.#sql = sql
    this.#syntax = syntax
    this.end = from
  }

  /** Moves to the next token, if there is one. */
  next(): boolean {
    const sql = this.#sql
    for (let at = this.end; at < sql.length; ) {
      const code = sql.charCodeAt(at)
      if (isSpace(code)) {
        at++
        continue
      }
      this.start = at
      if (isLetter(code)) return this.#word(at, code)
      const char = sql[at]
      const opener =
        char === '/' && this.#syntax.hashComments ? matchEnd(EXECUTED_COMMENT, sql, at) : undefined
      if (opener !== undefined) return this.#found('symbol', opener)
      const skipped =
        char === '-' || char === '/' || char === '#' ? this.#commentEnd(at) : undefined
      if (skipped === undefined) return this.#other(at, char)
      at = skipped
    }
    return false
  }

  /** The first character of a symbol, and otherwise nothing. */
  get symbol(): string | undefined {
    return this.kind === 'symbol' ? this.#sql[this.start] : undefined
  }

  /** Whether the token is this word, in any case. */
  is(word: string): boolean {
    if (this.kind !== 'word' || this.end - this.start !== word.length) return false
    for (let i = 0; i < word.length; i++) {
      const code = this.#sql.charCodeAt(this.start + i)
      if ((code >= 65 && code <= 90 ? code + 32 : code) !== word.charCodeAt(i)) return false
    }
    return true
  }

  /** Whether the token is this word, bare or in quotes. */
  names(word: string): boolean {
    if (this.kind !== 'name') return this.is(word)
    return this.end - this.start === word.length + 2 && this.#sql.startsWith(word, this.start + 1)
  }

  token(): Token {
    const { kind, start, end } = this
    const text = this.#sql.slice(start, end)
    const quote = this.#syntax.identifierQuote
    let value = text
    if (kind === 'word') value = text.toLowerCase()
    else if (kind === 'name') value = text.slice(1, -1).replaceAll(quote + quote, quote)
    else if (kind === 'symbol' && text.length > 1) value = '/*!'
    return { kind, text, value, start, end }
  }

  #found(kind: Token['kind'], end: number): true {
    this.kind = kind
    this.end = end
    return true
  }

  #word(at: number, first: number): true {
    const sql = this.#sql
    if ((first === 101 || first === 69) && sql[at + 1] === "'")
      return this.#found('string', quotedEnd(sql, at + 1, true))
    let end = at + 1
    while (isLetter(sql.charCodeAt(end)) || sql.charCodeAt(end) === DOLLAR) end++
    return this.#found('word', end)
  }

  #other(at: number, char: string | undefined): true {
    const sql = this.#sql
    const { identifierQuote, backslashEscapes, dollarQuotes } = this.#syntax
    if (char === identifierQuote) return this.#found('name', quotedEnd(sql, at, false))
    if (char === "'" || char === '"')
      return this.#found('string', quotedEnd(sql, at, backslashEscapes))
    const tagEnd = char === '$' && dollarQuotes ? matchEnd(DOLLAR_TAG, sql, at) : undefined
    if (tagEnd === undefined) return this.#found('symbol', at + 1)
    const close = sql.indexOf(sql.slice(at, tagEnd), tagEnd)
    return this.#found('string', close < 0 ? sql.length : close + tagEnd - at)
  }

  /** Left as tokens, an unclosed comment reaches the server and is reported, not skipped. */
  #commentEnd(at: number): number | undefined {
    const sql = this.#sql
    const { hashComments, nestedComments } = this.#syntax
    if (hashComments) {
      const dashes = sql.startsWith('--', at) && !(sql.charCodeAt(at + 2) > 32)
      if (dashes || sql[at] === '#') return matchEnd(LINE_TO_FEED, sql, at)
    } else if (sql.startsWith('--', at)) return matchEnd(LINE, sql, at)
    if (!sql.startsWith('/*', at) || this.#unclosed?.has(at)) return undefined
    const open = [at]
    for (let i = at + 2; i < sql.length; i++) {
      if (sql.startsWith('*/', i)) {
        open.pop()
        if (open.length === 0 || !nestedComments) return i + 2
        i++
      } else if (sql.startsWith('/*', i)) {
        open.push(i)
        if (nestedComments) i++
      }
    }
    // Remembered so that no unclosed comment is scanned to the end twice.
    this.#unclosed ??= new Set()
    for (const start of open) this.#unclosed.add(start)
    return undefined
  }
}
