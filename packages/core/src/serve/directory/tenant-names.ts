import { TenantryError } from '../../base/errors/tenantry-error.js'

export const SCHEMA_PATTERN = '^[a-z_][a-z0-9_-]{2,62}$'

/** The same on every database, so that an id which is legal on one is legal on the other. */
export const SYSTEM_SCHEMAS: readonly string[] = [
  'public',
  'information_schema',
  'mysql',
  'performance_schema',
  'sys',
]

const SCHEMA = new RegExp(SCHEMA_PATTERN)

/** The rule that turns tenant ids into schema names. */
export class TenantNames {
  readonly prefix: string
  readonly #reserved: ReadonlySet<string>

  constructor(prefix: string, reserved: readonly string[]) {
    if (!/^([a-z_][a-z0-9_-]{0,61})?$/.test(prefix) || /^(pg_|tenantry__)/.test(prefix)) {
      throw new TenantryError(
        'INVALID_CONFIG',
        `The schemaPrefix ${JSON.stringify(prefix)} cannot start a schema name. Use a-z, 0-9, _ and -, starting with a letter or _, such as 'tenant_'.`,
      )
    }
    this.prefix = prefix
    this.#reserved = new Set([...SYSTEM_SCHEMAS, ...reserved.map((name) => name.toLowerCase())])
  }

  /** Why an id is not legal, if it is not. */
  problem(id: unknown): string | undefined {
    if (typeof id !== 'string' || id === '') return 'give a string that is not empty'
    const schema = this.prefix + id
    if (/[A-Z]/.test(id)) return 'upper case is refused and never folded, so write it in lower case'
    if (/[^a-z0-9_-]/.test(id)) return 'use only a-z, 0-9, _ and -'
    if (schema.length > 63) return 'with its prefix it is over 63 characters, so shorten it'
    const remedy = "choose another, or set a schemaPrefix such as 'tenant_', which makes it legal"
    if (!SCHEMA.test(schema))
      return `a schema name has 3 or more characters and starts with a letter or _; ${remedy}`
    if (/^(pg_|tenantry__)/.test(schema) || this.#reserved.has(schema))
      return `the name is reserved; ${remedy}`
    return undefined
  }

  schemaOf(id: string): string {
    const problem = this.problem(id)
    if (!problem) return this.prefix + id
    const shown =
      typeof id === 'string' ? JSON.stringify(id.slice(0, 80)) : `A value of type ${typeof id}`
    throw new TenantryError('INVALID_TENANT', `${shown} is not a valid tenant id: ${problem}.`)
  }

  /**
   * The name of a scratch schema. It has the prefix, since the user's grants may cover no other
   * names.
   */
  scratch(unique: string): string {
    const name = `tenantry__${unique}`
    const room = 63 - this.prefix.length
    return room < 10 ? name : this.prefix + name.slice(-room)
  }

  idOf(schema: string): string | undefined {
    return schema.startsWith(this.prefix) ? schema.slice(this.prefix.length) : undefined
  }
}
