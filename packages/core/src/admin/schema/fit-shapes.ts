import { tokenize } from '../../base/sql/tokenize.js'
import { isWord } from '../../base/sql/tokens.js'
import type { SqlDialect } from '../../contract/admin/sql-dialect.js'
import type {
  CheckShape,
  ColumnShape,
  ForeignKeyShape,
  TableShape,
} from '../../contract/serve/table-shape.js'

/** The tables that the models ask for, and those that a schema has. */
export interface Pair {
  readonly models: readonly TableShape[]
  readonly actual: readonly TableShape[]
}

const named = <T extends { name: string }>(
  items: readonly T[] | undefined,
  name: string | undefined,
): T | undefined => items?.find((item) => item.name === name)

const isText = (type: string): boolean => /char|text/.test(type)

/** Whether a column of another type holds every value that its model's would. */
function standsFor(type: string, model: ColumnShape): boolean {
  if (model.generated) return type === `${model.type} unsigned`
  const finer = ['', '(6)'].map((digits) => model.type.replace('(3)', digits))
  return (
    !model.native &&
    /^(timestamp|datetime)\(3\)/.test(model.type) &&
    finer.includes(type) &&
    type !== 'datetime'
  )
}

/** Where the server ignores the case of table names, this spells them as the models do. */
export function respell(
  tables: readonly TableShape[],
  models: readonly TableShape[],
  dialect: SqlDialect,
): TableShape[] {
  if (!dialect.server().foldsNames) return [...tables]
  const names = models.flatMap(({ name, foreignKeys }) => [
    name,
    ...foreignKeys.map((key) => key.table),
  ])
  const spell = (found: string): string =>
    names.find((name) => name.toLowerCase() === found.toLowerCase()) ?? found
  return tables.map((table) => ({
    ...table,
    name: spell(table.name),
    foreignKeys: table.foreignKeys.map((key) => ({ ...key, table: spell(key.table) })),
  }))
}

/** A single comparison without the brackets, quotes and casts to text that a server adds. Anything longer is `undefined`. */
function comparisonOf(
  { expression }: CheckShape,
  { syntax, synonyms }: SqlDialect,
): string | undefined {
  const tokens = tokenize(expression.replace(/::text\b/g, ''), syntax)
  if (
    tokens.some(
      (token) => isWord(token, 'and', 'or', 'not', 'xor') || /^[-+*/%|&^,]/.test(token.text),
    )
  )
    return undefined
  return tokens
    .filter(({ text }) => text !== '(' && text !== ')')
    .map((token) =>
      token.kind === 'string' ? token.text : (synonyms?.[token.value] ?? token.value),
    )
    .join(' ')
}

/**
 * Adjusts the models' tables to match tables created by other tools: a generated key may be
 * unsigned, a timestamp more precise, a foreign key takes its target's type and collation, and an
 * existing check keeps its name. `shared` is called only if a key to a shared table may need it.
 */
export async function fitShapes(
  wanted: readonly TableShape[],
  own: Pair,
  shared: (tables: string[]) => Promise<Pair>,
  dialect: SqlDialect,
): Promise<TableShape[]> {
  const columnOf = (
    tables: readonly TableShape[],
    table: string,
    name?: string,
  ): ColumnShape | undefined => named(named(tables, table)?.columns, name)
  const doubtful = wanted.flatMap(({ name, foreignKeys }) =>
    foreignKeys.filter(
      ({ shared, columns: [column] }) =>
        shared && columnOf(wanted, name, column)?.type !== columnOf(own.actual, name, column)?.type,
    ),
  )
  const outside: Pair =
    doubtful.length > 0
      ? await shared([...new Set(doubtful.map(({ table }) => table))])
      : { models: [], actual: [] }

  /** A target that does not exist yet may itself be a foreign key, so follow the chain. */
  const targetOf = (key: ForeignKeyShape, depth = 0): Partial<ColumnShape> => {
    const { models, actual } = key.shared ? outside : own
    const [model, found] = [models, actual].map((tables) =>
      columnOf(tables, key.table, key.references[0]),
    )
    if (found) {
      const usual = isText(found.type) ? named(actual, key.table)?.collation : undefined
      const differs = found.type !== model?.type && !model?.native
      return { collation: found.collation ?? usual, ...(differs && { type: found.type }) }
    }
    const next = named(models, key.table)?.foreignKeys.find(
      ({ columns }) => columns[0] === key.references[0],
    )
    return next && depth < models.length ? targetOf(next, depth + 1) : {}
  }

  const ownCollation = /collate = (\w+)/.exec(dialect.server().tableOptions)?.[1]
  return wanted.map((table) => {
    const existing = named(own.actual, table.name)
    const columns = table.columns.map((column): ColumnShape => {
      const have = named(existing?.columns, column.name)
      if (have && standsFor(have.type, column)) return { ...column, type: have.type }
      if (column.native) return column
      const key = table.foreignKeys.find((each) => each.columns[0] === column.name)
      const { type = column.type, collation = key && ownCollation } = key ? targetOf(key) : {}
      // A column that is redefined must keep its current collation.
      if (have) {
        const kept = isText(column.type) ? have.collation : undefined
        return { ...column, type: have.type === type ? type : column.type, collation: kept }
      }
      const needed = isText(type) && collation !== (existing?.collation ?? ownCollation)
      return { ...column, type, collation: needed ? collation : undefined }
    })
    const checks = table.checks.map((check) => {
      if (!existing || check.enum || named(existing.checks, check.name)) return check
      const comparison = comparisonOf(check, dialect)
      const same =
        comparison && existing.checks.find((other) => comparisonOf(other, dialect) === comparison)
      return same ? { ...check, name: same.name } : check
    })
    return { ...table, collation: existing?.collation, columns, checks }
  })
}
