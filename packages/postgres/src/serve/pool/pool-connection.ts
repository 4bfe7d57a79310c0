import { EventEmitter } from 'node:events'
import type { Lease } from '@tenantry/core/driver'
import pg from 'pg'
import type { PostgresConnection } from '../statements/connection.js'
import { callBack, query, type Sink } from './query-arguments.js'

const EVENTS = ['error', 'notice', 'notification', 'end']

/** What `db.pool.connect()` gives. The real client stays out of reach, so nothing runs on it unscoped.
 * Its name must not hold "Pool", which is how Drizzle tells a pool from a client. */
export class TenantClient extends EventEmitter {
  readonly escapeIdentifier = pg.escapeIdentifier
  readonly escapeLiteral = pg.escapeLiteral
  readonly #lease: Lease<PostgresConnection>
  readonly #sink: Sink
  readonly #relays = new Map<string, (...args: unknown[]) => void>()
  #types: pg.TypeOverrides | undefined

  constructor(lease: Lease<PostgresConnection>, pool: Sink) {
    super()
    this.#lease = lease
    this.#sink = { ...pool, run: (operation) => lease.run(operation) }
    this.on('newListener', (event: string) => {
      if (!EVENTS.includes(event) || this.#relays.has(event)) return
      const relay = (...args: unknown[]): void =>
        void (this.listenerCount(event) > 0 && lease.within(() => this.emit(event, ...args)))
      this.#relays.set(event, relay)
      this.#emitter().on(event, relay)
    })
  }

  get processID(): unknown {
    return Reflect.get(this.#lease.connection.client, 'processID')
  }

  query(config: unknown, values?: unknown, callback?: unknown): unknown {
    return query(this.#sink, config, values, callback)
  }

  /** An arrow function, because tools call it unbound. */
  readonly release = (destroy?: unknown): void => {
    this.removeAllListeners('newListener')
    for (const [event, relay] of this.#relays) this.#emitter().off(event, relay)
    this.#lease.release(Boolean(destroy))
  }

  end(callback?: () => void): Promise<void> | void {
    this.release(true)
    return callback ? callBack(Promise.resolve(), callback) : Promise.resolve()
  }

  getTransactionStatus(): string {
    return { idle: 'I', open: 'T', failed: 'E' }[this.#lease.connection.transactionState]
  }

  /** Lasts until release, so that the next borrower does not inherit it. */
  setTypeParser(...args: Parameters<pg.TypeOverrides['setTypeParser']>): void {
    this.#types ??= new pg.TypeOverrides(this.#lease.connection.client)
    this.#types.setTypeParser(...args)
    this.#sink.types = this.#types
  }

  getTypeParser(...args: Parameters<pg.Client['getTypeParser']>): unknown {
    return (this.#types ?? this.#lease.connection.client).getTypeParser(...args)
  }

  #emitter(): EventEmitter {
    return this.#lease.connection.client
  }
}
