import { TenantryError } from '../base/errors/tenantry-error.js'

/**
 * The `stream` factory in the settings that `db.pool` exposes. Those have no address, so a tool
 * connecting with them would otherwise reach the driver's default host.
 */
export function noAddress(): never {
  throw new TenantryError(
    'UNSUPPORTED_OPERATION',
    "A connection cannot be made from db.pool's settings, since it would be in no tenant. In Kysely, leave out controlClient and controlConnection.",
  )
}
