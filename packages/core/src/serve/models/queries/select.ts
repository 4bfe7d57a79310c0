import { type Compilable, type RawBuilder, sql } from 'kysely'
import type { Row } from '../../../base/row.js'
import type { Statement } from '../../../contract/serve/connection.js'
import type { Field, Relation, Table } from '../definitions/table.js'
import {
  amountOf,
  fieldNamed,
  flagOf,
  invalidQuery,
  listOf,
  optionsOf,
  recordOf,
  relationNamed,
} from './arguments.js'
import { type Call, statementOf } from './call.js'
import {
  allOf,
  among,
  type Condition,
  columnOf,
  conditionOf,
  toSql,
  visible,
} from './conditions.js'
import { hiddenKey, Projection } from './projection.js'

export const ROW_OPTIONS = ['select', 'include', 'withDeleted']
export const INCLUDE_OPTIONS = [...ROW_OPTIONS, 'where', 'orderBy', 'limit', 'offset']
/** The alias under which an included row carries its parent's key. */
export const PARENT = '$$parent'

/** `true` locks rows for an update. */
export type Lock = boolean | 'share'

const MAX_DEPTH = 10

/** A read with its options validated, includes and all, before any statement runs. */
export interface ReadPlan {
  readonly table: Table
  readonly projection: Projection
  readonly condition: Condition
  readonly order: RawBuilder<unknown>[]
  readonly distinct: boolean
  readonly limit: number | undefined
  readonly offset: number | undefined
  readonly includes: { readonly relation: Relation; readonly plan: ReadPlan }[]
}

function orderOf(
  call: Call,
  table: Table,
  options: Row,
  distinct: readonly Field[] | undefined,
): RawBuilder<unknown>[] {
  const terms = new Map<Field, string>()
  for (const item of [options.orderBy ?? []].flat()) {
    for (const [key, direction] of Object.entries(recordOf(item, 'orderBy'))) {
      const field = fieldNamed(table, key, 'read')
      if (direction !== 'asc' && direction !== 'desc')
        throw invalidQuery(`Order ${field.label} by 'asc' or 'desc'.`)
      if (field.spec.type.kind === 'json')
        throw invalidQuery(`${field.label} is JSON, which has no order. Use db.kysely.`)
      if (distinct && !distinct.includes(field))
        throw invalidQuery(`With distinct, select ${field.label} to order by it.`)
      terms.set(field, direction)
    }
  }
  for (const field of distinct ? [] : table.primaryKey)
    if (!terms.has(field)) terms.set(field, 'asc')
  return [...terms].flatMap(([field, direction]) => {
    const [column, way] = [columnOf(table, field), sql.raw(direction)]
    const nulls =
      field.spec.nullable && call.dialect.nullsSortFirst ? [sql`${column} is null ${way}`] : []
    return [...nulls, sql`${column} ${way}`]
  })
}

export function planRead(call: Call, table: Table, options: Row, depth = 0): ReadPlan {
  call.schemaOf(table)
  if (depth > MAX_DEPTH)
    throw invalidQuery(`Includes nest ${MAX_DEPTH} deep at most. Read the rest with a second call.`)
  const fields =
    options.select === undefined
      ? table.readable
      : listOf(options.select, 'select').map((key) => fieldNamed(table, key, 'read'))
  if (fields.length === 0) throw invalidQuery('select is empty. Name a column, or leave it out.')
  const projection = new Projection(call.dialect, table, fields)
  const includes = Object.entries(recordOf(options.include ?? {}, 'include')).flatMap(
    ([name, given]) => {
      const relation = relationNamed(table, name)
      if (given === false || given === undefined) return []
      projection.add(table, relation.local, hiddenKey(relation.local))
      const nested = optionsOf('include', given === true ? {} : given, INCLUDE_OPTIONS)
      return [{ relation, plan: planRead(call, relation.table, nested, depth + 1) }]
    },
  )
  const distinct = flagOf(options, 'distinct')
  if (distinct && includes.length > 0)
    throw invalidQuery('distinct rows have no relations. Leave out distinct or include.')
  return {
    table,
    projection,
    condition: conditionOf(call.dialect, table, options),
    order: orderOf(call, table, options, distinct ? fields : undefined),
    distinct,
    limit: amountOf(options, 'limit'),
    offset: amountOf(options, 'offset'),
    includes,
  }
}

export function selectStatement(call: Call, plan: ReadPlan, lock: Lock = false): Statement {
  const { limit, offset } = plan
  let query = call.builder.selectFrom(call.nameOf(plan.table)).select(plan.projection.selections())
  if (plan.condition !== true) query = query.where(toSql(plan.condition))
  if (plan.distinct) query = query.distinct()
  if (plan.order.length > 0) query = query.orderBy(sql.join(plan.order))
  // Some servers take no OFFSET without a LIMIT.
  if (limit !== undefined || offset) query = query.limit(limit ?? Number.MAX_SAFE_INTEGER)
  if (offset) query = query.offset(offset)
  if (lock === 'share') return statementOf(query.modifyEnd(sql.raw(call.dialect.shareLock)))
  return statementOf(lock ? query.forUpdate() : query)
}

export function countStatement(call: Call, table: Table, options: Row): Statement {
  const query = call.builder.selectFrom(call.nameOf(table)).select(sql`count(*)`.as('count'))
  return statementOf(query.where(toSql(conditionOf(call.dialect, table, options))))
}

/** The related rows of many parents in one statement, each marked with its parent's key. */
export function relatedStatement(
  call: Call,
  relation: Relation,
  plan: ReadPlan,
  keys: readonly unknown[],
): Statement {
  const { table, remote, through } = relation
  const [linkTable, linkField] = through ? [through.table, through.local] : [table, remote]
  plan.projection.add(linkTable, linkField, PARENT)
  const linked = allOf(
    among(call.dialect, linkTable, linkField, keys),
    !through || visible(through.table),
    plan.condition,
  )
  let query = call.builder
    .selectFrom(call.nameOf(table))
    .select(plan.projection.selections())
    .where(toSql(linked))
  if (through) {
    const on = sql<boolean>`${columnOf(through.table, through.remote)} = ${columnOf(table, remote)}`
    query = query.innerJoin(call.nameOf(through.table), (join) => join.on(on))
  }
  const order = sql.join(plan.order)
  const { limit, offset = 0 } = plan
  if (limit === undefined && offset === 0) return statementOf(query.orderBy(order))

  const rank = sql.id('$$rank')
  const numbered = sql`row_number() over (partition by ${columnOf(linkTable, linkField)} order by ${order})`
  const page: Compilable = call.builder
    .selectFrom(query.select(numbered.as('$$rank')).as('ranked'))
    .select(plan.projection.aliases.map((alias) => sql.id(alias).as(alias)))
    .where(
      toSql(
        allOf(sql`${rank} > ${offset}`, limit === undefined || sql`${rank} <= ${offset + limit}`),
      ),
    )
    .orderBy(rank)
  return statementOf(page)
}
