import type { ServingDriver } from '../../../contract/serve/serving-driver.js'
import { buildTable, invalidModel } from './build-table.js'
import { linkTable, type TableSource } from './link-table.js'
import { outlineOf } from './outline.js'
import type { Table } from './table.js'
import type { TenantTabler } from './tenant-tabler.js'

function assertIndexNamesDiffer(tables: readonly Table[]): void {
  const seen = new Set<string>()
  for (const table of tables) {
    for (const { name } of table.indexes) {
      const key = `${table.isSharedModel}:${name}`
      if (name && seen.has(key)) throw invalidModel(`Two indexes are called "${name}". Rename one.`)
      seen.add(key)
    }
  }
}

const sameName = (name: string): Error =>
  invalidModel(
    `Two models use the table name "${name}". Rename one: a name is either shared or each tenant's, and has one model. If you edited the model and it was reloaded, restart the process.`,
  )

const notRegistered = ({ tableName }: TenantTabler): Error =>
  invalidModel(
    `The model "${tableName}" is not registered. Pass it to createTenancy({ models }) or db.registerModels().`,
  )

/** The models of a tenancy. */
export class Registry {
  readonly #driver: ServingDriver
  readonly #sharedSchema: string
  readonly #byModel = new WeakMap<TenantTabler, Table>()
  #byName = new Map<string, Table>()
  /** Replaced, never mutated, so that derived values can be cached by the array's identity. */
  tables: readonly Table[] = []

  constructor(driver: ServingDriver, sharedSchema: string) {
    this.#driver = driver
    this.#sharedSchema = sharedSchema
  }

  /**
   * Adds models and those that they refer to. If any is invalid, none is added. A copy of a
   * registered model, as a reloaded module makes, keeps its own hooks and changes nothing else.
   */
  register(models: readonly TenantTabler[], onlyCopies = false): void {
    const byName = new Map(this.#byName)
    const added = new Map<TenantTabler, Table>()
    const seen = new Set<string>()
    const source: TableSource = {
      named: (name) => byName.get(name),
      add: (model) => {
        const known = this.#byModel.get(model) ?? added.get(model)
        if (known) return known
        const table = buildTable(model, this.#driver, this.#sharedSchema)
        const { tableName } = table
        if (seen.has(tableName)) throw sameName(tableName)
        if (onlyCopies && !byName.has(tableName)) throw notRegistered(model)
        seen.add(tableName)
        added.set(model, table)
        if (!byName.has(tableName)) byName.set(tableName, table)
        return table
      },
    }
    for (const model of models) source.add(model)
    // Linking may add more tables, and this loop visits those too.
    for (const table of added.values()) linkTable(table, source)
    for (const table of added.values()) {
      const first = byName.get(table.tableName) ?? table
      if (first !== table && outlineOf(first) !== outlineOf(table)) throw sameName(table.tableName)
    }
    const tables = [...byName.values()]
    assertIndexNamesDiffer(tables)
    for (const [model, table] of added) this.#byModel.set(model, table)
    this.#byName = byName
    if (tables.length > this.tables.length) this.tables = tables
  }

  named(tableName: string): Table | undefined {
    return this.#byName.get(tableName)
  }

  tableOf(model: TenantTabler): Table {
    const table = this.#byModel.get(model)
    if (table) return table
    if (!model?.tableName)
      throw invalidModel(
        'That is not a model. Pass the object that tenantModel() or sharedModel() returned.',
      )
    this.register([model], true)
    return this.tableOf(model)
  }

  /** The tables whose rows foreign keys may change when rows of `table` are deleted or updated. */
  cascades(table: Table, kind: 'update' | 'delete'): Table[] {
    const reached = new Set([this.named(table.tableName) ?? table])
    for (const parent of reached) {
      for (const child of this.tables) {
        const follows = child.references.some(
          ({ table: target, target: field, onDelete }) =>
            target.tableName === parent.tableName &&
            (kind === 'update'
              ? field.spec.role === 'schema'
              : ['cascade', 'set null'].includes(onDelete)),
        )
        if (follows) reached.add(child)
      }
    }
    return [...reached].slice(1)
  }
}
