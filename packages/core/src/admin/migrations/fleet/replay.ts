import { hasCode } from '../../../base/errors/tenantry-error.js'
import type { Run, Scope } from '../../../contract/serve/connection.js'
import type { TableShape } from '../../../contract/serve/table-shape.js'
import { ownStatements } from '../../../serve/directory/directory.js'
import { newRevision } from '../../../serve/directory/identity.js'
import { modelTables } from '../../../serve/models/definitions/model-shapes.js'
import { isApplicationTable } from '../../schema/diff-tables.js'
import { spellShapes } from '../../schema/spell-shapes.js'
import { survey } from '../../schema/survey.js'
import { locked } from '../../steps/locks.js'
import type { Step } from '../../steps/step.js'
import { untilDone } from '../../steps/until-done.js'
import type { Advance } from '../running/strategy.js'
import type { VersionedMigrations } from '../running/versioned-migrations.js'
import type { Lifecycle } from './lifecycle.js'
import { withoutPublishing } from './unpublished.js'

export type Group = 'shared' | 'tenant'

/** `run` is the only way to see the scratch schemas, since they may never be committed. */
type Use<T> = (scratch: Record<Group, Scope>, run: Run) => Promise<T>

const GROUPS: readonly Group[] = ['shared', 'tenant']

/**
 * Runs the migrations in scratch schemas, lets `use` look at what they built, and drops them.
 * With `groups` as `['shared']`, the tenant's schema is not made.
 */
export async function replay<T>(
  lifecycle: Lifecycle,
  strategy: VersionedMigrations,
  use: Use<T>,
  groups = GROUPS,
): Promise<T> {
  try {
    return await replayOnce(lifecycle, strategy, use, groups, false)
  } catch (error) {
    // A history may assume rows that the application wrote, so its own writes can cause the
    // failure. Retry without them.
    if (!hasCode(error, 'MIGRATION_FAILED')) throw error
    return replayOnce(lifecycle, strategy, use, groups, true)
  }
}

async function replayOnce<T>(
  { runner, migrator, directory }: Lifecycle,
  strategy: VersionedMigrations,
  use: Use<T>,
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
  const scopes = groups.map((group) => scratch[group])
  const created: Scope[] = []
  const create = async (step: Step, scope: Scope): Promise<void> => {
    await driver.schemas.create(step.run, scope)
    created.unshift(scope)
  }
  const advance = async (step: Step, scope: Scope): Promise<Advance> => {
    const result = await strategy.advance(step, { scope, withoutRows })
    await driver.schemas.finish(step.run, scope)
    return result
  }
  try {
    const unpublished = await driver.schemas.unpublishedReplay?.(ownStatements(runner))
    if (unpublished)
      return await withoutPublishing(runner, unpublished, scopes, async ({ step, run, commit }) => {
        for (const scope of scopes) {
          await create(step, scope)
          await strategy.history.open(step.run, scope)
          await unpublished.hide(step.run, scope.schema, strategy.history.table.name)
          for (
            let last: Advance | undefined;
            !last || last.next;
            await commit(scope, last.statements)
          )
            last = await advance(step, scope)
        }
        return use(scratch, run)
      })
    for (const scope of scopes) {
      await locked(runner, [scope.schema], (step) => create(step, scope))
      await migrator.steps(scope, (step) => advance(step, scope))
    }
    return await use(scratch, ownStatements(runner))
  } finally {
    for (const scope of created)
      await untilDone(runner, {
        tenant: undefined,
        schemas: [scope.schema],
        step: ({ run }) => driver.schemas.drop(run, scope),
      })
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
  run: Run,
  scope: Scope,
): Promise<Comparison> {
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
