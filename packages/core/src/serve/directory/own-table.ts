import type { Row } from '../../base/row.js'
import type { Run } from '../../contract/serve/connection.js'
import type { QueryDialect } from '../../contract/serve/query-dialect.js'
import type { TableShape } from '../../contract/serve/table-shape.js'

type Kind = 'name' | 'text' | 'integer' | 'timestamp'

/** Statements on one of Tenantry's own tables. Its first column is its key. */
export class OwnTable<R extends object> {
  readonly name: string
  readonly #dialect: QueryDialect
  readonly #columns: [key: string, column: string, kind: Kind][]

  constructor(dialect: QueryDialect, name: string, columns: { [K in keyof R]: [string, Kind] }) {
    this.#dialect = dialect
    this.name = name
    this.#columns = Object.entries<[string, Kind]>(columns).map(([key, rest]) => [key, ...rest])
  }

  shape(unique?: string): TableShape {
    const columns = this.#columns.map(([, name, kind], i) => ({
      name,
      type: this.#dialect.columnType(kind === 'name' ? { kind: 'string', length: 255 } : { kind }),
      nullable: i > 0,
    }))
    const indexes = unique
      ? [{ name: `${this.name}_${unique}`, columns: [unique], unique: true }]
      : []
    const primaryKey = columns.slice(0, 1).map(({ name }) => name)
    return { name: this.name, columns, primaryKey, indexes, checks: [], foreignKeys: [] }
  }

  /** `computed` has the SQL of further columns. */
  async select<More = unknown>(
    run: Run,
    schema: string,
    keys?: readonly string[],
    computed: readonly string[] = [],
  ): Promise<(R & More)[]> {
    const { quote } = this.#dialect
    const list = [
      ...this.#columns.map(([key, name]) => `${quote(name)} as ${quote(key)}`),
      ...computed,
    ]
    const where = keys ? ` where ${this.#key()} in (${this.#marks(keys.length)})` : ''
    return (
      await run<R & More>(`select ${list.join(', ')} from ${this.#table(schema)}${where}`, keys)
    ).rows
  }

  async insert(run: Run, schema: string, row: R): Promise<void> {
    const { names, values } = this.#encode(row)
    await run(
      `insert into ${this.#table(schema)} (${names.join(', ')}) values (${this.#marks(values.length)})`,
      values,
    )
  }

  /** With `expected`, updates the row only if it has those values. */
  async update(
    run: Run,
    schema: string,
    key: string,
    changes: Partial<R>,
    expected: Partial<R> = {},
  ): Promise<void> {
    const [set, where] = [this.#encode(changes), this.#encode(expected)]
    const pairs = [...set.names, this.#key(), ...where.names].map(
      (name, i) => `${name} = ${this.#dialect.placeholder(i + 1)}`,
    )
    const assignments = pairs.splice(0, set.names.length).join(', ')
    await run(`update ${this.#table(schema)} set ${assignments} where ${pairs.join(' and ')}`, [
      ...set.values,
      key,
      ...where.values,
    ])
  }

  async delete(run: Run, schema: string, key: string): Promise<void> {
    await run(`delete from ${this.#table(schema)} where ${this.#key()} = ${this.#marks(1)}`, [key])
  }

  #encode(changes: Partial<R>): { names: string[]; values: unknown[] } {
    const row: Row = changes
    const given = this.#columns.filter(([key]) => row[key] !== undefined)
    return {
      names: given.map(([, name]) => this.#dialect.quote(name)),
      values: given
        .map(([key]) => row[key])
        .map((value) => (value instanceof Date ? this.#dialect.encodeTimestamp(value) : value)),
    }
  }

  #table(schema: string): string {
    return `${this.#dialect.quote(schema)}.${this.#dialect.quote(this.name)}`
  }

  #key(): string {
    return this.#dialect.quote(this.#columns[0]?.[1] ?? '')
  }

  #marks(count: number): string {
    return Array.from({ length: count }, (_, i) => this.#dialect.placeholder(i + 1)).join(', ')
  }
}
