import type { SqlDialect } from '../../contract/admin/sql-dialect.js'
import type {
  CheckShape,
  ColumnShape,
  ForeignKeyShape,
  IndexShape,
  TableShape,
} from '../../contract/serve/table-shape.js'
import { enumExpression } from '../../serve/models/definitions/model-shapes.js'

/** A change that only adds. */
export type Addition = { readonly table: string } & (
  | { readonly kind: 'add-table'; readonly shape: TableShape }
  | { readonly kind: 'add-column' | 'add-default'; readonly column: ColumnShape }
  | { readonly kind: 'add-index'; readonly index: IndexShape }
  | { readonly kind: 'add-check'; readonly check: CheckShape; readonly replaces?: string }
  | { readonly kind: 'add-foreign-key'; readonly key: ForeignKeyShape }
)

/** A difference that only a drop or a rewrite would remove. */
export type Leftover = { readonly table: string } & (
  | { readonly kind: 'extra-table' }
  | { readonly kind: 'extra-column' | 'extra-check' | 'extra-foreign-key'; readonly name: string }
  | { readonly kind: 'extra-index'; readonly index: IndexShape }
  | {
      readonly kind: 'changed-column' | 'changed-default' | 'changed-generation'
      readonly column: ColumnShape
      readonly actual: ColumnShape
    }
  | { readonly kind: 'changed-index'; readonly index: IndexShape; readonly actual: IndexShape }
  | { readonly kind: 'changed-enum'; readonly check: CheckShape; readonly name: string }
  | { readonly kind: 'changed-foreign-key'; readonly key: ForeignKeyShape; readonly name: string }
  | { readonly kind: 'changed-primary-key'; readonly columns: readonly string[] }
)

export interface Diff {
  readonly additions: Addition[]
  readonly leftovers: Leftover[]
}

const sameList = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i])

/** The value of a default that is a plain number, boolean or string; others cannot be compared. */
export function plainDefault(sql: string, dialect: SqlDialect): string | undefined {
  const bare = sql.replace(/::[\w ]+$/, '').replace(/^\((.*)\)$/s, '$1')
  if (bare === 'true' || bare === 'false') return bare === 'true' ? '1' : '0'
  const text = /^'.*'$/s.test(bare) ? dialect.literalsIn(bare)[0] : undefined
  if (/^-?\d+(\.\d+)?$/.test(text ?? bare)) return String(Number(text ?? bare))
  return text
}

function diffColumns(want: TableShape, have: TableShape, dialect: SqlDialect, diff: Diff): void {
  const table = want.name
  for (const column of want.columns) {
    const actual = have.columns.find(({ name }) => name === column.name)
    if (!actual) diff.additions.push({ kind: 'add-column', table, column })
    else if (
      (!column.native && column.type !== actual.type) ||
      column.nullable !== actual.nullable
    ) {
      diff.leftovers.push({ kind: 'changed-column', table, column, actual })
    } else if (column.default === undefined || column.generated) continue
    else if (actual.default === undefined)
      diff.additions.push({ kind: 'add-default', table, column })
    else if (!/json|time|byte|blob/.test(column.type) && !column.native) {
      const [a, b] = [column.default, actual.default].map((sql) => plainDefault(sql, dialect))
      if (a !== undefined && b !== undefined && a !== b) {
        diff.leftovers.push({ kind: 'changed-default', table, column, actual })
      }
    }
  }
  for (const { name } of have.columns) {
    if (!want.columns.some((column) => column.name === name)) {
      diff.leftovers.push({ kind: 'extra-column', table, name })
    }
  }
  if (!sameList(want.primaryKey, have.primaryKey)) {
    diff.leftovers.push({ kind: 'changed-primary-key', table, columns: want.primaryKey })
  }
}

function diffIndexes(want: TableShape, have: TableShape, diff: Diff): void {
  const table = want.name
  const same = (a: IndexShape, b: IndexShape): boolean =>
    a.unique === b.unique && sameList(a.columns, b.columns)
  const left = new Set(
    have.indexes.filter((actual) => !want.indexes.some((index) => same(index, actual))),
  )
  for (const index of want.indexes) {
    if (have.indexes.some((actual) => same(index, actual))) continue
    const actual = have.indexes.find(({ name }) => name === index.name)
    if (actual) {
      left.delete(actual)
      diff.leftovers.push({ kind: 'changed-index', table, index, actual })
    } else diff.additions.push({ kind: 'add-index', table, index })
  }
  for (const index of left) diff.leftovers.push({ kind: 'extra-index', table, index })
}

function diffChecks(want: TableShape, have: TableShape, dialect: SqlDialect, diff: Diff): void {
  const table = want.name
  const left = new Set(
    have.checks.filter(({ name }) => !want.checks.some((check) => check.name === name)),
  )
  for (const check of want.checks) {
    if (have.checks.some(({ name }) => name === check.name)) continue
    const stem = check.name.slice(0, check.name.lastIndexOf('_') + 1)
    const older = [...left].find(({ name }) => name.startsWith(stem))
    if (!check.enum || !older) {
      diff.additions.push({ kind: 'add-check', table, check })
      continue
    }
    // An enum only ever widens: to the values of the models and those that were allowed before.
    left.delete(older)
    const allowed = dialect.literalsIn(older.expression)
    const values = [...new Set([...allowed, ...check.enum.values])]
    if (values.length > allowed.length) {
      const expression = enumExpression(dialect, check.enum.column, values)
      const name =
        values.length === check.enum.values.length ? check.name : `${stem}${values.length}`
      diff.additions.push({
        kind: 'add-check',
        table,
        check: { name, expression },
        replaces: older.name,
      })
      if (name !== check.name) diff.leftovers.push({ kind: 'changed-enum', table, check, name })
    } else if (values.length > check.enum.values.length) {
      diff.leftovers.push({ kind: 'changed-enum', table, check, name: older.name })
    }
  }
  for (const { name } of left) diff.leftovers.push({ kind: 'extra-check', table, name })
}

function diffForeignKeys(want: TableShape, have: TableShape, diff: Diff): void {
  const table = want.name
  const action = ({ onDelete }: ForeignKeyShape): string =>
    onDelete === 'restrict' ? 'no action' : onDelete
  const left = new Set(have.foreignKeys)
  for (const key of want.foreignKeys) {
    const onColumns = [...left].filter(({ columns }) => sameList(columns, key.columns))
    const equal = onColumns.find(
      (actual) =>
        actual.table === key.table &&
        actual.shared === key.shared &&
        sameList(actual.references, key.references) &&
        action(actual) === action(key),
    )
    const actual = equal ?? onColumns[0]
    if (!actual) diff.additions.push({ kind: 'add-foreign-key', table, key })
    else if (left.delete(actual) && !equal) {
      diff.leftovers.push({ kind: 'changed-foreign-key', table, key, name: actual.name })
    }
  }
  for (const { name } of left) diff.leftovers.push({ kind: 'extra-foreign-key', table, name })
}

export const isApplicationTable = ({ name }: TableShape): boolean => !name.startsWith('tenantry_')

/** What separates the tables that exist from those that are wanted. */
export function diffTables(
  wanted: readonly TableShape[],
  actual: readonly TableShape[],
  dialect: SqlDialect,
): Diff {
  const diff: Diff = { additions: [], leftovers: [] }
  const left = new Map(actual.map((table) => [table.name, table]))
  for (const want of wanted) {
    const have = left.get(want.name)
    left.delete(want.name)
    if (!have) {
      diff.additions.push({ kind: 'add-table', table: want.name, shape: want })
      continue
    }
    diffColumns(want, have, dialect, diff)
    diffIndexes(want, have, diff)
    diffChecks(want, have, dialect, diff)
    diffForeignKeys(want, have, diff)
  }
  for (const { name } of [...left.values()].filter(isApplicationTable)) {
    diff.leftovers.push({ kind: 'extra-table', table: name })
  }
  return diff
}
