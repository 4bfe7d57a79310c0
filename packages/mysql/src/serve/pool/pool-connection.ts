import type { EventEmitter } from 'node:events'
import { TenantryError } from '@tenantry/core'
import type { Callback, Lease } from '@tenantry/core/driver'
import mysql2, { type ConnectionOptions, type PrepareStatementInfo } from 'mysql2'
import type { MysqlConnection } from '../statements/connection.js'
import { PromiseConnection } from './promise-forms.js'
import { callBack, keyedBy, type NodeCallback, optionsOf } from './query-arguments.js'
import { Sender } from './sender.js'

function refuse(name: string, callback: unknown): void {
  const error = new TenantryError(
    'UNSUPPORTED_OPERATION',
    `${name}() would take a connection out of its tenant's scope. Use a connection of your own for it.`,
  )
  if (typeof callback !== 'function') throw error
  process.nextTick(callback, error)
}

/** What `getConnection()` gives. The real connection stays out of reach, so nothing runs on it unscoped. */
export class PoolConnection extends Sender {
  readonly config: ConnectionOptions
  readonly threadId: number
  readonly #lease: Lease<MysqlConnection>
  readonly #pool: EventEmitter
  #released = false
  readonly #relays = ['error', 'end'].map((event) => {
    const relay = (...args: unknown[]): void =>
      void (this.listenerCount(event) > 0 && this.#lease.within(() => this.emit(event, ...args)))
    return [event, relay] as const
  })

  constructor(lease: Lease<MysqlConnection>, options: ConnectionOptions, pool: EventEmitter) {
    super((operation) => lease.run(operation), options)
    this.#lease = lease
    this.#pool = pool
    this.config = options
    this.threadId = lease.connection.client.threadId
    // Joined leases share one connection in any number, so they add no listeners to it.
    if (!lease.joined) for (const relay of this.#relays) lease.connection.client.on(...relay)
  }

  get connectionId(): number {
    return this.threadId
  }

  get authorized(): boolean {
    return true
  }

  get state(): string {
    return this.#lease.connection.alive ? 'authenticated' : 'disconnected'
  }

  get fatalError(): unknown {
    return Reflect.get(this.#lease.connection.client, 'fatalError')
  }

  /**
   * `escape` and `format` use the real connection, whose holder may have changed its backslash
   * mode.
   */
  override escape(value: unknown): string {
    return this.#client.escape(value)
  }

  override format(sql: string, values?: unknown, named = this.options.namedPlaceholders): string {
    return Reflect.apply(this.#client.format, this.#client, [sql, values, named ?? false])
  }

  raw(sql: string): unknown {
    return mysql2.raw(sql)
  }

  beginTransaction(callback?: NodeCallback): void {
    this.query('start transaction', callback)
  }

  commit(callback?: NodeCallback): void {
    this.query('commit', callback)
  }

  rollback(callback?: NodeCallback): void {
    this.query('rollback', callback)
  }

  ping(callback?: NodeCallback): void {
    this.query('select 1', callback)
  }

  connect(callback?: NodeCallback): void {
    if (callback) callBack(Promise.resolve([this]), callback)
  }

  /** The statement that comes back runs through {@link execute}, and so stays scoped. */
  prepare(sql: unknown, callback: NodeCallback): void {
    const options = optionsOf(sql, undefined)
    const checked = this.sink<PrepareStatementInfo | undefined>({
      sql: options.sql,
      replaced: () => undefined,
      run(connection, scope, done) {
        const text = keyedBy(scope.schema, options.sql)
        const start = (finish: Callback<PrepareStatementInfo>): void =>
          void connection.client.prepare(text, (error, statement) => {
            // Only some mysql2 releases cache this statement. Executions prepare their own through
            // the cache, so close it.
            if (!error && !connection.client.unprepare(text)) statement.close()
            finish(error, statement)
          })
        connection.run(scope, { sql: options.sql }, start, done)
      },
    })
    const execute = (values: unknown, last?: unknown): unknown =>
      this.execute(options, values, last)
    const close = (): void => this.unprepare(options)
    callBack(
      checked.then((info) => [{ ...info, query: options.sql, _connection: this, execute, close }]),
      callback,
    )
  }

  unprepare(sql: unknown): void {
    const { alive, currentSchema } = this.#lease.connection
    if (this.#released || !alive || currentSchema === undefined) return
    const options = optionsOf(sql, undefined)
    // mysql2 takes options too, though its types do not say so.
    Reflect.apply(this.#client.unprepare, this.#client, [
      { ...options, sql: keyedBy(currentSchema, options.sql) },
    ])
  }

  pause(): void {
    if (!this.#released) this.#client.pause()
  }

  resume(): void {
    if (!this.#released) this.#client.resume()
  }

  release(): void {
    this.#giveBack(false)
  }

  destroy(): void {
    this.#giveBack(true)
  }

  end(callback?: NodeCallback): void {
    this.release()
    if (callback) callBack(Promise.resolve([]), callback)
  }

  close(): void {
    this.destroy()
  }

  [Symbol.dispose](): void {
    this.release()
  }

  promise(promise?: unknown): unknown {
    return new PromiseConnection(this, promise)
  }

  get #client(): MysqlConnection['client'] {
    return this.#lease.connection.client
  }

  #giveBack(destroy: boolean): void {
    if (this.#released) return
    if (Reflect.get(this.#client, '_paused')) this.resume()
    this.#released = true
    for (const relay of this.#relays) this.#client.off(...relay)
    this.#lease.release(destroy)
    if (!destroy) this.#pool.emit('release', this)
  }
}

// Every other method of mysql2's connection, present or future, may change the user or write to the
// socket, so it is refused.
for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(mysql2.Connection.prototype))) {
  if (name.startsWith('_') || name in PoolConnection.prototype) continue
  Reflect.set(PoolConnection.prototype, name, (...args: unknown[]) => refuse(name, args.at(-1)))
}
