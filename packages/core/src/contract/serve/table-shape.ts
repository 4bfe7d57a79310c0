export type ReferentialAction = 'cascade' | 'restrict' | 'set null' | 'no action'

export type ColumnType =
  | { readonly kind: 'string'; readonly length: number }
  | { readonly kind: 'decimal'; readonly precision: number; readonly scale: number }
  | { readonly kind: 'enum'; readonly values: readonly string[] }
  | { readonly kind: 'native'; readonly sql: string | Readonly<Record<string, string>> }
  | {
      readonly kind:
        | 'text'
        | 'integer'
        | 'bigint'
        | 'float'
        | 'boolean'
        | 'timestamp'
        | 'date'
        | 'uuid'
        | 'json'
        | 'bytes'
    }

export interface ColumnShape {
  readonly name: string
  /** In the spelling of {@link QueryDialect.columnType}, so that equal types compare equal. */
  readonly type: string
  readonly nullable: boolean
  /** An SQL expression. */
  readonly default?: string | undefined
  readonly generated?: boolean
  /** As SQL, where it is not its table's. */
  readonly collation?: string | undefined
  /** The server may spell the type in another way, so it is not compared. */
  readonly native?: boolean
}

export interface IndexShape {
  readonly name: string
  readonly columns: readonly string[]
  readonly unique: boolean
  /** It backs a UNIQUE constraint, and is dropped as one. */
  readonly constraint?: boolean
  /** It covers only the first characters of a column. */
  readonly prefix?: boolean | undefined
}

export interface CheckShape {
  readonly name: string
  readonly expression: string
  /** For the check behind an enum column. */
  readonly enum?: { readonly column: string; readonly values: readonly string[] }
}

export interface ForeignKeyShape {
  readonly name: string
  readonly columns: readonly string[]
  readonly table: string
  /** The target is in the shared schema, and this table is not. */
  readonly shared: boolean
  readonly references: readonly string[]
  readonly onDelete: ReferentialAction
  readonly cascadeUpdates?: boolean
}

/** A table as the database has it, or as a model wants it. */
export interface TableShape {
  readonly name: string
  /** What its text columns get by default, where tables have such a thing. */
  readonly collation?: string | undefined
  readonly columns: ColumnShape[]
  readonly primaryKey: string[]
  readonly indexes: IndexShape[]
  readonly checks: CheckShape[]
  readonly foreignKeys: ForeignKeyShape[]
}
