import type { Duplex } from 'node:stream'

/**
 * Holds back what a server sends on a socket until a check, begun after it arrived, has passed. If the
 * check fails, the socket is destroyed with its error. It works below the driver, so that it covers
 * the rows of a stream and the text of an error as well as a plain result.
 */
export class AnswerScreen {
  check: (() => Promise<void>) | undefined
  readonly #socket: Duplex
  readonly #push: Duplex['push']
  readonly #held: unknown[] = []
  #checking = false

  constructor(socket: Duplex) {
    this.#socket = socket
    // Every readable stream takes its data in through `push`, and stops reading when that says false.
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
