import { existsSync, readFileSync } from 'node:fs'

/** This file lies one folder deep in `@tenantry/cli`, and three deep in the single package. */
export function version(): string {
  const manifest = ['../package.json', '../../../package.json']
    .map((path) => new URL(path, import.meta.url))
    .find((url) => existsSync(url))
  return manifest ? JSON.parse(readFileSync(manifest, 'utf8')).version : 'unknown'
}
