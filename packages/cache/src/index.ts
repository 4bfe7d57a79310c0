export { memoryStore } from './memory-store.js'
export {
  type QueryCache,
  type QueryCacheOptions,
  queryCache,
  type Serializer,
} from './query-cache.js'
export { type RedisClient, redisStore } from './redis-store.js'
export type { CacheStore, StoreAnswer } from './store.js'
