import { messageOf, TenantryError } from '../../../base/errors/tenantry-error.js'
import type { ServingDriver } from '../../../contract/serve/serving-driver.js'
import type { ColumnSpec } from './column.js'
import { encodeStored } from './encode-value.js'
import { checkModelOptions } from './model-options.js'
import type { Field, HookName, Table } from './table.js'
import type { TenantTabler } from './tenant-tabler.js'

const NAME = /^[\p{L}_][\p{L}\p{N}_-]*$/u
const HOOKS: readonly HookName[] = [
  'beforeCreate',
  'afterCreate',
  'beforeUpdate',
  'afterUpdate',
  'beforeDelete',
  'afterDelete',
  'afterFind',
]

export function invalidModel(problem: string): TenantryError {
  return new TenantryError('INVALID_MODEL', problem)
}

function checkName(what: string, name: string): string {
  // PostgreSQL would cut a longer name silently.
  if (NAME.test(name) && Buffer.byteLength(name) <= 63) return name
  throw invalidModel(
    `The ${what} "${name}" is not a usable name. Use at most 63 bytes of letters, digits, _ and -, starting with a letter or _.`,
  )
}

/** `authorId` gives `author_id`, and `coverURL` gives `cover_url`. */
function snakeCase(key: string): string {
  return key.replace(/(?<=[a-z\d])[A-Z]/g, '_$&').replace(/[A-Z]/g, (c) => c.toLowerCase())
}

function tableNameOf({ tableName, isSharedModel }: TenantTabler, sharedSchema: string): string {
  const dot = tableName.indexOf('.')
  const name = tableName.slice(dot + 1)
  if (dot >= 0 && !isSharedModel) {
    throw invalidModel(
      `The tenant model "${tableName}" names a schema. Call it "${name}", or make it a sharedModel.`,
    )
  }
  if (dot >= 0 && ![sharedSchema, 'public'].includes(tableName.slice(0, dot))) {
    throw invalidModel(
      `The shared model "${tableName}" is outside the shared schema "${sharedSchema}". Call it "${name}".`,
    )
  }
  if (name.startsWith('tenantry_')) {
    throw invalidModel(
      `Table names that start with tenantry_ are Tenantry's own. Rename "${name}".`,
    )
  }
  return checkName('table name', name)
}

function specProblem(spec: ColumnSpec, driver: ServingDriver): string | undefined {
  const { type } = spec
  const within = (n: number, low: number, high: number): boolean =>
    Number.isInteger(n) && n >= low && n <= high
  if (type.kind === 'string' && !within(type.length, 1, 16_383)) {
    return 'needs a length from 1 to 16383; use column.text() for more'
  }
  if (
    type.kind === 'decimal' &&
    !(within(type.precision, 1, 65) && within(type.scale, 0, Math.min(30, type.precision)))
  ) {
    return 'needs a precision from 1 to 65, and a scale from 0 to 30 that is no larger'
  }
  if (
    type.kind === 'enum' &&
    !(type.values.length > 0 && type.values.every((v) => typeof v === 'string' && v.length <= 255))
  ) {
    return 'needs one or more strings of up to 255 characters'
  }
  if (type.kind === 'native' && typeof type.sql !== 'string' && !type.sql[driver.name]) {
    return `needs a native type under the key "${driver.name}"`
  }
  if (![undefined, 'string', 'number'].includes(spec.as))
    return "needs an as of 'string' or 'number'"
  if (spec.autoTime && type.kind !== 'timestamp')
    return 'must be a timestamp to be set automatically'
  const onDelete = spec.references?.onDelete ?? 'no action'
  if (!['cascade', 'restrict', 'set null', 'no action'].includes(onDelete)) {
    return "needs an onDelete of 'cascade', 'restrict', 'set null' or 'no action'"
  }
  if (onDelete === 'set null' && !spec.nullable) return "must be nullable for onDelete: 'set null'"
  return undefined
}

function buildFields(
  model: TenantTabler,
  tableName: string,
  driver: ServingDriver,
): Map<string, Field> {
  const fields = new Map<string, Field>()
  const names = new Set<string>()
  for (const [key, column] of Object.entries(model.columns)) {
    const label = `${tableName}.${checkName('column key', key)}`
    const spec = column?.spec
    if (!spec)
      throw invalidModel(`${label} is not a column. Build it with column.string() or the like.`)
    const field = { key, name: checkName('column name', spec.name ?? snakeCase(key)), label, spec }
    const problem = specProblem(spec, driver)
    if (problem) throw invalidModel(`${label} ${problem}.`)
    if (names.has(field.name.toLowerCase())) {
      throw invalidModel(`Two columns of ${tableName} are called "${field.name}". Rename one.`)
    }
    try {
      const fixed = spec.default !== undefined && typeof spec.default !== 'function'
      if (fixed) encodeStored(field, spec.default, driver.dialect)
    } catch (error) {
      throw invalidModel(`The default does not suit its column: ${messageOf(error)}`)
    }
    names.add(field.name.toLowerCase())
    fields.set(key, field)
  }
  return fields
}

export function fieldOf(
  table: Pick<Table, 'tableName' | 'fields'>,
  key: string | undefined,
): Field {
  const field = table.fields.get(key ?? '')
  if (field) return field
  throw invalidModel(
    `${table.tableName} has no column "${key}". Use one of: ${[...table.fields.keys()].join(', ')}.`,
  )
}

/** Validates one model by itself. The registry then links it to the others. */
export function buildTable(
  model: TenantTabler,
  driver: ServingDriver,
  sharedSchema: string,
): Table {
  if (
    typeof model?.tableName !== 'string' ||
    typeof model.isSharedModel !== 'boolean' ||
    !model.columns
  ) {
    throw invalidModel(
      'A model needs tableName, isSharedModel and columns. Build it with tenantModel() or sharedModel().',
    )
  }
  const tableName = tableNameOf(model, sharedSchema)
  const fields = buildFields(model, tableName, driver)
  const all = [...fields.values()]
  const pick = (keys: readonly string[]): Field[] =>
    keys.map((key) => fieldOf({ tableName, fields }, key))

  const marked = all.filter(({ spec }) => spec.primaryKey)
  const primaryKey = model.primaryKey ? pick(model.primaryKey) : marked
  if (primaryKey.length === 0 || marked.length > (model.primaryKey ? 0 : 1)) {
    throw invalidModel(
      `${tableName} needs exactly one primary key: column.id(), one .primaryKey() column, or the primaryKey option for several columns.`,
    )
  }
  const unfit = primaryKey.find(({ spec }) => spec.nullable || spec.denied?.includes('read'))
  if (unfit)
    throw invalidModel(`${unfit.label} is part of the primary key. Make it required and readable.`)

  const indexes: Table['indexes'] = [
    ...all
      .filter(({ spec }) => spec.unique || spec.index)
      .map((field) => ({ fields: [field], unique: field.spec.unique ?? false })),
    ...(model.indexes ?? []).map((index) => {
      checkModelOptions(`an index of ${tableName}`, index, ['columns', 'unique', 'name'])
      const { columns, unique = false, name } = index
      if (!columns?.length)
        throw invalidModel(`An index of ${tableName} is empty. List its columns.`)
      return { fields: pick(columns), unique, name: name && checkName('index name', name) }
    }),
  ]
  for (const { label, spec } of [...primaryKey, ...indexes.flatMap((index) => index.fields)]) {
    if (driver.dialect.unindexable.includes(spec.type.kind)) {
      throw invalidModel(
        `${label} is ${spec.type.kind}, which this database cannot index. Use column.string(n).`,
      )
    }
  }

  const hooks = model.hooks ?? {}
  checkModelOptions(`the hooks of ${tableName}`, hooks, HOOKS)

  const deletedAt = fields.get('deletedAt')
  return {
    model,
    tableName,
    isSharedModel: model.isSharedModel,
    fields,
    readable: all.filter(({ spec }) => !spec.denied?.includes('read')),
    primaryKey,
    indexes,
    deletedAt:
      deletedAt?.spec.type.kind === 'timestamp' && deletedAt.spec.nullable ? deletedAt : undefined,
    hooks,
    references: [],
    relations: new Map(),
  }
}
