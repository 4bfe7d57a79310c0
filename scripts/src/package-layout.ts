import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

/** Source files by their names in the bundle. They are relative to `sourceRoot`, and have no ending. */
type Sources = Readonly<Record<string, string>>

export interface Layout {
  /** Whether this is `tenantry`, which holds the code of several packages. */
  readonly single: boolean
  readonly sourceRoot: string
  readonly tsconfig: string
  readonly entries: Sources
  /** Programs, which nothing imports, so they need neither types nor a CommonJS form. */
  readonly commands: Sources
}

interface Manifest {
  readonly name: string
  readonly exports: Readonly<Record<string, unknown>>
}

const CORE_ENTRIES = ['index', 'driver', 'http', 'testing']
const COMMANDS: Readonly<Record<string, Sources>> = {
  tenantry: { main: 'cli/src/main' },
  '@tenantry/cli': { main: 'main' },
  '@tenantry/protobuf': { 'plugin/main': 'plugin/main' },
}

/** What the package in the working directory is built from. Its `exports` name the entries. */
export function readLayout(): Layout {
  const { name, exports }: Manifest = JSON.parse(readFileSync('package.json', 'utf8'))
  const single = name === 'tenantry'
  const sourceOf = (entry: string): string => {
    if (!single) return entry
    return CORE_ENTRIES.includes(entry) ? `core/src/${entry}` : `${entry}/src/index`
  }
  const entries = Object.keys(exports)
    .filter((path) => path !== './package.json')
    .map((path) => (path === '.' ? 'index' : basename(path)))
  return {
    single,
    sourceRoot: single ? 'packages' : 'src',
    tsconfig: single ? 'scripts/tsconfig.root-package.json' : 'tsconfig.json',
    entries: Object.fromEntries(entries.map((entry) => [entry, sourceOf(entry)])),
    commands: COMMANDS[name] ?? {},
  }
}
