import type { Duplex } from 'node:stream'

/**
 * Buffers what a server sends on a socket until a check, started after the data arrived, has
 * passed. If the check fails, the socket is destroyed with that error. Working below the driver
 * covers streamed rows and error text as well as plain results.
 */
export class AnswerScreen {
  check: (() => Promise<void>) | undefined
  readonly #socket: Duplex
  readonly #push: Duplex['push']
  readonly #held: unknown[] = []
  #checking = false

  constructor(socket: Duplex) {
    this.#socket = socket
    // A readable stream receives all data through `push`, and stops reading when `push` returns
    // false.
    this.#push = socket.push.bind(socket)
    socket.push = (chunk: unknown): boolean => {
      if (!this.#checking && (!this.check || chunk === null)) return this.#push(chunk)
      this.#held.push(chunk)
      if (!this.#checking) void this.#release()
      return false
    }
  }

  async #release(): Promise<void> {
    this.#checking = true
    try {
      while (this.#held.length > 0) {
        const chunks = this.#held.splice(0)
        await this.check?.()
        for (const chunk of chunks) this.#push(chunk)
      }
      this.#checking = false
    } catch (error) {
      this.#socket.destroy(error instanceof Error ? error : undefined)
    }
  }
}
