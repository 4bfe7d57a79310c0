import { refuseSurplus } from '../../../base/options.js'
import type { Row } from '../../../base/row.js'
import type { Statement } from '../../../contract/serve/connection.js'
import type { ContextSource } from '../../transactions/context.js'
import type { Table } from '../definitions/table.js'
import type { TenantTabler } from '../definitions/tenant-tabler.js'
import {
  amountOf,
  flagOf,
  inputOf,
  invalidQuery,
  listOf,
  optionsOf,
  recordOf,
} from './arguments.js'
import { Call, type QueryEnvironment } from './call.js'
import { allOf, bulkFilterOf, byId, type Condition, not, visible } from './conditions.js'
import { findOrCreate } from './find-or-create.js'
import { draftOf, insert, insertStatement, withDefaults } from './insert.js'
import { createWith, type LinkAction, link, rowNotFound } from './links.js'
import type { ModelClient, RelationClient, SqlPreview } from './model-client.js'
import {
  deleteById,
  deleteMany,
  deleteStatement,
  updateById,
  updateMany,
  updateOne,
  updateStatement,
} from './modify.js'
import { Projection } from './projection.js'
import { inBatches, read } from './read.js'
import { RowStatements } from './row-statements.js'
import {
  countStatement,
  INCLUDE_OPTIONS,
  planRead,
  ROW_OPTIONS,
  selectStatement,
} from './select.js'

const FIND = [...INCLUDE_OPTIONS, 'distinct']
const FIRST = FIND.filter((name) => name !== 'limit')
const COUNT = ['where', 'withDeleted']
const BULK = [...COUNT, 'all']

const preview = ({ sql, values = [] }: Statement): SqlPreview => ({ sql, values })

/** The run-time side of {@link ModelClient}. It trusts no argument, since any may come from a request. */
class UntypedClient implements Record<keyof ModelClient<TenantTabler>, unknown> {
  readonly #environment: QueryEnvironment
  readonly #contextOf: ContextSource
  readonly #table: Table

  constructor(environment: QueryEnvironment, contextOf: ContextSource, table: Table) {
    this.#environment = environment
    this.#contextOf = contextOf
    this.#table = table
  }

  async create(values: unknown, options?: unknown): Promise<Row | undefined> {
    const input = inputOf(this.#table, values, 'create')
    const children = optionsOf('create', options, ['with']).with
    if (children !== undefined)
      return createWith(this.#call(), this.#table, input, recordOf(children, 'with'))
    return (await insert(this.#call(), this.#table, [input]))[0]
  }

  async createMany(rows: unknown): Promise<Row[]> {
    const inputs = Array.from(listOf(rows, 'The rows'), (row) =>
      inputOf(this.#table, row, 'create'),
    )
    return insert(this.#call(), this.#table, inputs)
  }

  findById(id: unknown, given?: unknown): Promise<Row | undefined> {
    const table = this.#table
    try {
      const call = this.#call()
      const statements = RowStatements.of(call, table)
      if (given === undefined && statements.keyed && !table.hooks.afterFind) {
        const statement = statements.select(call, statements.keyOf(id))
        return this.#environment.runner.plugins.wrapsReads
          ? call.read([table], statement, {}).then((rows) => statements.decode(rows)[0])
          : call.execute(statement, undefined, ({ rows }) => statements.decode(rows)[0])
      }
      const options = this.#readOptions('findById', given, ROW_OPTIONS)
      const plan = planRead(call, table, options)
      const condition = allOf(byId(call.dialect, table, id), plan.condition)
      return read(call, { ...plan, condition, order: [] }, options).then(([row]) => row)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  async findByIdOrThrow(id: unknown, options?: unknown): Promise<Row> {
    return this.#required(await this.findById(id, options))
  }

  async findFirst(options?: unknown): Promise<Row | undefined> {
    return (await this.findMany({ ...this.#readOptions('findFirst', options, FIRST), limit: 1 }))[0]
  }

  async findFirstOrThrow(options?: unknown): Promise<Row> {
    return this.#required(await this.findFirst(options))
  }

  async findMany(given?: unknown): Promise<Row[]> {
    const [call, options] = [this.#call(), this.#readOptions('findMany', given, FIND)]
    return read(call, planRead(call, this.#table, options), options)
  }

  async count(given?: unknown): Promise<number> {
    const [call, options] = [this.#call(), this.#readOptions('count', given, COUNT)]
    const [row] = await call.read(
      [this.#table],
      countStatement(call, this.#table, options),
      options,
    )
    return Number(row?.count)
  }

  async exists(given?: unknown): Promise<boolean> {
    const [call, options, table] = [
      this.#call(),
      this.#readOptions('exists', given, COUNT),
      this.#table,
    ]
    const projection = new Projection(call.dialect, table, table.primaryKey)
    const statement = selectStatement(call, {
      ...planRead(call, table, options),
      projection,
      order: [],
      limit: 1,
    })
    return (await call.read([table], statement, options)).length > 0
  }

  batches(given?: unknown): AsyncIterable<Row[]> {
    const [call, options] = [
      this.#call(),
      optionsOf('batches', given, [...ROW_OPTIONS, 'where', 'size']),
    ]
    return inBatches(call, planRead(call, this.#table, options), amountOf(options, 'size') || 500)
  }

  async update(id: unknown, values: unknown): Promise<Row | undefined> {
    return await updateById(this.#call(), this.#table, id, inputOf(this.#table, values, 'update'))
  }

  async updateMany(options: unknown, values: unknown): Promise<number> {
    const call = this.#call()
    return updateMany(
      call,
      this.#table,
      this.#updated(call, options),
      inputOf(this.#table, values, 'update'),
    )
  }

  async upsert(given: unknown): Promise<Row> {
    const options = optionsOf('upsert', given, ['where', 'create', 'update'])
    const changes = inputOf(this.#table, options.update ?? {}, 'update')
    return (await findOrCreate(this.#call(), this.#table, options, changes)).row
  }

  async findOrCreate(options: unknown): Promise<{ row: Row; created: boolean }> {
    return findOrCreate(
      this.#call(),
      this.#table,
      optionsOf('findOrCreate', options, ['where', 'create']),
    )
  }

  async delete(id: unknown, options?: unknown): Promise<boolean> {
    const [call, permanent] = [
      this.#call(),
      flagOf(optionsOf('delete', options, ['permanent']), 'permanent'),
    ]
    return await deleteById(call, this.#table, id, permanent)
  }

  async deleteMany(options: unknown): Promise<number> {
    const call = this.#call()
    return deleteMany(call, this.#table, ...this.#deleted(call, options))
  }

  async restore(id: unknown): Promise<Row | undefined> {
    const [call, table] = [this.#call(), this.#table]
    if (!table.deletedAt)
      throw invalidQuery(
        `${table.tableName} has no deletedAt column, so its rows cannot be restored.`,
      )
    return updateOne(call, table, byId(call.dialect, table, id), not(visible(table)), {
      [table.deletedAt.key]: null,
    })
  }

  relation(id: unknown, name: string): RelationClient<unknown, unknown> {
    const change = async (action: LinkAction, ids: unknown, values?: unknown): Promise<void> =>
      link(this.#call(), this.#table, id, name, action, ids, values)
    return {
      append: (ids, values) => change('append', ids, values),
      replace: (ids, values) => change('replace', ids, values),
      remove: (ids) => change('remove', ids),
      clear: () => change('replace', []),
    }
  }

  get toSQL(): Record<
    keyof ModelClient<TenantTabler>['toSQL'],
    (first?: unknown, second?: unknown) => SqlPreview
  > {
    const table = this.#table
    const shown =
      (build: (call: Call, first: unknown, second: unknown) => Statement) =>
      (first?: unknown, second?: unknown): SqlPreview =>
        preview(build(this.#call(), first, second))
    return {
      findMany: shown((call, options) =>
        selectStatement(call, planRead(call, table, this.#readOptions('findMany', options, FIND))),
      ),
      count: shown((call, options) =>
        countStatement(call, table, this.#readOptions('count', options, COUNT)),
      ),
      create: shown((call, values) =>
        insertStatement(call, table, [
          draftOf(call, table, withDefaults(table, inputOf(table, values, 'create'))),
        ]),
      ),
      updateMany: shown((call, options, values) =>
        updateStatement(
          call,
          table,
          this.#updated(call, options),
          inputOf(table, values, 'update'),
        ),
      ),
      deleteMany: shown((call, options) =>
        deleteStatement(call, table, ...this.#deleted(call, options)),
      ),
    }
  }

  #call(): Call {
    return new Call(this.#environment, this.#contextOf())
  }

  #readOptions(name: string, given: unknown, allowed: readonly string[]): Row {
    return optionsOf(name, given, [...allowed, ...this.#environment.runner.plugins.readOptions])
  }

  #updated(call: Call, given: unknown): Condition {
    const options = optionsOf('updateMany', given, BULK)
    return allOf(
      bulkFilterOf(call.dialect, this.#table, options),
      visible(this.#table, flagOf(options, 'withDeleted')),
    )
  }

  #deleted(call: Call, given: unknown): [condition: Condition, permanent: boolean] {
    const options = optionsOf('deleteMany', given, ['where', 'all', 'permanent'])
    return [bulkFilterOf(call.dialect, this.#table, options), flagOf(options, 'permanent')]
  }

  #required(row: Row | undefined): Row {
    if (row) return row
    throw rowNotFound(this.#table)
  }
}

refuseSurplus(
  UntypedClient.prototype,
  'INVALID_QUERY',
  (name) => name === 'batches' || name === 'relation',
)

export function createModelClient<M extends TenantTabler>(
  environment: QueryEnvironment,
  contextOf: ContextSource,
  model: M,
): ModelClient<M> {
  // The rows follow the model's columns, from which the types are inferred too.
  return new UntypedClient(
    environment,
    contextOf,
    environment.registry.tableOf(model),
  ) as unknown as ModelClient<M>
}
