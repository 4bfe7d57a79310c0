import fc from 'fast-check'

const WRITERS = ['query', 'model', 'kysely', 'pool'] as const

/** What a tool does on its checked-out connection, or has the application do meanwhile. */
export type ToolMove =
  | { readonly kind: 'own write' | 'own error' }
  | { readonly kind: 'savepoint'; readonly keep: boolean; readonly moves: readonly ToolMove[] }
  | { readonly kind: 'application'; readonly move: Move }

/** A tree of things that may happen inside one `db.transaction`. Every error is swallowed. */
export type Move =
  | { readonly kind: 'write' | 'unawaited'; readonly via: (typeof WRITERS)[number] }
  | { readonly kind: 'error' | 'slow' | 'abort' | 'kill' }
  | { readonly kind: 'task'; readonly throws: boolean }
  | { readonly kind: 'parallel'; readonly moves: readonly Move[] }
  | { readonly kind: 'nested'; readonly commit: boolean; readonly moves: readonly Move[] }
  | {
      readonly kind: 'tool'
      readonly begins: boolean
      readonly end: 'commit' | 'rollback' | 'release'
      readonly moves: readonly ToolMove[]
    }

export function transactionPrograms(): fc.Arbitrary<Move[]> {
  const via = fc.constantFrom(...WRITERS)
  const weighted = <T>(weight: number, arbitrary: fc.Arbitrary<T>): fc.WeightedArbitrary<T> => ({
    weight,
    arbitrary,
  })
  const list = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> =>
    fc.array(item, { minLength: 1, maxLength: 3 })
  const write = fc.record({ kind: fc.constant('write'), via })
  const { move } = fc.letrec<{ move: Move; nested: Move; toolMove: ToolMove }>((tie) => ({
    nested: fc.record({
      kind: fc.constant('nested'),
      commit: fc.boolean(),
      moves: list(tie('move')),
    }),
    toolMove: fc.oneof(
      { maxDepth: 2 },
      weighted(12, fc.record({ kind: fc.constant('own write') })),
      fc.record({ kind: fc.constant('own error') }),
      weighted(
        5,
        fc.record({
          kind: fc.constant('savepoint'),
          keep: fc.boolean(),
          moves: list(tie('toolMove')),
        }),
      ),
      // A tool right inside another would cost a second's wait.
      weighted(
        5,
        fc.record({ kind: fc.constant('application'), move: fc.oneof(write, tie('nested')) }),
      ),
    ),
    move: fc.oneof(
      { maxDepth: 3 },
      weighted(30, write),
      weighted(4, fc.record({ kind: fc.constant('unawaited'), via })),
      weighted(4, fc.record({ kind: fc.constantFrom('error', 'slow', 'abort', 'kill') })),
      weighted(6, fc.record({ kind: fc.constant('task'), throws: fc.boolean() })),
      weighted(10, fc.record({ kind: fc.constant('parallel'), moves: list(tie('move')) })),
      weighted(12, tie('nested')),
      weighted(
        20,
        fc.record({
          kind: fc.constant('tool'),
          begins: fc.constantFrom(true, true, true, false),
          end: fc.constantFrom('commit', 'commit', 'rollback', 'release'),
          moves: list(tie('toolMove')),
        }),
      ),
    ),
  }))
  return list(move)
}
