import type { Lifecycle } from '../lifecycle/lifecycle.js'
import type { Step } from '../migrations/strategy.js'
import { announce, assertFree, assertVacant, failure, holding, settledEntry } from './guards.js'

/** A clone that fails is removed. One that was cut off is replaced by a rerun, or removed by offboarding. */
export async function clone(lifecycle: Lifecycle, from: string, to: string): Promise<void> {
  const { runner, directory } = lifecycle
  const { store } = directory
  const { schemas } = runner.driver
  const named = { id: to, schema: directory.names.schemaOf(to) }
  const scope = directory.scopeOf(named, 'migrate')
  let born: number | undefined
  const attempt = async ({ run, atomic }: Step): Promise<void> => {
    const listed = await store.get(run, to)
    // A commit whose answer was lost went through.
    if (listed?.status === 'active' && listed.createdAt.getTime() === born) return
    const source = await settledEntry(lifecycle, run, from)
    if (listed?.status !== 'cloning') await assertVacant(lifecycle, run, to, listed)
    await assertFree(lifecycle, run, source, 'clone')
    const remove = async (): Promise<void> => {
      await schemas.drop(run, scope)
      await store.remove(run, to)
    }
    if (listed) await remove()
    const createdAt = new Date()
    born = createdAt.getTime()
    await store.add(run, { ...source, ...named, status: 'cloning', pending: from, createdAt })
    await schemas.create(run, scope).catch(async (error) => {
      if (!atomic) await store.remove(run, to).catch(() => {})
      throw error
    })
    try {
      await schemas.clone(run, directory.scopeOf(source, 'migrate'), scope)
      await schemas.finish(run, scope)
    } catch (error) {
      if (!atomic) await remove().catch(() => {})
      throw error
    }
    await store.update(run, to, { status: 'active', pending: null, setup: schemas.setup })
  }
  await holding(lifecycle, [from, to], attempt).catch((cause) => {
    throw failure(`Cloning tenant "${from}"`, cause, 'Fix the cause and run it again.')
  })
  await announce(lifecycle, { type: 'cloned', tenant: to, from })
}
