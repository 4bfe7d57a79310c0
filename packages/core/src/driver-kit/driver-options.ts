import { TenantryError } from '../base/errors/tenantry-error.js'
import { checkOptions } from '../base/options.js'
import type { DriverOptions, DriverSettings, RetryOptions } from '../contract/serve/settings.js'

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

/** Refuses any option that is neither common to all drivers nor in `own`. */
export function checkDriverOptions(
  call: string,
  options: DriverOptions,
  own: readonly string[],
): void {
  checkOptions(call, options, [...DRIVER_OPTIONS, ...own], {
    hint: "The underlying library's own settings go in the first argument.",
  })
  if (typeof options.retry !== 'boolean')
    checkOptions('retry', options.retry ?? undefined, Object.keys(RETRY))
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

export function replicaTargets<T>(given: readonly T[] = []): readonly T[] {
  if (Array.isArray(given)) return given
  throw new TenantryError(
    'INVALID_CONFIG',
    'replicas must be an array of connection strings or configs.',
  )
}
