import { TenantryError } from '../base/errors/tenantry-error.js'

export interface ConnectionUrl {
  user?: string | undefined
  password?: string | undefined
  host?: string | undefined
  port?: number | undefined
  database?: string | undefined
  parameters: Map<string, string>
}

/** The message never repeats the string, which may hold a password. */
export function unreadableConnectionString(problem: string, example: string): TenantryError {
  return new TenantryError(
    'INVALID_CONFIG',
    `The connection string is unreadable: ${problem}. Write it as ${example}, with special characters percent-encoded.`,
  )
}

/** libpq and JDBC take a list of hosts, and neither pg nor mysql2 does. */
export function severalHosts(): TenantryError {
  return new TenantryError(
    'INVALID_CONFIG',
    'The connection string names several hosts, and Tenantry connects to one. Give an address that follows the primary, and put the others in the replicas option.',
  )
}

/** Trims a connection string, and throws if it is missing. */
export function requireConnectionString(value: unknown, example: string): string {
  if (typeof value === 'string' && value.trim()) return value.trim()
  throw new TenantryError(
    'INVALID_CONFIG',
    `The connection string is missing. Pass one such as ${example}; if it comes from DATABASE_URL, check that the variable is set.`,
  )
}

/**
 * Text that is not valid percent-encoding is assumed to be unencoded, and is returned unchanged.
 */
function decode(text: string | undefined): string | undefined {
  try {
    return text ? decodeURIComponent(text) : undefined
  } catch {
    return text
  }
}

export function parseParameters(query = ''): Map<string, string> {
  const pairs = query.split('&').filter(Boolean)
  return new Map(
    pairs.map((pair) => {
      const [key, ...value] = pair.split('=')
      return [decode(key) ?? '', decode(value.join('=')) ?? '']
    }),
  )
}

const ADDRESS = /^(?:\[([^\]]+)\]|([^:/?@#,\s]*))(?::(\d{1,5}))?(?:\/([^?@]*))?(?:\?(.*))?$/s

/**
 * Reads what follows `scheme://`. Unlike `URL`, it accepts a password that holds a bare `@`, `/`,
 * `#` or `?`: the credentials end at the first `@` that an address follows.
 */
export function parseConnectionUrl(url: string, example: string): ConnectionUrl {
  const rest = url.slice(url.indexOf('://') + 3)
  const cuts = [...rest.matchAll(/@/g)].map((match) => match.index)
  // An `@` in a parameter, as in ?user=me@host, does not end any credentials.
  const parameterOnly = /^[^@?]*\/[^@?]*\?\w+=/.test(rest)
  for (const cut of parameterOnly || cuts.length === 0 ? [-1, ...cuts] : cuts) {
    const address = ADDRESS.exec(rest.slice(cut + 1))
    if (!address) continue
    const [, ipv6, host, port, database, query] = address
    // In `p@ss?word@host` the first `@` is still part of the password.
    if (query?.includes('@') && (database === undefined || !/^\w+=/.test(query))) continue
    if (Number(port) > 65_535) break
    const [user, ...password] = rest.slice(0, Math.max(cut, 0)).split(':')
    return {
      user: decode(user),
      password: decode(password.join(':')),
      host: ipv6 ?? decode(host),
      port: port ? Number(port) : undefined,
      database: decode(database),
      parameters: parseParameters(query),
    }
  }
  if (/^[^/?]*,/.test(rest.slice((cuts.at(-1) ?? -1) + 1))) throw severalHosts()
  throw unreadableConnectionString('its host or port is malformed', example)
}
