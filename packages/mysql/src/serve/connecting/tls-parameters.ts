import { TenantryError } from '@tenantry/core'
import { type ConnectionParameters, readParameterFile, stricterTls } from '@tenantry/core/driver'
import type { PoolOptions, SslOptions } from 'mysql2'

export const ENCRYPTED = { rejectUnauthorized: false }
const VERIFIED = { rejectUnauthorized: true, verifyIdentity: true }
/** The modes of the mysql client, Go's driver and Prisma, from the weakest to the strictest. */
const MODES: Record<string, SslOptions | false> = {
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

export function jsonOrText(text: string | undefined): unknown {
  try {
    return text && JSON.parse(text)
  } catch {
    return text
  }
}

/** Several parameters can give a mode, and the strictest holds. */
function takeMode(parameters: ConnectionParameters): string | undefined {
  const given = [
    parameters.take('ssl-mode') ?? [],
    parameters.takeAll(/^(ssl[-_]?mode|tls|sslaccept)$/i),
  ]
    .flat()
    .map((mode) => mode.toLowerCase().replaceAll('-', '_'))
  if (given.some((mode) => !Object.hasOwn(MODES, mode))) {
    throw new TenantryError(
      'INVALID_CONFIG',
      'The TLS mode of the connection string is unknown. Give DISABLED, PREFERRED, REQUIRED, VERIFY_CA or VERIFY_IDENTITY.',
    )
  }
  if (parameters.take('ssl', /^(true|1)$/)) given.push(given.length > 0 ? 'required' : 'true')
  if (parameters.take('ssl', /^(false|0)$/)) given.push('false')
  return Object.keys(MODES).findLast((mode) => given.includes(mode))
}

/** `hasKey` says that the config object has the key of a client certificate. */
export function takeTls(
  parameters: ConnectionParameters,
  hasKey: boolean,
): { ssl: PoolOptions['ssl']; tlsMode: string | undefined } {
  const mode = takeMode(parameters)
  const file = (name: string, spellings: RegExp): string | undefined => {
    const path = parameters.takeAll(spellings).at(-1)
    return path && readParameterFile(name, path).toString()
  }
  const key = file('ssl-key', /^ssl[-_]?key$/i)
  // To Prisma, sslcert is the server's authority. A client's certificate is of no use without a key.
  const ca =
    file('ssl-ca', /^ssl[-_]?ca$/i) ?? (key || hasKey ? undefined : file('sslcert', /^sslcert$/))
  const cert = file('ssl-cert', /^ssl[-_]?cert$/i)
  const passphrase = parameters.take('sslpassword')
  const files = Object.entries({ ca, cert, key, passphrase }).filter(([, text]) => text)
  const base = mode === undefined ? files.length > 0 && VERIFIED : MODES[mode]
  const ssl = base ? { ...base, ...Object.fromEntries(files) } : undefined
  // mysql2's own form, which is JSON or the name of a profile. mysql2 checks what is in it.
  const own = jsonOrText(parameters.take('ssl')) as PoolOptions['ssl']
  if (typeof own === 'string' && ssl?.verifyIdentity) {
    throw new TenantryError(
      'INVALID_CONFIG',
      "A named ssl profile does not check the server's name. Give ssl-ca in its place.",
    )
  }
  return own ? { ssl: stricterTls(own, ssl), tlsMode: 'required' } : { ssl, tlsMode: mode }
}
