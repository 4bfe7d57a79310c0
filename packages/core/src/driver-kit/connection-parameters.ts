import { readFileSync } from 'node:fs'
import { TenantryError } from '../base/errors/tenantry-error.js'
import { nearestName } from '../base/options.js'

export const ABOUT_SECURITY =
  /ssl|sl[-_]?mode|tls|cert|auth|binding|gssenc|crypt|secur|verif|peer|pub(lic)?key|nativepass/i
/** JDBC's `useSSL=false` and the like turn protection off, so ignoring them is safe. */
const ASKS_FOR_NONE = /^(use|require|verify)\w+=(false|0)$/i
/** The most seconds that a timer can count. */
const MOST_SECONDS = 86_400 * 5

/**
 * The parameters of a connection string. A driver takes those it supports, and `finish` reports the
 * rest, so that none is silently ignored.
 */
export class ConnectionParameters {
  readonly #left: Map<string, string>
  readonly #known: string[] = []

  constructor(parameters: ReadonlyMap<string, string>) {
    this.#left = new Map(parameters)
  }

  has(name: string): boolean {
    return Boolean(this.#left.get(name))
  }

  /**
   * A value that does not match `usable` is left for `finish` to report. An empty one counts as
   * absent.
   */
  take(name: string, usable?: RegExp): string | undefined {
    this.#known.push(name)
    const value = this.#left.get(name)
    if (value && usable && !usable.test(value)) return undefined
    this.#left.delete(name)
    return value || undefined
  }

  /** For a setting that has several spellings. */
  takeAll(names: RegExp): string[] {
    return [...this.#left.keys()].flatMap((name) => (names.test(name) && this.take(name)) || [])
  }

  /** A whole number above 0. */
  count(name: string): number | undefined {
    return Number(this.take(name, /^0*[1-9]\d{0,8}$/)) || undefined
  }

  /** Seconds above 0, as milliseconds. */
  seconds(name: string): number | undefined {
    const seconds = Number(this.take(name, /^(?=.*[1-9])\d+(\.\d+)?$/))
    return Math.ceil(Math.min(seconds, MOST_SECONDS) * 1000) || undefined
  }

  /** Warns of what is left, and throws if it is about security. No value is shown, as it may be a secret. */
  finish(advice: Readonly<Record<string, string>>, securityAdvice: string): void {
    for (const [name, value] of this.#left) {
      const known = this.#known.includes(name)
      const near = known ? undefined : nearestName(name, this.#known)
      const problem = `Tenantry cannot honour ${known ? 'the value of ' : ''}"${name.slice(0, 80)}" in the connection string`
      const guess = near && `Did you mean "${near}"?`
      if (ABOUT_SECURITY.test(name) && !ASKS_FOR_NONE.test(`${name}=${value}`)) {
        const message = `${problem}, and will not connect with less protection than it asks for.`
        throw new TenantryError('INVALID_CONFIG', `${message} ${guess ?? securityAdvice}`)
      }
      const remedy = Object.hasOwn(advice, name) ? advice[name] : (guess ?? 'Remove it.')
      process.emitWarning(`${problem}, so it has no effect. ${remedy}`, 'TenantryWarning')
    }
  }
}

/** Reads a certificate or a key that a parameter names. */
export function readParameterFile(name: string, path: string): Buffer {
  try {
    return readFileSync(path)
  } catch (cause) {
    const message = `The ${name} file ${path} cannot be read. Check its path.`
    throw new TenantryError('INVALID_CONFIG', message, { cause })
  }
}
