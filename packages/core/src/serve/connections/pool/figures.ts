import { TenantryError } from '../../../base/errors/tenantry-error.js'
import type { Lane } from './wait-list.js'

export interface TenantLoad {
  readonly tenant: string
  /** The connections that it holds. */
  readonly held: number
  readonly waiting: number
  /** How long its oldest waiting call has waited, in milliseconds. */
  readonly longestWait: number
}

/** The pool as it is now, and what has happened to it since the tenancy was made. */
export interface PoolFigures {
  readonly max: number
  /** With those that are opening or closing. */
  readonly total: number
  readonly idle: number
  readonly waiting: number
  readonly longestWait: number
  /** The calls that found no idle connection, and the milliseconds that they waited in all. */
  readonly waits: number
  readonly waited: number
  /** The calls that got `POOL_TIMEOUT`. */
  readonly timeouts: number
  /** The tenants that hold and wait for the most, busiest first. */
  readonly busiest: TenantLoad[]
}

export function loadOf<T>(
  lanes: readonly Lane<T>[],
  top: number,
): Pick<PoolFigures, 'busiest' | 'longestWait'> {
  if (!(Number.isInteger(top) && top >= 0))
    throw new TenantryError('INVALID_CONFIG', 'top must be a whole number of tenants, 0 or more.')
  const now = performance.now()
  const waitOf = ({ first }: Lane<T>): number => (first ? now - first.since : 0)
  const busiest = lanes
    .flatMap((lane) =>
      lane.tenant === undefined
        ? []
        : {
            tenant: lane.tenant,
            held: lane.held,
            waiting: lane.waiting,
            longestWait: waitOf(lane),
          },
    )
    .sort((a, b) => b.held + b.waiting - a.held - a.waiting)
    .slice(0, top)
  return { busiest, longestWait: lanes.reduce((most, lane) => Math.max(most, waitOf(lane)), 0) }
}
