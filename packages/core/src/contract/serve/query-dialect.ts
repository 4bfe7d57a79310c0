import type { Dialect, RawBuilder } from 'kysely'
import type { SqlReading } from '../../base/sql/reading.js'
import type { SqlSyntax } from '../../base/sql/tokenize.js'
import type { ColumnShape, ColumnType, TableShape } from './table-shape.js'

export const ISOLATION_LEVELS = [
  'read uncommitted',
  'read committed',
  'repeatable read',
  'serializable',
] as const

export interface TransactionOptions {
  isolationLevel?: (typeof ISOLATION_LEVELS)[number]
  readOnly?: boolean
}

/** What differs between databases in the SQL that core writes. */
export interface SqlDialect {
  readonly syntax: SqlSyntax
  readonly kysely: Omit<Dialect, 'createDriver'>
  /** Whether schema changes can be rolled back. If not, they commit the open transaction. */
  readonly transactionalDdl: boolean
  /** Whether a bare name that the tenant lacks is looked for in the shared schema. */
  readonly searchPath: boolean
  /** What ends a SELECT that takes shared locks. */
  readonly shareLock: string
  readonly nullsSortFirst: boolean
  /** Whether `DECLARE ... CURSOR` works in a plain transaction. */
  readonly cursors: boolean
  /** Whether indexes belong to their table, and so can be listed in CREATE TABLE. */
  readonly tableIndexes: boolean
  /** Column types that an index cannot cover. */
  readonly unindexable: readonly ColumnType['kind'][]
  /** What follows the type of a generated key. */
  readonly generatedKey: string
  /** The value that asks for a generated key in an INSERT, if that is not DEFAULT. */
  readonly nextKey?: string
  /** The key that the connection's last INSERT generated, for a server without RETURNING. Its driver must honour `Statement.readBack`. */
  readonly lastKey?: string
  /** Functions that the catalog prints under another name than they were written with. */
  readonly synonyms?: Readonly<Record<string, string>>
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
  /** Says what SQL is about to do. Without it, core assumes the worst of all but plain data statements. */
  read?(sql: string): SqlReading
  /** The statement that makes the rest of an open transaction read-only, if there is one. */
  readonly readOnlyFromNow?: string
  quote(identifier: string): string
  literal(value: string | Uint8Array): string
  /** The string literals in an expression as the catalog prints it. */
  literalsIn(expression: string): string[]
  placeholder(position: number): string
  begin(options: TransactionOptions): string[]
  columnType(type: Exclude<ColumnType, { kind: 'native' | 'enum' }>): string
  encodeTimestamp(value: Date): string
  /** An integer hash of a text expression. */
  hash(expression: string): string
  /** A case-sensitive regular expression test of a quoted column. */
  matches(column: string, pattern: string): string
  alterColumn(column: string, type: string, nullable: boolean, definition: string): string
  /** A default as DDL must give it. Its own spelling stays, since the fingerprints of models hold it. */
  spellDefault?(value: string): string
  /** For a column with no default, this drops the one that it has. */
  setDefault(column: ColumnShape, definition: string): string
  /** Turns any true or false expression into one that the server takes as a check. */
  asCondition?(expression: string): string
  /** Why the server would refuse the parts `added` to a table. For a new table, the two are one object. */
  objection?(table: TableShape, added: TableShape): string | undefined
  dropForeignKey(name: string): string
  jsonAsText(value: RawBuilder<unknown>): RawBuilder<unknown>

  /** A list test that holds any number of values. */
  inList(value: RawBuilder<unknown>, list: readonly unknown[]): RawBuilder<unknown>
  /** Moves a key generator past a key that was given by hand, where the server does not. */
  advanceKey?(table: string, column: string, key: string): RawBuilder<unknown>
}
