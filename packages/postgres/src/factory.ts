import type { DBFactory } from '@tenantry/core'
import type pg from 'pg'
import { createDumpTools } from './admin/dumps/tools.js'
import { migrationReader } from './admin/migrations/reader.js'
import { createSchemaDriver } from './admin/schemas/schemas.js'
import { connect } from './serve/connect.js'
import { type PostgresOptions, resolveConfig } from './serve/connecting/config.js'
import { migrationTools } from './serve/pool/migration-tools.js'
import { asPgPool, TenantPool } from './serve/pool/pool.js'
import { replicationOf } from './serve/replication.js'
import { dialect } from './serve/sql/dialect.js'
import { classify, violated } from './serve/sql/errors.js'
import type { PostgresConnection } from './serve/statements/connection.js'
import { environmentOf } from './serve/statements/scoper.js'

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
