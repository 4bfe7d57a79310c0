import { randomBytes } from 'node:crypto'
import { tenantNotFound, tenantReplaced } from '../../base/errors/scope-errors.js'
import { digest } from '../../base/sql/digest.js'

// An id is only a tenant's current name; its key never changes. A tenure is the period during which
// one schema is served under one id.

export interface Identity {
  readonly id: string
  readonly key: string
}

export const newKey = (): string => randomBytes(12).toString('hex')

/** The key is stored in a note, because older releases without keys may share the directory. */
export const KEY_NOTE = 'key of '

export const keyNote = (createdAt: Date, key: string): string => `${Number(createdAt)} ${key}`

/**
 * An older release writes no note, and leaves a stale one when it drops or replaces a tenant. The
 * key is then derived from the id and the creation time.
 */
export function keyFrom(note: string | null, id: string, createdAt: Date): string {
  const [time, key] = note?.split(' ') ?? []
  const own = key !== undefined && Number(time) === Number(createdAt)
  return own ? key : digest(`${id} ${Number(createdAt)}`, 24)
}

/** A revision that starts a tenure. A schema gets one when it is created, renamed or imported. */
export const newRevision = (): string => randomBytes(8).toString('hex')

export const tenureOf = (revision = ''): string => revision.split('.')[0] ?? ''

/** The revision after a migration, which stays in the same tenure. */
export const nextRevision = (revision: string): string => `${tenureOf(revision)}.${newRevision()}`

/** Returns what the directory lists under a tenant's id, if that is still the same tenant. */
export function assertSame<T extends Identity>({ id, key }: Identity, listed: T | undefined): T {
  if (listed?.key === key) return listed
  throw listed ? tenantReplaced(id) : tenantNotFound(id)
}
