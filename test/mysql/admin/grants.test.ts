import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { folder } from '../../support/folder.ts'
import { fails, on, outsider, sandbox } from '../../support/sandbox.ts'

const TENANT = `create table notes (id int primary key, n int);
create function twice(x int) returns int deterministic return x * 2;
create procedure wipe() delete from notes;
create view doubled as select twice(n) as n from notes;
create trigger bump before insert on notes for each row set new.n = new.n + 1;`

on(['mysql with mysqldump'], (target) => {
  test("a second user with the manual's grants is told what it lacks, and that is enough", async () => {
    const box = await sandbox(target)
    const directory = folder({
      'tenant/1_notes.sql': TENANT,
      'shared/1_ping.sql': 'create procedure ping() select 1;',
    }).path
    const open = (user) =>
      box.open({
        url: Object.assign(new URL(box.url), { username: user, password: 'secret' }).href,
        migrations: { directory },
      })
    const [first, second] = [`${box.name}_1`, `${box.name}_2`]
    const root = await outsider(target, target.url)
    onTestFinished(() => root(`drop user ${first}, ${second}`).finally(root.end))
    for (const user of [first, second]) {
      await box.admin(`create user ${user}@'%' identified by 'secret';
        grant all on ${box.name}.* to ${user}@'%'; grant all on \`${box.name}\\_%\`.* to ${user}@'%'`)
    }
    await open(first).createTenant('a')

    const file = join(folder().path, 'a.sql')
    const before = open(second)
    const grants = new Set()
    for (const call of [
      () => before.migrations.check(),
      () => before.cloneTenant('a', 'b'),
      () => before.renameTenant('a', 'b'),
      () => before.exportTenant('a', file, { bin: process.env.TENANTRY_TEST_MYSQL_BIN }),
    ]) {
      const { message } = await fails(
        call(),
        'UNSUPPORTED_OPERATION',
        /function twice, procedure wipe/,
      )
      grants.add(/grant .*;/.exec(message)[0])
    }
    await fails(before.migrations.check({ tenants: [] }), 'UNSUPPORTED_OPERATION', /ping.*grant/)
    expect(grants.size).toBe(1)
    await box.admin([...grants][0])

    const db = open(second)
    const works = async (id) => {
      const tenant = await db.useTenant(id)
      await tenant.query('call wipe()')
      await tenant.query('insert into notes values (1, 1)')
      expect((await tenant.query('select n from doubled')).rows).toEqual([{ n: 4 }])
    }
    const tools = { bin: process.env.TENANTRY_TEST_MYSQL_BIN }
    await db.exportTenant('a', file, tools)
    await db.importTenant('c', file, tools)
    expect(await db.migrations.check()).toMatchObject({ ok: true })

    // A clone and a rename keep each object's definer.
    await fails(db.cloneTenant('a', 'b'), 'MIGRATION_FAILED', /grant this user/)
    const { message } = await fails(db.renameTenant('a', 'd'), 'MIGRATION_FAILED')
    for (const id of ['a', 'c']) await works(id)
    const [{ version }] = await box.admin('select version() as version')
    const privilege = /mariadb/i.test(version)
      ? 'SET USER'
      : version.startsWith('8.0')
        ? 'SET_USER_ID'
        : 'SET_ANY_DEFINER'
    expect(message).toMatch(new RegExp(`grant this user.*${privilege}`))
    await box.admin(`grant ${privilege} on *.* to ${second}@'%'`)
    const granted = open(second)
    await granted.cloneTenant('a', 'b')
    await granted.renameTenant('a', 'd')
    for (const id of ['b', 'd']) await works(id)
  })
})
