import type { ConnectionOptions } from 'node:tls'
import { TenantryError } from '@tenantry/core'
import { type ConnectionParameters, readParameterFile } from '@tenantry/core/driver'
import { parse } from 'pg-connection-string'

/** From the weakest to the strictest. */
const MODES = ['disable', 'allow', 'prefer', 'no-verify', 'require', 'verify-ca', 'verify-full']
const MODE = new RegExp(`^(${MODES.join('|')})$`)
const VERSION = /^TLSv1(\.[123])?$/

/** Several parameters can imply a mode, and the strictest holds. */
function takeMode(parameters: ConnectionParameters, system: boolean): string | undefined {
  const named = parameters.take('sslmode', MODE)
  const asPg = parameters.take('uselibpqcompat') === 'false'
  const implied = [
    named,
    parameters.take('ssl', MODE),
    parameters.take('ssl', /^(true|1)$/) && (named ? 'no-verify' : 'verify-full'),
    parameters.take('requiressl', /^[01]$/) === '1' && 'require',
    (parameters.take('sslaccept', /^strict$/) || system) && 'verify-full',
    asPg && /^(prefer|require|verify-ca)$/.test(named ?? '') && 'verify-full',
  ]
  return MODES.findLast((mode) => implied.includes(mode))
}

/** The modes and the files mean what they mean to psql. */
function asLibpq(settings: Record<string, string | undefined>): ConnectionOptions | undefined {
  const given = Object.entries(settings).flatMap(([name, value]) =>
    value ? [`${name}=${encodeURIComponent(value)}`] : [],
  )
  try {
    const { ssl } = parse(`postgres:///?${given.join('&')}`, { useLibpqCompat: true })
    return ssl ? { ...Object(ssl) } : undefined
  } catch (cause) {
    const problem = cause instanceof Error ? cause.message : ''
    throw new TenantryError(
      'INVALID_CONFIG',
      `The TLS options of the connection string are unusable. Check its certificate files. ${problem}`,
      { cause },
    )
  }
}

/** `hasKey` says that the config object has the key of a client certificate. */
export function takeTls(
  parameters: ConnectionParameters,
  hasKey: boolean,
): { ssl: ConnectionOptions | false | undefined; optional: boolean } {
  const system = parameters.take('sslrootcert', /^system$/) !== undefined
  const mode = takeMode(parameters, system)
  const off = parameters.take('ssl', /^(false|0)$/)
  const lax = parameters.take('sslaccept', /^accept_invalid_certs$/)
  const sslkey = parameters.take('sslkey')
  const [cert, root] = [parameters.take('sslcert'), parameters.take('sslrootcert')]
  // To Prisma, sslcert is the server's authority. A client's certificate is of no use without a key.
  const isRoot = !sslkey && !hasKey && !root && !system && !lax
  const identity = parameters.take('sslidentity')
  const more = Object.entries({
    pfx: identity && readParameterFile('sslidentity', identity),
    passphrase: parameters.take('sslpassword'),
    minVersion: parameters.take('ssl_min_protocol_version', VERSION),
    maxVersion: parameters.take('ssl_max_protocol_version', VERSION),
  }).filter(([, value]) => value)
  // These values match pg's behaviour, so they are accepted and ignored.
  parameters.take('sslsni', /^1$/)
  parameters.take('sslcompression', /^0$/)
  parameters.take('sslcertmode', /^allow$/)
  parameters.take('gssencmode', /^(disable|prefer)$/)

  const optional = mode === 'prefer' || mode === 'allow'
  const base = asLibpq({
    sslmode: optional || mode === 'no-verify' ? 'prefer' : mode,
    sslrootcert: isRoot ? cert : root,
    sslcert: isRoot ? undefined : cert,
    sslkey,
  })
  if (mode === 'disable') return { ssl: false, optional }
  if (!base && more.length === 0) return { ssl: off ? false : undefined, optional }
  const ssl: ConnectionOptions = { ...base, ...Object.fromEntries(more) }
  // A revocation list has no effect unless certificates are verified.
  const revoked = ssl.rejectUnauthorized === false ? undefined : parameters.take('sslcrl')
  if (revoked) ssl.crl = readParameterFile('sslcrl', revoked)
  return { ssl, optional }
}
