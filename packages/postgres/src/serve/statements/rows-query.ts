import type { QueryResult, Row } from '@tenantry/core'
import type pg from 'pg'
import { type Parser, portableParser } from '../sql/decode.js'
import { type Plan, type PlannedQuery, type QueryInput, transmit } from './plan.js'

/**
 * For `db.query`, models and Kysely: the rows and the count of the last statement. Going without
 * pg's result object pays for much of the preamble. With no `types`, values are decoded portably.
 */
export class RowsQuery implements PlannedQuery {
  /** pg wraps this to stop its `query_timeout`. */
  callback: (error: unknown, result?: QueryResult) => void
  /** For tracers. See {@link PlannedQuery.name}. */
  readonly text: string
  readonly values: unknown[] | undefined
  readonly name = ''
  objected = false
  readonly #input: QueryInput
  readonly #plan: Plan
  #completed = 0
  #columns: (readonly [name: string, parse: Parser])[] = []
  #rows: Row[] = []
  #result: QueryResult | undefined
  #failure: unknown

  constructor(input: QueryInput, plan: Plan, done: RowsQuery['callback']) {
    this.text = input.text
    this.values = input.values
    this.#input = input
    this.#plan = plan
    this.callback = done
  }

  get inPreamble(): boolean {
    return this.#plan.hidden.has(this.#completed)
  }

  submit(connection: pg.Connection): void {
    transmit(connection, this.#input, this.#plan)
  }

  handleRowDescription({ fields }: { fields: pg.FieldDef[] }): void {
    const { types } = this.#input
    this.#columns = fields.map((field) => [
      field.name,
      types ? types.getTypeParser(field.dataTypeID, 'text') : portableParser(field),
    ])
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    if (fields.length === 0 && this.inPreamble) {
      this.objected = true
      return
    }
    const row: Row = {}
    let i = 0
    try {
      for (const [name, parse] of this.#columns) {
        const text = fields[i++]
        const value = typeof text === 'string' ? parse(text) : null
        if (name === '__proto__') Object.defineProperty(row, name, { value, enumerable: true })
        else row[name] = value
      }
    } catch (error) {
      this.#failure ??= error
    }
    this.#rows.push(row)
  }

  handleCommandComplete({ text }: { text: string }): void {
    if (!this.inPreamble) {
      const count = Number(text.slice(text.lastIndexOf(' ') + 1))
      this.#result = { rows: this.#rows, rowCount: Number.isNaN(count) ? this.#rows.length : count }
      this.#rows = []
    }
    this.#completed++
  }

  handleReadyForQuery(): void {
    if (this.#failure) this.callback(this.#failure)
    else this.callback(undefined, this.#result ?? { rows: [], rowCount: 0 })
  }

  handleError(error: unknown): void {
    this.callback(error)
  }

  handleCopyInResponse(connection: { sendCopyFail(message: string): void }): void {
    connection.sendCopyFail('For COPY FROM STDIN, use pg-copy-streams on db.pool')
  }

  handleCopyData(): void {}

  handleEmptyQuery(): void {}
}
