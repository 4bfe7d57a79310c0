import { brand } from './brand.js'
import { isError } from './is-error.js'

/** The stable codes of {@link TenantryError}. Each has an entry in docs/errors.md. */
export type ErrorCode =
  | 'CANCELLED'
  | 'CHECK_VIOLATION'
  | 'CLOSED'
  | 'CONNECTION_RELEASED'
  | 'DATABASE_UNAVAILABLE'
  | 'FOREIGN_KEY_VIOLATION'
  | 'INVALID_CONFIG'
  | 'INVALID_EXPORT'
  | 'INVALID_HOST'
  | 'INVALID_MIGRATION'
  | 'INVALID_MODEL'
  | 'INVALID_QUERY'
  | 'INVALID_TENANT'
  | 'INVALID_VALUE'
  | 'LOCK_TIMEOUT'
  | 'MIGRATION_FAILED'
  | 'NO_TENANT'
  | 'NOT_NULL_VIOLATION'
  | 'POOL_TIMEOUT'
  | 'READ_ONLY'
  | 'ROW_NOT_FOUND'
  | 'SCHEMA_EXISTS'
  | 'TENANT_EXISTS'
  | 'TENANT_FORBIDDEN'
  | 'TENANT_MISMATCH'
  | 'TENANT_NOT_FOUND'
  | 'TENANT_UNAVAILABLE'
  | 'TOOL_FAILED'
  | 'TRANSACTION_ABORTED'
  | 'TRANSACTION_CLOSED'
  | 'UNIQUE_VIOLATION'
  | 'UNSUPPORTED_FORMAT'
  | 'UNSUPPORTED_OPERATION'

/**
 * The base of every error that Tenantry raises itself. Tell errors apart by `code`.
 *
 * @example
 * if (error instanceof TenantryError && error.code === 'UNIQUE_VIOLATION') res.sendStatus(409)
 */
export class TenantryError extends Error {
  static {
    brand(TenantryError, 'error')
  }

  override name = 'TenantryError'
  readonly code: ErrorCode
  /** The work may have been committed in spite of this error, so check before you repeat it. */
  readonly outcomeUnknown: boolean
  /** For a violation: the name of the model's table, if it is known. */
  declare readonly table?: string
  /** For a violation: the keys of the model's columns that it is about, if they are known. */
  declare readonly fields?: readonly string[]

  constructor(
    code: ErrorCode,
    message: string,
    options?: ErrorOptions & {
      outcomeUnknown?: boolean
      about?: { table: string; fields: readonly string[] }
    },
  ) {
    super(message, options)
    this.code = code
    this.outcomeUnknown = options?.outcomeUnknown ?? false
    Object.assign(this, options?.about)
  }
}

export function isUnknownOutcome(error: unknown): error is TenantryError {
  return error instanceof TenantryError && error.outcomeUnknown
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is TenantryError {
  return error instanceof TenantryError && codes.includes(error.code)
}

export function messageOf(error: unknown): string {
  if (!isError(error)) return String(error)
  // Node reports a refused dual-stack connection as an AggregateError with no message.
  return !error.message && 'errors' in error ? messageOf(Object(error.errors)[0]) : error.message
}

/** For an error that came after its write had committed. */
export function storedAnyway(cause: unknown): TenantryError {
  const { code, table, fields } =
    cause instanceof TenantryError ? cause : new TenantryError('INVALID_VALUE', '')
  const message = `The row was written, but could not be read back, so do not repeat the write. ${messageOf(cause)}`
  return new TenantryError(code, message, {
    cause,
    outcomeUnknown: true,
    ...(table && fields && { about: { table, fields } }),
  })
}
