export type { FleetOptions, MigrateAllOptions } from './admin/migrations/fleet/fleet.js'
export {
  FleetError,
  type FleetProgress,
  type FleetReport,
  type TenantReport,
} from './admin/migrations/fleet/fleet-report.js'
export type { MigrationContext } from './admin/migrations/history/migration.js'
export type { MigrationResult } from './admin/migrations/running/strategy.js'
export type { MigrationDefinition } from './admin/migrations/sources/option.js'
export type { Drift } from './admin/schema/describe-drift.js'
export { type ErrorCode, TenantryError } from './base/errors/tenantry-error.js'
export type {
  LifecycleEvent,
  Plugin,
  PluginContext,
  PluginReadOptions,
  ReadEvent,
  StatementEvent,
  TableRef,
  WriteEvent,
} from './base/plugins/plugin.js'
export type { QueryResult, Row } from './contract/serve/connection.js'
export type { DBFactory } from './contract/serve/serving-driver.js'
export type { TransactionOptions } from './contract/serve/query-dialect.js'
export type { DriverOptions, RetryOptions } from './driver-kit/driver-options.js'
export type { TenantInfo, TenantStatus } from './serve/directory/directory-store.js'
export { fromDomain } from './serve/http/from-domain.js'
export {
  fromHeader,
  fromPath,
  fromSubdomain,
  type TenantRequest,
  type TenantResolver,
} from './serve/http/resolvers.js'
export type { Refusal } from './serve/http/tenant-gate.js'
export { type Column, column } from './serve/models/definitions/column.js'
export {
  baseColumns,
  domainColumns,
  tenantColumns,
} from './serve/models/definitions/column-sets.js'
export {
  belongsTo,
  hasMany,
  hasOne,
  manyToMany,
  type RelationSpec,
} from './serve/models/definitions/relations.js'
export type { InsertOf, RowOf } from './serve/models/definitions/row-types.js'
export {
  type Hooks,
  type Model,
  sharedModel,
  type TenantTabler,
  tenantModel,
} from './serve/models/definitions/tenant-tabler.js'
export type { TablesOf } from './serve/models/kysely/tables-of.js'
export type { ModelClient } from './serve/models/queries/model-client.js'
export { op } from './serve/models/queries/operators.js'
export type { FindOptions, UpdateOf, Where } from './serve/models/queries/query-types.js'
export { createTenancy } from './tenancy/create-tenancy.js'
export type { Queryable, Tenancy, TenancyOptions, TenantScopes } from './tenancy/tenancy.js'
