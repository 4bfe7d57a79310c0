import { execFile } from 'node:child_process'
import { rootCertificates } from 'node:tls'
import { promisify } from 'node:util'
import { TenantryError } from '@tenantry/core'
import { type Keep, type Launch, pemOf, unlockedKey } from '@tenantry/core/driver'
import type { Config } from '../../serve/connecting/config.js'
import type { Server } from '../../serve/sql/server.js'
import { passwordFor } from './password.js'

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r' }
const line = (name: string, value: string | number): string =>
  `${name}="${String(value).replace(/[\\"\n\r]/g, (char) => ESCAPES[char] ?? `\\${char}`)}"`

/** MySQL's and MariaDB's clients share program names but take different options. */
export async function isMariadbTool(program: string): Promise<boolean> {
  const { stdout } = await promisify(execFile)(program, ['--version'], { timeout: 10_000 }).catch(
    () => ({ stdout: '' }),
  )
  return /mariadb/i.test(stdout)
}

async function tlsLines(
  { client: { ssl }, tls }: Config,
  server: Server,
  mariadb: boolean,
  keep: Keep,
): Promise<string[]> {
  if (!ssl || server.lacksTls) return [mariadb ? 'skip-ssl' : 'ssl-mode=DISABLED']
  const { ca, cert, key, passphrase, rejectUnauthorized, verifyIdentity } = Object(ssl)
  const verifies = rejectUnauthorized !== false
  const mode = verifies
    ? `VERIFY_${verifyIdentity ? 'IDENTITY' : 'CA'}`
    : tls === 'given'
      ? 'REQUIRED'
      : 'PREFERRED'
  const lines = mariadb
    ? ['ssl', `${verifies ? '' : 'skip-'}ssl-verify-server-cert`]
    : [`ssl-mode=${mode}`]
  const files = {
    ca: verifies && (ca ?? rootCertificates),
    cert,
    key: key && unlockedKey(key, passphrase),
  }
  for (const [name, value] of Object.entries(files))
    if (value) lines.push(line(`ssl-${name}`, await keep(`${name}.pem`, pemOf(value))))
  return lines
}

/** Starts a client program so that it connects as the driver does, and reads none of the machine's settings. */
export async function launch(
  config: Config,
  server: Server,
  mariadb: boolean,
  args: readonly string[],
  keep: Keep,
): Promise<Launch> {
  const { host = 'localhost', port = 3306, socketPath, user = '', ssl, stream } = config.client
  if (stream || typeof ssl === 'string')
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      "The server's tools cannot use a stream of your own or a named TLS profile. Export and import with a host, a port and ssl-ca.",
    )
  const { password, cleartext } = await passwordFor(config.client)
  const address = socketPath
    ? [line('socket', socketPath)]
    : [line('host', host), `port=${port}`, 'protocol=tcp']
  const lines = [
    '[client]',
    ...address,
    line('user', user),
    line('password', password),
    // MariaDB's programs allow cleartext passwords without this option.
    ...(cleartext && !mariadb ? ['enable-cleartext-plugin'] : []),
    ...(await tlsLines(config, server, mariadb, keep)),
  ]
  const file = await keep('client.cnf', `${lines.join('\n')}\n`)
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('MYSQL_'))
  return {
    args: [
      `--defaults-file=${file}`,
      '--default-character-set=utf8mb4',
      '--max-allowed-packet=1G',
      ...args,
    ],
    // MySQL's client reads its saved logins whatever the defaults file, and they might name another server.
    env: { ...Object.fromEntries(inherited), MYSQL_TEST_LOGIN_FILE: `${file}.none` },
  }
}
