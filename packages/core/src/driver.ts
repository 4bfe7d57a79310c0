// For the authors of database drivers.
export { ACCOUNT, outlineByWords, splitByWords } from './confinement/outline-by-words.js'
export { schemaTests } from './confinement/schema-tests.js'
export type {
  Callback,
  Connection,
  Lease,
  LeaseSource,
  Operation,
  Scope,
  Statement,
} from './contract/connection.js'
export {
  type ConnectionUrl,
  parseConnectionUrl,
  parseParameters,
  requireConnectionString,
  unreadableConnectionString,
} from './contract/connection-url.js'
export type { ErrorKind, MigrationTools, Violated } from './contract/db-factory.js'
export {
  type DriverSettings,
  KEEP_ALIVE_MS,
  parseDuration,
  resolveSettings,
  takeRetryParameters,
} from './contract/driver-options.js'
export type { DumpOrigin, DumpTools, Restoration, ToolOptions } from './contract/dump-tools.js'
export type {
  CatalogFilter,
  Effect,
  MigrationReader,
  MigrationStatement,
  Outline,
  Place,
  Reference,
  Target,
} from './contract/migration-reader.js'
export { noAddress } from './contract/no-address.js'
export { type Replication, replicaTargets } from './contract/replication.js'
export type {
  CloneOptions,
  ColumnRef,
  MovePlan,
  MoveRequest,
  MoveStep,
  Run,
  SchemaDriver,
  SchemaObject,
  UpkeepTask,
} from './contract/schema-driver.js'
export type { SqlDialect } from './contract/sql-dialect.js'
export type {
  ColumnShape,
  ColumnType,
  ReferentialAction,
  TableShape,
} from './contract/table-shape.js'
export { stricterTls } from './contract/tls.js'
export { readOnlyScope, schemaMissing } from './errors/scope-errors.js'
export { deadlinesOf } from './pool/deadlines.js'
export { Watchdog } from './pool/watchdog.js'
export { rekeyStatements } from './schema/rekey.js'
export { digest } from './sql/digest.js'
export { eachStatement } from './sql/each-statement.js'
export type { Edits } from './sql/edits.js'
export { mayWrite } from './sql/may-write.js'
export {
  type Control,
  controlOf,
  dataOf,
  isLoneDataStatement,
  loneData,
  type SqlReading,
} from './sql/reading.js'
export { Scanner } from './sql/scanner.js'
export { type SqlStatement, splitStatements, statementOf } from './sql/split-statements.js'
export { type SqlSyntax, type Token, tokenize } from './sql/tokenize.js'
export {
  closerOf,
  isName,
  isWord,
  itemsIn,
  lineCounter,
  openerOf,
  plainString,
} from './sql/tokens.js'
export { transactionControl } from './sql/transaction-control.js'
export { findTool, type Keep, type Launch, runTool } from './transfer/tool.js'
