import fc from 'fast-check'

const READERS = ['query', 'text', 'model', 'kysely', 'pool', 'handle'] as const
const CLIENT_STEPS = [
  'read',
  'read',
  'read',
  'begin',
  'commit',
  'rollback',
  'error',
  'wander',
] as const

/** A tree of things that an application might do. */
export type Step =
  | { readonly kind: 'read'; readonly via: (typeof READERS)[number] }
  | { readonly kind: 'write' | 'error' | 'pause' }
  | { readonly kind: 'checkout'; readonly steps: readonly (typeof CLIENT_STEPS)[number][] }
  | { readonly kind: 'scope'; readonly tenant: number; readonly steps: readonly Step[] }
  | { readonly kind: 'transaction'; readonly commit: boolean; readonly steps: readonly Step[] }
  | { readonly kind: 'parallel'; readonly steps: readonly Step[] }

/** Sixteen callers, each of which starts in some tenant's scope. */
export function programs(tenants: number): fc.Arbitrary<Step[]> {
  const tenant = fc.noBias(fc.nat(tenants - 1))
  const { scope } = fc.letrec<{ step: Step; scope: Step }>((tie) => {
    const steps = fc.array(tie('step'), { minLength: 1, maxLength: 5 })
    return {
      scope: fc.record({ kind: fc.constant('scope'), tenant, steps }),
      step: fc.oneof(
        { maxDepth: 3 },
        {
          weight: 8,
          arbitrary: fc.record({ kind: fc.constant('read'), via: fc.constantFrom(...READERS) }),
        },
        { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('write', 'error', 'pause') }) },
        fc.record({
          kind: fc.constant('checkout'),
          steps: fc.array(fc.constantFrom(...CLIENT_STEPS), { maxLength: 5 }),
        }),
        {
          weight: 2,
          arbitrary: fc.record({ kind: fc.constant('transaction'), commit: fc.boolean(), steps }),
        },
        fc.record({ kind: fc.constant('parallel'), steps }),
        tie('scope'),
      ),
    }
  })
  return fc.array(scope, { minLength: 16, maxLength: 16 })
}
