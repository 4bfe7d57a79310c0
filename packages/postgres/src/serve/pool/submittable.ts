import { AsyncResource } from 'node:async_hooks'
import type { Operation } from '@tenantry/core/driver'
import type pg from 'pg'
import { classify } from '../sql/errors.js'
import { readSql } from '../sql/read-sql.js'
import type { PostgresConnection } from '../statements/connection.js'
import { unscopable } from '../statements/explain-error.js'
import { inScope } from '../statements/in-scope.js'
import { settle } from '../statements/promises.js'

/** The parts of pg-cursor that matter when it starts late or ends badly. */
interface Cursor {
  text?: unknown
  state?: string
  connection?: unknown
  close?(...args: unknown[]): unknown
}

/** What pg expects of a cursor, a stream, a COPY or a `new Query()`. */
export interface Submittable extends pg.Submittable, Cursor {
  name?: unknown
  rows?: unknown
  values?: unknown[]
  destroyed?: boolean
  callback?: unknown
  cursor?: Cursor
  _result?: unknown
  on?(event: string, listener: () => void): unknown
  handleError(error: unknown, connection?: unknown): void
  handleReadyForQuery(connection?: unknown): void
}

/** How long a stream that was destroyed may take to wind its statement down. */
const GRACE_MS = 1_000

const FORWARDED = [
  'handleRowDescription',
  'handleDataRow',
  'handlePortalSuspended',
  'handleEmptyQuery',
  'handleCommandComplete',
  'handleCopyInResponse',
  'handleCopyData',
]

/**
 * Cursors, streams and COPY write to the socket themselves, so they run in a transaction whose
 * scope is already set. They are told of completion only after the commit, so a finished COPY is
 * durable.
 */
class Submission {
  readonly #inner: Submittable
  readonly #cursor: Cursor
  /** Their events would otherwise fire in the async context of the socket. */
  readonly #caller = new AsyncResource('TenantrySubmittable')
  #wire: pg.Connection | undefined
  #closed = false
  #failed = false

  constructor(inner: Submittable) {
    this.#inner = inner
    this.#cursor = inner.cursor ?? inner
    // Closing a cursor that has not started does nothing, and it would then open with nobody to close it.
    const { close } = this.#cursor
    if (!close) return
    this.#cursor.close = (...args) => {
      this.#closed = true
      return close.apply(this.#cursor, args)
    }
  }

  exchange(connection: PostgresConnection): Promise<void> {
    let over = false
    let abandoned: NodeJS.Timeout | undefined
    return new Promise<void>((resolve, reject) => {
      if (this.#closed || this.#inner.destroyed)
        return reject(new Error('It was closed before it started'))
      this.#wire = connection.client.connection
      const handlers = FORWARDED.map((method) => [
        method,
        (...args: unknown[]) => this.#tell(method, ...args),
      ])
      const proxy = {
        ...Object.fromEntries(handlers),
        // For tracers. See `PlannedQuery.name`.
        text: this.#inner.text ?? this.#cursor.text,
        name: '',
        _result: this.#inner._result,
        submit: (target: pg.Connection) => this.#tell('submit', target),
        callback(_error?: unknown): void {},
        // pg puts its `query_timeout` in `callback`, and stops that timer only when it is called.
        handleReadyForQuery: () => resolve(void proxy.callback()),
        handleError: (error: unknown) => {
          proxy.callback(error)
          connection.afterError(error, () => reject(error))
          if (connection.closing) return
          // No answer will come from a dying backend, so `close()` must not wait for one.
          if (!connection.alive || classify(error) === 'connection') this.fail(error)
          else this.#report(error)
        },
      }
      connection.submit(proxy)
      // A COPY TO whose reader was closed is never drained, and would hold its connection for ever.
      this.#inner.on?.('close', () => {
        if (!over) abandoned = setTimeout(() => void connection.close(), GRACE_MS)
      })
    }).finally(() => {
      over = true
      clearTimeout(abandoned)
    })
  }

  finish(): void {
    if (this.#wire && !this.#failed) this.#tell('handleReadyForQuery', this.#wire)
  }

  /**
   * For an error that no server message follows: one before the statement, at its commit, or fatal.
   */
  fail(error: unknown): void {
    if (this.#failed) return
    // In this state a cursor takes an error even after its last row, and sends nothing.
    if (this.#cursor.close) Object.assign(this.#cursor, { state: 'initialized', connection: null })
    this.#report(error)
  }

  #report(error: unknown): void {
    this.#failed = true
    // A destroyed stream may have no error listener left, and an unhandled error would crash the
    // process.
    if (this.#inner.destroyed) this.#inner.on?.('error', () => {})
    this.#tell('handleError', error, this.#wire)
  }

  #tell(method: string, ...args: unknown[]): unknown {
    return this.#caller.runInAsyncScope(Reflect.get(this.#inner, method), this.#inner, ...args)
  }
}

export function runSubmittable(
  inner: Submittable,
  run: (operation: Operation<PostgresConnection, void>) => Promise<void>,
): void {
  const submission = new Submission(inner)
  const fail = (error: unknown): void => process.nextTick(() => submission.fail(error))
  const sql = inner.text ?? inner.cursor?.text
  if (typeof sql !== 'string') {
    fail(
      unscopable(
        'This query object does not show its SQL, so it cannot be scoped. Give it a text property.',
      ),
    )
    return
  }
  const { statements, controls, qualified } = readSql(sql)
  if (statements > 1 || controls.some((control) => !('name' in control))) {
    const problem =
      'A cursor, stream or query object can hold one statement, and not BEGIN or COMMIT. Send the rest as plain queries.'
    fail(unscopable(problem))
    return
  }
  // See query-arguments.ts for why statements go unnamed. Paging by `rows` changes no result.
  if (inner.name) inner.name = undefined
  if (typeof inner.rows === 'number') inner.rows = undefined
  run({
    sql,
    streaming: true,
    replaced: () => undefined,
    run(connection, scope, done) {
      connection.checkSql(scope, { text: sql, values: inner.values })
      settle(
        inScope(connection, scope, qualified, () => submission.exchange(connection)),
        done,
      )
    },
  }).then(() => process.nextTick(() => submission.finish()), fail)
}
