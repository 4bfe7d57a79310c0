import { TenantryError } from '@tenantry/core'
import type { Lease } from '@tenantry/core/driver'
import type { ConnectionOptions } from 'mysql2'
import promiseApi from 'mysql2/promise'
import type { MysqlConnection } from './connection.js'
import { callBack, keyedBy, type NodeCallback, optionsOf } from './query-arguments.js'
import { Sender } from './sender.js'

/** mysql2 exports its promise wrappers without types for their constructors. */
const PromiseConnection: new (connection: unknown) => unknown = Reflect.get(
  promiseApi,
  'PromisePoolConnection',
)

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
  #released = false
  readonly #relay = (error: unknown): void =>
    void (this.listenerCount('error') > 0 && this.#lease.within(() => this.emit('error', error)))

  constructor(lease: Lease<MysqlConnection>, options: ConnectionOptions) {
    super((operation) => lease.run(operation), options)
    this.#lease = lease
    this.config = options
    this.threadId = lease.connection.client.threadId
    // Inside a transaction, any number of these share one connection.
    if (!lease.joined) lease.connection.client.on('error', this.#relay)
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
    const checked = this.sink<void>({
      sql: options.sql,
      replaced: () => undefined,
      run: (connection, scope, done) =>
        connection.run<void>(
          scope,
          { sql: options.sql },
          (finish) =>
            connection.client.prepare(keyedBy(scope.schema, options.sql), (error) => finish(error)),
          done,
        ),
    })
    const execute = (values: unknown, last?: unknown): unknown =>
      this.execute(options, values, last)
    callBack(
      checked.then(() => [{ query: options.sql, _connection: this, execute, close() {} }]),
      callback,
    )
  }

  /** The bounded cache of each connection closes prepared statements. */
  unprepare(): void {}

  pause(): void {
    if (!this.#released) this.#lease.connection.client.pause()
  }

  resume(): void {
    if (!this.#released) this.#lease.connection.client.resume()
  }

  changeUser(options?: unknown, callback?: unknown): void {
    refuse('changeUser', callback ?? options)
  }

  reset(callback?: unknown): void {
    refuse('reset', callback)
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

  promise(): unknown {
    return new PromiseConnection(this)
  }

  #giveBack(destroy: boolean): void {
    if (Reflect.get(this.#lease.connection.client, '_paused')) this.resume()
    this.#released = true
    this.#lease.connection.client.off('error', this.#relay)
    this.#lease.release(destroy)
  }
}
