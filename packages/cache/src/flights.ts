import { TenantryError } from '@tenantry/core'

/**
 * Lets identical reads share one load. The wait for another caller's load is bounded, since its
 * connection may hang.
 */
export class Flights {
  /** Each resolves to `undefined` if the callers that joined it should run their own load. */
  readonly #flights = new Map<string, Promise<string | undefined>>()
  readonly #patience: number

  constructor(patience: number) {
    this.#patience = patience
  }

  async share(key: string, load: () => Promise<string>): Promise<string> {
    const joined = this.#flights.get(key)
    if (joined) return (await joined) ?? load()
    const own = load()
    let timer: NodeJS.Timeout | undefined
    const flight = new Promise<string | undefined>((resolve, reject) => {
      timer = setTimeout(resolve, this.#patience, undefined)
      // The first caller's cancellation must not fail the others.
      own.then(resolve, (error) =>
        error instanceof TenantryError && error.code === 'CANCELLED'
          ? resolve(undefined)
          : reject(error),
      )
    })
    const land = (): void => {
      clearTimeout(timer)
      this.#flights.delete(key)
    }
    this.#flights.set(key, flight)
    flight.then(land, land)
    return await own
  }
}
