import { TenantryError } from '../../base/errors/tenantry-error.js'

/** Serializes the use of one connection, first in, first out, with a bounded wait. */
export class Mutex {
  readonly #waiters = new Set<() => void>()
  #turns = 0
  #locked = false

  get locked(): boolean {
    return this.#locked
  }

  /** Returns `undefined` when the lock was free, so that the caller can continue synchronously. */
  lock(timeout: number): Promise<void> | undefined {
    if (!this.#locked) {
      this.#locked = true
      return undefined
    }
    return new Promise((resolve, reject) => {
      const grant = (): void => {
        clearTimeout(timer)
        resolve()
      }
      let seen = this.#turns
      const timer = setTimeout(() => {
        // The queue has advanced, so restart the timeout.
        if (seen !== this.#turns) {
          seen = this.#turns
          return void timer.refresh()
        }
        this.#waiters.delete(grant)
        reject(
          new TenantryError(
            'POOL_TIMEOUT',
            `The connection stayed busy for ${timeout} ms. A transaction or a checked-out connection runs one thing at a time: finish its open cursor, stream or nested transaction first.`,
          ),
        )
      }, timeout)
      this.#waiters.add(grant)
    })
  }

  unlock(): void {
    this.#turns++
    const next = this.#waiters.keys().next().value
    if (!next) this.#locked = false
    else if (this.#waiters.delete(next)) next()
  }
}
