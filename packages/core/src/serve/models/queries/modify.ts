import { isOperationNodeSource, sql } from 'kysely'
import type { Row } from '../../../base/row.js'
import type { Statement } from '../../../contract/serve/connection.js'
import { encodeStored, encodeValue } from '../definitions/encode-value.js'
import type { Field, Table } from '../definitions/table.js'
import { fieldNamed, invalidQuery, keyChanged } from './arguments.js'
import { type Call, statementOf } from './call.js'
import { allOf, byId, byRows, type Condition, operand, toSql, visible } from './conditions.js'

import { Increment } from './operators.js'
import { Projection } from './projection.js'
import { inBatches, planWhere } from './read.js'
import { type Assignment, RowStatements } from './row-statements.js'
import { selectStatement } from './select.js'

const HOOK_BATCH = 500

/** Checks and encodes the changes. A caller's SQL expression stays as it is. */
function assignmentsOf({ dialect }: Call, table: Table, changes: Row): Map<Field, Assignment> {
  const assignments = new Map<Field, Assignment>()
  for (const field of table.fields.values()) {
    if (field.spec.autoTime === 'update')
      assignments.set(field, { value: encodeValue(field, new Date(), dialect) })
  }
  for (const [key, value] of Object.entries(changes)) {
    const field = fieldNamed(table, key)
    if (value === undefined) continue
    if (table.primaryKey.includes(field))
      throw invalidQuery(
        `${field.label} is the primary key, which cannot be updated. Leave it out.`,
      )
    if (Increment.is(value)) {
      const { kind } = field.spec.type
      if (!['integer', 'bigint', 'decimal', 'float'].includes(kind) || value.by === null) {
        throw invalidQuery(
          `${field.label} cannot be incremented by that. Use a number, on a numeric column.`,
        )
      }
      assignments.set(field, { value: encodeValue(field, value.by, dialect), sign: value.sign })
    } else
      assignments.set(field, {
        value: isOperationNodeSource(value) ? value : encodeStored(field, value, dialect),
      })
  }
  return assignments
}

function setClauseOf(table: Table, assignments: ReadonlyMap<Field, Assignment>): Row {
  // With nothing to set, assign the key to itself, so that the statement still reports the matching
  // rows.
  if (assignments.size === 0)
    return Object.fromEntries(table.primaryKey.slice(0, 1).map(({ name }) => [name, sql.id(name)]))
  // MySQL lets an expression see the assignments before it, so expressions go first.
  const rank = ([, { value }]: [Field, Assignment]): number =>
    isOperationNodeSource(value) ? 0 : 1
  return Object.fromEntries(
    [...assignments]
      .sort((a, b) => rank(a) - rank(b))
      .map(([field, { value, sign }]) => [
        field.name,
        sign
          ? sql`${sql.id(field.name)} ${sql.raw(sign)} ${operand(field, value)}`
          : isOperationNodeSource(value)
            ? value
            : sql.val(value),
      ]),
  )
}

export function updateStatement(
  call: Call,
  table: Table,
  condition: Condition,
  changes: Row,
  returning?: Projection,
): Statement {
  const query = call.builder
    .updateTable(call.nameOf(table))
    .set(setClauseOf(table, assignmentsOf(call, table, changes)))
    .where(toSql(condition))
  // A caller's expression may name any table, so it needs the tenant's schema to be current.
  const qualified = !Object.values(changes).some(isOperationNodeSource)
  return statementOf(
    returning ? query.modifyEnd(sql`returning ${returning.bare()}`) : query,
    qualified,
  )
}

export function deleteStatement(
  call: Call,
  table: Table,
  condition: Condition,
  permanent: boolean,
): Statement {
  if (table.deletedAt && !permanent) {
    return updateStatement(call, table, allOf(condition, visible(table)), {
      [table.deletedAt.key]: new Date(),
    })
  }
  return statementOf(call.builder.deleteFrom(call.nameOf(table)).where(toSql(condition)))
}

/** Updates one row and returns the updated row. `readBack` is for a server without RETURNING. */
async function runUpdate(
  call: Call,
  table: Table,
  statement: Statement,
  readBack: Statement | undefined,
): Promise<Row | undefined> {
  const result = await call.write(
    { table, kind: 'update' },
    readBack && call.readsBack ? { ...statement, readBack } : statement,
  )
  if (result.rowCount === 0) return undefined
  const rows = readBack ? (result.readBack ?? (await call.execute(readBack)).rows) : result.rows
  try {
    if (readBack && rows.length === 0) throw keyChanged(table)
    return RowStatements.of(call, table).decode(rows)[0]
  } catch (error) {
    throw call.afterWrite(error)
  }
}

/** Updates the row of a key, if it also passes `guard`. */
function updateRow(
  call: Call,
  table: Table,
  key: Condition,
  guard: Condition,
  changes: Row,
): Promise<Row | undefined> {
  const returning = call.dialect.server().updateReturning
    ? new Projection(call.dialect, table)
    : undefined
  const statement = updateStatement(call, table, allOf(key, guard), changes, returning)
  return runUpdate(
    call,
    table,
    statement,
    returning ? undefined : selectStatement(call, planWhere(call, table, key), !call.readsBack),
  )
}

/** A write and its read-back share a transaction or a savepoint, so that no other write comes between them and they fail together. */
const together = <T>(call: Call, work: (call: Call) => Promise<T>): Promise<T> =>
  call.dialect.server().updateReturning || call.readsBack ? work(call) : call.atomic(work)

export function updateById(
  call: Call,
  table: Table,
  id: unknown,
  changes: Row,
): Promise<Row | undefined> {
  const statements = RowStatements.of(call, table)
  const hooked = table.hooks.beforeUpdate || table.hooks.afterUpdate
  const assignments =
    hooked || !statements.keyed ? new Map<Field, Assignment>() : assignmentsOf(call, table, changes)
  let plain = assignments.size > 0
  for (const [{ spec }, { value, sign }] of assignments)
    plain &&= sign ? spec.type.kind !== 'decimal' : !isOperationNodeSource(value)
  if (!plain) return updateOne(call, table, byId(call.dialect, table, id), visible(table), changes)
  const key = statements.keyOf(id)
  const { updateReturning } = call.dialect.server()
  const statement = statements.update(call, key, assignments, updateReturning)
  const readBack = updateReturning ? undefined : statements.select(call, key, true)
  return together(call, (inside) => runUpdate(inside, table, statement, readBack))
}

export async function deleteById(
  call: Call,
  table: Table,
  id: unknown,
  permanent: boolean,
): Promise<boolean> {
  const statements = RowStatements.of(call, table)
  const { beforeDelete, afterDelete } = table.hooks
  if (beforeDelete || afterDelete || !statements.keyed)
    return (await deleteMany(call, table, byId(call.dialect, table, id), permanent)) > 0
  const key = statements.keyOf(id)
  const statement =
    table.deletedAt && !permanent
      ? statements.update(
          call,
          key,
          assignmentsOf(call, table, { [table.deletedAt.key]: new Date() }),
          false,
        )
      : statements.delete(call, key)
  return (await call.write({ table, kind: 'delete' }, statement)).rowCount > 0
}

/** Locks each matching row and hands it to `work`, in one transaction. */
function eachRow(
  call: Call,
  table: Table,
  condition: Condition,
  work: (call: Call, row: Row) => Promise<void>,
): Promise<number> {
  return call.atomic(async (inside) => {
    let count = 0
    for await (const rows of inBatches(
      inside,
      planWhere(inside, table, condition),
      HOOK_BATCH,
      true,
    )) {
      for (const row of rows) await work(inside, row)
      count += rows.length
    }
    return count
  })
}

async function updateWithHooks(
  call: Call,
  table: Table,
  row: Row,
  given: Row,
): Promise<Row | undefined> {
  const key = byRows(call.dialect, table, [row])
  const changes = { ...given }
  await call.hook(table, 'beforeUpdate', changes, row)
  const after = await updateRow(call, table, key, true, changes)
  if (after) await call.hook(table, 'afterUpdate', after)
  return after
}

export async function updateOne(
  call: Call,
  table: Table,
  key: Condition,
  guard: Condition,
  changes: Row,
): Promise<Row | undefined> {
  call.schemaOf(table)
  if (table.hooks.beforeUpdate || table.hooks.afterUpdate) {
    let updated: Row | undefined
    await eachRow(call, table, allOf(key, guard), async (inside, row) => {
      updated = await updateWithHooks(inside, table, row, changes)
    })
    return updated
  }
  return together(call, (inside) => updateRow(inside, table, key, guard, changes))
}

export async function updateMany(
  call: Call,
  table: Table,
  condition: Condition,
  changes: Row,
): Promise<number> {
  call.schemaOf(table)
  if (table.hooks.beforeUpdate || table.hooks.afterUpdate) {
    return eachRow(
      call,
      table,
      condition,
      async (inside, row) => void (await updateWithHooks(inside, table, row, changes)),
    )
  }
  return (
    await call.write({ table, kind: 'update' }, updateStatement(call, table, condition, changes))
  ).rowCount
}

export async function deleteMany(
  call: Call,
  table: Table,
  condition: Condition,
  permanent: boolean,
): Promise<number> {
  const write = { table, kind: 'delete' } as const
  const statement = deleteStatement(call, table, condition, permanent)
  if (!table.hooks.beforeDelete && !table.hooks.afterDelete)
    return (await call.write(write, statement)).rowCount
  return eachRow(call, table, allOf(condition, visible(table, permanent)), async (inside, row) => {
    const key = byRows(inside.dialect, table, [row])
    await inside.hook(table, 'beforeDelete', row)
    await inside.write(write, deleteStatement(inside, table, key, permanent))
    await inside.hook(table, 'afterDelete', row)
  })
}
