import type { Expression } from 'kysely'
import type { PluginReadOptions } from '../../../base/plugins/plugin.js'
import type { RelationSpec } from '../definitions/relations.js'
import type { Flatten, InsertOf, KeysWith, RowOf, Values } from '../definitions/row-types.js'
import type { TenantTabler } from '../definitions/tenant-tabler.js'
import type { Increment, Logic, Operator } from './operators.js'

type UnionOf<T> = T extends readonly (infer Item)[] ? Item : never
type CompositeKey<M extends TenantTabler> =
  string extends UnionOf<M['primaryKey']> ? never : UnionOf<M['primaryKey']>
export type KeyColumns<M extends TenantTabler> = (CompositeKey<M> | KeysWith<M['columns'], 'key'>) &
  keyof M['columns']
type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never

/** The value of a model's key column. */
type KeyValue<M extends TenantTabler> = Values<M['columns']>[KeyColumns<M>]

/** A primary key: its value, also as the string that a URL holds, or an object for a composite one. */
export type IdOf<M extends TenantTabler> =
  true extends IsUnion<KeyColumns<M>>
    ? Pick<Values<M['columns']>, KeyColumns<M>>
    : KeyValue<M> | string

export type RelationsOf<M extends TenantTabler> =
  NonNullable<M['relations']> extends () => infer R ? R : never
export type TargetOf<R> = R extends { target: infer Target extends TenantTabler } ? Target : never

export type Where<M extends TenantTabler> =
  { [K in keyof RowOf<M>]?: RowOf<M>[K] | Operator<RowOf<M>[K]> } | Logic<Where<M>>

type Order<M extends TenantTabler> = { [K in keyof RowOf<M>]?: 'asc' | 'desc' }

export interface RowOptions<M extends TenantTabler> {
  select?: readonly (keyof RowOf<M>)[]
  include?: { [K in keyof RelationsOf<M>]?: boolean | IncludeOptions<TargetOf<RelationsOf<M>[K]>> }
  withDeleted?: boolean
}

/** In an include, `limit` and `offset` apply to each parent. */
export interface IncludeOptions<M extends TenantTabler> extends RowOptions<M> {
  where?: Where<M>
  /** The primary key breaks ties, and nulls count as the largest value. */
  orderBy?: Order<M> | readonly Order<M>[]
  limit?: number
  offset?: number
}

export interface FindOptions<M extends TenantTabler> extends IncludeOptions<M>, PluginReadOptions {
  distinct?: boolean
}

export interface CountOptions<M extends TenantTabler> extends PluginReadOptions {
  where?: Where<M>
  withDeleted?: boolean
}

type Related<R, Item> = R extends { kind: 'hasMany' | 'manyToMany' } ? Item[] : Item | null

type Included<M extends TenantTabler, Include> = {
  -readonly [K in keyof Include & keyof RelationsOf<M> as Include[K] extends false
    ? never
    : K]: Related<RelationsOf<M>[K], Found<TargetOf<RelationsOf<M>[K]>, Include[K]>>
}

/** The row that a read with these options returns. */
export type Found<M extends TenantTabler, Options> = Flatten<
  (Options extends { select: readonly (infer Key extends keyof RowOf<M>)[] }
    ? Pick<RowOf<M>, Key>
    : RowOf<M>) &
    (Options extends { include: infer Include } ? Included<M, Include> : unknown)
>

/** No value has this type, so the compiler reports an error that names the key. */
interface UnknownKey<Key> {
  readonly unknownKey: Key
}

/** Refuses the keys that `Shape` lacks, which inferring a type parameter would let through. */
export type Exact<Given, Shape> = Given extends
  | Logic
  | Operator
  | Date
  | Uint8Array
  | readonly unknown[]
  ? unknown
  : Given extends object
    ? {
        [K in keyof Given]: K extends KeyOfAny<Shape>
          ? ExactAt<K, Given[K], ValueOfAny<Shape, K>>
          : UnknownKey<K>
      }
    : unknown
type ExactAt<K, Given, Shape> = K extends 'where' | 'orderBy'
  ? Given extends Logic | readonly unknown[]
    ? unknown
    : { [C in keyof Given]: C extends KeyOfAny<Shape> ? unknown : UnknownKey<C> }
  : Exact<Given, Shape>
type KeyOfAny<T> = T extends Logic | readonly unknown[] ? never : T extends object ? keyof T : never
type ValueOfAny<T, K> = T extends object ? (K extends keyof T ? T[K] : never) : never

/** What `update` takes for a model. */
export type UpdateOf<M extends TenantTabler> = {
  [K in Exclude<keyof M['columns'], KeysWith<M['columns'], 'deny:update'> | KeyColumns<M>>]?:
    | Values<M['columns']>[K]
    | Increment<NonNullable<Values<M['columns']>[K]>>
    | Expression<unknown>
}

/** What `create` takes for a model: its values, or SQL expressions for them. */
export type NewValues<M extends TenantTabler> = {
  [K in keyof InsertOf<M>]: InsertOf<M>[K] | Expression<unknown>
}

/** The related rows to create with a parent. */
export type Children<M extends TenantTabler> = {
  [K in keyof RelationsOf<M>]?: RelationsOf<M>[K] extends RelationSpec<
    infer Kind,
    infer Target extends TenantTabler,
    infer Key
  >
    ? {
        hasOne: Omit<NewValues<Target>, Key>
        hasMany: readonly Omit<NewValues<Target>, Key>[]
        manyToMany: readonly NewValues<Target>[]
        belongsTo: never
      }[Kind]
    : never
}

/** A bulk write needs a condition that is not always true, or an explicit `all: true`. */
export type BulkOptions<M extends TenantTabler> =
  { where: Where<M>; all?: undefined } | { all: true; where?: undefined }

/** The values of a join table of your own, beyond its two keys. */
export type LinkValues<R> =
  R extends RelationSpec<
    'manyToMany',
    unknown,
    infer Key,
    infer Through extends TenantTabler,
    infer OtherKey
  >
    ? Omit<NewValues<Through>, Key | OtherKey>
    : never
