import {
  create,
  type DescField,
  type DescMessage,
  type MessageInitShape,
  type MessageShape,
} from '@bufbuild/protobuf'
import { type ReflectMessage, reflect } from '@bufbuild/protobuf/reflect'
import {
  type FindOptions,
  type ModelClient,
  type Queryable,
  type Row,
  TenantryError,
  type TenantTabler,
} from '@tenantry/core'
import type { Mapping } from './mapping.js'
import { keyOf } from './values.js'

/** `db` itself, or a handle that is fixed to a tenant. */
export interface Database extends Pick<Queryable, 'model'> {
  transaction<T>(work: () => Promise<T>): Promise<T>
}

export type ListOptions<M extends TenantTabler> = Pick<
  FindOptions<M>,
  'where' | 'orderBy' | 'limit' | 'offset' | 'withDeleted'
>

/** A model's client, without the types that only a concrete model can work out. */
interface Rows {
  create(values: object): Promise<object>
  findById(id: unknown): Promise<object | undefined>
  findMany(options: object | undefined): Promise<object[]>
  update(id: unknown, values: Row): Promise<object | undefined>
  delete(id: unknown): Promise<boolean>
}

/** The fields that lead from a message to one of its own, or to one inside that. */
type Path = readonly [DescField, ...DescField[]]

function copy(from: ReflectMessage, to: ReflectMessage, [field, next, ...rest]: Path): void {
  if (next && field.fieldKind === 'message') {
    const inner = to.get(field)
    copy(from.get(field), inner, [next, ...rest])
    if (from.isSet(field) || to.isSet(field)) to.set(field, inner)
  } else if (from.isSet(field)) to.set(field, from.get(field))
  else to.clear(field)
}

/** Stores and reads messages in the current tenant. `Id` is the key's value, or an object for a composite key. */
export class Crud<Desc extends DescMessage, M extends TenantTabler, Id> {
  readonly #db: Database
  readonly #mapping: Mapping<Desc, M>

  constructor(db: Database, mapping: Mapping<Desc, M>) {
    this.#db = db
    this.#mapping = mapping
  }

  /** Resolves to the message as it was stored. */
  async create(message: MessageInitShape<Desc>): Promise<MessageShape<Desc>> {
    return this.#mapping.fromRow(await this.#rows.create(this.#mapping.toRow(message)))
  }

  async get(id: Id): Promise<MessageShape<Desc> | undefined> {
    const row = await this.#rows.findById(this.#idOf(this.#withKey(id)))
    return row && this.#mapping.fromRow(row)
  }

  async list(options?: ListOptions<M>): Promise<MessageShape<Desc>[]> {
    return (await this.#rows.findMany(options)).map(this.#mapping.fromRow)
  }

  /** Replaces every field that may be updated, in the row with the message's key. Resolves to `undefined` if there is none. */
  async update(init: MessageInitShape<Desc>): Promise<MessageShape<Desc> | undefined> {
    const { schema, columns } = this.#mapping
    const message = create(schema, init)
    // A message that was read lacks the fields that may not be read, and must not wipe them.
    const known = (field: DescField): boolean =>
      !columns.get(field)?.denied?.includes('read') || reflect(schema, message).isSet(field)
    const fields = schema.fields.filter(
      (field) => !columns.has(field) || (!this.#objection(field) && known(field)),
    )
    return this.#write(
      message,
      fields.map((field) => [field]),
    )
  }

  /** As {@link update}, for the fields that a `FieldMask` names. */
  async patch(
    init: MessageInitShape<Desc>,
    mask: { readonly paths: readonly string[] } | undefined,
  ): Promise<MessageShape<Desc> | undefined> {
    if (!mask?.paths?.length)
      throw new TenantryError(
        'INVALID_QUERY',
        'The mask is empty. Name the fields to change, or * for all of them.',
      )
    if (mask.paths.length === 1 && mask.paths[0] === '*') return this.update(init)
    return this.#write(
      create(this.#mapping.schema, init),
      mask.paths.map((path) => this.#pathOf(path)),
    )
  }

  /** Resolves to whether there was such a row. */
  async delete(id: Id): Promise<boolean> {
    return this.#rows.delete(this.#idOf(this.#withKey(id)))
  }

  get #rows(): Rows {
    const client: ModelClient<M> = this.#db.model(this.#mapping.model)
    return client as unknown as Rows // See `Rows`.
  }

  #withKey(id: Id): MessageShape<Desc> {
    const { schema, keys } = this.#mapping
    const message = create(schema)
    for (const { localName } of keys)
      Reflect.set(message, localName, keys.length > 1 ? Object(id)[localName] : id)
    return message
  }

  #idOf(message: MessageShape<Desc>): unknown {
    const values = this.#mapping.valuesOf(message, this.#mapping.keys)
    if (Object.values(values).includes(null))
      throw new TenantryError(
        'INVALID_QUERY',
        `The key of this ${this.#mapping.schema.name} is missing. Give ${Object.keys(values).join(' and ')}.`,
      )
    return this.#mapping.keys.length > 1 ? values : Object.values(values)[0]
  }

  #objection(field: DescField): string | undefined {
    const spec = this.#mapping.columns.get(field)
    if (!spec) return 'is not stored'
    if (this.#mapping.keys.includes(field)) return 'is the key'
    if (spec.autoTime) return 'is set automatically'
    return spec.denied?.includes('update') ? 'is denied for update' : undefined
  }

  #pathOf(text: string): Path {
    const refuse = (problem: string): TenantryError =>
      new TenantryError(
        'INVALID_QUERY',
        `The mask's path "${String(text).slice(0, 80)}" ${problem}. Leave it out.`,
      )
    const find = (message: DescMessage | undefined, name: string): DescField => {
      const field = message?.fields.find((each) => each.name === name)
      if (field) return field
      throw refuse(`is not a field of ${this.#mapping.schema.name}`)
    }
    const [first = '', ...names] = String(text).split('.')
    const top = find(this.#mapping.schema, first)
    const unreadable = names.length > 0 && this.#mapping.columns.get(top)?.denied?.includes('read')
    const problem = unreadable ? 'is inside a field that is denied for read' : this.#objection(top)
    if (problem) throw refuse(problem)
    const inner: DescField[] = []
    for (const name of names) {
      const last = inner.at(-1) ?? top
      inner.push(find(last.fieldKind === 'message' ? last.message : undefined, name))
    }
    return [top, ...inner]
  }

  /** Rules and paths inside a message need the rest of the row, so an empty update first locks and reads it. */
  async #write(
    message: MessageShape<Desc>,
    paths: readonly Path[],
  ): Promise<MessageShape<Desc> | undefined> {
    const mapping = this.#mapping
    const id = this.#idOf(message)
    const fields = paths.map(([field]) => field)
    const store = async (whole: MessageShape<Desc>): Promise<MessageShape<Desc> | undefined> => {
      const row = await this.#rows.update(
        id,
        mapping.valuesOf(
          whole,
          fields.filter((field) => mapping.columns.has(field)),
        ),
      )
      return row && mapping.fromRow(row)
    }
    if (!mapping.validates && paths.every((path) => path.length === 1)) return store(message)
    return this.#db.transaction(async () => {
      const row = await this.#rows.update(id, {})
      if (!row) return undefined
      const merged = mapping.fromRow(row)
      for (const path of paths)
        copy(reflect(mapping.schema, message), reflect(mapping.schema, merged), path)
      mapping.validate(
        merged,
        (field) => fields.includes(field) || Object.hasOwn(row, keyOf(field)),
      )
      return store(merged)
    })
  }
}
