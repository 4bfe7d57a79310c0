import { TenantryError } from '../../base/errors/tenantry-error.js'

/** Who sent a statement: a tool on a checked-out connection, or with `undefined` the application itself. */
export type Sender = object | undefined

/** A stretch of a transaction that can be rolled back by itself. */
export interface Frame {
  owner: Sender
  readonly savepoint: string
  /** It stands for a tool's BEGIN, and so must be ended before the level can commit. */
  readonly isTransaction: boolean
  wrote: boolean
  /** It holds a write of someone other than its owner. */
  foreign: boolean
}

export const LOST_WRITES =
  "A tool rolled back its own transaction or savepoint, and with it writes that other code had made meanwhile and was told had succeeded. Inside db.transaction, use a nested db.transaction for work that mixes tools, and run nothing beside a tool's transaction."

/**
 * The record of one level of transaction, which keeps this invariant: the level commits only if it
 * holds every statement that was asked for in it, apart from those that were refused to their
 * caller's face, or that their own caller rolled back. Whatever would lose another is a `abortReason`.
 */
export class Ledger {
  /** Why the level must not commit. */
  abortReason: TenantryError | undefined
  /** The writes that were asked for, whatever became of them. */
  attempts = 0
  /** Whose statement failed the transaction. */
  failedBy: Sender
  readonly #frames: Frame[] = []
  readonly #watchers = new Set<() => void>()
  #postponed = 0
  #wrote = false

  /** Whether it holds a write, which may be inside a savepoint that was never released. */
  get wrote(): boolean {
    return this.#wrote || this.#frames.some((frame) => frame.wrote)
  }

  /** The innermost of the tools' transactions. */
  get transaction(): Frame | undefined {
    return this.#frames.findLast((frame) => frame.isTransaction)
  }

  get hasTools(): boolean {
    return this.#frames.some((frame) => frame.owner)
  }

  get hasForeignWrites(): boolean {
    return this.#frames.some((frame) => frame.foreign)
  }

  /** Whether everything that was asked for has been queued on the connection. */
  get quiet(): boolean {
    return this.#postponed === 0
  }

  fail(reason: string, cause?: unknown): TenantryError {
    const error = new TenantryError('TRANSACTION_ABORTED', reason, { cause })
    this.abortReason ??= error
    return error
  }

  /** A tool that has nothing open is only a way for the application to send a statement. */
  ownerOf(sender: Sender): Sender {
    return this.#frames.some((frame) => frame.owner === sender) ? sender : undefined
  }

  write(sender: Sender): void {
    const frame = this.#frames.at(-1)
    if (!frame) this.#wrote = true
    else {
      frame.wrote = true
      frame.foreign ||= frame.owner !== this.ownerOf(sender)
    }
  }

  open(owner: Sender, savepoint: string, isTransaction: boolean): Frame {
    const frame = { owner, savepoint, isTransaction, wrote: false, foreign: false }
    this.#frames.push(frame)
    if (isTransaction) this.#changed()
    return frame
  }

  find(savepoint: string): Frame | undefined {
    return this.#frames.findLast((frame) => frame.savepoint === savepoint)
  }

  /** After ROLLBACK TO, which leaves the frame open and empty. */
  undo(frame: Frame, sender: Sender): void {
    this.#unwindTo(frame)
    if (frame.foreign || (frame.owner !== this.ownerOf(sender) && (frame.wrote || frame.owner)))
      this.fail(LOST_WRITES)
    frame.wrote = false
    frame.foreign = false
  }

  /** After RELEASE, which hands the frame's writes to the one around it. */
  close(frame: Frame): void {
    if (this.#unwindTo(frame)) this.#pop()
  }

  /** The savepoints of a connection that is given back are the application's from then on. */
  disown(sender: Sender): void {
    for (const frame of this.#frames)
      if (frame.owner === sender && !frame.isTransaction) frame.owner = undefined
  }

  /** Keeps account of work that has to wait before it can even be queued. */
  async postpone<T>(work: () => Promise<T>): Promise<T> {
    this.#postponed++
    try {
      return await work()
    } finally {
      if (--this.#postponed === 0) this.#changed()
    }
  }

  /** Resolves to whether `test` came true, before the tools' transactions stood still for `timeout`. */
  async until(test: () => boolean, timeout: number): Promise<boolean> {
    while (!test()) if (!(await this.#change(timeout))) return false
    return true
  }

  #unwindTo(frame: Frame): boolean {
    if (this.#frames.lastIndexOf(frame) < 0) return false
    while (this.#frames.at(-1) !== frame) {
      if (this.#pop()?.isTransaction)
        this.fail(
          "A savepoint was ended while a tool's later transaction was still open. Inside db.transaction, end them in the reverse of their order.",
        )
    }
    return true
  }

  #pop(): Frame | undefined {
    const frame = this.#frames.pop()
    const outer = this.#frames.at(-1)
    if (frame?.wrote) this.write(frame.owner)
    if (frame?.foreign && outer) outer.foreign = true
    if (frame?.isTransaction) this.#changed()
    return frame
  }

  #changed(): void {
    for (const watcher of [...this.#watchers]) watcher()
  }

  #change(timeout: number): Promise<boolean> {
    return new Promise((resolve) => {
      const wake = (changed = true): void => {
        clearTimeout(timer)
        this.#watchers.delete(wake)
        resolve(changed)
      }
      const timer = setTimeout(wake, timeout, false)
      this.#watchers.add(wake)
    })
  }
}
