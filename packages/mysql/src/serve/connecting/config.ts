import { type DriverOptions, TenantryError } from '@tenantry/core'
import {
  checkDriverOptions,
  type DriverSettings,
  KEEP_ALIVE_MS,
  resolveSettings,
  stricterTls,
} from '@tenantry/core/driver'
import type { ConnectionOptions, PoolOptions } from 'mysql2'
import { parseConnectionString } from './connection-string.js'
import { ENCRYPTED } from './tls-parameters.js'

export interface MysqlOptions extends DriverOptions {
  /** The replicas for `db.withReplica`, each as a connection string or as mysql2's own config. */
  replicas?: readonly (string | PoolOptions | undefined)[]
}

export interface Config {
  /** Whether statements may be written before the answer to the one before them. */
  readonly pipelining: boolean
  readonly client: ConnectionOptions
  /** TLS is mandatory only when `given`; otherwise a plain connection is the fallback. */
  readonly tls: 'given' | 'preferred' | 'default'
  readonly database: string | undefined
  readonly settings: DriverSettings
}

/** Each tenant has its own copy of a statement, and the server holds 16,382 for all its clients. */
const PREPARED_PER_CONNECTION = 200

/** With any of these, TLS that checks no certificate would be needless, or weaker than what was given. */
const OWN_PROTECTION = ['ssl', 'socketPath', 'stream', 'serverPublicKey', 'authPlugins']

export function resolveConfig(
  target: string | PoolOptions | undefined,
  options: MysqlOptions,
): Config {
  checkDriverOptions('mysql', options, ['replicas'])
  const { replicas: _, ...common } = options
  const given: PoolOptions =
    typeof target === 'object' && target !== null ? target : { uri: target }
  const { uri, ...rest } = given
  const spelledOut = uri === undefined && !('uri' in given && !rest.host && !rest.socketPath)
  const parsed = spelledOut ? undefined : parseConnectionString(uri, Boolean(Object(rest.ssl).key))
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
    parsed?.options ?? {},
    {
      max: connectionLimit || undefined,
      maxQueued: queueLimit || undefined,
      idleTimeout,
    },
    common,
  )
  // No database is selected at login, since the shared one may not exist yet.
  const defaults = {
    timezone: 'Z',
    keepAliveInitialDelay: KEEP_ALIVE_MS,
    maxPreparedStatements: PREPARED_PER_CONNECTION,
    connectTimeout: Math.min(settings.acquireTimeout, 10_000),
  }
  const chosen =
    parsed?.tlsMode !== undefined ||
    OWN_PROTECTION.some((name) => Reflect.get(client, name) !== undefined)
  const preferred = !rest.ssl && parsed?.tlsMode === 'preferred'
  // Sessions always use backslash escapes, so this option would allow SQL injection.
  Reflect.deleteProperty(client, 'noBackslashEscapes')
  const pipelining = Reflect.get(client, 'pipelining') !== false && !client.compress
  Reflect.deleteProperty(client, 'pipelining')
  return {
    pipelining,
    client: { ...defaults, ...client, ...(chosen ? {} : { ssl: ENCRYPTED }) },
    tls: chosen ? (preferred ? 'preferred' : 'given') : 'default',
    database,
    settings,
  }
}
