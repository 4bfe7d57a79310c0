import {
  create,
  type DescField,
  fromJson,
  type JsonValue,
  type Message,
  ScalarType,
  toJson,
} from '@bufbuild/protobuf'
import { reflect } from '@bufbuild/protobuf/reflect'
import { type Timestamp, timestampFromDate } from '@bufbuild/protobuf/wkt'
import type { TenantTabler } from '@tenantry/core'

export type Kind = TenantTabler['columns'][string]['spec']['type']['kind']

/** protoc-gen-es puts a `$` after a name such as `constructor`, and a column's key cannot have one. */
export const keyOf = ({ localName }: DescField): string => localName.replace('$', '_')

/** A field's value as its column takes it. An unset field gives its zero value, or `null` if it has none. */
export function toColumn(message: Message, field: DescField, kind: Kind): unknown {
  const value: unknown = Reflect.get(message, field.localName)
  if (value === undefined) return null
  if (kind === 'json') {
    const alone = create(field.parent, { [field.localName]: value })
    if (
      !reflect(field.parent, alone).isSet(field) &&
      field.fieldKind !== 'scalar' &&
      field.fieldKind !== 'enum'
    )
      return field.fieldKind === 'list' ? [] : {}
    // Numbers outlive the renaming of an enum's value.
    const options = { enumAsInteger: true, useProtoFieldName: true, alwaysEmitImplicit: true }
    return Object(toJson(field.parent, alone, options))[field.name]
  }
  if (kind === 'timestamp') {
    const { seconds, nanos } = value as Timestamp // Only a Timestamp gets such a column.
    return new Date(Number(seconds) * 1_000 + Math.floor(nanos / 1e6))
  }
  if (kind === 'decimal') return String(value)
  // The column checks what is not a whole number.
  return kind === 'bigint' && /^-?\d+$/.test(String(value)) ? BigInt(String(value)) : value
}

/** A column's value as its field holds it. */
export function fromColumn(value: unknown, field: DescField, kind: Kind): unknown {
  if (kind === 'json') {
    const json = { [field.name]: value as JsonValue } // It was parsed from JSON.
    return Reflect.get(fromJson(field.parent, json, { ignoreUnknownFields: true }), field.localName)
  }
  if (value instanceof Date) return timestampFromDate(value)
  if (value instanceof Uint8Array) return new Uint8Array(value)
  if (field.fieldKind !== 'scalar' || (kind !== 'bigint' && kind !== 'decimal')) return value
  if (field.scalar === ScalarType.UINT32 || field.scalar === ScalarType.FIXED32)
    return Number(value)
  return field.longAsString ? String(value) : BigInt(String(value))
}

/** Throws for a value that its field cannot hold, since no message could be made of it again. */
export function assertHeld(message: Message, field: DescField, kind: Kind): void {
  if (kind === 'json') fromColumn(toColumn(message, field, kind), field, kind)
  else reflect(field.parent).set(field, reflect(field.parent, message).get(field))
}
