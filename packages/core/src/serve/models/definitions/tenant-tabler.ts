import { checkModelOptions } from './model-options.js'
import type { Columns, ReadValues, Values } from './row-types.js'

type Outcome = void | Promise<void>

/**
 * Hooks run in the scope of the call and in the write's transaction, so a throw rolls the write
 * back. A `before` hook may change the values that it is given, denied columns included.
 */
export interface Hooks<C extends Columns = Columns> {
  /** A value may also be an `sql` expression. */
  beforeCreate?(values: Partial<Values<C>>): Outcome
  afterCreate?(row: ReadValues<C>): Outcome
  /** A change may also be an expression, such as `op.increment(1)`. */
  beforeUpdate?(changes: Partial<Values<C>>, row: ReadValues<C>): Outcome
  afterUpdate?(row: ReadValues<C>): Outcome
  beforeDelete?(row: ReadValues<C>): Outcome
  afterDelete?(row: ReadValues<C>): Outcome
  /** The row lacks the columns that a `select` left out. */
  afterFind?(row: Partial<ReadValues<C>>): Outcome
}

export interface IndexOptions<Key = string> {
  readonly columns: readonly Key[]
  readonly unique?: boolean
  readonly name?: string
}

/** The interface of a model. `tenantModel` and `sharedModel` build one; a plain object works too. */
export interface TenantTabler {
  readonly tableName: string
  readonly isSharedModel: boolean
  readonly columns: Columns
  readonly primaryKey?: readonly string[] | undefined
  readonly indexes?: readonly IndexOptions[] | undefined
  /** SQL conditions over several columns. */
  readonly checks?: readonly string[] | undefined
  /** Returns the relations by name. */
  readonly relations?: (() => void) | undefined
  readonly hooks?: object | undefined
}

export interface ModelOptions<C extends Columns, Key, Relations> {
  /** A composite primary key. */
  primaryKey?: readonly Key[]
  indexes?: readonly IndexOptions<keyof C & string>[]
  checks?: readonly string[]
  relations?: Relations
  hooks?: Hooks<C>
}

export interface Model<
  Name extends string,
  C extends Columns,
  Key extends string,
  Relations extends () => void,
> extends TenantTabler {
  readonly tableName: Name
  readonly columns: C
  readonly primaryKey?: readonly Key[] | undefined
  readonly relations?: Relations | undefined
}

// `Relations` is the function's type, not its return type, which the compiler then resolves only
// when an include needs it. This lets two models refer to each other.
type ModelBuilder = <
  Name extends string,
  C extends Columns,
  Key extends keyof C & string = never,
  Relations extends () => void = () => Record<never, never>,
>(
  tableName: Name,
  columns: C,
  options?: ModelOptions<C, Key, Relations>,
) => Model<Name, C, Key, Relations>

const builderOf =
  (name: string, isSharedModel: boolean): ModelBuilder =>
  (tableName, columns, options) => {
    checkModelOptions(name, options, ['primaryKey', 'indexes', 'checks', 'relations', 'hooks'])
    return { ...options, tableName, isSharedModel, columns }
  }

/**
 * A table that each tenant has its own copy of.
 *
 * @returns The model.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const Book = tenantModel('books', { id: column.id(), title: column.string(200) })
 */
export const tenantModel: ModelBuilder = builderOf('tenantModel', false)

/**
 * A table that exists once, in the shared schema.
 *
 * @returns The model.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const Plan = sharedModel('plans', { id: column.id(), name: column.string(50) })
 */
export const sharedModel: ModelBuilder = builderOf('sharedModel', true)
