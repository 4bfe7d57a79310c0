// Compiled, never run: by docs.test.ts here, and by the packaging tests against the installed tarballs.
import {
  baseColumns,
  belongsTo,
  column,
  createTenancy,
  hasMany,
  type InsertOf,
  manyToMany,
  op,
  type RowOf,
  sharedModel,
  tenantColumns,
  tenantModel,
} from '@tenantry/core'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Expected> extends true ? [] : [never]
) => void

const Tenant = sharedModel('public.tenants', tenantColumns({ primaryKey: true }))
const Author = tenantModel(
  'authors',
  {
    id: column.id(),
    name: column.string(40).name('full_name'),
    mentorId: column
      .integer()
      .nullable()
      .references(() => Author),
    secret: column.text().nullable().deny('read'),
    level: column.integer().default(1).deny('create'),
  },
  {
    relations: () => ({
      mentor: belongsTo(Author, { foreignKey: 'mentorId' }),
      books: manyToMany(Book, {
        through: 'book_authors',
        foreignKey: 'authorId',
        otherKey: 'bookId',
      }),
    }),
    hooks: { beforeCreate: (values) => exactly<string | undefined>()(values.name) },
  },
)
const Book = tenantModel(
  'books',
  {
    ...baseColumns(),
    title: column.string(200),
    coverURL: column.text().nullable(),
    state: column.enum(['draft', 'live']).default('draft'),
    stock: column.integer().default(0),
  },
  {
    relations: () => ({
      authors: manyToMany(Author, {
        through: 'book_authors',
        foreignKey: 'bookId',
        otherKey: 'authorId',
      }),
      reviews: hasMany(Review, { foreignKey: 'bookId' }),
    }),
  },
)
const Review = tenantModel(
  'reviews',
  {
    bookId: column.integer().references(() => Book),
    line: column.integer(),
    tags: column.json<string[]>(),
  },
  { primaryKey: ['bookId', 'line'] },
)

const db = createTenancy({ driver: postgres(''), models: [Tenant, Author, Book] }).registerModels(
  Review,
)
const [books, authors] = [db.model(Book), db.model(Author)]

export function eitherDriver(url: string) {
  const either = createTenancy({
    driver: url.startsWith('mysql') ? mysql(url) : postgres(url),
    models: [Book],
  })
  exactly<typeof db.pool | ReturnType<ReturnType<typeof mysql>['createPool']>>()(either.pool)
  exactly<unknown>()(
    createTenancy<unknown, typeof Book>({ driver: postgres(url), models: [Book] }).pool,
  )
  return either.kysely.selectFrom('books').select('title')
}

export async function accepted(row: RowOf<typeof Author>, values: InsertOf<typeof Review>) {
  exactly<{ id: number; name: string; mentorId: number | null; level: number }>()(row)
  exactly<{ bookId: number; line: number; tags: string[] }>()(values)
  exactly<{ title: string; authors: { name: string; books: { state: 'draft' | 'live' }[] }[] }[]>()(
    await books.findMany({
      select: ['title'],
      include: {
        authors: { select: ['name'], limit: 1, include: { books: { select: ['state'] } } },
      },
    }),
  )
  exactly<RowOf<typeof Author> | null>()(
    (await authors.findByIdOrThrow('1', { include: { mentor: true } })).mentor,
  )
  exactly<string[] | undefined>()(
    (await books.create({ title: 'x' }, { with: { reviews: [{ line: 1, tags: [] }] } })).reviews.at(
      0,
    )?.tags,
  )
  exactly<
    { full_name: string; cover_url: string | null; created_at: Date; schema_name: string }[]
  >()(
    await db.kysely
      .selectFrom(['books', 'tenants'])
      .innerJoin('book_authors', 'book_id', 'books.id')
      .innerJoin('authors', 'authors.id', 'author_id')
      .select(['full_name', 'cover_url', 'created_at', 'schema_name'])
      .execute(),
  )
  await books.findMany({
    where: op.or({ state: op.in(['live']) }, op.not({ coverURL: null, stock: op.gt(1) })),
    orderBy: [{ title: 'asc' }],
  })
  await books.update(1, { stock: op.increment(1), coverURL: null })
  await books.upsert({ where: { id: 1 }, create: { title: 'x' }, update: {} })
  await db.model(Review).findById({ bookId: 1, line: 2 })
}

export async function refused() {
  // @ts-expect-error: a required field is missing
  await books.create({})
  // @ts-expect-error: a misspelt column
  await books.create({ title: 'x', stok: 1 })
  // @ts-expect-error: not one of the enum's values
  await books.create({ title: 'x', state: 'gone' })
  // @ts-expect-error: a misspelt column beside a good one
  await books.findMany({ where: { title: 'x', titel: 'x' } })
  // @ts-expect-error: the same inside op.or
  await books.findMany({ where: op.or({ title: 'x' }, { titel: 'x' }) })
  // @ts-expect-error: the same inside an include
  await books.findMany({ include: { authors: { where: { id: 1, nam: 'x' } } } })
  // @ts-expect-error: a misspelt option
  await books.findMany({ limit: 1, wher: {} })
  // @ts-expect-error: a misspelt relation
  await books.findMany({ include: { authors: true, revews: true } })
  // @ts-expect-error: a misspelt order
  await books.findMany({ orderBy: { id: 'asc', titel: 'asc' } })
  // @ts-expect-error: a misspelt selection
  await books.findMany({ select: ['titel'] })
  // @ts-expect-error: an operator of the wrong type
  await books.count({ where: { stock: op.like('1%') } })
  // @ts-expect-error: denied for reading
  await authors.findMany({ where: { secret: 'x' } })
  // @ts-expect-error: denied for creating
  await authors.create({ name: 'x', level: 9 })
  // @ts-expect-error: denied for updating
  await db.model(Tenant).update('acme', { schemaName: 'other' })
  // @ts-expect-error: a bulk write with no condition
  await books.deleteMany({})
  // @ts-expect-error: half of a composite key
  await db.model(Review).findById({ bookId: 1 })
  // @ts-expect-error: Kysely uses the database's names
  await db.kysely.selectFrom('books').select('createdAt').execute()
}
