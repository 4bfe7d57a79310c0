import type { Scope } from '../contract/connection.js'
import { type Directory, ownStatements, unavailable } from '../directory/directory.js'
import { type Entry, isOrigin, newRevision, type Origin } from '../directory/directory-store.js'
import { tenantNotFound } from '../errors/scope-errors.js'
import { hasCode, messageOf, TenantryError } from '../errors/tenantry-error.js'
import { describeScope } from '../migrations/history.js'
import type { Advance, MigrationResult, Step, Strategy } from '../migrations/strategy.js'
import { DdlWriter } from '../schema/ddl-writer.js'
import { diffTables } from '../schema/diff-tables.js'
import { type Context, sharedScope } from '../scope/context.js'
import type { Runner } from '../scope/runner.js'
import { transact } from '../scope/transaction.js'
import { locked, retrying } from './locks.js'

export interface Onboarding {
  readonly adopt?: boolean | undefined
  /** Runs in the step that lists the tenant. */
  readonly baseline?: ((step: Step, scope: Scope) => Promise<unknown>) | undefined
  readonly seed?: ((context: Context) => unknown) | undefined
  /** Throws unless the step may go on with what the directory has. */
  readonly admit?: ((entry: Entry | undefined) => void) | undefined
}

/** Moves a schema one step, forwards or back. */
export type Move = (step: Step, scope: Scope, entry?: Entry, fresh?: boolean) => Promise<Advance>

export function schemaExists(schema: string): TenantryError {
  return new TenantryError(
    'SCHEMA_EXISTS',
    `The schema "${schema}" exists but is not in the directory, so it may be another application's. Choose another id, or take it over with migrateTenantModels(id, { adopt: true }).`,
  )
}

export function forwards(strategy: Strategy, trusting = false): Move {
  return (step, scope, entry, fresh) => strategy.advance(step, { scope, entry, fresh, trusting })
}

/** Takes one schema through its migration steps, and keeps the directory in step with it. */
export class Migrator {
  readonly #runner: Runner
  readonly #directory: Directory
  readonly sharedScope: Scope

  constructor(runner: Runner, directory: Directory) {
    this.#runner = runner
    this.#directory = directory
    this.sharedScope = sharedScope(runner.shared.schema, 'migrate')
  }

  async shared(
    move: Move,
    event: 'migrated' | 'rolled-back' = 'migrated',
  ): Promise<MigrationResult> {
    const scope = this.sharedScope
    const { schemas } = this.#runner.driver
    const result = await this.steps(scope, async (step) => {
      await this.#createDirectory(step)
      const advance = await move(step, scope)
      await schemas.finish(step.run, scope)
      if (!advance.next) await this.#directory.store.markReady(step.run)
      return advance
    })
    if (result.statements.length > 0)
      await this.#runner.plugins.lifecycle({ type: event, tenant: undefined })
    return result
  }

  /** With `onboarding`, a tenant that is not listed is created, and a half-built one is completed. */
  async tenant(
    id: string,
    move: Move,
    {
      onboarding,
      event = 'migrated',
      finished = false,
    }: { onboarding?: Onboarding; finished?: boolean; event?: 'migrated' | 'rolled-back' } = {},
  ): Promise<MigrationResult & { created: boolean }> {
    const { store, names } = this.#directory
    const { schemas } = this.#runner.driver
    const named = this.#directory.scopeOf({ id, schema: names.schemaOf(id) }, 'migrate')
    let created = false
    let changed = false
    let settling = false
    let activated: string | undefined
    try {
      const result = await this.steps(named, async (step) => {
        const listed = await store.get(step.run, id)
        // A commit whose answer was lost went through.
        created = listed?.status === 'active' && listed.revision === activated
        if (!created) onboarding?.admit?.(listed)
        const { entry, fresh } = await this.#enter(step, named, listed, onboarding)
        const scope = this.#directory.scopeOf(entry, 'migrate')
        const advance = await move(step, scope, entry, fresh)
        const { state, version } = advance
        const last = onboarding && entry.status === 'provisioning' && !advance.next
        // DDL and a first setup may lock what all tenants share, so they commit before a seed of any length.
        const locks =
          advance.statements.length > 0 || (schemas.setup !== '' && schemas.setup !== entry.setup)
        const postponed = last && onboarding.seed && step.atomic && locks && !settling
        settling = Boolean(postponed)
        const activate = last && !postponed
        const moved = advance.statements.length > 0 || state !== entry.state
        const setup = schemas.setup || entry.setup
        // Also when nothing moved, which is what repairs a schema after a restore or an upgrade.
        if (!(finished && advance.plain && setup === entry.setup))
          await schemas.finish(step.run, scope)
        changed ||= moved
        const changes = {
          state,
          version,
          setup,
          error: null,
          revision: moved || activate ? newRevision() : entry.revision,
        }
        if (activate) {
          activated = changes.revision
          const pending = isOrigin(entry.pending) ? null : entry.pending
          await this.#activate(
            step,
            { ...entry, ...changes, pending, status: 'active' },
            onboarding.seed,
          )
        } else if (moved || entry.error || setup !== entry.setup)
          await store.update(step.run, id, changes)
        created ||= activate ?? false
        return postponed ? { ...advance, next: 'atomic' } : advance
      })
      if (changed || created) {
        await this.#directory.changed(id)
        await this.#runner.plugins.lifecycle({ type: created ? 'created' : event, tenant: id })
      }
      return { ...result, created }
    } catch (error) {
      // A sign-up leaves nothing to note it on, unless the tenant is by now a rival's.
      if (
        !onboarding?.admit &&
        hasCode(error, 'MIGRATION_FAILED', 'INVALID_MIGRATION', 'LOCK_TIMEOUT')
      )
        await this.#noteFailure(id, error)
      throw error
    }
  }

  /** Each step takes the lock anew and reads the state anew, so two runners apply each migration once. */
  async steps(scope: Scope, work: (step: Step) => Promise<Advance>): Promise<MigrationResult> {
    const statements: string[] = []
    try {
      for (let atomic = true; ; ) {
        const advance = await retrying(this.#runner, scope.tenant, () =>
          locked(this.#runner, [scope.schema], work, atomic),
        )
        for (const statement of advance.statements) statements.push(statement)
        if (!advance.next) return { statements, drift: advance.drift }
        atomic = advance.next === 'atomic'
      }
    } catch (cause) {
      if (cause instanceof TenantryError) throw cause
      const message = `Migrating ${describeScope(scope)} failed: ${messageOf(cause)}. Fix the cause and run it again.`
      throw new TenantryError('MIGRATION_FAILED', message, { cause })
    }
  }

  async #createDirectory({ run }: Step): Promise<void> {
    const { store } = this.#directory
    const { schemas, dialect } = this.#runner.driver
    const scope = this.sharedScope
    if (await store.isStamped(run)) return
    if (!(await schemas.exists(run, scope.schema))) await schemas.create(run, scope)
    const { additions } = diffTables(store.shapes(), await schemas.inspect(run, scope), dialect)
    await schemas.apply(run, scope, new DdlWriter(dialect, '').additions(additions))
    await store.stamp(run)
  }

  async #enter(
    step: Step,
    named: Scope,
    listed: Entry | undefined,
    onboarding?: Onboarding,
  ): Promise<{ entry: Entry; fresh: boolean }> {
    const { store } = this.#directory
    const { schemas } = this.#runner.driver
    const { run } = step
    const id = named.tenant ?? ''
    if (listed?.status === 'active' || listed?.status === 'suspended') {
      // The fleet skips this look: entering a missing schema fails by itself.
      if (!onboarding || (await schemas.exists(run, listed.schema)))
        return { entry: listed, fresh: false }
      throw new TenantryError(
        'TENANT_UNAVAILABLE',
        `The schema of tenant "${id}" is gone, though the directory lists it. Restore it from a backup, or offboard the tenant.`,
      )
    }
    if (listed && listed.status !== 'provisioning') throw unavailable(id, listed.status)
    if (!onboarding) {
      if (listed) return { entry: listed, fresh: false }
      throw tenantNotFound(id)
    }
    const schema = listed?.schema ?? named.schema
    const exists = await schemas.exists(run, schema)
    if (exists && !listed && !onboarding.adopt) throw schemaExists(schema)
    // Listed first: where DDL commits by itself, a crash must not leave a schema that nobody owns.
    const pending: Origin = exists ? '+adopted' : '+new'
    let entry = listed ?? (await store.add(run, { id, schema, status: 'provisioning', pending }))
    // What was left half built may since have been filled by a restore.
    if (
      exists &&
      onboarding.adopt &&
      entry.pending !== pending &&
      (entry.pending === null || isOrigin(entry.pending))
    ) {
      await store.update(run, id, { pending })
      entry = { ...entry, pending }
    }
    const scope = this.#directory.scopeOf(entry, 'migrate')
    if (exists) await onboarding.baseline?.(step, scope)
    else {
      await schemas.create(run, scope).catch(async (error) => {
        // Someone else may have taken the name a moment ago, and then it must not stay listed as ours.
        if (!step.atomic) await store.remove(run, id).catch(() => {})
        throw error
      })
    }
    return { entry, fresh: !exists }
  }

  /** The seed commits with the change of status, so it takes effect exactly once. */
  async #activate(step: Step, entry: Entry, seed: Onboarding['seed']): Promise<void> {
    const { store } = this.#directory
    if (!seed) return store.update(step.run, entry.id, entry)
    const scope = this.#directory.scopeOf(entry, 'serve')
    await transact(
      step.session,
      async (session) => {
        await this.#runner.enter({ scope, session }, () => seed({ scope, session }))
        await store.update(ownStatements(this.#runner, session), entry.id, entry)
      },
      {},
      scope,
    )
  }

  async #noteFailure(id: string, error: Error): Promise<void> {
    const changes = { error: error.message.slice(0, 2_000), revision: newRevision() }
    // Best effort: it must not replace the error that the caller is about to get.
    await this.#directory.store.update(ownStatements(this.#runner), id, changes).catch(() => {})
  }
}
