import type { SqlDialect } from '../../contract/admin/sql-dialect.js'
import type { ColumnShape, TableShape } from '../../contract/serve/table-shape.js'
import { isGeneratedName } from '../../serve/models/definitions/model-shapes.js'
import { type Diff, diffTables, type Leftover, plainDefault } from './diff-tables.js'

const NOW = /^\(?(now|(current|utc)_timestamp)(\(\d?\))?\)?$/i

/** A serial column is filled by the server, as an identity column is. */
const isFilled = (column: ColumnShape): boolean =>
  column.generated === true || column.default?.startsWith('nextval(') === true

function sameDefault(a: string, b: string, dialect: SqlDialect): boolean {
  const plain = plainDefault(a, dialect)
  return (
    a === b ||
    (NOW.test(a) && NOW.test(b)) ||
    (plain !== undefined && plain === plainDefault(b, dialect))
  )
}

/**
 * As {@link diffTables}, but also compares defaults, native types and generated keys exactly.
 * `spelt` has the models' tables as the server prints them, where known.
 */
export function diffModels(
  models: readonly TableShape[],
  spelt: ReadonlyMap<string, TableShape>,
  actual: readonly TableShape[],
  dialect: SqlDialect,
): Diff {
  const tableOf = (name: string): TableShape | undefined =>
    actual.find((table) => table.name === name)
  // A hand-written check with the same expression matches, whatever its name.
  const wanted = models.map((model) => ({
    ...model,
    checks: model.checks.map((check, i) => {
      const expression = spelt.get(model.name)?.checks[i]?.expression
      const equal = tableOf(model.name)?.checks.find((other) => other.expression === expression)
      return equal ? { ...check, name: equal.name } : check
    }),
  }))
  // A unique index on a prefix is a different constraint from one on the whole column.
  const strict = actual.map((table) => ({
    ...table,
    indexes: table.indexes.map((index) =>
      index.unique && index.prefix
        ? { ...index, columns: [`the start of ${index.columns}`] }
        : index,
    ),
  }))
  const diff = diffTables(wanted, strict, dialect)
  for (const { name: table, columns } of models) {
    for (const column of columns) {
      const named = (other: ColumnShape): boolean => other.name === column.name
      const [have, exact] = [tableOf(table), spelt.get(table)].map((shape) =>
        shape?.columns.find(named),
      )
      const known = (...kinds: string[]): boolean =>
        [...diff.additions, ...diff.leftovers].some(
          (change) =>
            kinds.includes(change.kind) &&
            change.table === table &&
            'column' in change &&
            named(change.column),
        )
      if (!have) continue
      const change = { table, column, actual: have }
      if (exact && exact.type !== have.type && !known('changed-column'))
        diff.leftovers.push({ kind: 'changed-column', ...change })
      if (
        Boolean(column.generated) !== isFilled(have) &&
        !column.native &&
        !column.default?.includes('nextval(')
      )
        diff.leftovers.push({ kind: 'changed-generation', ...change })
      else if (!column.generated && !known('add-default', 'changed-default')) {
        const [want, got] = [(exact ?? column).default, have.default]
        const serial = column.native && isFilled(have)
        const differs =
          want === undefined || got === undefined
            ? want !== got
            : exact && !sameDefault(want, got, dialect)
        if (differs && !serial) diff.leftovers.push({ kind: 'changed-default', ...change })
      }
    }
  }
  return diff
}

/**
 * Whether a difference is one that migrations may have on purpose: a table with no model, or an
 * index or a check that no model asked for and that does not make plain columns unique.
 */
export function isBeyondModels(change: Leftover, actual: readonly TableShape[]): boolean {
  if (change.kind === 'extra-check') return !isGeneratedName(change.name)
  if (change.kind !== 'extra-index') return change.kind === 'extra-table'
  const { name, unique } = change.index
  return !isGeneratedName(name) && !(unique && isOnColumns(change, actual))
}

/** Whether an index covers plain columns, as those of a model do, and no expression or part of a table. */
export function isOnColumns(
  { table, index }: Leftover & { kind: 'extra-index' },
  actual: readonly TableShape[],
): boolean {
  const { columns = [] } = actual.find(({ name }) => name === table) ?? {}
  return index.columns.every((column) => columns.some(({ name }) => name === column))
}
