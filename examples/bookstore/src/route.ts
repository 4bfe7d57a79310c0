import { TenantryError } from '@tenantry/core'
import { prettifyError, ZodError } from 'zod'

export interface Input {
  readonly params: Record<string, unknown>
  readonly query: unknown
  readonly body: unknown
}

export interface Reply {
  readonly status: 200 | 201 | 400 | 401 | 404 | 409 | 413 | 500 | 503
  readonly body: object
}

/** The API is written once, as routes that both frameworks mount. */
export interface Route {
  readonly method: 'get' | 'post' | 'patch' | 'delete'
  readonly path: string
  handle(input: Input): Promise<Reply>
}

export const MAX_BODY_BYTES = 100_000

export const problem = (status: Reply['status'], code: string, message: string): Reply => ({
  status,
  body: { code, message },
})
export const notFound = (): Reply => problem(404, 'NOT_FOUND', 'There is no such thing here.')

const CLIENT_ERRORS: Partial<Record<TenantryError['code'], Reply>> = {
  ROW_NOT_FOUND: notFound(),
  TENANT_NOT_FOUND: problem(404, 'TENANT_NOT_FOUND', 'No such tenant.'),
  UNIQUE_VIOLATION: problem(409, 'CONFLICT', 'That name or domain is taken.'),
  INVALID_TENANT: notFound(),
  TENANT_EXISTS: problem(409, 'CONFLICT', 'That id is taken.'),
  FOREIGN_KEY_VIOLATION: problem(400, 'INVALID_INPUT', 'That genre does not exist.'),
  DATABASE_UNAVAILABLE: problem(503, 'DATABASE_UNAVAILABLE', 'Try again shortly.'),
}

export function replyToError(error: unknown): Reply {
  if (error instanceof ZodError) return problem(400, 'INVALID_INPUT', prettifyError(error))
  if (error instanceof SyntaxError) return problem(400, 'INVALID_INPUT', 'The body is not JSON.')
  if (error instanceof TenantryError && error.code === 'INVALID_VALUE')
    return problem(400, 'INVALID_INPUT', error.message)
  const known = error instanceof TenantryError && CLIENT_ERRORS[error.code]
  if (known) return known
  console.error(error)
  return problem(500, 'INTERNAL', 'Something went wrong.')
}
