import { invalidMigration, type Migration } from './migration.js'

const NUMBER = /^0*(\d+)(?:[_-]|$)/

export const compareText = (a: string, b: string): number => (a < b ? -1 : Number(a > b))

/** Runs of digits compare as numbers, so `2` is before `10` and `1.9` before `1.10`. */
export function compareVersions(a: string, b: string): number {
  const padded = (version: string): string => version.replace(/\d+/g, (n) => n.padStart(255, '0'))
  return compareText(padded(a), padded(b))
}

/** Flyway's repeatable migrations run after the others, and again whenever they change. */
export const isRepeatable = ({ version }: { version: string }): boolean => version.startsWith('R__')

/** `0007` and `0007_add_isbn` are both version 7. */
export function versionOf(name: string): string {
  const digits = NUMBER.exec(name)?.[1]
  if (digits !== undefined) return digits
  throw invalidMigration(
    `"${name}" has no version. Start it with digits and _, as in 0001_create_books.`,
  )
}

/** The order of a group of migrations. Unknown versions are placed among the known ones. */
export class Order {
  readonly #versioned: readonly Migration[]
  readonly #positions: Map<string, number>

  constructor(migrations: readonly Migration[]) {
    this.#versioned = migrations.filter((migration) => !isRepeatable(migration))
    this.#positions = new Map(this.#versioned.map(({ version }, i) => [version, i]))
  }

  readonly compare = (a: string, b: string): number => {
    const [first, second] = [this.#position(a), this.#position(b)]
    return first - second || compareVersions(a, b)
  }

  /** Whether a version would come after every known one, as a newer release's does. */
  isAhead(version: string): boolean {
    return this.#position(version) > this.#versioned.length - 1
  }

  /** The migrations up to the one that a user names, by its version, its name or its number. */
  upTo(given: string): readonly Migration[] | undefined {
    if (given === 'none') return []
    const number = NUMBER.exec(given)?.[1]
    const exact = this.#versioned.filter(({ version, name }) => given === version || given === name)
    const numbered = this.#versioned.filter(
      ({ version }) =>
        version === number || (/^\d+$/.test(given) && NUMBER.exec(version)?.[1] === number),
    )
    const [last, other] = exact.length > 0 ? exact : numbered
    if (last && other)
      throw invalidMigration(
        `${given} could be ${last.name} or ${other.name}. Give the whole name.`,
      )
    return last && this.#versioned.slice(0, this.#versioned.indexOf(last) + 1)
  }

  #position(version: string): number {
    if (isRepeatable({ version })) return Number.MAX_SAFE_INTEGER
    return (
      this.#positions.get(version) ??
      this.#versioned.findLastIndex((known) => compareVersions(known.version, version) < 0) + 0.5
    )
  }
}
