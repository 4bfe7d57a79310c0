import { unavailable } from '../directory/directory.js'
import type { Entry } from '../directory/directory-store.js'
import { tenantNotFound } from '../errors/scope-errors.js'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import type { Step } from '../migrations/strategy.js'
import { assertFree, failure, holding } from './guards.js'

/** Drops a listed tenant, or a part of a very large one. If the server drops nothing, the tenant is as it was. */
export async function dropListed(
  { runner, directory }: Lifecycle,
  { run, atomic }: Step,
  entry: Entry,
): Promise<boolean> {
  const { schemas } = runner.driver
  const { store } = directory
  const scope = directory.scopeOf(entry, 'migrate')
  const tables = async (): Promise<number> => (await schemas.inspect(run, scope)).length
  const whole = entry.status !== 'dropping' && !atomic ? await tables() : undefined
  if (entry.status !== 'dropping') await store.update(run, entry.id, { status: 'dropping' })
  const restore = async (): Promise<void> => {
    if (whole && whole === (await tables()))
      await store.update(run, entry.id, { status: entry.status })
  }
  const dropped = await schemas.drop(run, scope).catch(async (error) => {
    await restore().catch(() => {})
    throw error
  })
  if (dropped) await store.remove(run, entry.id)
  return dropped
}

export async function offboard(lifecycle: Lifecycle, id: string): Promise<void> {
  const { runner, directory } = lifecycle
  let found = false
  const dropSome = async (step: Step): Promise<boolean> => {
    const entry = await directory.store.get(step.run, id)
    // Once it was seen, a missing entry means that a commit whose answer was lost went through.
    if (!entry && found) return true
    if (!entry) throw tenantNotFound(id)
    if (entry.status === 'renaming' || entry.status === 'moving')
      throw unavailable(id, entry.status)
    found = true
    await assertFree(lifecycle, step.run, entry, 'drop')
    return dropListed(lifecycle, step, entry)
  }
  try {
    for (let dropped = false; !dropped; ) dropped = await holding(lifecycle, [id], dropSome)
  } catch (cause) {
    throw failure(`Dropping tenant "${id}"`, cause, 'Fix the cause and run it again.')
  } finally {
    if (found) await directory.changed(id)
  }
  await runner.plugins.lifecycle({ type: 'offboarded', tenant: id })
}
