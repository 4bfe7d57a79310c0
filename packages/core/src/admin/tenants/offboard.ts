import { unavailable } from '../../serve/directory/directory.js'
import {
  type Entry,
  isOrigin,
  isSettled,
  isUnborn,
  type TenantStatus,
} from '../../serve/directory/directory-store.js'
import { assertSame } from '../../serve/directory/identity.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { together } from '../steps/locks.js'
import type { Step } from '../steps/step.js'
import { retireDomains } from './domains.js'
import { assertFree, failure, holding, requireHolder } from './guards.js'
import { discardStaging, stagingOf } from './staging.js'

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
  const { store } = directory
  const tenant = await requireHolder(lifecycle, id)
  let begun = false
  let staged: string | undefined
  const dropSome = async (step: Step): Promise<boolean> => {
    const listed = await store.get(step.run, id)
    // A commit whose answer was lost went through, unless the tenant lives on under another id.
    if (begun && listed?.key !== tenant.key && !(await store.withKey(step.run, tenant.key)))
      return true
    const entry = assertSame(tenant, listed)
    if (['renaming', 'moving'].includes(entry.status)) throw unavailable(id, entry.status)
    begun = true
    await assertFree(lifecycle, step.run, entry, 'drop')
    staged = (await stagingOf(lifecycle, step.run, id))?.schema
    return dropListed(lifecycle, step, entry)
  }
  try {
    for (let dropped = false; !dropped; ) dropped = await holding(lifecycle, [id], dropSome)
    if (staged) await discardStaging(lifecycle, id, staged)
  } catch (cause) {
    throw failure(`Dropping tenant "${id}"`, cause, 'Fix the cause and run it again.')
  } finally {
    if (begun) await directory.changed(id)
  }
  await runner.plugins.lifecycle({ type: 'offboarded', tenant: id })
}

/** Removes a tenant that is still being built from nothing, or only the one with this key. */
export async function dropUnborn(lifecycle: Lifecycle, id: string, key?: string): Promise<void> {
  const dropSome = async (step: Step): Promise<boolean> => {
    const entry = await lifecycle.directory.store.get(step.run, id)
    const ours =
      entry &&
      entry.key === (key ?? entry.key) &&
      (isUnborn(entry) || (entry.status === 'dropping' && isOrigin(entry.pending)))
    return !ours || dropListed(lifecycle, step, entry)
  }
  for (let dropped = false; !dropped; ) dropped = await holding(lifecycle, [id], dropSome)
  await lifecycle.directory.changed(id)
}
