import type { CacheStore, StoreAnswer } from './store.js'

/** The part of a node-redis client that is used. */
export interface RedisClient {
  sendCommand(command: string[]): Promise<unknown>
}

/**
 * `sendCommand` adds no prefix. The typed commands do, but they may answer from the client's own
 * cache, which would hide an invalidation. A pool shows its prefix only in `_keyPrefix`.
 */
function keyPrefixOf(client: RedisClient): string {
  const { options, _keyPrefix } = Object(client)
  return String(options?.keyPrefix ?? _keyPrefix ?? '')
}

/**
 * A store that processes share, on a connected node-redis client. The client stays yours to close,
 * and its `keyPrefix` goes before every key.
 *
 * @returns The `store` for `queryCache`.
 * @throws Nothing of its own.
 * @example
 * import { createClient } from 'redis'
 *
 * const store = redisStore(await createClient({ url: process.env.REDIS_URL }).connect())
 */
export function redisStore(client: RedisClient): CacheStore {
  const prefix = keyPrefixOf(client)
  return {
    // MGET answers in this shape.
    get: (keys) =>
      client.sendCommand(['MGET', ...keys.map((key) => prefix + key)]) as Promise<StoreAnswer>,
    set: (key, value, ttl) => client.sendCommand(['SET', prefix + key, value, 'PX', String(ttl)]),
  }
}
