import {
  create,
  type DescField,
  type DescMessage,
  fromJson,
  type JsonValue,
  ScalarType,
} from '@bufbuild/protobuf'
import { FeatureSet_FieldPresence as Presence } from '@bufbuild/protobuf/wkt'
import { type Kind, keyOf, toColumn } from '../values.js'
import { type ColumnOptions, SchemaError } from './options.js'

const DENIALS = ['', 'create', 'update', 'read']
const KEY_LENGTH = 255
const TIMESTAMP = 'google.protobuf.Timestamp'

const SCALARS: readonly (readonly [
  readonly ScalarType[],
  Kind,
  builder: string,
  generated?: string,
])[] = [
  [[ScalarType.DOUBLE, ScalarType.FLOAT], 'float', 'float()'],
  [[ScalarType.INT32, ScalarType.SINT32, ScalarType.SFIXED32], 'integer', 'integer()', 'id()'],
  [[ScalarType.UINT32, ScalarType.FIXED32], 'bigint', 'bigint()', 'bigId()'],
  [[ScalarType.INT64, ScalarType.SINT64, ScalarType.SFIXED64], 'bigint', 'bigint()', 'bigId()'],
  [[ScalarType.UINT64, ScalarType.FIXED64], 'decimal', 'decimal(20)', 'bigId()'],
  [[ScalarType.BOOL], 'boolean', 'boolean()'],
  [[ScalarType.BYTES], 'bytes', 'bytes()'],
  [[ScalarType.STRING], 'text', 'text()'],
]

function holdsAny(message: DescMessage | undefined, seen = new Set<DescMessage>()): boolean {
  if (!message || seen.has(message)) return false
  seen.add(message)
  return (
    message.typeName === 'google.protobuf.Any' ||
    message.fields.some((field) => holdsAny(field.message, seen))
  )
}

function problemOf(field: DescField, options: ColumnOptions, kind: Kind): string | undefined {
  const leaveOut = 'or leave it out with (tenantry.field).ignore.'
  if (field.oneof) return `a oneof has no column. Put it inside a message of its own, ${leaveOut}`
  if (field.presence === Presence.LEGACY_REQUIRED)
    return 'a required field is not supported. Make it optional, with not_null.'
  if (holdsAny(field.message))
    return `an Any cannot be stored without its type. Use bytes or a concrete message, ${leaveOut}`
  if (field.fieldKind === 'message' && field.message.typeName === 'google.protobuf.Value')
    return `the null of a Value could not be told from an unset field. Use a Struct, ${leaveOut}`
  if (options.length !== undefined && (kind !== 'text' || options.length < 1))
    return 'length must be above 0, and on a string.'
  if ((options.autoCreateTime || options.autoUpdateTime) && kind !== 'timestamp')
    return 'auto_create_time and auto_update_time need a google.protobuf.Timestamp.'
  if (options.deny?.some((operation) => !DENIALS[operation]))
    return 'deny takes CREATE, UPDATE and READ.'
  return undefined
}

function typeOf(
  field: DescField,
  { json }: ColumnOptions,
): readonly [Kind, builder: string, generated?: string | undefined] {
  if (field.fieldKind === 'enum' && !json) return ['integer', 'integer()']
  if (field.fieldKind === 'message' && field.message.typeName === TIMESTAMP && !json)
    return ['timestamp', 'timestamp()']
  const scalar =
    field.fieldKind === 'scalar' && !json && SCALARS.find(([types]) => types.includes(field.scalar))
  return scalar ? [scalar[1], scalar[2], scalar[3]] : ['json', 'json()']
}

function sourceOf(value: unknown): string {
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`
  return value instanceof Uint8Array
    ? `new Uint8Array([${value.join(', ')}])`
    : JSON.stringify(value)
}

/** The text is tried as a JSON string first, which is the form of strings, enums, times and 64-bit numbers. */
function defaultOf(field: DescField, kind: Kind, text: string): unknown {
  for (const read of [(): JsonValue => text, (): JsonValue => JSON.parse(text)]) {
    try {
      return toColumn(fromJson(field.parent, { [field.name]: read() }), field, kind)
    } catch {
      // The next reading may suit it.
    }
  }
  throw new SchemaError(
    field,
    `${JSON.stringify(text)} is not a value of this type. Write the default as in JSON.`,
  )
}

/** The source of a field's column, after `column.`. `key` says whether it is the whole primary key or a part of it. */
export function columnOf(
  field: DescField,
  options: ColumnOptions,
  key: 'whole' | 'part' | undefined,
): string {
  const [kind, builder, generated] = typeOf(field, options)
  const problem = problemOf(field, options, kind)
  if (problem) throw new SchemaError(field, problem)
  const indexed = key || options.unique || options.index?.length || options.uniqueIndex?.length
  const length = options.length ?? (indexed && kind === 'text' ? KEY_LENGTH : undefined)
  const generates = key === 'whole' && options.default === undefined && generated
  const automatic = options.autoCreateTime || options.autoUpdateTime
  const optional = field.presence === Presence.EXPLICIT
  const name = options.column ?? field.name
  // With the zero value as its default, a new field can be added to a table that has rows.
  const zero =
    optional || key || options.notNull ? undefined : toColumn(create(field.parent), field, kind)
  const fallback = options.default === undefined ? zero : defaultOf(field, kind, options.default)
  const denied = options.deny?.map((operation) => JSON.stringify(DENIALS[operation])) ?? []
  return [
    generates || (length ? `string(${length})` : builder),
    (name !== keyOf(field) || /[A-Z]/.test(name)) && `name(${JSON.stringify(name)})`,
    key === 'whole' && !generates && 'primaryKey()',
    optional && !key && !options.notNull && !automatic && 'nullable()',
    fallback !== undefined && `default(${sourceOf(fallback)})`,
    options.unique && 'unique()',
    options.autoUpdateTime ? 'autoUpdateTime()' : options.autoCreateTime && 'autoCreateTime()',
    denied.length > 0 && `deny(${denied.join(', ')})`,
  ]
    .filter(Boolean)
    .join('.')
}
