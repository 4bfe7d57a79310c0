import { createHash, randomBytes } from 'node:crypto'
import type { Queryable } from '@tenantry/core'
import type { Store } from './database.js'
import { Member } from './models.js'

const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex')

export const newToken = (): string => randomBytes(24).toString('base64url')

export const addMember = (
  tenant: Pick<Queryable, 'model'>,
  email: string,
  token: string,
): Promise<unknown> => tenant.model(Member).create({ email, tokenHash: hashOf(token) })

/** `authorize` runs in the tenant's scope, so this finds only that store's members. */
export function isMember({ db }: Store, authorization = ''): Promise<boolean> {
  const tokenHash = hashOf(authorization.replace(/^Bearer /, ''))
  return db.model(Member).exists({ where: { tokenHash } })
}
