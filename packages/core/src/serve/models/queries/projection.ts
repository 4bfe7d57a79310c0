import { isDate } from 'node:util/types'
import { type AliasedRawBuilder, type RawBuilder, sql } from 'kysely'
import { TenantryError } from '../../../base/errors/tenantry-error.js'
import type { Row } from '../../../base/row.js'
import type { QueryDialect } from '../../../contract/serve/query-dialect.js'
import { about, type Field, type Table } from '../definitions/table.js'
import { columnOf } from './conditions.js'

/** Adopted tables may hold a column in a wider or narrower type than its model says. */
const DECODERS: Record<string, (value: unknown) => unknown> = {
  integer: (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value),
  bigint: (value) => BigInt(String(value)),
  boolean: Boolean,
  json: (value) => JSON.parse(String(value)),
}

function bigDecoder(field: Field): (value: unknown) => unknown {
  if (field.spec.as === 'string') return String
  return (value) => {
    if (Number.isSafeInteger(Number(value))) return Number(value)
    const problem = `${field.label} holds ${value}, which a number would round. Give the column { as: 'string' }.`
    throw new TenantryError('INVALID_VALUE', problem, about(field))
  }
}

/** The alias of a column read for Tenantry's own use. No model key can start with `$`. */
export const hiddenKey = (field: Field): string => `$${field.key}`.slice(0, 60)

/** Text that two values of one column share exactly when they are equal. */
export function identityOf(value: unknown): string {
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex')
  return isDate(value) ? value.toISOString() : String(value)
}

/** The columns of a statement's result, and how to turn what comes back into rows. */
export class Projection {
  readonly #dialect: QueryDialect
  readonly #columns = new Map<string, [Table, Field]>()
  readonly #decoders: [string, (value: unknown) => unknown][] = []

  constructor(dialect: QueryDialect, table: Table, fields: readonly Field[] = table.readable) {
    this.#dialect = dialect
    for (const field of fields) this.add(table, field, field.key)
  }

  add(table: Table, field: Field, alias: string): void {
    if (this.#columns.has(alias)) return
    this.#columns.set(alias, [table, field])
    const decoder = field.spec.as ? bigDecoder(field) : DECODERS[field.spec.type.kind]
    if (decoder) this.#decoders.push([alias, decoder])
  }

  get aliases(): string[] {
    return [...this.#columns.keys()]
  }

  selections(): AliasedRawBuilder<unknown, string>[] {
    return [...this.#columns].map(([alias, [table, field]]) =>
      this.#value(columnOf(table, field), field).as(alias),
    )
  }

  /**
   * The column list without table names or needless aliases: for point reads, and for RETURNING,
   * where some servers reject table names.
   */
  bare(): RawBuilder<unknown> {
    const columns = [...this.#columns].map(([alias, [, field]]) => {
      const value = this.#value(sql.id(field.name), field)
      return alias === field.name && field.spec.type.kind !== 'json'
        ? value
        : sql`${value} as ${sql.id(alias)}`
    })
    return sql.join(columns)
  }

  decode(rows: Row[]): Row[] {
    for (const row of rows) {
      for (const [alias, decoder] of this.#decoders)
        if (row[alias] !== null) row[alias] = decoder(row[alias])
    }
    return rows
  }

  /**
   * JSON is selected as text: if the driver parsed it, the string `"1"` could not be told from
   * unparsed text.
   */
  #value(column: RawBuilder<unknown>, field: Field): RawBuilder<unknown> {
    return field.spec.type.kind === 'json' ? this.#dialect.jsonAsText(column) : column
  }
}
