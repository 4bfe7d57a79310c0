import { readFileSync } from 'node:fs'
import { type RetryOptions, TenantryError } from '@tenantry/core'
import {
  type ConnectionUrl,
  parseConnectionUrl,
  parseDuration,
  parseParameters,
  requireConnectionString,
  takeRetryParameters,
  unreadableConnectionString,
} from '@tenantry/core/driver'
import type { PoolOptions, SslOptions } from 'mysql2'

const EXAMPLE = 'mysql://user:password@host:3306/database'
/** The form of Go's driver, in which the password is not encoded. */
const DSN = /^(?:(.*)@)?(?:(tcp|unix)\(([^)]*)\))?\/([^/?@]*)(?:\?(.*))?$/s
const GO_ONLY = [
  'parseTime',
  'loc',
  'readTimeout',
  'writeTimeout',
  'interpolateParams',
  'allowNativePasswords',
]
const RENAMED: Record<string, string> = {
  multiStatements: 'multipleStatements',
  connection_limit: 'connectionLimit',
  socket: 'socketPath',
  collation: 'charset',
}

export const ENCRYPTED = { rejectUnauthorized: false }
const VERIFIED = { rejectUnauthorized: true, verifyIdentity: true }
/** The modes of the mysql client, Go's driver and Prisma. */
const TLS_MODES: Record<string, SslOptions | false> = {
  disabled: false,
  disable: false,
  false: false,
  preferred: ENCRYPTED,
  required: ENCRYPTED,
  require: ENCRYPTED,
  skip_verify: ENCRYPTED,
  accept_invalid_certs: ENCRYPTED,
  verify_ca: { rejectUnauthorized: true },
  verify_identity: VERIFIED,
  verify_full: VERIFIED,
  strict: VERIFIED,
  true: VERIFIED,
}

function parseAddress(text: string): ConnectionUrl {
  const scheme = /^(mysql2?|mariadb):\/\//i.exec(text)?.[0] ?? ''
  const rest = text.slice(scheme.length)
  if (scheme && !/(^|@)(tcp|unix)\([^)]*\)\//.test(rest)) return parseConnectionUrl(text, EXAMPLE)
  const match = /^\w+:\/\//.test(rest) ? null : DSN.exec(rest)
  if (!match)
    throw unreadableConnectionString(
      'it is neither a MySQL URL nor user:password@tcp(host:port)/database',
      EXAMPLE,
    )
  const [, credentials = '', network, address = '', database, query] = match
  const [user, ...password] = credentials.split(':')
  const parameters = parseParameters(query)
  if (network === 'unix') parameters.set('socket', address)
  const { host, port } = parseConnectionUrl(`tcp://${network === 'tcp' ? address : ''}`, EXAMPLE)
  return {
    user: user || undefined,
    password: password.join(':') || undefined,
    host,
    port,
    database: database || undefined,
    parameters,
  }
}

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

function takeTls(parameters: Map<string, string>): {
  ssl: SslOptions | undefined
  tlsMode: string | undefined
} {
  const take = (pattern: RegExp): string | undefined => {
    const [key = '', value] = [...parameters].find(([name]) => pattern.test(name)) ?? []
    parameters.delete(key)
    return value
  }
  const file = (name: string): string | undefined => {
    const path = take(new RegExp(`^ssl[-_]?${name}$`, 'i'))
    try {
      return path && readFileSync(path, 'utf8')
    } catch (cause) {
      throw new TenantryError(
        'INVALID_CONFIG',
        `The ssl-${name} file ${path} cannot be read. Check its path.`,
        { cause },
      )
    }
  }
  const flag = /^(true|false)$/.test(parameters.get('ssl') ?? '') ? take(/^ssl$/) : undefined
  const mode = (take(/^(ssl[-_]?mode|tls|sslaccept)$/i) ?? flag)?.toLowerCase().replaceAll('-', '_')
  if (mode !== undefined && !Object.hasOwn(TLS_MODES, mode)) {
    throw unreadableConnectionString(
      'its TLS mode is not one of DISABLED, PREFERRED, REQUIRED, VERIFY_CA and VERIFY_IDENTITY',
      EXAMPLE,
    )
  }
  const files = { ca: file('ca'), cert: file('cert'), key: file('key') }
  const base = mode === undefined ? Object.values(files).some(Boolean) && VERIFIED : TLS_MODES[mode]
  return { ssl: base ? { ...base, ...files } : undefined, tlsMode: mode }
}

export function parseConnectionString(value: unknown): {
  client: PoolOptions
  retry: RetryOptions
  tlsMode: string | undefined
} {
  const { parameters, ...address } = parseAddress(requireConnectionString(value, EXAMPLE))
  const retry = takeRetryParameters(parameters)
  const { ssl, tlsMode } = takeTls(parameters)
  const client: Record<string, unknown> = { ...address, ssl }
  for (const [name, text] of parameters) {
    if (name === 'timeout') client.connectTimeout = parseDuration(name, text)
    else if (name === 'charset') client.charset ??= text.split(',')[0]
    else if (name === 'user' || name === 'password') client[name] = text
    else if (!GO_ONLY.includes(name)) client[RENAMED[name] ?? name] = jsonOrText(text)
  }
  return {
    client: Object.fromEntries(Object.entries(client).filter(([, item]) => item !== undefined)),
    retry,
    tlsMode,
  }
}
