import { Column, column } from './column.js'
import { checkModelOptions } from './model-options.js'

export type BaseColumns = {
  id: Column<number, 'key' | 'optional'>
  createdAt: Column<Date, 'optional'>
  updatedAt: Column<Date, 'optional'>
  deletedAt: Column<Date | null, 'optional'>
}

export type TenantColumns<Traits extends string = never> = {
  domainUrl: Column<string>
  schemaName: Column<string, 'deny:update' | Traits>
}

/**
 * `id`, `createdAt`, `updatedAt`, and the `deletedAt` that turns on soft delete.
 *
 * @returns The columns, to spread into a model.
 * @throws Nothing of its own.
 * @example
 * const Post = tenantModel('posts', { ...baseColumns(), title: column.string(200) })
 */
export function baseColumns(): BaseColumns {
  return {
    id: column.id(),
    createdAt: column.timestamp().autoCreateTime(),
    updatedAt: column.timestamp().autoUpdateTime(),
    deletedAt: column.timestamp().nullable().index(),
  }
}

/**
 * `domainUrl` and `schemaName`, for an application's own shared table of tenants.
 *
 * @returns The columns, to spread into a model.
 * @throws `INVALID_MODEL` for an unknown option.
 * @example
 * const Tenant = sharedModel('tenants', { id: column.id(), ...tenantColumns() })
 */
export function tenantColumns(options: { primaryKey: true }): TenantColumns<'key'>
export function tenantColumns(options?: { primaryKey?: false }): TenantColumns
export function tenantColumns(options: { primaryKey?: boolean } = {}): TenantColumns<'key'> {
  checkModelOptions('tenantColumns', options, ['primaryKey'])
  const { primaryKey = false } = options
  return {
    domainUrl: new Column({ type: { kind: 'string', length: 128 }, unique: true, role: 'domain' }),
    schemaName: new Column({
      type: { kind: 'string', length: 63 },
      primaryKey,
      unique: !primaryKey,
      denied: ['update'],
      role: 'schema',
    }),
  }
}

/**
 * `domainUrl` and `schemaName`, for a shared table of domains. A tenant may have any number of
 * rows. They follow its rename, and are deleted when it is offboarded.
 *
 * @returns The columns, to spread into a model.
 * @throws Nothing of its own.
 * @example
 * const Domain = sharedModel('domains', { id: column.id(), ...domainColumns() })
 */
export function domainColumns(): { domainUrl: Column<string>; schemaName: Column<string> } {
  return {
    domainUrl: new Column({ type: { kind: 'string', length: 253 }, unique: true, role: 'domain' }),
    schemaName: new Column({ type: { kind: 'string', length: 63 }, index: true, role: 'owner' }),
  }
}
