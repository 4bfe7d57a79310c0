import type { DriverOptions } from '@tenantry/core'
import {
  ConnectionParameters,
  type ConnectionUrl,
  parseConnectionUrl,
  parseDuration,
  parseParameters,
  requireConnectionString,
  severalHosts,
  takeRetryParameters,
  unreadableConnectionString,
} from '@tenantry/core/driver'
import type { PoolOptions } from 'mysql2'
import { jsonOrText, takeTls } from './tls-parameters.js'

const EXAMPLE = 'mysql://user:password@host:3306/database'
/** The form of Go's driver, in which the password is not encoded. */
const DSN = /^(?:(.*)@)?(?:(tcp|unix)\(([^)]*)\))?\/([^/?@]*)(?:\?(.*))?$/s

/** mysql2's own settings that a connection string can hold. Those of the second list are JSON, as they are to mysql2. */
const TEXTS = [
  'host',
  'user',
  'password',
  'password1',
  'password2',
  'password3',
  'database',
  'socketPath',
  'localAddress',
  'timezone',
  'serverPublicKey',
]
const VALUES =
  `port charsetNumber compress connectAttributes connectTimeout dateStrings debug decimalNumbers
  bigNumberStrings supportBigNumbers jsonStrings stringifyObjects typeCast disableEval enableKeepAlive
  keepAliveInitialDelay flags insecureAuth enableCleartextPlugin allowPublicKeyRetrieval maxAllowedPacket
  maxPreparedStatements multipleStatements namedPlaceholders nestTables rowsAsArray pipelining trace gracefulEnd
  connectionLimit queueLimit idleTimeout`.split(/\s+/)

const TIME_LIMIT = 'Give the option statementTimeout.'
const ADVICE = {
  loc: 'Give timezone, as local, Z or an offset.',
  readTimeout: TIME_LIMIT,
  writeTimeout: TIME_LIMIT,
  socket_timeout: TIME_LIMIT,
  sql_mode: 'Set it on the server.',
}
const SECURITY_ADVICE =
  'Use ssl-mode (DISABLED, PREFERRED, REQUIRED, VERIFY_CA or VERIFY_IDENTITY), ssl-ca, ssl-cert and ssl-key, or give ssl in a config object.'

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

/** mysql2's settings, from its own names for them and from those of Go's driver and Prisma. */
function takeSettings(parameters: ConnectionParameters): [name: string, value: unknown][] {
  const timeout = parameters.take('timeout')
  // These values match mysql2's behaviour, so they are accepted and ignored.
  for (const name of [
    'parseTime',
    'interpolateParams',
    'allowNativePasswords',
    'waitForConnections',
  ])
    parameters.take(name, /^(true|1)$/i)
  parameters.take('loc', /^UTC$/)
  return [
    ['charset', parameters.take('charset')?.split(',')[0]],
    ['charset', parameters.take('collation')],
    ['socketPath', parameters.take('socket')],
    ['multipleStatements', jsonOrText(parameters.take('multiStatements'))],
    ['connectTimeout', timeout && parseDuration('timeout', timeout)],
    ['connectTimeout', parameters.seconds('connect_timeout')],
    ...TEXTS.map((name): [string, unknown] => [name, parameters.take(name)]),
    ...VALUES.map((name): [string, unknown] => [name, jsonOrText(parameters.take(name))]),
  ]
}

/** `hasKey` says that the config object has the key of a client certificate. */
export function parseConnectionString(
  value: unknown,
  hasKey: boolean,
): { client: PoolOptions; options: DriverOptions; tlsMode: string | undefined } {
  const { parameters: given, ...address } = parseAddress(requireConnectionString(value, EXAMPLE))
  const retry = takeRetryParameters(given)
  const parameters = new ConnectionParameters(given)
  const { ssl, tlsMode } = takeTls(parameters, hasKey)
  const settings = [...Object.entries({ ...address, ssl }), ...takeSettings(parameters)]
  const client: PoolOptions = Object.fromEntries(settings.filter(([, item]) => item !== undefined))
  if (client.host?.includes(',')) throw severalHosts()
  const options = {
    retry,
    max: parameters.count('connection_limit'),
    acquireTimeout: parameters.seconds('pool_timeout'),
  }
  parameters.finish(ADVICE, SECURITY_ADVICE)
  return { client, options, tlsMode }
}
