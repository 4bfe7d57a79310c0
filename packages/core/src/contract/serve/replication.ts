import type { Duplex } from 'node:stream'
import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { DriverSettings } from '../../driver-kit/driver-options.js'
import type { Connection } from './connection.js'
import type { Run } from '../admin/schema-driver.js'

export interface ReplicaSource<C extends Connection = Connection> {
  readonly settings: DriverSettings
  connect(onLost: (error: unknown) => void): Promise<C>
}

/**
 * A driver's replicas. Their lag is found by comparing positions in the primary's log, since a
 * replica that has lost its primary reports no lag of its own.
 */
export interface Replication<C extends Connection = Connection> {
  readonly replicas: readonly ReplicaSource<C>[]
  /** The stream on which a connection gets its answers, after any decryption. Core holds them there until it knows whose they are. */
  socketOf?(connection: C): Duplex
  /** Asks the primary how far its log has come. */
  position(run: Run): Promise<string>
  /** Asks a replica whether it has applied the log that far. It throws if that is no replica. */
  reached(run: Run, position: string): Promise<boolean>
}

export function replicaTargets<T>(given: readonly T[] = []): readonly T[] {
  if (Array.isArray(given)) return given
  throw new TenantryError(
    'INVALID_CONFIG',
    'replicas must be an array of connection strings or configs.',
  )
}
