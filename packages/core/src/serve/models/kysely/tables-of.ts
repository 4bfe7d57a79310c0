import type { ColumnType } from 'kysely'
import type { AnyColumn } from '../definitions/column.js'
import type { RelationSpec } from '../definitions/relations.js'
import type { TraitsOf, ValueOf } from '../definitions/row-types.js'
import type { TenantTabler } from '../definitions/tenant-tabler.js'
import type { KeyColumns, RelationsOf } from '../queries/query-types.js'

/** The same rule as at run time: `_` goes before a capital that follows a small letter or a digit. */
type SnakeCase<S extends string, Gap extends string = ''> = S extends `${infer First}${infer Rest}`
  ? First extends Lowercase<First>
    ? `${First}${SnakeCase<Rest, First extends '_' | '-' ? '' : '_'>}`
    : `${Gap}${Lowercase<First>}${SnakeCase<Rest>}`
  : ''

type GivenName<Traits> = Traits extends `name:${infer Name}` ? Name : never

type ColumnName<Key extends string, C extends AnyColumn> = [GivenName<TraitsOf<C>>] extends [never]
  ? SnakeCase<Key>
  : GivenName<TraitsOf<C>>

/** Kysely bypasses the models, so a 64-bit column is a bigint whatever its `as` option. */
type Stored<C extends AnyColumn> =
  'big' extends TraitsOf<C> ? bigint | Extract<ValueOf<C>, null> : ValueOf<C>
type StoredKey<M extends TenantTabler> = Stored<M['columns'][KeyColumns<M>]>

type TableOf<M extends TenantTabler> = {
  [K in keyof M['columns'] & string as ColumnName<K, M['columns'][K]>]: ColumnType<
    Stored<M['columns'][K]>,
    Stored<M['columns'][K]> | ('optional' extends TraitsOf<M['columns'][K]> ? undefined : never),
    Stored<M['columns'][K]>
  >
}

type JoinTable<M extends TenantTabler, R> =
  R extends RelationSpec<
    'manyToMany',
    infer Target extends TenantTabler,
    infer Key,
    infer Name extends string,
    infer OtherKey
  >
    ? [Name, Record<SnakeCase<Key>, StoredKey<M>> & Record<SnakeCase<OtherKey>, StoredKey<Target>>]
    : never

type Entries<M> = M extends TenantTabler
  ?
      | [M['tableName'] extends `${string}.${infer Name}` ? Name : M['tableName'], TableOf<M>]
      | JoinTable<M, RelationsOf<M>[keyof RelationsOf<M>]>
  : never

/** The Kysely schema of some models, by the database's own table and column names. */
export type TablesOf<M extends TenantTabler> = { [Entry in Entries<M> as Entry[0]]: Entry[1] }
