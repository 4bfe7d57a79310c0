import type { LookupOptions } from '../directory/batched-lookup.js'
import { TenantryError } from '../errors/tenantry-error.js'
import type { QueryEnvironment } from '../query/call.js'
import type { Context } from '../scope/context.js'
import type { TenantScopes } from './tenancy.js'

export interface Internals extends QueryEnvironment {
  /** For each tenant, the open transaction of a test, which its requests join. */
  readonly rehearsals: Map<string, Context>
  readonly lookupOptions: LookupOptions
}

/** How core's HTTP code reaches the parts of a tenancy, without making them public. */
export const internalsByTenancy = new WeakMap<TenantScopes, Internals>()

export function internalsOf(db: TenantScopes): Internals {
  const internals = internalsByTenancy.get(db)
  if (internals) return internals
  throw new TenantryError(
    'INVALID_CONFIG',
    'That is not a tenancy. Pass the object that createTenancy() returned.',
  )
}
