import { hasCode, TenantryError } from '../../base/errors/tenantry-error.js'
import type { Runner } from '../connections/runner.js'
import { NO_CONTEXT } from '../transactions/context.js'

/**
 * A slow look-up blocks every tenant, so the first try times out early and is retried on another
 * connection.
 */
const FIRST_TRY_MS = 2_000

/**
 * Look-ups run one at a time, so a flood of unknown names holds one connection. Each waits at most
 * this long for the one before.
 */
const TURN_MS = 500
const latest = new WeakMap<Runner, Promise<unknown>>()

function inTurn<T>(runner: Runner, work: () => Promise<T>): Promise<T> {
  const before = latest.get(runner)
  const turn = new Promise((go) => {
    const timer = before && setTimeout(go, TURN_MS)
    void Promise.resolve(before).then(() => go(clearTimeout(timer)))
  })
  const result = turn.then(work)
  latest.set(
    runner,
    result.then(
      () => {},
      () => {},
    ),
  )
  return result
}

/**
 * Runs a read shared by many callers, outside their scopes and signals. `query` must enforce
 * `timeout`.
 */
export function lookUp<T>(runner: Runner, query: (timeout: number) => Promise<T>): Promise<T> {
  const { answer } = runner.deadlines
  return runner.detached(NO_CONTEXT, () =>
    inTurn(runner, () => query(FIRST_TRY_MS))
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
