import { column, sharedModel, tenantModel } from '@tenantry/core'
import { withTestTenant } from '@tenantry/core/testing'
import { expect, test } from 'vitest'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

on([...DRIVERS, 'mysql without RETURNING'], (target) => {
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
