import type { Entry } from '../../serve/directory/directory-store.js'
import { newKey, newRevision } from '../../serve/directory/identity.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { locked, retrying, together } from '../steps/locks.js'
import type { Step } from '../steps/step.js'
import { dropSchema } from './offboard.js'
import { type Staging, stagingNote, stagingOf } from './staging.js'

/** The key that the id stood for before a swap, and the one after. */
interface Swapped {
  readonly before: string
  readonly after: string
}

/** One step of putting a staged schema in its tenant's place. Resolves to nothing until that is done. */
async function swapSome(
  lifecycle: Lifecycle,
  step: Step,
  entry: Entry,
  staging: Staging,
): Promise<Swapped | undefined> {
  const { runner, directory } = lifecycle
  const { schemas } = runner.driver
  const { store } = directory
  const { id } = entry
  if (!staging.cleared) {
    if (!(await dropSchema(lifecycle, step, entry, 'importing'))) return undefined
    await together(runner, step, (run) =>
      store.keepNote(run, stagingNote(id), JSON.stringify({ ...staging, cleared: true })),
    )
  }
  const scope = directory.scopeOf(entry, 'migrate')
  await schemas.rename(step.run, { ...scope, schema: staging.schema }, scope)
  await schemas.finish(step.run, scope)
  const { key = newKey(), revision = newRevision(), ...ready } = staging.ready ?? {}
  const createdAt = new Date()
  await together(runner, step, async (run) => {
    await store.update(run, id, {
      ...ready,
      setup: schemas.setup,
      error: null,
      revision,
      createdAt,
    })
    await store.keepKey(run, { id, key, createdAt })
    await store.dropNote(run, stagingNote(id))
  })
  return { before: entry.key, after: key }
}

/** Runs a swap to its end. `begin` starts one; without it, only one that was cut off is finished. */
export async function swap(
  lifecycle: Lifecycle,
  id: string,
  schema: string,
  begin?: (step: Step) => Promise<[Entry, Staging] | undefined>,
): Promise<Swapped | undefined> {
  const { runner, directory } = lifecycle
  const some = async (step: Step): Promise<Swapped | 'unfinished' | undefined> => {
    const entry = await directory.store.get(step.run, id)
    const staging = await stagingOf(lifecycle, step.run, id)
    const pair =
      entry?.status === 'importing' && staging?.schema === schema && staging.ready
        ? ([entry, staging] as const)
        : await begin?.(step)
    return pair && ((await swapSome(lifecycle, step, pair[0], pair[1])) ?? 'unfinished')
  }
  const locks = [schema, directory.names.schemaOf(id)]
  try {
    for (;;) {
      const outcome = await retrying(runner, id, () => locked(runner, locks, some))
      if (outcome !== 'unfinished') return outcome
    }
  } finally {
    await directory.changed(id)
  }
}
