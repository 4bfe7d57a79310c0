import type { QueryDialect } from '../serve/query-dialect.js'
import type { ColumnShape, TableShape } from '../serve/table-shape.js'

/** What also differs between databases in the DDL that core writes and reads. */
export interface SqlDialect extends QueryDialect {
  /** Whether a bare name that the tenant lacks is looked for in the shared schema. */
  readonly searchPath: boolean
  /** Whether indexes belong to their table, and so can be listed in CREATE TABLE. */
  readonly tableIndexes: boolean
  /** What follows the type of a generated key. */
  readonly generatedKey: string
  /** Functions that the catalog prints under another name than they were written with. */
  readonly synonyms?: Readonly<Record<string, string>>
  /** The string literals in an expression as the catalog prints it. */
  literalsIn(expression: string): string[]
  alterColumn(column: string, type: string, nullable: boolean, definition: string): string
  /** A default as DDL must give it. Its own spelling stays, since the fingerprints of models hold it. */
  spellDefault?(value: string): string
  /** For a column with no default, this drops the one that it has. */
  setDefault(column: ColumnShape, definition: string): string
  /** Turns any true or false expression into one that the server takes as a check. */
  asCondition?(expression: string): string
  /** Why the server would refuse the parts `added` to a table. For a new table, the two are one object. */
  objection?(table: TableShape, added: TableShape): string | undefined
  dropForeignKey(name: string): string
}
