import { isDate } from 'node:util/types'
import { TenantryError } from '../../../base/errors/tenantry-error.js'
import type { QueryDialect } from '../../../contract/serve/query-dialect.js'
import type { ColumnType } from '../../../contract/serve/table-shape.js'
import { about, type Field } from './table.js'

const INTEGER = /^-?\d{1,19}$/
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i
const DAY = /^\d{4}-\d\d-\d\d$/
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/
/** NUL, which PostgreSQL cannot store, and half a surrogate pair, which UTF-8 cannot. */
const UNSTORABLE = /[\0\p{Surrogate}]/u

const EXPECTED: Record<ColumnType['kind'], string> = {
  string: 'a string with no NUL character or broken surrogate pair',
  text: 'a string with no NUL character or broken surrogate pair',
  enum: 'a string',
  integer: 'a whole number that fits 32 bits',
  bigint: 'a bigint, or its digits, that fits 64 bits',
  decimal: "a decimal number such as '12.50'",
  float: 'a finite number',
  boolean: 'true or false',
  timestamp: 'a Date, or an ISO time with an offset, in the years 1 to 9999',
  date: "a day such as '2026-01-31'",
  uuid: 'a UUID',
  json: 'a value that JSON can hold, with no NUL character',
  bytes: 'a Uint8Array or a Buffer',
  native: 'a string, number, boolean, Date, array or bytes',
}

function isDay(text: string): boolean {
  return DAY.test(text) && text >= '0001' && new Date(text).toJSON()?.startsWith(text) === true
}

function toJson(value: unknown): string | undefined {
  try {
    return JSON.stringify(value, (key, item) => {
      const lossy = typeof item === 'number' && !Number.isFinite(item)
      if (lossy || UNSTORABLE.test(key) || (typeof item === 'string' && UNSTORABLE.test(item))) {
        throw new RangeError('unstorable')
      }
      return item
    })
  } catch {
    return undefined
  }
}

/** The value as the driver should get it, or `undefined` when the column cannot take it. */
function convert({ spec }: Field, value: unknown, dialect: QueryDialect): unknown {
  const text = typeof value === 'string' ? value : undefined
  switch (spec.type.kind) {
    case 'string':
    case 'text':
    case 'enum':
      if (text === undefined || UNSTORABLE.test(text)) return undefined
      return spec.role === 'domain' ? text.toLowerCase() : text
    case 'integer': {
      const number = text !== undefined && INTEGER.test(text) ? Number(text) : value
      return typeof number === 'number' && number === (number | 0) ? number : undefined
    }
    case 'bigint': {
      const whole =
        typeof value === 'bigint' || Number.isSafeInteger(value) || INTEGER.test(text ?? '')
      const big = whole ? BigInt(String(value)) : undefined
      if (spec.as === 'number' && !Number.isSafeInteger(Number(big))) return undefined
      return big !== undefined && BigInt.asIntN(64, big) === big ? big : undefined
    }
    case 'decimal': {
      const digits = typeof value === 'number' || typeof value === 'bigint' ? String(value) : text
      return digits !== undefined && /^-?(\d+\.?\d*|\.\d+)$/.test(digits) ? digits : undefined
    }
    case 'float':
      return Number.isFinite(value) ? value : undefined
    case 'boolean':
      return typeof value === 'boolean' ? value : undefined
    case 'timestamp': {
      const date = text && INSTANT.test(text) && isDay(text.slice(0, 10)) ? new Date(text) : value
      // Under Jest, a date that the cache deserialized is no instance of the test's `Date`.
      if (!isDate(date)) return undefined
      const year = date.getUTCFullYear()
      return year >= 1 && year <= 9999 ? dialect.encodeTimestamp(date) : undefined
    }
    case 'date':
      return text && isDay(text) ? text : undefined
    case 'uuid':
      return text && UUID.test(text) ? text.toLowerCase() : undefined
    case 'json':
      return toJson(value)
    case 'bytes':
      return value instanceof Uint8Array
        ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
        : undefined
    case 'native': {
      const known = isDate(value) || value instanceof Uint8Array || Array.isArray(value)
      return known || !['object', 'function', 'symbol'].includes(typeof value) ? value : undefined
    }
  }
}

/**
 * Checks a value against its column's type, because servers coerce differently: on MySQL, `title =
 * 0` matches every row.
 */
export function encodeValue(field: Field, value: unknown, dialect: QueryDialect): unknown {
  const encoded = value === null ? null : convert(field, value, dialect)
  if (encoded !== undefined) return encoded
  throw new TenantryError(
    'INVALID_VALUE',
    `${field.label} cannot take this ${Array.isArray(value) ? 'array' : typeof value}. Give ${field.spec.as === 'number' ? 'a whole number of up to 53 bits' : EXPECTED[field.spec.type.kind]}.`,
    about(field),
  )
}

/** As {@link encodeValue}, for a value that will be stored and so must also fit. */
export function encodeStored(field: Field, value: unknown, dialect: QueryDialect): unknown {
  const encoded = encodeValue(field, value, dialect)
  const { type, nullable } = field.spec
  if (encoded === null && !nullable) {
    throw new TenantryError(
      'NOT_NULL_VIOLATION',
      `${field.label} cannot be null. Give it a value.`,
      about(field),
    )
  }
  if (typeof encoded !== 'string') return encoded
  if (type.kind === 'string' && encoded.length > type.length && [...encoded].length > type.length) {
    throw new TenantryError(
      'INVALID_VALUE',
      `${field.label} is too long. Give at most ${type.length} characters.`,
      about(field),
    )
  }
  if (type.kind === 'enum' && !type.values.includes(encoded)) {
    throw new TenantryError(
      'CHECK_VIOLATION',
      `${field.label} must be one of: ${type.values.join(', ')}.`,
      about(field),
    )
  }
  return encoded
}
