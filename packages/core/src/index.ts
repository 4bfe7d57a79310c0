export type { QueryResult, Row } from './contract/connection.js'
export type { DBFactory } from './contract/db-factory.js'
export type { DriverOptions, RetryOptions } from './contract/driver-options.js'
export type { TransactionOptions } from './contract/sql-dialect.js'
export type { TenantInfo, TenantStatus } from './directory/directory-store.js'
export { type ErrorCode, TenantryError } from './errors/tenantry-error.js'
export { fromDomain } from './http/from-domain.js'
export {
  fromHeader,
  fromPath,
  fromSubdomain,
  type TenantRequest,
  type TenantResolver,
} from './http/resolvers.js'
export type { Refusal } from './http/tenant-gate.js'
export type { TablesOf } from './kysely/tables-of.js'
export type { FleetOptions, MigrateAllOptions } from './lifecycle/fleet.js'
export {
  FleetError,
  type FleetProgress,
  type FleetReport,
  type TenantReport,
} from './lifecycle/fleet-report.js'
export type { MigrationContext } from './migrations/migration.js'
export type { MigrationResult } from './migrations/strategy.js'
export { type Column, column } from './model/column.js'
export { baseColumns, domainColumns, tenantColumns } from './model/column-sets.js'
export { belongsTo, hasMany, hasOne, manyToMany, type RelationSpec } from './model/relations.js'
export type { InsertOf, RowOf } from './model/row-types.js'
export {
  type Hooks,
  type Model,
  sharedModel,
  type TenantTabler,
  tenantModel,
} from './model/tenant-tabler.js'
export type {
  LifecycleEvent,
  Plugin,
  PluginContext,
  PluginReadOptions,
  ReadEvent,
  StatementEvent,
  TableRef,
  WriteEvent,
} from './plugins/plugin.js'
export type { ModelClient } from './query/model-client.js'
export { op } from './query/operators.js'
export type { FindOptions, UpdateOf, Where } from './query/query-types.js'
export type { Drift } from './schema/describe-drift.js'
export type { MigrationDefinition } from './sources/option.js'
export { createTenancy } from './tenancy/create-tenancy.js'
export type { Queryable, Tenancy, TenancyOptions, TenantScopes } from './tenancy/tenancy.js'
