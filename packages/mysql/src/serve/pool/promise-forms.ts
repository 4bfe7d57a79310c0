import promiseApi, { type Pool } from 'mysql2/promise'

type Members = Record<string, (...args: unknown[]) => unknown>

/** mysql2 exports its promise wrappers without types for their constructors. */
const BaseConnection: new (connection: unknown, promise?: unknown) => { connection: Members } =
  Reflect.get(promiseApi, 'PromisePoolConnection')
const BasePool: new (
  pool: unknown,
  promise?: unknown,
) => { Promise: unknown; getConnection(): Promise<{ connection: unknown }> } = Reflect.get(
  promiseApi,
  'PromisePool',
)

/**
 * mysql2's wrapper implements these by applying its own connection's methods to the wrapped object,
 * so they are redirected.
 */
const SYNCHRONOUS = 'close createBinlogStream escape escapeId format pause resume unprepare'

export class PromiseConnection extends BaseConnection {}

for (const name of SYNCHRONOUS.split(' ')) {
  Reflect.set(
    PromiseConnection.prototype,
    name,
    function (this: PromiseConnection, ...args: unknown[]) {
      return this.connection[name]?.(...args)
    },
  )
}

class PromisePool extends BasePool {
  override async getConnection(): Promise<PromiseConnection> {
    return new PromiseConnection((await super.getConnection()).connection, this.Promise)
  }
}

export const promisePool = (pool: unknown, promise?: unknown): Pool =>
  new PromisePool(pool, promise) as unknown as Pool // It inherits the rest.
