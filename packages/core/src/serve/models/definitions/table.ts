import type { TableRef } from '../../../base/plugins/plugin.js'
import type { Row } from '../../../base/row.js'
import type { ReferentialAction } from '../../../contract/serve/table-shape.js'
import type { ColumnSpec } from './column.js'
import type { RelationKind } from './relations.js'
import type { TenantTabler } from './tenant-tabler.js'

export interface Field {
  readonly key: string
  readonly name: string
  /** `table.key`, for messages. */
  readonly label: string
  readonly spec: ColumnSpec
}

interface Reference {
  readonly field: Field
  readonly table: Table
  readonly target: Field
  readonly onDelete: ReferentialAction
}

export interface Relation {
  readonly name: string
  readonly kind: RelationKind
  readonly table: Table
  /** The column of the owning model that the link starts from. */
  readonly local: Field
  /** The column of the target that it ends at. */
  readonly remote: Field
  readonly through?: { readonly table: Table; readonly local: Field; readonly remote: Field }
}

export type HookName = `${'before' | 'after'}${'Create' | 'Update' | 'Delete'}` | 'afterFind'

/** A validated model, with its names resolved. */
export interface Table extends TableRef {
  readonly model: TenantTabler
  readonly fields: ReadonlyMap<string, Field>
  readonly readable: readonly Field[]
  readonly primaryKey: readonly Field[]
  readonly indexes: readonly {
    fields: readonly Field[]
    unique: boolean
    name?: string | undefined
  }[]
  readonly deletedAt: Field | undefined
  readonly hooks: Partial<Record<HookName, (...rows: Row[]) => unknown>>
  readonly references: Reference[]
  readonly relations: Map<string, Relation>
}

export function isUniqueKey(table: Table, fields: readonly Field[]): boolean {
  const keys = [table.primaryKey, ...table.indexes.filter((i) => i.unique).map((i) => i.fields)]
  return keys.some((key) => key.length === fields.length && key.every((f) => fields.includes(f)))
}

/** The `table` and `fields` of an error about these fields. */
export const about = (...fields: Field[]): { about: { table: string; fields: string[] } } => ({
  about: { table: fields[0]?.label.split('.')[0] ?? '', fields: fields.map(({ key }) => key) },
})
