import { ownStatements } from '../directory/directory.js'
import { hasCode, TenantryError } from '../errors/tenantry-error.js'
import type { MigrationResult } from '../migrations/strategy.js'
import { VersionedMigrations } from '../migrations/versioned-migrations.js'
import { recordedByTool } from './baseline.js'
import { type Lifecycle, versioned } from './lifecycle.js'
import { retrying } from './locks.js'
import { forwards, type Onboarding } from './migrator.js'

export interface Arrival extends Omit<Onboarding, 'baseline'> {
  readonly baseline?: string | number | undefined
}

/** Creates a tenant, takes over its schema, or brings it up to date. */
export async function onboard(
  lifecycle: Lifecycle,
  id: string,
  { baseline, ...onboarding }: Arrival,
): Promise<MigrationResult & { created: boolean }> {
  const { runner, directory, migrator, fleet } = lifecycle
  const run = ownStatements(runner)
  const named = directory.scopeOf({ id, schema: directory.names.schemaOf(id) }, 'migrate')
  if (baseline !== undefined && !onboarding.adopt)
    throw new TenantryError(
      'INVALID_CONFIG',
      'baseline describes a schema that exists. Pass adopt: true with it.',
    )
  const strategy = await (baseline === undefined
    ? lifecycle.strategy()
    : versioned(lifecycle, 'A baseline'))
  const mark: Onboarding['baseline'] = async (step, scope) => {
    // A rerun finds the history begun, and must not set it back.
    if (
      !(strategy instanceof VersionedMigrations) ||
      (await strategy.history.read(step.run, scope))?.length
    )
      return
    const applied =
      baseline === undefined
        ? await recordedByTool(strategy, step.run, scope, scope.schema, false)
        : strategy.upTo(scope, String(baseline))
    if (applied) await strategy.force(step.run, scope, applied)
  }
  const move = forwards(strategy)
  const ready = await retrying(runner, id, async () => {
    if (!onboarding.adopt) await strategy.vet?.(run, named)
    return directory.store.isReady(run)
  })
  if (!ready) await migrator.shared(move)
  try {
    return await migrator.tenant(id, move, {
      onboarding: { ...onboarding, baseline: onboarding.adopt ? mark : undefined },
    })
  } catch (cause) {
    if (!hasCode(cause, 'MIGRATION_FAILED')) throw cause
    const behind = await fleet.previewShared(strategy).then(
      ({ statements }) => statements.length > 0,
      () => false,
    )
    const hint =
      'The shared schema is not up to date, so run db.migrateSharedModels() or "tenantry migrate" first.'
    throw behind
      ? new TenantryError('MIGRATION_FAILED', `${hint} ${cause.message}`, { cause })
      : cause
  }
}

/** As {@link onboard} with `adopt`, except that a schema which is not there is an error. */
export async function adopt(
  lifecycle: Lifecycle,
  id: string,
  baseline: Arrival['baseline'],
): Promise<MigrationResult & { created: boolean }> {
  const { runner, directory } = lifecycle
  const schema = directory.names.schemaOf(id)
  if (await retrying(runner, id, () => runner.driver.schemas.exists(ownStatements(runner), schema)))
    return onboard(lifecycle, id, { adopt: true, baseline })
  throw new TenantryError(
    'TENANT_NOT_FOUND',
    `There is no schema "${schema}" to adopt as tenant "${id}", so nothing was done. Check the id, which has no schemaPrefix, and that the restore succeeded. To make an empty tenant, create it.`,
  )
}
