import { type RetryOptions, TenantryError } from '@tenantry/core'
import {
  type ConnectionUrl,
  parseConnectionUrl,
  requireConnectionString,
  takeRetryParameters,
  unreadableConnectionString,
} from '@tenantry/core/driver'
import type { PoolConfig } from 'pg'
import { parse, toClientConfig } from 'pg-connection-string'

const EXAMPLE = 'postgres://user:password@host:5432/database'
const SSL_MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify']

/** libpq's `host=... user='a b'` form. */
function parseKeywords(text: string): ConnectionUrl {
  const parameters = new Map<string, string>()
  const pair = /\s*(\w+)\s*=(?:\s*'((?:[^'\\]|\\.)*)'|(?=\s+\w+\s*=)|\s*(?!')((?:[^\s\\]|\\.)*))/sy
  while (pair.lastIndex < text.length) {
    const match = pair.exec(text)
    if (!match)
      throw unreadableConnectionString(
        'it is neither a PostgreSQL URL nor key=value pairs',
        EXAMPLE,
      )
    parameters.set(match[1] ?? '', (match[2] ?? match[3] ?? '').replace(/\\(.)/gs, '$1'))
  }
  return { parameters }
}

/** `URLSearchParams` writes a space as +, and pg reads it so. To psql it is a plus, as in `-c%20TimeZone=GMT+3`. */
const withSpaces = (url: string): string =>
  url.replace(/(?<=[?&])(application_name=[^&]*|options=(-c\+|[^&]*\+-[c-])[^&]*)/g, (pair) =>
    pair.replaceAll('+', '%20'),
  )

/** `sslmode` means what it means to psql. */
function normalizeTls(parameters: Map<string, string>): boolean {
  const mode = parameters.get('sslmode')
  if (mode !== undefined && !SSL_MODES.includes(mode)) {
    throw unreadableConnectionString(`its sslmode is not one of ${SSL_MODES.join(', ')}`, EXAMPLE)
  }
  parameters.delete('uselibpqcompat')
  if (mode === 'no-verify' || mode === 'allow') parameters.set('sslmode', 'prefer')
  if (parameters.get('ssl') === 'false') parameters.set('ssl', '0')
  if (parameters.get('sslrootcert') === 'system') {
    parameters.delete('sslrootcert')
    parameters.set('sslmode', 'verify-full')
    return false
  }
  return mode === 'prefer' || mode === 'allow'
}

export function parseConnectionString(value: unknown): {
  client: PoolConfig
  retry: RetryOptions
  tlsOptional: boolean
} {
  const text = requireConnectionString(value, EXAMPLE)
  const { parameters, ...url } = /^postgres(ql)?:\/\//i.test(text)
    ? parseConnectionUrl(withSpaces(text), EXAMPLE)
    : parseKeywords(text)
  const take = (name: string): string | undefined => {
    const found = parameters.get(name)
    parameters.delete(name)
    return found || undefined
  }
  const retry = takeRetryParameters(parameters)
  const port = take('port') ?? url.port
  if (port !== undefined && !(Number(port) > 0 && Number(port) < 65_536)) {
    throw unreadableConnectionString('its port is not a number from 1 to 65535', EXAMPLE)
  }
  const address = {
    user: take('user') ?? url.user,
    password: take('password') ?? url.password,
    host: take('hostaddr') ?? take('host') ?? url.host,
    port: port === undefined ? undefined : Number(port),
    database: take('dbname') ?? url.database,
    connectionTimeoutMillis: Number(take('connect_timeout')) * 1000 || undefined,
    enableChannelBinding: take('channel_binding') === 'require' || undefined,
  }
  const tlsOptional = normalizeTls(parameters)
  try {
    const extras = toClientConfig(
      parse(`postgres:///?${new URLSearchParams([...parameters])}`, { useLibpqCompat: true }),
    )
    const entries = [...Object.entries(extras), ...Object.entries(address)]
    return {
      client: Object.fromEntries(entries.filter(([, item]) => item !== undefined && item !== '')),
      retry,
      tlsOptional,
    }
  } catch (cause) {
    const problem = cause instanceof Error ? cause.message : ''
    throw new TenantryError(
      'INVALID_CONFIG',
      `The TLS options of the connection string are unusable. Check its certificate files. ${problem}`,
      { cause },
    )
  }
}
