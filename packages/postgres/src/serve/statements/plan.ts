import type { Duplex } from 'node:stream'
import type pg from 'pg'
import { serialize } from 'pg-protocol'

export interface QueryInput {
  text: string
  values?: unknown[] | undefined
  rowMode?: 'array' | undefined
  types?: pg.CustomTypesConfig | undefined
  binary?: boolean | undefined
  queryMode?: 'extended' | undefined
  query_timeout?: number | undefined
  /** See `Statement.sharedOnly`. */
  sharedOnly?: boolean | undefined
  /** The SQL comes from a tool, which may qualify a tenant's table with `"public".`. */
  guarded?: boolean | undefined
  /** The `"public".` names to check, when this statement enters the scope for another statement. */
  qualified?: readonly string[] | undefined
}

/** How one statement goes on the wire. */
export interface Plan {
  readonly extended: boolean
  /** Messages to write before an extended statement. */
  readonly bytes?: Buffer | undefined
  /** `bytes` is the prepared preamble and nothing else, so a kept plan may follow it. */
  readonly onlyPrepared?: boolean
  /** Messages to write once the statement is bound, and before it runs. */
  readonly check?: Buffer | undefined
  /** The prepared statement to run, which spares the Parse. */
  readonly name?: string
  /** Replaces the caller's text, for a simple-protocol statement. */
  readonly text?: string
  /** The indexes of the results that belong to preambles. */
  readonly hidden: ReadonlySet<number>
  restore?(position: number): number
}

export interface PlannedQuery extends pg.Submittable {
  /**
   * Present because OpenTelemetry, to add its comment, replaces a query without `name` by a plain
   * one, which would lose the preamble.
   */
  readonly name: ''
  /** Whether the answer that comes next is a preamble's. */
  readonly inPreamble: boolean
  /** Whether the admission or guard query returned a row, which rejects the kept plan. */
  readonly objected: boolean
}

/** Makes the object that pg hands the server's answers to, and so decides the form of the result. */
export type Reader<T> = new (
  input: QueryInput,
  plan: Plan,
  done: (error: unknown, result?: T) => void,
) => PlannedQuery

const EMPTY = Buffer.alloc(0)
const RUN = Buffer.concat([
  serialize.describe({ type: 'P' }),
  serialize.execute(),
  serialize.sync(),
])

/** The preamble and the statement, in one write. */
export function transmit(
  { stream }: { stream: Duplex },
  { text, values }: QueryInput,
  plan: Plan,
  binary?: boolean,
): void {
  if (!stream.writable) return
  if (!plan.extended) return void stream.write(serialize.query(plan.text ?? text))
  const parse = plan.name ? EMPTY : serialize.parse({ text })
  stream.write(
    Buffer.concat([
      plan.bytes ?? EMPTY,
      parse,
      serialize.bind({ statement: plan.name, values, binary }),
      plan.check ?? EMPTY,
      RUN,
    ]),
  )
}
