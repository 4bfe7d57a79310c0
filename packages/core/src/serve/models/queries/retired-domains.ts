import type { Row } from '../../../base/row.js'
import { digest } from '../../../base/sql/digest.js'
import type { Run } from '../../../contract/serve/connection.js'
import type { DirectoryStore } from '../../directory/directory-store.js'
import type { DomainTable } from '../definitions/domain-tables.js'
import { identityOf } from './projection.js'

// Offboarding keeps the application's row for a tenant, which may hold much besides the domain. A
// note marks the row as retired, so that its domain does not resolve to a later tenant with the
// same id.

export const noteName = ({ table }: DomainTable, domain: unknown): string =>
  `retired ${digest(`${table.tableName} ${String(domain).toLowerCase()}`, 32)}`

/** The primary key distinguishes the retired row from a later one with the same domain. */
export const noteOf = ({ table }: DomainTable, row: Row): string =>
  `${row.schemaName} ${table.primaryKey.map(({ key }) => identityOf(row[key])).join()}`

export async function forgetRetired(
  store: DirectoryStore,
  run: Run,
  source: DomainTable,
  rows: readonly Row[],
): Promise<void> {
  if (rows.length === 0 || source.schema.spec.role === 'owner') return
  const notes = await store.notes(
    run,
    rows.map((row) => noteName(source, row.domainUrl)),
  )
  for (const name of notes.keys()) await store.dropNote(run, name)
}

/** Filters out retired rows. Each row must include its domain, schema name and primary key. */
export async function withoutRetired(
  store: DirectoryStore,
  run: Run,
  source: DomainTable,
  rows: Row[],
): Promise<Row[]> {
  if (rows.length === 0 || source.schema.spec.role === 'owner') return rows
  const notes = await store.notes(
    run,
    rows.map((row) => noteName(source, row.domainUrl)),
  )
  return rows.filter((row) => notes.get(noteName(source, row.domainUrl)) !== noteOf(source, row))
}
