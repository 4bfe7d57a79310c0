import { randomUUID } from 'node:crypto'
import type { CacheStore } from './store.js'

/** How long a store that failed is left alone. */
const PAUSE_MS = 1_000
const MIN_TAG_TTL_MS = 3_600_000

export interface Lookup {
  /** The versions of the tags, read before the query runs. */
  readonly stamp: string
  readonly text: string | undefined
}

interface Settings {
  readonly ttl: number
  readonly timeout: number
  /** The tag that every entry has. */
  readonly rootTag: string
  onError(error: unknown): void
}

/**
 * Invalidation without a key scan. Each tag holds a random version, and an entry counts only while
 * its tags still hold the versions that they had before its query began. So a slow read that
 * overlaps a write stores an entry that is already dead, and a forgotten tag only causes a miss.
 */
export class VersionedStore {
  readonly #store: CacheStore
  readonly #settings: Settings
  readonly #creating = new Map<string, Promise<string>>()
  #pausedUntil = 0
  /** After a failed invalidation: the time by which the entries it missed will have expired. */
  #owedUntil = 0
  #retry: NodeJS.Timeout | undefined

  constructor(store: CacheStore, settings: Settings) {
    this.#store = store
    this.#settings = settings
  }

  /** `undefined` when the store cannot be used now. */
  async get(key: string, tags: readonly string[]): Promise<Lookup | undefined> {
    if (Date.now() < Math.max(this.#pausedUntil, this.#owedUntil)) return undefined
    try {
      const [entry, ...found] = await this.#bounded(this.#store.get([key, ...tags]))
      const versions = found.every(Boolean)
        ? found
        : await Promise.all(tags.map((tag, i) => found[i] ?? this.#create(tag)))
      const stamp = `${versions.join()};`
      return { stamp, text: entry?.startsWith(stamp) ? entry.slice(stamp.length) : undefined }
    } catch (error) {
      this.#failed(error)
      return undefined
    }
  }

  async set(key: string, stamp: string, text: string): Promise<void> {
    try {
      await this.#bounded(this.#store.set(key, stamp + text, this.#settings.ttl))
    } catch (error) {
      this.#failed(error)
    }
  }

  /** If this fails, the whole cache is invalidated once the store responds again. */
  async invalidate(tags: readonly string[]): Promise<void> {
    try {
      // If an invalidation is already owed and the store is paused, skip it, so that writes do not
      // each wait for a timeout.
      if (Date.now() >= this.#owedUntil || Date.now() >= this.#pausedUntil)
        return void (await Promise.all(tags.map((tag) => this.#renew(tag))))
    } catch (error) {
      this.#failed(error)
    }
    // Twice the TTL, as a read that is under way may store its entry later still.
    this.#owedUntil = Date.now() + 2 * this.#settings.ttl + PAUSE_MS
    this.#scheduleRetry()
  }

  #scheduleRetry(): void {
    this.#retry ??= setTimeout(async () => {
      const debt = this.#owedUntil
      try {
        await this.#renew(this.#settings.rootTag)
        if (debt === this.#owedUntil) this.#owedUntil = 0
      } catch (error) {
        this.#failed(error)
      }
      this.#retry = undefined
      if (Date.now() < this.#owedUntil) this.#scheduleRetry()
    }, PAUSE_MS).unref()
  }

  #create(tag: string): Promise<string> {
    const version =
      this.#creating.get(tag) ?? this.#renew(tag).finally(() => this.#creating.delete(tag))
    this.#creating.set(tag, version)
    return version
  }

  async #renew(tag: string): Promise<string> {
    const version = randomUUID().slice(-17)
    // A read that follows an invalidation must not get the earlier version.
    this.#creating.delete(tag)
    await this.#bounded(this.#store.set(tag, version, Math.max(MIN_TAG_TTL_MS, this.#settings.ttl)))
    return version
  }

  #bounded<T>(answer: T | Promise<T>): T | Promise<T> {
    if (!(answer instanceof Promise)) return answer
    const { timeout } = this.#settings
    return new Promise((resolve, reject) => {
      const timer = setTimeout(
        () => reject(new Error(`The cache store did not answer within ${timeout} ms`)),
        timeout,
      )
      void answer.then(resolve, reject).finally(() => clearTimeout(timer))
    })
  }

  #failed(error: unknown): void {
    this.#pausedUntil = Date.now() + PAUSE_MS
    this.#settings.onError(error)
  }
}
