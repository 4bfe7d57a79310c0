import { refuseSurplus } from '../../../base/options.js'
import type { ColumnType, ReferentialAction } from '../../../contract/serve/table-shape.js'
import { checkModelOptions } from './model-options.js'

export type Denial = 'create' | 'update' | 'read'

/** JSON has no bigint. A string holds every 64-bit value, and a number those of up to 53 bits. */
export type BigForm = 'string' | 'number'
type Big<Form> = Form extends 'string' ? string : number

export interface ColumnSpec {
  readonly type: ColumnType
  readonly name?: string
  /** How model calls give a 64-bit value, if not as a bigint. */
  readonly as?: BigForm | undefined
  readonly nullable?: boolean
  readonly primaryKey?: boolean
  readonly generated?: boolean
  readonly unique?: boolean
  readonly index?: boolean
  /** A value that the database also holds as the default, or a function called for each row. */
  readonly default?: unknown
  readonly defaultSql?: string
  readonly checks?: readonly string[]
  readonly references?: {
    readonly target: () => unknown
    readonly key: string | undefined
    readonly onDelete: ReferentialAction
  }
  readonly autoTime?: 'create' | 'update'
  readonly denied?: readonly Denial[]
  /** `tenantColumns()` sets `domain` and `schema`; `domainColumns()` sets `domain` and `owner`. */
  readonly role?: 'domain' | 'schema' | 'owner'
}

/** A column of any type. `types` exists only for the compiler. */
export interface AnyColumn<Value = unknown, Traits extends string = string> {
  readonly spec: ColumnSpec
  readonly types?: { readonly value: Value; readonly traits: Traits }
}

/**
 * A column's modifiers. None changes the column that it is called on, so columns can be shared.
 *
 * @returns Each modifier gives a new `Column`.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const stock = column.integer().default(0).check('stock >= 0')
 */
export class Column<Value, Traits extends string = never> implements AnyColumn<Value, Traits> {
  readonly spec: ColumnSpec
  declare readonly types?: { readonly value: Value; readonly traits: Traits }

  constructor(spec: ColumnSpec) {
    this.spec = spec
  }

  #with<V, T extends string>(change: Partial<ColumnSpec>): Column<V, T> {
    return new Column({ ...this.spec, ...change })
  }

  nullable(): Column<Value | null, Traits | 'optional'> {
    return this.#with({ nullable: true })
  }

  /** A value becomes the column's default in the database. A function runs for each new row. */
  default(value: Value | (() => Value)): Column<Value, Traits | 'optional'> {
    return this.#with({ default: value })
  }

  /** A default that the database computes, such as `gen_random_uuid()`. */
  defaultSql(expression: string): Column<Value, Traits | 'optional'> {
    return this.#with({ defaultSql: expression })
  }

  unique(): Column<Value, Traits> {
    return this.#with({ unique: true })
  }

  index(): Column<Value, Traits> {
    return this.#with({ index: true })
  }

  primaryKey(): Column<Value, Traits | 'key'> {
    return this.#with({ primaryKey: true })
  }

  /** The name in the database, in place of the key in snake_case. */
  name<Name extends string>(name: Name): Column<Value, Traits | `name:${Name}`> {
    return this.#with({ name })
  }

  /** An SQL condition on the database's column names, such as `price >= 0`. */
  check(expression: string): Column<Value, Traits> {
    return this.#with({ checks: [...(this.spec.checks ?? []), expression] })
  }

  /**
   * A foreign key, to the target's primary key unless `key` names another. The function's result is
   * left untyped so that models can refer to themselves and to each other with no annotation.
   *
   * @example
   * authorId: column.integer().references(() => Author, 'id', { onDelete: 'cascade' })
   */
  references(
    target: () => void,
    key?: string,
    options: { onDelete?: ReferentialAction } = {},
  ): Column<Value, Traits> {
    checkModelOptions('references', options, ['onDelete'])
    const { onDelete = 'no action' } = options
    return this.#with({ references: { target, key, onDelete } })
  }

  autoCreateTime(): Column<Value, Traits | 'optional'> {
    return this.#with({ autoTime: 'create' })
  }

  autoUpdateTime(): Column<Value, Traits | 'optional'> {
    return this.#with({ autoTime: 'update' })
  }

  /** Keeps the column out of those model calls, in the types and at run time. */
  deny<D extends Denial>(...denied: D[]): Column<Value, Traits | `deny:${D}`> {
    return this.#with({ denied: [...(this.spec.denied ?? []), ...denied] })
  }
}

const of = <Value>(type: ColumnType): Column<Value> => new Column({ type })

/**
 * A generated 64-bit primary key. Refer to it from `column.bigint()`.
 *
 * @example
 * id: column.bigId({ as: 'string' }) // survives JSON.stringify
 */
function bigId(): Column<bigint, 'key' | 'optional'>
function bigId<Form extends BigForm>(options: {
  as: Form
}): Column<Big<Form>, 'key' | 'optional' | 'big'>
function bigId(options?: { as?: BigForm }): AnyColumn {
  checkModelOptions('column.bigId', options, ['as'])
  const as = options?.as
  return new Column({
    type: { kind: 'bigint' },
    primaryKey: true,
    generated: true,
    ...(as && { as }),
  })
}

function bigint(): Column<bigint>
function bigint<Form extends BigForm>(options: { as: Form }): Column<Big<Form>, 'big'>
function bigint(options?: { as?: BigForm }): AnyColumn {
  checkModelOptions('column.bigint', options, ['as'])
  const as = options?.as
  return new Column({ type: { kind: 'bigint' }, ...(as && { as }) })
}

/**
 * The column builders. A column is NOT NULL unless it is `.nullable()`.
 *
 * @returns Each builder gives a `Column`.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const columns = { id: column.id(), title: column.string(200).unique(), notes: column.text().nullable() }
 */
export const column = {
  /** A generated 32-bit primary key. Refer to it from `column.integer()`. */
  id: (): Column<number, 'key' | 'optional'> =>
    new Column({ type: { kind: 'integer' }, primaryKey: true, generated: true }),
  bigId,
  string: (length = 255): Column<string> => of({ kind: 'string', length }),
  text: (): Column<string> => of({ kind: 'text' }),
  integer: (): Column<number> => of({ kind: 'integer' }),
  bigint,
  /** An exact number, read and written as a string. */
  decimal: (precision: number, scale = 0): Column<string> =>
    of({ kind: 'decimal', precision, scale }),
  float: (): Column<number> => of({ kind: 'float' }),
  boolean: (): Column<boolean> => of({ kind: 'boolean' }),
  /** An instant, to the millisecond. */
  timestamp: (): Column<Date> => of({ kind: 'timestamp' }),
  /** A calendar day, as `'YYYY-MM-DD'`. */
  date: (): Column<string> => of({ kind: 'date' }),
  uuid: (): Column<string> => of({ kind: 'uuid' }),
  json: <Value = unknown>(): Column<Value> => of({ kind: 'json' }),
  bytes: (): Column<Uint8Array> => of({ kind: 'bytes' }),
  enum: <const Values extends readonly string[]>(values: Values): Column<Values[number]> =>
    of({ kind: 'enum', values }),
  /**
   * Any other type, by its SQL name or by a name for each driver.
   *
   * @example
   * column.native<string>({ postgres: 'inet', mysql: 'varchar(45)' })
   */
  native: <Value = unknown>(sql: string | Record<string, string>): Column<Value> =>
    of({ kind: 'native', sql }),
}

refuseSurplus(column, 'INVALID_MODEL', () => true)
