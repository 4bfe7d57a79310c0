import { readFileSync } from 'node:fs'

/** The built code lies one folder deep, in `@tenantry/cli` and in the single package. */
export function version(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
}
