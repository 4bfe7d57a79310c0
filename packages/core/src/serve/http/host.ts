import { isIPv6 } from 'node:net'
import { TenantryError } from '../../base/errors/tenantry-error.js'

const HOST = /^(?:((?:[a-z\d_-]{1,63}\.)*[a-z\d_-]{1,63})\.?|\[([\da-f:.]+)\])(?::\d{0,5})?$/i

/** The host name of a Host header: in lower case, with no port and no final dot. */
export function parseHost(header: string | undefined): string {
  const [, name, address] = (header && header.length <= 260 && HOST.exec(header)) || []
  if (name) return name.toLowerCase()
  if (address && isIPv6(address)) return `[${address.toLowerCase()}]`
  throw new TenantryError(
    'INVALID_HOST',
    'The Host header is missing or malformed. Send a host name, with a port if need be.',
  )
}

/** Folds ASCII alone. `toLowerCase` would also turn the Kelvin sign into a `k`. */
export function foldCase(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
}
