import type { Row } from '../../../base/row.js'
import type { Relation, Table } from '../definitions/table.js'
import type { Call } from './call.js'
import { afterKey, allOf, type Condition } from './conditions.js'
import { hiddenKey, identityOf } from './projection.js'
import {
  type Lock,
  PARENT,
  planRead,
  type ReadPlan,
  relatedStatement,
  selectStatement,
} from './select.js'

async function attach(
  call: Call,
  parents: readonly Row[],
  relation: Relation,
  plan: ReadPlan,
  options: Row,
): Promise<void> {
  const local = hiddenKey(relation.local)
  const keys = new Map(
    parents.filter((row) => row[local] !== null).map((row) => [identityOf(row[local]), row[local]]),
  )
  const groups = new Map<string, Row[]>([...keys.keys()].map((key) => [key, []]))
  if (keys.size > 0) {
    const statement = relatedStatement(call, relation, plan, [...keys.values()])
    const tables: [Table, ...Table[]] = relation.through
      ? [plan.table, relation.through.table]
      : [plan.table]
    const rows = plan.projection.decode(await call.read(tables, statement, options))
    for (const row of rows) groups.get(identityOf(row[PARENT]))?.push(row)
    await complete(call, plan, rows, options)
  }
  const many = relation.kind === 'hasMany' || relation.kind === 'manyToMany'
  for (const parent of parents) {
    const rows = (parent[local] !== null && groups.get(identityOf(parent[local]))) || []
    parent[relation.name] = many ? [...rows] : (rows[0] ?? null)
  }
}

/** Adds the includes, one statement for each, then drops the hidden columns and runs the hook. */
async function complete(call: Call, plan: ReadPlan, rows: Row[], options: Row): Promise<Row[]> {
  for (const { relation, plan: nested } of plan.includes)
    await attach(call, rows, relation, nested, options)
  for (const alias of plan.projection.aliases) {
    if (alias.startsWith('$')) for (const row of rows) delete row[alias]
  }
  if (plan.table.hooks.afterFind)
    for (const row of rows) await call.hook(plan.table, 'afterFind', row)
  return rows
}

/** `options` carries the caller's options for plugins. */
export async function read(call: Call, plan: ReadPlan, options: Row): Promise<Row[]> {
  const rows = await call.read([plan.table], selectStatement(call, plan), options)
  return complete(call, plan, plan.projection.decode(rows), options)
}

/**
 * Reads straight from the database, bypassing plugins and hooks, for writes that depend on the
 * result.
 */
export async function fetchRows(call: Call, plan: ReadPlan, lock: Lock): Promise<Row[]> {
  return plan.projection.decode((await call.execute(selectStatement(call, plan, lock))).rows)
}

export function planWhere(call: Call, table: Table, condition: Condition): ReadPlan {
  return { ...planRead(call, table, {}), condition }
}

/** Pages by key and not by offset, so that rows added or removed meanwhile shift nothing. */
export async function* inBatches(
  call: Call,
  plan: ReadPlan,
  size: number,
  forWrite = false,
): AsyncGenerator<Row[]> {
  const { table } = plan
  for (const field of forWrite ? [] : table.primaryKey)
    plan.projection.add(table, field, hiddenKey(field))
  for (let after: Condition = true; ; ) {
    const rows = await fetchRows(
      call,
      { ...plan, condition: allOf(plan.condition, after), limit: size },
      forWrite,
    )
    const last = rows.at(-1)
    if (!last) return
    const key = table.primaryKey.map((field) => last[forWrite ? field.key : hiddenKey(field)])
    const more = rows.length === size
    after = afterKey(call.dialect, table, key)
    yield forWrite ? rows : await complete(call, plan, rows, {})
    if (!more) return
  }
}
