import { buildRelease, hasRelease } from '@tenantry/servers'
import type { Entrant } from './race.js'

export const RELEASE = '5c914a4'

let built: string | undefined

/** The packages of the release that large fleets are compared with. */
export function baseline(): string {
  if (!hasRelease(RELEASE))
    throw new Error(`This suite builds ${RELEASE}, so it needs a clone with the whole history.`)
  built ??= buildRelease(RELEASE)
  return built
}

/** Each backend builds its caches for a table when it first meets it, so all get the same number of calls, by turns. */
export async function warm(entrants: readonly Entrant[], calls: number): Promise<number[]> {
  const tallies = entrants.map((entrant) => ({ entrant, calls: 0, seconds: 0 }))
  for (;;) {
    const [behind] = tallies.toSorted((a, b) => a.calls - b.calls)
    if (!behind || behind.calls >= calls) return tallies.map((tally) => tally.calls / tally.seconds)
    behind.calls += (await behind.entrant.run(500)) / 2
    behind.seconds += 0.5
  }
}
