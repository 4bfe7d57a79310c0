import { unavailable } from '../directory/directory.js'
import { type Entry, isOrigin, type TenantStatus } from '../directory/directory-store.js'
import { retireDomains } from '../domains/retired.js'
import { tenantNotFound } from '../errors/scope-errors.js'
import { isSettled } from '../lifecycle/fleet.js'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import { together } from '../lifecycle/locks.js'
import type { Step } from '../migrations/strategy.js'
import { isUnborn } from './claim.js'
import { assertFree, failure, holding } from './guards.js'
import { discardStaging } from './staging.js'

/**
 * Drops a tenant's schema, or a part of a very large one, under another status. If the server
 * refuses and has dropped nothing, the tenant is as it was.
 */
export async function dropSchema(
  { runner, directory }: Lifecycle,
  { run, atomic }: Step,
  entry: Entry,
  status: TenantStatus,
): Promise<boolean> {
  const { schemas } = runner.driver
  const scope = directory.scopeOf(entry, 'migrate')
  const tables = async (): Promise<number> => (await schemas.inspect(run, scope)).length
  const whole = isSettled(entry) && !atomic ? await tables() : undefined
  if (entry.status !== status) await directory.store.update(run, entry.id, { status })
  const restore = async (): Promise<void> => {
    if (whole && whole === (await tables()))
      await directory.store.update(run, entry.id, { status: entry.status })
  }
  return schemas.drop(run, scope).catch(async (error) => {
    await restore().catch(() => {})
    throw error
  })
}

/** Drops the schema, and then the entry. The domains stay if the tenant was never served, since they were made ready for it. */
export async function dropListed(lifecycle: Lifecycle, step: Step, entry: Entry): Promise<boolean> {
  const unborn =
    entry.status === 'cloning' || (isOrigin(entry.pending) && entry.pending !== '+adopted')
  if (
    !(await dropSchema(lifecycle, step, entry, entry.status === 'cloning' ? 'cloning' : 'dropping'))
  )
    return false
  await together(lifecycle.runner, step, async (run) => {
    if (!unborn) await retireDomains(lifecycle, run, entry.schema)
    await lifecycle.directory.store.remove(run, entry.id)
  })
  return true
}

export async function offboard(lifecycle: Lifecycle, id: string): Promise<void> {
  const { runner, directory } = lifecycle
  let found = false
  const dropSome = async (step: Step): Promise<boolean> => {
    const entry = await directory.store.get(step.run, id)
    // Once it was seen, a missing entry means that a commit whose answer was lost went through.
    if (!entry && found) return true
    if (!entry) throw tenantNotFound(id)
    if (['renaming', 'moving'].includes(entry.status)) throw unavailable(id, entry.status)
    found = true
    await assertFree(lifecycle, step.run, entry, 'drop')
    return dropListed(lifecycle, step, entry)
  }
  try {
    for (let dropped = false; !dropped; ) dropped = await holding(lifecycle, [id], dropSome)
    await discardStaging(lifecycle, id)
  } catch (cause) {
    throw failure(`Dropping tenant "${id}"`, cause, 'Fix the cause and run it again.')
  } finally {
    if (found) await directory.changed(id)
  }
  await runner.plugins.lifecycle({ type: 'offboarded', tenant: id })
}

/** Removes a tenant that is still being built from nothing. */
export async function dropUnborn(lifecycle: Lifecycle, id: string): Promise<void> {
  const dropSome = async (step: Step): Promise<boolean> => {
    const entry = await lifecycle.directory.store.get(step.run, id)
    const ours =
      entry && (isUnborn(entry) || (entry.status === 'dropping' && isOrigin(entry.pending)))
    return !ours || dropListed(lifecycle, step, entry)
  }
  for (let dropped = false; !dropped; ) dropped = await holding(lifecycle, [id], dropSome)
  await lifecycle.directory.changed(id)
}
