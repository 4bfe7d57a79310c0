import { checkOptions } from '@tenantry/core/driver'
import { LRUCache } from 'lru-cache'
import type { CacheStore } from './store.js'

/** What an entry costs beyond its text. */
const OVERHEAD_BYTES = 100

/**
 * A store inside this process, which does not hear of other processes' writes. At `maxBytes`, by
 * default 64 MiB, the least recently used entries go first.
 *
 * @returns The `store` for `queryCache`.
 * @throws `INVALID_CONFIG` for an unknown option.
 * @example
 * const store = memoryStore({ maxBytes: 16 * 2 ** 20 })
 */
export function memoryStore(options: { maxBytes?: number } = {}): CacheStore {
  checkOptions('memoryStore', options, ['maxBytes'])
  const { maxBytes = 64 * 2 ** 20 } = options
  const entries = new LRUCache<string, string>({
    maxSize: maxBytes,
    sizeCalculation: (value, key) => value.length + key.length + OVERHEAD_BYTES,
  })
  return {
    get: (keys) => keys.map((key) => entries.get(key)),
    set: (key, value, ttl) => void entries.set(key, value, { ttl }),
  }
}
