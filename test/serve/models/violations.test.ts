// What an application's API and its tests need.
import { column, hasMany, sharedModel, tenantModel } from '@tenantry/core'
import { withRollback, withTestTenant } from '@tenantry/core/testing'
import { tenantMiddleware } from '@tenantry/express'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { clientOf } from '../../support/http.ts'
import { Note, notes } from '../../support/notes.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

on([...DRIVERS, 'mysql without RETURNING'], (target) => {
  test('64-bit values come as strings or as safe numbers', async () => {
    const Shelf = tenantModel(
      'shelves',
      { id: column.bigId({ as: 'string' }) },
      { relations: () => ({ items: hasMany(Item, { foreignKey: 'shelfId' }) }) },
    )
    const Item = tenantModel('items', {
      id: column.bigId({ as: 'number' }),
      shelfId: column.bigint({ as: 'string' }).references(() => Shelf),
      size: column.bigint({ as: 'number' }).nullable(),
    })
    const db = (await sandbox(target)).open({ models: [Shelf] })
    await withTestTenant(db, async () => {
      const id = '9007199254740993'
      expect([await db.model(Shelf).create({}), await db.model(Shelf).create({ id })]).toEqual([
        { id: '1' },
        { id },
      ])
      await db.model(Item).create({ shelfId: id })
      expect(JSON.stringify(await db.model(Shelf).findById(id, { include: { items: true } }))).toBe(
        `{"id":"${id}","items":[{"id":1,"shelfId":"${id}","size":null}]}`,
      )
      await fails(db.model(Item).update(1, { size: id }), 'INVALID_VALUE')
      await db.query(`update items set size = ${id}`)
      await fails(db.model(Item).findById(1), 'INVALID_VALUE', /would round/)
    })
  })

  test('a violation names its fields, also for an index that was made by hand', async () => {
    const Kind = sharedModel('kinds', { code: column.string(5).primaryKey() })
    const Book = tenantModel(
      'books',
      {
        id: column.id(),
        fullTitle: column.string(9),
        shelfNo: column.integer().default(1).check('shelf_no > 0'),
        isbn: column.string(9).nullable(),
        kindCode: column
          .string(5)
          .nullable()
          .references(() => Kind),
      },
      { indexes: [{ columns: ['fullTitle', 'shelfNo'], unique: true }] },
    )
    const db = (await sandbox(target)).open({ models: [Book] })
    await withTestTenant(db, async () => {
      await db.query('create unique index by_hand on books (isbn)')
      const books = db.model(Book)
      await books.create({ fullTitle: 'a', isbn: '1' })
      const cases = [
        [() => books.create({ fullTitle: 'a' }), 'UNIQUE_VIOLATION', ['fullTitle', 'shelfNo']],
        [
          () => db.kysely.insertInto('books').values({ full_title: 'a' }).execute(),
          'UNIQUE_VIOLATION',
          ['fullTitle', 'shelfNo'],
        ],
        [() => books.create({ id: 1, fullTitle: 'b' }), 'UNIQUE_VIOLATION', ['id']],
        [
          () => db.transaction(() => books.create({ fullTitle: 'b', isbn: '1' })),
          'UNIQUE_VIOLATION',
          ['isbn'],
        ],
        [() => books.update(1, { kindCode: 'none' }), 'FOREIGN_KEY_VIOLATION', ['kindCode']],
        [() => books.update(1, { shelfNo: 0 }), 'CHECK_VIOLATION', ['shelfNo']],
        [() => books.create({}), 'NOT_NULL_VIOLATION', ['fullTitle']],
        [() => books.create({ fullTitle: 'far too long' }), 'INVALID_VALUE', ['fullTitle']],
      ]
      for (const [call, code, fields] of cases)
        expect(await fails(call(), code), String(call)).toMatchObject({ table: 'books', fields })
    })
  })
})

on([...DRIVERS, 'postgres with roles'], (target) => {
  test('a throwaway tenant is gone after its test, whether that passes or not', async () => {
    const { db, box, owners } = await notes(target, { tenants: ['a'] })
    expect(
      await withTestTenant(db, async (id) => [db.currentTenant() === id, await owners()], {
        template: 'a',
      }),
    ).toEqual([true, ['a']])
    await expect(withTestTenant(db, () => Promise.reject(new RangeError('no')))).rejects.toThrow(
      RangeError,
    )
    expect(await box.schemas()).toHaveLength(1)
  })

  test("requests join a test's transaction, and only while that is open", async () => {
    const { db, add, owners, ownersOf } = await notes(target)
    const authorize = async () => (await db.model(Note).count()) > 0
    const app = express().use(tenantMiddleware(db, { baseDomain: 'test', authorize }))
    app.get('/:owner', ({ params: { owner } }, res) => {
      const written = owner === 'nested' ? db.transaction(() => add(owner)) : add(owner)
      written.then(owners).then(
        (list) => res.json(list),
        (error) => res.json(error.code),
      )
    })
    const client = await clientOf(app.listen(0, '127.0.0.1'))
    const get = async (host, owner) => (await client(host, `/${owner}`)).body

    const result = await withRollback(db, 'a', async () => {
      await add('fixture')
      expect(await get('a.test', 'fixture')).toBe('UNIQUE_VIOLATION')
      await Promise.all(['x', 'nested'].map((owner) => get('a.test', owner)))
      expect(await get('b.test', 'real')).toEqual(['b', 'real'])
      await fails(
        withRollback(db, 'a', () => 1),
        'UNSUPPORTED_OPERATION',
        /Another test/,
      )
      return (await owners()).sort()
    })
    expect(result).toEqual(['a', 'fixture', 'nested', 'x'])
    await expect(
      withRollback(db, 'a', () => add('y').then(() => Promise.reject(new RangeError('no')))),
    ).rejects.toThrow(RangeError)
    expect([await get('a.test', 'after'), await ownersOf('b')]).toEqual([
      ['a', 'after'],
      ['b', 'real'],
    ])

    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(vi.unstubAllEnvs)
    await fails(
      withRollback(db, 'a', () => 1),
      'UNSUPPORTED_OPERATION',
      /production/,
    )
  })
})
