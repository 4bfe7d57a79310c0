import { FleetError } from '../../../base/errors/fleet-error.js'
import { messageOf } from '../../../base/errors/tenantry-error.js'
import type { FleetReport, MigrationResult, TenantReport } from '../../../base/reports.js'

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
