import type { OptionKinds } from '../../base/options.js'
import type { GateOptions } from './tenant-gate.js'

/** What every adapter takes. The gate lets `onError` by, so that an adapter can hand it all its options. */
export const GATE_OPTIONS: OptionKinds<GateOptions<unknown> & { onError: unknown }> = {
  baseDomain: 'any',
  resolvers: 'an array',
  skip: 'a function',
  authorize: 'a function',
  trustProxy: 'any',
  onError: 'a function',
}
