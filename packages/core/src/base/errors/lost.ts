import { isError } from './is-error.js'

/** The mark is on the error, since a driver and its tenancy may use different copies of this package. */
const LOST = Symbol.for('tenantry.lost')

/**
 * Marks an error as a lost connection. A socket error's code does not show that it came from the
 * database.
 */
export function markLost<T>(error: T): T {
  if (isError(error)) Reflect.defineProperty(error, LOST, { value: true })
  return error
}

export const isLost = (error: unknown): boolean => isError(error) && LOST in error
