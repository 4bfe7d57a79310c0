import { hasCode, TenantryError } from '../errors/tenantry-error.js'
import { NO_CONTEXT } from '../scope/context.js'
import type { Runner } from '../scope/runner.js'

/** A look-up holds up every tenant, so a first try that gets no answer is soon given up for another connection. */
const FIRST_TRY_MS = 2_000

/** Runs a read that many callers wait for, outside the scope and the signal of each. `query` must keep to `timeout`. */
export function lookUp<T>(runner: Runner, query: (timeout: number) => Promise<T>): Promise<T> {
  const { answer } = runner.deadlines
  return runner.detached(NO_CONTEXT, () =>
    query(FIRST_TRY_MS)
      .catch((error) => {
        const silent =
          hasCode(error, 'DATABASE_UNAVAILABLE', 'CANCELLED') ||
          runner.driver.classify(error) === 'connection'
        return silent ? query(answer) : Promise.reject(error)
      })
      .catch((cause) => {
        if (!hasCode(cause, 'CANCELLED')) throw cause
        throw new TenantryError(
          'DATABASE_UNAVAILABLE',
          `The database did not answer a look-up within ${answer} ms. Try again shortly.`,
          { cause },
        )
      }),
  )
}
