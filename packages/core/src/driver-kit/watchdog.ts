import { TenantryError } from '../base/errors/tenantry-error.js'
import type { Connection } from '../contract/serve/connection.js'

/** How many times a commit's deadline is extended while the server reports it as running. */
const EXTENSIONS = 20

/** Closes a connection that does not answer in time, which also stops its statement on the server. */
export class Watchdog {
  expired = false
  readonly #timeout: number
  #timer: NodeJS.Timeout | undefined
  #periods = 0

  /**
   * `commits` is called at the deadline. A commit may be legitimately slow, as with deferred
   * constraints.
   */
  constructor(
    connection: Pick<Connection, 'close' | 'isWorking'>,
    timeout: number,
    commits?: () => boolean,
  ) {
    this.#timeout = timeout
    this.#timer = setTimeout(async () => {
      const spared = this.#periods++ < EXTENSIONS && commits?.() && (await connection.isWorking?.())
      if (!this.#timer) return
      if (spared) return void this.#timer.refresh()
      this.expired = true
      void connection.close()
    }, timeout)
  }

  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  error(cause: unknown, outcomeUnknown = false): TenantryError {
    const advice = outcomeUnknown
      ? 'The outcome is unknown, so check whether a write took effect before repeating it.'
      : 'Try again, and if the server is only slow, raise acquireTimeout or statementTimeout.'
    const message = `The database did not answer within ${this.#timeout * this.#periods} ms, so the connection was replaced. ${advice}`
    return new TenantryError('DATABASE_UNAVAILABLE', message, { cause, outcomeUnknown })
  }
}
