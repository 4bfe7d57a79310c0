import { checkModelOptions } from './model-options.js'
import type { TenantTabler } from './tenant-tabler.js'

type KeyOf<M extends TenantTabler> = keyof M['columns'] & string

const KEYS = ['foreignKey', 'references']

export type RelationKind = 'belongsTo' | 'hasOne' | 'hasMany' | 'manyToMany'

export interface RelationSpec<
  Kind extends RelationKind = RelationKind,
  Target = TenantTabler,
  ForeignKey extends string = string,
  Through = string | TenantTabler,
  OtherKey extends string = string,
> {
  readonly kind: Kind
  readonly target: Target
  readonly foreignKey: ForeignKey
  readonly references?: string | undefined
  readonly through?: Through | undefined
  readonly otherKey?: OtherKey | undefined
  readonly otherReferences?: string | undefined
}

/**
 * This model's `foreignKey` holds the target's `references`, by default its primary key.
 *
 * @returns The relation, for a model's `relations`.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const relations = () => ({ genre: belongsTo(Genre, { foreignKey: 'genreId' }) })
 */
export function belongsTo<Target extends TenantTabler>(
  target: Target,
  keys: { foreignKey: string; references?: KeyOf<Target> },
): RelationSpec<'belongsTo', Target> {
  checkModelOptions('belongsTo', keys, KEYS)
  return { ...keys, kind: 'belongsTo', target }
}

/**
 * The target's `foreignKey` holds this model's `references`, by default its primary key.
 *
 * @returns The relation, for a model's `relations`.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const relations = () => ({ review: hasOne(Review, { foreignKey: 'bookId' }) })
 */
export function hasOne<Target extends TenantTabler, Key extends KeyOf<Target>>(
  target: Target,
  keys: { foreignKey: Key; references?: string },
): RelationSpec<'hasOne', Target, Key> {
  checkModelOptions('hasOne', keys, KEYS)
  return { ...keys, kind: 'hasOne', target }
}

/**
 * As {@link hasOne}, for any number of rows.
 *
 * @returns The relation, for a model's `relations`.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const relations = () => ({ reviews: hasMany(Review, { foreignKey: 'bookId' }) })
 */
export function hasMany<Target extends TenantTabler, Key extends KeyOf<Target>>(
  target: Target,
  keys: { foreignKey: Key; references?: string },
): RelationSpec<'hasMany', Target, Key> {
  checkModelOptions('hasMany', keys, KEYS)
  return { ...keys, kind: 'hasMany', target }
}

/**
 * Rows linked by a join table: a name for one that is generated, or a model of your own. In it,
 * `foreignKey` points at this model and `otherKey` at the target.
 *
 * @returns The relation, for a model's `relations`.
 * @throws `INVALID_MODEL` for an unknown option. Other mistakes show when the model is registered.
 * @example
 * const relations = () => ({
 *   authors: manyToMany(Author, { through: 'book_authors', foreignKey: 'bookId', otherKey: 'authorId' }),
 * })
 */
export function manyToMany<
  Target extends TenantTabler,
  Key extends string,
  Through extends string | TenantTabler,
  OtherKey extends string,
>(
  target: Target,
  keys: {
    through: Through
    foreignKey: Key
    otherKey: OtherKey
    references?: string
    otherReferences?: KeyOf<Target>
  },
): RelationSpec<'manyToMany', Target, Key, Through, OtherKey> {
  checkModelOptions('manyToMany', keys, [...KEYS, 'through', 'otherKey', 'otherReferences'])
  return { ...keys, kind: 'manyToMany', target }
}
