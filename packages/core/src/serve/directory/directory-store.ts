import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { Run } from '../../contract/serve/connection.js'
import type { ServingDriver } from '../../contract/serve/serving-driver.js'
import type { TableShape } from '../../contract/serve/table-shape.js'
import type { Entry, EntryFields } from './entry.js'
import {
  type Identity,
  KEY_NOTE,
  keyFrom,
  keyNote,
  newKey,
  newRevision,
  nextRevision,
} from './identity.js'
import { OwnTable } from './own-table.js'
import { decodeState, encodeState, type StoredState, type TenantState } from './tenant-state.js'

/** The version of the stored tables. docs/architecture.md describes each. */
const FORMAT = 1

type Stored = EntryFields & StoredState
type Selected = Stored & { readonly note: string | null; readonly format?: string | null }

/** The directory's tables in the shared schema. */
export class DirectoryStore {
  readonly #driver: ServingDriver
  readonly #schema: string
  readonly #tenants: OwnTable<Stored>
  readonly #meta: OwnTable<{ name: string; value: string }>
  readonly #prefix: string
  #warned = false
  #seen = false
  #ready = false

  constructor(driver: ServingDriver, sharedSchema: string, schemaPrefix: string) {
    this.#prefix = schemaPrefix
    this.#driver = driver
    this.#schema = sharedSchema
    this.#meta = new OwnTable<{ name: string; value: string }>(driver.dialect, 'tenantry_meta', {
      name: ['name', 'name'],
      value: ['value', 'text'],
    })
    this.#tenants = new OwnTable<Stored>(driver.dialect, 'tenantry_tenants', {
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

  /** Whether the directory exists. Throws if a newer release wrote it. */
  async exists(run: Run): Promise<boolean> {
    this.#seen ||= await this.isStamped(run)
    return this.#seen
  }

  /**
   * As {@link exists}, but uncached: for a transaction that may still roll back the directory's
   * creation.
   */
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

  /**
   * A note is a row of `tenantry_meta`. It holds what an operation needs to finish after a crash.
   */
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
    return (await this.exists(run)) ? this.#entries(await this.#select(run, ids)) : []
  }

  /**
   * As {@link list}, but the first call takes one round trip, not three. It queries the tables
   * without checking that they exist, so it must not run inside a transaction.
   */
  async lookUp(run: Run, ids: readonly string[]): Promise<Entry[]> {
    if (this.#seen) return this.list(run, ids)
    const rows = await this.#select(run, ids, `${this.#noteSql("'format'")} as format`).catch(
      (error) => {
        if (error instanceof TenantryError || this.#driver.classify(error)) throw error
        return []
      },
    )
    if (Number(rows[0]?.format) !== FORMAT) return this.list(run, ids)
    this.#seen = true
    return this.#entries(rows)
  }

  /** Finds a tenant whatever its id now is. It reads the whole directory. */
  async withKey(run: Run, key: string): Promise<Entry | undefined> {
    return (await this.list(run)).find((entry) => entry.key === key)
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

  /** `fields` may be another tenant's entry, of which only the migration's position and `createdAt` carry over. */
  async add(
    run: Run,
    fields: Pick<Entry, 'id' | 'schema'> & Partial<EntryFields>,
    state: TenantState,
    key = newKey(),
  ): Promise<Entry> {
    const updatedAt = new Date()
    const { id, schema, version = null, setup = null, error = null, createdAt = updatedAt } = fields
    const own = {
      id,
      schema,
      version,
      state: fields.state ?? null,
      setup,
      error,
      createdAt,
      updatedAt,
    }
    const entry = { ...own, ...state, key, revision: newRevision() }
    await this.#tenants.insert(run, this.#schema, { ...entry, ...encodeState(state) })
    await this.keepKey(run, entry)
    return entry
  }

  keepKey(run: Run, { id, key, createdAt }: Identity & { createdAt: Date }): Promise<void> {
    return this.keepNote(run, KEY_NOTE + id, keyNote(createdAt, key))
  }

  update(run: Run, id: string, changes: Partial<EntryFields>): Promise<void> {
    return this.#tenants.update(run, this.#schema, id, { ...changes, updatedAt: new Date() })
  }

  setState(
    run: Run,
    id: string,
    state: TenantState,
    changes: Partial<EntryFields> = {},
  ): Promise<void> {
    return this.update(run, id, { ...changes, ...encodeState(state) })
  }

  /** Records a failure without a lock, so the update applies only if the revision is unchanged. */
  async noteFailure(run: Run, { id, key }: Identity, error: string): Promise<void> {
    const entry = await this.get(run, id)
    if (entry?.key !== key) return
    const changes = { error, revision: nextRevision(entry.revision), updatedAt: new Date() }
    await this.#tenants.update(run, this.#schema, id, changes, { revision: entry.revision })
  }

  async remove(run: Run, id: string): Promise<void> {
    await this.#tenants.delete(run, this.#schema, id)
    await this.dropNote(run, KEY_NOTE + id)
  }

  #noteSql(name: string): string {
    return `(select value from ${this.#driver.dialect.quote(this.#schema)}.${this.#meta.name} where name = ${name})`
  }

  #select(run: Run, ids: readonly string[] | undefined, ...more: string[]): Promise<Selected[]> {
    const note = `${this.#noteSql(`concat('${KEY_NOTE}', id)`)} as note`
    return this.#tenants.select<Selected>(run, this.#schema, ids, [note, ...more])
  }

  #entries(rows: readonly Selected[]): Entry[] {
    this.#warnOfOtherPrefix(rows)
    return rows
      .map(({ note, format: _, status, pending, ...row }) => ({
        ...row,
        ...decodeState({ status, pending }),
        key: keyFrom(note, row.id, row.createdAt),
      }))
      .sort((a, b) => (a.id < b.id ? -1 : 1))
  }

  #warnOfOtherPrefix(rows: readonly Stored[]): void {
    const other = !this.#warned && rows.find(({ id, schema }) => schema !== this.#prefix + id)
    if (!other) return
    this.#warned = true
    process.emitWarning(
      `The directory in "${this.#schema}" lists tenant "${other.id}" in the schema "${other.schema}", which was not made with the schemaPrefix "${this.#prefix}". Every tenancy on one shared schema serves, migrates and drops all of its tenants. If that tenant is another application's, give each application a sharedSchema of its own. If you changed the prefix, nothing is wrong.`,
      'TenantryWarning',
    )
  }
}
