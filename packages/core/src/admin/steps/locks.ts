import { setTimeout as sleep } from 'node:timers/promises'
import { hasCode, TenantryError } from '../../base/errors/tenantry-error.js'
import type { Run } from '../../contract/serve/connection.js'
import { ownStatements } from '../../serve/directory/directory.js'
import type { Session } from '../../serve/transactions/session.js'
import { transact } from '../../serve/transactions/transaction.js'
import type { AdminRunner } from './step.js'
import { LockLost, type Step } from './step.js'

const BUSY = Symbol('busy')

/**
 * Runs `work` on one connection while it holds the locks of some schemas: as one transaction where
 * DDL allows that, unless `atomic` is false. It polls, and holds no connection between tries, so
 * that callers who wait for a tenant cannot use up the pool.
 */
export async function locked<T>(
  runner: AdminRunner,
  schemaNames: readonly string[],
  work: (step: Step) => Promise<T>,
  atomic = true,
): Promise<T> {
  const { schemas, dialect, settings } = runner.driver
  const inTransaction = atomic && dialect.transactionalDdl
  const attempt = async (session: Session): Promise<T | typeof BUSY> => {
    const run = ownStatements(runner, session)
    const held: string[] = []
    const lock = async (): Promise<boolean> => {
      for (const name of schemaNames.toSorted()) {
        if (!(await schemas.tryLock(run, name, inTransaction))) return false
        held.push(name)
      }
      return true
    }
    // A chained transaction keeps its backend, even behind a pooler, but must retake its locks.
    const commit: Step['commit'] = async (scope, isolationLevel = 'read committed') => {
      await run('commit and chain', undefined, scope)
      await run(`set transaction isolation level ${isolationLevel}`, undefined, scope)
      if (!(await lock())) throw new LockLost()
    }
    try {
      return (await lock()) ? await work({ session, run, atomic: inTransaction, commit }) : BUSY
    } finally {
      for (const name of inTransaction ? [] : held) {
        // Closing the connection frees the lock too.
        await schemas.unlock(run, name).catch(() => session.connection.close())
      }
    }
  }

  const deadline = performance.now() + settings.lockTimeout
  for (let pause = 5; ; pause = Math.min(pause * 2, 250)) {
    const result = await runner
      .hold(runner.catalog, (session) =>
        inTransaction
          ? transact(session, attempt, { isolationLevel: 'read committed' })
          : attempt(session),
      )
      .catch((error): typeof BUSY => {
        if (error instanceof LockLost) return BUSY
        throw error
      })
    if (result !== BUSY) return result
    if (performance.now() >= deadline) {
      throw new TenantryError(
        'LOCK_TIMEOUT',
        `Another lifecycle call held "${schemaNames.join('" or "')}" for ${settings.lockTimeout} ms. Try again when it has finished, or raise lockTimeout.`,
      )
    }
    await sleep(pause * (0.5 + Math.random()))
  }
}

/** Makes several statements of a step one transaction, if the step is not one already. */
export function together<T>(
  runner: AdminRunner,
  step: Step,
  work: (run: Run) => Promise<T>,
): Promise<T> {
  return step.atomic
    ? work(step.run)
    : transact(step.session, (level) => work(ownStatements(runner, level)))
}

function faultOf(runner: AdminRunner, error: unknown): string | undefined {
  for (
    let cause = error, depth = 0;
    cause instanceof Error && depth < 8;
    cause = cause.cause, depth++
  ) {
    const kind = runner.driver.classify(cause)
    if (kind) return kind
  }
  return undefined
}

/** Repeats a lifecycle call after a lost connection, a deadlock or a table lock that it could not get. */
export async function retrying<T>(
  runner: AdminRunner,
  tenant: string | undefined,
  work: () => Promise<T>,
): Promise<T> {
  const { retry, ddlLockTimeout } = runner.driver.settings
  for (let attempt = 0; ; attempt++) {
    try {
      return await work()
    } catch (error) {
      const fault = faultOf(runner, error)
      const transient = fault === 'connection' || fault === 'conflict' || fault === 'lock-timeout'
      if (transient && attempt < retry.maxRetries && !runner.pool.closed) {
        await runner.plugins.lifecycle({ type: 'retrying', tenant, error })
        await sleep(
          Math.min(retry.interval * 2 ** attempt, retry.maxInterval) * (0.75 + Math.random() / 4),
        )
        continue
      }
      await runner.plugins.lifecycle({ type: 'failed', tenant, error })
      if (fault !== 'lock-timeout' || hasCode(error, 'LOCK_TIMEOUT')) throw error
      throw new TenantryError(
        'LOCK_TIMEOUT',
        `A table of ${tenant === undefined ? 'the shared schema' : `tenant "${tenant}"`} stayed locked for ${ddlLockTimeout} ms at each try. End the long transaction that holds it and run again, or raise ddlLockTimeout.`,
        { cause: error },
      )
    }
  }
}
