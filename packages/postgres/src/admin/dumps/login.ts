import { isIP } from 'node:net'
import { rootCertificates } from 'node:tls'
import { TenantryError } from '@tenantry/core'
import { type Keep, pemOf, unlockedKey } from '@tenantry/core/driver'
import type { Config } from '../../serve/connecting/config.js'
import { createClient } from '../../serve/connecting/create-client.js'

/**
 * The environment that makes a libpq program connect as the driver does, with checks at least as
 * strict.
 */
export async function loginEnvironment(
  { client, login, tlsOptional }: Config,
  keep: Keep,
): Promise<NodeJS.ProcessEnv> {
  if (client.stream)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      "The server's tools cannot use a stream of your own. Export and import with a host and a port.",
    )
  // pg fills in its defaults and the PG variables, without connecting.
  const unconnected = createClient(client, login)
  const { host, port, user, database, ssl } = unconnected
  const { password, connectionParameters } = Object(unconnected)
  // A password function may sign a token from the connection parameters, so it gets them as it
  // would from pg.
  const secret: unknown =
    typeof password === 'function'
      ? await password.call(unconnected, connectionParameters)
      : password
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
    PGCHANNELBINDING: login.channelBinding,
    PGREQUIREAUTH: login.requireAuth,
    PGSSLMODE: 'disable',
  }
  if (!ssl) return env
  const { ca, cert, key, rejectUnauthorized, checkServerIdentity, servername } = Object(ssl)
  const { pfx, passphrase, crl, minVersion, maxVersion } = Object(ssl)
  if (pfx)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      "The server's tools cannot use a pfx or an sslidentity. Export and import with sslcert and sslkey.",
    )
  Object.assign(env, { PGSSLMINPROTOCOLVERSION: minVersion, PGSSLMAXPROTOCOLVERSION: maxVersion })
  if (crl) env.PGSSLCRL = await keep('crl.pem', pemOf(crl))
  if (servername && isIP(host)) Object.assign(env, { PGHOST: servername, PGHOSTADDR: host })
  if (rejectUnauthorized === false) env.PGSSLMODE = tlsOptional ? 'prefer' : 'require'
  else {
    // `sslmode=verify-ca` is recognized by its no-op `checkServerIdentity`, which takes no
    // arguments.
    env.PGSSLMODE = checkServerIdentity?.length === 0 ? 'verify-ca' : 'verify-full'
    env.PGSSLROOTCERT = await keep('ca.pem', pemOf(ca ?? rootCertificates))
  }
  if (cert) env.PGSSLCERT = await keep('cert.pem', pemOf(cert))
  if (key) env.PGSSLKEY = await keep('key.pem', unlockedKey(key, passphrase))
  return env
}
