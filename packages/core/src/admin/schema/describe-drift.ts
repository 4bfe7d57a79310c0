import type { Drift } from '../../base/reports.js'
import type { ColumnShape } from '../../contract/serve/table-shape.js'
import type { Addition, Leftover } from './diff-tables.js'

const typeOf = ({ type, nullable }: ColumnShape): string =>
  `${type} ${nullable ? 'null' : 'not null'}`

function describe(change: Addition | Leftover): string {
  const { table } = change
  switch (change.kind) {
    case 'add-table':
      return `table ${table} is missing`
    case 'add-column':
      return `column ${table}.${change.column.name} is missing`
    case 'add-default':
      return `column ${table}.${change.column.name} lacks its default`
    case 'add-index':
      return `index on ${table} (${change.index.columns.join(', ')}) is missing`
    case 'add-check':
      return `check ${change.check.name} on ${table} is missing`
    case 'add-foreign-key':
      return `foreign key on ${table} (${change.key.columns.join(', ')}) is missing`
    case 'extra-table':
      return `table ${table} is not expected`
    case 'extra-column':
      return `column ${table}.${change.name} is not expected`
    case 'extra-index':
      return `index ${change.index.name} on ${table} is not expected`
    case 'extra-check':
      return `check ${change.name} on ${table} is not expected`
    case 'extra-foreign-key':
      return `foreign key ${change.name} on ${table} is not expected`
    case 'changed-column':
      return `column ${table}.${change.column.name} is ${typeOf(change.actual)}, not ${typeOf(change.column)}`
    case 'changed-default':
      return `column ${table}.${change.column.name} defaults to ${change.actual.default ?? 'nothing'}, not ${change.column.default ?? 'nothing'}`
    case 'changed-generation':
      return `column ${table}.${change.column.name} is ${change.column.generated ? 'not ' : ''}filled by the server, unlike its model`
    case 'changed-index':
      return `index ${change.index.name} on ${table} has another definition`
    case 'changed-enum':
      return `column ${table}.${change.check.enum?.column} allows more values than expected`
    case 'changed-foreign-key':
      return `foreign key ${change.name} on ${table} has another target or action`
    case 'changed-primary-key':
      return `the primary key of ${table} is not (${change.columns.join(', ')})`
  }
}

export function describeDrift(changes: readonly (Addition | Leftover)[]): Drift[] {
  return changes.map((change) => ({ table: change.table, message: describe(change) }))
}
