import type { Row } from '../../base/row.js'
import type {
  Callback,
  Connection,
  LeaseSource,
  Operation,
  Run,
  Scope,
  Statement,
} from './connection.js'
import type { QueryDialect } from './query-dialect.js'
import type { Replication } from './replication.js'
import type { DriverSettings } from './settings.js'
import type { TableShape } from './table-shape.js'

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

/** What serving asks of the server's catalog. */
export interface SchemaReader {
  /** Whether the schema exists, or with `table`, whether it holds that table. */
  exists(run: Run, schema: string, table?: string): Promise<boolean>
  /** The tables, or only those named. */
  inspect(run: Run, scope: Scope, only?: readonly string[]): Promise<TableShape[]>
}

/** What a driver implements to serve requests: connections that scope each statement, and its SQL dialect. */
export interface ServingDriver<Pool = unknown, C extends Connection = Connection> {
  /** The key that `column.native({ ... })` uses for this database. */
  readonly name: string
  readonly settings: DriverSettings
  readonly dialect: QueryDialect
  readonly schemas: SchemaReader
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
}
