import { TenantryError } from '../../../base/errors/tenantry-error.js'
import { checkOptions } from '../../../base/options.js'
import type { Row } from '../../../base/row.js'
import type { Denial } from '../definitions/column.js'
import type { Field, Relation, Table } from '../definitions/table.js'

export function invalidQuery(problem: string): TenantryError {
  return new TenantryError('INVALID_QUERY', problem)
}

/** Without RETURNING, a row that was written can be found only by its key. */
export function keyChanged(table: Table): TenantryError {
  return new TenantryError(
    'UNSUPPORTED_OPERATION',
    `A row of ${table.tableName} was given another key, as by a trigger, and this server cannot say which. Have the trigger keep a key that is given, or write with db.query.`,
  )
}

/** Query-string parsers make objects with no prototype, or with an empty one. */
export function isRecord(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function recordOf(value: unknown, what: string): Row {
  if (isRecord(value)) return value
  throw invalidQuery(`${what} must be a plain object.`)
}

export function listOf(value: unknown, what: string): readonly unknown[] {
  if (Array.isArray(value)) return value
  throw invalidQuery(`${what} must be an array.`)
}

/** A misspelt option, such as `wher`, would silently widen the query. */
export function optionsOf(call: string, value: unknown, allowed: readonly string[]): Row {
  if (value === undefined) return {}
  const options = recordOf(value, `The options of ${call}`)
  checkOptions(call, options, allowed, { code: 'INVALID_QUERY' })
  if ('where' in options && options.where === undefined) {
    throw invalidQuery('where is undefined. To match every row, leave it out or pass {}.')
  }
  return options
}

export function flagOf(options: Row, name: string): boolean {
  const value = options[name] ?? false
  if (typeof value === 'boolean') return value
  throw invalidQuery(`${name} must be true or false.`)
}

export function amountOf(options: Row, name: string): number | undefined {
  const value = options[name]
  if (
    value === undefined ||
    (typeof value === 'number' && Number.isSafeInteger(value) && value >= 0)
  )
    return value
  throw invalidQuery(`${name} must be a whole number, 0 or more.`)
}

/** With `use`, throws if the column is denied for that use. */
export function fieldNamed(table: Table, key: unknown, use?: Denial): Field {
  const field = typeof key === 'string' ? table.fields.get(key) : undefined
  if (!field) {
    if (table.relations.has(String(key)))
      throw invalidQuery(
        `${table.tableName}.${key} is a relation. Use include, create(values, { with }) or relation().`,
      )
    const known = table.readable.map((other) => other.key).join(', ')
    throw invalidQuery(
      `${table.tableName} has no column "${String(key).slice(0, 80)}". Use one of: ${known}.`,
    )
  }
  if (use && field.spec.denied?.includes(use))
    throw invalidQuery(`${field.label} is denied for ${use}. Leave it out.`)
  return field
}

export function relationNamed(table: Table, name: string): Relation {
  const relation = table.relations.get(name)
  if (relation) return relation
  const known = [...table.relations.keys()].join(', ') || 'none'
  throw invalidQuery(
    `${table.tableName} has no relation "${String(name).slice(0, 80)}". It has: ${known}.`,
  )
}

/** A copy of a caller's values, without those that are `undefined`. */
export function inputOf(table: Table, values: unknown, use: 'create' | 'update'): Row {
  const given = recordOf(values, 'The values')
  const input: Row = {}
  for (const key of Object.keys(given)) {
    const value = given[key]
    if (value !== undefined) input[fieldNamed(table, key, use).key] = value
  }
  return input
}
