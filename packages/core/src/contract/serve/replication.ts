import type { Duplex } from 'node:stream'
import type { Connection, Run } from './connection.js'
import type { DriverSettings } from './settings.js'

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
