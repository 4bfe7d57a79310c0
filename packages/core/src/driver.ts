// The types are the contract of a database driver. The values are helpers that Tenantry's own drivers
// share, which no application should need.
/** @internal */
export { checkOptions, nearestName, type OptionKinds } from './base/options.js'
/** @internal */
export { ACCOUNT, outlineByWords, splitByWords } from './confinement/outline-by-words.js'
/** @internal */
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
/** @internal */
export { ConnectionParameters, readParameterFile } from './contract/connection-parameters.js'
/** @internal */
export {
  type ConnectionUrl,
  parseConnectionUrl,
  parseParameters,
  requireConnectionString,
  severalHosts,
  unreadableConnectionString,
} from './contract/connection-url.js'
export type { ErrorKind, MigrationTools, Violated } from './contract/db-factory.js'
/** @internal */
export {
  checkDriverOptions,
  DRIVER_OPTIONS,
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
/** @internal */
export { noAddress } from './contract/no-address.js'
/** @internal */
export { assertMembers } from './contract/private-members.js'
/** @internal */
export { type Replication, replicaTargets } from './contract/replication.js'
export type {
  AuditRequest,
  CloneOptions,
  ColumnRef,
  Finding,
  Mentions,
  MovePlan,
  MoveRequest,
  MoveStep,
  Run,
  SchemaDriver,
  SchemaObject,
  UnpublishedReplay,
  UpkeepTask,
} from './contract/schema-driver.js'
export type { SqlDialect } from './contract/sql-dialect.js'
export type {
  ColumnShape,
  ColumnType,
  ReferentialAction,
  TableShape,
} from './contract/table-shape.js'
/** @internal */
export { pemOf, stricterTls, unlockedKey } from './contract/tls.js'
/** @internal */
export { isLost, markLost } from './errors/lost.js'
/** @internal */
export { readOnlyScope, schemaMissing } from './errors/scope-errors.js'
/** @internal */
export { storedAnyway } from './errors/tenantry-error.js'
/** @internal */
export { GATE_OPTIONS } from './http/gate-options.js'
/** @internal */
export { deadlinesOf } from './pool/deadlines.js'
/** @internal */
export { Watchdog } from './pool/watchdog.js'
/** @internal */
export { rekeyStatements } from './schema/rekey.js'
/** @internal */
export { digest } from './sql/digest.js'
/** @internal */
export { eachStatement } from './sql/each-statement.js'
export type { Edits } from './sql/edits.js'
/** @internal */
export { mayWrite } from './sql/may-write.js'
/** @internal */
export {
  type Control,
  controlOf,
  dataOf,
  isLoneDataStatement,
  loneData,
  type SqlReading,
} from './sql/reading.js'
/** @internal */
export { Scanner } from './sql/scanner.js'
/** @internal */
export { type SqlStatement, splitStatements, statementOf } from './sql/split-statements.js'
/** @internal */
export { type SqlSyntax, type Token, tokenize } from './sql/tokenize.js'
/** @internal */
export {
  closerOf,
  isName,
  isWord,
  itemsIn,
  lineCounter,
  openerOf,
  plainString,
} from './sql/tokens.js'
/** @internal */
export { transactionControl } from './sql/transaction-control.js'
/** @internal */
export { findTool, type Keep, type Launch, runTool } from './transfer/tool.js'
