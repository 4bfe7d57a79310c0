import type { Dialect, RawBuilder } from 'kysely'
import type { IsolationLevel } from '../../base/sql/isolation-levels.js'
import type { SqlReader } from '../../base/sql/reading.js'
import type { ColumnType } from './table-shape.js'

export interface TransactionOptions {
  isolationLevel?: IsolationLevel
  readOnly?: boolean
}

/** What differs between databases in the SQL of models and of the directory. */
export interface QueryDialect extends SqlReader {
  readonly kysely: Omit<Dialect, 'createDriver'>
  /** What ends a SELECT that takes shared locks. */
  readonly shareLock: string
  readonly nullsSortFirst: boolean
  /** Whether `DECLARE ... CURSOR` works in a plain transaction. */
  readonly cursors: boolean
  /** Column types that an index cannot cover. */
  readonly unindexable: readonly ColumnType['kind'][]
  /** The value that asks for a generated key in an INSERT, if that is not DEFAULT. */
  readonly nextKey?: string
  /** The key that the connection's last INSERT generated, for a server without RETURNING. Its driver must honour `Statement.readBack`. */
  readonly lastKey?: string
  /** The current time, as a column default. */
  readonly now: string
  /** The facts that depend on the server. Core reads them only after a connection has opened. */
  server(): {
    readonly insertReturning: boolean
    readonly updateReturning: boolean
    readonly maxStatementBytes: number
    readonly tableOptions: string
    /** Whether the names of tables compare without case, and may be stored in another. */
    readonly foldsNames?: boolean
  }
  /** The statement that makes the rest of an open transaction read-only, if there is one. */
  readonly readOnlyFromNow?: string
  quote(identifier: string): string
  literal(value: string | Uint8Array): string
  placeholder(position: number): string
  begin(options: TransactionOptions): string[]
  columnType(type: Exclude<ColumnType, { kind: 'native' | 'enum' }>): string
  encodeTimestamp(value: Date): string
  /** An integer hash of a text expression. */
  hash(expression: string): string
  /** A case-sensitive regular expression test of a quoted column. */
  matches(column: string, pattern: string): string
  jsonAsText(value: RawBuilder<unknown>): RawBuilder<unknown>

  /** A list test that holds any number of values. */
  inList(value: RawBuilder<unknown>, list: readonly unknown[]): RawBuilder<unknown>
  /** Moves a key generator past a key that was given by hand, where the server does not. */
  advanceKey?(table: string, column: string, key: string): RawBuilder<unknown>
}
