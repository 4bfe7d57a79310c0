import pMap from 'p-map'
import { SHARED_PLACEHOLDER } from '../confinement/qualifiers.js'
import type { Scope } from '../contract/connection.js'
import type { TableShape } from '../contract/table-shape.js'
import { ownStatements } from '../directory/directory.js'
import { type Entry, type TenantInfo, toInfo } from '../directory/directory-store.js'
import { hasCode, TenantryError } from '../errors/tenantry-error.js'
import { VersionedMigrations } from '../migrations/versioned-migrations.js'
import { DdlWriter } from '../schema/ddl-writer.js'
import { type Drift, describeDrift } from '../schema/describe-drift.js'
import { diffTables, isApplicationTable } from '../schema/diff-tables.js'
import { modelShapes } from '../schema/model-shapes.js'
import { type FleetOptions, isSettled } from './fleet.js'
import { type Lifecycle, versioned } from './lifecycle.js'
import { replay, type SchemaShapes } from './replay.js'

export interface MigrationStatus {
  readonly sharedUpToDate: boolean
  readonly tenants: (TenantInfo & { readonly upToDate: boolean })[]
}

export interface CheckReport {
  readonly ok: boolean
  readonly shared: Drift[]
  /** Only the tenants that differ. */
  readonly tenants: { readonly id: string; readonly drift: Drift[] }[]
  /** Tables in the shared schema that have a tenant table's name, and would answer in its absence. */
  readonly shadowed: string[]
  /** Tables and columns that the models have and no migration creates. */
  readonly ungenerated: Drift[]
}

export interface GeneratedSql {
  readonly up: string
  readonly down: string
  /** Steps in `up` that can lose data. They are commented out. */
  readonly review: number
}

export async function status({ fleet, strategy }: Lifecycle): Promise<MigrationStatus> {
  const loaded = await strategy()
  const entries = await fleet.entries()
  const { rest } = await fleet.triage(loaded, entries)
  const upToDate = new Set(rest.filter(({ outcome }) => outcome !== 'skipped').map(({ id }) => id))
  return {
    sharedUpToDate: (await fleet.previewShared(loaded)).statements.length === 0,
    tenants: entries.map((entry) => ({ ...toInfo(entry), upToDate: upToDate.has(entry.id) })),
  }
}

function shapesOfModels({ registry, runner }: Lifecycle): SchemaShapes {
  return {
    shared: modelShapes(registry.tables, true, runner.driver),
    tenant: modelShapes(registry.tables, false, runner.driver),
  }
}

export async function check(lifecycle: Lifecycle, options: FleetOptions): Promise<CheckReport> {
  const { runner, migrator, fleet, directory } = lifecycle
  const { schemas, dialect } = runner.driver
  const run = ownStatements(runner)
  const strategy = await lifecycle.strategy()
  const expected =
    strategy instanceof VersionedMigrations
      ? await replay(runner, migrator, strategy)
      : shapesOfModels(lifecycle)
  const inspect = (scope: Scope): Promise<TableShape[]> =>
    schemas.inspect(run, scope).catch((error) => {
      if (hasCode(error, 'TENANT_NOT_FOUND', 'INVALID_CONFIG')) return []
      throw error
    })
  const driftOf = (wanted: TableShape[], actual: TableShape[]): Drift[] => {
    const { additions, leftovers } = diffTables(wanted, actual, dialect)
    return describeDrift([...additions, ...leftovers])
  }

  const sharedTables = (await inspect(migrator.sharedScope)).filter(isApplicationTable)
  const names = new Set(expected.tenant.map(({ name }) => name))
  const visit = async (entry: Entry): Promise<{ id: string; drift: Drift[] }> => {
    if (options.signal?.aborted)
      throw new TenantryError('CANCELLED', 'The check was stopped. Run it again for a result.')
    const tables = await inspect(directory.scopeOf(entry, 'migrate'))
    for (const { name } of tables) names.add(name)
    return { id: entry.id, drift: driftOf(expected.tenant, tables) }
  }
  const entries = (await fleet.entries(options.tenants)).filter(isSettled)
  const visited = await pMap(entries, visit, { concurrency: fleet.concurrency(options) })
  const tenants = visited.filter(({ drift }) => drift.length > 0)
  // Other software often keeps tables of its own in the shared schema, so those are not drift.
  const ours = sharedTables.filter(({ name }) =>
    expected.shared.some((table) => table.name === name),
  )
  const shared = driftOf(expected.shared, ours)
  const shadowed = sharedTables.map(({ name }) => name).filter((name) => names.has(name))
  const modelled = shapesOfModels(lifecycle)
  const ungenerated = describeDrift(
    (['shared', 'tenant'] as const)
      .flatMap((group) => diffTables(modelled[group], expected[group], dialect).additions)
      .filter(({ kind }) => kind === 'add-table' || kind === 'add-column'),
  )
  const ok = [shared, tenants, shadowed, ungenerated].every((found) => found.length === 0)
  return { ok, shared, tenants, shadowed, ungenerated }
}

export async function generate(
  lifecycle: Lifecycle,
): Promise<Partial<Record<'shared' | 'tenant', GeneratedSql>>> {
  const { runner, migrator } = lifecycle
  const { dialect } = runner.driver
  const existing = await replay(
    runner,
    migrator,
    await versioned(lifecycle, 'Generating a migration'),
  )
  const wanted = shapesOfModels(lifecycle)
  const writer = new DdlWriter(dialect, SHARED_PLACEHOLDER)
  const lines = (statements: string[]): string => statements.map((sql) => `${sql};\n`).join('')
  const write = (group: 'shared' | 'tenant'): GeneratedSql | undefined => {
    const { additions, leftovers } = diffTables(wanted[group], existing[group], dialect)
    if (additions.length + leftovers.length === 0) return undefined
    const review = describeDrift(leftovers).map(({ message }, i) => {
      const sql = lines(leftovers.slice(i, i + 1).flatMap((change) => writer.removal(change)))
      return `\n-- REVIEW: ${message}. This step can lose data; uncomment it to apply it.\n${sql.replace(/^(?=.)/gm, '-- ')}`
    })
    return {
      up: lines(writer.additions(additions)) + review.join(''),
      down: lines(writer.reversal(additions, existing[group])),
      review: review.length,
    }
  }
  return { shared: write('shared'), tenant: write('tenant') }
}
