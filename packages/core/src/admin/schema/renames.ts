import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { TableShape } from '../../contract/serve/table-shape.js'

/** A table or a column that has a new name. `from` is `books` for a table, and `books.title` for a column. */
export interface Rename {
  readonly from: string
  readonly to: string
}

const namesOf = (items: readonly { name: string }[]): string[] => items.map(({ name }) => name)

function unmatched<T extends { name: string }>(items: readonly T[], others: readonly T[]): T[] {
  return items.filter(({ name }) => !namesOf(others).includes(name))
}

/**
 * Pairs removed items with added ones. `answers` holds the user's decision on each: the new name,
 * or `false` for a drop. An unanswered item is suggested if it `resembles` an added one.
 */
function pair<T extends { name: string }>(
  prefix: string,
  wanted: readonly T[],
  built: readonly T[],
  answers: Map<string, string | false>,
  resembles: (old: T, added: T) => boolean,
): (Rename & { sure: boolean })[] {
  const added = new Set(unmatched(wanted, built))
  const gone = unmatched(built, wanted)
  const answered = gone.filter(({ name }) => answers.has(prefix + name))
  return [...new Set([...answered, ...gone])].flatMap((old) => {
    const from = prefix + old.name
    const answer = answers.get(from)
    const match = [...added].find((each) =>
      answer === undefined ? resembles(old, each) : each.name === answer,
    )
    if (match || answer === false) answers.delete(from)
    return match && added.delete(match) ? { from, to: match.name, sure: answer !== undefined } : []
  })
}

export function tableRenames(
  models: readonly TableShape[],
  built: readonly TableShape[],
  answers: Map<string, string | false>,
): (Rename & { sure: boolean })[] {
  return pair('', models, built, answers, (old, added) => {
    const common = old.columns.filter(({ name }) => namesOf(added.columns).includes(name))
    const telling = common.some(({ name }) => !old.primaryKey.includes(name))
    return telling && common.length * 2 > Math.max(old.columns.length, added.columns.length)
  })
}

export function columnRenames(
  models: readonly TableShape[],
  built: readonly TableShape[],
  answers: Map<string, string | false>,
): (Rename & { sure: boolean })[] {
  return models.flatMap(({ name, columns }) => {
    const before = built.find((table) => table.name === name)?.columns ?? []
    return pair(`${name}.`, columns, before, answers, (old, added) => old.type === added.type)
  })
}

export function assertAllUsed(answers: ReadonlyMap<string, string | false>): void {
  const [left] = answers
  if (!left) return
  throw new TenantryError(
    'INVALID_CONFIG',
    `${left[0]} cannot be renamed${left[1] ? ` to ${left[1]}` : ''}. The old name must be in the migrations and not in the models, and the new name the reverse. Write a column as table.column, with the table's new name.`,
  )
}
