import { baseColumns, column, sharedModel, tenantColumns, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

const books = (columns, options) => tenantModel('books', { id: column.id(), ...columns }, options)
const NOTHING = { statements: [], drift: [] }

on(DRIVERS, (target) => {
  test('creates every kind of object, and a second run changes nothing', async () => {
    const Tenant = sharedModel('public.tenants', { ...baseColumns(), ...tenantColumns() })
    const Team = tenantModel('teams', {
      id: column.id(),
      leadId: column
        .integer()
        .nullable()
        .references(() => Person),
    })
    const Person = tenantModel(
      'people_with_a_table_name_that_is_very_long_indeed_and_then_some',
      {
        ...baseColumns(),
        teamId: column
          .integer()
          .nullable()
          .references(() => Team, 'id', { onDelete: 'set null' }),
        bossId: column
          .integer()
          .nullable()
          .references(() => Person, 'id', { onDelete: 'cascade' }),
        tenant: column
          .string(63)
          .nullable()
          .references(() => Tenant, 'schemaName'),
        aVeryLongColumnNameThatFillsAGeneratedIndexNameUpOne: column.integer().default(-1).index(),
        aVeryLongColumnNameThatFillsAGeneratedIndexNameUpTwo: column
          .bigint()
          .default(9007199254740993n)
          .index(),
        age: column.integer().default(1).check('age >= 0'),
        motto: column.string(40).default("it's \\ 50% ?").name('order'),
        bio: column.text().default('none'),
        pay: column.decimal(8, 2).default('1.5'),
        height: column.float().default(1.75),
        active: column.boolean().default(true),
        born: column.date().default('2000-01-02'),
        seen: column.timestamp().default(new Date(0)),
        token: column.uuid().nullable().unique(),
        tags: column.json().default(['a']),
        photo: column.bytes().default(Buffer.from('x')),
        blank: column.bytes().default(Buffer.alloc(0)),
        role: column.enum(['user', "o'ther"]).default('user'),
        address: column.native({ postgres: 'inet', mysql: 'varchar(45)' }).nullable(),
      },
      {
        indexes: [{ columns: ['age', 'role'], unique: true, name: 'one_each' }],
        checks: ['age < 200 or pay > 0'],
      },
    )
    const box = await sandbox(target)
    const db = box.open({ models: [Person] })
    await db.migrateSharedModels()
    await db.migrateTenantModels('a')
    expect(await db.migrateSharedModels()).toEqual(NOTHING)
    expect(await db.migrateTenantModels('a')).toMatchObject(NOTHING)

    await db.withTenant('a', async () => {
      const people = db.model(Person)
      await db.query(`insert into ${Person.tableName} (age) values (5)`)
      const { id, age, createdAt, updatedAt, ...defaults } = await people.create({})
      expect(await people.findById(1)).toMatchObject(defaults)
      await fails(people.create({}), 'UNIQUE_VIOLATION')
      await fails(people.create({ age: -1 }), 'CHECK_VIOLATION')
      await fails(people.create({ age: 200, pay: '0' }), 'CHECK_VIOLATION')
      for (const link of [{ teamId: 9 }, { bossId: 99 }, { tenant: 'nobody' }]) {
        await fails(people.create({ age: 2, ...link }), 'FOREIGN_KEY_VIOLATION')
      }
      await fails(db.model(Team).create({ leadId: 99 }), 'FOREIGN_KEY_VIOLATION')
    })
    for (const schemaName of ['1abc', 'ab', 'pg_abc', 'Acme', 'public', 'abc\n']) {
      await fails(db.model(Tenant).create({ domainUrl: 'x.test', schemaName }), 'CHECK_VIOLATION')
    }
    await fails(db.model(Tenant).update(1, { schemaName: 'other' }), 'INVALID_QUERY')
  })

  test('adds what is new, and reports what it would have to drop or narrow', async () => {
    const box = await sandbox(target)
    const Old = books({
      title: column.string(200),
      legacy: column.text().nullable(),
      rank: column.integer().default(1),
      state: column.enum(['draft']),
    })
    const before = box.open({ models: [Old, tenantModel('retired', { id: column.id() })] })
    await before.migrateTenantModels('a', {
      seed: (t) => t.model(Old).create({ title: 'Dune', legacy: 'kept', state: 'draft' }),
    })

    const Author = tenantModel('authors', { id: column.id() })
    const New = books({
      title: column.string(50).unique(),
      rank: column.integer().default(2),
      state: column.enum(['draft', 'live']).default('draft'),
      stock: column.integer().default(3).check('stock >= 0'),
      authorId: column
        .integer()
        .nullable()
        .references(() => Author),
    })
    const db = box.open()
    db.registerModels(New).registerModels(New)
    const { drift } = await db.migrateTenantModels('a')
    expect(drift.map(({ message }) => message)).toEqual([
      expect.stringMatching(/books.title is .*200.* not .*50/),
      'column books.rank defaults to 1, not 2',
      'column books.legacy is not expected',
      'table retired is not expected',
    ])
    expect((await db.migrateTenantModels('a')).statements).toEqual([])
    expect((await before.migrateTenantModels('a')).statements).toEqual([])
    await db.withTenant('a', async () => {
      expect((await db.query('select legacy, stock from books')).rows).toEqual([
        { legacy: 'kept', stock: 3 },
      ])
      await db.model(New).create({ title: 'Emma', state: 'live' })
      await fails(db.model(New).create({ title: 'Dune' }), 'UNIQUE_VIOLATION')
      await fails(db.model(New).create({ title: 'x', authorId: 1 }), 'FOREIGN_KEY_VIOLATION')
      await expect(db.query(`update books set state = 'other'`)).rejects.toThrow(/state/)
    })
  })

  test('an enum that both gains and loses values keeps the lost ones', async () => {
    const box = await sandbox(target)
    await box
      .open({ models: [books({ state: column.enum(['a', "b'"]) })] })
      .migrateTenantModels('a')
    const db = box.open({ models: [books({ state: column.enum(['a', 'c']) })] })
    expect((await db.migrateTenantModels('a')).drift).toHaveLength(1)
    expect((await db.migrateTenantModels('a')).statements).toEqual([])
    expect(
      (await db.withTenant('a', () => db.query(`insert into books (state) values ('b'''), ('c')`)))
        .rowCount,
    ).toBe(2)
  })

  test('a required column with no default is refused on a filled table, before any change', async () => {
    const box = await sandbox(target)
    const Old = books({})
    const before = box.open({ models: [Old] })
    await before.migrateTenantModels('filled', { seed: (t) => t.model(Old).create({}) })
    await before.migrateTenantModels('empty')
    const db = box.open({
      models: [books({ note: column.text().nullable(), isbn: column.string(13) })],
    })
    await fails(db.migrateTenantModels('filled'), 'MIGRATION_FAILED', /books\.isbn/)
    expect((await db.withTenant('filled', () => db.query('select * from books'))).rows).toEqual([
      { id: 1 },
    ])
    expect((await db.migrateTenantModels('empty')).statements).toHaveLength(2)
  })
})
