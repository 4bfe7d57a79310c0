import { randomUUID } from 'node:crypto'
import { column, op, tenantModel } from '@tenantry/core'
import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { fails, on, sandbox } from '../../support/sandbox.ts'

const Account = tenantModel('accounts', {
  id: column.id(),
  name: column.string(20).unique(),
  balance: column.bigint({ as: 'number' }),
  memo: column.text().nullable(),
  deletedAt: column.timestamp().nullable(),
})
const Doc = tenantModel('docs', {
  id: column.uuid().primaryKey().default(randomUUID),
  tag: column.string(20),
})
const Slip = tenantModel('slips', { id: column.integer().primaryKey(), tag: column.string(20) })

on(['postgres', 'mysql', 'mysql without RETURNING'], (target) => {
  async function start(...models) {
    const box = await sandbox(target)
    const db = box.open({ models })
    await db.createTenant('a')
    await box.admin(target.pg ? `set search_path = ${box.prefix}a` : `use ${box.prefix}a`)
    return { box, db, a: await db.useTenant('a') }
  }

  test('a write that is rejected inside a transaction is not committed with it', async () => {
    const { box, a } = await start(Account)
    const row = { name: 'x', balance: Number.MAX_SAFE_INTEGER }
    await a.model(Account).createMany([row, { name: 'gone', balance: 1, deletedAt: new Date() }])
    const stored = () => box.admin('select id, name, balance, deleted_at from accounts order by id')
    const before = await stored()
    const expectNoTrace = async (write) => {
      let outcome
      const attempt = async (tx) =>
        ([outcome] = await Promise.allSettled([write(tx.model(Account))]))
      await a.transaction(attempt).catch((error) => expect(error.code).toBe('TRANSACTION_ABORTED'))
      expect([outcome.status, await stored()], String(write)).toEqual(['rejected', before])
    }
    // The server takes these, and the result does not fit a number.
    await expectNoTrace((model) => model.update(1, { balance: op.increment(2) }))
    await expectNoTrace((model) => model.create({ name: 'y', balance: sql`9007199254740993` }))

    await box.admin('alter table accounts drop memo')
    await expectNoTrace((model) => model.update(1, { balance: 0 }))
    await expectNoTrace((model) => model.update(1, { balance: sql`balance - 1` }))
    await expectNoTrace((model) => model.restore(2))
    await expectNoTrace((model) => model.create({ name: 'y', balance: 1 }))
    await expectNoTrace((model) => model.createMany([{ id: 8, name: 'y', balance: 1 }]))
  })

  test.runIf(!target.pg)('the transaction goes on after a read-back has failed', async () => {
    const { box, a } = await start(Account)
    await a.model(Account).create({ name: 'x', balance: 100 })
    await box.admin('alter table accounts drop memo')
    await a.transaction(async (tx) => {
      await expect(tx.model(Account).update(1, { balance: 0 })).rejects.toThrow(/memo/)
      await tx.query('update accounts set balance = balance + 1')
    })
    expect(await box.admin('select balance from accounts')).toEqual([{ balance: 101 }])
  })

  test.runIf(target.pg)(
    'a row is not stored if its key cannot be given to the sequence',
    async () => {
      const { box, a } = await start(Account)
      await box.admin('alter sequence accounts_id_seq maxvalue 5')
      await expect(a.model(Account).create({ id: 9, name: 'x', balance: 1 })).rejects.toThrow(
        /bounds/,
      )
      expect(await box.admin('select id from accounts')).toEqual([])
    },
  )

  test('when a trigger sets the key, create gives its own row or stores nothing', async () => {
    const { box, a } = await start(Doc, Slip, Account)
    const keys = {
      docs: target.pg ? 'gen_random_uuid()' : 'uuid()',
      slips: '(select coalesce(max(id), 0) + 1 from slips)',
      accounts: '(select coalesce(max(id), 0) + 100 from accounts)',
    }
    for (const [table, key] of Object.entries(keys)) {
      const head = `create trigger ${table}_key before insert on ${table} for each row`
      await box.admin(
        target.pg
          ? `create function ${table}_key() returns trigger language plpgsql as 'begin new.id = ${key}; return new; end';
             ${head} execute function ${table}_key()`
          : `${head} set new.id = ${key}`,
      )
    }
    await a.model(Slip).create({ id: 1, tag: 'first' })
    const ways = [
      (model, values) => a.model(model).create(values),
      (model, values) => a.transaction((tx) => tx.model(model).create(values)),
      async (model, values) =>
        (await a.model(model).createMany([values, { ...values, id: values.id && 2 }]))[0],
    ]
    for (const [i, create] of ways.entries()) {
      const tag = `way ${i}`
      for (const [model, values] of [
        [Doc, { tag }],
        [Slip, { id: 1, tag }],
      ]) {
        const row = await create(model, values).catch((error) => {
          expect(error).toMatchObject({ code: 'UNSUPPORTED_OPERATION', outcomeUnknown: false })
          return null
        })
        const stored = await box.admin(`select * from ${model.tableName} where tag = '${tag}'`)
        if (row === null) expect(stored).toEqual([])
        else expect(stored).toContainEqual(row)
      }
    }
    for (const [id, name] of [
      [100, 'x'],
      [200, 'y'],
    ])
      expect(await a.model(Account).create({ name, balance: 1 })).toMatchObject({ id, name })
  })

  test('a key that is being deleted can be created again', async () => {
    const { box, a } = await start(Slip)
    const slips = a.model(Slip)
    await slips.create({ id: 1, tag: 'old' })
    await fails(slips.create({ id: 1, tag: 'twin' }), 'UNIQUE_VIOLATION')
    await box.admin('begin')
    await box.admin('delete from slips')
    const created = slips.create({ id: 1, tag: 'new' })
    const watcher = await box.connect()
    const waiting = target.pg
      ? `select 1 from pg_stat_activity where datname = '${box.name}' and wait_event_type = 'Lock'`
      : `select 1 from information_schema.processlist where info like 'insert into%${box.prefix}a%'`
    await expect.poll(() => watcher(waiting)).toHaveLength(1)
    await box.admin('commit')
    expect(await created).toEqual({ id: 1, tag: 'new' })
  })

  test('create takes an sql expression, as update does', async () => {
    const Site = tenantModel('sites', {
      id: column.id(),
      name: column.string(20).unique(),
      spot: column.native('point'),
      size: column.integer().default(7),
    })
    const { a } = await start(Site, Slip)
    const sites = a.model(Site)
    await a.model(Slip).create({ id: 1, tag: 'from slips' })
    const at = (x) => sql`point(${x}, 2)`
    const made = [
      await sites.create({ name: sql`(select tag from slips)`, spot: at(1) }),
      ...(await sites.createMany([
        { name: "it's ?", spot: at(2), size: sql`${1} + 2` },
        { id: 50, name: 'keyed', spot: at(3) },
      ])),
      await sites.upsert({ where: { name: 'u' }, create: { spot: at(4) }, update: {} }),
    ]
    expect(made.map(({ name, size }) => `${name} ${size}`)).toEqual([
      'from slips 7',
      "it's ? 3",
      'keyed 7',
      'u 7',
    ])
    const { rows } = await a.query(
      `select ${target.pg ? 'spot[0]' : 'st_x(spot)'} as x from sites order by id`,
    )
    expect(rows.map(({ x }) => x)).toEqual([1, 2, 3, 4])
    await fails(sites.create({ id: sql`9`, name: 'z', spot: at(1) }), 'INVALID_VALUE', /generated/)
  })
})
