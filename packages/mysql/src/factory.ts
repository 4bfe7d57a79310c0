import type { DBFactory } from '@tenantry/core'
import type { Pool, PoolOptions } from 'mysql2/promise'
import { type MysqlOptions, newServer, resolveConfig } from './config.js'
import { connect } from './connecting/connect.js'
import { replicationOf } from './connecting/replication.js'
import { createDialect } from './dialect.js'
import { createDumpTools } from './dumps/tools.js'
import { classify, violated } from './errors.js'
import { migrationReader } from './migrations/reader.js'
import { migrationTools } from './migrations/tools.js'
import { TenantPool } from './pool/pool.js'
import { createSchemaDriver } from './schemas/schemas.js'
import type { MysqlConnection } from './statements/connection.js'
import { stream } from './statements/stream.js'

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
