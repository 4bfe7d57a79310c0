import type { PluginReadOptions } from '../../../base/plugins/plugin.js'
import type { InsertOf, RowOf } from '../definitions/row-types.js'
import type { TenantTabler } from '../definitions/tenant-tabler.js'
import type {
  BulkOptions,
  Children,
  CountOptions,
  Exact,
  FindOptions,
  Found,
  IdOf,
  LinkValues,
  NewValues,
  RelationsOf,
  RowOptions,
  TargetOf,
  UpdateOf,
  Where,
} from './query-types.js'

export interface SqlPreview {
  readonly sql: string
  readonly values: readonly unknown[]
}

/** Changes which rows a relation leads to. Each call is atomic, and never doubles a link. */
export interface RelationClient<Id, Extra = never> {
  /**
   * Links these rows. `values` fills the other columns of a join table of your own, for links that
   * are new.
   *
   * @returns Nothing.
   * @throws `ROW_NOT_FOUND` if a row is missing.
   * @example
   * await db.model(Book).relation(1, 'authors').append([1, 2])
   */
  append(ids: readonly Id[], values?: Extra): Promise<void>
  /**
   * Links these rows, and unlinks all others.
   *
   * @returns Nothing.
   * @throws `ROW_NOT_FOUND` if a row is missing, or `NOT_NULL_VIOLATION` if a row cannot be unlinked.
   * @example
   * await db.model(Book).relation(1, 'authors').replace([2, 3])
   */
  replace(ids: readonly Id[], values?: Extra): Promise<void>
  /**
   * Unlinks. The related rows themselves stay.
   *
   * @returns Nothing.
   * @throws `ROW_NOT_FOUND` if a row is missing, or `NOT_NULL_VIOLATION` if the foreign key is
   * required.
   * @example
   * await db.model(Book).relation(1, 'authors').remove([3])
   */
  remove(ids: readonly Id[]): Promise<void>
  /**
   * Unlinks every related row.
   *
   * @returns Nothing.
   * @throws The same as `remove`.
   * @example
   * await db.model(Book).relation(1, 'authors').clear()
   */
  clear(): Promise<void>
}

type None = Record<never, never>
type ByIdOptions<M extends TenantTabler> = RowOptions<M> & PluginReadOptions
type FirstOptions<M extends TenantTabler> = Omit<FindOptions<M>, 'limit'>
type BatchOptions<M extends TenantTabler> = RowOptions<M> & { where?: Where<M>; size?: number }

/** The calls of `db.model(M)`. The tenant is read at each call, so a client can be kept. */
export interface ModelClient<M extends TenantTabler> {
  /**
   * Inserts a row. `with` creates related rows in the same transaction.
   *
   * @returns The stored row, with the related rows that were created.
   * @throws `INVALID_VALUE`, or a violation such as `UNIQUE_VIOLATION`.
   * @example
   * await db.model(Book).create({ title: 'Dune' }, { with: { reviews: [{ stars: 5 }] } })
   */
  create<Name extends keyof RelationsOf<M> = never>(
    values: InsertOf<M> | NewValues<M>,
    options?: { with?: Pick<Children<M>, Name> },
  ): Promise<Found<M, { include: Record<Name, true> }>>
  /**
   * Inserts all of the rows or none, however many batches that takes.
   *
   * @returns The stored rows, in the order given.
   * @throws `INVALID_VALUE`, or a violation such as `UNIQUE_VIOLATION`.
   * @example
   * await db.model(Book).createMany([{ title: 'Emma' }, { title: 'Ulysses' }])
   */
  createMany(rows: readonly (InsertOf<M> | NewValues<M>)[]): Promise<RowOf<M>[]>

  /**
   * Reads a row by its primary key.
   *
   * @returns The row, or `undefined`.
   * @throws `INVALID_QUERY` for an unknown column or option, or `INVALID_VALUE` for a value of the
   * wrong type.
   * @example
   * const book = await db.model(Book).findById(1, { include: { reviews: true } })
   */
  findById<const O extends ByIdOptions<M> = None>(
    id: IdOf<M>,
    options?: O & Exact<O, ByIdOptions<M>>,
  ): Promise<Found<M, O> | undefined>
  /**
   * As `findById`, for a row that must exist.
   *
   * @returns The row.
   * @throws `ROW_NOT_FOUND`, or the same as `findById`.
   * @example
   * const { title } = await db.model(Book).findByIdOrThrow(1)
   */
  findByIdOrThrow<const O extends ByIdOptions<M> = None>(
    id: IdOf<M>,
    options?: O & Exact<O, ByIdOptions<M>>,
  ): Promise<Found<M, O>>
  /**
   * Reads the first row that matches.
   *
   * @returns The row, or `undefined`.
   * @throws `INVALID_QUERY` for an unknown column or option, or `INVALID_VALUE` for a value of the
   * wrong type.
   * @example
   * const book = await db.model(Book).findFirst({ where: { title: 'Dune' } })
   */
  findFirst<const O extends FirstOptions<M> = None>(
    options?: O & Exact<O, FirstOptions<M>>,
  ): Promise<Found<M, O> | undefined>
  /**
   * As `findFirst`, for a row that must exist.
   *
   * @returns The row.
   * @throws `ROW_NOT_FOUND`, or the same as `findFirst`.
   * @example
   * const { id } = await db.model(Book).findFirstOrThrow({ where: { title: 'Dune' } })
   */
  findFirstOrThrow<const O extends FirstOptions<M> = None>(
    options?: O & Exact<O, FirstOptions<M>>,
  ): Promise<Found<M, O>>
  /**
   * Reads the rows that match.
   *
   * @returns The rows.
   * @throws `INVALID_QUERY` for an unknown column or option, or `INVALID_VALUE` for a value of the
   * wrong type.
   * @example
   * const books = await db.model(Book).findMany({ where: { stock: op.gt(0) }, limit: 20 })
   */
  findMany<const O extends FindOptions<M> = None>(
    options?: O & Exact<O, FindOptions<M>>,
  ): Promise<Found<M, O>[]>
  /**
   * Counts the rows that match.
   *
   * @returns The number of rows.
   * @throws `INVALID_QUERY` for an unknown column or option, or `INVALID_VALUE` for a value of the
   * wrong type.
   * @example
   * const soldOut = await db.model(Book).count({ where: { stock: 0 } })
   */
  count(options?: CountOptions<M>): Promise<number>
  /**
   * Says whether any row matches.
   *
   * @returns `true` or `false`.
   * @throws `INVALID_QUERY` for an unknown column or option, or `INVALID_VALUE` for a value of the
   * wrong type.
   * @example
   * const taken = await db.model(Book).exists({ where: { title: 'Dune' } })
   */
  exists(options?: CountOptions<M>): Promise<boolean>
  /**
   * Walks the table in key order, `size` rows (default 500) at a time, holding no connection
   * between.
   *
   * @returns An async iterable of arrays of rows.
   * @throws `INVALID_QUERY` for an unknown column or option, or `INVALID_VALUE` for a value of the
   * wrong type.
   * @example
   * for await (const books of db.model(Book).batches({ size: 100 })) console.log(books.length)
   */
  batches<const O extends BatchOptions<M> = None>(
    options?: O & Exact<O, BatchOptions<M>>,
  ): AsyncIterable<Found<M, O>[]>

  /**
   * Changes the given columns of one row.
   *
   * @returns The row as it is afterwards, or `undefined` if there is none.
   * @throws `INVALID_VALUE`, or a violation such as `UNIQUE_VIOLATION`.
   * @example
   * await db.model(Book).update(1, { stock: op.decrement(1) })
   */
  update(id: IdOf<M>, values: UpdateOf<M>): Promise<RowOf<M> | undefined>
  /**
   * Changes every row that matches.
   *
   * @returns How many rows matched.
   * @throws `INVALID_QUERY` with neither a `where` nor `all: true`, `INVALID_VALUE`, or a
   * violation such as `UNIQUE_VIOLATION`.
   * @example
   * await db.model(Book).updateMany({ where: { genreId: 1 } }, { stock: 0 })
   */
  updateMany(
    options: BulkOptions<M> & { withDeleted?: boolean },
    values: UpdateOf<M>,
  ): Promise<number>
  /**
   * Updates a row, or creates it. `where` gives the values of one unique key. A soft-deleted match
   * is restored.
   *
   * @returns The row as it is afterwards.
   * @throws `INVALID_QUERY` if `where` is not a unique key, `INVALID_VALUE`, or a violation such
   * as `UNIQUE_VIOLATION`.
   * @example
   * await db.model(Book).upsert({ where: { title: 'Dune' }, create: {}, update: { stock: 2 } })
   */
  upsert<Key extends keyof InsertOf<M>>(options: {
    where: Pick<InsertOf<M>, Key>
    create: Omit<InsertOf<M>, Key> | Omit<NewValues<M>, Key>
    update: UpdateOf<M>
  }): Promise<RowOf<M>>
  /**
   * Reads a row, or creates it. `where` gives the values of one unique key, which makes it safe
   * against races.
   *
   * @returns The `row`, and whether it was `created`.
   * @throws The same as `upsert`.
   * @example
   * const { row, created } = await db.model(Book).findOrCreate({ where: { title: 'Dune' }, create: {} })
   */
  findOrCreate<Key extends keyof InsertOf<M>>(options: {
    where: Pick<InsertOf<M>, Key>
    create: Omit<InsertOf<M>, Key> | Omit<NewValues<M>, Key>
  }): Promise<{ row: RowOf<M>; created: boolean }>

  /**
   * Deletes a row. Where the model has `deletedAt` it only sets that, unless `permanent` is given.
   *
   * @returns Whether there was such a row.
   * @throws `FOREIGN_KEY_VIOLATION` if another row still refers to it.
   * @example
   * await db.model(Book).delete(1)
   */
  delete(id: IdOf<M>, options?: { permanent?: boolean }): Promise<boolean>
  /**
   * As `delete`, for every row that matches.
   *
   * @returns How many rows were deleted.
   * @throws `INVALID_QUERY` with neither a `where` nor `all: true`, or `FOREIGN_KEY_VIOLATION`.
   * @example
   * await db.model(Book).deleteMany({ where: { stock: 0 } })
   */
  deleteMany(options: BulkOptions<M> & { permanent?: boolean }): Promise<number>
  /**
   * Undoes a soft delete.
   *
   * @returns The row, or `undefined` if no deleted row has that key.
   * @throws `INVALID_QUERY` if the model has no `deletedAt`.
   * @example
   * await db.model(Book).restore(1)
   */
  restore(id: IdOf<M>): Promise<RowOf<M> | undefined>

  /**
   * The calls that change which rows one row's relation leads to.
   *
   * @returns The relation's client.
   * @throws Nothing of its own.
   * @example
   * const authors = db.model(Book).relation(1, 'authors')
   */
  relation<Name extends keyof RelationsOf<M> & string>(
    id: IdOf<M>,
    name: Name,
  ): RelationClient<IdOf<TargetOf<RelationsOf<M>[Name]>>, LinkValues<RelationsOf<M>[Name]>>

  /** The main statement of a call, without running it or its hooks. */
  readonly toSQL: {
    findMany(options?: FindOptions<M>): SqlPreview
    count(options?: CountOptions<M>): SqlPreview
    create(values: InsertOf<M> | NewValues<M>): SqlPreview
    updateMany(options: BulkOptions<M> & { withDeleted?: boolean }, values: UpdateOf<M>): SqlPreview
    deleteMany(options: BulkOptions<M> & { permanent?: boolean }): SqlPreview
  }
}
