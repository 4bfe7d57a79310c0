import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { Note, notes, Plan } from '../../support/notes.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

const boom = () => Promise.reject(new Error('boom'))

on([...DRIVERS, 'pgbouncer'], (target) => {
  /** On a pool of 1, anything that failed to join the transaction would wait for ever. */
  const inA = (name, body, max = 1) =>
    test(name, async () => {
      const fixture = await notes(target, { driver: { max, acquireTimeout: 5_000 } })
      await fixture.db.withTenant('a', () => body(fixture))
    })

  inA(
    'every way to the database joins, and rolls back together',
    async ({ db, add, owners, checkOut }) => {
      const handle = await db.useTenant('a')
      const work = async () => {
        await add('model')
        await db.query(`insert into notes (owner) values ('raw')`)
        await db.kysely.insertInto('notes').values({ owner: 'kysely' }).execute()
        await db.pool.query(`insert into notes (owner) values ('pool')`)
        const client = await checkOut()
        await client.query(`insert into notes (owner) values ('client')`)
        client.release()
        await handle.model(Note).create({ owner: 'handle' })
        await db.withTenant('a', () => add('re-entered'))
        await db.withShared(() => db.query(`insert into plans (name) values ('pro')`))
      }
      await expect(db.transaction(() => work().then(boom))).rejects.toThrow('boom')
      expect([await owners(), await db.model(Plan).count()]).toEqual([['a'], 1])
      await db.transaction(work)
      expect([(await owners()).length, await db.model(Plan).count()]).toEqual([8, 2])
    },
  )

  inA(
    'nesting makes savepoints, and siblings cannot undo each other',
    async ({ db, add, owners }) => {
      await db.transaction(async (outer) => {
        await Promise.allSettled([
          db.transaction(() =>
            add('lost')
              .then(() => sleep(20))
              .then(boom),
          ),
          add('beside'),
          db.transaction(() => outer.model(Note).create({ owner: 'kept' })),
          db.transaction(() => add('a')),
        ])
      })
      expect((await owners()).sort()).toEqual(['a', 'beside', 'kept'])
    },
  )

  inA("a tool's own BEGIN and COMMIT never end it", async ({ db, owners, checkOut }) => {
    const tool = async (owner, ending) => {
      const client = await checkOut()
      await client.query('BEGIN')
      await client.query(`insert into notes (owner) values ('${owner}')`)
      if (ending) await client.query(ending)
      client.release()
    }
    const work = async () => {
      await Promise.all([
        tool('undone', '/* why */ ROLLBACK;'),
        tool('done', 'commit work'),
        tool('abandoned'),
      ])
      await db.query('commit')
      await fails(db.pool.query('select 1; commit'), 'UNSUPPORTED_OPERATION')
      await fails(db.query('commit and chain'), 'UNSUPPORTED_OPERATION')
      await db.kysely
        .transaction()
        .execute(() => db.model(Note).createMany([{ owner: 'x' }, { owner: 'y' }]))
      expect(await owners()).toEqual(['a', 'done', 'x', 'y'])
    }
    await expect(db.transaction(() => work().then(boom))).rejects.toThrow('boom')
    expect(await owners()).toEqual(['a'])
    await db.transaction(work)
    expect(await owners()).toEqual(['a', 'done', 'x', 'y'])
  })

  inA(
    "a tool's rollback never silently takes other code's writes with it",
    async ({ db, add, owners }) => {
      const failing = () =>
        db.kysely
          .transaction()
          .execute(() => add('acknowledged').then(boom))
          .catch(() => {})
      await fails(db.transaction(failing), 'TRANSACTION_ABORTED', /rolled back its own/)
      expect(await owners()).toEqual(['a'])
    },
  )

  inA(
    "tools' transactions nest, and cannot ask for more isolation than there is",
    async ({ db, owners }) => {
      const tool = (work) => db.kysely.transaction().execute(work)
      await db.transaction(() =>
        tool(() => tool((trx) => trx.insertInto('notes').values({ owner: 'deep' }).execute())),
      )
      expect(await owners()).toEqual(['a', 'deep'])
      const strict = () => db.kysely.transaction().setIsolationLevel('serializable').execute(owners)
      await fails(db.transaction(strict), 'UNSUPPORTED_OPERATION', /isolationLevel/)
      await db.transaction(strict, { isolationLevel: 'serializable' })
    },
  )

  inA('work that outlives it is an error', async ({ db, add, owners, checkOut }) => {
    let late
    const [tx, client] = await db.transaction(async (handle) => {
      late = fails(
        sleep(30).then(() => add('late')),
        'TRANSACTION_CLOSED',
      )
      return [handle, await checkOut()]
    })
    await late
    await fails(tx.query('select 1'), 'TRANSACTION_CLOSED')
    await fails(client.query('select 1'), 'TRANSACTION_CLOSED')
    expect(await owners()).toEqual(['a'])
  })

  inA(
    "a tool's transaction that is left open stops the commit",
    async ({ db, add, owners, checkOut }) => {
      const work = async () => {
        await add('first')
        await (await checkOut()).query('begin')
      }
      await fails(db.transaction(work), 'TRANSACTION_ABORTED')
      expect(await owners()).toEqual(['a'])
    },
  )

  inA(
    'a swallowed error never turns into a commit that did not happen',
    async ({ db, add, owners }) => {
      const outcome = db.transaction(() => add('first').then(() => add('a').catch(() => {})))
      await (target.pg ? fails(outcome, 'TRANSACTION_ABORTED') : outcome)
      expect(await owners()).toEqual(target.pg ? ['a'] : ['a', 'first'])
      if (target.pg)
        await fails(
          db.transaction(() => add('a').catch(() => add('next'))),
          'TRANSACTION_ABORTED',
        )
    },
  )

  inA('isolation level and read-only take effect', async ({ db, box, add, owners }) => {
    for (const [isolationLevel, grows] of [
      ['repeatable read', 0],
      ['read committed', 1],
    ]) {
      const work = async () => {
        const before = await owners()
        await box.admin(`insert into ${box.prefix}a.notes (owner) values ('${isolationLevel}')`)
        expect((await owners()).length - before.length).toBe(grows)
      }
      await db.transaction(work, { isolationLevel })
    }
    await expect(db.transaction(() => add('x'), { readOnly: true })).rejects.toThrow(/read.only/i)
    await add('x')
    await fails(db.transaction(owners, { isolationLevel: 'serializable; drop' }), 'INVALID_QUERY')
    await fails(
      db.transaction(() => db.transaction(owners, { readOnly: true })),
      'INVALID_QUERY',
    )
  })

  inA(
    'after a deadlock the loser writes nothing more, even if it swallows the error',
    async ({ db, add, owners }) => {
      await add('second')
      let holding = 0
      const cross = (mine, theirs) =>
        db.transaction(async () => {
          await db.query(`update notes set owner = owner where id = ${mine}`)
          holding++
          await expect.poll(() => holding).toBe(2)
          await db.query(`update notes set owner = owner where id = ${theirs}`).catch(() => {})
          await add(`after ${mine}`)
        })
      const results = await Promise.allSettled([cross(1, 2), cross(2, 1)])
      expect(results.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected'])
      expect(await owners()).toHaveLength(3)
    },
    2,
  )
})
