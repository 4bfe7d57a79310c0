import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { Note, notes, Plan } from '../../support/notes.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

on([...DRIVERS, 'pgbouncer', 'postgres with roles'], (target) => {
  const mark = target.pg ? '$1' : '?'

  test('200 tasks over 10 tenants on a small pool see no foreign row', async () => {
    const tenants = Array.from({ length: 10 }, (_, i) => `n${i}`)
    // Behind the pooler, clients must outnumber its 3 server connections.
    const { db, owners, rows } = await notes(target, {
      tenants,
      driver: { max: target.via ? 12 : 2 },
    })
    const readers = [
      owners,
      async () => [(await db.model(Note).findById(1)).owner],
      async () =>
        (await db.kysely.selectFrom('notes').select('owner').execute()).map((row) => row.owner),
      async () =>
        (await rows(db.pool, `select owner from notes where id = ${mark}`, [1])).map(
          (row) => row.owner,
        ),
      () => db.transaction(() => sleep(1).then(owners)),
    ]
    const task = fc.record({
      tenant: fc.constantFrom(...tenants),
      delay: fc.nat(15),
      reader: fc.nat(4),
      fault: fc.nat(5),
    })
    const seen = []
    const results = await Promise.allSettled(
      fc
        .sample(task, { numRuns: 200, seed: 1, unbiased: true })
        .map(({ tenant, delay, reader, fault }) =>
          db.withTenant(tenant, async () => {
            seen.push([tenant, await readers[reader]()])
            await sleep(delay)
            seen.push([tenant, await readers[(reader + 1) % 5]()])
            if (fault === 0) throw new Error('planned')
            if (fault === 1) await db.transaction(() => db.query('select planned from notes'))
          }),
        ),
    )
    expect(seen).toHaveLength(400)
    expect(seen.filter(([tenant, found]) => found.join() !== tenant)).toEqual([])
    const reasons = results
      .filter(({ status }) => status === 'rejected')
      .map(({ reason }) => reason.message)
    expect(reasons.length).toBeGreaterThan(20)
    expect(reasons.filter((message) => !message.includes('planned'))).toEqual([])
    expect(db.stats().total).toBeLessThanOrEqual(target.via ? 12 : 2)
  })

  test('fails closed with no scope, except for shared models', async () => {
    const { db, checkOut } = await notes(target)
    await fails(db.model(Note).findMany(), 'NO_TENANT')
    await fails(db.model(Note).findById(1), 'NO_TENANT')
    await fails(db.model(Note).create({ owner: 'x' }), 'NO_TENANT')
    await fails(db.query('select 1'), 'NO_TENANT')
    await fails(db.pool.query('select 1'), 'NO_TENANT')
    await fails(checkOut(), 'NO_TENANT')
    await fails(db.kysely.selectFrom('notes').selectAll().execute(), 'NO_TENANT')
    await fails(sql`select 1`.execute(db.kysely), 'NO_TENANT')
    await fails(
      db.transaction(() => db.query('select 1')),
      'NO_TENANT',
    )
    await fails(
      db.withTenant('a', () => db.withShared(() => db.model(Note).count())),
      'NO_TENANT',
    )
    await expect(
      db.withTenant('a', () => db.withShared(() => db.query('select * from notes'))),
    ).rejects.toThrow(/notes/)
    expect(await db.model(Plan).count()).toBe(1)
    expect(
      await db.kysely.selectFrom('plans').select('name').orderBy('id', 'desc').execute(),
    ).toEqual([{ name: 'free' }])
    expect((await db.withShared(() => db.query('select name from plans'))).rows).toEqual([
      { name: 'free' },
    ])
  })

  test('scopes nest, and a lazy thenable runs inside its scope', async () => {
    const { db, owners } = await notes(target)
    // biome-ignore lint/suspicious/noThenProperty: this is what query builders return.
    const lazy = { then: (resolve, reject) => owners().then(resolve, reject) }
    await db.withTenant('a', async () => {
      expect(await db.withTenant('b', () => lazy)).toEqual(['b'])
      expect(db.currentTenant()).toBe('a')
      expect(await db.withShared(() => db.currentTenant())).toBeUndefined()
    })
    expect(db.currentTenant()).toBeUndefined()
  })

  test('a handle is fixed to its tenant', async () => {
    const { db, rows, checkOut } = await notes(target)
    const a = await db.useTenant('a')
    expect(db.currentTenant()).toBeUndefined()
    await db.withTenant('b', async () => {
      const expected = [{ id: 1, owner: 'a' }]
      expect((await a.query('select * from notes')).rows).toEqual(expected)
      expect(await a.model(Note).findMany()).toEqual(expected)
      expect(await a.kysely.selectFrom('notes').selectAll().execute()).toEqual(expected)
      expect(await a.transaction((tx) => tx.model(Note).findMany())).toEqual(expected)
      const client = await checkOut(a.pool)
      expect(await rows(client, 'select * from notes')).toEqual(expected)
      client.release()
    })
  })

  test('a connection or a transaction stays with its tenant', async () => {
    const { db, rows, checkOut } = await notes(target)
    const b = await db.useTenant('b')
    const client = await db.withTenant('a', checkOut)
    await fails(
      db.withTenant('b', () => client.query('select * from notes')),
      'TENANT_MISMATCH',
    )
    expect(await rows(client, 'select owner from notes')).toEqual([{ owner: 'a' }])
    client.release()
    await fails(client.query('select 1'), 'CONNECTION_RELEASED')

    let stolen
    let finish
    const open = db.withTenant('a', () =>
      db.transaction(async (tx) => {
        await fails(
          db.withTenant('b', () => 1),
          'TENANT_MISMATCH',
        )
        await fails(
          db.withShared(() => db.withTenant('b', () => 1)),
          'TENANT_MISMATCH',
        )
        await fails(b.query('select 1'), 'TENANT_MISMATCH')
        stolen = tx
        await new Promise((resolve) => (finish = resolve))
      }),
    )
    await expect.poll(() => stolen).toBeDefined()
    await fails(
      db.withTenant('b', () => stolen.query('select 1')),
      'TENANT_MISMATCH',
    )
    finish()
    await open
  })

  test('a tenant that another process dropped is an error, and never the shared schema', async () => {
    const { db, box, owners } = await notes(target, { driver: { max: 1 } })
    await box.admin(`create table ${box.shared}.notes (id int, owner text)`)
    await db.withTenant('a', async () => {
      await owners()
      await box.open().offboardTenant('a')
      await fails(owners(), 'TENANT_NOT_FOUND')
      await fails(db.query('create table stray (id int)'), 'TENANT_NOT_FOUND')
      await fails(
        db.query(`insert into notes (owner) values (${mark})`, ['lost']),
        'TENANT_NOT_FOUND',
      )
      await fails(db.model(Note).findById(1), 'TENANT_NOT_FOUND')
      await fails(db.transaction(owners), 'TENANT_NOT_FOUND')
    })
    expect(await box.tables()).toEqual(['notes', 'plans'])
    expect(await box.admin(`select * from ${box.shared}.notes`)).toEqual([])
  })

  test('what one borrower leaves behind does not reach the next', async () => {
    const { db, box, ownersOf, checkOut } = await notes(target, { driver: { max: 1 } })
    const elsewhere = `${box.prefix}a`
    const messes = [
      ['begin', `insert into notes (owner) values ('uncommitted')`],
      ['begin', 'select nonsense'],
      ...(target.pg
        ? [
            [`set search_path = ${elsewhere}`],
            ['reset all'],
            [`select set_config('search_path', '${elsewhere}', false)`],
            ['deallocate all'],
          ]
        : [
            [`use ${elsewhere}`],
            [`/*! use ${elsewhere} */`],
            ['set autocommit = 0'],
            ['set transaction read only'],
          ]),
    ]
    for (const [i, statements] of messes.entries()) {
      await db.withTenant('b', async () => {
        const client = await checkOut()
        for (const statement of statements) await client.query(statement).catch(() => {})
        client.release()
        await db.transaction(() => db.query(`update notes set id = ${i + 2}`))
        await db.query(`update notes set id = id + 100`)
      })
      expect(await box.admin(`select * from ${box.prefix}b.notes`)).toEqual([
        { id: i + 102, owner: 'b' },
      ])
      expect([await ownersOf('b'), await ownersOf('a')]).toEqual([['b'], ['a']])
    }
  })

  test('a temporary table of one tenant is never seen by another', async () => {
    const { db, ownersOf } = await notes(target, { driver: { max: 1 } })
    for (const table of ['notes', 'scratch']) {
      const create = db.withTenant('a', () =>
        db.query(`create temporary table ${table} as select 'secret' as owner`),
      )
      await (target.via ? fails(create, 'UNSUPPORTED_OPERATION', /ON COMMIT DROP/) : create)
      expect(await ownersOf('b')).toEqual(['b'])
      await expect(db.withTenant('b', () => db.query('select * from scratch'))).rejects.toThrow(
        /scratch/,
      )
    }
  })

  test('nor is one that a function made, whichever way the next tenant asks', async () => {
    const { db, rows, checkOut } = await notes(target, { driver: { max: 1 } })
    const create = target.pg
      ? `create function stash() returns int language plpgsql as $$ begin create temp table if not exists scratch as select 1; return 1; end $$`
      : 'create procedure stash() create temporary table if not exists scratch as select 1'
    const stash = target.pg ? 'select stash()' : 'call stash()'
    await db.withTenant('a', () =>
      db.withShared(() => db.query(create.replace('stash', `${db.sharedSchema}.stash`))),
    )
    const peeks = [
      () => db.query('select * from scratch'),
      () => db.query('select 1; select * from scratch'),
      () => db.transaction(() => db.query('select * from scratch')),
    ]
    for (const peek of peeks) {
      await db.withTenant('a', () => db.query(stash.replace('stash', `${db.sharedSchema}.stash`)))
      // Twice, since a failed statement rolls back whatever shared its transaction.
      for (let i = 0; i < 2; i++) await expect(db.withTenant('b', peek)).rejects.toThrow(/scratch/)
    }
    if (target.via) return
    await db.withTenant('b', async () => {
      const client = await checkOut()
      await client.query('create temporary table mine as select 1 as n')
      for (const sql of ['select 1', 'begin', 'commit']) await client.query(sql)
      expect(await rows(client, 'select n from mine')).toEqual([{ n: 1 }])
      client.release()
    })
  })

  test('entering its own tenant again needs no second connection', async () => {
    const { db, rows, checkOut } = await notes(target, {
      driver: { max: 1, acquireTimeout: 5_000 },
      directory: { ttl: 0 },
    })
    await db.withTenant('a', async () => {
      const client = await checkOut()
      expect(await db.withTenant('a', () => rows(client, 'select owner from notes'))).toEqual([
        { owner: 'a' },
      ])
      client.release()
    })
  })

  test('callbacks run in the scope of their caller, not of whoever freed the connection', async () => {
    const { db } = await notes(target, { driver: { max: 1 } })
    const pool = target.pg ? db.pool : db.pool.pool
    const ask = () =>
      new Promise((resolve) => {
        pool.query('select 1', () => {
          const first = db.currentTenant()
          pool[target.pg ? 'connect' : 'getConnection']((_error, client) => {
            client.query('select owner from notes', (_failure, result) => {
              client.release()
              resolve([first, db.currentTenant(), (result.rows ?? result)[0].owner])
            })
          })
        })
      })
    const ids = ['a', 'b', 'a', 'b']
    expect(await Promise.all(ids.map((id) => db.withTenant(id, ask)))).toEqual(
      ids.map((id) => [id, id, id]),
    )
  })
})
