import { type DriverOptions, TenantryError } from '@tenantry/core'
import {
  type DriverSettings,
  KEEP_ALIVE_MS,
  resolveSettings,
  stricterTls,
} from '@tenantry/core/driver'
import type { PoolConfig } from 'pg'
import { parseConnectionString } from './connection-string.js'

export interface PostgresOptions extends DriverOptions {
  /** Schemas to search after the shared one, such as the one that holds your extensions. */
  extraSchemas?: readonly string[]
  /** Gives each tenant a role, so that the server itself denies it the other tenants' schemas. */
  roleIsolation?: boolean
  /** Makes tenants distributed schemas and shared tables reference tables, on Citus 12 or later. */
  citus?: boolean
  /** Whether a transaction pooler stands before the server. Default: found out on connecting. */
  pooler?: boolean
}

export interface Config {
  readonly client: PoolConfig
  /** `sslmode=prefer`: a server without TLS is accepted. */
  readonly tlsOptional: boolean
  readonly settings: DriverSettings
  readonly extraSchemas: readonly string[]
  readonly roleIsolation: boolean
  readonly citus: boolean
  readonly pooler: boolean | undefined
}

/** What the first connection finds out. */
export interface Server {
  database: string
  pooled: boolean
  /** Whether Pgpool-II stands before it. `undefined` until that has been asked. */
  pgpool?: boolean
}

export function resolveConfig(
  target: string | PoolConfig | undefined,
  options: PostgresOptions,
): Config {
  const { extraSchemas = [], roleIsolation = false, citus = false, pooler, ...common } = options
  const given: PoolConfig =
    typeof target === 'object' && target !== null ? target : { connectionString: target }
  const { connectionString, ...rest } = given
  const spelledOut = connectionString === undefined && !('connectionString' in given && !rest.host)
  const parsed = spelledOut ? undefined : parseConnectionString(connectionString)
  if (extraSchemas.some((name) => !/^[\w-]{1,63}$/.test(name))) {
    throw new TenantryError(
      'INVALID_CONFIG',
      'extraSchemas takes schema names of letters, digits, _ and -.',
    )
  }
  const client: PoolConfig = {
    ...rest,
    ...parsed?.client,
    ssl: stricterTls(rest.ssl, parsed?.client.ssl),
  }
  client.keepAlive ??= true
  client.keepAliveInitialDelayMillis ??= KEEP_ALIVE_MS
  const settings = resolveSettings(
    {
      max: Number(client.max) || undefined,
      min: client.min,
      maxUses: client.maxUses,
      idleTimeout: client.idleTimeoutMillis ?? undefined,
      acquireTimeout: rest.connectionTimeoutMillis || undefined,
      maxLifetime: (client.maxLifetimeSeconds ?? 0) * 1000 || undefined,
      retry: parsed?.retry,
    },
    common,
  )
  client.connectionTimeoutMillis ||= Math.min(settings.acquireTimeout, 10_000)
  // Core sends one statement at a time, and the scope of each depends on how the last one ended.
  Object.assign(client, { pipeline: false })
  return {
    client,
    tlsOptional: !rest.ssl && (parsed?.tlsOptional ?? false),
    settings,
    extraSchemas,
    roleIsolation,
    citus,
    pooler,
  }
}
