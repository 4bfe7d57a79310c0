import { TenantryError } from '../base/errors/tenantry-error.js'
import { checkOptions } from '../base/options.js'

export interface RetryOptions {
  /** Default 4. */
  maxRetries?: number
  /** The first pause, which doubles each time. Default 250 ms. */
  interval?: number
  /** Default 5,000 ms. */
  maxInterval?: number
}

/** The options that every driver takes. Times are in milliseconds. */
export interface DriverOptions {
  /** Connections in the pool. Default 10. */
  max?: number
  /** The most connections that one tenant holds at a time. Default: no cap. */
  maxPerTenant?: number
  /** The longest wait for a connection. Default 30,000. */
  acquireTimeout?: number
  /** The most calls of one tenant that wait for a connection. Default 50,000. */
  maxQueued?: number
  /** An idle connection closes after this long; 0 keeps it. Default 10,000. */
  idleTimeout?: number
  /** A connection is replaced after this many checkouts, which bounds its memory on the server. */
  maxUses?: number
  /** A connection is replaced once it is this old. */
  maxLifetime?: number
  /** The server cancels an application statement after this long. Default: no limit. */
  statementTimeout?: number
  /** The longest wait for another process's lifecycle call on the same tenant. Default 60,000. */
  lockTimeout?: number
  /** The longest that one DDL statement waits for a table lock. Default 3,000. */
  ddlLockTimeout?: number
  /** A replica that is further behind than this is passed over. Default 5,000. */
  maxReplicaLag?: number
  /** Retries of lifecycle calls after a transient fault. Application statements are never retried. */
  retry?: RetryOptions | false
}

export interface DriverSettings extends Required<Omit<DriverOptions, 'retry' | 'maxReplicaLag'>> {
  maxReplicaLag?: number
  /** Idle connections that `idleTimeout` spares. */
  min: number
  /** Bounds the waits other than for a connection. A driver's own connect timeout does not shorten it. */
  waitTimeout?: number
  retry: Required<RetryOptions>
}

const DEFAULTS: Required<Omit<DriverSettings, 'retry' | 'waitTimeout'>> = {
  max: 10,
  min: 0,
  maxPerTenant: Infinity,
  acquireTimeout: 30_000,
  maxQueued: 50_000,
  idleTimeout: 10_000,
  maxUses: Infinity,
  maxLifetime: Infinity,
  statementTimeout: 0,
  lockTimeout: 60_000,
  ddlLockTimeout: 3_000,
  maxReplicaLag: 5_000,
}
export const DRIVER_OPTIONS: readonly string[] = [...Object.keys(DEFAULTS), 'retry']
/** The quiet time after which TCP probes a connection, so that a statement without a limit notices a dead server. */
export const KEEP_ALIVE_MS = 30_000
const RETRY = { maxRetries: 4, interval: 250, maxInterval: 5_000 }
const MAY_BE_ZERO = ['min', 'idleTimeout', 'statementTimeout', 'lockTimeout', ...Object.keys(RETRY)]
const UNIT: Readonly<Record<string, number>> = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000 }

/** Refuses the names that neither every driver nor this one takes. One that is `undefined` asks for nothing. */
export function checkDriverOptions(
  call: string,
  options: DriverOptions,
  own: readonly string[],
): void {
  const defined = (given: unknown): unknown =>
    typeof given === 'object' && given !== null
      ? Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined))
      : given
  checkOptions(call, defined(options), [...DRIVER_OPTIONS, ...own], {
    hint: "The underlying library's own settings go in the first argument.",
  })
  if (typeof options.retry !== 'boolean')
    checkOptions('retry', defined(options.retry ?? undefined), Object.keys(RETRY))
}

function merge<T extends Record<string, number>>(defaults: T, layers: readonly object[]): T {
  const merged: Record<string, number> = { ...defaults }
  for (const [key, value] of layers.flatMap(Object.entries)) {
    if (value === undefined) continue
    const least = MAY_BE_ZERO.includes(key) ? 0 : 1
    if (
      value !== defaults[key] &&
      !(Number.isInteger(value) && value >= least && value < 2 ** 31)
    ) {
      throw new TenantryError(
        'INVALID_CONFIG',
        `The option "${key}" is ${String(value)}. Give a whole number of at least ${least}.`,
      )
    }
    merged[key] = value
  }
  return merged as T // It has the keys of `defaults` and no others.
}

/** Reads `2s`, `500ms` or `1m30s`. */
export function parseDuration(name: string, text: string): number {
  if (!/^(0|(\d+(\.\d+)?(ms|s|m|h))+)$/.test(text)) {
    throw new TenantryError(
      'INVALID_CONFIG',
      `${name} in the connection string is not a duration. Write it with a unit, such as 2s or 500ms.`,
    )
  }
  let total = 0
  for (const [, amount, unit = ''] of text.matchAll(/([\d.]+)(ms|s|m|h)/g)) {
    total += Number(amount) * (UNIT[unit] ?? 0)
  }
  return Math.round(total)
}

/** Removes the retry parameters from a connection string's and returns what they say. */
export function takeRetryParameters(parameters: Map<string, string>): RetryOptions {
  const take = <T>(name: string, parse: (name: string, text: string) => T): T | undefined => {
    // gorm-multitenancy spells the same parameters with a prefix.
    const text = parameters.get(name) ?? parameters.get(`gmt_${name}`)
    parameters.delete(name)
    parameters.delete(`gmt_${name}`)
    return text === undefined ? undefined : parse(name, text)
  }
  const disabled = take('disable_retry', (name, text) => {
    if (/^(true|false|1|0)$/i.test(text)) return /^(true|1)$/i.test(text)
    throw new TenantryError(
      'INVALID_CONFIG',
      `${name} in the connection string must be true or false.`,
    )
  })
  const maxRetries = take('max_retries', (name, text) => {
    if (/^\d+$/.test(text)) return Number(text)
    throw new TenantryError(
      'INVALID_CONFIG',
      `${name} in the connection string must be a whole number.`,
    )
  })
  return {
    maxRetries: disabled ? 0 : maxRetries,
    interval: take('retry_interval', parseDuration),
    maxInterval: take('retry_max_interval', parseDuration),
  }
}

/** Validates the values of options, and fills in defaults. Later layers win. */
export function resolveSettings(...layers: (DriverOptions & { min?: number })[]): DriverSettings {
  const retries = layers.map(({ retry }) => (retry === false ? { maxRetries: 0 } : (retry ?? {})))
  const rest = layers.map((layer) => ({ ...layer, retry: undefined }))
  const merged = merge(DEFAULTS, rest)
  const waitTimeout =
    layers.at(-1)?.acquireTimeout ?? Math.max(merged.acquireTimeout, DEFAULTS.acquireTimeout)
  return { ...merged, waitTimeout, retry: merge(RETRY, retries) }
}
