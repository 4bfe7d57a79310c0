import type { Row } from '../../../base/row.js'
import type { Statement } from '../../../contract/serve/connection.js'
import type { QueryDialect } from '../../../contract/serve/query-dialect.js'
import { encodeValue } from '../definitions/encode-value.js'
import type { Field, Table } from '../definitions/table.js'
import type { Call } from './call.js'
import { keyValuesOf } from './conditions.js'
import { Projection } from './projection.js'

/** A column's new value, or with `sign`, what to add to it or take from it. */
export interface Assignment {
  readonly value: unknown
  readonly sign?: string
}

const compiled = new WeakMap<Table, RowStatements>()

/**
 * The single-row statements that most calls use. Their parts are compiled once for all tenants, and
 * concatenated at each call.
 */
export class RowStatements {
  /** Whether the primary key can be sent as parameters. A decimal cannot. */
  readonly keyed: boolean
  readonly #table: Table
  readonly #dialect: QueryDialect
  readonly #projection: Projection
  readonly #name: string
  readonly #columns: string
  readonly #fields: readonly Field[]
  readonly #quoted: ReadonlyMap<Field, string>
  readonly #visible: string

  private constructor({ dialect, builder }: Call, table: Table) {
    const { quote } = dialect
    this.keyed = table.primaryKey.every(({ spec }) => spec.type.kind !== 'decimal')
    this.#table = table
    this.#dialect = dialect
    this.#projection = new Projection(dialect, table)
    this.#name = quote(table.tableName)
    this.#columns = this.#projection.bare().compile(builder).sql
    this.#fields = [...table.fields.values()]
    this.#quoted = new Map(this.#fields.map((field) => [field, quote(field.name)]))
    this.#visible = table.deletedAt ? ` and ${quote(table.deletedAt.name)} is null` : ''
  }

  static of(call: Call, table: Table): RowStatements {
    let statements = compiled.get(table)
    if (!statements) {
      statements = new RowStatements(call, table)
      compiled.set(table, statements)
    }
    return statements
  }

  decode(rows: Row[]): Row[] {
    return this.#projection.decode(rows)
  }

  /** The encoded values of an id. */
  keyOf(id: unknown): unknown[] {
    const key = keyValuesOf(this.#table, id)
    return this.#table.primaryKey.map((field, at) => encodeValue(field, key[at], this.#dialect))
  }

  /**
   * `written` is for reading back a write: it also finds a soft-deleted row, and in a transaction
   * uses a locking read to see past the snapshot.
   */
  select(call: Call, key: readonly unknown[], written = false): Statement {
    const where = this.#byKey(0) + (written ? (call.readsBack ? '' : ' for update') : this.#visible)
    return this.#statement(
      `select ${this.#columns} from ${this.#tableIn(call)} where ${where}`,
      key,
    )
  }

  /** Reads the row whose key the server has just generated. */
  selectLast(call: Call, lastKey: string): Statement {
    const [field] = this.#table.primaryKey
    const where = `${field && this.#quoted.get(field)} = ${lastKey}`
    return this.#statement(`select ${this.#columns} from ${this.#tableIn(call)} where ${where}`, [])
  }

  insert(call: Call, rows: readonly ReadonlyMap<Field, unknown>[]): Statement {
    const { placeholder, nextKey, server } = this.#dialect
    const given = this.#fields.filter((field) => rows.some((row) => row.has(field)))
    const fields = given.length > 0 ? given : this.#table.primaryKey
    const values: unknown[] = []
    let [names, tuples] = ['', '']
    for (const field of fields) names += `${names && ', '}${this.#quoted.get(field)}`
    for (const row of rows) {
      let cells = ''
      for (const field of fields)
        cells += `${cells && ', '}${row.has(field) ? placeholder(values.push(row.get(field))) : (field.spec.generated && nextKey) || 'default'}`
      tuples += `${tuples && ', '}(${cells})`
    }
    const returning = server().insertReturning ? ` returning ${this.#columns}` : ''
    return this.#statement(
      `insert into ${this.#tableIn(call)} (${names}) values ${tuples}${returning}`,
      values,
    )
  }

  update(
    call: Call,
    key: readonly unknown[],
    assignments: ReadonlyMap<Field, Assignment>,
    returns: boolean,
  ): Statement {
    const values: unknown[] = []
    let list = ''
    for (const [field, { value, sign }] of assignments) {
      const name = this.#quoted.get(field)
      list += `${list && ', '}${name} = ${sign ? `${name} ${sign} ` : ''}${this.#dialect.placeholder(values.push(value))}`
    }
    const rest = `${this.#byKey(values.length)}${this.#visible}${returns ? ` returning ${this.#columns}` : ''}`
    return this.#statement(`update ${this.#tableIn(call)} set ${list} where ${rest}`, [
      ...values,
      ...key,
    ])
  }

  delete(call: Call, key: readonly unknown[]): Statement {
    return this.#statement(`delete from ${this.#tableIn(call)} where ${this.#byKey(0)}`, key)
  }

  #tableIn(call: Call): string {
    return `${this.#dialect.quote(call.schemaOf(this.#table))}.${this.#name}`
  }

  /** `taken` parameters come before the key's. */
  #byKey(taken: number): string {
    let [tests, position] = ['', taken]
    for (const field of this.#table.primaryKey)
      tests += `${tests && ' and '}${this.#quoted.get(field)} = ${this.#dialect.placeholder(++position)}`
    return tests
  }

  #statement(sql: string, values: readonly unknown[]): Statement {
    return { sql, values, portable: true, qualified: true, sharedOnly: this.#table.isSharedModel }
  }
}
