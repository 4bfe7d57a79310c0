import type { Compilable, Kysely } from 'kysely'
import { noTenant } from '../../../base/errors/scope-errors.js'
import { isUnknownOutcome, storedAnyway } from '../../../base/errors/tenantry-error.js'
import type { Row } from '../../../base/row.js'
import type { QueryResult, Scope, Statement } from '../../../contract/serve/connection.js'
import type { QueryDialect, TransactionOptions } from '../../../contract/serve/query-dialect.js'
import type { Runner } from '../../connections/runner.js'
import type { Directory } from '../../directory/directory.js'
import type { Context } from '../../transactions/context.js'
import { translateError } from '../../transactions/translate-error.js'
import type { Registry } from '../definitions/registry.js'
import type { HookName, Table } from '../definitions/table.js'
import { announceWrite, refOf, type Write } from './announce-write.js'
import { nameFields } from './name-fields.js'

/** Compiles statements and runs none. Models are validated at run time, so its tables are untyped. */
export type Builder = Kysely<Record<string, Row>>

export interface QueryEnvironment {
  readonly runner: Runner
  readonly registry: Registry
  readonly builder: Builder
  readonly directory: Directory
}

export function statementOf(query: Compilable, qualified = true): Statement {
  const { sql, parameters } = query.compile()
  return { sql, values: parameters, portable: true, qualified }
}

/** One model call: runs its statements in the context where the call was made. */
export class Call {
  readonly environment: QueryEnvironment
  readonly context: Context
  readonly scope: Scope
  #namesTenant = false

  constructor(environment: QueryEnvironment, context: Context) {
    this.environment = environment
    this.context = context
    this.scope = context.scope ?? environment.runner.shared
  }

  get builder(): Builder {
    return this.environment.builder
  }

  get dialect(): QueryDialect {
    return this.environment.runner.driver.dialect
  }

  schemaOf(table: Table): string {
    if (table.isSharedModel) return this.scope.sharedSchema
    this.#namesTenant = true
    if (this.scope.tenant !== undefined) return this.scope.schema
    this.environment.runner.requireScope(this.context, `The model ${table.tableName}`)
    throw noTenant(`The model ${table.tableName}`)
  }

  nameOf(table: Table): string {
    return `${this.schemaOf(table)}.${table.tableName}`
  }

  /** `shape` transforms the result here, which saves the most common calls one promise. */
  execute(statement: Statement, written?: Table): Promise<QueryResult>
  execute<T>(
    statement: Statement,
    written: Table | undefined,
    shape: (result: QueryResult) => T,
  ): Promise<T>
  execute(
    statement: Statement,
    written?: Table,
    shape?: (result: QueryResult) => unknown,
  ): Promise<unknown> {
    const { runner, registry } = this.environment
    const { session } = this.context
    const sent =
      statement.qualified && !this.#namesTenant ? { ...statement, sharedOnly: true } : statement
    return runner.execute(session, this.scope, sent).then(shape, async (cause) => {
      const error = translateError(runner.driver, cause, written && !session)
      throw written
        ? await nameFields(runner, registry.tables, error, {
            table: written,
            context: this.context,
          })
        : error
    })
  }

  /** A read that plugins may answer. `tables` starts with the model's own. */
  read(tables: readonly [Table, ...Table[]], statement: Statement, options: Row): Promise<Row[]> {
    const { plugins } = this.environment.runner
    const run = (): Promise<Row[]> => this.execute(statement).then(({ rows }) => rows)
    if (!plugins.wrapsReads) return run()
    const shared = tables.every((table) => table.isSharedModel)
    const event = {
      model: refOf(tables[0]),
      tables: tables.map(refOf),
      tenant: shared ? undefined : this.scope.tenant,
      revision: shared ? undefined : this.scope.revision,
      sql: statement.sql,
      values: statement.values ?? [],
      inTransaction: this.context.session !== undefined,
      replica: this.environment.runner.readsOnly(this.scope),
      options: Object.fromEntries(plugins.readOptions.map((name) => [name, options[name]])),
    }
    const { recheck } = this.scope
    const read = (): Promise<Row[]> => plugins.read(event, run)
    if (event.inTransaction) return read()
    const rows = recheck && !shared ? recheck().then(read) : read()
    return this.environment.runner.cancellation(this.scope)?.race(rows) ?? rows
  }

  write(write: Write & { table: Table }, statement: Statement): Promise<QueryResult> {
    const { watchesWrites } = this.environment.runner.plugins
    return watchesWrites ? this.#announced(write, statement) : this.execute(statement, write.table)
  }

  async #announced(write: Write & { table: Table }, statement: Statement): Promise<QueryResult> {
    const { runner, registry } = this.environment
    const announce = (): Promise<void> => announceWrite(runner, registry, this.context, write)
    const result = await this.execute(statement, write.table).catch(async (error) => {
      if (isUnknownOutcome(error)) await announce()
      throw error
    })
    await announce()
    return result
  }

  /** Whether the driver gives a lone write and its read-back a transaction, in one round trip. */
  get readsBack(): boolean {
    return this.dialect.lastKey !== undefined && !this.context.session
  }

  /**
   * Handles an error that follows a successful write. Outside a transaction the write has already
   * committed. Inside one the server saw no failure, so the transaction level is marked to roll
   * back.
   */
  afterWrite(error: unknown): unknown {
    const { session } = this.context
    session?.ledger.fail(
      'A model call failed after its write, so the transaction was rolled back. To survive that, put the call in a nested db.transaction.',
      error,
    )
    return session ? error : storedAnyway(error)
  }

  atomic<T>(work: (call: Call) => Promise<T>, options?: TransactionOptions): Promise<T> {
    return this.environment.runner.transaction(
      this.context,
      (context) => {
        const inner = new Call(this.environment, context)
        inner.#namesTenant = this.#namesTenant
        return work(inner)
      },
      options,
    )
  }

  async hook(table: Table, name: HookName, ...rows: Row[]): Promise<void> {
    const hook = table.hooks[name]
    if (hook) await this.environment.runner.enter(this.context, () => hook(...rows))
  }
}
