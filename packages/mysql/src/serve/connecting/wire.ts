import { TenantryError } from '@tenantry/core'
import { type Callback, type Connection, isError, markLost, Watchdog } from '@tenantry/core/driver'
import type { Connection as Client, Query } from 'mysql2'
import { classify, errnoOf } from '../sql/errors.js'
import { sendAhead } from './send-ahead.js'

const IN_TRANSACTION = 1
const CLOSE_TIMEOUT_MS = 1_000

/**
 * A mysql2 connection, with its last reported state and the means to kill and close it. Not
 * tenant-aware.
 */
export class Wire {
  readonly client: Client
  alive = true
  /** Whether it may write a statement before the last one is answered, which a proxy may not expect. */
  pipelines = false
  readonly #answerTimeout: number
  /** A START TRANSACTION that waits for the transaction's first statement. */
  protected begin: string | undefined
  /** The deadline of that START TRANSACTION, while its response is awaited. */
  #beginning: Watchdog | undefined
  #abort: Callback<never> | undefined
  #closing: Promise<void> | undefined
  /** Ends this connection on the server. Set once its connection id is known. */
  kill: ((timeout: number) => Promise<void>) | undefined

  constructor(client: Client, answerTimeout: number, onLost: (error: unknown) => void) {
    this.client = client
    this.#answerTimeout = answerTimeout
    const lose = (error: unknown): void => {
      const first = this.alive
      this.alive = false
      markLost(error)
      this.#abort?.(error)
      if (first) onLost(error)
    }
    client.on('error', lose)
    client.on('end', () => {
      if (this.alive && !this.#abort) lose(new Error('The server closed the connection'))
    })
  }

  get transactionState(): Connection['transactionState'] {
    return this.begin ||
      this.#beginning ||
      Reflect.get(this.client, 'serverStatus') & IN_TRANSACTION
      ? 'open'
      : 'idle'
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown(this.alive && this.#abort !== undefined)
    return this.#closing
  }

  async #shutDown(running: boolean): Promise<void> {
    const graceful = this.alive && !running
    this.alive = false
    // The server does not notice a closed socket until the statement has finished, and committed.
    if (running) await this.kill?.(CLOSE_TIMEOUT_MS)
    this.#abort?.(markLost(new Error('The connection was closed while a statement was running')))
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer)
        this.client.destroy()
        // mysql2 only half-closes, which a server that is busy or gone would never answer.
        Reflect.get(this.client, 'stream').destroy()
        resolve()
      }
      const timer = setTimeout(finish, graceful ? CLOSE_TIMEOUT_MS : 0)
      if (!graceful) return
      Reflect.get(this.client, 'stream').once('close', finish)
      this.client.end(() => {})
    })
  }

  protected sendAll(queue: readonly (() => Query)[]): void {
    if (this.pipelines && queue.length > 1) sendAhead(this.client, queue)
    else for (const add of queue) add()
  }

  /** If START TRANSACTION fails, a statement pipelined behind it has already run in autocommit. */
  protected sendBegin(fail: Callback<never>, begun?: Callback<never>): Query {
    const [sql = '', watchdog] = [this.begin, new Watchdog(this, this.#answerTimeout)]
    this.begin = undefined
    this.#beginning = watchdog
    return this.client.query(sql, (cause) => {
      watchdog.stop()
      if (!watchdog.expired) this.#beginning = undefined
      if (!cause) return begun?.(undefined)
      const message =
        'The transaction could not begin, so its first statement may have been stored. Check that before you repeat it.'
      const unguarded = !begun && errnoOf(cause) !== 0 && classify(cause) !== 'connection'
      const error = unguarded
        ? new TenantryError('TRANSACTION_ABORTED', message, { cause, outcomeUnknown: true })
        : cause
      this.alive = false
      fail(error)
      void this.close()
    })
  }

  protected plain(sql: string, done: Callback<never>): void {
    const watchdog = new Watchdog(this, this.#answerTimeout)
    this.track<never>(
      (finish) => {
        const own = (): Query => this.client.query(sql, (error) => finish(error))
        if (this.begin) sendAhead(this.client, [() => this.sendBegin(finish, () => {}), own])
        else own()
      },
      (error) => {
        watchdog.stop()
        done(error && watchdog.expired ? watchdog.error(error) : error)
      },
    )
  }

  /** Calls `done` exactly once, even for a command that mysql2 drops when its connection dies. */
  protected track<T>(start: (finish: Callback<T>) => void, done: Callback<T>): void {
    const finish: Callback<T> = (error, result) => {
      if (this.#abort !== finish) return
      this.#abort = undefined
      this.#beginning?.stop()
      if (error && this.#beginning?.expired) return done(this.#beginning.error(error))
      if (isError(error)) {
        const fatal = Reflect.get(error, 'fatal') === true || classify(error) === 'connection'
        if (fatal) this.alive = false
        // A client-side timeout leaves the statement running, so kill the connection to stop it.
        if (Reflect.get(error, 'code') === 'PROTOCOL_SEQUENCE_TIMEOUT') {
          this.#closing ??= this.#shutDown(true)
          return void this.#closing.then(() => done(markLost(error)))
        }
        if (fatal) markLost(error)
      }
      done(error, result)
    }
    this.#abort = finish
    try {
      if (this.alive) start(finish)
      else finish(markLost(new Error('The connection was lost')))
    } catch (error) {
      finish(error)
    }
  }
}
