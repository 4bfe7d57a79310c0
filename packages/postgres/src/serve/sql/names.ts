import { digest } from '@tenantry/core/driver'

/**
 * The key of an advisory lock. `lifecycle` is held while changing a schema, and `gate` while
 * running statements in it.
 */
export function lockKey(kind: 'lifecycle' | 'gate', schema: string): string {
  return BigInt.asIntN(64, BigInt(`0x${digest(`tenantry ${kind} ${schema}`)}`)).toString()
}

/** Roles belong to the whole server, so the name is made from the database's too. */
export function roleName(database: string, schema: string): string {
  return `tenantry_${schema.slice(0, 36)}_${digest(`${database}.${schema}`)}`
}
