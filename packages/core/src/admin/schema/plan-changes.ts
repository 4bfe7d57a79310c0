import { tokenize } from '../../base/sql/tokenize.js'
import type { SqlDialect } from '../../contract/admin/sql-dialect.js'
import type { CheckShape, TableShape } from '../../contract/serve/table-shape.js'
import { isGeneratedName } from '../../serve/models/definitions/model-shapes.js'
import type { DdlWriter } from './ddl-writer.js'
import { describeDrift } from './describe-drift.js'
import { isOnColumns } from './diff-models.js'
import type { Diff, Leftover } from './diff-tables.js'
import type { Rename } from './renames.js'

/** One step of a generated migration, and what undoes it. */
export interface Change {
  readonly up: readonly string[]
  readonly down: readonly string[]
  /** Why someone must look at it before it runs. */
  readonly review?: string | undefined
  /** What its down cannot bring back. */
  readonly loses?: string | undefined
  /** The change redefines a column, and so drops any attribute that a model cannot express. */
  readonly restates?: boolean
  /** What someone who runs its down should know. */
  readonly caution?: string | undefined
}

const INTEGER_DIGITS: Record<string, number> = { smallint: 5, int: 10, integer: 10, bigint: 19 }
const TEXTS = ['tinytext', 'text', 'mediumtext', 'longtext']

/** Whether every value of one type fits another. */
function widens(from: string, to: string): boolean {
  const length = (type: string): number =>
    Number(/^(?:varchar|character varying)\((\d+)\)$/.exec(type)?.[1])
  const digits = (type: string): [whole: number, fraction: number] => {
    const [, precision, scale] = /^(?:numeric|decimal)\((\d+),(\d+)\)$/.exec(type) ?? []
    return [INTEGER_DIGITS[type] ?? Number(precision) - Number(scale), Number(scale ?? 0)]
  }
  const [[wholeFrom, fractionFrom], [wholeTo, fractionTo]] = [digits(from), digits(to)]
  const fits =
    to in INTEGER_DIGITS && !(from in INTEGER_DIGITS) ? wholeFrom < wholeTo : wholeFrom <= wholeTo
  return (
    from === to ||
    length(from) <= length(to) ||
    (TEXTS.indexOf(to) > 0 &&
      (length(from) > 0 || (TEXTS.includes(from) && TEXTS.indexOf(from) < TEXTS.indexOf(to)))) ||
    (fits && fractionFrom <= fractionTo)
  )
}

function isSafe(change: Leftover): boolean {
  if (change.kind === 'extra-index')
    return !change.index.unique && isGeneratedName(change.index.name)
  if (change.kind !== 'changed-column') return change.kind === 'changed-default'
  const { actual, column } = change
  // The sequence behind a serial column has a type of its own.
  const serial = actual.default?.startsWith('nextval(') && actual.type !== column.type
  return !serial && widens(actual.type, column.type) && (column.nullable || !actual.nullable)
}

/** The steps that take the built tables to the models. Those that can fail or lose data are for review. */
export function planChanges(
  { additions, leftovers }: Diff,
  built: readonly TableShape[],
  writer: DdlWriter,
): Change[] {
  // Checks and indexes that no model could have generated were written by hand, and are kept.
  const byHand = (change: Leftover): boolean =>
    change.kind === 'extra-check'
      ? !isGeneratedName(change.name)
      : change.kind === 'extra-index' && !isOnColumns(change, built)
  const changes = leftovers
    .filter((change) => !byHand(change))
    .map((change): Change => {
      const steps = { up: writer.removal(change), down: writer.restoration(change, built) }
      const scale = (type: string): string => /,(\d+)\)$/.exec(type)?.[1] ?? '0'
      const rounds =
        change.kind === 'changed-column' && scale(change.column.type) !== scale(change.actual.type)
      if (isSafe(change))
        return {
          ...steps,
          restates: 'column' in change,
          caution: rounds ? 'This rounds values that have more decimals.' : undefined,
        }
      const message = describeDrift([change])[0]?.message
      const dropped =
        change.kind === 'extra-column'
          ? `${change.table}.${change.name}`
          : change.kind === 'extra-table'
            ? change.table
            : undefined
      const replaced = additions.some(({ kind, table }) =>
        change.kind === 'extra-table'
          ? kind === 'add-table'
          : kind === 'add-column' && table === change.table,
      )
      const hint =
        dropped && replaced
          ? ` If it was renamed, generate again with --rename ${dropped}=<new name>.`
          : ''
      const risk =
        steps.up.length === 0 ? 'Write that step by hand.' : 'This step can fail or lose data.'
      return {
        ...steps,
        review: `${message}. ${risk}${hint}`,
        loses: dropped && `the data of ${dropped}`,
      }
    })
  const safe = changes.filter(({ review }) => !review)
  const added = { up: writer.additions(additions), down: writer.reversal(additions, built) }
  return [
    ...safe,
    ...(additions.length > 0 ? [added] : []),
    ...changes.filter(({ review }) => review),
  ]
}

/** Some servers refuse to rename a column that a check uses, so the models' checks are dropped first and added again after. */
export function planRename(
  { from, to, sure }: Rename & { sure: boolean },
  built: readonly TableShape[],
  writer: DdlWriter,
  { quote, syntax }: SqlDialect,
): Change {
  const owner =
    built.find(({ name }) => name === from) ?? built.find(({ name }) => from.startsWith(`${name}.`))
  const table = owner?.name ?? from
  const column = from === table ? undefined : from.slice(table.length + 1)
  const uses = ({ name, expression }: CheckShape): boolean =>
    isGeneratedName(name) &&
    (!column || tokenize(expression, syntax).some(({ value }) => value === column))
  const checks = (owner?.checks ?? [])
    .filter(uses)
    .map(({ name }): Leftover => ({ kind: 'extra-check', table, name }))
  const rename = (a: string, b: string): string =>
    column
      ? `alter table ${quote(table)} rename column ${quote(a)} to ${quote(b)}`
      : `alter table ${quote(a)} rename to ${quote(b)}`
  return {
    up: [...checks.flatMap((check) => writer.removal(check)), rename(column ?? table, to)],
    down: [
      rename(to, column ?? table),
      ...checks.flatMap((check) => writer.restoration(check, built)),
    ],
    review: sure
      ? undefined
      : `${from} seems to have been renamed to ${to}. If it was not, delete this file and generate again with --rename ${from}=none.`,
  }
}
