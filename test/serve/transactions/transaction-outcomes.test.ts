import { expect, onTestFinished, test, vi } from 'vitest'
import { Note, notes } from '../../support/notes.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

on(DRIVERS, (target) => {
  const inA = (name, body, { driver = {}, only = true } = {}) =>
    only &&
    test(name, async () => {
      const heard = []
      const plugin = {
        name: 'outbox',
        setup: (context) => Object.assign(plugin, { context }),
        onWrite: ({ kind }) => plugin.hook?.() ?? void heard.push(kind),
      }
      const fixture = await notes(target, { driver, plugins: [plugin] })
      heard.length = 0
      const tool = async (before, between, after) => {
        const client = await fixture.checkOut()
        try {
          for (const sql of before) await client.query(sql)
          await between(client)
          for (const sql of after) await client.query(sql)
        } finally {
          client.release()
        }
      }
      await fixture.db.withTenant('a', () => body({ ...fixture, heard, plugin, tool }))
    })

  inA(
    "a tool's rollback over another's write fails the transaction, however that was made",
    async ({ db, add, owners, tool }) => {
      await db.query(
        target.pg
          ? `create function add_note() returns int language sql as $$ insert into notes (owner) values ('f'); select 1 $$`
          : `create function add_note() returns int deterministic begin insert into notes (owner) values ('f'); return 1; end`,
      )
      for (const write of [
        () => add('x'),
        () => db.query('select add_note()'),
        () => db.transaction(() => add('x')),
      ]) {
        for (const [before, after] of [
          [['begin'], ['rollback']],
          [
            ['begin', 'savepoint s'],
            ['rollback to savepoint s', 'commit'],
          ],
          [
            ['savepoint s', 'savepoint t'],
            ['release savepoint t', 'ROLLBACK TO S'],
          ],
        ])
          await fails(
            db.transaction(() => tool(before, write, after)),
            'TRANSACTION_ABORTED',
            /rolled back its own/,
          )
      }
      expect(await owners()).toEqual(['a'])
    },
  )

  inA('a rollback that loses nothing of others is fine', async ({ db, add, owners, tool }) => {
    await db.transaction(async () => {
      await tool(
        ['begin', `insert into notes (owner) values ('undone')`],
        () => db.model(Note).count(),
        ['rollback'],
      )
      await db.query('savepoint mine')
      await add('also undone')
      await db.kysely
        .transaction()
        .execute((trx) => trx.insertInto('notes').values({ owner: 'too' }).execute())
      await fails(
        db.transaction(() => db.query('rollback to savepoint mine')),
        'UNSUPPORTED_OPERATION',
      )
      await db.query('rollback to savepoint mine')
      await add('kept')
    })
    expect(await owners()).toEqual(['a', 'kept'])
  })

  inA(
    "a tool's commit of a failed transaction answers as pg does",
    async ({ db, tool }) => {
      const spoil = async (client) => {
        await client.query('select 1/0').catch(() => {})
        expect((await client.query('commit')).command).toBe('ROLLBACK')
      }
      await db.transaction(() => tool(['begin'], spoil, []))
      const byAnother = () => db.query('select 1/0').catch(() => {})
      await fails(
        db.transaction(() => tool(['begin'], byAnother, ['commit'])),
        'TRANSACTION_ABORTED',
      )
    },
    { only: target.pg },
  )

  inA(
    'a statement that never gets its turn fails its transaction',
    async ({ db, add, owners, sleepSql, tool }) => {
      const crowd = (on) =>
        Promise.allSettled([
          on.query(sleepSql(1.5)),
          on.query(`insert into notes (owner) values ('credit')`),
        ])
      await fails(
        db.transaction(() => add('debit').then(() => crowd(db))),
        'TRANSACTION_ABORTED',
      )
      await expect(
        tool(['begin', `insert into notes (owner) values ('debit')`], crowd, ['commit']),
      ).rejects.toThrow(/connection was (closed|lost)/)
      expect(await owners()).toEqual(['a'])
    },
    { driver: { acquireTimeout: 600 } },
  )

  inA(
    'SET TRANSACTION and READ ONLY take effect, or are refused',
    async ({ db, add, owners, tool }) => {
      const insert = (on) => on.query(`insert into notes (owner) values ('x')`)
      await expect(
        db.transaction(() => db.query('set transaction read only').then(() => insert(db))),
      ).rejects.toThrow(/read.only|can't be changed/)
      await expect(
        db.transaction(() => tool(['start transaction read only'], insert, ['commit'])),
      ).rejects.toThrow(/read.only/)
      await db.transaction(() =>
        tool(['start transaction read only'], owners, ['commit']).then(() => add('after')),
      )
      expect(await owners()).toEqual(['a', 'after'])
      if (!target.pg) return
      await db.transaction(async () => {
        await db.query('set transaction isolation level serializable')
        expect((await db.query('show transaction_isolation')).rows).toEqual([
          { transaction_isolation: 'serializable' },
        ])
      })
    },
  )

  inA('hooks and tasks follow the true outcome', async ({ db, add, owners, heard, plugin }) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    await fails(add('a'), 'UNIQUE_VIOLATION')
    await fails(db.kysely.insertInto('notes').values({ owner: 'a' }).execute(), 'UNIQUE_VIOLATION')
    if (target.pg) {
      await db.query('create table once (n int unique deferrable initially deferred)')
      const refused = async () => {
        await add('lost')
        await plugin.context.afterCommit('mail', async () => heard.push('mail'))
        await db.query('insert into once values (1), (1)')
      }
      expect((await fails(db.transaction(refused), 'UNIQUE_VIOLATION')).outcomeUnknown).toBe(false)
    }
    expect(heard).toEqual([])
    await db.transaction(() =>
      add('kept').then(() =>
        plugin.context.afterCommit('mail', () => Promise.reject(new Error('smtp is down'))),
      ),
    )
    expect([await owners(), heard, warn.mock.calls[0][0]]).toEqual([
      ['a', 'kept'],
      ['create'],
      expect.stringMatching(/smtp/),
    ])
  })

  inA(
    'a serialization failure at the commit is TRANSACTION_ABORTED',
    async ({ db, add, owners }) => {
      let [read, wrote] = [0, 0]
      const run = (owner) =>
        db.transaction(
          async () => {
            await owners()
            read++
            await expect.poll(() => read).toBe(2)
            await add(owner)
            wrote++
            await expect.poll(() => wrote).toBe(2)
          },
          { isolationLevel: 'serializable' },
        )
      const results = await Promise.allSettled([run('x'), run('y')])
      expect(results.flatMap(({ reason }) => reason?.code ?? [])).toEqual(['TRANSACTION_ABORTED'])
    },
    { only: target.pg },
  )

  inA(
    'a procedure that ends the transaction is noticed',
    async ({ db, add, owners }) => {
      await db.query('create procedure harmless() select 1')
      await db.query('create procedure restarts() begin commit; start transaction; end')
      await db.transaction(() => add('kept').then(() => db.query('call harmless()')))
      const work = () => add('early').then(() => db.query('call restarts()').catch(() => {}))
      expect((await fails(db.transaction(work), 'TRANSACTION_ABORTED')).outcomeUnknown).toBe(true)
      expect(await owners()).toEqual(['a', 'kept', 'early'])
      for (const sql of [
        'set @a = 1, autocommit = 1',
        'check table notes',
        '/* x */ lock tables notes write',
      ])
        await fails(
          db.transaction(() => db.query(sql)),
          'UNSUPPORTED_OPERATION',
        )
    },
    { only: !target.pg },
  )

  inA(
    'an onWrite hook may use the database on a full pool',
    async ({ db, plugin }) => {
      plugin.hook = () => db.withShared(() => db.query(`insert into plans (name) values ('audit')`))
      await db.kysely.insertInto('notes').values({ owner: 'x' }).execute()
      await db.kysely
        .transaction()
        .execute((trx) => trx.insertInto('notes').values({ owner: 'y' }).execute())
      expect(
        await db.kysely.selectFrom('plans').selectAll().where('name', '=', 'audit').execute(),
      ).toHaveLength(2)
    },
    { driver: { max: 1, acquireTimeout: 2_000 } },
  )

  inA("a tool's READ ONLY binds the tool alone", async ({ db, add, owners, tool }) => {
    const beside = async (client) => {
      await client.query('with recursive t (n) as (select ascii(owner) from notes) select * from t')
      await add('beside')
    }
    await db.transaction(() => tool(['start transaction read only'], beside, ['commit']))
    expect(await owners()).toEqual(['a', 'beside'])
  })

  inA(
    'savepoints that cannot be told apart never commit what was to be undone',
    async ({ db, add, owners, tool }) => {
      const byPlaceholder = async (client) => {
        await client.query('savepoint ??', ['first'])
        await add('foreign')
        await client.query('savepoint ??', ['second'])
        await client.query('rollback to savepoint ??', ['first'])
      }
      await fails(
        db.transaction(() => tool(['begin'], byPlaceholder, ['commit'])),
        'TRANSACTION_ABORTED',
      )
      const before = [
        'savepoint s',
        `insert into notes (owner) values ('x')`,
        'savepoint s',
        'release savepoint s',
      ]
      await fails(
        db.transaction(() => tool(before, owners, ['rollback to savepoint s']).catch(() => {})),
        'TRANSACTION_ABORTED',
      )
      await db.transaction(() => db.query('set @old = @@autocommit'))
      expect(await owners()).toEqual(['a'])
    },
    { only: !target.pg },
  )

  test("a tool's rollback fails the transaction when the lost write lies in an open savepoint of a nested one", async () => {
    const { db, add, checkOut, ownersOf } = await notes(target)
    const work = async () => {
      const client = await checkOut()
      await client.query('begin')
      await db.transaction(() => db.query('savepoint kept').then(() => add('lost')))
      await client.query('rollback')
      client.release()
    }
    await fails(
      db.withTenant('a', () => db.transaction(work)),
      'TRANSACTION_ABORTED',
    )
    expect(await ownersOf('a')).toEqual(['a'])
  })
})
