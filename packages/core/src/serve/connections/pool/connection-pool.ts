import { messageOf, TenantryError } from '../../../base/errors/tenantry-error.js'
import type { Callback, Connection, PoolStats, Scope } from '../../../contract/serve/connection.js'
import type { DriverSettings } from '../../../contract/serve/settings.js'
import type { Deadlines } from '../../../driver-kit/deadlines.js'
import { loadOf, type PoolFigures } from './figures.js'
import { bestFor, pair, remember } from './pairing.js'
import { type Lane, PATIENCE_MS, type Waiter, WaitList } from './wait-list.js'

export interface Slot {
  readonly pool: ConnectionPool
  readonly connection: Connection
  /** The schemas of the tenants that this connection has served. */
  readonly met: Set<string>
  readonly openedAt: number
  uses: number
  /** Sweeps since the last use. Counting them keeps clock reads off the hot path. */
  idleSweeps: number
  expired: boolean
  lane: Lane<Slot> | undefined
  /** The error that ended the connection. */
  lost?: unknown
}

type Connect = (onLost: (error: unknown) => void) => Promise<Connection>

export function closedError(): TenantryError {
  return new TenantryError(
    'CLOSED',
    'This tenancy was closed. Create another with createTenancy().',
  )
}

/**
 * The connection pool for every driver. The drivers' own pools are strictly first in, first out,
 * which allows neither a per-tenant cap nor giving a tenant a connection that is already on its
 * database.
 */
export class ConnectionPool {
  readonly #settings: DriverSettings
  readonly #deadlines: Deadlines
  readonly #connect: Connect
  readonly #onLost: (error: unknown) => void
  readonly #slots = new Set<Slot>()
  readonly #idle: Slot[] = []
  readonly #waiters = new WaitList<Slot>()
  readonly #sweepEvery: number
  /** Includes connections that are still opening or closing. */
  #total = 0
  #timeouts = 0
  #dispatching = false
  #reminder: NodeJS.Timeout | undefined
  #sweeper: NodeJS.Timeout | undefined
  #closing: Promise<void> | undefined
  #drained: (() => void) | undefined

  constructor(
    settings: DriverSettings,
    deadlines: Deadlines,
    connect: Connect,
    onLost: (error: unknown) => void,
  ) {
    this.#settings = settings
    this.#deadlines = deadlines
    this.#connect = connect
    this.#onLost = onLost
    this.#sweepEvery = Math.max(5, Math.min(250, settings.acquireTimeout / 5))
  }

  get closed(): boolean {
    return this.#closing !== undefined
  }

  stats(): PoolStats {
    return { total: this.#total, idle: this.#idle.length, waiting: this.#waiters.size }
  }

  figures(top: number): PoolFigures {
    const { waits, waited } = this.#waiters
    const counts = {
      max: this.#settings.max,
      ...this.stats(),
      waits,
      waited,
      timeouts: this.#timeouts,
    }
    return { ...counts, ...loadOf(this.#waiters.lanes(), top) }
  }

  /**
   * Lifecycle calls hold their connection for long, so they queue apart from directory look-ups.
   */
  acquire(scope: Scope, callback: Callback<Slot>, ownLane = ':lookup'): void {
    if (this.#closing) {
      callback(closedError())
      return
    }
    const serving = scope.purpose === 'serve'
    const cap = serving && scope.tenant !== undefined ? this.#settings.maxPerTenant : Infinity
    const lane = this.#waiters.lane(
      serving ? scope.schema : ownLane,
      cap,
      serving ? scope.tenant : undefined,
    )
    if (lane.waiting >= this.#settings.maxQueued) {
      callback(this.#exhausted(`${lane.waiting} calls are already waiting for a connection`))
      return
    }
    // During a dispatch, an idle connection may be about to go to a waiter, so it is not taken
    // here.
    const slot = lane.held < cap && !this.#dispatching ? bestFor(this.#idle, lane) : undefined
    if (slot) {
      this.#wake(slot)
      lane.held++
      this.#hand(slot, lane, callback)
    } else {
      this.#waiters.add(lane, callback)
      this.#sweeper ??= setInterval(() => this.#sweep(), this.#sweepEvery).unref()
      this.#dispatch()
    }
  }

  release(slot: Slot, destroy = false): void {
    if (slot.lane) this.#waiters.giveBack(slot.lane)
    slot.lane = undefined
    const { connection } = slot
    connection.forbidWrites?.(false)
    if (destroy || !connection.alive || slot.expired || slot.uses >= this.#settings.maxUses) {
      this.#discard(slot)
    } else if (connection.dirty) {
      const timer = setTimeout(() => this.#discard(slot), this.#deadlines.turn)
      void connection
        .reset()
        .catch(() => false)
        .then((clean) => {
          clearTimeout(timer)
          this.release(slot, !clean || connection.dirty)
        })
    } else {
      slot.idleSweeps = 0
      connection.rest?.(true)
      this.#idle.push(slot)
    }
    this.#dispatch()
  }

  /**
   * Serves the calls already waiting, then closes. Connections still held at the timeout are closed
   * by force.
   */
  close(): Promise<void> {
    this.#closing ??= new Promise((resolve) => {
      const deadline = setTimeout(() => {
        this.turnAway(closedError())
        void this.cut().then(() => resolve())
      }, this.#deadlines.turn)
      this.#drained = () => {
        clearTimeout(deadline)
        resolve()
      }
      this.#dispatch()
    })
    return this.#closing
  }

  /** Fails the calls that wait for a connection. */
  turnAway(error: TenantryError): void {
    for (const waiter of this.#waiters.expire(Infinity)) waiter.callback(error)
  }

  /** Closes every connection, which fails the statements that are running. */
  cut(): Promise<unknown> {
    const closing = [...this.#slots].map((slot) => slot.connection.close())
    for (const slot of this.#slots) this.#discard(slot)
    return Promise.all(closing)
  }

  #wake(slot: Slot): void {
    if (this.#idle.at(-1) === slot) this.#idle.pop()
    else this.#idle.splice(this.#idle.indexOf(slot), 1)
  }

  #hand(slot: Slot, lane: Lane<Slot>, callback: Callback<Slot>): void {
    slot.lane = lane
    slot.uses++
    remember(slot, lane)
    slot.connection.rest?.(false)
    callback(undefined, slot)
  }

  #dispatch(): void {
    // A waiter that fails at once releases from inside this loop; recursing would be unbounded.
    if (this.#dispatching) return
    this.#dispatching = true
    const { max } = this.#settings
    const waiters = this.#waiters
    while (waiters.ready.size > 0 && (this.#idle.length > 0 || this.#total < max)) {
      const last = this.#idle.at(-1)
      const favoured = waiters.favoured(last?.connection.currentSchema)
      const [lane, slot] = favoured
        ? [favoured, last]
        : (pair(waiters.ready, this.#idle, this.#slots, { max, mayOpen: this.#total < max }) ?? [])
      const waiter = lane && waiters.take(lane)
      if (!waiter) {
        this.#reminder ??= setTimeout(() => {
          this.#reminder = undefined
          this.#dispatch()
        }, PATIENCE_MS)
        break
      }
      if (slot) this.#wake(slot)
      if (slot) waiter.caller.runInAsyncScope(this.#hand, this, slot, waiter.lane, waiter.callback)
      else void waiter.caller.runInAsyncScope(this.#open, this, waiter)
    }
    this.#dispatching = false
    if (this.#drained && this.#waiters.size === 0) {
      for (const slot of [...this.#idle]) this.#discard(slot)
      if (this.#total === 0) this.#drained()
    }
  }

  async #open(waiter: Waiter<Slot>): Promise<void> {
    this.#total++
    let slot: Slot | undefined
    try {
      const connection = await this.#connect((error) => {
        if (!slot || !this.#slots.has(slot)) return
        slot.lost = error
        // A checked-out connection stays counted until its release. Its holder sees its statements
        // fail.
        if (!slot.lane) this.#discard(slot)
        this.#onLost(error)
      })
      slot = {
        pool: this,
        connection,
        met: new Set(),
        openedAt: Date.now(),
        uses: 0,
        idleSweeps: 0,
        expired: false,
        lane: undefined,
      }
    } catch (cause) {
      this.#total--
      this.#waiters.giveBack(waiter.lane)
      const message = `Could not connect to the database (${messageOf(cause)}). Check that the server is up and that the connection string is right.`
      waiter.callback(
        cause instanceof TenantryError
          ? cause
          : new TenantryError('DATABASE_UNAVAILABLE', message, { cause }),
      )
      this.#dispatch()
      return
    }
    this.#slots.add(slot)
    this.#hand(slot, waiter.lane, waiter.callback)
  }

  #discard(slot: Slot): void {
    if (!this.#slots.delete(slot)) return
    const at = this.#idle.indexOf(slot)
    if (at >= 0) this.#idle.splice(at, 1)
    slot.connection.rest?.(false)
    void slot.connection.close().then(() => {
      this.#total--
      this.#dispatch()
    })
  }

  #sweep(): void {
    const { acquireTimeout, idleTimeout, maxLifetime, min } = this.#settings
    for (const waiter of this.#waiters.expire(performance.now() - acquireTimeout)) {
      waiter.callback(this.#exhausted(`No connection came free within ${acquireTimeout} ms`))
    }
    for (const slot of this.#slots) slot.expired = Date.now() - slot.openedAt > maxLifetime
    for (const slot of [...this.#idle]) {
      const stale = idleTimeout > 0 && ++slot.idleSweeps * this.#sweepEvery > idleTimeout
      if (slot.expired || (stale && this.#slots.size > min)) this.#discard(slot)
    }
    if (this.#total === 0 && this.#waiters.size === 0) {
      clearInterval(this.#sweeper)
      this.#sweeper = undefined
    }
  }

  #exhausted(problem: string): TenantryError {
    this.#timeouts++
    return new TenantryError(
      'POOL_TIMEOUT',
      `${problem}. Release what you check out, shorten slow statements, or raise max, maxPerTenant or acquireTimeout.`,
    )
  }
}
