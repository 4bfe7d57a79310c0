import type { Dialect } from 'kysely'
import type { DriverSettings } from '../../driver-kit/driver-options.js'
import type { Callback, Connection, LeaseSource, Operation, Row, Statement } from './connection.js'
import type { DumpTools } from '../admin/dump-tools.js'
import type { MigrationReader } from '../admin/migration-reader.js'
import type { Replication } from './replication.js'
import type { SchemaDriver } from '../admin/schema-driver.js'
import type { SqlDialect } from './query-dialect.js'

/** What a server error means, in the terms that core acts on. */
export type ErrorKind =
  | 'unique'
  | 'foreign-key'
  | 'not-null'
  | 'check'
  | 'bad-value'
  | 'lock-timeout'
  | 'conflict'
  | 'aborted'
  | 'cancelled'
  | 'connection'

export interface Violated {
  readonly table?: string | undefined
  readonly constraint?: string | undefined
  readonly columns?: readonly string[] | undefined
}

/**
 * A database driver. It supplies connections that scope each statement, the operations on whole
 * schemas, and its SQL dialect. Pooling, ordering, diffing, the directory and retries are core's.
 */
export interface DBFactory<Pool = unknown, C extends Connection = Connection> {
  /** The key that `column.native({ ... })` uses for this database. */
  readonly name: string
  readonly settings: DriverSettings
  readonly dialect: SqlDialect
  readonly schemas: SchemaDriver
  readonly defaultSharedSchema: string
  /** Schemas that this driver's options rule out as tenants. */
  readonly reservedSchemas: readonly string[]
  /** Opens a connection. `onLost` reports its death, busy or idle. */
  connect(onLost: (error: unknown) => void): Promise<C>
  readonly replication?: Replication<C>
  /** Builds `db.pool`. */
  createPool(source: LeaseSource<C>): Pool
  /** Reads rows as they arrive, for a dialect without cursors. */
  stream?(statement: Statement, consume: Callback<AsyncIterable<Row>>): Operation<C, void>
  classify(error: unknown): ErrorKind | undefined
  /** What the error of a violation says of its constraint. */
  violated?(error: unknown): Violated
  /** The server's own tools for exporting and importing a schema. */
  readonly dumps?: DumpTools
  /** Loads what reads this database's migrations. Without it, they are judged by their words. */
  migrationReader?(): Promise<MigrationReader>
  /** Connects the tools whose migration modules Tenantry runs to a pool from {@link createPool}. */
  migrationTools?(pool: Pool, schema: string): MigrationTools
}

export interface MigrationTools {
  readonly kysely: Dialect
  /** Knex's name for the client, a query for the column `database`, and how it gets a connection. */
  readonly knex: {
    readonly client: string
    readonly databaseSql: string
    acquire(): Promise<{ release(): void }>
  }
  /** The options of a TypeORM data source. */
  readonly typeorm: object
}
