import type { AnyColumn } from './column.js'

export type Columns = Readonly<Record<string, AnyColumn>>

export type Flatten<T> = { [K in keyof T]: T[K] } & {}
export type ValueOf<C extends AnyColumn> = NonNullable<C['types']>['value']
export type TraitsOf<C extends AnyColumn> = NonNullable<C['types']>['traits']

export type KeysWith<C extends Columns, Trait extends string> = {
  [K in keyof C]: Trait extends TraitsOf<C[K]> ? K : never
}[keyof C]

export type Values<C extends Columns> = { -readonly [K in keyof C]: ValueOf<C[K]> }

export type ReadValues<C extends Columns> = Flatten<Omit<Values<C>, KeysWith<C, 'deny:read'>>>

export type CreateValues<C extends Columns> = Flatten<
  Omit<Values<C>, KeysWith<C, 'optional'> | KeysWith<C, 'deny:create'>> &
    Partial<Pick<Values<C>, Exclude<KeysWith<C, 'optional'>, KeysWith<C, 'deny:create'>>>>
>

/** A row of a model, as reads return it. */
export type RowOf<M extends { columns: Columns }> = ReadValues<M['columns']>

/** What `create` takes for a model. */
export type InsertOf<M extends { columns: Columns }> = CreateValues<M['columns']>
