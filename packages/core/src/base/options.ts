import { distance } from 'fastest-levenshtein'
import { type ErrorCode, TenantryError } from './errors/tenantry-error.js'

const isList = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && Symbol.iterator in value

const KINDS = {
  /** The called function validates the value itself. */
  any: () => true,
  'true or false': (value: unknown) => typeof value === 'boolean',
  'a function': (value: unknown) => typeof value === 'function',
  'a string': (value: unknown) => typeof value === 'string',
  'an array': isList,
  'a number or an array': (value: unknown) => typeof value === 'number' || Array.isArray(value),
  'an AbortSignal': (value: unknown) => 'aborted' in Object(value),
}

/** What each option takes. The type makes the compiler notice an option that is left out. */
export type OptionKinds<Options> = { readonly [Name in keyof Options]-?: keyof typeof KINDS }

/** The known name that `name` is most likely a misspelling of, if there is one. */
export function nearestName(name: string, known: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_]/g, '').slice(0, 80)
  const given = plain(name)
  const [nearest] = known
    .map((each) => ({ each, edits: distance(given, plain(each)) }))
    .sort((a, b) => a.edits - b.edits)
  return nearest && nearest.edits <= Math.max(2, given.length / 3) ? nearest.each : undefined
}

export interface OptionRules {
  /** Default `INVALID_CONFIG`. */
  readonly code?: ErrorCode
  /** A sentence to end the refusal of an unknown name with. */
  readonly hint?: string
}

/**
 * Throws unless `options` is absent, or an object with only known names. Ignoring a misspelt option
 * could change what the call does, such as turning a dry run into a real one.
 */
export function checkOptions(
  call: string,
  options: unknown,
  known: readonly string[] | Readonly<Record<string, keyof typeof KINDS>>,
  { code = 'INVALID_CONFIG', hint }: OptionRules = {},
): void {
  if (options === undefined) return
  const names: readonly string[] = Array.isArray(known) ? known : Object.keys(known)
  const refuse = (...sentences: (string | undefined)[]): never => {
    throw new TenantryError(code, sentences.filter(Boolean).join(' '))
  }
  const choice = (): string =>
    names.length > 0 ? `It takes: ${names.join(', ')}.` : 'It takes none.'
  if (typeof options !== 'object' || options === null || isList(options) || 'aborted' in options)
    refuse(`The options of ${call} must be an object.`, choice())
  for (const [name, value] of Object.entries(Object(options))) {
    // Programs pass one object of options to several calls, with what does not apply left undefined.
    if (value === undefined) continue
    if (!names.includes(name)) {
      const near = nearestName(name, names)
      const unknown = `"${name.slice(0, 80)}" is not an option of ${call}.`
      refuse(unknown, near && `Did you mean "${near}"?`, choice(), hint)
    }
    const kind: keyof typeof KINDS = Array.isArray(known) ? 'any' : Reflect.get(known, name)
    if (value !== null && !KINDS[kind](value))
      refuse(`The option "${name}" of ${call} must be ${kind}.`)
  }
}

/**
 * For a call that has no options. Anything but a plain object is ignored, since the call may be in
 * use as a callback and get extra arguments.
 */
export function refuseOptions(call: string, extra: unknown, rules?: OptionRules): void {
  const prototype = typeof extra === 'object' && extra !== null && Object.getPrototypeOf(extra)
  if (prototype === null || (prototype && Object.getPrototypeOf(prototype) === null))
    checkOptions(call, extra, [], rules)
}

/**
 * Makes each function of an object refuse an options object passed after its declared arguments.
 */
export function refuseSurplus(
  owner: object,
  code: ErrorCode,
  throwing: (name: string) => boolean,
): void {
  for (const [name, { value: call }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
    if (typeof call !== 'function' || name === 'constructor') continue
    Reflect.set(owner, name, function (this: unknown, ...args: unknown[]): unknown {
      try {
        if (args.length > call.length) refuseOptions(name, args[call.length], { code })
      } catch (error) {
        if (throwing(name)) throw error
        return Promise.reject(error)
      }
      return call.apply(this, args)
    })
  }
}
