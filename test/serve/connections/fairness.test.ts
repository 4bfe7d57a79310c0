import { AsyncLocalStorage } from 'node:async_hooks'
import { expect, test, vi } from 'vitest'
import { notes } from '../../support/notes.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

on(DRIVERS, (target) => {
  test('with one tenant flooding the pool under its cap, the others are still served', async () => {
    const { db, box, ownersOf } = await notes(target, { driver: { max: 3, maxPerTenant: 2 } })
    const blocker = await box.connect()
    await blocker('begin')
    await blocker(`update ${box.prefix}a.notes set owner = 'a'`)
    let finished = 0
    const slow = () => db.query(`update notes set owner = 'a'`).then(() => finished++)
    const flood = db.withTenant('a', () => Promise.all(Array.from({ length: 30 }, slow)))
    await expect.poll(() => db.stats().waiting).toBe(28)
    for (let i = 0; i < 5; i++) expect(await ownersOf('b')).toEqual(['b'])
    expect(finished).toBe(0)
    await blocker('commit')
    await flood
  })

  test('with no cap, tenants still take turns', async () => {
    const { db, sleepSql } = await notes(target, { driver: { max: 1 } })
    const [a, b] = await Promise.all([db.useTenant('a'), db.useTenant('b')])
    const order = []
    const flood = Array.from({ length: 10 }, () =>
      a.query(sleepSql(0.02)).then(() => order.push('a')),
    )
    await Promise.all([...flood, b.query('select 1').then(() => order.push('b'))])
    expect(order.indexOf('b')).toBeLessThan(4)
  })

  test('the wait for a connection and its queue are bounded', async () => {
    const { box, checkOut } = await notes(target)
    const a = await box
      .open({ driver: { max: 1, acquireTimeout: 500, maxQueued: 1 } })
      .useTenant('a')
    const client = await checkOut(a.pool)
    await Promise.all([
      fails(a.query('select 1'), 'POOL_TIMEOUT', /500 ms/),
      fails(a.query('select 1'), 'POOL_TIMEOUT', /already waiting/),
    ])
    client.release()
    expect((await a.query('select owner from notes')).rows).toEqual([{ owner: 'a' }])
  })

  test('the server cancels a slow statement, also after a migration used the connection', async () => {
    const { db, ownersOf, sleepSql } = await notes(target, {
      driver: { max: 1, statementTimeout: 500 },
    })
    await db.withTenant('a', async () => {
      for (const sql of [
        `${sleepSql(20)} from notes`,
        `/* as a string */ ${sleepSql(20)} from notes`,
      ]) {
        await expect(db.query(sql)).rejects.toThrow(/statement timeout|interrupted|canceling/)
      }
    })
    expect(await ownersOf('a')).toEqual(['a'])
  })

  test('connections are replaced after maxUses and closed when idle', async () => {
    const { db } = await notes(target, { driver: { max: 1, maxUses: 2, idleTimeout: 300 } })
    const a = await db.useTenant('a')
    const ids = new Set()
    for (let i = 0; i < 6; i++)
      ids.add(
        (await a.query(`select ${target.pg ? 'pg_backend_pid' : 'connection_id'}() as id`)).rows[0]
          .id,
      )
    expect(ids.size).toBeGreaterThanOrEqual(3)
    await expect.poll(() => db.stats().total, { timeout: 5_000 }).toBe(0)
  })

  test("plugins see each statement in its caller's context, and cannot fail it", async () => {
    const request = new AsyncLocalStorage()
    const seen = []
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const plugins = [
      { name: 'broken', onStatement: () => JSON.parse('{') },
      { name: 'spy', onStatement: (event) => seen.push({ ...event, request: request.getStore() }) },
    ]
    const { db } = await notes(target, { plugins, driver: { max: 1 } })
    const [a, b] = await Promise.all([db.useTenant('a'), db.useTenant('b')])
    seen.length = 0
    await Promise.allSettled([
      request.run(1, () => a.query('select 1')),
      request.run(2, () => b.pool.query('select nonsense')),
    ])
    expect(seen).toEqual([
      { tenant: 'a', sql: 'select 1', duration: expect.any(Number), error: undefined, request: 1 },
      {
        tenant: 'b',
        sql: 'select nonsense',
        duration: expect.any(Number),
        error: expect.any(Error),
        request: 2,
      },
    ])
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('broken'), 'TenantryWarning')
    warn.mockRestore()
  })
})
