import type { DBFactory } from '@tenantry/core'
import type { Pool, PoolOptions } from 'mysql2/promise'
import { createDumpTools } from './admin/dumps/tools.js'
import { migrationReader } from './admin/migrations/reader.js'
import { createSchemaDriver } from './admin/schemas/schemas.js'
import { connect } from './serve/connect.js'
import { type MysqlOptions, newServer, resolveConfig } from './serve/connecting/config.js'
import { migrationTools } from './serve/pool/migration-tools.js'
import { TenantPool } from './serve/pool/pool.js'
import { replicationOf } from './serve/replication.js'
import { createDialect } from './serve/sql/dialect.js'
import { classify, violated } from './serve/sql/errors.js'
import type { MysqlConnection } from './serve/statements/connection.js'
import { stream } from './serve/statements/stream.js'

/**
 * The MySQL and MariaDB driver: one database for each tenant. It takes a connection string or
 * mysql2's own pool config, whose database is the shared one.
 *
 * @returns The `driver` for `createTenancy`.
 * @throws `INVALID_CONFIG` for a bad connection string or option.
 * @example
 * mysql(process.env.DATABASE_URL, { max: 20, maxPerTenant: 5 })
 */
export function mysql(
  target: string | PoolOptions | undefined,
  options: MysqlOptions = {},
): DBFactory<Pool> {
  const config = resolveConfig(target, options)
  const server = newServer()
  const dialect = createDialect(server)
  const factory: DBFactory<Pool, MysqlConnection> = {
    name: 'mysql',
    settings: config.settings,
    dialect,
    schemas: createSchemaDriver(config, server, dialect),
    defaultSharedSchema: config.database ?? 'public',
    reservedSchemas: config.database ? [config.database] : [],
    connect: (onLost) => connect(config, server, onLost),
    replication: replicationOf(server, options),
    createPool: (source) => new TenantPool(source, config).promise(),
    stream,
    classify,
    violated,
    dumps: createDumpTools(config, server),
    migrationReader: async () => migrationReader,
    migrationTools,
  }
  return factory
}
