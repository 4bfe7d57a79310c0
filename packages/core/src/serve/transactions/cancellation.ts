import { TenantryError } from '../../base/errors/tenantry-error.js'

/** Each signal gets one listener, since Node warns of a leak at the eleventh. */
const watchers = new WeakMap<AbortSignal, Set<() => void>>()

function watch(signal: AbortSignal, onAbort: () => void): () => void {
  let waiting = watchers.get(signal)
  if (!waiting) {
    const all = new Set<() => void>()
    signal.addEventListener(
      'abort',
      () => {
        for (const call of [...all]) call()
      },
      { once: true },
    )
    watchers.set(signal, all)
    waiting = all
  }
  waiting.add(onAbort)
  return () => void waiting.delete(onAbort)
}

/** The signals of the `db.withSignal` calls that the running code is inside of. */
export class Cancellation {
  readonly #signals: readonly AbortSignal[]

  constructor(signal: AbortSignal, outer: Cancellation | undefined) {
    this.#signals = [...new Set([...(outer ? outer.#signals : []), signal])]
  }

  get aborted(): boolean {
    return this.#signals.some((signal) => signal.aborted)
  }

  error(outcomeUnknown = false): TenantryError {
    const advice = outcomeUnknown
      ? 'The outcome is unknown, so check whether a write took effect before repeating it.'
      : 'Run it again if you still need it.'
    const cause = this.#signals.find((signal) => signal.aborted)?.reason
    return new TenantryError('CANCELLED', `The signal cancelled this work. ${advice}`, {
      cause,
      outcomeUnknown,
    })
  }

  /** Returns the function that stops watching. */
  watch(onAbort: () => void): () => void {
    const stops = this.#signals.map((signal) => watch(signal, onAbort))
    return () => {
      for (const stop of stops) stop()
    }
  }

  /**
   * Rejects on abort. A value that arrives afterwards goes to `late`, so that it can be released.
   */
  race<T>(wait: Promise<T>, late?: (value: T) => void): Promise<T> {
    return new Promise((resolve, reject) => {
      let abandoned = false
      const abandon = (): void => {
        abandoned = true
        reject(this.error())
      }
      const stop = this.watch(abandon)
      if (this.aborted) abandon()
      void wait.then((value) => (abandoned ? late?.(value) : resolve(value)), reject).finally(stop)
    })
  }
}
