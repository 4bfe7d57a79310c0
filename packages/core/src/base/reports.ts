// The types of migration reports. They are in `base` because FleetError carries one, and serving
// code may need to recognize that error.

/** One way in which a schema differs from what was expected. */
export interface Drift {
  readonly table: string
  readonly message: string
}

export interface MigrationResult {
  /** The SQL that was run, or in a dry run would be. Empty when there was nothing to do. */
  readonly statements: string[]
  /** The differences from the models that sync left alone. */
  readonly drift: Drift[]
}

/**
 * `ahead`: a newer release has migrated it further. `skipped`: it is being built, moved or dropped.
 * `pending`: it has work to do that was not started, in a dry run or after a stop.
 */
export type FleetOutcome = 'migrated' | 'current' | 'ahead' | 'skipped' | 'pending' | 'failed'

export interface TenantReport extends Partial<MigrationResult> {
  readonly id: string
  readonly outcome: FleetOutcome
  readonly error?: unknown
}

export interface FleetReport {
  readonly shared?: MigrationResult | undefined
  /** Only a dry run lists each tenant's statements. */
  readonly tenants: TenantReport[]
  readonly counts: Record<FleetOutcome, number>
}

export interface FleetProgress {
  readonly done: number
  /** The tenants that have work to do. */
  readonly total: number
  readonly tenant: TenantReport
}
