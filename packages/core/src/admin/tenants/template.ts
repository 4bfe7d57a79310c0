import { setTimeout as sleep } from 'node:timers/promises'
import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { Entry } from '../../serve/directory/entry.js'
import type { Identity } from '../../serve/directory/identity.js'
import type { Origin } from '../../serve/directory/tenant-state.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { LockLost, type Step } from '../steps/step.js'
import { copyTenant } from './clone.js'
import { assertFree, settledEntry } from './guards.js'

const LOCK_TRIES = 50

/**
 * The origin includes the template's key, so that a crashed copy of an earlier tenant with that id
 * is never reused.
 */
export const originOf = ({ id, key }: Identity): Origin => ({
  kind: 'copy',
  template: `${id} ${key}`,
})

/**
 * A migration holds the template's lock and changes its revision before releasing it, so the
 * revision is compared under that lock.
 */
async function assertUnchanged(
  lifecycle: Lifecycle,
  { run, atomic }: Step,
  source: Entry,
): Promise<void> {
  const { runner, directory } = lifecycle
  const { schemas } = runner.driver
  for (let tries = 1; !(await schemas.tryLock(run, source.schema, atomic)); tries++) {
    if (tries === LOCK_TRIES) throw new LockLost()
    await sleep(tries)
  }
  try {
    const now = await directory.store.get(run, source.id)
    if (now?.revision !== source.revision || now.status !== source.status) throw new LockLost()
    const strategy = await lifecycle.strategy()
    const broken = await strategy.halfApplied(run, directory.scopeOf(source, 'migrate'))
    if (broken)
      throw new TenantryError(
        'TENANT_UNAVAILABLE',
        `${broken} stopped half way in the template "${source.id}". Finish it with "tenantry migrate".`,
      )
  } finally {
    if (!atomic) await schemas.unlock(run, source.schema)
  }
}

/**
 * Copies a template without holding its lock, so that sign-ups run side by side. If the template
 * turns out to have changed meanwhile, the copy is thrown away and the step starts again.
 */
export async function copyTemplate(
  lifecycle: Lifecycle,
  step: Step,
  template: Identity,
  { id, key }: Identity,
): Promise<void> {
  const source = await settledEntry(lifecycle, step.run, template)
  await assertFree(lifecycle, step.run, source, 'clone')
  const verify = (): Promise<void> => assertUnchanged(lifecycle, step, source)
  await copyTenant(lifecycle, step, source, id, { key, grants: true, verify })
  await lifecycle.directory.store.setState(step.run, id, {
    status: 'provisioning',
    origin: originOf(template),
  })
}
