import { createPrivateKey } from 'node:crypto'
import { TenantryError } from '../base/errors/tenantry-error.js'

/** The settings of Node's TLS, and of mysql2's, that say how far a certificate is checked. */
interface Checks {
  rejectUnauthorized?: boolean | undefined
  checkServerIdentity?: unknown
  verifyIdentity?: boolean | undefined
  key?: unknown
}

/**
 * Merges the `ssl` of a config object with that of its connection string. The stricter setting
 * wins.
 */
export function stricterTls<T extends Checks | boolean | string | undefined>(
  given: T,
  fromUrl: T,
): T {
  if (!given || !fromUrl) return given || (fromUrl ?? given)
  // A string names a profile of certificate authorities.
  if (typeof given === 'string' && Object(fromUrl).verifyIdentity)
    throw new TenantryError(
      'INVALID_CONFIG',
      `The named ssl profile "${given}" cannot be joined with the TLS settings of the connection string. Give them all in one place.`,
    )
  if (typeof given === 'string') return given
  const [own = {}, url = {}] = [given, fromUrl].map(
    (ssl): Checks => (typeof ssl === 'object' ? ssl : {}),
  )
  const [strict, lax] = own.rejectUnauthorized === false ? [url, own] : [own, url]
  const { rejectUnauthorized, checkServerIdentity, ...rest } = lax
  // pg makes `key` non-enumerable on objects it has seen, so the spread would miss it.
  const merged: Checks = { ...rest, ...strict, key: strict.key ?? lax.key }
  if (lax.verifyIdentity) merged.verifyIdentity = true
  return merged as T // It has only the keys of two values of that type.
}

/** One text from any of the forms in which Node's TLS takes certificates and keys. */
export const pemOf = (value: unknown): string =>
  [value]
    .flat()
    .map((item) => String(Object(item).pem ?? item))
    .join('\n')

/**
 * Decrypts a private key for the database's client programs, which would otherwise prompt for its
 * passphrase.
 */
export const unlockedKey = (key: unknown, passphrase: string | undefined): string =>
  passphrase
    ? String(
        createPrivateKey({ key: pemOf(key), passphrase }).export({ type: 'pkcs8', format: 'pem' }),
      )
    : pemOf(key)
