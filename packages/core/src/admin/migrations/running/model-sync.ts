import { TenantryError } from '../../../base/errors/tenantry-error.js'
import type { MigrationResult } from '../../../base/reports.js'
import { digest } from '../../../base/sql/digest.js'
import type { DBFactory } from '../../../contract/db-factory.js'
import type { Run, Scope } from '../../../contract/serve/connection.js'
import type { TableShape } from '../../../contract/serve/table-shape.js'
import { type ModelTables, modelTables } from '../../../serve/models/definitions/model-shapes.js'
import type { Table } from '../../../serve/models/definitions/table.js'
import { DdlWriter } from '../../schema/ddl-writer.js'
import { describeDrift } from '../../schema/describe-drift.js'
import { type Addition, diffTables } from '../../schema/diff-tables.js'
import { survey } from '../../schema/survey.js'
import type { Step } from '../../steps/step.js'
import type { Advance, Standing, Strategy, Target } from './strategy.js'

/** Fingerprints of other releases that are kept beside the current ones, for rolling deploys. */
const REMEMBERED = 50

/**
 * Adds what the models have and the schema lacks. A tenant's state is the set of table fingerprints
 * it was synced to. Sync only adds, so old fingerprints stay valid: an older release finds its own
 * there and leaves the tenant alone.
 */
export class ModelSync implements Strategy {
  readonly tables: readonly Table[]
  readonly #driver: DBFactory
  readonly #models: ModelTables
  readonly #tenant: Map<string, TableShape>
  readonly #version: string

  constructor(driver: DBFactory, tables: readonly Table[]) {
    this.tables = tables
    this.#driver = driver
    this.#models = modelTables(tables, driver)
    this.#tenant = new Map(
      this.#models.tenant.map((shape) => [digest(JSON.stringify(shape), 12), shape]),
    )
    this.#version = digest([...this.#tenant.keys()].join(), 8)
  }

  async standing(_run: Run, _scope: Scope, state: string): Promise<Standing> {
    return this.#unsynced(state).length === 0 ? 'current' : 'due'
  }

  /** A new tenant that cannot be built is refused before it is listed. */
  async assertRunnable(run: Run, scope: Scope): Promise<void> {
    const { schemas, dialect } = this.#driver
    if (!this.#models.tenant.some((shape) => dialect.objection?.(shape, shape))) return
    if (!(await schemas.exists(run, scope.schema))) await this.preview(run, { scope, fresh: true })
  }

  // Model sync keeps no history. It reads each schema as it is.
  async halfApplied(): Promise<undefined> {}

  async canAdvance(): Promise<boolean> {
    return true
  }

  async recordApplied(): Promise<void> {}

  async preview(run: Run, { scope, entry, fresh, trusting }: Target): Promise<MigrationResult> {
    const { dialect } = this.#driver
    const { models, actual } = await survey(this.#driver, run, scope, this.#models, {
      only: trusting && scope.tenant !== undefined ? this.#unsynced(entry?.state) : undefined,
      found: fresh ? [] : undefined,
    })
    const { additions, leftovers } = diffTables(models, actual, dialect)
    for (const model of models) this.#assertAllowed(model, additions)
    for (const addition of additions) await this.#assertSafe(run, scope, addition)
    return {
      statements: new DdlWriter(dialect, dialect.quote(scope.sharedSchema)).additions(additions),
      drift: describeDrift(leftovers),
    }
  }

  async advance({ run }: Step, target: Target): Promise<Advance> {
    const changes = await this.preview(run, target)
    const result = {
      ...changes,
      plain: !changes.statements.some((sql) => sql.startsWith('create table ')),
    }
    await this.#driver.schemas.apply(run, target.scope, result.statements)
    const { state = null, version = null } = target.entry ?? {}
    if (state !== null && this.#unsynced(state).length === 0) return { ...result, state, version }
    const others = (state?.split(' ') ?? []).filter((mark) => mark && !this.#tenant.has(mark))
    const marks = [...this.#tenant.keys(), ...others.slice(0, this.#tenant.size + REMEMBERED)]
    return { ...result, state: marks.join(' '), version: this.#version }
  }

  #unsynced(state: string | null | undefined): TableShape[] {
    const marks = new Set(state?.split(' '))
    return [...this.#tenant].filter(([mark]) => !marks.has(mark)).map(([, shape]) => shape)
  }

  #assertAllowed(model: TableShape, additions: readonly Addition[]): void {
    const own = additions.filter(({ table }) => table === model.name)
    const added: TableShape = own.some(({ kind }) => kind === 'add-table')
      ? model
      : {
          name: model.name,
          primaryKey: [],
          columns: own.flatMap((each) => (each.kind === 'add-column' ? each.column : [])),
          indexes: own.flatMap((each) => (each.kind === 'add-index' ? each.index : [])),
          checks: own.flatMap((each) => (each.kind === 'add-check' ? each.check : [])),
          foreignKeys: own.flatMap((each) => (each.kind === 'add-foreign-key' ? each.key : [])),
        }
    const objection = this.#driver.dialect.objection?.(model, added)
    if (objection) throw new TenantryError('INVALID_MODEL', `${objection}. Nothing was changed.`)
  }

  async #assertSafe(run: Run, scope: Scope, addition: Addition): Promise<void> {
    if (addition.kind !== 'add-column') return
    const { table, column } = addition
    const { quote } = this.#driver.dialect
    const refuse = (problem: string): TenantryError =>
      new TenantryError(
        'MIGRATION_FAILED',
        `Cannot add the column ${table}.${column.name} in "${scope.schema}": ${problem}.`,
      )
    if (column.generated)
      throw refuse('the table exists without that key. Add it by hand, or use versioned migrations')
    if (column.nullable || column.default !== undefined) return
    const { rowCount } = await run(`select 1 from ${quote(scope.schema)}.${quote(table)} limit 1`)
    if (rowCount > 0)
      throw refuse(
        'it is required and the table has rows. Make it nullable, or give it a fixed default',
      )
  }
}
