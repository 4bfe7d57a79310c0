import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Recorder } from '../results.js'

const SENDER = fileURLToPath(new URL('../large-sql.js', import.meta.url))

/** Sends large SQL, each time from a new process, so that its peak memory is its own. */
export async function size(results: Recorder, url: string): Promise<void> {
  const send = (...args: string[]): string =>
    execFileSync(process.execPath, [SENDER, url, ...args], { encoding: 'utf8' })
  const rows = ['one INSERT', 'many statements'].flatMap((shape) =>
    ['1', '10', '50'].map((megabytes) => {
      const [ours, plain] = ['tenantry', 'pg'].map((side) =>
        JSON.parse(send(side, shape, megabytes)),
      )
      return {
        SQL: shape,
        MB: megabytes,
        'CPU, ms': String(ours.cpu),
        'CPU of plain pg': String(plain.cpu),
        'Peak memory, MB': String(ours.peak),
        'Peak of plain pg': String(plain.peak),
      }
    }),
  )
  results.table('size', rows)
}
