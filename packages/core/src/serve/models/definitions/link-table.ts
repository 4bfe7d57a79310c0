import { messageOf } from '../../../base/errors/tenantry-error.js'
import { fieldOf, invalidModel } from './build-table.js'
import { Column } from './column.js'
import type { RelationSpec } from './relations.js'
import { type Field, isUniqueKey, type Relation, type Table } from './table.js'
import type { TenantTabler } from './tenant-tabler.js'

export interface TableSource {
  /** The table of a model, which is registered if it was not. */
  add(model: TenantTabler): Table
  named(tableName: string): Table | undefined
}

function evaluate<T>(what: string, thunk: () => unknown): T {
  try {
    // Models leave these results untyped, to allow cycles; they are validated as they are used.
    return thunk() as T
  } catch (error) {
    throw invalidModel(
      `${what} could not be read (${messageOf(error)}). Define every model before registering any.`,
    )
  }
}

function keyOf(table: Table, key: string | undefined): Field {
  if (key === undefined && table.primaryKey.length > 1) {
    throw invalidModel(
      `${table.tableName} has a composite key. Name the single column to refer to.`,
    )
  }
  return fieldOf(table, key ?? table.primaryKey[0]?.key)
}

function assertSameType(from: Field, to: Field): void {
  if (from.spec.type.kind === to.spec.type.kind) return
  throw invalidModel(
    `${from.label} is ${from.spec.type.kind} but refers to ${to.label}, which is ${to.spec.type.kind}. Give them one type.`,
  )
}

function linkReference(table: Table, field: Field, source: TableSource): void {
  const reference = field.spec.references
  if (!reference) return
  const other = source.add(evaluate(`The target of ${field.label}`, reference.target))
  const target = keyOf(other, reference.key)
  if (table.isSharedModel && !other.isSharedModel) {
    throw invalidModel(
      `The shared column ${field.label} refers to the tenant model ${other.tableName}, of which there is one for each tenant. Point the reference the other way.`,
    )
  }
  if (!isUniqueKey(other, [target])) {
    throw invalidModel(`${field.label} refers to ${target.label}. Make that column unique.`)
  }
  assertSameType(field, target)
  table.references.push({ field, table: other, target, onDelete: reference.onDelete })
}

/** Both sides of a relation may ask for the same join table, and get the same one. */
function joinTable(name: string, ends: [string, Table, Field][], source: TableSource): Table {
  const sorted = ends.toSorted(([a], [b]) => (a < b ? -1 : 1))
  const columns = sorted.map(([key, table, field]) => [
    key,
    new Column({ type: field.spec.type }).references(() => table.model, field.key, {
      onDelete: 'cascade',
    }),
  ])
  return (
    source.named(name) ??
    source.add({
      tableName: name,
      isSharedModel: ends.every(([, table]) => table.isSharedModel),
      columns: Object.fromEntries(columns),
      primaryKey: sorted.map(([key]) => key),
    })
  )
}

function buildRelation(
  owner: Table,
  name: string,
  spec: RelationSpec,
  source: TableSource,
): Relation {
  const { kind, foreignKey = '', otherKey = '', through } = spec
  const table = source.add(spec.target)
  if (kind !== 'manyToMany') {
    const [local, remote] =
      kind === 'belongsTo'
        ? [fieldOf(owner, foreignKey), keyOf(table, spec.references)]
        : [keyOf(owner, spec.references), fieldOf(table, foreignKey)]
    assertSameType(local, remote)
    return { name, kind, table, local, remote }
  }
  if (!through || foreignKey === otherKey) {
    throw invalidModel(
      `${owner.tableName}.${name} needs through, and a foreignKey and an otherKey that differ.`,
    )
  }
  const local = keyOf(owner, spec.references)
  const remote = keyOf(table, spec.otherReferences)
  const join =
    typeof through === 'string'
      ? joinTable(
          through,
          [
            [foreignKey, owner, local],
            [otherKey, table, remote],
          ],
          source,
        )
      : source.add(through)
  const link = { table: join, local: fieldOf(join, foreignKey), remote: fieldOf(join, otherKey) }
  assertSameType(link.local, local)
  assertSameType(link.remote, remote)
  return { name, kind, table, local, remote, through: link }
}

/** Resolves a table's foreign keys and relations. */
export function linkTable(table: Table, source: TableSource): void {
  for (const field of table.fields.values()) linkReference(table, field, source)
  const { relations = () => ({}) } = table.model
  const specs = evaluate<Record<string, RelationSpec>>(
    `The relations of ${table.tableName}`,
    relations,
  )
  for (const [name, spec] of Object.entries(specs ?? {})) {
    if (table.fields.has(name) || !spec?.kind) {
      throw invalidModel(
        `${table.tableName}.${name} is not a usable relation. Build it with belongsTo() or the like, under a name that no column has.`,
      )
    }
    table.relations.set(name, buildRelation(table, name, spec, source))
  }
}
