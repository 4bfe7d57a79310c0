import type { FleetReport } from '../reports.js'
import { brand } from './brand.js'
import { type ErrorCode, TenantryError } from './tenantry-error.js'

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
