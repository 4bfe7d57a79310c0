import { expect, test } from 'vitest'
import { fails, on, sandbox } from '../../support/sandbox.ts'

async function fleet(target, more = '') {
  const box = await sandbox(target)
  const up = `create table items (id int primary key, n int); insert into items values (1, 1), (2, 2); ${more}`
  const db = box.open({
    migrations: {
      shared: [{ name: '1', up: 'create table plans (n int)' }],
      tenant: [{ name: '1', up }],
    },
  })
  for (const id of ['a', 'b']) await db.createTenant(id)
  return { box, db }
}

on(['postgres', 'postgres with roles', 'pgbouncer'], (target) => {
  const VIEWS = `create materialized view total as select sum(n)::int as n from items; create unique index on total (n);
    create view plain as select * from total; create materialized view a_double as select n * 2 as n from plain`
  /** What each task leaves in the catalog. */
  const facts = async (box, id) => {
    const schema = box.prefix + id
    const [row] =
      await box.admin(`select (select relallvisible > 0 or relpages > 0 from pg_class where oid = '${schema}.items'::regclass) as vacuumed,
      exists (select from pg_stats where schemaname = '${schema}' and tablename = 'items') as analyzed,
      pg_relation_filenode('${schema}.items_pkey') as index, (select n from ${schema}.a_double)`)
    return row
  }

  test('each task works for one tenant or for all, suspended ones included', async () => {
    const { db, box } = await fleet(target, VIEWS)
    await db.forEachTenant(() => db.query('insert into items values (3, 3)'))
    const [a, b] = [await facts(box, 'a'), await facts(box, 'b')]
    const tasks = ['vacuum', 'analyze', 'reindex', 'refresh']
    for (const task of tasks)
      expect(await db.maintainTenants(task, { tenants: ['a'] })).toMatchObject([
        { id: 'a', status: 'fulfilled' },
      ])
    const done = (before) => ({
      vacuumed: true,
      analyzed: true,
      index: expect.toSatisfy((file) => file !== before.index),
      n: 12,
    })
    expect([await facts(box, 'a'), await facts(box, 'b')]).toEqual([
      done(a),
      { ...b, vacuumed: false, analyzed: false, n: 6 },
    ])
    await db.suspendTenant('b')
    for (const task of tasks) await db.maintainTenants(task)
    expect(await facts(box, 'b')).toEqual(done(b))
    await fails(db.maintainTenants('polish'), 'INVALID_CONFIG')
  })

  test("plain statements work too, and stay in the tenant's schema", async () => {
    const { db, box } = await fleet(target, VIEWS)
    const before = await facts(box, 'b')
    await db.withTenant('a', async () => {
      await db.query('insert into items values (3, 3)')
      for (const sql of [
        'VACUUM (ANALYZE, FREEZE) "items" (n), total;',
        'vacuum full analyze -- all',
        'reindex index concurrently items_pkey',
        'reindex (verbose) table items',
        'reindex database',
      ])
        expect((await db.pool.query(sql)).command).toBe(sql.split(' ')[0].toUpperCase())
      await db.transaction(async () => {
        await db.query('refresh materialized view concurrently total')
        await db.query('refresh materialized view a_double with data')
        if (target.options)
          await fails(
            db.transaction(() => db.query(`select from ${box.prefix}b.items`)),
            '42501',
          )
      })
      await fails(db.query('vacuum absent'), '42P01')
      await fails(db.query(`reindex schema ${box.prefix}b`), 'UNSUPPORTED_OPERATION')
      if (target.options) {
        await fails(db.query(`analyze items, ${box.prefix}b.items`), '42501')
        await fails(db.query('vacuum plans'), 'UNSUPPORTED_OPERATION')
      }
    })
    expect([await facts(box, 'a'), await facts(box, 'b')]).toEqual([
      expect.objectContaining({ analyzed: true, n: 12 }),
      before,
    ])
  })
})

on(['postgres'], (target) => {
  test('a user whom the server would skip with a warning gets an error', async () => {
    const { box } = await fleet(target)
    await box.admin(`create role ${box.name} login password 'pw' in role pg_read_all_data`)
    const db = box.open({
      url: Object.assign(new URL(box.url), { username: box.name, password: 'pw' }).href,
    })
    expect(await db.maintainTenants('analyze', { tenants: ['a'] })).toMatchObject([
      { reason: { message: expect.stringMatching(/does not own/) } },
    ])
  })
})

on(['mysql'], (target) => {
  test("each task covers the tenant's tables, and a failure is not taken for a result", async () => {
    const { db, box } = await fleet(target)
    const counter = async (name) =>
      Number(
        (await db.withTenant('a', () => db.query(`show global status like 'Com_${name}'`))).rows[0]
          .Value,
      )
    const before = await counter('optimize')
    for (const [task, verb] of [
      ['analyze', 'analyze'],
      ['vacuum', 'optimize'],
      ['reindex', 'optimize'],
    ]) {
      const value = [`${verb} table \`items\``, `${verb} table \`tenantry_history\``]
      expect(await db.maintainTenants(task)).toEqual(
        ['a', 'b'].map((id) => ({ id, status: 'fulfilled', value })),
      )
    }
    expect((await counter('optimize')) - before).toBeGreaterThanOrEqual(8)
    expect(await db.maintainTenants('refresh', { tenants: ['b'] })).toEqual([
      { id: 'b', status: 'fulfilled', value: [] },
    ])

    await box.admin(`create table ${box.prefix}a.zzz (n int primary key)`)
    const holder = await box.connect()
    await holder(`lock tables ${box.prefix}a.items write, ${box.prefix}a.zzz write`)
    const outcome = db.maintainTenants('analyze', { tenants: ['a'] })
    await expect
      .poll(
        async () =>
          (
            await box.admin(
              `select 1 from information_schema.processlist where db = '${box.prefix}a' and info like 'analyze%'`,
            )
          ).length,
      )
      .toBe(1)
    await holder(`drop table ${box.prefix}a.zzz; unlock tables`)
    expect(await outcome).toMatchObject([
      { status: 'rejected', reason: { message: expect.stringMatching(/zzz/) } },
    ])
  })
})
