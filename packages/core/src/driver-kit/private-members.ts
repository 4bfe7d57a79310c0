import { TenantryError } from '../base/errors/tenantry-error.js'

/**
 * Throws unless a library has the undocumented members that a driver relies on. A renamed member
 * would read as `undefined`, which could be mistaken for "no transaction is open".
 */
export function assertMembers(library: string, present: Readonly<Record<string, unknown>>): void {
  const missing = Object.keys(present).filter((name) => !present[name])
  if (missing.length === 0) return
  throw new TenantryError(
    'UNSUPPORTED_OPERATION',
    `This version of ${library} lacks ${missing.join(', ')}, without which Tenantry cannot work safely. Install a version of ${library} that Tenantry's manual lists as tested, or a newer Tenantry.`,
  )
}
