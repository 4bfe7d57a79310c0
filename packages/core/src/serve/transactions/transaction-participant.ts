import { ISOLATION_LEVELS } from '../../base/sql/isolation-levels.js'
import { readSql } from '../../base/sql/reading.js'
import type { Scope } from '../../contract/serve/connection.js'
import { type Frame, LOST_WRITES, type Sender } from './ledger.js'
import { Mutex } from './mutex.js'
import { assertContained, assertSatisfied, type Characteristics } from './participant-rules.js'
import { type AnyOperation, StatementOperation } from './perform.js'
import { type Request, sendRecorded } from './send-recorded.js'
import type { Session } from './session.js'
import { nextSavepoint } from './transaction.js'

/**
 * How long a second BEGIN waits for the first to end. A sibling should wait, but a BEGIN from
 * inside the first one's callback would wait for ever, and only a timeout tells the two apart.
 */
const PATIENCE_MS = 1_000
/**
 * The savepoint name that marks a real transaction, used when a migration's DDL has ended the outer
 * one.
 */
const REAL = ''

/**
 * One sender's part in a `db.transaction`. The sender's own transaction becomes a savepoint, so
 * that nothing it sends can end the real one.
 */
export class TransactionParticipant {
  readonly #sender: Sender
  readonly #order = new Mutex()
  #open: { readonly frame: Frame; readonly level: Session } | undefined
  #readOnly = false

  constructor(kind: 'tool' | 'application') {
    this.#sender = kind === 'tool' ? this : undefined
  }

  async run<T>(level: Session, scope: Scope, operation: AnyOperation<T>): Promise<T> {
    const { driver, deadlines, cancellation } = level.environment
    const reading = readSql(driver.dialect, operation.sql)
    const request = { level, scope, operation, reading, cancellation: cancellation(scope) }
    assertContained(level, reading)
    level.assertOpen()
    if (reading.controls.length === 0 && !this.#order.locked)
      return await this.#sendRecorded(request)
    // A BEGIN may have to wait for another tool, and what was sent after it must stay after it.
    return await level.ledger.postpone(async () => {
      const wait = this.#order.lock(deadlines.turn)
      if (wait) await wait.catch((error) => Promise.reject(level.drop(error)))
      try {
        return await this.#dispatch(request)
      } finally {
        this.#order.unlock()
      }
    })
  }

  /** Rolls back what the tool left open. */
  async leave(session: Session, scope: Scope): Promise<void> {
    const level = this.#open?.level ?? session
    if (this.#open || this.#order.locked) {
      await this.run(level, scope, new StatementOperation({ sql: 'rollback' })).catch(() => {
        // The tool's frame stays in the ledger, so the level will not commit.
      })
    }
    level.ledger.disown(this.#sender)
  }

  async #dispatch<T>(request: Request<T>): Promise<T> {
    const { level, operation, reading } = request
    const [control] = reading.controls
    switch (control?.kind) {
      case 'begin':
        await this.#begin(request, control)
        return operation.replaced('BEGIN')
      case 'characteristics':
        return this.#characterize(request, control)
      case 'commit':
      case 'rollback':
        return operation.replaced(await this.#end(level, control.kind))
      default:
        return this.#sendRecorded(request)
    }
  }

  #sendRecorded<T>(request: Request<T>): Promise<T> {
    return sendRecorded(request, this.#sender, this.#readOnly)
  }

  async #begin<T>(
    { level, scope, cancellation }: Request<T>,
    asked: Characteristics,
  ): Promise<void> {
    assertSatisfied(level, asked)
    if (this.#open && this.#open.level.state !== 'ended') return
    const { ledger, connection } = level
    const savepoint = nextSavepoint()
    // Several BEGINs may wake together. The first to get the turn proceeds, and the others wait
    // again.
    for (this.#open = undefined; !this.#open; ) {
      const sibling = await ledger.until(() => !ledger.transaction, PATIENCE_MS)
      const around = sibling ? undefined : ledger.transaction
      await level.inTurn(async () => {
        if (ledger.transaction && ledger.transaction !== around) return
        const real = scope.purpose === 'migrate' && connection.transactionState === 'idle'
        await level.send(real ? 'begin' : `savepoint ${savepoint}`)
        this.#open = { frame: ledger.open(this.#sender, real ? REAL : savepoint, true), level }
      }, cancellation)
    }
    this.#readOnly = asked.readOnly ?? this.#readOnly
  }

  /** SET TRANSACTION is meant for the sender's own transaction if it has one, and otherwise for the real one. */
  async #characterize<T>(request: Request<T>, asked: Characteristics): Promise<T> {
    const { level, operation } = request
    // On servers where an open transaction cannot be changed, tools send SET TRANSACTION before
    // BEGIN.
    const early = this.#sender && !level.environment.driver.dialect.readOnlyFromNow
    if (this.#open || early) {
      assertSatisfied(level, asked)
      this.#readOnly = asked.readOnly ?? this.#readOnly
      return operation.replaced('SET')
    }
    const result = await this.#sendRecorded(request)
    const isolationLevel = ISOLATION_LEVELS.find((name) => name === asked.isolationLevel)
    level.options = {
      isolationLevel: isolationLevel ?? level.options.isolationLevel,
      readOnly: asked.readOnly ?? level.options.readOnly,
    }
    return result
  }

  /**
   * Resolves to the command that took effect. On rejection the frame stays in the ledger, so the
   * level will not commit.
   */
  async #end(from: Session, asked: 'commit' | 'rollback'): Promise<string> {
    this.#readOnly = false
    if (!this.#open) return asked.toUpperCase()
    const { frame, level } = this.#open
    const { ledger, connection, environment } = level
    if (level.state === 'ended') {
      this.#open = undefined
      if (asked === 'commit') throw level.aborted()
      return 'ROLLBACK'
    }
    for (;;) {
      const reached =
        level.innermost(from) === level &&
        (await ledger.until(
          () => ledger.transaction === frame || !ledger.find(frame.savepoint),
          environment.deadlines.turn,
        ))
      if (!reached || ledger.find(frame.savepoint) !== frame)
        throw ledger.fail(
          "A tool's transaction ended while a later one was still open. Inside db.transaction, run them one after another.",
        )
      const done = await level.inTurn(async () => {
        if (ledger.transaction !== frame) return undefined
        // As on a real connection, committing a failed transaction rolls it back.
        const undo = asked === 'rollback' || connection.transactionState === 'failed'
        const { savepoint } = frame
        if (savepoint === REAL) await level.send(undo ? 'rollback' : 'commit')
        else if (undo)
          await level.send(`rollback to savepoint ${savepoint}`, `release savepoint ${savepoint}`)
        else if (connection.transactionState !== 'idle')
          await level.send(`release savepoint ${savepoint}`)
        if (undo && asked === 'commit' && ledger.failedBy !== this.#sender) ledger.fail(LOST_WRITES)
        if (undo) ledger.undo(frame, this.#sender)
        ledger.close(frame)
        this.#open = undefined
        return undo ? 'ROLLBACK' : 'COMMIT'
      })
      if (done) return done
    }
  }
}
