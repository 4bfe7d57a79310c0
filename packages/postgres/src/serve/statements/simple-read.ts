import { isName, isWord, plainString, type Token, tokenize } from '@tenantry/core/driver'
import { syntax } from '../sql/read-sql.js'

// The one kind of statement that may get a kept plan. It writes nothing and computes nothing, so no
// plan can make it fail or answer differently from another:
//
//   select <columns, * or count(*)> from <table> [[inner | left] join <table> on <condition>]...
//   [where <condition>] [order by <columns>] [limit <n>] [offset <n>]
//
// A condition compares columns with parameters, plain literals or other columns.

/** A column that the statement names, or a literal. Those of one `group` are compared with each other. */
interface Operand {
  /** 0 for a column that is only returned. */
  readonly group: number
  /** The position of its table, from 1, or 0 for an unqualified column. */
  readonly table?: number
  readonly column?: string
  readonly literal?: 'integer' | 'text' | 'boolean'
}

export interface SimpleRead {
  /** As the statement spells them. */
  readonly tables: readonly string[]
  readonly operands: readonly Operand[]
  /** The columns that it compares with a parameter. */
  readonly searched: readonly string[]
}

/** Words that would otherwise be taken for the name of a table, an alias or a column. */
const KEYWORDS =
  `all any cross distinct except fetch for from full group having inner intersect into
  join lateral left limit natural not null offset on only order right tablesample union using where
  window`.split(/\s+/)
const COMPARISONS = ['< =', '> =', '< >', '! =', '=', '<', '>']
const DEEPEST = 20

/** Thrown at the first token that the grammar does not have. */
const OTHER = Symbol('another kind of statement')

type Term = Omit<Operand, 'group' | 'table'> & { readonly qualifier?: string }

class Parser {
  readonly #tokens: readonly Token[]
  readonly #tables: { text: string; alias: string }[] = []
  readonly #terms: (Term & { group: number })[] = []
  readonly #searched: string[] = []
  readonly #labels = new Set<string>()
  readonly #parameters = new Set<string>()
  #at = 0
  #groups = 0

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens
  }

  statement(): SimpleRead {
    this.#expect('select')
    do this.#output()
    while (this.#take(','))
    this.#expect('from')
    this.#table()
    while (this.#take('join', 'inner join', 'left join', 'left outer join')) {
      this.#table()
      this.#expect('on')
      this.#condition(0)
    }
    if (this.#take('where')) this.#condition(0)
    if (this.#take('order by'))
      do this.#sortKey()
      while (this.#take(','))
    while (this.#take('limit', 'offset')) if (!this.#parameter() && !this.#integer()) throw OTHER
    this.#take(';')
    if (this.#at < this.#tokens.length) throw OTHER
    return {
      tables: this.#tables.map(({ text }) => text),
      operands: this.#terms.map(({ qualifier, ...rest }) => ({
        ...rest,
        table: this.#positionOf(qualifier),
      })),
      searched: this.#searched,
    }
  }

  #output(): void {
    if (this.#take('*')) return
    if (!this.#take('count ( * )')) {
      const column = this.#column(true)
      if (column) this.#terms.push({ ...column, group: 0 })
    }
    if (this.#take('as')) this.#labels.add(this.#name().value)
  }

  #table(): void {
    const parts = [this.#name()]
    if (this.#take('.')) parts.push(this.#name())
    const alias = this.#take('as') || this.#atName() ? this.#name() : parts.at(-1)
    this.#tables.push({ text: parts.map(({ text }) => text).join('.'), alias: alias?.value ?? '' })
  }

  #condition(depth: number): void {
    if (depth > DEEPEST) throw OTHER
    do {
      this.#take('not')
      if (this.#take('(')) {
        this.#condition(depth + 1)
        this.#expect(')')
      } else this.#comparison()
    } while (this.#take('and', 'or'))
  }

  #comparison(): void {
    const left = this.#term()
    // The type of a parameter must come from a column, and not from another parameter.
    if (!left) throw OTHER
    const right: (Term | undefined)[] = []
    if (this.#take('= any (')) {
      if (!this.#parameter()) throw OTHER
      right.push(undefined)
      this.#expect(')')
    } else if (this.#take('in (', 'not in (')) {
      do right.push(this.#term())
      while (this.#take(','))
      this.#expect(')')
    } else if (!this.#take('is null', 'is not null')) {
      this.#expect(...COMPARISONS)
      right.push(this.#term())
    }
    const group = ++this.#groups
    for (const term of [left, ...right]) if (term) this.#terms.push({ ...term, group })
    if (left.column && right.includes(undefined)) this.#searched.push(left.column)
  }

  #sortKey(): void {
    const key = this.#column(false)
    // In ORDER BY, a bare name refers to an output alias before a table's column.
    if (!key?.column || (!key.qualifier && this.#labels.has(key.column))) throw OTHER
    this.#terms.push({ ...key, group: ++this.#groups })
    this.#take('asc', 'desc')
    this.#take('nulls first', 'nulls last')
  }

  /** `undefined` for a parameter. */
  #term(): Term | undefined {
    if (this.#parameter()) return undefined
    if (this.#integer()) return { literal: 'integer' }
    if (this.#take('true', 'false')) return { literal: 'boolean' }
    if (plainString(this.#tokens[this.#at])?.includes('\\') !== false) return this.#column(false)
    this.#at++
    return { literal: 'text' }
  }

  /** `undefined` for `table.*`. */
  #column(mayBeAll: boolean): Term | undefined {
    const names = [this.#name().value]
    while (this.#take('.')) {
      if (mayBeAll && this.#take('*')) return undefined
      names.push(this.#name().value)
    }
    return { column: names.at(-1), qualifier: names.at(-2) }
  }

  /** A parameter that is used twice may be cast for its second use, and a cast can fail. */
  #parameter(): boolean {
    if (!this.#take('$')) return false
    const number = String(Number(this.#tokens[this.#at]?.text))
    if (!this.#integer() || this.#parameters.has(number)) throw OTHER
    this.#parameters.add(number)
    return true
  }

  #integer(): boolean {
    const found = /^\d{1,18}$/.test(this.#tokens[this.#at]?.text ?? '')
    if (found) this.#at++
    return found
  }

  #atName(): boolean {
    const token = this.#tokens[this.#at]
    return isName(token) && !isWord(token, ...KEYWORDS) && !/^\d/.test(token.text)
  }

  #name(): Token {
    const token = this.#atName() ? this.#tokens[this.#at++] : undefined
    if (!token) throw OTHER
    return token
  }

  #positionOf(qualifier: string | undefined): number {
    if (qualifier === undefined) return 0
    const [table, twin] = this.#tables.filter(({ alias }) => alias === qualifier)
    if (!table || twin) throw OTHER
    return this.#tables.indexOf(table) + 1
  }

  /** Moves past the first of some phrases that comes next. A phrase is words and symbols, with spaces between. */
  #take(...phrases: string[]): boolean {
    const comes = (part: string, i: number): boolean => {
      const token = this.#tokens[this.#at + i]
      return token?.value === part && token.kind !== 'name'
    }
    const found = phrases.map((phrase) => phrase.split(' ')).find((parts) => parts.every(comes))
    this.#at += found?.length ?? 0
    return found !== undefined
  }

  #expect(...phrases: string[]): void {
    if (!this.#take(...phrases)) throw OTHER
  }
}

/** What a statement is made of, if it is a simple read. */
export function parseSimpleRead(sql: string): SimpleRead | undefined {
  try {
    return new Parser(tokenize(sql, syntax)).statement()
  } catch (error) {
    if (error === OTHER) return undefined
    throw error
  }
}
