import { isIP } from 'node:net'
import type { DriverOptions } from '@tenantry/core'
import {
  ConnectionParameters,
  type ConnectionUrl,
  parseConnectionUrl,
  requireConnectionString,
  severalHosts,
  takeRetryParameters,
  unreadableConnectionString,
} from '@tenantry/core/driver'
import type { PoolConfig } from 'pg'
import type { LoginRules } from './login-rules.js'
import { takeTls } from './tls-parameters.js'

const EXAMPLE = 'postgres://user:password@host:5432/database'

/** pg's own settings, which it also reads from a connection string. */
const TEXTS = ['application_name', 'fallback_application_name', 'options', 'replication']
const NUMBERS = [
  'statement_timeout',
  'lock_timeout',
  'idle_in_transaction_session_timeout',
  'query_timeout',
  'max',
  'min',
  'maxUses',
  'idleTimeoutMillis',
  'maxLifetimeSeconds',
  'connectionTimeoutMillis',
  'keepAliveInitialDelayMillis',
  'scramMaxIterations',
]
const FLAGS = ['binary', 'keepAlive', 'allowExitOnIdle', 'enableChannelBinding']

const ADVICE = {
  schema: 'To keep the shared tables in that schema, give it as sharedSchema.',
  target_session_attrs: 'Give an address that leads to a server of that kind.',
  pgbouncer: 'Tenantry finds a pooler by itself. To be sure, give the option pooler: true.',
  socket_timeout: 'Give the option statementTimeout.',
  passfile: 'Set PGPASSFILE.',
  service: 'Write out what the service file says, with its TLS settings.',
}
const SECURITY_ADVICE =
  'Use sslmode (disable, prefer, require, verify-ca or verify-full), sslrootcert, sslcert, sslkey, channel_binding and require_auth, or give ssl in a config object.'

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

/** pg's settings, from its own names for them and from libpq's. */
function takeSettings(parameters: ConnectionParameters): [name: string, value: unknown][] {
  const converted = (
    names: string[],
    usable: RegExp,
    convert: (text: string) => unknown,
  ): [string, unknown][] =>
    names.map((name) => {
      const text = parameters.take(name, usable)
      return [name, text && convert(text)]
    })
  const keepalives = parameters.take('keepalives', /^[01]$/)
  // These values match Tenantry's behaviour, so they are accepted and ignored.
  parameters.take('schema', /^public$/)
  parameters.take('client_encoding', /^(utf-?8|unicode)$/i)
  parameters.take('target_session_attrs', /^any$/)
  parameters.take('load_balance_hosts', /^disable$/)
  return [
    ...converted(TEXTS, /./s, String),
    ...converted(NUMBERS, /^\d+$/, Number),
    ...converted(FLAGS, /^(true|false|1|0)$/, (text) => text === 'true' || text === '1'),
    ['connectionTimeoutMillis', parameters.seconds('connect_timeout')],
    ['keepAlive', keepalives && keepalives === '1'],
    ['keepAliveInitialDelayMillis', parameters.seconds('keepalives_idle')],
  ]
}

/** `hasKey` says that the config object has the key of a client certificate. */
export function parseConnectionString(
  value: unknown,
  hasKey: boolean,
): { client: PoolConfig; options: DriverOptions; login: LoginRules; tlsOptional: boolean } {
  const text = requireConnectionString(value, EXAMPLE)
  const url = /^postgres(ql)?:\/\//i.test(text)
    ? parseConnectionUrl(withSpaces(text), EXAMPLE)
    : parseKeywords(text)
  const retry = takeRetryParameters(url.parameters)
  const parameters = new ConnectionParameters(url.parameters)
  const [name, address] = [parameters.take('host') ?? url.host, parameters.take('hostaddr')]
  const port = parameters.take('port') ?? url.port
  if ([name, address, port].some((each) => /^[^/]*,/.test(String(each)))) throw severalHosts()
  if (port !== undefined && !(Number(port) > 0 && Number(port) < 65_536)) {
    throw unreadableConnectionString('its port is not a number from 1 to 65535', EXAMPLE)
  }
  const sslnegotiation = parameters.take('sslnegotiation', /^(postgres|direct)$/)
  const { ssl = sslnegotiation === 'direct' ? {} : undefined, optional } = takeTls(
    parameters,
    hasKey,
  )
  // With hostaddr, host is still the name that the certificate must have.
  if (ssl && address && name && !isIP(name)) ssl.servername = name
  const entries = Object.entries({
    user: parameters.take('user') ?? url.user,
    password: parameters.take('password') ?? url.password,
    host: address ?? name,
    port: port && Number(port),
    database: parameters.take('dbname') ?? url.database,
    ssl,
    sslnegotiation,
  })
  const settings = [...takeSettings(parameters), ...entries]
  const parsed = {
    client: Object.fromEntries(settings.filter(([, item]) => item !== undefined)),
    options: {
      retry,
      max: parameters.count('connection_limit'),
      acquireTimeout: parameters.seconds('pool_timeout'),
    },
    login: {
      channelBinding: parameters.take('channel_binding'),
      requireAuth: parameters.take('require_auth'),
    },
    tlsOptional: optional,
  }
  parameters.finish(ADVICE, SECURITY_ADVICE)
  return parsed
}
