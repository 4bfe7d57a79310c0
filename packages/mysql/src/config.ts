import { type DriverOptions, TenantryError } from '@tenantry/core'
import {
  type DriverSettings,
  KEEP_ALIVE_MS,
  resolveSettings,
  stricterTls,
} from '@tenantry/core/driver'
import type { ConnectionOptions, PoolOptions } from 'mysql2'
import { parseConnectionString } from './connection-string.js'

export interface Config {
  readonly client: ConnectionOptions
  /** `ssl-mode=PREFERRED`: a server without TLS is accepted. */
  readonly tlsOptional: boolean
  readonly database: string | undefined
  readonly settings: DriverSettings
}

/** What the first connection finds out. Until then it holds what is true of every server. */
export interface Server {
  mariadb: boolean
  maxPacket: number
}

/** Each tenant has its own copy of a statement, and the server holds 16,382 for all its clients. */
const PREPARED_PER_CONNECTION = 200

export function resolveConfig(
  target: string | PoolOptions | undefined,
  options: DriverOptions,
): Config {
  const given: PoolOptions =
    typeof target === 'object' && target !== null ? target : { uri: target }
  const { uri, ...rest } = given
  const spelledOut = uri === undefined && !('uri' in given && !rest.host && !rest.socketPath)
  const parsed = spelledOut ? undefined : parseConnectionString(uri)
  const {
    connectionLimit,
    queueLimit,
    idleTimeout,
    maxIdle,
    waitForConnections,
    resetOnRelease,
    database,
    ...client
  } = { ...parsed?.client, ...rest, ssl: stricterTls(rest.ssl, parsed?.client.ssl) }
  if (client.queryFormat) {
    throw new TenantryError(
      'INVALID_CONFIG',
      "queryFormat would rewrite Tenantry's own statements too. Use namedPlaceholders instead.",
    )
  }
  const settings = resolveSettings(
    {
      max: connectionLimit || undefined,
      maxQueued: queueLimit || undefined,
      idleTimeout,
      retry: parsed?.retry,
    },
    options,
  )
  // It connects to no database, since the shared one may be yet to be created.
  const defaults = {
    timezone: 'Z',
    keepAliveInitialDelay: KEEP_ALIVE_MS,
    maxPreparedStatements: PREPARED_PER_CONNECTION,
    connectTimeout: Math.min(settings.acquireTimeout, 10_000),
  }
  return {
    client: { ...defaults, ...client },
    tlsOptional: !rest.ssl && (parsed?.tlsOptional ?? false),
    database,
    settings,
  }
}
