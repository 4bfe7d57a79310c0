import { isDate } from 'node:util/types'
import { type RawBuilder, sql } from 'kysely'
import type { Row } from '../../../base/row.js'
import type { QueryDialect } from '../../../contract/serve/query-dialect.js'
import { encodeValue } from '../definitions/encode-value.js'
import type { Field, Table } from '../definitions/table.js'
import { fieldNamed, flagOf, invalidQuery, isRecord, listOf, recordOf } from './arguments.js'
import { Logic, Operator } from './operators.js'

/** SQL, or a boolean when the filter is always true or always false. */
export type Condition = RawBuilder<unknown> | boolean

export const columnOf = (table: Table, field: Field): RawBuilder<unknown> =>
  sql.id(table.tableName, field.name)

export function toSql(condition: Condition): RawBuilder<boolean> {
  return typeof condition === 'boolean' ? sql.raw(condition ? '1 = 1' : '1 = 0') : sql`${condition}`
}

function join(conditions: readonly Condition[], neutral: boolean): Condition {
  if (conditions.includes(!neutral)) return !neutral
  const parts = conditions.filter((condition) => condition !== neutral)
  if (parts.length < 2) return parts[0] ?? neutral
  return sql`(${sql.join(parts, sql.raw(neutral ? ' and ' : ' or '))})`
}

export const allOf = (...conditions: Condition[]): Condition => join(conditions, true)
export const anyOf = (conditions: readonly Condition[]): Condition => join(conditions, false)
export const not = (condition: Condition): Condition =>
  typeof condition === 'boolean' ? !condition : sql`not (${condition})`

/**
 * A decimal is inlined, because MySQL would treat a string parameter as a float. `encodeValue` has
 * checked its digits.
 */
export function operand(field: Field, encoded: unknown): RawBuilder<unknown> {
  return field.spec.type.kind === 'decimal' ? sql.raw(`(${encoded})`) : sql.val(encoded)
}

function test(dialect: QueryDialect, table: Table, field: Field, operator: Operator): Condition {
  const { kind } = operator
  const column = columnOf(table, field)
  const type = field.spec.type.kind
  const operands = listOf(operator.operands, `The list for ${field.label}`)
  if (operands.includes(undefined)) {
    throw invalidQuery(
      `The filter on ${field.label} is undefined. Give a value or null, or leave the column out.`,
    )
  }
  const given = operands.filter((value) => value !== null)
  if (type === 'json' && given.length > 0) {
    throw invalidQuery(
      `${field.label} is JSON, which can only be compared with null. Use db.kysely to look inside it.`,
    )
  }
  const values = given.map((value) => encodeValue(field, value, dialect))
  const isNull = given.length < operands.length && sql`${column} is null`
  if (kind === 'in' || kind === 'not in') {
    const listed = anyOf([
      values.length > 0 &&
        (type === 'decimal'
          ? sql`${column} in (${sql.join(values.map((value) => operand(field, value)))})`
          : dialect.inList(column, values)),
      isNull,
    ])
    return kind === 'in' ? listed : not(listed)
  }
  if (isNull) {
    if (kind === '=' || kind === '<>') return kind === '=' ? isNull : sql`${column} is not null`
    throw invalidQuery(
      `${field.label} cannot be compared with null by ${kind}. Use null itself, or op.ne(null).`,
    )
  }
  const value = operand(field, values[0])
  if (kind !== 'like' && kind !== 'ilike') return sql`${column} ${sql.raw(kind)} ${value}`
  if (!['string', 'text', 'enum'].includes(type))
    throw invalidQuery(`${field.label} is not text, so it takes no pattern.`)
  return kind === 'like' ? sql`${column} like ${value}` : sql`lower(${column}) like lower(${value})`
}

export function among(
  dialect: QueryDialect,
  table: Table,
  field: Field,
  values: readonly unknown[],
): Condition {
  return test(dialect, table, field, new Operator('in', values))
}

export function filterOf(dialect: QueryDialect, table: Table, filter: unknown): Condition {
  if (Logic.is(filter)) {
    const parts = filter.filters.map((part) => filterOf(dialect, table, part))
    if (filter.kind === 'or') return anyOf(parts)
    return filter.kind === 'and' ? allOf(...parts) : not(allOf(...parts))
  }
  const tests = Object.entries(recordOf(filter, 'A where')).map(([key, value]) => {
    const field = fieldNamed(table, key, 'read')
    if (isRecord(value) && field.spec.type.kind !== 'json') {
      throw invalidQuery(
        `The filter on ${field.label} is an object. Give a value, or an operator such as op.gt(1).`,
      )
    }
    return test(dialect, table, field, Operator.is(value) ? value : new Operator('=', [value]))
  })
  return allOf(...tests)
}

export function visible(table: Table, withDeleted = false): Condition {
  return withDeleted || !table.deletedAt || sql`${columnOf(table, table.deletedAt)} is null`
}

/** The `where` and `withDeleted` of a read. */
export function conditionOf(dialect: QueryDialect, table: Table, options: Row): Condition {
  const filter = options.where === undefined || filterOf(dialect, table, options.where)
  return allOf(filter, visible(table, flagOf(options, 'withDeleted')))
}

/** The condition of a bulk write. One that is always true is refused unless `all` is set. */
export function bulkFilterOf(dialect: QueryDialect, table: Table, options: Row): Condition {
  const filter = options.where === undefined || filterOf(dialect, table, options.where)
  if (filter !== true || flagOf(options, 'all')) return filter
  throw invalidQuery(
    `This would change every row of ${table.tableName}. Give a where with a condition, or say { all: true }.`,
  )
}

/** The values of a primary key, in the order of its columns. */
export function keyValuesOf(table: Table, id: unknown): unknown[] {
  const { primaryKey } = table
  const composite =
    primaryKey.length > 1 && isRecord(id) && Object.keys(id).length === primaryKey.length
  const values = composite ? primaryKey.map(({ key }) => id[key]) : [id]
  const plain = (value: unknown): boolean =>
    typeof value === 'object' ? isDate(value) || value instanceof Uint8Array : value !== undefined
  if (values.length === primaryKey.length && values.every(plain)) return values
  const keys = primaryKey.map(({ key }) => key).join(', ')
  throw invalidQuery(
    `That is not an id of ${table.tableName}. Give ${primaryKey.length > 1 ? `{ ${keys} }` : `a plain value for ${keys}`}.`,
  )
}

function matching(dialect: QueryDialect, table: Table, values: readonly unknown[]): Condition {
  return allOf(
    ...table.primaryKey.map((field, i) =>
      test(dialect, table, field, new Operator('=', [values[i]])),
    ),
  )
}

export function byId(dialect: QueryDialect, table: Table, id: unknown): Condition {
  return matching(dialect, table, keyValuesOf(table, id))
}

export function byRows(dialect: QueryDialect, table: Table, rows: readonly Row[]): Condition {
  const [only, ...more] = table.primaryKey
  if (only && more.length === 0)
    return among(
      dialect,
      table,
      only,
      rows.map((row) => row[only.key]),
    )
  return anyOf(
    rows.map((row) =>
      matching(
        dialect,
        table,
        table.primaryKey.map(({ key }) => row[key]),
      ),
    ),
  )
}

/** The rows whose key comes after these values. */
export function afterKey(
  dialect: QueryDialect,
  table: Table,
  values: readonly unknown[],
): Condition {
  return table.primaryKey.reduceRight<Condition>((rest, field, i) => {
    const is = (kind: '>' | '='): Condition =>
      test(dialect, table, field, new Operator(kind, [values[i]]))
    return anyOf([is('>'), allOf(is('='), rest)])
  }, false)
}
