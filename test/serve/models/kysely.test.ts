import { sql } from 'kysely'
import pg from 'pg'
import { expect, test } from 'vitest'
import { notes } from '../../support/notes.ts'
import { code, DRIVERS, fails, on } from '../../support/sandbox.ts'

on([...DRIVERS, 'pgbouncer'], (target) => {
  test('every shape of query stays in the tenant that runs it', async () => {
    const { db } = await notes(target, { driver: { max: 1 } })
    const k = db.kysely
    const owner = k.selectFrom('notes').select('owner')
    const shapes = [
      k
        .selectFrom('notes')
        .innerJoin('plans', 'plans.id', 'notes.id')
        .where('plans.name', '=', 'free')
        .select('notes.owner'),
      k
        .selectFrom(['notes as plans', 'plans as notes'])
        .where('notes.name', '=', 'free')
        .select('plans.owner'),
      k.selectFrom('plans').select(owner.as('owner')),
      k.selectFrom('plans').select(sql`(select owner from notes)`.as('owner')),
      k.selectFrom(owner.as('plans')).select('plans.owner'),
      k
        .with('plans', () => owner)
        .selectFrom('plans')
        .select('owner'),
      k
        .with('notes', (q) => q.selectFrom('notes').select('owner'))
        .selectFrom('notes')
        .select('owner'),
      k
        .with('plans', (q) => q.selectFrom('plans').select('id'))
        .selectFrom('plans')
        .innerJoin('notes', 'notes.id', 'plans.id')
        .select('owner'),
      k.selectFrom(sql.table('plans').as('p')).select(owner.as('owner')),
      k.withoutPlugins().selectFrom('plans').select(owner.as('owner')),
    ]
    const compiledInA = await db.withTenant('a', () => shapes.map((query) => query.compile()))
    const read = async () => [
      ...(await Promise.all(shapes.map((query) => query.execute()))),
      ...(await Promise.all(compiledInA.map((query) => k.executeQuery(query)))).map(
        (result) => result.rows,
      ),
      (await sql`select owner from notes`.execute(k)).rows,
    ]
    const [a, b] = await Promise.all([db.withTenant('a', read), db.withTenant('b', read)])
    expect(a).toEqual(a.map(() => [{ owner: 'a' }]))
    expect(b).toEqual(a.map(() => [{ owner: 'b' }]))
  })

  test('writes, counts and runs its own transactions', async () => {
    const { db, owners } = await notes(target)
    await db.withTenant('a', async () => {
      const k = db.kysely
      await k.insertInto('plans').values({ name: 'pro' }).execute()
      expect(
        (
          await k
            .updateTable('plans')
            .set({ name: 'x' })
            .where('plans.id', '>', 0)
            .executeTakeFirst()
        ).numUpdatedRows,
      ).toBe(2n)
      expect(
        (await k.deleteFrom('plans').where('id', '=', 2).executeTakeFirst()).numDeletedRows,
      ).toBe(1n)
      expect(
        await k
          .selectFrom('plans')
          .select((eb) => eb.fn.countAll().as('n'))
          .execute(),
      ).toEqual([{ n: 1 }])
      const trx = await k.startTransaction().setIsolationLevel('serializable').execute()
      await trx.insertInto('notes').values({ owner: 'kept' }).execute()
      const point = await trx.savepoint('here').execute()
      await fails(point.insertInto('notes').values({ owner: 'a' }).execute(), 'UNIQUE_VIOLATION')
      await point.rollbackToSavepoint('here').execute()
      await trx.commit().execute()
      const failing = k.transaction().execute((t) =>
        t
          .insertInto('notes')
          .values({ owner: 'lost' })
          .execute()
          .then(() => JSON.parse('{')),
      )
      await expect(failing).rejects.toThrow(SyntaxError)
      expect(await owners()).toEqual(['a', 'kept'])
    })
  })

  test('streams, can be left early, and allows statements meanwhile in a transaction', async () => {
    const { db, owners, add } = await notes(target, { driver: { max: 1 } })
    await db.withTenant('a', async () => {
      await db.kysely
        .insertInto('notes')
        .values(Array.from({ length: 999 }, (_, i) => ({ owner: `a${i}` })))
        .execute()
      const query = db.kysely.selectFrom('notes').select('owner').where('id', '>', 0).orderBy('id')
      const seen = []
      for await (const row of query.stream(64)) seen.push(row.owner)
      expect(seen).toEqual(await owners())
      for await (const _row of query.stream(10)) break
      await expect(db.kysely.selectFrom('notes').select('nope').stream().next()).rejects.toThrow(
        /nope/,
      )
      await db.transaction(async () => {
        for await (const row of query.limit(3).stream(2)) await add(`copy of ${row.owner}`)
      })
      expect(await owners()).toHaveLength(1_003)
    })
  })
})

on(DRIVERS, (target) => {
  test("a side connection, as Kysely makes to cancel a statement, never goes to the driver's default address", async () => {
    const { db } = await notes(target, { tenants: ['a'] })
    const refused = code('UNSUPPORTED_OPERATION')
    if (target.pg) {
      expect(db.pool.Client).toBeUndefined()
      expect(() => new pg.Client({ ...db.pool.options })).toThrow(refused)
    } else {
      const connection = await db.withTenant('a', () => db.pool.getConnection())
      connection.release()
      expect(connection.config.stream).toThrow(refused)
    }
  })
})
