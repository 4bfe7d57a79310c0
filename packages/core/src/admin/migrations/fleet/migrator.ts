import { hasCode, messageOf, TenantryError } from '../../../base/errors/tenantry-error.js'
import type { MigrationResult } from '../../../base/reports.js'
import type { Finding, Mentions } from '../../../contract/admin/schema-driver.js'
import type { Scope } from '../../../contract/serve/connection.js'
import { type Directory, ownStatements, unavailable } from '../../../serve/directory/directory.js'
import type { Entry } from '../../../serve/directory/entry.js'
import { assertSame, type Identity, nextRevision } from '../../../serve/directory/identity.js'
import { sharedScope } from '../../../serve/transactions/context.js'
import { DdlWriter } from '../../schema/ddl-writer.js'
import { diffTables } from '../../schema/diff-tables.js'
import type { AdminRunner, Step } from '../../steps/step.js'
import { type Operation, untilDone } from '../../steps/until-done.js'
import { describeScope } from '../history/history.js'
import type { Advance, Strategy } from '../running/strategy.js'

/** What one step did to a tenant, and what its entry must now say. */
interface Progress {
  readonly advance: Advance
  readonly moved: boolean
  readonly changes: Pick<Entry, 'state' | 'version' | 'setup' | 'error' | 'revision'>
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
  readonly #runner: AdminRunner
  readonly #directory: Directory
  readonly sharedScope: Scope
  readonly #warned = new Set<string>()
  #audited = false

  constructor(runner: AdminRunner, directory: Directory) {
    this.#runner = runner
    this.#directory = directory
    this.sharedScope = sharedScope(runner.shared.schema, 'migrate')
  }

  async shared(
    move: Move,
    event: 'migrated' | 'rolled-back' = 'migrated',
    leaving: readonly string[] = [],
  ): Promise<MigrationResult> {
    const scope = this.sharedScope
    const { schemas } = this.#runner.driver
    const result = await this.steps(scope, async (step) => {
      await this.#createDirectory(step)
      const advance = await move(step, scope)
      await schemas.finish(step.run, scope, leaving)
      if (!advance.next) await this.#directory.store.markReady(step.run)
      return advance
    })
    if (!this.#audited) this.warn(await this.audit([]).catch(() => []))
    this.#audited = true
    if (result.statements.length > 0)
      await this.#runner.plugins.lifecycle({ type: event, tenant: undefined })
    return result
  }

  /**
   * Migrates a listed tenant: reads its entry, advances it, and records the result. `finished`
   * means that the driver's set-up of the schema was complete when the run began.
   */
  async update(
    tenant: Identity,
    move: Move,
    {
      event = 'migrated',
      finished = false,
    }: { event?: 'migrated' | 'rolled-back'; finished?: boolean } = {},
  ): Promise<MigrationResult> {
    const { id } = tenant
    let changed = false
    const next = async (step: Step): Promise<Advance> => {
      const entry = assertSame(tenant, await this.#directory.store.get(step.run, id))
      if (!['active', 'suspended', 'provisioning'].includes(entry.status))
        throw unavailable(id, entry.status)
      const progress = await this.advance(step, entry, move, { finished })
      changed ||= progress.moved
      return this.record(step, entry, progress)
    }
    const result = await this.notingFailure(() => tenant, this.steps(this.scopeOf(id), next))
    if (changed) await this.announce(event, id)
    return result
  }

  /** What is wrong with the set-up of the database, for the shared schema and these tenants' schemas. */
  async audit(schemas: readonly string[], mentions?: Mentions): Promise<Finding[]> {
    const request = { sharedSchema: this.sharedScope.schema, schemas, mentions }
    return (await this.#runner.driver.schemas.audit?.(ownStatements(this.#runner), request)) ?? []
  }

  /** Gives each warning once. */
  warn(findings: readonly Finding[]): void {
    for (const { message } of findings) {
      if (!this.#warned.has(message)) process.emitWarning(message, 'TenantryWarning')
      this.#warned.add(message)
    }
  }

  scopeOf(id: string): Scope {
    return this.#directory.scopeOf({ id, schema: this.#directory.names.schemaOf(id) }, 'migrate')
  }

  async advance(
    step: Step,
    entry: Entry,
    move: Move,
    { fresh = false, finished = false },
  ): Promise<Progress> {
    const { schemas } = this.#runner.driver
    const scope = this.#directory.scopeOf(entry, 'migrate')
    const advance = await move(step, scope, entry, fresh)
    const { state, version, statements } = advance
    const setup = schemas.setup || entry.setup
    // Runs even if no migration did, which repairs a schema after a restore or an upgrade.
    if (!(finished && advance.plain && setup === entry.setup)) await schemas.finish(step.run, scope)
    const moved = statements.length > 0 || state !== entry.state
    return {
      advance,
      moved,
      changes: {
        state,
        version,
        setup,
        error: null,
        revision: moved ? nextRevision(entry.revision) : entry.revision,
      },
    }
  }

  async record(step: Step, entry: Entry, { advance, moved, changes }: Progress): Promise<Advance> {
    if (moved || entry.error || changes.setup !== entry.setup)
      await this.#directory.store.update(step.run, entry.id, changes)
    return advance
  }

  async announce(type: 'created' | 'migrated' | 'rolled-back', tenant: string): Promise<void> {
    await this.#directory.changed(tenant)
    await this.#runner.plugins.lifecycle({ type, tenant })
  }

  /** Puts the reason of a failure in the tenant's entry, for `tenantry status`. */
  async notingFailure<T>(subject: () => Identity | undefined, work: Promise<T>): Promise<T> {
    try {
      return await work
    } catch (error) {
      const tenant = subject()
      if (!tenant || !hasCode(error, 'MIGRATION_FAILED', 'INVALID_MIGRATION', 'LOCK_TIMEOUT'))
        throw error
      // Best effort: it must not replace the error that the caller is about to get.
      await this.#directory.store
        .noteFailure(ownStatements(this.#runner), tenant, error.message.slice(0, 2_000))
        .catch(() => {})
      throw error
    }
  }

  /**
   * Each step retakes the lock and rereads the state, so concurrent runners apply each migration
   * once.
   */
  async steps(
    scope: Scope,
    work: (step: Step) => Promise<Advance>,
    isDone?: Operation['isDone'],
  ): Promise<MigrationResult> {
    const advances: Advance[] = []
    let latest: Advance | undefined
    try {
      await untilDone(this.#runner, {
        tenant: scope.tenant,
        schemas: [scope.schema],
        isDone,
        atomic: () => advances.at(-1)?.next !== 'non-transactional',
        async step(step) {
          latest = await work(step)
          return !latest.next
        },
        committed: () => void (latest && advances.push(latest)),
      })
      return {
        statements: advances.flatMap(({ statements }) => statements),
        drift: advances.at(-1)?.drift ?? [],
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
}
