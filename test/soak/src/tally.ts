import { setTimeout as sleep } from 'node:timers/promises'
import {
  column,
  createTenancy,
  type DBFactory,
  op,
  type Tenancy,
  tenantModel,
} from '@tenantry/core'
import { type AnyPool, Mark, tenantId } from './interpreter.js'

const tallyColumns = () => ({ id: column.id(), owner: column.string(20), hits: column.integer() })
export const Tally = tenantModel('tallies', tallyColumns())

/** Few enough that their statements repeat on each connection. */
const BUSY_TENANTS = 10
const MIGRATE_EVERY_MS = 10_000
const MIGRATED_AT_ONCE = 50

type Db = Pick<Tenancy<never, AnyPool>, 'withTenant' | 'withShared' | 'model' | 'query'>

/** Counts up in some tenants while their table changes, and keeps its own count of what it was told. */
export class Tallies {
  running = true
  foreign = 0
  migrated = 0
  /** Errors that no killed connection explains. */
  readonly errors: unknown[] = []
  readonly #told = Array.from({ length: BUSY_TENANTS }, () => ({ stored: 0, unknown: 0 }))
  readonly #db: Db
  readonly #driver: DBFactory

  constructor(db: Db, driver: DBFactory) {
    this.#db = db
    this.#driver = driver
  }

  get writes(): number {
    return this.#told.reduce((sum, { stored }) => sum + stored, 0)
  }

  /** Each caller starts at another tenant, so that they do not all wait for one row. */
  async count(first: number): Promise<void> {
    const db = this.#db
    const all = [...this.#told.entries()]
    while (this.running) {
      for (const [index, told] of [...all.slice(first), ...all.slice(0, first)]) {
        const id = tenantId(index)
        const step = async (): Promise<void> => {
          told.unknown++
          const row = await db.model(Tally).update(1, { hits: op.increment(1) })
          told.unknown--
          told.stored++
          const { rows } = await db.query('select * from tallies where id = 1')
          if (row?.owner !== id || rows[0]?.owner !== id) this.foreign++
        }
        await db.withTenant(id, step).catch((error) => {
          const killed =
            error.code === 'DATABASE_UNAVAILABLE' || this.#driver.classify(error) === 'connection'
          if (!killed && this.errors.length < 100) this.errors.push(error)
        })
      }
    }
  }

  /** Adds a column to the busy tenants and to a part of the others, again and again. */
  async migrate(open: () => DBFactory, schemaPrefix: string, tenants: number): Promise<void> {
    for (let round = 0; this.running; round++) {
      const added = { [`added${round}`]: column.integer().nullable() }
      const models = [Mark, tenantModel('tallies', { ...tallyColumns(), ...added })]
      await using next = createTenancy({ driver: open(), models, schemaPrefix })
      const some = Array.from({ length: MIGRATED_AT_ONCE }, (_, i) =>
        i < BUSY_TENANTS ? i : (round * MIGRATED_AT_ONCE + i) % tenants,
      )
      const report = await next
        .migrateAllTenants({ tenants: some.map(tenantId) })
        .catch((error) => error.report)
      this.migrated += report?.counts.migrated ?? 0
      // This is DDL by hand, and it keeps the busy tenants' rows from growing wide. A kill may stop it.
      for (const id of some.slice(0, round > 0 ? BUSY_TENANTS : 0).map(tenantId))
        await next
          .withTenant(id, () => next.query(`alter table tallies drop column added${round - 1}`))
          .catch(() => {})
      await sleep(MIGRATE_EVERY_MS)
    }
  }

  /** How far the stored counts are from what callers were told. */
  async lost(): Promise<number> {
    let lost = 0
    for (const [index, { stored, unknown }] of this.#told.entries()) {
      const row = await this.#db.withTenant(tenantId(index), () =>
        this.#db.model(Tally).findByIdOrThrow(1),
      )
      lost += Math.max(0, stored - row.hits, row.hits - stored - unknown)
    }
    return lost
  }
}
