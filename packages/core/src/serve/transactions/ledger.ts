import { TenantryError } from '../../base/errors/tenantry-error.js'

/** Who sent a statement: a tool on a checked-out connection, or with `undefined` the application itself. */
export type Sender = object | undefined

/** A part of a transaction that can be rolled back alone: a savepoint. */
export interface Frame {
  owner: Sender
  readonly savepoint: string
  /** The savepoint replaces a tool's BEGIN, so it must end before the level can commit. */
  readonly isTransaction: boolean
  wrote: boolean
  /** The frame holds a write by a sender other than its owner. */
  foreign: boolean
}

export const LOST_WRITES =
  "A tool rolled back its own transaction or savepoint, and with it writes that other code had made meanwhile and was told had succeeded. Inside db.transaction, use a nested db.transaction for work that mixes tools, and run nothing beside a tool's transaction."

/**
 * The record of one transaction level. Invariant: the level commits only if it contains every
 * statement requested in it, except those whose caller got an error or rolled them back. Anything
 * that would lose another statement sets `abortReason`.
 */
export class Ledger {
  /** Why the level must not commit. */
  abortReason: TenantryError | undefined
  /** The number of writes requested, whether or not they succeeded. */
  attempts = 0
  /** Whose statement failed the transaction. */
  failedBy: Sender
  readonly #frames: Frame[] = []
  readonly #watchers = new Set<() => void>()
  #postponed = 0
  #wrote = false

  /** Whether the level holds a write, possibly inside an unreleased savepoint. */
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

  /** A tool with no open frame counts as the application. */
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

  /** When a tool releases its connection, its savepoints pass to the application. */
  disown(sender: Sender): void {
    for (const frame of this.#frames)
      if (frame.owner === sender && !frame.isTransaction) frame.owner = undefined
  }

  /** Counts work that must wait before it can be queued on the connection. */
  async postpone<T>(work: () => Promise<T>): Promise<T> {
    this.#postponed++
    try {
      return await work()
    } finally {
      if (--this.#postponed === 0) this.#changed()
    }
  }

  /**
   * Waits until `test` is true. Resolves to false if the tools' transactions do not change for
   * `timeout` ms.
   */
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
