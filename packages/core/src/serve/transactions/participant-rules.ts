import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { Control, SqlReading } from '../../base/sql/reading.js'
import type { Session } from './session.js'

export type Characteristics = Extract<Control, { kind: 'begin' | 'characteristics' }>

const STRONG_LEVELS = ['repeatable read', 'serializable']

export function refuse(problem: string): TenantryError {
  return new TenantryError('UNSUPPORTED_OPERATION', problem)
}

/** Refuses SQL that would end a level of `db.transaction`, or reach out of it. */
export function assertContained(
  level: Session,
  { commits, controls, statements }: SqlReading,
): void {
  if (commits === 'always' && level.scope.purpose === 'serve')
    throw refuse(
      'On this database that statement would commit the open transaction. Run it outside db.transaction.',
    )
  for (const control of controls) {
    if (control.kind === 'other' || (statements > 1 && !('name' in control))) {
      throw refuse(
        'That SQL would end the surrounding db.transaction. Send BEGIN, COMMIT and ROLLBACK as plain statements of their own, and they become a savepoint.',
      )
    }
  }
}

/** Whether a savepoint was made outside this level, so that ending it would end the level too. */
export function isOutside(level: Session, savepoint: string): boolean {
  if (level.ledger.find(savepoint)) return false
  for (let outer = level.parent; outer; outer = outer.parent)
    if (outer.ledger.find(savepoint)) return true
  return false
}

/** Refuses transaction characteristics that a savepoint cannot provide. */
export function assertSatisfied(
  level: Session,
  { isolationLevel = '', more }: Characteristics,
): void {
  if (more)
    throw refuse(
      "Inside db.transaction a tool's transaction is a savepoint, which has no snapshot of its own. Send that statement first in db.transaction, with db.query.",
    )
  if (
    STRONG_LEVELS.indexOf(isolationLevel) >
    STRONG_LEVELS.indexOf(level.options.isolationLevel ?? '')
  )
    throw refuse(
      `Inside db.transaction this is a savepoint, which cannot be ${isolationLevel}. Give that isolationLevel to db.transaction.`,
    )
}

/** The error for a statement, such as a procedure's call, that was found to have ended the transaction. */
export function endedInside(cause: unknown): TenantryError {
  return new TenantryError(
    'TRANSACTION_ABORTED',
    'A statement ended the transaction on the server, as a procedure does that commits or meets a deadlock. The outcome is unknown, so check what was stored, and run that statement outside db.transaction.',
    { cause, outcomeUnknown: true },
  )
}
