import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { LookupOptions } from '../directory/batched-lookup.js'
import type { TenantScopes } from '../directory/scopes.js'
import type { QueryEnvironment } from '../models/queries/call.js'
import type { Context } from '../transactions/context.js'

export interface Internals extends QueryEnvironment {
  /** For each tenant, the open transaction of a test, which its requests join. */
  readonly testTransactions: Map<string, Context>
  readonly lookupOptions: LookupOptions
}

/** How core's HTTP code, in any copy of this package, reaches the parts of a tenancy. Change the number when those change. */
const INTERNALS = Symbol.for('tenantry.internals.2')

export function attachInternals(db: TenantScopes, internals: Internals): void {
  Object.defineProperty(db, INTERNALS, { value: internals })
}

export function internalsOf(db: TenantScopes): Internals {
  const internals: Internals | undefined = Object(db)[INTERNALS]
  if (internals) return internals
  throw new TenantryError(
    'INVALID_CONFIG',
    'That is not a tenancy. Pass the object that createTenancy() returned, from the same version of Tenantry.',
  )
}
