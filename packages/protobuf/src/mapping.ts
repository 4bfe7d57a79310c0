import {
  create,
  type DescField,
  type DescMessage,
  type MessageInitShape,
  type MessageShape,
} from '@bufbuild/protobuf'
import { reflect } from '@bufbuild/protobuf/reflect'
import { FeatureSet_FieldPresence as Presence } from '@bufbuild/protobuf/wkt'
import {
  type InsertOf,
  type Row,
  type RowOf,
  TenantryError,
  type TenantTabler,
} from '@tenantry/core'
import { assertHeld, fromColumn, keyOf, toColumn } from './values.js'

type Spec = TenantTabler['columns'][string]['spec']

/** The part of protovalidate's validator that is used. */
export interface Validator {
  validate(
    schema: DescMessage,
    message: MessageShape<DescMessage>,
  ): {
    readonly error?: Error | undefined
    readonly violations?:
      | readonly { readonly field: readonly unknown[]; toString(): string }[]
      | undefined
  }
}

/** How a message and a model's row stand for each other. Generated code makes one for each model. */
export class Mapping<Desc extends DescMessage, M extends TenantTabler> {
  readonly schema: Desc
  readonly model: M
  /** The fields that have a column. */
  readonly columns: ReadonlyMap<DescField, Spec>
  readonly keys: readonly DescField[]
  readonly validates: boolean
  readonly #validator: Validator | undefined

  constructor(schema: Desc, model: M, validator?: Validator) {
    this.schema = schema
    this.model = model
    this.#validator = validator
    this.validates = validator !== undefined
    this.columns = new Map(
      schema.fields.flatMap((field) => {
        const spec = Object.hasOwn(model.columns, keyOf(field)) && model.columns[keyOf(field)]?.spec
        return spec ? [[field, spec] as const] : []
      }),
    )
    this.keys = [...this.columns].flatMap(([field, { primaryKey }]) =>
      primaryKey || model.primaryKey?.includes(keyOf(field)) ? field : [],
    )
  }

  /** What `create` takes for a message. It leaves out what the database fills in. */
  readonly toRow = (init: MessageInitShape<Desc>): InsertOf<M> => {
    const message = create(this.schema, init)
    const given = reflect(this.schema, message)
    const written = [...this.columns].flatMap(([field, spec]) => {
      const filled = spec.generated || spec.default !== undefined || spec.denied?.includes('create')
      return spec.autoTime || (filled && !given.isSet(field)) ? [] : field
    })
    this.validate(message, (field) => {
      const { generated, autoTime, denied } = this.columns.get(field) ?? {}
      return written.includes(field) || !(generated || autoTime || denied?.includes('create'))
    })
    return this.valuesOf(message, written) as InsertOf<M> // The model was generated from these fields.
  }

  readonly fromRow = (row: Partial<RowOf<M>>): MessageShape<Desc> => {
    const message = create(this.schema)
    for (const [field, { type }] of this.columns) {
      const value: unknown = Reflect.get(row, keyOf(field))
      if (value !== null && value !== undefined)
        Reflect.set(message, field.localName, fromColumn(value, field, type.kind))
    }
    return message
  }

  valuesOf(message: MessageShape<Desc>, fields: readonly DescField[]): Row {
    const given = reflect(this.schema, message)
    const columnOf = (field: DescField): unknown => {
      if (field.presence === Presence.EXPLICIT && !given.isSet(field)) return null
      const kind = this.columns.get(field)?.type.kind ?? 'json'
      try {
        assertHeld(message, field, kind)
      } catch (cause) {
        throw new TenantryError(
          'INVALID_VALUE',
          `${this.schema.name}.${field.name} cannot hold this value: ${cause instanceof Error ? cause.message : cause}. Correct that field.`,
          { cause, about: { table: this.model.tableName, fields: [keyOf(field)] } },
        )
      }
      return toColumn(message, field, kind)
    }
    return Object.fromEntries(fields.map((field) => [keyOf(field), columnOf(field)]))
  }

  /** Throws if the message breaks a rule of its own, or one of a field whose value is `known`. */
  validate(message: MessageShape<Desc>, known: (field: DescField) => boolean): void {
    const { error, violations } = this.#validator?.validate(this.schema, message) ?? {}
    if (error && !violations) throw error
    const fieldOf = (path: readonly unknown[]): DescField | undefined =>
      this.schema.fields.find((field) => field === path[0])
    const broken = violations?.filter(({ field: path }) => {
      const field = fieldOf(path)
      return !field || known(field)
    })
    if (!broken?.length) return
    const fields = [...new Set(broken.flatMap(({ field }) => fieldOf(field) ?? []))].map(keyOf)
    throw new TenantryError(
      'INVALID_VALUE',
      `This ${this.schema.name} breaks its rules: ${broken.join('; ')}. Correct those fields.`,
      {
        cause: error,
        about: { table: this.model.tableName, fields },
      },
    )
  }
}
