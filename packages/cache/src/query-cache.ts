import { AsyncLocalStorage } from 'node:async_hooks'
import { deserialize, serialize } from 'node:v8'
import {
  type Plugin,
  type PluginContext,
  type ReadEvent,
  type Row,
  type TableRef,
  TenantryError,
  type WriteEvent,
} from '@tenantry/core'
import { checkOptions, type OptionKinds } from '@tenantry/core/driver'
import { bareName, CacheKeys } from './cache-keys.js'
import { Flights } from './flights.js'
import type { CacheStore } from './store.js'
import { VersionedStore } from './versioned-store.js'

declare module '@tenantry/core' {
  interface PluginReadOptions {
    /** `false` reads from the database, and stores nothing. */
    cache?: boolean
  }
}

export interface Serializer {
  serialize(rows: Row[]): string
  deserialize(text: string): Row[]
}

export interface QueryCacheOptions {
  store: CacheStore
  /** How long an entry lives, in milliseconds. Default 60,000. */
  ttl?: number
  /** Default: every model. */
  models?: readonly TableRef[]
  /** Starts every key. Applications that share a store need different ones. Default `tenantry`. */
  prefix?: string
  /** A read for which this returns true goes to the database. */
  skip?: (read: ReadEvent) => boolean
  /** Names a read, in place of a hash of its SQL and values. The tenant and table are always added. */
  key?: (read: ReadEvent) => string | undefined
  /** Default: the structured clone format, which keeps dates, bigints and bytes. */
  serializer?: Serializer
  /** Set a kind to `false` and such writes leave entries until their TTL. */
  invalidateOn?: Partial<Record<WriteEvent['kind'], boolean>>
  /** The longest wait for the store, in milliseconds. Default 250. */
  timeout?: number
  /** Called with the store's errors. Default: a process warning. */
  onError?: (error: unknown) => void
}

export interface QueryCache extends Plugin {
  /**
   * For after a write that the cache cannot see: drops the entries of a model, or with none, all
   * of the current tenant's. Outside a tenant's scope it does so for every tenant. Inside
   * `db.transaction` it takes effect at the commit.
   *
   * @returns Nothing.
   * @throws `INVALID_CONFIG` if the cache belongs to no tenancy. A failure of the store goes to
   * `onError`.
   * @example
   * const afterRawWrite = (cache: QueryCache) => cache.invalidate(Book)
   */
  invalidate(model?: TableRef): Promise<void>
  /**
   * Runs `work` with the cache bypassed for reads.
   *
   * @returns Whatever `work` returns.
   * @throws Nothing of its own.
   * @example
   * const freshCount = (cache: QueryCache) => cache.bypass(() => db.model(Book).count())
   */
  bypass<T>(work: () => T): T
}

const OPTIONS: OptionKinds<QueryCacheOptions> = {
  store: 'any',
  ttl: 'any',
  models: 'any',
  prefix: 'any',
  skip: 'a function',
  key: 'a function',
  serializer: 'any',
  invalidateOn: 'any',
  timeout: 'any',
  onError: 'a function',
}
const WRITES: readonly WriteEvent['kind'][] = ['create', 'update', 'delete']
const LONGEST_JOIN_MS = 5_000

const CLONE: Serializer = {
  serialize: (rows) => serialize(rows).toString('base64'),
  deserialize: (text) => deserialize(Buffer.from(text, 'base64')),
}

const warn = (error: unknown): void =>
  process.emitWarning(`The query cache failed: ${error}`, 'TenantryWarning')

/**
 * Caches model reads, apart for each tenant.
 *
 * @returns The plugin, which also has `invalidate` and `bypass`.
 * @throws `INVALID_CONFIG` without a store, or for an unknown option.
 * @example
 * const plugins = [queryCache({ store: memoryStore(), ttl: 30_000 })]
 */
export function queryCache(options: QueryCacheOptions): QueryCache {
  checkOptions('queryCache', options, OPTIONS)
  checkOptions('invalidateOn', options.invalidateOn ?? undefined, WRITES)
  const {
    ttl = 60_000,
    timeout = 250,
    prefix = 'tenantry',
    serializer = CLONE,
    onError = warn,
  } = options
  if (
    typeof options.store?.get !== 'function' ||
    ![ttl, timeout].every((ms) => Number.isInteger(ms) && ms > 0)
  ) {
    throw new TenantryError(
      'INVALID_CONFIG',
      'queryCache needs a store, such as memoryStore(), and a ttl and timeout in whole milliseconds above 0.',
    )
  }
  const listed = options.models && new Set(options.models.map(bareName))
  const bypassed = new AsyncLocalStorage<true>()
  const flights = new Flights(Math.min(ttl, LONGEST_JOIN_MS))
  let attached: { keys: CacheKeys; store: VersionedStore; tenancy: PluginContext } | undefined
  const state = (): NonNullable<typeof attached> => {
    if (attached) return attached
    throw new TenantryError(
      'INVALID_CONFIG',
      'This cache belongs to no tenancy. Pass it to createTenancy({ plugins }).',
    )
  }
  const report = (error: unknown): void => {
    try {
      onError(error)
    } catch (failure) {
      warn(failure)
    }
  }

  async function cached(read: ReadEvent, next: () => Promise<Row[]>): Promise<Row[]> {
    const { keys, store, tenancy } = state()
    const key = keys.entry(read, options.key?.(read))
    const found = await store.get(key, keys.tagsOf(read))
    if (!found) return next()
    try {
      if (found.text !== undefined) return serializer.deserialize(found.text)
    } catch (error) {
      report(error)
    }
    if (read.replica) return next()
    // The key has the stamp, so a read after a write never joins a load from before it. It has the
    // caller's tenant, so a read of shared tables does not queue behind another tenant that is at
    // its cap.
    const flight = `${tenancy.currentTenant() ?? ''} ${found.stamp}${key}`
    const load = async (): Promise<string> => {
      const text = serializer.serialize(await next())
      await store.set(key, found.stamp, text)
      return text
    }
    return serializer.deserialize(await flights.share(flight, load))
  }

  return {
    name: 'queryCache',
    readOptions: ['cache'],

    setup(tenancy) {
      if (attached)
        throw new TenantryError(
          'INVALID_CONFIG',
          'This cache already serves a tenancy. Call queryCache() again for another.',
        )
      const keys = new CacheKeys(prefix, tenancy.sharedSchema)
      attached = {
        keys,
        tenancy,
        store: new VersionedStore(options.store, {
          ttl,
          timeout,
          rootTag: keys.root,
          onError: report,
        }),
      }
    },

    aroundRead(read, next) {
      const wanted = read.options.cache !== false && (listed?.has(read.model.tableName) ?? true)
      return wanted && !read.inTransaction && !bypassed.getStore() && !options.skip?.(read)
        ? cached(read, next)
        : next()
    },

    async onWrite({ kind, tenant, table, cascades }) {
      const { keys, store } = state()
      if (options.invalidateOn?.[kind] !== false)
        await store.invalidate([table, ...cascades].map((each) => keys.table(each, tenant)))
    },

    async onLifecycle({ type, tenant }) {
      const { keys, store } = state()
      if (['suspended', 'resumed', 'retrying', 'connection-lost'].includes(type)) return
      // A rename and an offboarding also change rows of shared tables.
      await store.invalidate([
        tenant === undefined || type === 'renamed' || type === 'offboarded'
          ? keys.root
          : keys.tenant(tenant),
      ])
    },

    async invalidate(model) {
      const { keys, store, tenancy } = state()
      const tenant = tenancy.currentTenant()
      const tag = model
        ? keys.table(model, tenant)
        : tenant === undefined
          ? keys.root
          : keys.tenant(tenant)
      await tenancy.afterCommit(tag, () => store.invalidate([tag]), { ifUnknown: true })
    },

    bypass: (work) => bypassed.run(true, work),
  }
}
