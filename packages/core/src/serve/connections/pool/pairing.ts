import type { Slot } from './connection-pool.js'
import { type Lane, PATIENCE_MS } from './wait-list.js'

// A server keeps plans and catalog entries for each tenant that a connection has served. If every
// connection served every tenant, a large fleet would multiply that memory by the size of the pool.

/**
 * A connection accepts this many tenants freely. After that it prefers those it has already served.
 */
const TENANTS_PER_CONNECTION = 250
const MOST_REMEMBERED = 20_000
const LONGEST_SEARCH = 32
/**
 * The share of the pool that may stay idle while calls wait for a connection that has served their
 * tenant.
 */
const IDLE_SHARE = 1 / 4

export function remember({ met, connection }: Slot, { tenant, key }: Lane<Slot>): void {
  if (tenant !== undefined && connection.remembersTenants && met.size < MOST_REMEMBERED)
    met.add(key)
}

/**
 * The most recently used idle connection that has served the lane's tenant, or else one with room
 * for another tenant.
 */
export function bestFor(idle: readonly Slot[], { key, tenant }: Lane<Slot>): Slot | undefined {
  let roomy: Slot | undefined
  for (let at = idle.length - 1; at >= 0; at--) {
    const slot = idle[at]
    if (!slot || slot.connection.currentSchema === key || slot.met.has(key)) return slot
    if (tenant === undefined || slot.met.size < TENANTS_PER_CONNECTION) roomy ??= slot
  }
  return roomy
}

/**
 * Picks the next lane and its connection; no connection means that a new one is opened. Returns
 * `undefined` if every lane should wait for a connection that has served its tenant, which a lane
 * does for at most `PATIENCE_MS`.
 */
export function pair(
  lanes: Iterable<Lane<Slot>>,
  idle: readonly Slot[],
  all: ReadonlySet<Slot>,
  { max, mayOpen }: { max: number; mayOpen: boolean },
): readonly [Lane<Slot>, Slot | undefined] | undefined {
  const emptiest = (): Slot => idle.reduce((a, b) => (a.met.size <= b.met.size ? a : b))
  let first: Lane<Slot> | undefined
  let searched = 0
  for (const lane of lanes) {
    const slot = bestFor(idle, lane)
    if (slot || mayOpen) return [lane, slot]
    const now = performance.now()
    lane.passedOver ??= now
    let known = false
    for (const other of all) known ||= other.met.has(lane.key)
    if (!known || now - lane.passedOver >= PATIENCE_MS) return [lane, emptiest()]
    first ??= lane
    if (++searched === LONGEST_SEARCH) return [first, emptiest()]
  }
  return first && idle.length > max * IDLE_SHARE ? [first, emptiest()] : undefined
}
