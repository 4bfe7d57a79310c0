import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { MigrationResult } from '../../base/reports.js'
import type { Run, Scope } from '../../contract/serve/connection.js'
import { ownStatements, unavailable } from '../../serve/directory/directory.js'
import type { Entry, EntryFields } from '../../serve/directory/entry.js'
import { assertSame, newRevision, tenureOf } from '../../serve/directory/identity.js'
import { isDisposable, isSettled } from '../../serve/directory/tenant-state.js'
import type { Context } from '../../serve/transactions/context.js'
import { transact } from '../../serve/transactions/transaction.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { type Move, schemaExists } from '../migrations/fleet/migrator.js'
import type { Advance } from '../migrations/running/strategy.js'
import type { Step } from '../steps/step.js'

export interface Onboarding {
  readonly adopt?: boolean | undefined
  /** The schema must be there already. */
  readonly mustExist?: boolean | undefined
  /** The tenant that the call is about, if that is known before its first step. */
  readonly tenant?: Entry | undefined
  /** Runs in the step that lists the tenant. */
  readonly baseline?: ((step: Step, scope: Scope) => Promise<unknown>) | undefined
  readonly seed?: ((context: Context) => unknown) | undefined
  /** Throws if the directory entry no longer belongs to this sign-up. */
  readonly assertClaimed?: ((entry: Entry | undefined) => void) | undefined
}

export const nothingToAdopt = (id: string, schema: string): TenantryError =>
  new TenantryError(
    'TENANT_NOT_FOUND',
    `There is no schema "${schema}" to adopt as tenant "${id}", so nothing was done. Check the id, which has no schemaPrefix, and that the restore succeeded. To make an empty tenant, create it.`,
  )

/** A tenant whose schema exists. A `fresh` one was made in this step. */
interface Started {
  readonly entry: Entry
  readonly fresh: boolean
}

/** Lists a tenant and makes its schema, or does whichever of the two an earlier call left undone. */
async function start(
  { runner, directory }: Lifecycle,
  step: Step,
  id: string,
  listed: Entry | undefined,
  onboarding: Onboarding,
): Promise<Started> {
  const { store, names } = directory
  const { schemas } = runner.driver
  const { run } = step
  const schema = listed?.schema ?? names.schemaOf(id)
  if (listed && !isSettled(listed) && listed.status !== 'provisioning')
    throw unavailable(id, listed.status)
  const exists = await schemas.exists(run, schema)
  if (listed && isSettled(listed)) {
    if (exists) return { entry: listed, fresh: false }
    throw new TenantryError(
      'TENANT_UNAVAILABLE',
      `The schema of tenant "${id}" is gone, though the directory lists it. Restore it from a backup, or offboard the tenant.`,
    )
  }
  if (!exists && onboarding.mustExist) throw nothingToAdopt(id, schema)
  if (exists && !listed && !onboarding.adopt) throw schemaExists(schema)
  // The directory entry comes first: where DDL autocommits, a crash must not leave an unlisted
  // schema.
  const state = { status: 'provisioning', origin: { kind: exists ? 'adopted' : 'new' } } as const
  let entry = listed ?? (await store.add(run, { id, schema }, state))
  // A half-built schema may since have been filled by a restore, so it is no longer disposable.
  if (exists && onboarding.adopt && (!entry.origin || isDisposable(entry))) {
    await store.setState(run, id, state)
    entry = { ...entry, ...state }
  }
  const scope = directory.scopeOf(entry, 'migrate')
  if (exists) await onboarding.baseline?.(step, scope)
  else {
    await schemas.create(run, scope).catch(async (error) => {
      // Another process may just have created the schema, so the entry must not claim it.
      if (!step.atomic) await store.remove(run, id).catch(() => {})
      throw error
    })
  }
  return { entry, fresh: !exists }
}

/** The seed commits with the change of status, so it takes effect exactly once. */
async function activate(
  { runner, directory }: Lifecycle,
  step: Step,
  entry: Entry,
  changes: Partial<EntryFields>,
  seed: Onboarding['seed'],
): Promise<void> {
  const { store } = directory
  const origin = entry.origin?.kind === 'moved' ? entry.origin : undefined
  const record = (run: Run): Promise<void> =>
    store.setState(run, entry.id, { status: 'active', origin }, changes)
  if (!seed) return record(step.run)
  const scope = directory.scopeOf({ ...entry, ...changes }, 'serve')
  await transact(
    step.session,
    async (session) => {
      await runner.enter({ scope, session }, () => seed({ scope, session }))
      await record(ownStatements(runner, session))
    },
    {},
    scope,
  )
}

/**
 * Creates a tenant, or completes a half-built one: start it, migrate it, then activate it. A
 * complete tenant is only migrated.
 */
export async function buildTenant(
  lifecycle: Lifecycle,
  id: string,
  move: Move,
  onboarding: Onboarding,
): Promise<MigrationResult & { created: boolean }> {
  const { runner, directory, migrator } = lifecycle
  const { setup } = runner.driver.schemas
  /** The revision that the tenant has if this call activates it. */
  const mine = newRevision()
  const outcome = { created: false, changed: false, committedBeforeSeed: false }
  let { tenant } = onboarding
  let activating = false

  /**
   * A concurrent sign-up that fails may remove a never-served tenant, which is then started again.
   * Any other tenant must keep its key.
   */
  const assertStillOurs = async ({ run }: Step, listed: Entry | undefined): Promise<void> => {
    if (!tenant || tenant.key === listed?.key) return
    if (!isDisposable(tenant) || (activating && (await directory.store.withKey(run, tenant.key))))
      assertSame(tenant, listed)
  }

  const next = async (step: Step): Promise<Advance> => {
    const listed = await directory.store.get(step.run, id)
    outcome.created = false
    await assertStillOurs(step, listed)
    onboarding.assertClaimed?.(listed)
    const { entry, fresh } = await start(lifecycle, step, id, listed, onboarding)
    tenant = entry
    const progress = await migrator.advance(step, entry, move, { fresh })
    const { advance, changes } = progress
    outcome.changed ||= progress.moved
    if (entry.status !== 'provisioning' || advance.next)
      return migrator.record(step, entry, progress)

    // DDL and first-time set-up may lock shared objects, so they commit before a seed that may run
    // long.
    const locks = advance.statements.length > 0 || (setup !== '' && setup !== entry.setup)
    if (onboarding.seed && step.atomic && locks && !outcome.committedBeforeSeed) {
      outcome.committedBeforeSeed = true
      return { ...(await migrator.record(step, entry, progress)), next: 'atomic' }
    }
    outcome.committedBeforeSeed = false
    activating = true
    await activate(lifecycle, step, entry, { ...changes, revision: mine }, onboarding.seed)
    outcome.created = true
    return advance
  }

  const isDone = async (run: Run): Promise<boolean> => {
    outcome.created = tenureOf((await directory.store.get(run, id))?.revision) === mine
    return outcome.created
  }
  const steps = migrator.steps(migrator.scopeOf(id), next, isDone)
  // A sign-up that fails is removed from the directory, so there is nowhere to record its error.
  const result = await (onboarding.assertClaimed
    ? steps
    : migrator.notingFailure(() => tenant, steps))
  if (outcome.created || outcome.changed)
    await migrator.announce(outcome.created ? 'created' : 'migrated', id)
  return { ...result, created: outcome.created }
}
