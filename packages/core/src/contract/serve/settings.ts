export interface RetryOptions {
  /** Default 4. */
  maxRetries?: number
  /** The first pause, which doubles each time. Default 250 ms. */
  interval?: number
  /** Default 5,000 ms. */
  maxInterval?: number
}

/** The options that every driver takes. Times are in milliseconds. */
export interface DriverOptions {
  /** Connections in the pool. Default 10. */
  max?: number
  /** The most connections that one tenant holds at a time. Default: no cap. */
  maxPerTenant?: number
  /** The longest wait for a connection. Default 30,000. */
  acquireTimeout?: number
  /** The most calls of one tenant that wait for a connection. Default 50,000. */
  maxQueued?: number
  /** An idle connection closes after this long; 0 keeps it. Default 10,000. */
  idleTimeout?: number
  /** A connection is replaced after this many checkouts, which bounds its memory on the server. */
  maxUses?: number
  /** A connection is replaced once it is this old. */
  maxLifetime?: number
  /** The server cancels an application statement after this long. Default: no limit. */
  statementTimeout?: number
  /** The longest wait for another process's lifecycle call on the same tenant. Default 60,000. */
  lockTimeout?: number
  /** The longest that one DDL statement waits for a table lock. Default 3,000. */
  ddlLockTimeout?: number
  /** A replica that is further behind than this is passed over. Default 5,000. */
  maxReplicaLag?: number
  /** Retries of lifecycle calls after a transient fault. Application statements are never retried. */
  retry?: RetryOptions | false
}

export interface DriverSettings extends Required<Omit<DriverOptions, 'retry' | 'maxReplicaLag'>> {
  maxReplicaLag?: number
  /** Idle connections that `idleTimeout` spares. */
  min: number
  /** Bounds the waits other than for a connection. A driver's own connect timeout does not shorten it. */
  waitTimeout?: number
  retry: Required<RetryOptions>
}
