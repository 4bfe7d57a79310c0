import { hasCode } from '../../../base/errors/tenantry-error.js'
import type { Row } from '../../../base/row.js'
import { isUniqueKey, type Table } from '../definitions/table.js'
import { fieldNamed, inputOf, invalidQuery, recordOf } from './arguments.js'
import type { Call } from './call.js'
import { allOf, byRows, filterOf, visible } from './conditions.js'
import { insert } from './insert.js'
import { updateOne } from './modify.js'
import { Operator } from './operators.js'
import { fetchRows, planWhere } from './read.js'

const ATTEMPTS = 4

/**
 * Finds or creates the row for a unique key, and with `changes` updates an existing row. The unique
 * index resolves races. A native upsert is not used: on some servers it fires on any unique key,
 * and it cannot tell the hooks whether it inserted or updated.
 */
export async function findOrCreate(
  call: Call,
  table: Table,
  options: Row,
  changes?: Row,
): Promise<{ row: Row; created: boolean }> {
  const where = recordOf(options.where, 'where')
  const fields = Object.keys(where).map((key) => fieldNamed(table, key, 'read'))
  if (
    !isUniqueKey(table, fields) ||
    Object.values(where).some((value) => value === null || Operator.is(value))
  ) {
    throw invalidQuery(
      `where must give plain values for exactly the columns of one unique key of ${table.tableName}.`,
    )
  }
  const plan = planWhere(
    call,
    table,
    allOf(filterOf(call.dialect, table, where), visible(table, changes !== undefined)),
  )
  const values = inputOf(table, { ...recordOf(options.create ?? {}, 'create'), ...where }, 'create')
  const inTransaction = call.context.session !== undefined

  for (let attempt = 1; ; attempt++) {
    // Only a locking read sees past the snapshot of a transaction to the row that won the race.
    const [found] = await fetchRows(call, plan, inTransaction && attempt > 1 && 'share')
    if (found && !changes) {
      await call.hook(table, 'afterFind', found)
      return { row: found, created: false }
    }
    const revived =
      table.deletedAt && found?.[table.deletedAt.key] ? { [table.deletedAt.key]: null } : {}
    const row =
      found &&
      (await updateOne(call, table, byRows(call.dialect, table, [found]), true, {
        ...revived,
        ...changes,
      }))
    if (row) return { row, created: false }
    try {
      const create = (inside: Call): Promise<Row[]> => insert(inside, table, [values])
      const [created = {}] = await (inTransaction ? call.atomic(create) : create(call))
      return { row: created, created: true }
    } catch (error) {
      // Outside a transaction a deadlock between the racers undid only this insert, so it is safe to repeat.
      const deadlock = !inTransaction && hasCode(error, 'TRANSACTION_ABORTED')
      if (!(deadlock || hasCode(error, 'UNIQUE_VIOLATION')) || attempt === ATTEMPTS) throw error
    }
  }
}
