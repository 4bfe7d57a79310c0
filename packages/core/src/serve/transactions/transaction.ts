import { isUnknownOutcome, TenantryError } from '../../base/errors/tenantry-error.js'
import type { Scope } from '../../contract/serve/connection.js'
import type { TransactionOptions } from '../../contract/serve/query-dialect.js'
import type { Cancellation } from './cancellation.js'
import type { Session } from './session.js'
import { translateError } from './translate-error.js'

let savepoints = 0

export function nextSavepoint(): string {
  return `tenantry_${++savepoints}`
}

/**
 * Runs `work` in a transaction, or in a savepoint if one is already open. If this resolves, all the
 * level's work is committed. If it rejects, none is, unless the error has `outcomeUnknown`.
 */
export async function transact<T>(
  outer: Session,
  work: (level: Session) => Promise<T>,
  options: TransactionOptions = {},
  scope: Scope = outer.scope,
): Promise<T> {
  outer.assertOpen()
  outer.ledger.attempts++
  const cancellation = outer.environment.cancellation(scope)
  return await outer.inTurn(async () => {
    const savepoint = outer.connection.transactionState === 'idle' ? undefined : nextSavepoint()
    const level = outer.child(scope, savepoint ? outer.options : options)
    const { dialect } = outer.environment.driver
    await awaitControl(
      level,
      savepoint ? level.send(`savepoint ${savepoint}`) : level.begin(dialect.begin(options)),
    )
    let drained: boolean | undefined
    try {
      const result = await work(level)
      drained = await level.drain()
      assertCommittable(level, drained, cancellation)
      await awaitControl(
        level,
        level.send(savepoint ? `release savepoint ${savepoint}` : 'commit'),
        !savepoint,
      )
      if (level.ledger.wrote) outer.ledger.write(undefined)
      level.tasks.handTo(outer.tasks, true)
      return result
    } catch (error) {
      const doubt = isUnknownOutcome(level.ledger.abortReason)
        ? level.ledger.abortReason
        : undefined
      await undo(level, savepoint, drained ?? (await level.drain()))
      if (!doubt) throw error
      outer.ledger.abortReason = doubt
      level.tasks.handTo(outer.tasks, false)
      throw doubt
    } finally {
      level.state = 'ended'
    }
  }, cancellation)
}

function assertCommittable(
  level: Session,
  drained: boolean,
  cancellation: Cancellation | undefined,
): void {
  if (cancellation?.aborted) throw cancellation.error()
  if (!drained || level.ledger.transaction) {
    throw new TenantryError(
      'TRANSACTION_ABORTED',
      'The transaction was rolled back, because a stream or an inner transaction was still open when its callback returned. Await all work inside db.transaction.',
    )
  }
  if (level.ledger.abortReason) throw level.ledger.abortReason
  level.assertIntact()
  if (level.connection.transactionState === 'failed') throw level.aborted()
}

/**
 * Errors are translated only for serving. Lifecycle calls need the driver's own, to decide whether
 * to retry.
 */
async function awaitControl(level: Session, sent: Promise<void>, commits = false): Promise<void> {
  try {
    await sent
  } catch (cause) {
    if (level.scope.purpose !== 'serve') throw cause
    const error = translateError(level.environment.driver, cause, commits)
    if (isUnknownOutcome(error)) level.ledger.abortReason = error
    throw error
  }
}

/**
 * If the rollback cannot be done, the connection is closed, so that no outer level commits the
 * work.
 */
async function undo(
  level: Session,
  savepoint: string | undefined,
  drained: boolean,
): Promise<void> {
  const { connection } = level
  if (!drained) return connection.close()
  if (!connection.alive || connection.transactionState === 'idle') return
  const statements = savepoint
    ? [`rollback to savepoint ${savepoint}`, `release savepoint ${savepoint}`]
    : ['rollback']
  await level.send(...statements).catch(() => connection.close())
}
