import type { Row } from '../contract/connection.js'
import { translateError } from '../errors/translate-error.js'
import { encodeValue } from '../model/encode-value.js'
import type { Table } from '../model/table.js'
import type { Call } from './call.js'
import { keyValuesOf } from './conditions.js'
import { Projection } from './projection.js'

/** `findById` with no options is the commonest call, so its SQL is written once for all tenants. */
export class PointRead {
  readonly #table: Table
  readonly #projection: Projection
  readonly #head: string
  readonly #tail: string

  constructor({ dialect, builder }: Call, table: Table) {
    const { quote, placeholder } = dialect
    const tests = table.primaryKey.map(({ name }, i) => `${quote(name)} = ${placeholder(i + 1)}`)
    if (table.deletedAt) tests.push(`${quote(table.deletedAt.name)} is null`)
    this.#table = table
    this.#projection = new Projection(dialect, table)
    this.#head = `select ${this.#projection.bare().compile(builder).sql} from `
    this.#tail = `.${quote(table.tableName)} where ${tests.join(' and ')}`
  }

  /** A decimal is not sent as a parameter, and a hook needs the general path. */
  static suits({ primaryKey, hooks }: Table): boolean {
    return !hooks.afterFind && primaryKey.every(({ spec }) => spec.type.kind !== 'decimal')
  }

  run(call: Call, id: unknown): Promise<Row | undefined> {
    const table = this.#table
    const { runner } = call.environment
    const { dialect } = call
    const sql = this.#head + dialect.quote(call.schemaOf(table)) + this.#tail
    const key = keyValuesOf(table, id)
    const values = table.primaryKey.map((field, i) => encodeValue(field, key[i], dialect))
    const statement = {
      sql,
      values,
      portable: true,
      qualified: true,
      sharedOnly: table.isSharedModel,
    }
    if (runner.plugins.wrapsReads)
      return call.read([table], statement, {}).then((rows) => this.#projection.decode(rows)[0])
    return runner.execute(call.context.session, call.scope, statement).then(
      ({ rows }) => this.#projection.decode(rows)[0],
      (error) => Promise.reject(translateError(runner.driver, error)),
    )
  }
}
