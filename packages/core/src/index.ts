export type {
  FleetOptions,
  MigrateAllOptions,
  MigrationContext,
  MigrationDefinition,
} from './admin/types.js'
export { FleetError } from './base/errors/fleet-error.js'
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
export type {
  Drift,
  FleetProgress,
  FleetReport,
  MigrationResult,
  TenantReport,
} from './base/reports.js'
export type { Row } from './base/row.js'
export type { DBFactory } from './contract/db-factory.js'
export type { QueryResult } from './contract/serve/connection.js'
export type { TransactionOptions } from './contract/serve/query-dialect.js'
export type { DriverOptions, RetryOptions } from './contract/serve/settings.js'
export type { TenantInfo } from './serve/directory/entry.js'
export type { TenantScopes } from './serve/directory/scopes.js'
export type { TenantStatus } from './serve/directory/tenant-state.js'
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
export type { Queryable, Tenancy, TenancyOptions } from './tenancy/tenancy.js'
