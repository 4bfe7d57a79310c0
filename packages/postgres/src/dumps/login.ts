import { isIP } from 'node:net'
import { rootCertificates } from 'node:tls'
import { TenantryError } from '@tenantry/core'
import type { Keep } from '@tenantry/core/driver'
import pg from 'pg'
import type { Config } from '../config.js'

const pem = (value: unknown): string =>
  [value]
    .flat()
    .map((item) => String(Object(item).pem ?? item))
    .join('\n')

/** The environment in which a program of libpq connects as the driver does, and checks no less. */
export async function loginEnvironment(
  { client, tlsOptional }: Config,
  keep: Keep,
): Promise<NodeJS.ProcessEnv> {
  if (client.stream)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      "The server's tools cannot use a stream of your own. Export and import with a host and a port.",
    )
  // pg fills in its defaults and the PG variables, without connecting.
  const { host, port, user, database, password, ssl } = new pg.Client(client)
  const secret: unknown = typeof client.password === 'function' ? await client.password() : password
  const inherited = Object.entries(process.env).filter(
    ([name]) => !name.startsWith('PG') || name === 'PGPASSFILE',
  )
  const env: NodeJS.ProcessEnv = {
    ...Object.fromEntries(inherited),
    PGHOST: host,
    PGPORT: String(port),
    PGUSER: user,
    PGDATABASE: database,
    PGPASSWORD: typeof secret === 'string' ? secret : undefined,
    PGOPTIONS: client.options,
    PGCONNECT_TIMEOUT: String(Math.ceil((client.connectionTimeoutMillis ?? 0) / 1000)),
    PGSSLMODE: 'disable',
  }
  if (!ssl) return env
  const { ca, cert, key, rejectUnauthorized, checkServerIdentity, servername } = Object(ssl)
  if (servername && isIP(host)) Object.assign(env, { PGHOST: servername, PGHOSTADDR: host })
  if (rejectUnauthorized === false) env.PGSSLMODE = tlsOptional ? 'prefer' : 'require'
  else {
    // `sslmode=verify-ca` comes with a check of the name that does nothing, and takes no arguments.
    env.PGSSLMODE = checkServerIdentity?.length === 0 ? 'verify-ca' : 'verify-full'
    env.PGSSLROOTCERT = await keep('ca.pem', pem(ca ?? rootCertificates))
  }
  if (cert) env.PGSSLCERT = await keep('cert.pem', pem(cert))
  if (key) env.PGSSLKEY = await keep('key.pem', pem(key))
  return env
}
