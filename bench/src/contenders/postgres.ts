import { memoryStore, queryCache } from '@tenantry/cache'
import { createTenancy, type Plugin, type Tenancy } from '@tenantry/core'
import { postgres } from '@tenantry/postgres'
import { createTenantManager, defineConfig } from 'drizzle-multitenant'
import { eq } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgSchema, pgTable, text } from 'drizzle-orm/pg-core'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
import {
  Book,
  type Contender,
  type Contenders,
  key,
  POOL,
  PREFIX,
  pick,
  Scratch,
  type Setting,
  tenantId,
} from '../workload.js'
import { join, read } from './sql.js'
import { deleting, modelWrites } from './writes.js'

export const barePool = ({ url }: Setting): pg.Pool =>
  new pg.Pool({ connectionString: url, max: POOL, idleTimeoutMillis: 0 })

export function tenancy(
  { url, roleIsolation }: Setting,
  plugins: Plugin[] = [],
): Tenancy<typeof Book | typeof Scratch, pg.Pool> {
  const driver = postgres(
    { connectionString: url, application_name: 'tenantry' },
    { max: POOL, idleTimeout: 0, roleIsolation },
  )
  return createTenancy({ driver, models: [Book, Scratch], schemaPrefix: PREFIX, plugins })
}

const drizzleColumns = () => ({ id: integer(), owner: text(), title: text(), stock: integer() })
const books = pgTable('books', drizzleColumns())
const READ = read('books')

function findById(db: ReturnType<typeof tenancy>): Contender {
  return {
    call: async (id) => (await db.withTenant(id, () => db.model(Book).findById(key())))?.owner,
  }
}

/** The floor for a statement. Prepared, it has a name for each tenant. */
const floorOf =
  (text: (schema: string) => string, prepared = false): Contenders[string] =>
  (setting) => {
    const pool = barePool(setting)
    return {
      async call(id) {
        const sql = text(PREFIX + id)
        return (await pool.query(prepared ? { name: id, text: sql } : sql, [key()])).rows[0].owner
      },
    }
  }
const pointRead = (schema: string): string => read(`${schema}.books`)
const joined = (schema: string): string => join(`${schema}.books`, `${schema}.scratch`)
const JOIN = join('books', 'scratch')

export const contenders: Contenders = {
  floor: floorOf(pointRead),
  preparedFloor: floorOf(pointRead, true),
  joinFloor: floorOf(joined),
  preparedJoinFloor: floorOf(joined, true),
  join(setting) {
    const db = tenancy(setting)
    return {
      call: async (id) => (await db.withTenant(id, () => db.query(JOIN, [key()]))).rows[0]?.owner,
    }
  },
  pool(setting) {
    const db = tenancy(setting)
    return {
      call: async (id) =>
        (await db.withTenant(id, () => db.pool.query(READ, [key()]))).rows[0].owner,
    }
  },
  query(setting) {
    const db = tenancy(setting)
    return {
      call: async (id) => (await db.withTenant(id, () => db.query(READ, [key()]))).rows[0]?.owner,
    }
  },
  findById: (setting) => findById(tenancy(setting)),
  cached: (setting) =>
    findById(tenancy(setting, [queryCache({ store: memoryStore(), ttl: 600_000 })])),
  sequence(setting) {
    const pool = barePool(setting)
    return {
      async call(id) {
        const client = await pool.connect()
        await client.query('begin')
        await client.query(`set search_path to ${PREFIX}${id}`)
        const { rows } = await client.query(READ, [key()])
        await client.query('set search_path to public')
        await client.query('commit')
        client.release()
        return rows[0].owner
      },
    }
  },
  withSchema(setting) {
    const kysely = new Kysely<{ books: { id: number; owner: string } }>({
      dialect: new PostgresDialect({ pool: barePool(setting) }),
    })
    return {
      call: async (id) =>
        (
          await kysely
            .withSchema(PREFIX + id)
            .selectFrom('books')
            .selectAll()
            .where('id', '=', key())
            .executeTakeFirst()
        )?.owner,
    }
  },
  pgSchema(setting) {
    const orm = drizzle(barePool(setting))
    const tables = new Map(
      Array.from({ length: setting.tenants }, (_, i) => [
        tenantId(i),
        pgSchema(PREFIX + tenantId(i)).table('books', drizzleColumns()),
      ]),
    )
    return {
      async call(id) {
        const table = tables.get(id)
        return table && (await orm.select().from(table).where(eq(table.id, key())))[0]?.owner
      },
    }
  },
  drizzle(setting) {
    const db = tenancy(setting)
    const orm = drizzle(db.pool)
    return {
      call: async (id) =>
        (await db.withTenant(id, () => orm.select().from(books).where(eq(books.id, key()))))[0]
          ?.owner,
    }
  },
  poolPerTenant({ url, keepPools, tenants }) {
    const manager = createTenantManager(
      defineConfig({
        connection: { url, ...(keepPools && { poolConfig: { max: 2 } }) },
        isolation: {
          strategy: 'schema',
          schemaNameTemplate: (id) => PREFIX + id,
          ...(keepPools && { maxPools: tenants }),
        },
        schemas: { tenant: { books } },
      }),
    )
    return {
      call: async (id) =>
        (await manager.getDb(id).select().from(books).where(eq(books.id, key())))[0]?.owner,
    }
  },
  bareCreate(setting) {
    const pool = barePool(setting)
    return {
      call: async (id) =>
        (
          await pool.query(
            `insert into ${PREFIX}${id}.scratch (owner, title, stock) values ($1, $2, $3) returning *`,
            [id, 'New', 1],
          )
        ).rows[0].owner,
    }
  },
  bareUpdate(setting) {
    const pool = barePool(setting)
    return {
      call: async (id) =>
        (
          await pool.query(
            `update ${PREFIX}${id}.scratch set stock = $1 where id = $2 returning *`,
            [pick(1e6), key()],
          )
        ).rows[0].owner,
    }
  },
  bareDelete(setting) {
    const pool = barePool(setting)
    const remove = async (tenant: string, id: number): Promise<boolean> =>
      (await pool.query(`delete from ${PREFIX}${tenant}.scratch where id = $1`, [id])).rowCount ===
      1
    return deleting(setting.tenants, (sql) => pool.query(sql), remove)
  },
  create: (setting) => modelWrites.create(tenancy(setting)),
  update: (setting) => modelWrites.update(tenancy(setting)),
  delete: (setting) => modelWrites.delete(tenancy(setting), setting.tenants),
}
