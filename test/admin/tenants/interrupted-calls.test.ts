// A rename, a clone or a drop that fails leaves the tenant served, or one call away from it.
import { connect } from 'node:net'
import { column, sharedModel, tenantColumns } from '@tenantry/core'
import { expect, test } from 'vitest'
import { Note, notes, Plan } from '../../support/notes.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

const Tenant = sharedModel('tenants', { id: column.id(), ...tenantColumns() })

on(DRIVERS, (target) => {
  const states = async (db) => (await db.listTenants()).map(({ id, status }) => `${id} ${status}`)

  test('a rename that the shared rows refuse is undone', async () => {
    const { db, box, ownersOf } = await notes(target, { models: [Plan, Note, Tenant] })
    const rows = ['a', 'c'].map((id) => ({ domainUrl: `${id}.test`, schemaName: box.prefix + id }))
    await db.model(Tenant).createMany(rows)
    for (const status of ['suspended', 'active']) {
      await (status === 'active' ? db.resumeTenant('a') : db.suspendTenant('a'))
      await fails(db.renameTenant('a', 'c'), 'MIGRATION_FAILED', /keeps its name/)
      expect(await states(db)).toEqual([`a ${status}`, 'b active'])
    }
    expect(await db.model(Tenant).findMany()).toMatchObject(rows)
    expect([await ownersOf('a'), (await box.schemas()).length]).toEqual([['a'], 2])
  })

  test('a drop or a rename that cannot get its locks, or that a key forbids, leaves the tenant served', async () => {
    const { db, box, ownersOf } = await notes(target, {
      driver: { ddlLockTimeout: 50, retry: false },
    })
    const holder = await box.connect()
    await holder(`begin; select * from ${box.prefix}a.notes`)
    await fails(db.offboardTenant('a'), 'LOCK_TIMEOUT')
    if (!target.pg) await fails(db.renameTenant('a', 'c'), 'LOCK_TIMEOUT')
    await holder('commit')
    if (!target.citus) {
      await box.admin(
        `create table ${box.shared}.pins (id int, constraint pin foreign key (id) references ${box.prefix}a.notes (id))`,
      )
      await fails(db.offboardTenant('a'), 'UNSUPPORTED_OPERATION', /pin/)
      await box.admin(`drop table ${box.shared}.pins`)
    }
    expect([await states(db), await ownersOf('a')]).toEqual([['a active', 'b active'], ['a']])
  })
})

on(['mysql'], (target) => {
  test('cut off at any statement, a rename is finished by a rerun or undone by its opposite', async () => {
    const { db, box } = await notes(target, { tenants: ['a'] })
    await box.admin(`use ${box.prefix}a; create view owners as select owner from notes;
      create trigger one before insert on notes for each row set new.owner = concat(new.owner, 1);
      create trigger another before insert on notes for each row set new.owner = concat(new.owner, 2)`)
    const { hostname: host, port } = new URL(box.url)
    let [from, to] = ['a', 'c']
    let cuts = 0
    for (let at = 1, finished = false; !finished; at++) {
      let socket
      let changes = 0
      const onStatement = ({ sql }) =>
        /^(create|drop|rename|insert|update|delete|commit)/i.test(sql) &&
        ++changes === at &&
        socket.destroy()
      const doomed = box.open({
        url: { uri: box.url, stream: () => (socket = connect({ host, port })) },
        plugins: [{ name: 'cut', onStatement }],
        driver: { max: 1, retry: false },
      })
      await doomed.renameTenant(from, to).catch(() => {})
      await doomed.close()
      finished = changes < at
      const stuck = (await db.listTenants()).length > 1
      if (stuck) await (cuts++ % 2 ? db.renameTenant(from, to) : db.renameTenant(to, from))
      const [{ id, status }, ...others] = await db.listTenants()
      expect([status, others, await box.schemas(), await box.tables(id)]).toEqual([
        'active',
        [],
        [box.prefix + id],
        ['notes', 'owners'],
      ])
      await box.admin(`use ${box.prefix}${id}; insert into notes (owner) values ('x')`)
      expect(await box.admin('select * from owners order by 1')).toEqual([
        { owner: 'a' },
        { owner: 'x12' },
      ])
      await box.admin(`delete from notes where id > 1`)
      if (id === to) [from, to] = [to, from]
    }
    expect(cuts).toBeGreaterThan(10)
  })
})
