import type { Slot } from './connection-pool.js'
import { type Lane, PATIENCE_MS } from './wait-list.js'

// A server keeps plans and catalog entries for each tenant that a connection has served. If every
// connection served every tenant, a large fleet would multiply that memory by the size of the pool.

/** A connection takes on this many tenants freely. After that it prefers the ones that it has. */
const ROOM = 250
const MOST_REMEMBERED = 20_000
const LONGEST_SEARCH = 32
/** The share of the pool that may stay idle while calls wait for connections that know them. */
const IDLE_SHARE = 1 / 4

export function remember({ met, connection }: Slot, { tenant, key }: Lane<Slot>): void {
  if (tenant !== undefined && connection.remembersTenants && met.size < MOST_REMEMBERED)
    met.add(key)
}

/** The idle connection that knows a lane's tenant, or else one that has room for it. The last used comes first. */
export function bestFor(idle: readonly Slot[], { key, tenant }: Lane<Slot>): Slot | undefined {
  let roomy: Slot | undefined
  for (let at = idle.length - 1; at >= 0; at--) {
    const slot = idle[at]
    if (!slot || slot.connection.currentSchema === key || slot.met.has(key)) return slot
    if (tenant === undefined || slot.met.size < ROOM) roomy ??= slot
  }
  return roomy
}

/**
 * The lane that goes next, and its connection; with none, it gets a new one. It is `undefined` if
 * every lane would rather wait, which none does for longer than its patience.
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
