import { op } from '@tenantry/core'
import { expect } from 'vitest'
import { Cover, Credit, Genre, withLibrary } from '../../support/library.ts'
import { DRIVERS, fails, on } from '../../support/sandbox.ts'

const named = (...names) => names.map((name) => ({ name }))
const NAME = { select: ['name'] }

on(DRIVERS, (target) => {
  const it = withLibrary(target)

  it('includes every kind of relation', async ({ db, books, authors }) => {
    await db.model(Genre).create({ code: 'sf', name: 'Science fiction' })
    await authors.createMany([{ name: 'Ed' }, { name: 'Trish', mentorId: 1 }])
    const values = { title: 'Dune', genreCode: 'sf', editorId: 1, translatorId: 2 }
    const created = await books.create(values, {
      with: { cover: {}, reviews: [{ stars: 5 }], authors: named('Frank') },
    })
    expect(created).toMatchObject({
      cover: { bookId: 1 },
      reviews: [{ bookId: 1, stars: 5 }],
      authors: [{ id: 3 }],
    })
    await books.create({ title: 'Bare' })
    const include = {
      genre: NAME,
      editor: { ...NAME, include: { pupils: NAME } },
      translator: { ...NAME, include: { mentor: NAME } },
      cover: true,
      reviews: { select: ['stars'] },
      authors: { ...NAME, include: { books: { select: ['title'] } } },
      credited: false,
    }
    expect(await books.findMany({ select: ['title'], include })).toEqual([
      {
        title: 'Dune',
        genre: { name: 'Science fiction' },
        editor: { name: 'Ed', pupils: named('Trish') },
        translator: { name: 'Trish', mentor: { name: 'Ed' } },
        cover: { id: 1, bookId: 1 },
        reviews: [{ stars: 5 }],
        authors: [{ name: 'Frank', books: [{ title: 'Dune' }] }],
      },
      {
        title: 'Bare',
        genre: null,
        editor: null,
        translator: null,
        cover: null,
        reviews: [],
        authors: [],
      },
    ])
    expect((await books.findById(1, { include: { editor: true } })).editor).not.toHaveProperty(
      'password',
    )
  })

  it('filters, orders and limits for each parent, in a fixed number of statements', async ({
    db,
    books,
    reviews,
    authors,
  }) => {
    const rows = await books.createMany(Array.from({ length: 40 }, (_, i) => ({ title: `b${i}` })))
    await reviews.createMany(
      rows.flatMap(({ id }) =>
        [1, 5, 3, 4, 2].map((stars) => ({ bookId: id, stars, extra: `${stars}` })),
      ),
    )
    await reviews.deleteMany({ where: { stars: 4 } })
    await authors.createMany(named('x', 'y', 'z'))
    for (const id of [1, 2]) await books.relation(id, 'authors').append([1, 2, 3])
    db.log.length = 0
    const found = await books.findMany({
      include: {
        reviews: {
          where: { stars: op.gt(1) },
          orderBy: { stars: 'desc' },
          limit: 2,
          select: ['extra'],
        },
        authors: { ...NAME, orderBy: { name: 'desc' }, offset: 1, limit: 1 },
      },
    })
    expect(db.log).toHaveLength(3)
    expect(found.map((book) => book.reviews)).toEqual(
      rows.map(() => [{ extra: '5' }, { extra: '3' }]),
    )
    expect(found.slice(0, 3).map((book) => book.authors)).toEqual([named('y'), named('y'), []])
    expect(
      (await books.findById(1, { include: { reviews: { withDeleted: true } } })).reviews,
    ).toHaveLength(5)
  })

  it('creates a parent and its children, or nothing', async ({ books, reviews }) => {
    await fails(
      books.create(
        { title: 'x' },
        { with: { reviews: [{ stars: 1 }], authors: named('same', 'same') } },
      ),
      'UNIQUE_VIOLATION',
    )
    expect([await books.count(), await reviews.count()]).toEqual([0, 0])
  })

  it('many-to-many links are never doubled', async ({ db, books, authors }) => {
    await books.createMany([{ title: 'Dune' }, { title: 'Emma' }])
    await authors.createMany(named('x', 'y', 'z'))
    const linked = async (id = 1) =>
      (await books.findById(id, { include: { authors: true } })).authors.map((row) => row.id)
    const relation = books.relation(1, 'authors')
    await Promise.all(
      [1, 1, 1, 2, 2].map((id) => books.relation(id, 'authors').append([1, 2, '2'])),
    )
    expect(await linked()).toEqual([1, 2])
    await relation.replace([2, 3])
    await fails(relation.replace([1, 99]), 'ROW_NOT_FOUND')
    await fails(books.relation(99, 'authors').clear(), 'ROW_NOT_FOUND')
    expect(await linked()).toEqual([2, 3])
    await relation.remove([3, 1])
    await relation.remove([])
    expect(await linked()).toEqual([2])
    await relation.clear()
    expect([await linked(), await linked(2), await authors.count()]).toEqual([[], [1, 2], 3])

    await authors.relation(1, 'friends').append([2])
    expect(
      (await authors.findMany({ include: { friends: NAME } })).map((row) => row.friends),
    ).toEqual([named('y'), [], []])
    await books.relation(1, 'credited').append([1], { role: 'lead' })
    await books.relation(1, 'credited').replace([1, 2])
    expect(await db.model(Credit).findMany({ select: ['authorId', 'role'] })).toEqual([
      { authorId: 1, role: 'lead' },
      { authorId: 2, role: 'helper' },
    ])
  })

  it('links and unlinks the other kinds', async ({ db, books, authors }) => {
    await authors.createMany(named('x', 'y', 'z'))
    const mentors = async () => (await authors.findMany()).map((row) => row.mentorId)
    await authors.relation(1, 'pupils').append([2])
    await authors.relation(1, 'pupils').replace([3])
    expect(await mentors()).toEqual([null, null, 1])
    await authors.relation(2, 'mentor').replace([3])
    await authors.relation(2, 'mentor').remove([1])
    await authors.relation(1, 'pupils').clear()
    expect(await mentors()).toEqual([null, 3, null])
    await authors.relation(2, 'mentor').clear()
    expect(await mentors()).toEqual([null, null, null])

    await books.create({ title: 'Dune' }, { with: { cover: {}, reviews: [{ stars: 1 }] } })
    await books.relation(1, 'cover').append([(await db.model(Cover).create({})).id])
    expect(await db.model(Cover).findMany()).toEqual([
      { id: 1, bookId: null },
      { id: 2, bookId: 1 },
    ])
    await fails(books.relation(1, 'reviews').clear(), 'NOT_NULL_VIOLATION', /Delete them/)
  })
})
