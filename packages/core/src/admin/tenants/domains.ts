import type { Row } from '../../base/row.js'
import type { Run } from '../../contract/serve/connection.js'
import { type DomainTable, domainTables } from '../../serve/models/definitions/domain-tables.js'
import {
  forgetRetired,
  noteName,
  noteOf,
  withoutRetired,
} from '../../serve/models/queries/retired-domains.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'

async function eachTable(
  { runner, registry }: Lifecycle,
  run: Run,
  schemaName: string,
  visit: (source: DomainTable, rows: Row[], from: string) => Promise<unknown>,
): Promise<void> {
  const { schemas, dialect } = runner.driver
  const { quote, placeholder } = dialect
  for (const source of domainTables(registry.tables)) {
    const { table, domain, schema } = source
    if (!(await schemas.exists(run, runner.shared.schema, table.tableName))) continue
    const list = [...new Set([domain, schema, ...table.primaryKey])].map(
      ({ name, key }) => `${quote(name)} as ${quote(key)}`,
    )
    const from = `from ${quote(runner.shared.schema)}.${quote(table.tableName)} where ${quote(schema.name)} = ${placeholder(1)}`
    await visit(source, (await run(`select ${list.join(', ')} ${from}`, [schemaName])).rows, from)
  }
}

export function retireDomains(lifecycle: Lifecycle, run: Run, schemaName: string): Promise<void> {
  return eachTable(lifecycle, run, schemaName, async (source, rows, from) => {
    if (source.schema.spec.role === 'owner') return run(`delete ${from}`, [schemaName])
    for (const row of rows)
      await lifecycle.directory.store.keepNote(
        run,
        noteName(source, row.domainUrl),
        noteOf(source, row),
      )
    return undefined
  })
}

/** The note names of the domain rows that currently resolve to a tenant. */
export async function liveDomains(
  lifecycle: Lifecycle,
  run: Run,
  schemaName: string,
): Promise<string[]> {
  const names: string[] = []
  await eachTable(lifecycle, run, schemaName, async (source, rows) => {
    for (const row of await withoutRetired(lifecycle.directory.store, run, source, rows))
      names.push(noteName(source, row.domainUrl))
  })
  return names
}

/**
 * Reactivates a restored tenant's domains. `only`, from {@link liveDomains}, excludes those of
 * other tenants that have had its id.
 */
export function reviveDomains(
  lifecycle: Lifecycle,
  run: Run,
  schemaName: string,
  only?: readonly string[],
): Promise<void> {
  return eachTable(lifecycle, run, schemaName, (source, rows) => {
    const own = rows.filter((row) => only?.includes(noteName(source, row.domainUrl)) ?? true)
    return forgetRetired(lifecycle.directory.store, run, source, own)
  })
}

/**
 * A rename also rewrites the rows left by an earlier tenant with the old id. Those must stay
 * retired.
 */
export async function keepingRetired(
  lifecycle: Lifecycle,
  run: Run,
  [from, to]: readonly [string, string],
  rewrite: () => Promise<void>,
): Promise<void> {
  const { store } = lifecycle.directory
  const retired = new Set<string>()
  await eachTable(lifecycle, run, from, async (source, rows) => {
    const live = new Set(await withoutRetired(store, run, source, rows))
    for (const row of rows) if (!live.has(row)) retired.add(noteName(source, row.domainUrl))
  })
  await rewrite()
  if (retired.size === 0) return
  await eachTable(lifecycle, run, to, async (source, rows) => {
    for (const row of rows) {
      const name = noteName(source, row.domainUrl)
      if (retired.has(name)) await store.keepNote(run, name, noteOf(source, row))
    }
  })
}
