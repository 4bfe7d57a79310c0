import pg from 'pg'
import { type Plan, type PlannedQuery, type QueryInput, transmit } from './plan.js'

/** The parts of pg's Query that its published types leave out. */
interface QueryInternals {
  binary: boolean | undefined
  handleRowDescription(message: unknown): void
  handleDataRow(message: unknown): void
  handleCommandComplete(message: unknown, connection: unknown): void
}

type Done = (error: unknown, result?: pg.QueryResult) => void

const Query = pg.Query as unknown as new (config: QueryInput, callback: Done) => QueryInternals

/** For `db.pool`: pg's own results, without the preamble's. */
export class ScopedQuery extends Query implements PlannedQuery {
  /** pg reads it from the object that it is given. */
  readonly query_timeout: number | undefined
  readonly name = ''
  objected = false
  readonly #input: QueryInput
  readonly #plan: Plan
  #completed = 0

  constructor(input: QueryInput, plan: Plan, done: Done) {
    super(
      { text: input.text, values: input.values, rowMode: input.rowMode, types: input.types },
      done,
    )
    this.binary = input.binary
    this.query_timeout = input.query_timeout
    this.#input = input
    this.#plan = plan
  }

  get inPreamble(): boolean {
    return this.#plan.hidden.has(this.#completed)
  }

  submit(connection: pg.Connection): void {
    transmit(connection, this.#input, this.#plan, this.binary)
  }

  override handleRowDescription(message: unknown): void {
    if (!this.inPreamble) super.handleRowDescription(message)
  }

  override handleDataRow(message: { fields: unknown[] }): void {
    if (message.fields.length === 0 && this.inPreamble) this.objected = true
    else super.handleDataRow(message)
  }

  override handleCommandComplete(message: unknown, connection: unknown): void {
    if (!this.inPreamble) super.handleCommandComplete(message, connection)
    this.#completed++
  }
}
