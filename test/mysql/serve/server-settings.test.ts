// What the driver does about a server's defaults, its grants and its login.
import { column, tenantModel } from '@tenantry/core'
import { findMysqlProgram, startLocalMysql } from '@tenantry/servers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { binOf } from '../../support/dump.ts'
import { folder } from '../../support/folder.ts'
import { Note, notes, Plan } from '../../support/notes.ts'
import { fails, outsider, sandbox } from '../../support/sandbox.ts'

describe.skipIf(!findMysqlProgram('mariadbd', 'mysqld'))('mysql with awkward settings', () => {
  const target = { kind: 'mysql' }
  let server
  let mariadb
  beforeAll(async () => {
    server = await startLocalMysql({ awkward: true })
    target.url = server.url
    mariadb = server.origin.includes('MariaDB')
  })
  afterAll(() => server?.stop())

  /** A user with the shared database and the prefix, and nothing else. */
  async function userOf(box) {
    const grants = [box.name, `${box.name}\\_%`].map(
      (name) => `grant all on \`${name}\`.* to ${box.name}@'%'`,
    )
    await box.admin(`create user ${box.name}@'%' identified by 'pw'; ${grants.join(';')}`)
    return Object.assign(new URL(box.url), { username: box.name, password: 'pw' }).href
  }

  test('a value that does not fit is an error, and text stays text', async () => {
    const Price = tenantModel('prices', {
      id: column.id(),
      amount: column.decimal(5, 2).nullable(),
      label: column.string(40).default(''),
    })
    const box = await sandbox(target)
    const text = `\\' or 1=1 -- é😀"`
    for (const url of [box.url, { uri: box.url, noBackslashEscapes: true }]) {
      const db = box.open({ url, models: [Price] })
      await db.migrateTenantModels('a')
      await db.withTenant('a', async () => {
        await fails(db.model(Price).create({ amount: '12345.67' }), 'INVALID_VALUE')
        await fails(
          db.query('insert into prices (amount) values (1e4)'),
          'ER_WARN_DATA_OUT_OF_RANGE',
        )
        for (const label of [text, ''])
          expect((await db.model(Price).create({ label })).label).toBe(label)
        for (const sql of [
          `select ${db.pool.escape(text)} as v`,
          db.pool.format('select ? as v', [text]),
        ])
          expect((await db.pool.query(sql))[0]).toEqual([{ v: text }])
        // The application's own dialect is left alone.
        expect((await db.query(`select "label" || 'x' as v from prices limit 1`)).rows).toEqual([
          { v: `${text}x` },
        ])
      })
    }
  })

  test('defaults and an init_connect that would change results are overridden', async () => {
    const box = await sandbox(target)
    const url = await userOf(box)
    const settings = `names latin1, sql_select_limit = 1, completion_type = 'CHAIN', foreign_key_checks = 0, sql_auto_is_null = 1, sql_mode = 'NO_AUTO_VALUE_ON_ZERO'`
    await box.admin('set global init_connect = ?', [`set ${settings}`])
    try {
      const Row = tenantModel('items', {
        id: column.id(),
        name: column.string(9).nullable(),
        planId: column
          .integer()
          .nullable()
          .references(() => Plan),
      })
      const db = box.open({ url, models: [Row], driver: { max: 1 } })
      await db.migrateTenantModels('a')
      await db.withTenant('a', async () => {
        await db.transaction(() => db.model(Row).create({}))
        await db.model(Row).create({ name: 'é😀' })
        expect(await db.model(Row).findMany({ where: { id: null } })).toEqual([])
        await fails(db.model(Row).create({ planId: 9 }), 'FOREIGN_KEY_VIOLATION')
        expect(await db.model(Row).findMany()).toHaveLength(2)
      })
      expect(await box.admin(`select id, name from ${box.prefix}a.items`)).toEqual([
        { id: 1, name: null },
        { id: 2, name: 'é😀' },
      ])
    } finally {
      await box.admin(`set global init_connect = ''`)
    }
  })

  test.skipIf(!findMysqlProgram('mysqldump'))(
    "an export is not cut at the server's sql_select_limit",
    async () => {
      const { db, box, ownersOf } = await notes(target)
      const owners = Array.from({ length: 30 }, (_, n) => `n${n}`)
      await db.withTenant('a', () => db.model(Note).createMany(owners.map((owner) => ({ owner }))))
      const [file, bin] = [`${folder().path}/a.sql`, binOf(target)]
      try {
        await box.admin('set global sql_select_limit = 1')
        await fails(
          db.exportTenant('a', file, { bin }),
          'UNSUPPORTED_OPERATION',
          /sql_select_limit/,
        )
        await box.admin('set global sql_select_limit = 20')
        await db.exportTenant('a', file, { bin })
      } finally {
        await box.admin('set global sql_select_limit = default')
      }
      await db.importTenant('c', file, { bin })
      expect(await ownersOf('c')).toEqual(['a', ...owners])
    },
  )

  test('capitals in a table and in the shared database', async () => {
    const Author = tenantModel('Authors', {
      id: column.id(),
      planId: column.integer().references(() => Plan),
      kind: column.enum(['x']),
    })
    const Book = tenantModel('BookShelf', {
      id: column.id(),
      authorId: column.integer().references(() => Author),
      data: column.json(),
    })
    const box = await sandbox(target)
    const open = (rest) =>
      box.open({ sharedSchema: box.name.toUpperCase(), models: [Book], ...rest })
    const db = open()
    await db.migrateTenantModels('a')
    expect(await db.migrateTenantModels('a')).toMatchObject({ statements: [], drift: [] })
    await db.cloneTenant('a', 'b')
    await db.renameTenant('b', 'c')
    expect(await db.migrations.check()).toMatchObject({ ok: true })

    const { shared, tenant } = await open({ migrations: { tenant: [] } }).migrations.generate()
    expect(tenant.up).toContain('`BookShelf`')
    const other = await sandbox(target)
    const migrations = {
      shared: [{ name: '1', up: shared.up }],
      tenant: [{ name: '1', up: tenant.up }],
    }
    const versioned = other.open({
      sharedSchema: other.name.toUpperCase(),
      models: [Book],
      migrations,
    })
    await versioned.migrateTenantModels('a')
    expect(await versioned.migrations.check()).toEqual({
      ok: true,
      shared: [],
      tenants: [],
      shadowed: [],
      ungenerated: [],
    })
  })

  test('a user with only its own databases does everything, from a cold login cache', async () => {
    const box = await sandbox(target)
    const url = await userOf(box)
    const up = `create table notes (id int auto_increment primary key, owner varchar(80) not null unique);
      create view owners as select owner from notes;
      create trigger tidy before insert on notes for each row set new.owner = trim(new.owner)`
    const db = box.open({ url, models: [Note], migrations: { tenant: [{ name: '1', up }] } })
    await db.migrateTenantModels('a', {
      seed: (tenant) => tenant.model(Note).create({ owner: ' a ' }),
    })
    await db.cloneTenant('a', 'b')
    await db.renameTenant('b', 'c')
    expect(await db.migrations.check()).toMatchObject({ ok: true })
    expect(await db.migrations.generate()).toEqual({})
    await db.offboardTenant('a')
    await box.admin('flush privileges')
    const again = box.open({ url })
    expect((await again.withTenant('c', () => again.query('select * from owners'))).rows).toEqual([
      { owner: 'a' },
    ])
  })

  test('a trigger that this user could not make again stops a rename before it is dropped', async () => {
    const { box } = await notes(target)
    await box.admin(
      `create trigger ${box.prefix}a.tidy before insert on ${box.prefix}a.notes for each row set new.owner = trim(new.owner)`,
    )
    const db = box.open({ url: await userOf(box), models: [Note] })
    await fails(db.renameTenant('a', 'c'), 'MIGRATION_FAILED', /trigger tidy.*keeps its name/)
    await fails(db.cloneTenant('a', 'c'), 'MIGRATION_FAILED', /trigger tidy/)
    expect((await db.withTenant('a', () => db.model(Note).create({ owner: ' x ' }))).owner).toBe(
      'x',
    )
    expect([await box.schemas(), (await db.listTenants()).length]).toEqual([
      [`${box.prefix}a`, `${box.prefix}b`],
      2,
    ])
  })

  test('TLS is preferred unless something else was given, also after a restart', async () => {
    const { box } = await notes(target, { tenants: [] })
    const url = await userOf(box)
    await server.halt()
    await server.resume()
    const encrypted = async (given) => {
      const db = box.open({ url: given })
      return (
        (await db.withShared(() => db.query(`show status like 'Ssl_cipher'`))).rows[0].Value !== ''
      )
    }
    if (!mariadb) {
      // A pinned key, which is wrong here, must not give way to a certificate that nobody checks.
      expect(await encrypted({ uri: url, serverPublicKey: 'wrong' }).catch(() => false)).toBe(false)
    }
    const root = await outsider(target, server.url)
    const offered = (await root(`show status like 'Ssl_cipher'`))[0].Value !== ''
    await root.end()
    expect(offered || mariadb).toBe(true)
    expect([
      await encrypted(url),
      await encrypted(`${url}?ssl-mode=DISABLED`),
      await encrypted({ uri: url, ssl: false }),
    ]).toEqual([offered, false, false])
    if (!offered) await fails(encrypted(`${url}?ssl-mode=REQUIRED`), 'DATABASE_UNAVAILABLE')
  })
})
