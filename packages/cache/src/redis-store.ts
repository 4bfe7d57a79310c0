import type { CacheStore, StoreAnswer } from './store.js'

/** The part of a node-redis client that is used. */
interface RedisClient {
  sendCommand(command: string[]): Promise<unknown>
}

/**
 * A store that processes share, on a connected node-redis client. The client stays yours to close.
 *
 * @returns The `store` for `queryCache`.
 * @throws Nothing of its own.
 * @example
 * import { createClient } from 'redis'
 *
 * const store = redisStore(await createClient({ url: process.env.REDIS_URL }).connect())
 */
export function redisStore(client: RedisClient): CacheStore {
  return {
    get: (keys) => client.sendCommand(['MGET', ...keys]) as Promise<StoreAnswer>, // MGET answers in this shape.
    set: (key, value, ttl) => client.sendCommand(['SET', key, value, 'PX', String(ttl)]),
  }
}
