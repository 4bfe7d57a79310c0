import { randomBytes } from 'node:crypto'
import type { DBFactory } from '../contract/db-factory.js'
import type { Run } from '../contract/schema-driver.js'
import type { TableShape } from '../contract/table-shape.js'
import { TenantryError } from '../errors/tenantry-error.js'
import { OwnTable } from './own-table.js'

/** The version of the stored tables. docs/architecture.md describes each. */
const FORMAT = 1

export type TenantStatus =
  | 'provisioning'
  | 'active'
  | 'suspended'
  | 'cloning'
  | 'renaming'
  | 'moving'
  | 'importing'
  | 'dropping'

export interface TenantInfo {
  readonly id: string
  readonly schema: string
  /** Only an `active` tenant is served. */
  readonly status: TenantStatus
  /** The last migration applied, or with model sync a fingerprint of the models. */
  readonly version: string | null
  /** Why its last migration failed, until one succeeds. */
  readonly error: string | null
  readonly createdAt: Date
  readonly updatedAt: Date
}

export interface Entry extends TenantInfo {
  /** What the migration strategy needs to tell, without looking, that there is nothing to do. */
  readonly state: string | null
  readonly setup: string | null
  readonly revision: string
  /** The entry that a rename or a clone under way started from or leads to, and its status before. For a move, its source. While it is `provisioning`, its {@link Origin}. */
  readonly pending: string | null
}

/** How a tenant that is being built came about. Only one that was not adopted may be dropped unasked. */
export type Origin = '+new' | '+adopted' | `+copy of ${string}`

export const isOrigin = (pending: string | null): pending is Origin =>
  pending?.startsWith('+') === true

export function toInfo({
  id,
  schema,
  status,
  version,
  error,
  createdAt,
  updatedAt,
}: Entry): TenantInfo {
  return { id, schema, status, version, error, createdAt, updatedAt }
}

export function newRevision(): string {
  return randomBytes(8).toString('hex')
}

/** The directory's tables in the shared schema. */
export class DirectoryStore {
  readonly #driver: DBFactory
  readonly #schema: string
  readonly #tenants: OwnTable<Entry>
  readonly #meta: OwnTable<{ name: string; value: string }>
  #seen = false
  #ready = false

  constructor(driver: DBFactory, sharedSchema: string) {
    this.#driver = driver
    this.#schema = sharedSchema
    this.#meta = new OwnTable<{ name: string; value: string }>(driver.dialect, 'tenantry_meta', {
      name: ['name', 'name'],
      value: ['value', 'text'],
    })
    this.#tenants = new OwnTable<Entry>(driver.dialect, 'tenantry_tenants', {
      id: ['id', 'name'],
      schema: ['schema_name', 'name'],
      status: ['status', 'name'],
      version: ['version', 'name'],
      state: ['state', 'text'],
      setup: ['setup', 'name'],
      revision: ['revision', 'name'],
      pending: ['pending', 'name'],
      error: ['error', 'text'],
      createdAt: ['created_at', 'timestamp'],
      updatedAt: ['updated_at', 'timestamp'],
    })
  }

  shapes(): TableShape[] {
    return [this.#tenants.shape('schema_name'), this.#meta.shape()]
  }

  /** Whether the directory is there. It refuses one that a newer release wrote. */
  async exists(run: Run): Promise<boolean> {
    this.#seen ||= await this.isStamped(run)
    return this.#seen
  }

  /** As {@link exists}, for use in a transaction that may yet roll the directory back. */
  async isStamped(run: Run): Promise<boolean> {
    if (!(await this.#driver.schemas.exists(run, this.#schema, this.#meta.name))) return false
    const [format] = await this.#meta.select(run, this.#schema, ['format'])
    if (format && Number(format.value) !== FORMAT) {
      throw new TenantryError(
        'UNSUPPORTED_FORMAT',
        `The directory in "${this.#schema}" has format ${format.value}, and this release reads format ${FORMAT}. Upgrade Tenantry.`,
      )
    }
    return format !== undefined
  }

  stamp(run: Run): Promise<void> {
    return this.#meta.insert(run, this.#schema, { name: 'format', value: String(FORMAT) })
  }

  /** Whether the shared schema has ever been migrated to the end. */
  async isReady(run: Run): Promise<boolean> {
    this.#ready ||=
      (await this.exists(run)) && (await this.#meta.select(run, this.#schema, ['ready'])).length > 0
    return this.#ready
  }

  async markReady(run: Run): Promise<void> {
    if ((await this.#meta.select(run, this.#schema, ['ready'])).length > 0) return
    await this.#meta.insert(run, this.#schema, { name: 'ready', value: 'true' })
  }

  /** Notes hold what an operation needs in order to finish after a crash. */
  async note(run: Run, name: string): Promise<string | undefined> {
    return (await this.#meta.select(run, this.#schema, [name]))[0]?.value
  }

  async notes(run: Run, names: readonly string[]): Promise<Map<string, string>> {
    const rows = (await this.exists(run)) ? await this.#meta.select(run, this.#schema, names) : []
    return new Map(rows.map(({ name, value }) => [name, value]))
  }

  async keepNote(run: Run, name: string, value: string): Promise<void> {
    await this.dropNote(run, name)
    await this.#meta.insert(run, this.#schema, { name, value })
  }

  dropNote(run: Run, name: string): Promise<void> {
    return this.#meta.delete(run, this.#schema, name)
  }

  async list(run: Run, ids?: readonly string[]): Promise<Entry[]> {
    if (!(await this.exists(run))) return []
    const entries = await this.#tenants.select(run, this.#schema, ids)
    return entries.sort((a, b) => (a.id < b.id ? -1 : 1))
  }

  /** Changes whenever a tenant is added or removed, or its status or revision changes. */
  async checksum(run: Run): Promise<string> {
    const { quote, hash } = this.#driver.dialect
    const table = `${quote(this.#schema)}.${this.#tenants.name}`
    const { rows } = await run(
      `select count(*) as tenants, sum(${hash('concat(id, status, revision, updated_at)')}) as total from ${table}`,
    )
    return `${rows[0]?.tenants} ${rows[0]?.total}`
  }

  async get(run: Run, id: string): Promise<Entry | undefined> {
    return (await this.list(run, [id]))[0]
  }

  async add(
    run: Run,
    values: Pick<Entry, 'id' | 'schema' | 'status'> & Partial<Entry>,
  ): Promise<Entry> {
    const now = new Date()
    const blank = {
      version: null,
      state: null,
      setup: null,
      pending: null,
      error: null,
      createdAt: now,
    }
    const entry = { ...blank, ...values, revision: newRevision(), updatedAt: now }
    await this.#tenants.insert(run, this.#schema, entry)
    return entry
  }

  update(run: Run, id: string, changes: Partial<Entry>): Promise<void> {
    return this.#tenants.update(run, this.#schema, id, { ...changes, updatedAt: new Date() })
  }

  remove(run: Run, id: string): Promise<void> {
    return this.#tenants.delete(run, this.#schema, id)
  }
}
