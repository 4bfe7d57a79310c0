import { isDate } from 'node:util/types'
import { type QueryResult, type Row, TenantryError } from '@tenantry/core'
import mysql2, { type FieldPacket, type ResultSetHeader } from 'mysql2'
import { encodeTimestamp } from './dialect.js'

const { Types } = mysql2

/** The settings of a portable statement, so that the application's own cannot change what models return. */
export const PORTABLE = {
  supportBigNumbers: true,
  bigNumberStrings: true,
  decimalNumbers: false,
  jsonStrings: true,
  dateStrings: true,
  rowsAsArray: false,
  nestTables: false,
  namedPlaceholders: false,
  typeCast: true,
}

export const encodeValues = (values: readonly unknown[] = []): unknown[] => values.map(encodeValue)

/** mysql2 would turn an object into SQL of its own making. */
function encodeValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    throw new TenantryError(
      'INVALID_VALUE',
      'MySQL has no array values. For a list use sql.join(), and for JSON use JSON.stringify().',
    )
  }
  if (isDate(value)) return encodeTimestamp(value)
  return value instanceof Uint8Array
    ? Buffer.from(value.buffer, value.byteOffset, value.byteLength)
    : JSON.stringify(value)
}

function decoderOf(field: FieldPacket): ((value: string) => unknown) | undefined {
  // MariaDB's JSON is text, and says so only in this extension.
  if (field.extendedFormat === 'json') return JSON.parse
  switch (field.columnType) {
    case Types.TINY:
      return field.columnLength === 1 ? Boolean : undefined
    case Types.LONGLONG:
      return (text) =>
        !field.orgTable && Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text)
    case Types.DATETIME:
    case Types.TIMESTAMP:
      return (text) => new Date(`${text.replace(' ', 'T')}Z`)
    case Types.JSON:
      return JSON.parse
    default:
      return undefined
  }
}

export function decodeRows(rows: readonly Row[], fields: readonly FieldPacket[]): void {
  fields.forEach((field, i) => {
    const decoder = decoderOf(field)
    // Of two columns with one name, the row holds the last.
    if (!decoder || fields.findLastIndex(({ name }) => name === field.name) !== i) return
    for (const row of rows) {
      // Under the settings above, these types arrive as text, or as the number of a TINYINT.
      if (row[field.name] !== null) row[field.name] = decoder(row[field.name] as string)
    }
  })
}

/** Of several results, as from a procedure or a multi-statement string, this is the last that has rows. */
export function toResult(
  result: unknown,
  fields: unknown,
  portable: boolean | undefined,
): QueryResult {
  if (!Array.isArray(result)) {
    const { affectedRows, insertId } = result as ResultSetHeader // What is not rows is an OK packet.
    return insertId
      ? { rows: [], rowCount: affectedRows, insertId }
      : { rows: [], rowCount: affectedRows }
  }
  const columns: (FieldPacket | FieldPacket[] | undefined)[] = Array.isArray(fields) ? fields : []
  if (columns[0] === undefined || Array.isArray(columns[0])) {
    const at = columns.findLastIndex(Boolean)
    return toResult(result.at(at), columns.at(at), portable)
  }
  const rows: Row[] = result
  if (portable) decodeRows(rows, columns as FieldPacket[]) // One result has a flat list of fields.
  return { rows, rowCount: rows.length }
}
