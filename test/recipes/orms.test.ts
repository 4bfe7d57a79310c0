import { AsyncResource } from 'node:async_hooks'
import { MikroORM, EntitySchema as MikroSchema } from '@mikro-orm/core'
import { PrismaMariaDb } from '@prisma/adapter-mariadb'
import { PrismaPg } from '@prisma/adapter-pg'
import { tenantPrisma } from '@tenantry/postgres'
import * as my from 'drizzle-orm/mysql-core'
import { drizzle as drizzleMysql } from 'drizzle-orm/mysql2'
import { drizzle as drizzlePostgres } from 'drizzle-orm/node-postgres'
import * as pg from 'drizzle-orm/pg-core'
import createKnex from 'knex'
import { Kysely, MysqlDialect, PostgresDialect } from 'kysely'
import { DataTypes } from 'sequelize'
import { DataSource, EntitySchema } from 'typeorm'
import { beforeAll, expect, test } from 'vitest'
import { notes } from '../support/notes.ts'
import { generatePrisma } from '../support/prisma.ts'
import { recipe } from '../support/recipe.ts'
import { fails, on } from '../support/sandbox.ts'

let PrismaClient
beforeAll(async () => {
  generatePrisma('recipes/prisma/schema.prisma')
  PrismaClient = (await import('./prisma/generated/client.ts')).PrismaClient
})

/** Each is set up as docs/other-orms.md says. `add` and `read` return the tool's own lazy query. */
const RECIPES = {
  drizzle(db, isPg) {
    const orm = isPg ? drizzlePostgres(db.pool) : drizzleMysql(db.pool)
    const notes = isPg
      ? pg.pgTable('notes', { id: pg.serial(), owner: pg.text() })
      : my.mysqlTable('notes', { id: my.serial(), owner: my.text() })
    const plans = isPg
      ? pg.pgTable('plans', { name: pg.text() })
      : my.mysqlSchema(db.sharedSchema).table('plans', { name: my.text() })
    return {
      read: () => orm.select().from(notes).orderBy(notes.id),
      add: (owner, on = orm) => on.insert(notes).values({ owner }),
      plans: () => orm.select().from(plans),
      transaction: (work) => orm.transaction(work, { isolationLevel: 'read committed' }),
    }
  },
  kysely(db, isPg) {
    const orm = new Kysely({
      dialect: isPg
        ? new PostgresDialect({ pool: db.pool })
        : new MysqlDialect({ pool: db.pool.pool }),
    })
    return {
      read: () => orm.selectFrom('notes').selectAll().orderBy('id').execute(),
      add: (owner, on = orm) => on.insertInto('notes').values({ owner }).execute(),
      plans: () => orm.withSchema(db.sharedSchema).selectFrom('plans').selectAll().execute(),
      transaction: (work) => orm.transaction().execute(work),
      end: () => orm.destroy(),
    }
  },
  knex(db, isPg) {
    const knex = createKnex({
      client: isPg ? 'pg' : 'mysql2',
      connectionPool: db.pool,
      log: { warn() {} },
    })
    return {
      read: () => knex('notes').orderBy('id'),
      add: (owner, on = knex) => on('notes').insert({ owner }),
      plans: () => knex('plans').withSchema(db.sharedSchema),
      transaction: (work) => knex.transaction(work),
      end: () => knex.destroy(),
    }
  },
  async typeorm(db, isPg) {
    const id = { type: Number, primary: true, generated: true }
    const Note = new EntitySchema({ name: 'notes', columns: { id, owner: { type: String } } })
    const Plan = new EntitySchema({
      name: 'plans',
      database: isPg ? undefined : db.sharedSchema,
      columns: { id, name: { type: String } },
    })
    const source = new DataSource({
      entities: [Note, Plan],
      ...(isPg
        ? { type: 'postgres', driver: { Pool: new Proxy(Object, { construct: () => db.pool }) } }
        : { type: 'mysql', driver: { createPool: () => db.pool.pool } }),
    })
    await db.withShared(() => source.initialize())
    return {
      read: () => source.manager.find(Note, { order: { id: 'ASC' } }),
      add: (owner, on = source.manager) => on.save(Note, { owner }),
      plans: () => source.manager.find(Plan),
      transaction: (work) => source.transaction('READ COMMITTED', work),
      end: () => source.destroy(),
    }
  },
  async sequelize(db, isPg) {
    const { sequelize } = await recipe('other-orms', `dialect: '${isPg ? 'postgres' : 'mysql'}'`, {
      db,
      mysqlDb: db,
    })
    const Note = sequelize.define('notes', { owner: DataTypes.STRING }, { timestamps: false })
    return {
      read: () => Note.findAll({ order: ['id'], raw: true }),
      add: (owner, transaction) => Note.create({ owner }, { transaction }),
      plans: () => sequelize.query(`select name from ${db.sharedSchema}.plans`, { type: 'SELECT' }),
      transaction: (work) => sequelize.transaction({ isolationLevel: 'READ COMMITTED' }, work),
      end: () => sequelize.close(),
    }
  },
  async mikroorm(db, isPg) {
    const { options } = await recipe(
      'other-orms',
      `driver: ${isPg ? 'PostgreSql' : 'MySql'}Driver`,
      { db, mysqlDb: db },
    )
    const id = { type: 'number', primary: true }
    const Note = new MikroSchema({ name: 'notes', properties: { id, owner: { type: 'string' } } })
    const Plan = new MikroSchema({
      name: 'plans',
      schema: db.sharedSchema,
      properties: { id, name: { type: 'string' } },
    })
    const orm = await MikroORM.init({ ...options, entities: [Note, Plan] })
    return {
      read: () => orm.em.fork().find(Note, {}, { orderBy: { id: 'asc' }, cache: 60_000 }),
      add: (owner, em = orm.em.fork()) => em.persist(em.create(Note, { owner })).flush(),
      plans: () => orm.em.fork().find(Plan, {}),
      transaction: (work) => orm.em.fork().transactional(work),
      end: () => orm.close(),
    }
  },
  prisma(db) {
    const prisma = tenantPrisma(db, (pool) => new PrismaClient({ adapter: new PrismaPg(pool) }))
    return {
      read: () => prisma.note.findMany({ orderBy: { id: 'asc' } }),
      add: (owner, on = prisma) => on.note.create({ data: { owner } }),
      plans: () => prisma.plan.findMany(),
      transaction: (work) => prisma.$transaction(work, { maxWait: 20_000 }),
      end: () => prisma.$disconnect(),
    }
  },
}

const boom = () => Promise.reject(new Error('boom'))

on(['postgres', 'mysql', 'pgbouncer'], (target) => {
  test.each(Object.keys(RECIPES).filter((name) => target.pg || name !== 'prisma'))(
    '%s on a pool of 1, with two tenants in one tick',
    async (name) => {
      const { db, ownersOf } = await notes(target, { driver: { max: 1, acquireTimeout: 20_000 } })
      const tool = await RECIPES[name](db, target.pg)
      await Promise.all(['a', 'b'].map(ownersOf))
      const both = (work) => Promise.all(['a', 'b'].map((id) => db.withTenant(id, () => work(id))))
      const add = async (owner, on) => void (await tool.add(owner, on))

      await both((id) => tool.add(`${id} plain`))
      await both((id) => tool.transaction((tx) => add(`${id} committed`, tx)))
      await both(() =>
        expect(tool.transaction((tx) => add('undone', tx).then(boom))).rejects.toThrow('boom'),
      )
      const inner = (owner) =>
        add(`${owner} 1`).then(() => tool.transaction((tx) => add(`${owner} 2`, tx)))
      await both(() =>
        expect(db.transaction(() => inner('undone').then(boom))).rejects.toThrow('boom'),
      )
      await both((id) => db.transaction(() => inner(`${id} joined`)))

      const expected = (id) =>
        ['', ' plain', ' committed', ' joined 1', ' joined 2'].map((suffix) => ({
          owner: id + suffix,
        }))
      expect(await both(tool.read)).toMatchObject([expected('a'), expected('b')])
      expect(await both(tool.plans)).toMatchObject([[{ name: 'free' }], [{ name: 'free' }]])
      await expect(async () => await tool.read()).rejects.toSatisfy(
        (error) => (error.cause ?? error).code === 'NO_TENANT',
      )
      expect(await db.withTenant('b', tool.read)).toMatchObject(expected('b'))
      await tool.end?.()
      expect(await ownersOf('a')).toHaveLength(5)
    },
  )
})

on(['postgres'], (target) => {
  test("Prisma's merged calls stay apart, between tenants and around a transaction", async () => {
    const { db, ownersOf } = await notes(target, { tenants: ['a', 'b', 'c'] })
    const prisma = tenantPrisma(db, (pool) => new PrismaClient({ adapter: new PrismaPg(pool) }), {
      max: 2,
    })
    const { note } = prisma
    const ids = ['a', 'b', 'a', 'c', 'b', 'a']
    await Promise.all(ids.map(ownersOf))
    const each = (work) => Promise.all(ids.map((id) => db.withTenant(id, work)))
    expect(
      (await each(() => note.findUnique({ where: { id: 1 } }))).map((row) => row.owner),
    ).toEqual(ids)
    expect(
      (await each(() => prisma.$transaction([note.findFirst(), note.count()]))).map(
        ([row]) => row.owner,
      ),
    ).toEqual(ids)
    expect(
      (await each(() => prisma.$queryRaw`select owner from notes`)).map(([row]) => row.owner),
    ).toEqual(ids)

    const readOutside = AsyncResource.bind(() =>
      db.withTenant('a', () => note.findUnique({ where: { id: 2 } })),
    )
    const seen = await db.withTenant('a', () =>
      db.transaction(async () => {
        await note.create({ data: { owner: 'uncommitted' } })
        return Promise.all([
          note.findUnique({ where: { id: 2 } }).then((row) => row),
          readOutside(),
        ])
      }),
    )
    expect(seen).toEqual([{ id: 2, owner: 'uncommitted' }, null])

    const { query } = await db.withTenant('a', () => ({ query: note.findMany() }))
    await expect(db.withTenant('b', () => query)).rejects.toThrow(/belongs to tenant "a"/)
  })

  test('Prisma on the bare pool is refused with the remedy', async () => {
    const { db, box } = await notes(target)
    // As `prisma migrate` would have left it.
    await box.admin('create table public.notes (id int, owner text)')
    const prisma = new PrismaClient({ adapter: new PrismaPg(db.pool) })
    const error = await fails(
      db.withTenant('a', () => prisma.note.findMany()),
      'UNSUPPORTED_OPERATION',
    )
    expect(error.message).toContain('tenantPrisma')
  })
})

on(['mysql'], (target) => {
  test("Prisma's MariaDB adapter is refused before it writes", async () => {
    const { db, ownersOf } = await notes(target)
    await db.withTenant('a', async () => {
      const adapter = await new PrismaMariaDb(db.pool).connect()
      await fails(
        adapter.executeRaw({ sql: 'delete from notes', args: [], argTypes: [] }),
        'UNSUPPORTED_OPERATION',
        /MariaDB adapter/,
      )
    })
    expect(await ownersOf('a')).toEqual(['a'])
  })
})
