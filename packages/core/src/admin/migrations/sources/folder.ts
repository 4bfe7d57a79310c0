import { readdir, stat } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { invalidMigration } from '../history/migration.js'
import { compareText } from '../history/order.js'
import { readText } from './read-text.js'

export const SQL_FILE = /\.sql$/i
export const MODULE_FILE = /\.[cm]?[jt]s$/i

const MAX_DEPTH = 6
const NOT_SOURCE = /\.(d|test|spec)\.[cm]?[jt]s$/i
const ANY_SQL = /\.(\w*sql|ddl|dump)(\.(gz|bz2|xz|zip|zst|tmpl|tpl|erb|j2))?$/i
const OTHER_CODE =
  /\.([cm]?[jt]sx?|go|java|kt|scala|groovy|py|rb|php|cs|exs?|rs|sh|xml|ya?ml|coffee|hcl)$/i
const VERSIONED = /^(\d|[VUB]\d.*__|R__|Migration\d|Version\d|m\d{6})/
const NOTES = /(~|\.(md|map|snap|sum|orig|bak)|(?<!\.sql)\.txt)$/i
const DECLARES_UP = /\bup\b['"]?\s*[(=:,}]/

/** Whether a file, or a folder that it is in, is named as a migration is. */
export const hasVersion = (file: string): boolean =>
  file.split('/').some((part) => VERSIONED.test(part))

async function walk(root: string, folder: string, depth: number): Promise<string[]> {
  const files: string[] = []
  for (const entry of await readdir(join(root, folder), { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue
    const file = folder + entry.name
    const target = entry.isSymbolicLink() ? await stat(join(root, file)).catch(() => entry) : entry
    if (!target.isDirectory()) files.push(file)
    else if (depth < MAX_DEPTH) files.push(...(await walk(root, `${file}/`, depth + 1)))
  }
  return files.filter((file) => !NOT_SOURCE.test(file))
}

/**
 * The files of a folder. Tracks which ones a format has taken, so that none is silently skipped.
 */
export class Folder {
  readonly root: string
  /** Relative to the root, with `/` between the parts, in the order of their names. */
  readonly files: readonly string[]
  readonly #texts = new Map<string, Promise<string>>()
  readonly #taken = new Set<string>()

  private constructor(root: string, files: readonly string[]) {
    this.root = root
    this.files = files
  }

  /** A single file counts as a folder that holds only it. */
  static async open(path: string): Promise<Folder> {
    try {
      if ((await stat(path)).isFile()) return new Folder(dirname(path), [basename(path)])
      return new Folder(path, (await walk(path, '', 1)).sort(compareText))
    } catch (cause) {
      throw invalidMigration(
        `The migrations folder ${path} cannot be read. Check the path, or create it with "tenantry new <name>". A bundled application has no such folder, and passes lists instead: migrations: { tenant: [{ name, up }] }.`,
        cause,
      )
    }
  }

  /** The files that are directly in the folder, and match. */
  top(pattern: RegExp): string[] {
    return this.files.filter((file) => !file.includes('/') && pattern.test(file))
  }

  path(file: string): string {
    return join(this.root, file)
  }

  peek(file: string): Promise<string> {
    const text = this.#texts.get(file) ?? readText(this.path(file))
    this.#texts.set(file, text)
    return text
  }

  take(file: string): Promise<string> {
    this.#taken.add(file)
    return this.peek(file)
  }

  async declaresUp(file: string): Promise<boolean> {
    return MODULE_FILE.test(file) && DECLARES_UP.test(await this.peek(file).catch(() => ''))
  }

  /**
   * The top-level files that have a version in their name, were not taken, and are not notes or
   * backups.
   */
  strangers(): string[] {
    return this.top(VERSIONED).filter((file) => !this.#taken.has(file) && !NOTES.test(file))
  }

  /** The files that look like migrations and were not taken. */
  async passedOver(): Promise<string[]> {
    const left: string[] = []
    for (const file of this.files.filter((each) => !this.#taken.has(each))) {
      const code = OTHER_CODE.test(file) && VERSIONED.test(basename(file))
      if (ANY_SQL.test(file) || code || (await this.declaresUp(file))) left.push(file)
    }
    return left
  }
}
