import { digest } from '../../../base/sql/digest.js'
import type { QueryDialect } from '../../../contract/serve/query-dialect.js'
import type { ServingDriver } from '../../../contract/serve/serving-driver.js'
import type {
  CheckShape,
  ColumnShape,
  IndexShape,
  TableShape,
} from '../../../contract/serve/table-shape.js'
import { SCHEMA_PATTERN, SYSTEM_SCHEMAS } from '../../directory/tenant-names.js'
import { encodeStored } from './encode-value.js'
import type { Field, Table } from './table.js'

const namesOf = (fields: readonly Field[]): string[] => fields.map((field) => field.name)

/** A readable name that fits 63 bytes. The hash keeps `a_b.c` apart from `a.b_c`, and long names too. */
function objectName(parts: readonly string[], kind: string): string {
  let stem = parts.join('_')
  while (Buffer.byteLength(stem) > 40) stem = [...stem].slice(0, -1).join('')
  return `${stem}_${kind}_${digest(parts.join('.'), 6)}`
}

/** Whether an index or a constraint has a name that a model gave it. */
export const isGeneratedName = (name: string): boolean =>
  /_(key|idx|fkey|check|enum|name)_[\da-f]{6}(_[\da-f]+)?$/.test(name)

/** A check is matched by name, since servers rewrite expressions. So the name ends in a hash of it. */
function check(
  parts: readonly string[],
  kind: string,
  expression: string,
  content = expression,
): CheckShape {
  return { name: `${objectName(parts, kind)}_${digest(content, 6)}`, expression }
}

export function enumExpression(
  dialect: QueryDialect,
  column: string,
  values: readonly string[],
): string {
  return `${dialect.quote(column)} in (${values.map((value) => dialect.literal(value)).join(', ')})`
}

function defaultOf(field: Field, dialect: QueryDialect): string | undefined {
  const { spec } = field
  if (spec.defaultSql) return `(${spec.defaultSql})`
  if (spec.autoTime) return dialect.now
  if (spec.default === undefined || spec.default === null || typeof spec.default === 'function')
    return undefined
  const value = encodeStored(field, spec.default, dialect)
  if (typeof value === 'object' && !(value instanceof Uint8Array)) return undefined
  if (typeof value !== 'string' && !(value instanceof Uint8Array)) return String(value)
  // Some servers take a default for a long type only as an expression.
  const long = ['text', 'json', 'bytes'].includes(spec.type.kind)
  return long ? `(${dialect.literal(value)})` : dialect.literal(value)
}

function columnShape(field: Field, driver: ServingDriver): ColumnShape {
  const { type, nullable = false, generated = false } = field.spec
  const shape = { name: field.name, nullable, generated, default: defaultOf(field, driver.dialect) }
  if (type.kind === 'native') {
    const sql = typeof type.sql === 'string' ? type.sql : (type.sql[driver.name] ?? '')
    return { ...shape, type: sql, native: true }
  }
  const stored = type.kind === 'enum' ? ({ kind: 'string', length: 255 } as const) : type
  return { ...shape, type: driver.dialect.columnType(stored) }
}

function checksOf(table: Table, dialect: QueryDialect): CheckShape[] {
  const checks = (table.model.checks ?? []).map((sql) => check([table.tableName], 'check', sql))
  for (const { name, spec } of table.fields.values()) {
    const parts = [table.tableName, name]
    for (const sql of spec.checks ?? []) checks.push(check(parts, 'check', sql))
    if (spec.type.kind === 'enum') {
      const { values } = spec.type
      const shape = check(
        parts,
        'enum',
        enumExpression(dialect, name, values),
        JSON.stringify(values.toSorted()),
      )
      checks.push({ ...shape, enum: { column: name, values } })
    }
    if (spec.role === 'schema') {
      const column = dialect.quote(name)
      const rule = [
        dialect.matches(column, SCHEMA_PATTERN),
        `not (${dialect.matches(column, '^pg_|[^a-z0-9_-]')})`,
        `not (${enumExpression(dialect, name, SYSTEM_SCHEMAS)})`,
      ]
      checks.push(check(parts, 'name', rule.join(' and ')))
    }
  }
  return checks
}

function indexesOf(table: Table): IndexShape[] {
  const indexes = new Map<string, IndexShape>()
  const add = (fields: readonly Field[], unique: boolean, given?: string): void => {
    const columns = namesOf(fields)
    const name = given ?? objectName([table.tableName, ...columns], unique ? 'key' : 'idx')
    indexes.set(`${unique}:${columns}`, { name, columns, unique })
  }
  for (const index of table.indexes) add(index.fields, index.unique, index.name)
  // Includes and cascades search by foreign key, and only some servers index one by themselves.
  for (const { field } of table.references) {
    const leading = [table.primaryKey, ...table.indexes.map((index) => index.fields)]
    if (!leading.some(([first]) => first === field)) add([field], false)
  }
  return [...indexes.values()]
}

/** The tables that the shared or the tenant models ask for, in an order that registration does not affect. */
export function modelShapes(
  tables: readonly Table[],
  shared: boolean,
  driver: ServingDriver,
): TableShape[] {
  return tables
    .filter((table) => table.isSharedModel === shared)
    .sort((a, b) => (a.tableName < b.tableName ? -1 : 1))
    .map((table) => ({
      name: table.tableName,
      columns: [...table.fields.values()].map((field) => columnShape(field, driver)),
      primaryKey: namesOf(table.primaryKey),
      indexes: indexesOf(table),
      checks: checksOf(table, driver.dialect),
      foreignKeys: table.references.map(({ field, table: other, target, onDelete }) => ({
        name: objectName([table.tableName, field.name], 'fkey'),
        columns: [field.name],
        table: other.tableName,
        shared: other.isSharedModel && !shared,
        references: [target.name],
        onDelete,
        // Renaming a tenant rewrites its schemaName.
        cascadeUpdates: target.spec.role === 'schema',
      })),
    }))
}

export const modelTables = (tables: readonly Table[], driver: ServingDriver): ModelTables => ({
  shared: modelShapes(tables, true, driver),
  tenant: modelShapes(tables, false, driver),
})

/** The tables of every model, in each of the two groups. */
export type ModelTables = Record<'shared' | 'tenant', readonly TableShape[]>
