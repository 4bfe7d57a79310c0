import { setTimeout as sleep } from 'node:timers/promises'
import { column, op, tenantModel } from '@tenantry/core'
import { sql } from 'kysely'
import { expect } from 'vitest'
import { Credit, withLibrary } from '../../support/library.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

const titles = (rows) => rows.map((row) => row.title).join()
const SHELF = [
  { title: 'Dune', stock: 5, price: '9.50' },
  { title: 'dusk', stock: 0, price: '20.00' },
  { title: 'Emma', stock: 5 },
  { title: '100%_', stock: 2, price: '1.00' },
]

on([...DRIVERS, 'mysql without RETURNING'], (target) => {
  const it = withLibrary(target)

  it('create returns the stored row, and a key given by hand moves the generator on', async ({
    books,
  }) => {
    const row = await books.create({ title: 'Dune', price: '9.5' })
    const empty = { deletedAt: null, genreCode: null, editorId: null, translatorId: null }
    expect(row).toEqual({
      id: 1,
      title: 'Dune',
      stock: 0,
      price: '9.50',
      createdAt: expect.any(Date),
      updatedAt: row.createdAt,
      ...empty,
    })
    expect(await books.findById('1')).toEqual(row)
    await books.create({ id: 50, title: 'Fifty' })
    expect((await books.create({ title: 'Next' })).id).toBe(51)
  })

  const Wide = tenantModel('wide', {
    id: column.id(),
    body: column.text().nullable(),
    ...Object.fromEntries(
      Array.from({ length: 70 }, (_, i) => [`c${i}`, column.integer().default(i)]),
    ),
  })
  it(
    'createMany splits below the parameter and packet limits, and is atomic',
    async ({ db, books }) => {
      const many = await db
        .model(Wide)
        .createMany(Array.from({ length: 1_000 }, (_, c0) => ({ c0 })))
      expect(many.map((row) => row.c0)).toEqual([...Array(1_000).keys()])
      const large = await db
        .model(Wide)
        .createMany(
          Array.from({ length: 18 }, (_, i) => ({ id: 5_000 - i, body: 'x'.repeat(2 ** 20) })),
        )
      expect(large.map((row) => [row.id, row.body.length])).toEqual(
        large.map((_, i) => [5_000 - i, 2 ** 20]),
      )
      const clashing = Array.from({ length: 1_001 }, (_, i) => ({ title: `t${i % 1_000}` }))
      await fails(books.createMany(clashing), 'UNIQUE_VIOLATION')
      expect([await books.count(), await books.createMany([])]).toEqual([0, []])
    },
    { models: [Wide] },
  )

  it('createMany returns the right keys when they are not consecutive', async ({
    db,
    box,
    books,
  }) => {
    if (target.pg && !target.citus)
      await box.admin(`alter table ${box.prefix}a.books alter id set increment by 7`)
    const rows = await db.transaction(async () => {
      if (!target.pg) await db.query('set session auto_increment_increment = 7')
      return books.createMany([
        { title: 'x' },
        { title: 'y' },
        { title: 'k', id: 100 },
        { title: 'z' },
      ])
    })
    expect(titles(rows)).toBe('x,y,k,z')
    for (const row of rows) expect(await books.findById(row.id)).toEqual(row)
  })

  it('upsert and findOrCreate settle races on one row', async ({ db, books }) => {
    const found = await Promise.all(
      Array.from({ length: 12 }, () =>
        books.findOrCreate({ where: { title: 'Dune' }, create: { stock: 1 } }),
      ),
    )
    expect(found.filter(({ created }) => created)).toHaveLength(1)
    expect(new Set(found.map(({ row }) => row.id)).size).toBe(1)
    const bump = () =>
      books.upsert({
        where: { title: 'Emma' },
        create: { stock: 1 },
        update: { stock: op.increment(1) },
      })
    await Promise.all(Array.from({ length: 12 }, bump))
    const emma = await books.findFirstOrThrow({ where: { title: 'Emma' } })
    expect(emma.stock).toBe(12)

    const inTransaction = () =>
      db.transaction(() =>
        books
          .count()
          .then(() => sleep(30))
          .then(() => books.findOrCreate({ where: { title: 'Tx' }, create: {} })),
      )
    expect(
      (await Promise.all(Array.from({ length: 5 }, inTransaction)))
        .map(({ created }) => created)
        .sort(),
    ).toEqual([false, false, false, false, true])

    await books.delete(emma.id)
    expect(await bump()).toMatchObject({ id: emma.id, stock: 13, deletedAt: null })
    await fails(
      books.upsert({ where: { id: 999 }, create: { title: 'Dune' }, update: { stock: 9 } }),
      'UNIQUE_VIOLATION',
    )
    await fails(
      books.findOrCreate({ where: { stock: 1 }, create: { title: 'x' } }),
      'INVALID_QUERY',
      /unique key/,
    )
  })
})

on(DRIVERS, (target) => {
  const it = withLibrary(target)

  it('filters, orders and pages alike everywhere', async ({ books }) => {
    await books.createMany(SHELF)
    const cases = [
      [{ title: 'dune' }, ''],
      [{ title: 'Dune ' }, ''],
      [{ stock: op.gt(2) }, 'Dune,Emma'],
      [{ stock: op.lte(2), price: op.gte('20') }, 'dusk'],
      [{ stock: op.ne(5) }, 'dusk,100%_'],
      [{ price: null }, 'Emma'],
      [{ price: op.ne(null), stock: op.lt(5) }, 'dusk,100%_'],
      [{ price: op.in(['9.5', null]) }, 'Dune,Emma'],
      [{ id: op.in([]) }, ''],
      [{ id: op.notIn([1, 2]) }, 'Emma,100%_'],
      [{ id: op.in(Array.from({ length: 70_000 }, (_, i) => i + 4)) }, '100%_'],
      [{ title: op.like('Du%') }, 'Dune'],
      [{ title: op.ilike('DU%') }, 'Dune,dusk'],
      [{ title: op.contains('%') }, '100%_'],
      [{ title: op.startsWith('_') }, ''],
      [op.or({ stock: 0 }, op.and({ stock: 5 }, op.not({ title: 'Dune' }))), 'dusk,Emma'],
      [op.or(), ''],
    ]
    for (const [where, expected] of cases)
      expect(titles(await books.findMany({ where }))).toBe(expected)
    expect(titles(await books.findMany({ orderBy: { price: 'asc' } }))).toBe('100%_,Dune,dusk,Emma')
    expect(
      titles(await books.findMany({ orderBy: [{ stock: 'desc' }, { price: 'desc' }], limit: 2 })),
    ).toBe('Emma,Dune')
    expect(titles(await books.findMany({ offset: 3 }))).toBe('100%_')
    expect(await books.findMany({ limit: 0 })).toEqual([])
    expect(
      await books.findMany({ select: ['stock'], distinct: true, orderBy: { stock: 'asc' } }),
    ).toEqual([{ stock: 0 }, { stock: 2 }, { stock: 5 }])
    expect([
      await books.count({ where: { stock: 5 } }),
      await books.exists({ where: { stock: 9 } }),
      await books.exists(),
    ]).toEqual([2, false, true])
    expect([await books.findById(9), await books.findFirst({ where: { stock: 9 } })]).toEqual([
      undefined,
      undefined,
    ])
    await fails(books.findByIdOrThrow(9), 'ROW_NOT_FOUND')
    await fails(books.findFirstOrThrow({ where: { stock: 9 } }), 'ROW_NOT_FOUND')
  })

  it('walks by key in batches, while rows are deleted, and over a composite key', async ({
    db,
    books,
    authors,
  }) => {
    await books.createMany(SHELF)
    const seen = []
    for await (const batch of books.batches({ size: 3, select: ['title'] })) {
      seen.push(batch)
      await books.deleteMany({ where: { title: op.in(batch.map((row) => row.title)) } })
    }
    expect(seen).toEqual(
      [SHELF.slice(0, 3), SHELF.slice(3)].map((rows) => rows.map(({ title }) => ({ title }))),
    )

    await authors.createMany([{ name: 'x' }, { name: 'y' }])
    const credits = db.model(Credit)
    await credits.createMany(
      [2, 1].flatMap((bookId) => [2, 1].map((authorId) => ({ bookId, authorId }))),
    )
    const keys = []
    for await (const [row] of credits.batches({ size: 1 }))
      keys.push(`${row.bookId}${row.authorId}`)
    expect(keys).toEqual(['11', '12', '21', '22'])
    expect(await credits.update({ bookId: 2, authorId: 1 }, { role: 'lead' })).toEqual(
      await credits.findById({ authorId: 1, bookId: 2 }),
    )
    await fails(credits.delete({ bookId: 1 }), 'INVALID_QUERY')
  })

  it('updates with values and expressions, and keeps the times', async ({ books }) => {
    const [dune] = await books.createMany(SHELF)
    await sleep(5)
    await Promise.all(Array.from({ length: 10 }, () => books.update(1, { stock: op.increment(2) })))
    const row = await books.update(1, {
      stock: sql`stock * 2`,
      price: op.increment('1234567890123456789.01'),
      title: undefined,
    })
    expect(row).toMatchObject({
      title: 'Dune',
      stock: 50,
      price: '1234567890123456798.51',
      createdAt: dune.createdAt,
    })
    expect(row.updatedAt > dune.updatedAt).toBe(true)
    expect(await books.update(2, { stock: op.increment(1), price: sql`stock` })).toMatchObject({
      stock: 1,
      price: '0.00',
    })
    expect(await books.update(9, { stock: 1 })).toBeUndefined()
    expect(await books.updateMany({ where: { stock: op.lt(5) } }, { stock: 2 })).toBe(2)
    expect(await books.updateMany({ all: true }, { stock: op.decrement(1) })).toBe(4)
  })

  it('soft-deletes, restores and deletes for good', async ({ books, authors }) => {
    await books.createMany(SHELF)
    expect([
      await books.delete(1),
      await books.delete(1),
      await books.findById(1),
      await books.update(1, { stock: 1 }),
    ]).toEqual([true, false, undefined, undefined])
    expect([await books.count(), await books.count({ withDeleted: true })]).toEqual([3, 4])
    expect((await books.findById(1, { withDeleted: true })).deletedAt).toBeInstanceOf(Date)
    expect([(await books.restore(1)).deletedAt, await books.restore(1)]).toEqual([null, undefined])
    expect(await books.deleteMany({ where: { stock: 5 } })).toBe(2)
    expect(await books.delete(1, { permanent: true })).toBe(true)
    expect(await books.deleteMany({ all: true, permanent: true })).toBe(3)
    expect(await authors.delete((await authors.create({ name: 'x' })).id)).toBe(true)
    await fails(authors.restore(1), 'INVALID_QUERY')
  })

  it('deny holds at run time', async ({ authors }) => {
    expect(await authors.create({ name: 'x', password: 'secret', born: 1920 })).toEqual({
      id: 1,
      name: 'x',
      mentorId: null,
      level: 1,
      born: 1920,
    })
    expect(await authors.update(1, { level: 2, password: 'other' })).not.toHaveProperty('password')
    await fails(authors.create({ name: 'y', level: 9 }), 'INVALID_QUERY', /denied/)
    await fails(authors.update(1, { born: 1 }), 'INVALID_QUERY', /denied/)
    for (const options of [
      { select: ['password'] },
      { where: { password: 'other' } },
      { orderBy: { password: 'asc' } },
    ]) {
      await fails(authors.findMany(options), 'INVALID_QUERY', /denied/)
    }
  })

  it('request data passed straight in is an error, never a wider query', async ({ db, books }) => {
    await books.createMany(SHELF)
    db.log.length = 0
    const forged = JSON.parse(JSON.stringify(op.gt(0)))
    const badWheres = [
      { nope: 1 },
      { title: undefined },
      { id: { gt: 0 } },
      { id: forged },
      { id: op.in([undefined]) },
      { id: op.in('1') },
      JSON.parse('{"__proto__":1}'),
      undefined,
      null,
      'id = 1',
      [],
      { OR: [{}] },
    ]
    for (const where of badWheres) {
      await fails(books.findMany({ where }), 'INVALID_QUERY')
      await fails(books.deleteMany({ where }), 'INVALID_QUERY')
    }
    for (const id of [{ gt: 0 }, op.gt(0), [1, 2], undefined, null]) {
      for (const call of [books.findById(id), books.update(id, { stock: 1 }), books.delete(id)])
        await fails(call, 'INVALID_QUERY')
    }
    for (const options of [
      undefined,
      {},
      { where: {} },
      { where: op.and() },
      { where: op.or({}, { id: 1 }) },
      { where: { id: op.notIn([]) } },
      { wher: { id: 1 } },
      { all: 'false' },
    ]) {
      await fails(books.deleteMany(options), 'INVALID_QUERY')
      await fails(books.updateMany(options, { stock: 1 }), 'INVALID_QUERY')
    }
    for (const options of [
      { limit: -1 },
      { limit: '1; drop' },
      { orderBy: { id: 'sideways' } },
      { orderBy: 'id' },
      { include: { nope: true } },
      { select: [] },
    ]) {
      await fails(books.findMany(options), 'INVALID_QUERY')
    }
    for (const where of [
      { title: 0 },
      { title: false },
      { title: ['a'] },
      { id: '1 or 1=1' },
      { id: 2 ** 31 },
      { title: 'a\0' },
    ]) {
      await fails(books.findMany({ where }), 'INVALID_VALUE')
    }
    expect(db.log).toEqual([])
    await fails(books.create({ title: 'x', reviews: [] }), 'INVALID_QUERY')
    await fails(books.create({ title: 'x'.repeat(41) }), 'INVALID_VALUE')
    await fails(books.update(1, { stock: { increment: 1 } }), 'INVALID_VALUE')
    await fails(books.update(1, { id: 9 }), 'INVALID_QUERY')
    const title = `'; drop table books; -- \\ ? $1`
    expect(await books.findFirst({ where: { title } })).toBeUndefined()
    expect((await books.create({ title })).title).toBe(title)
  })

  it('violations have the same codes everywhere', async ({ db, books, authors }) => {
    await books.create({ title: 'Dune', editorId: (await authors.create({ name: 'x' })).id })
    expect((await fails(books.create({ title: 'Dune' }), 'UNIQUE_VIOLATION')).cause).toBeInstanceOf(
      Error,
    )
    await fails(books.create({ title: 'x', editorId: 9 }), 'FOREIGN_KEY_VIOLATION')
    await fails(authors.delete(1), 'FOREIGN_KEY_VIOLATION')
    await fails(books.create({}), 'NOT_NULL_VIOLATION')
    await fails(books.update(1, { title: sql`null` }), 'NOT_NULL_VIOLATION')
    await fails(books.update(1, { stock: op.decrement(1) }), 'CHECK_VIOLATION')
    await fails(books.update(1, { price: '1'.repeat(29) }), 'INVALID_VALUE')
    await fails(
      db.kysely.insertInto('books').values({ title: 'Dune' }).execute(),
      'UNIQUE_VIOLATION',
    )
    await fails(
      db.query(`insert into books (title) values ('Dune')`),
      target.pg ? '23505' : 'ER_DUP_ENTRY',
    )
  })

  it('shows SQL without running it', async ({ db, box, books }) => {
    db.log.length = 0
    const { sql: text, values } = books.toSQL.findMany({ where: { title: 'Dune' } })
    expect([text.includes(`${box.prefix}a`), text.includes('Dune'), values]).toEqual([
      true,
      false,
      ['Dune'],
    ])
    expect(books.toSQL.deleteMany({ all: true }).sql).toMatch(/^update/)
    expect(books.toSQL.create({ title: 'x' }).sql).toMatch(/^insert/)
    expect(db.log).toEqual([])
  })

  const calls = []
  const hooked = { db: undefined }
  const Audit = tenantModel('audit', { id: column.id(), what: column.string(40) })
  const note = (name) => async (values) => {
    calls.push(`${name}:${hooked.db.currentTenant()}`)
    await hooked.db.model(Audit).create({ what: name })
    if (values.name === `fail ${name}`) throw new Error('boom')
  }
  const Item = tenantModel(
    'items',
    { id: column.id(), name: column.string(40), slug: column.string(40).deny('create', 'update') },
    {
      hooks: {
        ...Object.fromEntries(
          ['afterCreate', 'afterUpdate', 'beforeDelete', 'afterDelete'].map((name) => [
            name,
            note(name),
          ]),
        ),
        beforeCreate: (values) => void Object.assign(values, { slug: values.name.toLowerCase() }),
        beforeUpdate: (changes, row) => void Object.assign(changes, { slug: `${row.slug}+` }),
        afterFind: (row) => void Object.assign(row, { name: row.name.toUpperCase() }),
      },
    },
  )
  it(
    "hooks run in the tenant's scope and the write's transaction",
    async ({ db }) => {
      hooked.db = db
      calls.length = 0
      const items = (await db.useTenant('a')).model(Item)
      await db.withShared(async () => {
        await items.createMany([{ name: 'One' }, { name: 'Two' }])
        expect(await items.updateMany({ all: true }, { name: 'New' })).toBe(2)
        expect(await items.findById(1)).toEqual({ id: 1, name: 'NEW', slug: 'one+' })
        await items.delete(1)
      })
      expect(calls).toEqual(
        [
          'afterCreate',
          'afterCreate',
          'afterUpdate',
          'afterUpdate',
          'beforeDelete',
          'afterDelete',
        ].map((name) => `${name}:a`),
      )
      await items.update(2, { name: 'fail afterDelete' })
      const before = [await items.findMany(), await db.model(Audit).count()]
      await expect(items.create({ name: 'fail afterCreate' })).rejects.toThrow('boom')
      await expect(items.delete(2)).rejects.toThrow('boom')
      await db.transaction(() =>
        expect(items.update(2, { name: 'fail afterUpdate' })).rejects.toThrow('boom'),
      )
      expect([await items.findMany(), await db.model(Audit).count()]).toEqual(before)
    },
    { models: [Item, Audit], driver: { max: 1 } },
  )
})
