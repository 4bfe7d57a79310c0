import { TenantryError } from '../../../base/errors/tenantry-error.js'
import type { Row } from '../../../base/row.js'
import { encodeValue } from '../definitions/encode-value.js'
import type { Field, Relation, Table } from '../definitions/table.js'
import { inputOf, invalidQuery, listOf, recordOf, relationNamed } from './arguments.js'
import type { Call } from './call.js'
import {
  allOf,
  among,
  anyOf,
  byId,
  byRows,
  type Condition,
  keyValuesOf,
  not,
  visible,
} from './conditions.js'
import { insert } from './insert.js'
import { deleteMany, updateMany } from './modify.js'
import { identityOf, Projection } from './projection.js'
import { fetchRows, planWhere } from './read.js'

export type LinkAction = 'append' | 'replace' | 'remove'

export function rowNotFound(table: Table): TenantryError {
  return new TenantryError(
    'ROW_NOT_FOUND',
    `No such row is in ${table.tableName}. Check the id or filter, and that the row is not deleted.`,
  )
}

/** The key and one more column of the matching rows, even if that column is denied to readers. */
function fetchColumn(
  call: Call,
  table: Table,
  field: Field,
  condition: Condition,
  lock: boolean,
): Promise<Row[]> {
  const projection = new Projection(call.dialect, table, [...table.primaryKey, field])
  return fetchRows(call, { ...planWhere(call, table, condition), projection }, lock)
}

async function fetchTargets(
  call: Call,
  { table, remote }: Relation,
  ids: readonly unknown[],
  action: LinkAction,
): Promise<Row[]> {
  const { dialect } = call
  const keys = ids.map((id) => keyValuesOf(table, id))
  const rows = keys.map((values) =>
    Object.fromEntries(table.primaryKey.map(({ key }, i) => [key, values[i]])),
  )
  const found = await fetchColumn(
    call,
    table,
    remote,
    allOf(byRows(dialect, table, rows), visible(table, action === 'remove')),
    false,
  )
  const distinct = new Set(
    rows.map((row) =>
      table.primaryKey.map((f) => identityOf(encodeValue(f, row[f.key], dialect))).join('\0'),
    ),
  )
  if (action !== 'remove' && found.length < distinct.size) throw rowNotFound(table)
  return found
}

async function insertLinks(
  call: Call,
  { table, local, remote }: NonNullable<Relation['through']>,
  from: unknown,
  to: unknown[],
  extra: Row,
): Promise<void> {
  await insert(
    call,
    table,
    to.map((value) => ({
      ...inputOf(table, extra, 'create'),
      [local.key]: from,
      [remote.key]: value,
    })),
  )
}

async function linkThrough(
  call: Call,
  relation: Relation,
  from: unknown,
  targets: Row[],
  action: LinkAction,
  extra: Row,
): Promise<void> {
  if (!relation.through) return
  const { dialect } = call
  const { table, local, remote } = relation.through
  const values = targets.map((row) => row[relation.remote.key])
  const mine = among(dialect, table, local, [from])
  const chosen = among(dialect, table, remote, values)
  if (action !== 'append')
    await deleteMany(call, table, allOf(mine, action === 'remove' ? chosen : not(chosen)), true)
  if (action === 'remove') return
  if (table.deletedAt)
    await updateMany(call, table, allOf(mine, chosen, not(visible(table))), {
      [table.deletedAt.key]: null,
    })
  // In a caller's transaction the snapshot may be old, and only a locking read sees past it.
  const existing = await fetchColumn(call, table, remote, allOf(mine, chosen), true)
  const linked = new Set(existing.map((row) => identityOf(row[remote.key])))
  const added = values.filter((value) => !linked.has(identityOf(value)))
  await insertLinks(call, relation.through, from, added, extra)
}

async function linkChildren(
  call: Call,
  { table, remote, kind }: Relation,
  from: unknown,
  targets: Row[],
  action: LinkAction,
): Promise<void> {
  const chosen = byRows(call.dialect, table, targets)
  const mine = among(call.dialect, table, remote, [from])
  const replaces = action === 'replace' || (kind === 'hasOne' && targets.length > 0)
  const leaving = allOf(
    mine,
    visible(table),
    action === 'remove' ? chosen : replaces && not(chosen),
  )
  if (leaving !== false && (await fetchColumn(call, table, remote, leaving, true)).length > 0) {
    if (!remote.spec.nullable) {
      throw new TenantryError(
        'NOT_NULL_VIOLATION',
        `${remote.label} is required, so its rows cannot be unlinked. Delete them or move them to another parent.`,
      )
    }
    await updateMany(call, table, leaving, inputOf(table, { [remote.key]: null }, 'update'))
  }
  if (action === 'remove' || targets.length === 0) return
  const elsewhere = anyOf([among(call.dialect, table, remote, [null]), not(mine)])
  await updateMany(
    call,
    table,
    allOf(chosen, elsewhere),
    inputOf(table, { [remote.key]: from }, 'update'),
  )
}

/**
 * Changes the links of one row. Locking the row serializes concurrent changes, so no link is
 * duplicated.
 */
export function link(
  call: Call,
  table: Table,
  id: unknown,
  name: string,
  action: LinkAction,
  given: unknown,
  extra: unknown = {},
): Promise<void> {
  const relation = relationNamed(table, name)
  const { kind, local, remote, through } = relation
  const ids = listOf(given, 'The ids')
  const key = allOf(byId(call.dialect, table, id), visible(table))
  if (ids.length > 1 && (kind === 'belongsTo' || kind === 'hasOne'))
    throw invalidQuery(`${name} holds one row. Give one id.`)
  // At a stricter isolation level, some servers take gap locks and deadlock with other parents'
  // links.
  const options = call.context.session ? {} : ({ isolationLevel: 'read committed' } as const)
  return call.atomic(async (inside) => {
    const [owner] = await fetchColumn(inside, table, local, key, true)
    if (!owner) throw rowNotFound(table)
    const from = owner[local.key]
    const targets = await fetchTargets(inside, relation, ids, action)
    if (kind === 'belongsTo') {
      const to = targets[0]?.[remote.key] ?? null
      const applies =
        action === 'remove'
          ? to !== null && identityOf(to) === identityOf(from)
          : action === 'replace' || to !== null
      if (applies)
        await updateMany(
          inside,
          table,
          key,
          inputOf(table, { [local.key]: action === 'remove' ? null : to }, 'update'),
        )
    } else if (from === null)
      throw invalidQuery(
        `${local.label} is null, so nothing can be linked to this row. Set it first.`,
      )
    else if (through)
      await linkThrough(inside, relation, from, targets, action, recordOf(extra, 'The link values'))
    else await linkChildren(inside, relation, from, targets, action)
  }, options)
}

/** Creates a row and its related rows, all or none. */
export function createWith(call: Call, table: Table, values: Row, children: Row): Promise<Row> {
  return call.atomic(async (inside) => {
    const [row = {}] = await insert(inside, table, [values])
    for (const [name, given] of Object.entries(children)) {
      const relation = relationNamed(table, name)
      const { kind, local, remote, table: target } = relation
      if (given === undefined) continue
      if (kind === 'belongsTo')
        throw invalidQuery(
          `${name} must exist before this row does. Create it first, and give ${local.key}.`,
        )
      const inputs = (kind === 'hasOne' ? [given] : listOf(given, name)).map((child) =>
        inputOf(target, child, 'create'),
      )
      const from = row[local.key]
      const created = await insert(
        inside,
        target,
        relation.through ? inputs : inputs.map((child) => ({ ...child, [remote.key]: from })),
      )
      if (relation.through)
        await insertLinks(
          inside,
          relation.through,
          from,
          created.map((child) => child[remote.key]),
          {},
        )
      row[name] = kind === 'hasOne' ? created[0] : created
    }
    return row
  })
}
