import { withCallerStack } from '../../base/errors/caller-stack.js'
import { type ErrorCode, messageOf, TenantryError } from '../../base/errors/tenantry-error.js'
import type { ErrorKind, ServingDriver } from '../../contract/serve/serving-driver.js'

const MEANING: Partial<Record<ErrorKind, [ErrorCode, string]>> = {
  unique: ['UNIQUE_VIOLATION', 'Use another value, or update the row that has it.'],
  'foreign-key': [
    'FOREIGN_KEY_VIOLATION',
    'Refer to a row that exists, and remove what refers to a row before removing it.',
  ],
  'not-null': ['NOT_NULL_VIOLATION', 'Give the column a value.'],
  check: ['CHECK_VIOLATION', 'Give values that pass the check.'],
  'bad-value': ['INVALID_VALUE', 'Give a value that fits the column.'],
  aborted: [
    'TRANSACTION_ABORTED',
    'To survive a failing statement, put it in a nested db.transaction.',
  ],
  conflict: [
    'TRANSACTION_ABORTED',
    'The server gave way to a concurrent transaction. Run this one again.',
  ],
  connection: ['DATABASE_UNAVAILABLE', 'The connection was lost. Try again.'],
}
const UNKNOWN =
  'The connection was lost and the outcome is unknown, so check whether a write took effect before repeating it.'

/**
 * Gives the errors of models, `db.kysely` and commits the same codes on every database. `commits`
 * means that the statement would have committed a write.
 */
export function translateError(driver: ServingDriver, cause: unknown, commits = false): unknown {
  const kind = cause instanceof TenantryError ? undefined : driver.classify(cause)
  const meaning = kind && MEANING[kind]
  if (!meaning) return cause
  const outcomeUnknown = commits && kind === 'connection'
  const message = `${messageOf(cause)}. ${outcomeUnknown ? UNKNOWN : meaning[1]}`
  return withCallerStack(new TenantryError(meaning[0], message, { cause, outcomeUnknown }))
}
