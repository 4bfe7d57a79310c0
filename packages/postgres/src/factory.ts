import type { DBFactory } from '@tenantry/core'
import type pg from 'pg'
import { type PostgresOptions, resolveConfig } from './config.js'
import { connect } from './connecting/connect.js'
import { replicationOf } from './connecting/replication.js'
import { dialect } from './dialect.js'
import { createDumpTools } from './dumps/tools.js'
import { classify, violated } from './errors.js'
import { migrationReader } from './migrations/reader.js'
import { migrationTools } from './migrations/tools.js'
import { asPgPool, TenantPool } from './pool/pool.js'
import { createSchemaDriver } from './schemas/schemas.js'
import type { PostgresConnection } from './statements/connection.js'
import { environmentOf } from './statements/scoper.js'

/**
 * The PostgreSQL driver: one schema for each tenant. It takes a connection string or pg's own pool
 * config.
 *
 * @returns The `driver` for `createTenancy`.
 * @throws `INVALID_CONFIG` for a bad connection string or option.
 * @example
 * postgres(process.env.DATABASE_URL, { max: 20, maxPerTenant: 5, statementTimeout: 10_000 })
 */
export function postgres(
  target: string | pg.PoolConfig | undefined,
  options: PostgresOptions = {},
): DBFactory<pg.Pool> {
  const config = resolveConfig(target, options)
  const environment = environmentOf(config)
  const { server } = environment
  const factory: DBFactory<pg.Pool, PostgresConnection> = {
    name: 'postgres',
    settings: config.settings,
    dialect,
    schemas: createSchemaDriver(config, server, dialect),
    defaultSharedSchema: 'public',
    reservedSchemas: [
      ...config.extraSchemas,
      ...(config.citus ? ['citus', 'citus_internal', 'columnar'] : []),
    ],
    connect: (onLost) => connect(environment, onLost),
    replication: replicationOf(options),
    createPool: (source) => asPgPool(new TenantPool(source, config.settings.max)),
    classify,
    violated,
    dumps: createDumpTools(environment),
    migrationReader: () => migrationReader(config.extraSchemas),
    migrationTools,
  }
  return factory
}
