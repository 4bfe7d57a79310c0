import { brand } from '../../../base/errors/brand.js'
import { type ErrorCode, messageOf, TenantryError } from '../../../base/errors/tenantry-error.js'
import type { MigrationResult } from '../running/strategy.js'

/**
 * `ahead`: a newer release has migrated it further. `skipped`: it is being built, moved or dropped.
 * `pending`: it has work to do that was not started, in a dry run or after a stop.
 */
export type Outcome = 'migrated' | 'current' | 'ahead' | 'skipped' | 'pending' | 'failed'

export interface TenantReport extends Partial<MigrationResult> {
  readonly id: string
  readonly outcome: Outcome
  readonly error?: unknown
}

export interface FleetReport {
  readonly shared?: MigrationResult | undefined
  /** Only a dry run lists each tenant's statements. */
  readonly tenants: TenantReport[]
  readonly counts: Record<Outcome, number>
}

export interface FleetProgress {
  readonly done: number
  /** The tenants that have work to do. */
  readonly total: number
  readonly tenant: TenantReport
}

/** A fleet run that failed for some tenants (`MIGRATION_FAILED`) or was stopped (`CANCELLED`). */
export class FleetError extends TenantryError {
  static {
    brand(FleetError, 'fleet-error')
  }

  readonly report: FleetReport

  constructor(code: ErrorCode, message: string, report: FleetReport, cause: unknown) {
    super(code, message, { cause })
    this.report = report
  }
}

export function conclude(
  tenants: TenantReport[],
  shared?: MigrationResult,
  signal?: AbortSignal,
): FleetReport {
  const counts = { migrated: 0, current: 0, ahead: 0, skipped: 0, pending: 0, failed: 0 }
  for (const { outcome } of tenants) counts[outcome]++
  const report = { shared, tenants, counts }
  const failed = tenants.find(({ outcome }) => outcome === 'failed')
  if (failed) {
    const message = `${counts.failed} of ${tenants.length} tenants failed; error.report has each. The first: ${messageOf(failed.error)}`
    throw new FleetError('MIGRATION_FAILED', message, report, failed.error)
  }
  if (signal?.aborted && counts.pending > 0) {
    const message = `The run was stopped with ${counts.pending} tenants to go. Run it again to finish.`
    throw new FleetError('CANCELLED', message, report, signal.reason)
  }
  return report
}
