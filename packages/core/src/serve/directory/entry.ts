import type { Identity } from './identity.js'
import type { TenantState, TenantStatus } from './tenant-state.js'

export interface TenantInfo {
  readonly id: string
  readonly schema: string
  /** Only an `active` tenant is served. */
  readonly status: TenantStatus
  /** The last migration applied, or with model sync a fingerprint of the models. */
  readonly version: string | null
  /** Why its last migration failed, until one succeeds. */
  readonly error: string | null
  readonly createdAt: Date
  readonly updatedAt: Date
}

/** What the directory has for a tenant, apart from its state and its key. */
export interface EntryFields extends Omit<TenantInfo, 'status'> {
  /** Lets the migration strategy tell that a tenant is up to date without inspecting its schema. */
  readonly state: string | null
  readonly setup: string | null
  readonly revision: string
}

export type Entry = EntryFields & Identity & TenantState

export function toInfo({
  id,
  schema,
  status,
  version,
  error,
  createdAt,
  updatedAt,
}: Entry): TenantInfo {
  return { id, schema, status, version, error, createdAt, updatedAt }
}
