// Models at the edges of what a server stores, sorts or says about its tables.
import { belongsTo, column, hasMany, op, sharedModel, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { Note, notes } from '../../support/notes.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'
import { silentProxy } from '../../support/silent-proxy.ts'

const id = column.id()

on(DRIVERS, (target) => {
  test('large JSON values can be sorted, listed and included', async () => {
    const Shelf = tenantModel(
      'shelves',
      { id },
      { relations: () => ({ docs: hasMany(Doc, { foreignKey: 'shelfId' }) }) },
    )
    const Doc = tenantModel(
      'docs',
      {
        id,
        shelfId: column.integer().references(() => Shelf),
        rank: column.integer(),
        body: column.json(),
      },
      { relations: () => ({ shelf: belongsTo(Shelf, { foreignKey: 'shelfId' }) }) },
    )
    const db = (await sandbox(target)).open({ models: [Doc] })
    await db.migrateTenantModels('a')
    await db.withTenant('a', async () => {
      await db.model(Shelf).create({})
      const sizes = [270_000, 9_000_000, 10]
      for (const [i, size] of sizes.entries())
        await db.model(Doc).create({ shelfId: 1, rank: -i, body: 'x'.repeat(size) })
      const lengths = (rows) => rows.map(({ body }) => body.length)
      const orderBy = { rank: 'asc' }
      expect(lengths(await db.model(Doc).findMany({ orderBy }))).toEqual(sizes.toReversed())
      expect(lengths(await db.model(Doc).findMany({ where: { shelfId: op.in([1, 2]) } }))).toEqual(
        sizes,
      )
      const [shelf] = await db.model(Shelf).findMany({ include: { docs: { orderBy, limit: 2 } } })
      expect(lengths(shelf.docs)).toEqual([10, 9_000_000])
    })
  })

  test('accents and emoji in enums, checks and defaults stay exact through sync and clone', async () => {
    const box = await sandbox(target)
    const text = `é😀?\\'`
    const model = (values) =>
      tenantModel('texts', {
        id,
        state: column.enum(values).default('créé'),
        short: column.string(20).default(text).check(`short <> '🙈'`),
        long: column.text().default(text),
        data: column.json().default({ text }),
        next: column
          .integer()
          .nullable()
          .references(() => Note),
      })
    await box.open({ models: [model(['créé', '😀', text])] }).migrateTenantModels('a')
    const values = ['créé', '😀', text, 'payé']
    const Text = model(values)
    const db = box.open({ models: [Text] })
    expect((await db.migrateTenantModels('a')).drift).toEqual([])
    await db.withTenant('a', async () =>
      db.model(Text).delete((await db.model(Text).create({})).id),
    )
    await db.cloneTenant('a', 'b')
    for (const tenant of ['a', 'b']) {
      expect(await db.migrateTenantModels(tenant)).toMatchObject({ statements: [], drift: [] })
      await db.withTenant(tenant, async () => {
        await db.query('insert into texts (next) values (null)')
        expect(await db.model(Text).findMany()).toEqual([
          { id: 2, state: 'créé', short: text, long: text, data: { text }, next: null },
        ])
        for (const state of values) await db.model(Text).create({ state })
        await fails(db.model(Text).create({ short: '🙈' }), 'CHECK_VIOLATION')
        await fails(db.model(Text).create({ next: 9 }), 'FOREIGN_KEY_VIOLATION')
      })
    }
    expect(await db.migrations.check()).toMatchObject({ ok: true })
  })

  test('a check may be a plain boolean, and may share its name with an index elsewhere', async () => {
    const flag = column.boolean().check('flag')
    const Flag = tenantModel('flags', {
      id,
      flag,
      n: column.integer().default(1).check('(case when n > 0 then true else false end)'),
    })
    const box = await sandbox(target)
    const first = box.open({ models: [Flag] })
    const { statements } = await first.migrateTenantModels('a')
    await fails(
      first.withTenant('a', () => first.model(Flag).create({ flag: false })),
      'CHECK_VIOLATION',
    )
    const [name] = /flags_flag_check_\w+/.exec(statements.join())
    const Other = tenantModel(
      'others',
      { id, n: column.integer() },
      { indexes: [{ columns: ['n'], unique: true, name }] },
    )
    const db = box.open({ models: [Flag, Other] })
    await db.migrateTenantModels('a')
    expect(await db.migrations.check()).toMatchObject({ ok: true, tenants: [] })
  })

  test('a model that the server cannot hold is refused before anything is made', async () => {
    const long = column.string(500)
    const Kind = sharedModel('kinds', { name: column.enum(['x']).primaryKey() })
    const setNull = { onDelete: 'set null' }
    const models = {
      index: tenantModel('t', { id, a: long, b: long }, { indexes: [{ columns: ['a', 'b'] }] }),
      unique: tenantModel('t', { id, a: column.string(1000).unique() }),
      key: tenantModel('t', { a: column.string(769).primaryKey() }),
      row: tenantModel('t', { id, a: column.string(9000), b: column.string(9000) }),
      check: tenantModel('t', {
        id,
        n: column
          .integer()
          .nullable()
          .check('n > 0')
          .references(() => Note, 'id', setNull),
      }),
      enum: tenantModel('t', {
        id,
        k: column
          .enum(['x'])
          .nullable()
          .references(() => Kind, 'name', setNull),
      }),
      fits: tenantModel('t', {
        id,
        a: column.string(768).unique(),
        n: column
          .integer()
          .check('n > 0')
          .references(() => Note, 'id', { onDelete: 'cascade' }),
      }),
    }
    const box = await sandbox(target)
    const mariadb = /mariadb/i.test((await box.admin('select version() as v'))[0].v)
    const works = target.pg ? Object.keys(models) : [...(mariadb ? ['unique'] : []), 'fits']
    for (const [name, model] of Object.entries(models)) {
      const db = box.open({ models: [model] })
      await db.migrateSharedModels()
      if (works.includes(name)) await db.migrateTenantModels(name)
      else await fails(db.migrateTenantModels(name), 'INVALID_MODEL', /Nothing was changed/)
    }
    expect(await box.schemas()).toEqual(works.map((name) => box.prefix + name).sort())
    expect(await box.open().listTenants()).toHaveLength(works.length)
  })

  test('a column whose default differs for each row is added, or refused with the way to add it', async () => {
    const box = await sandbox(target)
    const open = (more) => box.open({ models: [tenantModel('t', { id, ...more })] })
    await open().migrateTenantModels('a', {
      seed: (tenant) => tenant.query('insert into t (id) values (1), (2)'),
    })
    const token = column.uuid().defaultSql(target.pg ? 'gen_random_uuid()' : 'uuid()')
    const [{ refuses }] = target.pg
      ? [{}]
      : await box.admin(`select instr(version(), 'MariaDB') = 0 as refuses`)
    const added = open({ token }).migrateTenantModels('a')
    if (refuses)
      return void (await fails(added, 'INVALID_MODEL', /nullable column with no default/))
    await added
    expect(await box.admin(`select distinct token from ${box.prefix}a.t`)).toHaveLength(2)
  })

  test('a connection that is lost at the start or the commit of a model write is DATABASE_UNAVAILABLE', async () => {
    const { box } = await notes(target)
    const proxy = await silentProxy(box.url)
    const db = box.open({ url: proxy.url, models: [Note] })
    for (const [text, outcomeUnknown] of [
      [target.pg ? 'begin' : 'start transaction', false],
      ['commit', true],
    ]) {
      await db.withTenant('a', async () => {
        await db.model(Note).count()
        void proxy.muteAt(text).then(proxy.cut)
        const write = db.model(Note).createMany([{ owner: 'x' }, { owner: 'y' }])
        expect(await fails(write, 'DATABASE_UNAVAILABLE')).toMatchObject({ outcomeUnknown })
      })
    }
  })
})
