import { AsyncResource } from 'node:async_hooks'
import type { Callback } from '../../../contract/serve/connection.js'

export interface Waiter<T> {
  readonly lane: Lane<T>
  readonly since: number
  readonly callback: Callback<T>
  /**
   * The caller's async context. Without it, a tracer would attribute the statement to whoever freed
   * the connection.
   */
  readonly caller: AsyncResource
  next?: Waiter<T>
}

/** The calls of one tenant, or of one internal job, in the order that they came. */
export interface Lane<T> {
  readonly key: string
  readonly tenant: string | undefined
  readonly cap: number
  held: number
  waiting: number
  /** When the first waiter began waiting for a connection that has already served this tenant. */
  passedOver?: number | undefined
  first?: Waiter<T> | undefined
  last?: Waiter<T> | undefined
}

/** How long a lane may be passed over for one that the free connection suits better. */
export const PATIENCE_MS = 10

/** Decides who gets the next connection: lanes go round-robin, skipping any that is at its cap. */
export class WaitList<T> {
  readonly #lanes = new Map<string, Lane<T>>()
  readonly #ready = new Set<Lane<T>>()
  size = 0
  /** How many have stopped waiting, and how long they waited in all. */
  waits = 0
  waited = 0

  lanes(): Lane<T>[] {
    return [...this.#lanes.values()]
  }

  lane(key: string, cap: number, tenant?: string): Lane<T> {
    let lane = this.#lanes.get(key)
    if (!lane) {
      lane = {
        key,
        tenant,
        cap,
        held: 0,
        waiting: 0,
        passedOver: undefined,
        first: undefined,
        last: undefined,
      }
      this.#lanes.set(key, lane)
    }
    return lane
  }

  add(lane: Lane<T>, callback: Callback<T>): void {
    const waiter: Waiter<T> = {
      lane,
      since: performance.now(),
      callback,
      caller: new AsyncResource('TenantryWaiter'),
      next: undefined,
    }
    if (lane.last) lane.last.next = waiter
    else lane.first = waiter
    lane.last = waiter
    lane.waiting++
    this.size++
    this.#update(lane)
  }

  /** The lanes that could use a connection, in the order of their turns. */
  get ready(): ReadonlySet<Lane<T>> {
    return this.#ready
  }

  /**
   * The lane with this key, if it may jump the queue: the lane at the front must have waited less
   * than `PATIENCE_MS`.
   */
  favoured(key: string | undefined): Lane<T> | undefined {
    const lane = key === undefined ? undefined : this.#lanes.get(key)
    if (!lane || !this.#ready.has(lane)) return undefined
    const since = this.#ready.values().next().value?.first?.since ?? 0
    return performance.now() - since < PATIENCE_MS ? lane : undefined
  }

  /** A lane's next waiter. The lane now counts one more connection. */
  take(lane: Lane<T>): Waiter<T> | undefined {
    lane.held++
    this.#ready.delete(lane)
    return this.#shift(lane)
  }

  giveBack(lane: Lane<T>): void {
    lane.held--
    this.#update(lane)
  }

  /** Removes the waiters that came before a time. */
  expire(before: number): Waiter<T>[] {
    const expired: Waiter<T>[] = []
    for (const lane of this.#lanes.values()) {
      while (lane.first && lane.first.since < before) {
        expired.push(lane.first)
        this.#shift(lane)
      }
    }
    return expired
  }

  #shift(lane: Lane<T>): Waiter<T> | undefined {
    const waiter = lane.first
    lane.first = waiter?.next
    if (!lane.first) lane.last = undefined
    lane.waiting--
    lane.passedOver = undefined
    this.waits++
    if (waiter) this.waited += performance.now() - waiter.since
    this.size--
    this.#update(lane)
    return waiter
  }

  #update(lane: Lane<T>): void {
    if (lane.first && lane.held < lane.cap) this.#ready.add(lane)
    else this.#ready.delete(lane)
    if (!lane.first && lane.held === 0) this.#lanes.delete(lane.key)
  }
}
