import {
  baseColumns,
  belongsTo,
  column,
  domainColumns,
  hasMany,
  manyToMany,
  sharedModel,
  tenantModel,
} from '@tenantry/core'

/** A store's own domains. Its subdomain needs no row. */
export const Domain = sharedModel('domains', { id: column.id(), ...domainColumns() })

/** The people who may use a store. Only a hash of each one's token is kept. */
export const Member = tenantModel('members', {
  id: column.id(),
  email: column.string(200).unique(),
  tokenHash: column.string(64).unique(),
})

/** One list of genres serves every store. */
export const Genre = sharedModel('genres', {
  code: column.string(20).primaryKey(),
  name: column.string(50),
})

export const Author = tenantModel('authors', { id: column.id(), name: column.string(100).unique() })

export const Book = tenantModel(
  'books',
  {
    ...baseColumns(),
    title: column.string(200),
    price: column.decimal(8, 2).default('0.00').check('price >= 0'),
    genreCode: column
      .string(20)
      .nullable()
      .references(() => Genre),
  },
  {
    relations: () => ({
      genre: belongsTo(Genre, { foreignKey: 'genreCode' }),
      authors: manyToMany(Author, {
        through: 'book_authors',
        foreignKey: 'bookId',
        otherKey: 'authorId',
      }),
      reviews: hasMany(Review, { foreignKey: 'bookId' }),
    }),
  },
)

export const Review = tenantModel('reviews', {
  id: column.id(),
  bookId: column.integer().references(() => Book, 'id', { onDelete: 'cascade' }),
  stars: column.integer().check('stars between 1 and 5'),
  text: column.text().default(''),
})
