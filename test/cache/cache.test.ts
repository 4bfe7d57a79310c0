import { AsyncResource } from 'node:async_hooks'
import { memoryStore, queryCache, redisStore } from '@tenantry/cache'
import { column, sharedModel, tenantModel } from '@tenantry/core'
import { findProgram, startLocalRedis } from '@tenantry/servers'
import { createClient } from 'redis'
import { describe, expect, onTestFinished, test } from 'vitest'
import { child } from '../support/child.ts'
import { Author, Book, Genre, Review } from '../support/library.ts'
import { Note, notes, Plan } from '../support/notes.ts'
import { on, urls } from '../support/sandbox.ts'

async function redis(url = urls.redis) {
  const client = await createClient({ url, socket: { reconnectStrategy: 50 } })
    .on('error', () => {})
    .connect()
  onTestFinished(() => client.destroy())
  return redisStore(client)
}

const STORES = { memory: async () => memoryStore(), redis }

async function cached(target, store, options = {}, { plugins = [], ...rest } = {}) {
  const cache = queryCache({ store, timeout: 5_000, prefix: `p${Math.random()}`, ...options })
  const fixture = await notes(target, {
    plugins: [cache, ...plugins],
    directory: { ttl: 60_000 },
    ...rest,
  })
  const { db } = fixture
  await fixture.ownersOf('a')
  /** How many statements a read takes. */
  const cost = async (read) => {
    const before = db.log.length
    await read()
    return db.log.length - before
  }
  const owner = (id) => db.withTenant(id, async () => (await db.model(Note).findById(1))?.owner)
  return {
    ...fixture,
    cache,
    cost,
    owner,
    inA: (work) => db.withTenant('a', work),
    model: db.model(Note),
  }
}

for (const [name, openStore] of Object.entries(STORES)) {
  describe.skipIf(name === 'redis' && !urls.redis)(name, () => {
    on(['postgres', 'mysql'], (target) => {
      const start = async (...args) => cached(target, await openStore(), ...args)

      test('keeps tenants apart whatever the key function says, and shares a shared model', async () => {
        const { db, owner, cost } = await start({ key: () => 'same' })
        for (let i = 0; i < 2; i++) expect([await owner('a'), await owner('b')]).toEqual(['a', 'b'])
        expect(await cost(() => Promise.all([owner('a'), owner('b')]))).toBe(0)
        const plan = (id) => cost(() => db.withTenant(id, () => db.model(Plan).findMany()))
        expect([await plan('a'), await plan('b')]).toEqual([1, 0])
      })

      test('writes through models and Kysely invalidate that tenant alone; raw SQL needs invalidate', async () => {
        const { db, cache, model, owner, cost, inA } = await start()
        await owner('b')
        const writes = [
          () => model.create({ owner: 'x' }),
          () => model.update(1, { owner: 'y' }),
          () => model.delete(2),
          () => db.kysely.insertInto('notes').values({ owner: 'k' }).execute(),
          () =>
            db.kysely
              .transaction()
              .execute((trx) =>
                trx.updateTable('notes as n').set({ owner: 'z' }).where('id', '=', 1).execute(),
              ),
          () => db.kysely.deleteFrom('notes').where('owner', '=', 'k').execute(),
          () => db.query(`update notes set owner = 'raw'`).then(() => cache.invalidate(Note)),
          () => db.query(`update notes set owner = 'all'`).then(() => cache.invalidate()),
        ]
        await inA(async () => {
          for (const write of writes) {
            const before = await model.findMany()
            await write()
            const after = await model.findMany()
            expect(after).not.toEqual(before)
            expect(after).toEqual(await model.findMany({ cache: false }))
          }
        })
        expect(await cost(() => owner('b'))).toBe(0)
      })

      test('included relations and cascades are invalidated, from a shared table too', async () => {
        const Region = sharedModel('regions', { id: column.id() })
        const Shop = tenantModel('shops', {
          id: column.id(),
          regionId: column.integer().references(() => Region, 'id', { onDelete: 'cascade' }),
        })
        const { db, inA, cost } = await start({}, { models: [Plan, Note, Book, Shop] })
        const books = db.model(Book)
        await db.model(Genre).create({ code: 'sf', name: 'Old' })
        await db.model(Region).create({})
        await inA(async () => {
          await books.create(
            { title: 'Dune', genreCode: 'sf' },
            { with: { reviews: [{ stars: 1 }], authors: [{ name: 'x' }] } },
          )
          await db.model(Shop).create({ regionId: 1 })
          const read = () =>
            books.findById(1, { include: { genre: true, reviews: true, authors: true } })
          expect([await cost(read), await cost(read)]).toEqual([4, 0])
          await db.model(Review).update(1, { stars: 5 })
          await db.model(Genre).update(1, { name: 'New' })
          await db.model(Author).update(1, { name: 'y' })
          expect(await read()).toMatchObject({
            genre: { name: 'New' },
            reviews: [{ stars: 5 }],
            authors: [{ name: 'y' }],
          })
          await books.relation(1, 'authors').clear()
          expect((await read()).authors).toEqual([])
          expect([await db.model(Review).count(), await db.model(Shop).count()]).toEqual([1, 1])
          await books.delete(1, { permanent: true })
          await db.withShared(() => db.model(Region).delete(1))
          expect([await db.model(Review).count(), await db.model(Shop).count()]).toEqual([0, 0])
        })
      })

      test('invalidation follows the commit, and a transaction bypasses the cache', async () => {
        const { db, model, owner, inA, cost } = await start()
        let finish
        const open = inA(() =>
          db.transaction(async () => {
            await db.transaction(() => model.update(1, { owner: 'new' }))
            expect((await model.findById(1)).owner).toBe('new')
            await new Promise((resolve) => (finish = resolve))
          }),
        )
        await expect.poll(() => finish).toBeDefined()
        expect(await owner('a')).toBe('a')
        finish()
        await open
        expect(await owner('a')).toBe('new')
        await expect(
          inA(() =>
            db.transaction(() => model.update(1, { owner: 'lost' }).then(() => JSON.parse('{'))),
          ),
        ).rejects.toThrow(SyntaxError)
        expect([await cost(() => owner('a')), await owner('a')]).toEqual([0, 'new'])
      })

      test('nothing old is served after offboarding, a rename or a migration', async () => {
        const key = target.pg ? 'serial primary key' : 'int primary key auto_increment'
        const tenant = [
          { name: '1_notes', up: `create table notes (id ${key}, owner varchar(80))` },
        ]
        const migrations = {
          shared: [{ name: '1_plans', up: `create table plans (id ${key}, name text)` }],
          tenant,
        }
        const { db, box, owner } = await start({}, { migrations })
        expect([await owner('a'), await owner('b')]).toEqual(['a', 'b'])
        await db.offboardTenant('a')
        await db.migrateTenantModels('a')
        expect(await owner('a')).toBeUndefined()
        await db.offboardTenant('a')
        await db.renameTenant('b', 'a')
        await db.migrateTenantModels('b')
        expect([await owner('a'), await owner('b')]).toEqual(['b', undefined])
        tenant.push({ name: '2_data', up: `update notes set owner = 'migrated'` })
        await db.migrateAllTenants()
        expect(await owner('a')).toBe('migrated')

        // A process that has no cache recreates the tenant, and one that has only learns of it from the directory.
        const reader = box.open({
          models: [Note],
          directory: { ttl: 0 },
          plugins: [queryCache({ store: await openStore(), prefix: box.name })],
        })
        const remote = () => reader.withTenant('a', () => reader.model(Note).count())
        expect(await remote()).toBe(1)
        await box.open().offboardTenant('a')
        await box.open({ migrations }).migrateTenantModels('a')
        expect(await remote()).toBe(0)
      })
    })

    on(['postgres'], (target) => {
      const start = async (...args) => cached(target, await openStore(), ...args)

      test('a slow read that overlaps a write cannot put the old value back', async () => {
        let release
        let slow = true
        const delay = async (_read, next) => {
          const rows = await next()
          if (slow) await new Promise((resolve) => (release = resolve))
          return rows
        }
        const { model, owner, inA } = await start(
          {},
          { plugins: [{ name: 'slow', aroundRead: delay }] },
        )
        const old = owner('a')
        await expect.poll(() => release).toBeDefined()
        slow = false
        await inA(() => model.update(1, { owner: 'new' }))
        expect(await owner('a')).toBe('new')
        release()
        expect([await old, await owner('a')]).toEqual(['a', 'new'])
      })

      test('a manual invalidate in a transaction waits for the commit', async () => {
        const { db, cache, owner, inA } = await start()
        const outside = AsyncResource.bind(() => owner('a'))
        const write = () =>
          db.query(`update notes set owner = 'raw'`).then(() => cache.invalidate(Note))
        expect(await inA(() => db.transaction(() => write().then(outside)))).toBe('a')
        expect(await owner('a')).toBe('raw')
      })

      test('concurrent misses share one query, and each caller gets rows of its own', async () => {
        const Thing = tenantModel('things', {
          id: column.bigId(),
          at: column.timestamp(),
          data: column.bytes(),
          json: column.json(),
        })
        const { db, inA, cost } = await start({}, { models: [Plan, Note, Thing] })
        await inA(async () => {
          const stored = await db
            .model(Thing)
            .create({ at: new Date(5), data: Buffer.from('x'), json: { a: [1] } })
          let rows
          expect(
            await cost(
              async () =>
                (rows = await Promise.all(
                  Array.from({ length: 20 }, () => db.model(Thing).findById(1n)),
                )),
            ),
          ).toBe(1)
          rows[0].json.a.push(2)
          rows[0].data.fill(0)
          expect([rows[1], await db.model(Thing).findById(1n)]).toEqual([stored, stored])
        })
      })

      test('skips by call, scope, predicate and model list, and each kind of invalidation can be off', async () => {
        const options = {
          models: [Note],
          skip: ({ sql }) => sql.includes('count('),
          invalidateOn: { update: false },
        }
        const { db, cache, model, inA, cost, owner } = await start(options)
        await inA(async () => {
          const reads = [
            () => model.findMany({ cache: false }),
            () => cache.bypass(() => model.findMany()),
            () => model.count(),
            () => db.model(Plan).findMany(),
          ]
          await model.findMany()
          for (const read of reads) expect([await cost(read), await cost(read)]).toEqual([1, 1])
          await owner('a')
          await model.update(1, { owner: 'new' })
          expect(await owner('a')).toBe('a')
          await model.create({ owner: 'x' })
          expect(await owner('a')).toBe('new')
        })
      })

      test('entries expire, start with the prefix, and use the given serializer', async () => {
        const [inner, written] = [await openStore(), []]
        const store = { get: inner.get, set: (...args) => written.push(args) && inner.set(...args) }
        const serializer = { serialize: JSON.stringify, deserialize: JSON.parse }
        const { db, owner, inA } = await cached(target, store, {
          ttl: 100,
          prefix: `mine${Date.now()}`,
          serializer,
        })
        await owner('a')
        expect(written.at(-1)).toEqual([
          expect.stringMatching(/^mine\d+:.*:a:/),
          expect.stringContaining('"owner":"a"'),
          100,
        ])
        await inA(() => db.query(`update notes set owner = 'raw'`))
        await expect.poll(() => owner('a'), { timeout: 5_000 }).toBe('raw')
      })
    })
  })
}

test('the memory store is bounded', () => {
  const store = memoryStore({ maxBytes: 10_000 })
  const keys = Array.from({ length: 100 }, (_, i) => `k${i}`)
  for (const key of keys) store.set(key, 'x'.repeat(1_000), 60_000)
  expect(store.get(keys).filter(Boolean)).toHaveLength(9)
})

on(['postgres'], (target) => {
  test.skipIf(!urls.redis)("two processes see each other's invalidations", async () => {
    const prefix = `two${Date.now()}`
    const { box, model, owner, inA, cost } = await cached(target, await redis(), { prefix })
    const other = child(
      box,
      `const { queryCache, redisStore } = await import('@tenantry/cache')
      const client = await (await import('redis')).createClient({ url: '${urls.redis}' }).connect()
      const Note = core.tenantModel('notes', { id: core.column.id(), owner: core.column.string(80) })
      const db = open({ models: [Note], plugins: [queryCache({ store: redisStore(client), prefix: '${prefix}', timeout: 5000 })] })
      await db.withTenant('a', async () => {
        await db.model(Note).update(1, { owner: 'theirs' })
        console.log((await db.model(Note).findById(1)).owner)
        await new Promise((resolve) => process.stdin.on('end', resolve).resume())
        console.log((await db.model(Note).findById(1)).owner)
      })
      await db.close()
      client.destroy()`,
    )
    await owner('a')
    await expect.poll(other.output, { timeout: 30_000 }).toBe('theirs\n')
    expect([await cost(() => owner('a')), await owner('a')]).toEqual([0, 'theirs'])
    await inA(() => model.update(1, { owner: 'ours' }))
    other.process.stdin.end()
    expect(await other.done).toEqual({ status: 0, output: 'theirs\nours\n' })
  })

  test.skipIf(!findProgram('redis-server'))(
    'with Redis down, reads and writes go on and the failure is reported',
    async () => {
      const server = await startLocalRedis()
      onTestFinished(server.stop)
      const errors = []
      const { model, owner, inA, cost } = await cached(target, await redis(server.url), {
        timeout: 200,
        onError: (error) => errors.push(error),
      })
      await owner('a')
      await server.halt()
      await inA(() => model.update(1, { owner: 'new' }))
      expect(await owner('a')).toBe('new')
      expect(errors[0]).toBeInstanceOf(Error)
      await server.resume()
      await expect.poll(() => cost(() => owner('a')), { timeout: 15_000 }).toBe(0)
    },
  )

  test('an invalidation that the store missed is made up before anything is served again', async () => {
    const inner = memoryStore()
    let up = true
    const store = {
      get: inner.get,
      set: (...args) => (up ? inner.set(...args) : Promise.reject(new Error('unreachable'))),
    }
    const { model, owner, inA, cost } = await cached(target, store, { onError() {} })
    await owner('a')
    up = false
    await inA(() => model.update(1, { owner: 'new' }))
    up = true
    const seen = new Set()
    await expect
      .poll(() => cost(async () => seen.add(await owner('a'))), { timeout: 15_000 })
      .toBe(0)
    expect([...seen]).toEqual(['new'])
  })
})
