import { TenantryError } from '../base/errors/tenantry-error.js'

/**
 * The `stream` of the settings that `db.pool` shows. They have no address, so a tool that made a
 * connection from them would reach whatever server is at the driver's default one.
 */
export function noAddress(): never {
  throw new TenantryError(
    'UNSUPPORTED_OPERATION',
    "A connection cannot be made from db.pool's settings, since it would be in no tenant. In Kysely, leave out controlClient and controlConnection.",
  )
}
