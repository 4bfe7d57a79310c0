import { hasWriteKeyword, mayWrite } from '../../base/sql/may-write.js'
import type { SqlReading } from '../../base/sql/reading.js'
import type { Scope } from '../../contract/serve/connection.js'
import type { Cancellation } from './cancellation.js'
import { LOST_WRITES, type Sender } from './ledger.js'
import { endedInside, isOutside, refuse } from './participant-rules.js'
import type { AnyOperation } from './perform.js'
import type { Session } from './session.js'
import { nextSavepoint } from './transaction.js'

/** What a sender asks for inside `db.transaction`. */
export interface Request<T> {
  readonly level: Session
  readonly scope: Scope
  readonly operation: AnyOperation<T>
  readonly reading: SqlReading
  readonly cancellation: Cancellation | undefined
}

/**
 * Sends SQL unchanged, and records its effects in the level's ledger. `readOnly` describes the
 * sender's own transaction.
 */
export function sendRecorded<T>(
  request: Request<T>,
  sender: Sender,
  readOnly: boolean,
): Promise<T> {
  const { level, scope, operation, reading, cancellation } = request
  const { ledger, connection, environment } = level
  const { syntax, readOnlyFromNow } = environment.driver.dialect
  const { controls, statements, data, commits } = reading
  const onlyControls = controls.length === statements
  const writes = !onlyControls && mayWrite(operation.sql, syntax)
  if (readOnly && !readOnlyFromNow && data === 'write' && hasWriteKeyword(operation.sql, syntax))
    throw refuse('This transaction is read-only. Begin it without READ ONLY in order to write.')
  if (writes) ledger.attempts++

  const send = (): Promise<T> =>
    level.perform(scope, operation, onlyControls ? undefined : cancellation)
  const guarded = (): Promise<T> => {
    if (commits === 'maybe' && level.scope.purpose === 'serve') return detectingEnd(level, send)
    if (level.survivesFailures && !ledger.transaction && controls.length === 0)
      return recoveringFromFailure(level, send)
    return readOnly && readOnlyFromNow && writes && controls.length === 0
      ? refusingWrites(level, readOnlyFromNow, send)
      : send()
  }
  const work = async (): Promise<T> => {
    if (
      controls.some(
        (control) =>
          'name' in control && control.kind !== 'savepoint' && isOutside(level, control.name),
      )
    )
      throw refuse(
        'That savepoint was made outside this nested db.transaction. End it after the nested transaction.',
      )
    const healthy = connection.transactionState !== 'failed'
    try {
      const result = await guarded()
      recordSuccess(request, sender, writes)
      return result
    } catch (error) {
      if (healthy) ledger.failedBy = ledger.ownerOf(sender)
      const goesOn = connection.transactionState !== 'failed'
      if (writes && !data && goesOn) ledger.write(sender)
      const unclear =
        statements > 1
          ? controls.length > 0 && (sender || ledger.hasTools)
          : controls[0]?.kind === 'rollback to' && goesOn
      if (unclear)
        ledger.fail(
          'SQL with savepoints failed, so what was undone is not known. Give each savepoint a name of its own, and send its statements one at a time.',
          error,
        )
      throw error
    }
  }
  return level.inTurn(work, controls[0]?.kind === 'rollback to' ? undefined : cancellation)
}

/**
 * Records SQL that succeeded. Its writes may lie before or after any of its savepoints, so both are
 * assumed.
 */
function recordSuccess<T>(
  { level: { ledger }, reading }: Request<T>,
  sender: Sender,
  writes: boolean,
): void {
  if (writes) ledger.write(sender)
  for (const control of reading.controls) {
    if (!('name' in control)) continue
    // A name that is still a placeholder could be any savepoint's.
    const frame = control.name === '?' ? undefined : ledger.find(control.name)
    if (control.kind === 'savepoint') ledger.open(sender, control.name, false)
    else if (frame && control.kind === 'release') ledger.close(frame)
    else if (frame) ledger.undo(frame, sender)
    else if (control.kind === 'rollback to' && ledger.hasForeignWrites) ledger.fail(LOST_WRITES)
    if (writes) ledger.write(sender)
  }
}

/**
 * Detects a statement that ends the transaction: a savepoint set before it can then no longer be
 * released.
 */
async function detectingEnd<T>(level: Session, send: () => Promise<T>): Promise<T> {
  const marker = nextSavepoint()
  await level.send(`savepoint ${marker}`)
  const [outcome] = await Promise.allSettled([send()])
  const cause: unknown = outcome.status === 'rejected' ? outcome.reason : undefined
  try {
    await level.send(`release savepoint ${marker}`)
  } catch (error) {
    level.ledger.abortReason = endedInside(cause ?? error)
    await level.connection.close()
    throw level.ledger.abortReason
  }
  if (outcome.status === 'rejected') throw cause
  return outcome.value
}

/**
 * Makes the server refuse writes for this statement only, not for others in the same transaction.
 */
async function refusingWrites<T>(
  level: Session,
  readOnlyFromNow: string,
  send: () => Promise<T>,
): Promise<T> {
  const savepoint = nextSavepoint()
  await level.send(`savepoint ${savepoint}`, readOnlyFromNow)
  try {
    return await send()
  } finally {
    if (level.connection.alive && level.connection.transactionState === 'open')
      await level.send(`release savepoint ${savepoint}`)
  }
}

async function recoveringFromFailure<T>(level: Session, send: () => Promise<T>): Promise<T> {
  const savepoint = nextSavepoint()
  await level.send(`savepoint ${savepoint}`)
  try {
    return await send()
  } finally {
    const { alive, transactionState } = level.connection
    const undo = transactionState === 'failed' ? [`rollback to savepoint ${savepoint}`] : []
    if (alive && transactionState !== 'idle')
      await level.send(...undo, `release savepoint ${savepoint}`)
  }
}
