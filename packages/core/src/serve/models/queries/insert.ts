import { isOperationNodeSource, sql } from 'kysely'
import { TenantryError } from '../../../base/errors/tenantry-error.js'
import type { Row } from '../../../base/row.js'
import type { QueryResult, Statement } from '../../../contract/serve/connection.js'
import { ownStatements } from '../../directory/directory.js'
import { domainTables } from '../definitions/domain-tables.js'
import { encodeStored, encodeValue } from '../definitions/encode-value.js'
import { about, type Field, type Table } from '../definitions/table.js'
import { fieldNamed, invalidQuery, keyChanged } from './arguments.js'
import { type Call, statementOf } from './call.js'
import { byRows } from './conditions.js'
import { identityOf, Projection } from './projection.js'
import { fetchRows, planWhere } from './read.js'
import { forgetRetired } from './retired-domains.js'
import { RowStatements } from './row-statements.js'

const MAX_PARAMETERS = 30_000
const MAX_ROWS = 1_000

/**
 * A row to insert: its values by key, and their encoded forms by field. SQL expressions are not
 * encoded.
 */
interface Draft {
  readonly values: Row
  readonly encoded: Map<Field, unknown>
}

export function withDefaults(table: Table, values: Row, now = new Date()): Row {
  const row = { ...values }
  for (const { key, spec } of table.fields.values()) {
    if (Object.hasOwn(row, key)) continue
    const value =
      typeof spec.default === 'function'
        ? spec.default()
        : typeof spec.default === 'object'
          ? structuredClone(spec.default)
          : spec.default
    if (spec.autoTime || value !== undefined) row[key] = spec.autoTime ? now : value
  }
  return row
}

export function draftOf(call: Call, table: Table, values: Row): Draft {
  const encoded = new Map<Field, unknown>()
  for (const [key, value] of Object.entries(values)) {
    const field = fieldNamed(table, key)
    const computed = isOperationNodeSource(value)
    if (value !== undefined)
      encoded.set(field, computed ? value : encodeStored(field, value, call.dialect))
    if (field.spec.generated && (computed || Number(value) < 1)) {
      throw new TenantryError(
        'INVALID_VALUE',
        `${field.label} is generated. Leave it out, or give a number above 0.`,
      )
    }
  }
  for (const field of table.fields.values()) {
    const { nullable, generated, defaultSql } = field.spec
    if (encoded.has(field) || nullable || generated || defaultSql) continue
    throw new TenantryError(
      'NOT_NULL_VIOLATION',
      `${field.label} is required. Give it a value.`,
      about(field),
    )
  }
  return { values, encoded }
}

const hasExpression = ({ encoded }: Draft): boolean =>
  [...encoded.values()].some(isOperationNodeSource)

export function insertStatement(call: Call, table: Table, drafts: readonly Draft[]): Statement {
  const rows = drafts.map(({ encoded }) => encoded)
  if (!drafts.some(hasExpression)) return RowStatements.of(call, table).insert(call, rows)
  const { dialect } = call
  const fields = [...table.fields.values()].filter((field) => rows.some((row) => row.has(field)))
  const cell = (row: Draft['encoded'], field: Field): unknown => {
    if (!row.has(field)) return sql.raw((field.spec.generated && dialect.nextKey) || 'default')
    const value = row.get(field)
    return isOperationNodeSource(value) ? value : sql.val(value)
  }
  const query = call.builder
    .insertInto(call.nameOf(table))
    .values(rows.map((row) => Object.fromEntries(fields.map((f) => [f.name, cell(row, f)]))))
  // A caller's expression may name any table, so it needs the tenant's schema to be current.
  return statementOf(
    dialect.server().insertReturning
      ? query.modifyEnd(sql`returning ${new Projection(dialect, table).bare()}`)
      : query,
    false,
  )
}

const hasKey = (table: Table, { encoded }: Draft): boolean =>
  table.primaryKey.every(
    (field) => encoded.has(field) && !isOperationNodeSource(encoded.get(field)),
  )

/** What is sent for a row: its values, and the text and the values of its expressions. */
function partsOf(call: Call, draft: Draft): unknown[] {
  return [...draft.encoded.values()].flatMap((value) => {
    if (!isOperationNodeSource(value)) return [value]
    const compiled = sql`${value}`.compile(call.builder)
    return [compiled.sql, ...compiled.parameters]
  })
}

/**
 * Splits rows into statements. Without RETURNING, a server reports one generated key per statement,
 * and the other keys need not be consecutive, so each row without a key is sent alone.
 */
function batchesOf(call: Call, table: Table, drafts: readonly Draft[]): Draft[][] {
  const { insertReturning, maxStatementBytes } = call.dialect.server()
  const batches: Draft[][] = []
  let [room, places] = [0, 0]
  for (const draft of drafts) {
    const parts = partsOf(call, draft)
    // Escaping or hex can double a value.
    let bytes = 10 * table.fields.size
    for (const value of parts) {
      bytes +=
        typeof value === 'string' || value instanceof Uint8Array ? 2 * Buffer.byteLength(value) : 32
    }
    const keyed = hasKey(table, draft)
    const last = batches.at(-1)
    const alike = last?.[0] && hasKey(table, last[0]) === keyed && (keyed || insertReturning)
    if (alike && last.length < MAX_ROWS && bytes <= room && parts.length <= places) last.push(draft)
    else {
      batches.push([draft])
      room = maxStatementBytes
      places = MAX_PARAMETERS
    }
    room -= bytes
    places -= parts.length
  }
  return batches
}

/** Whether the server must be told of a key that was given in place of a generated one. */
const advancesKey = (call: Call, field: Field | undefined, values: Row): field is Field =>
  Boolean(field?.spec.generated && call.dialect.advanceKey && values[field.key] !== undefined)

async function advanceKey(call: Call, table: Table, drafts: readonly Draft[]): Promise<void> {
  const [field] = table.primaryKey
  if (!call.dialect.advanceKey || !advancesKey(call, field, drafts[0]?.values ?? {})) return
  const highest = drafts
    .map(({ encoded }) => BigInt(String(encoded.get(field))))
    .sort((a, b) => Number(b - a))[0]
  const { quote } = call.dialect
  const name = `${quote(call.schemaOf(table))}.${quote(table.tableName)}`
  const { sql: text, parameters } = call.dialect
    .advanceKey(name, field.name, String(highest))
    .compile(call.builder)
  await call.execute({ sql: text, values: parameters })
}

/**
 * Whether a row already has one of these keys. If so and the insert still succeeds, a trigger
 * changed the key, and reading back would return the existing row.
 */
async function isKeyTaken(call: Call, table: Table, drafts: readonly Draft[]): Promise<boolean> {
  const keys = drafts.map(({ values }) => values)
  const plan = {
    ...planWhere(call, table, byRows(call.dialect, table, keys)),
    projection: new Projection(call.dialect, table, table.primaryKey),
  }
  // The locking read waits for a delete in progress. It runs second because locking an absent row
  // would deadlock with other inserts.
  return (
    (await fetchRows(call, plan, false)).length > 0 &&
    (await fetchRows(call, plan, 'share')).length > 0
  )
}

async function insertBatch(call: Call, table: Table, drafts: readonly Draft[]): Promise<Row[]> {
  const { dialect } = call
  const { insertReturning } = dialect.server()
  const [first] = table.primaryKey
  const keyed = drafts.every((draft) => hasKey(table, draft))
  if (!insertReturning && !keyed && !first?.spec.generated) {
    throw invalidQuery(
      `This server cannot return a key of ${table.tableName} that it computes. Give the key, or a .default() function.`,
    )
  }
  const statements = RowStatements.of(call, table)
  const statement = insertStatement(call, table, drafts)
  const lone = drafts.length === 1 && statements.keyed ? drafts[0] : undefined
  const readBack =
    insertReturning || !lone || !call.readsBack
      ? undefined
      : keyed
        ? statements.select(
            call,
            table.primaryKey.map((field) => lone.encoded.get(field)),
            true,
          )
        : dialect.lastKey && statements.selectLast(call, dialect.lastKey)
  const taken = !insertReturning && keyed && !readBack && (await isKeyTaken(call, table, drafts))
  const result = await call.write(
    { table, kind: 'create' },
    readBack ? { ...statement, readBack: { ...readBack, isNew: keyed } } : statement,
  )
  // The driver could not confirm that the row read back was the new one, and rolled back. Retry in
  // a full transaction.
  if (readBack && keyed && !result.readBack)
    return call.atomic((inside) => insertBatch(inside, table, drafts))
  try {
    if (taken) throw keyChanged(table)
    if (keyed) await advanceKey(call, table, drafts)
    return insertReturning
      ? statements.decode(result.rows)
      : await readInserted(call, table, drafts, result)
  } catch (error) {
    throw call.afterWrite(error)
  }
}

/** For a server without RETURNING. */
async function readInserted(
  call: Call,
  table: Table,
  drafts: readonly Draft[],
  result: QueryResult,
): Promise<Row[]> {
  const { dialect } = call
  const { insertId } = result
  const [first] = table.primaryKey
  const keyed = drafts.every((draft) => hasKey(table, draft))
  // A trigger may have given the row another key than the generated one.
  const [row] = RowStatements.of(call, table).decode(result.readBack ?? [])
  if (row && (keyed || String(row[first?.key ?? '']) === String(insertId))) return [row]

  if (!keyed && insertId === undefined) throw keyChanged(table)
  const keys = keyed ? drafts.map(({ values }) => values) : [{ [first?.key ?? '']: insertId }]
  const identity = (row: Row): string =>
    JSON.stringify(
      table.primaryKey.map((field) => identityOf(encodeValue(field, row[field.key], dialect))),
    )
  const position = new Map(keys.map((key, i) => [identity(key), i]))
  const stored = await fetchRows(call, planWhere(call, table, byRows(dialect, table, keys)), false)
  if (stored.length < drafts.length) throw keyChanged(table)
  return stored.sort((a, b) => (position.get(identity(a)) ?? 0) - (position.get(identity(b)) ?? 0))
}

/** Inserts rows, all or none, with their hooks. */
export function insert(call: Call, table: Table, inputs: readonly Row[]): Promise<Row[]> {
  call.schemaOf(table)
  const now = new Date()
  const { beforeCreate, afterCreate } = table.hooks
  const [source] =
    table.isSharedModel && !table.primaryKey[0]?.spec.generated ? domainTables([table]) : []
  const work = async (inside: Call): Promise<Row[]> => {
    const drafts: Draft[] = []
    for (const input of inputs) {
      const values = withDefaults(table, input, now)
      if (beforeCreate) await inside.hook(table, 'beforeCreate', values)
      drafts.push(draftOf(inside, table, values))
    }
    const rows: Row[] = []
    for (const batch of batchesOf(inside, table, drafts))
      rows.push(...(await insertBatch(inside, table, batch)))
    // A new row may reuse the key of a retired domain row, so the retirement is cleared.
    if (source) {
      const { runner, directory } = inside.environment
      await forgetRetired(
        directory.store,
        ownStatements(runner, inside.context.session),
        source,
        rows,
      )
    }
    if (afterCreate) for (const row of rows) await inside.hook(table, 'afterCreate', row)
    return rows
  }
  const [only] = inputs
  const single =
    inputs.length === 1 &&
    (call.dialect.server().insertReturning ||
      (call.readsBack && RowStatements.of(call, table).keyed)) &&
    !beforeCreate &&
    !afterCreate &&
    !source &&
    // Advancing the sequence is a second statement, which is atomic with the insert only in a
    // transaction.
    (call.context.session || !advancesKey(call, table.primaryKey[0], only ?? {}))
  if (only && single)
    return insertBatch(call, table, [draftOf(call, table, withDefaults(table, only, now))])
  return only ? call.atomic(work) : Promise.resolve([])
}
