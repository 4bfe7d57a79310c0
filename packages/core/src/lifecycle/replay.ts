import type { Scope } from '../contract/connection.js'
import type { TableShape } from '../contract/table-shape.js'
import { ownStatements } from '../directory/directory.js'
import { newRevision } from '../directory/identity.js'
import { hasCode } from '../errors/tenantry-error.js'
import type { VersionedMigrations } from '../migrations/versioned-migrations.js'
import { isApplicationTable } from '../schema/diff-tables.js'
import { modelTables } from '../schema/model-shapes.js'
import { spellShapes } from '../schema/spell-shapes.js'
import { survey } from '../schema/survey.js'
import type { Lifecycle } from './lifecycle.js'
import { locked, retrying } from './locks.js'

export type Group = 'shared' | 'tenant'

export const GROUPS: readonly Group[] = ['shared', 'tenant']

/**
 * Runs the migrations in scratch schemas, lets `use` look at what they built, and drops them.
 * With `groups` as `['shared']`, the tenant's schema is not made.
 */
export async function replay<T>(
  lifecycle: Lifecycle,
  strategy: VersionedMigrations,
  use: (scratch: Record<Group, Scope>) => Promise<T>,
  groups = GROUPS,
): Promise<T> {
  try {
    return await replayOnce(lifecycle, strategy, use, groups, false)
  } catch (error) {
    // A history may count on rows that the application made, and then its own are in the way.
    if (!hasCode(error, 'MIGRATION_FAILED')) throw error
    return replayOnce(lifecycle, strategy, use, groups, true)
  }
}

async function replayOnce<T>(
  { runner, migrator, directory }: Lifecycle,
  strategy: VersionedMigrations,
  use: (scratch: Record<Group, Scope>) => Promise<T>,
  groups: readonly Group[],
  withoutRows: boolean,
): Promise<T> {
  const { driver } = runner
  const name = (suffix: string): string => directory.names.scratch(`${newRevision()}_${suffix}`)
  // The real shared schema stays reachable, last, for the extensions that are installed in it.
  const base = {
    sharedSchema: name('s'),
    purpose: 'migrate',
    fallbackSchema: runner.shared.schema,
  } as const
  const scratch = {
    shared: { ...base, tenant: undefined, schema: base.sharedSchema },
    tenant: { ...base, tenant: `tenantry__${newRevision()}`, schema: name('t') },
  }
  const created: Scope[] = []
  try {
    for (const scope of groups.map((group) => scratch[group])) {
      await locked(runner, [scope.schema], (step) => driver.schemas.create(step.run, scope))
      created.unshift(scope)
      await migrator.steps(scope, async (step) => {
        const advance = await strategy.advance(step, { scope, withoutRows })
        await driver.schemas.finish(step.run, scope)
        return advance
      })
    }
    return await use(scratch)
  } finally {
    for (const scope of created) {
      const drop = (): Promise<boolean> =>
        locked(runner, [scope.schema], (step) => driver.schemas.drop(step.run, scope))
      for (let dropped = false; !dropped; ) dropped = await retrying(runner, undefined, drop)
    }
  }
}

export interface Comparison {
  readonly models: TableShape[]
  readonly spelt: Map<string, TableShape>
  /** The tables that the migrations built. */
  readonly built: TableShape[]
}

/** What it takes to compare one scratch schema with the models. */
export async function compareWithModels(
  { runner, registry }: Lifecycle,
  strategy: VersionedMigrations,
  scope: Scope,
): Promise<Comparison> {
  const run = ownStatements(runner)
  const { toolTables } = strategy.groupOf(scope)
  const tables = modelTables(registry.tables, runner.driver)
  const { models, actual } = await survey(runner.driver, run, scope, tables)
  const built = actual.filter(
    (table) =>
      isApplicationTable(table) &&
      (!toolTables?.test(table.name) || models.some(({ name }) => name === table.name)),
  )
  return { models, built, spelt: await spellShapes(runner.driver, run, scope, models) }
}
