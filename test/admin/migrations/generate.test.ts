import { column, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { folder } from '../../support/folder.ts'
import { CLEAN } from '../../support/history.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

const settled = (sql) => sql.replace(/^-- REVIEW.*\n/gm, '').replace(/^-- /gm, '')

on(DRIVERS, (target) => {
  /** A tenant with one row, built by a generated migration. `change` generates the second, for other models. */
  async function project(columns, row) {
    const box = await sandbox(target)
    const { path, write } = folder()
    const open = (more, table = 'books') =>
      box.open({
        migrations: { directory: path },
        models: [tenantModel(table, { id: column.id(), ...more })],
      })
    const save = (n, { up, down }) =>
      write({ [`tenant/${n}_x.up.sql`]: up, [`tenant/${n}_x.down.sql`]: down })
    const first = open(columns)
    save(1, (await first.migrations.generate()).tenant)
    await first.migrateTenantModels('a')
    await box.admin(`insert into ${box.prefix}a.books ${row}`)
    return {
      box,
      write,
      save,
      first,
      open,
      rows: (table = 'books') => box.admin(`select * from ${box.prefix}a.${table}`),
      /** Rolls the second back, and expects the schema that the first made. */
      async undo(db) {
        await db.migrations.rollback(1)
        write({ 'tenant/2_x.up.sql': null, 'tenant/2_x.down.sql': null })
        expect(await first.migrations.check()).toEqual(CLEAN)
      },
    }
  }

  test('a rename is offered, does not run until it is settled, and keeps the data', async () => {
    const kind = () => column.enum(['a', 'b']).index()
    const { open, save, rows, undo } = await project(
      { title: column.string(9), kind: kind() },
      `(title, kind) values ('Dune', 'b')`,
    )
    const db = open({ name: column.string(9), genre: kind() })
    const { tenant } = await db.migrations.generate()
    expect(tenant.up).toMatch(
      /^-- REVIEW: books.title seems to have been renamed to name.*\n-- alter table .books. rename column/,
    )
    expect(tenant.up).not.toMatch(/(add|drop) column/)
    save(2, tenant)
    await fails(db.migrateAllTenants(), 'INVALID_MIGRATION', /2_x.up.sql:1 has a REVIEW/)
    await fails(db.migrateTenantModels('b'), 'INVALID_MIGRATION', /REVIEW/)
    save(2, { ...tenant, up: settled(tenant.up) })
    await db.migrateAllTenants()
    expect([await rows(), await db.migrations.check(), await db.migrations.generate()]).toEqual([
      [{ id: 1, name: 'Dune', genre: 'b' }],
      CLEAN,
      {},
    ])
    await undo(db)
    expect(await rows()).toEqual([{ id: 1, title: 'Dune', kind: 'b' }])
  })

  test('renames that are given or confirmed are live, and one that is declined is a drop to review', async () => {
    const { open, save, rows, undo } = await project(
      { title: column.string(9), n: column.integer() },
      `(title, n) values ('Dune', 1)`,
    )
    const db = open({ name: column.string(20), n: column.integer() }, 'works')
    await fails(
      db.migrations.generate({ renames: { 'works.titel': 'name' } }),
      'INVALID_CONFIG',
      /titel/,
    )
    const declined = (await db.migrations.generate({ renames: { books: false } })).tenant
    expect([declined.review, declined.up]).toEqual([
      1,
      expect.stringMatching(/^create table .works.*-- drop table .books/s),
    ])
    const asked = []
    const confirmRename = (rename) => asked.push(rename) > 0
    const { tenant } = await db.migrations.generate({
      renames: { 'works.title': 'name' },
      confirmRename,
    })
    expect([asked, tenant.review]).toEqual([[{ from: 'books', to: 'works' }], 0])
    save(2, tenant)
    await db.migrateAllTenants()
    expect([await rows('works'), await db.migrations.check()]).toEqual([
      [{ id: 1, name: 'Dune', n: 1 }],
      CLEAN,
    ])
    await undo(db)
  })

  test('safe changes are live, and the down file undoes them', async () => {
    const { open, save, undo } = await project(
      {
        a: column.string(200).default("it's"),
        b: column.string(9),
        c: column.integer().index(),
        d: column.decimal(6, 2),
        e: column.integer().default(1),
        f: column.integer().nullable(),
        g: column.integer().default(3),
      },
      `(b, c, d) values ('b', 1, 2.5)`,
    )
    const db = open({
      a: column.string(500).default("it's"),
      b: column.text().nullable(),
      c: column.bigint(),
      d: column.decimal(9, 3),
      e: column.integer().default(2),
      f: column.integer().nullable().default(5),
      g: column.integer(),
    })
    const { tenant } = await db.migrations.generate()
    expect(tenant.up + tenant.down).not.toContain('--')
    expect(tenant.down).toContain('rounds values')
    save(2, tenant)
    await db.migrateAllTenants()
    expect(await db.migrations.check()).toEqual(CLEAN)
    await undo(db)
  })

  test('what can lose data is for review, and the down file says what it cannot bring back', async () => {
    const { open, save, undo } = await project(
      {
        a: column.string(20),
        b: column.decimal(6, 2),
        c: column.integer().nullable(),
        d: column.date().nullable().index(),
        e: column.enum(['x', 'y']),
      },
      `(a, b, c, e) values ('a', 1, 1, 'x')`,
    )
    const db = open({
      a: column.string(9),
      b: column.decimal(6, 3),
      c: column.integer(),
      e: column.enum(['x']),
    })
    const { tenant } = await db.migrations.generate()
    expect([tenant.review, tenant.down]).toEqual([
      5,
      expect.stringContaining('cannot bring back the data of books.d'),
    ])
    save(2, { ...tenant, up: settled(tenant.up) })
    await db.migrateAllTenants()
    expect(await db.migrations.check()).toEqual(CLEAN)
    await fails(db.migrations.rollback(1), 'MIGRATION_FAILED', /2_x.down.sql:1 has a REVIEW/)
    save(2, { up: settled(tenant.up), down: settled(tenant.down) })
    await undo(db)
  })

  test('a widening keeps a collation or is for review, and what was made by hand is left alone', async () => {
    const box = await sandbox(target)
    const collation = target.pg ? '"C"' : 'utf8mb4_bin'
    const byHand = target.pg ? '; create index mine on t (s) where id > 1' : ''
    const db = box.open({
      models: [tenantModel('t', { id: column.integer().primaryKey(), s: column.string(20) })],
      migrations: {
        tenant: [
          {
            name: '1',
            up: `create table t (id int primary key check (id > 0), s varchar(9) collate ${collation} not null)${byHand}`,
          },
        ],
      },
    })
    const { tenant } = await db.migrations.generate()
    expect([tenant.review, tenant.up]).toEqual(
      target.pg
        ? [1, expect.stringMatching(/^-- REVIEW: .*collate/)]
        : [0, 'alter table `t` modify column `s` varchar(20) collate utf8mb4_bin not null;\n'],
    )
  })

  test('an open REVIEW line also stops a migration that is out of order', async () => {
    const box = await sandbox(target)
    const open = (...more) =>
      box.open({
        migrations: { outOfOrder: true, tenant: [{ name: '3', up: 'select 1' }, ...more] },
      })
    await open().migrateTenantModels('a')
    await fails(
      open({ name: '2', up: '-- REVIEW: x\n-- drop table t;' }).migrateAllTenants(),
      'INVALID_MIGRATION',
      /REVIEW/,
    )
  })

  test('a file with an open REVIEW line that a tenant already has stays valid', async () => {
    const { first, save } = await project({ a: column.string(9) }, `(a) values ('a')`)
    const live = 'create table more (n int);\n'
    save(2, { up: live, down: '' })
    await first.migrateAllTenants()
    save(2, {
      up: `${live}\n-- REVIEW: table old is not expected. This step can lose data; uncomment it to apply it.\n-- drop table old;\n`,
      down: '',
    })
    await first.migrateTenantModels('b')
    expect([
      (await first.migrateAllTenants()).counts.current,
      await first.migrations.check(),
    ]).toEqual([2, CLEAN])
    await fails(first.migrations.rollback(1), 'MIGRATION_FAILED', /no down migration/)
  })
})
