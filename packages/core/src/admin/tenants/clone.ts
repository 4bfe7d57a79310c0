import type { CloneOptions } from '../../contract/admin/schema-driver.js'
import type { Run } from '../../contract/serve/connection.js'
import type { Entry } from '../../serve/directory/entry.js'
import { newKey } from '../../serve/directory/identity.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { LockLost, type Step } from '../steps/step.js'
import {
  announce,
  assertFree,
  assertVacant,
  failure,
  holdingUntilDone,
  requireHolder,
  settledEntry,
} from './guards.js'
import { dropDisposable, dropListed } from './offboard.js'

/** Lists `to` as `cloning` and fills its schema. If that or `verify` fails, nothing is left. */
export async function copyTenant(
  lifecycle: Lifecycle,
  step: Step,
  source: Entry,
  to: string,
  { verify, key, ...options }: CloneOptions & { key?: string; verify?(): Promise<void> } = {},
): Promise<Entry> {
  const { runner, directory } = lifecycle
  const { schemas } = runner.driver
  const { run, atomic } = step
  const fields = { ...source, id: to, schema: directory.names.schemaOf(to), createdAt: new Date() }
  const entry = await directory.store.add(
    run,
    fields,
    { status: 'cloning', source: source.id },
    key,
  )
  const scope = directory.scopeOf(entry, 'migrate')
  await schemas.create(run, scope).catch(async (error) => {
    if (!atomic) await directory.store.remove(run, to).catch(() => {})
    throw error
  })
  // A commit briefly releases the locks, so another call may have changed either tenant.
  const commit = async (): Promise<void> => {
    await step.commit(scope)
    const [original, copy] = [
      await directory.store.get(run, source.id),
      await directory.store.get(run, to),
    ]
    const undisturbed = original?.revision === source.revision && copy?.revision === entry.revision
    if (!undisturbed || !(await schemas.exists(run, entry.schema))) throw new LockLost()
  }
  const { mentions } = await lifecycle.strategy()
  try {
    await schemas
      .clone(run, directory.scopeOf(source, 'migrate'), scope, {
        ...options,
        mentions,
        commit: atomic ? commit : undefined,
      })
      .catch(async (error) => {
        // If the source changed meanwhile, report that as the cause.
        if (!atomic) await verify?.()
        throw error
      })
    await schemas.finish(run, scope)
    await verify?.()
    return entry
  } catch (error) {
    if (!atomic) await dropListed(lifecycle, step, entry).catch(() => {})
    throw error
  }
}

/** A clone that was cut off is replaced by a rerun, or removed by offboarding. */
export async function clone(lifecycle: Lifecycle, from: string, to: string): Promise<void> {
  const { store } = lifecycle.directory
  lifecycle.directory.names.schemaOf(to)
  const original = await requireHolder(lifecycle, from)
  const key = newKey()
  let begun = false
  const attempt = async (step: Step): Promise<boolean> => {
    const { run } = step
    const listed = await store.get(run, to)
    const source = await settledEntry(lifecycle, run, original)
    if (listed?.status !== 'cloning') await assertVacant(lifecycle, run, to, listed)
    await assertFree(lifecycle, run, source, 'clone')
    if (listed && !(await dropListed(lifecycle, step, listed))) return false
    begun = true
    await copyTenant(lifecycle, step, source, to, { key })
    await store.setState(
      run,
      to,
      { status: 'active' },
      { setup: lifecycle.runner.driver.schemas.setup },
    )
    return true
  }
  const isDone = async (run: Run): Promise<boolean> => {
    const made = await store.withKey(run, key)
    return made !== undefined && made.status !== 'cloning'
  }
  try {
    await holdingUntilDone(lifecycle, [from, to], { step: attempt, isDone })
  } catch (cause) {
    // A clone with very many objects commits in parts, so it may have left some behind.
    if (begun) await dropDisposable(lifecycle, to, key).catch(() => {})
    throw failure(`Cloning tenant "${from}"`, cause, 'Fix the cause and run it again.')
  }
  await announce(lifecycle, { type: 'cloned', tenant: to, from })
}
