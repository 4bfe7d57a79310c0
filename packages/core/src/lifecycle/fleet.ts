import pMap from 'p-map'
import { type Directory, ownStatements } from '../directory/directory.js'
import type { Entry } from '../directory/directory-store.js'
import { tenantNotFound } from '../errors/scope-errors.js'
import { hasCode, messageOf, TenantryError } from '../errors/tenantry-error.js'
import type { MigrationResult, Standing, Strategy } from '../migrations/strategy.js'
import type { Runner } from '../scope/runner.js'
import {
  conclude,
  type FleetProgress,
  type FleetReport,
  type TenantReport,
} from './fleet-report.js'
import { retrying } from './locks.js'
import { forwards, type Migrator } from './migrator.js'

export interface FleetOptions {
  /** Tenants at a time. Default 4, and never more than the pool holds. */
  concurrency?: number | undefined
  /** Only these tenants. */
  tenants?: readonly string[] | undefined
  onProgress?: ((progress: FleetProgress) => void) | undefined
  /** Stops the run once the tenants under way have finished. */
  signal?: AbortSignal | undefined
}

export interface MigrateAllOptions extends FleetOptions {
  /** These tenants, or this many, go first. If one fails, the rest are not started. */
  canary?: number | readonly string[] | undefined
  /** Reports the SQL and changes nothing. */
  dryRun?: boolean | undefined
  /** Looks into every schema, rather than trusting what the directory says was done. */
  recheck?: boolean | undefined
}

export const isSettled = ({ status }: Entry): boolean =>
  status === 'active' || status === 'suspended'

/** Work over many tenants. */
export class Fleet {
  readonly #runner: Runner
  readonly #directory: Directory
  readonly #migrator: Migrator

  constructor(runner: Runner, directory: Directory, migrator: Migrator) {
    this.#runner = runner
    this.#directory = directory
    this.#migrator = migrator
  }

  async entries(only?: readonly string[]): Promise<Entry[]> {
    const list = (): Promise<Entry[]> => this.#directory.store.list(ownStatements(this.#runner))
    const all = await retrying(this.#runner, undefined, list)
    return only ? pick(all, only) : all
  }

  /** Bounded by the pool, since a tenant that waits for a connection could time out. */
  concurrency({ concurrency = 4 }: FleetOptions): number {
    if (Number.isInteger(concurrency) && concurrency > 0)
      return Math.min(concurrency, this.#runner.driver.settings.max)
    throw new TenantryError('INVALID_CONFIG', 'concurrency must be a whole number above 0.')
  }

  /** Runs the waves in order. A failure never stops its own wave, and always stops those after it. */
  async sweep(
    waves: readonly (readonly Entry[])[],
    options: FleetOptions,
    work: (entry: Entry) => Promise<Omit<TenantReport, 'id'>>,
  ): Promise<TenantReport[]> {
    const total = waves.reduce((sum, wave) => sum + wave.length, 0)
    let done = 0
    let reports: TenantReport[] = []
    for (const wave of waves) {
      const halted = reports.some(({ outcome }) => outcome === 'failed')
      const visit = async (entry: Entry): Promise<TenantReport> => {
        const { id } = entry
        if (halted || options.signal?.aborted) return { id, outcome: 'pending' }
        const tenant = await work(entry).then(
          (result): TenantReport => ({ id, ...result }),
          async (error): Promise<TenantReport> => ({
            id,
            outcome: (await this.#left(id, error)) ? 'skipped' : 'failed',
            error,
          }),
        )
        try {
          options.onProgress?.({ done: ++done, total, tenant })
        } catch (error) {
          process.emitWarning(`onProgress threw: ${messageOf(error)}`, 'TenantryWarning')
        }
        return tenant
      }
      reports = reports.concat(await pMap(wave, visit, { concurrency: this.concurrency(options) }))
    }
    return reports
  }

  async migrate(strategy: Strategy, options: MigrateAllOptions): Promise<FleetReport> {
    const { dryRun, recheck, signal } = options
    const run = ownStatements(this.#runner)
    this.concurrency(options)
    const entries = await this.entries(options.tenants)
    const canaries = Array.isArray(options.canary) ? pick(entries, options.canary) : undefined
    const { due, rest, lacking } = await this.triage(strategy, entries, recheck)

    // A file that cannot run stops the whole run, before the shared schema is touched.
    for (const entry of new Map(due.map((each) => [each.state, each])).values())
      await strategy.vet?.(run, this.#directory.scopeOf(entry, 'migrate'))

    let shared: MigrationResult | undefined
    if (dryRun) shared = await this.previewShared(strategy)
    else if (!signal?.aborted) shared = await this.#migrator.shared(forwards(strategy))

    const first = new Set(
      canaries ?? due.slice(0, typeof options.canary === 'number' ? options.canary : 0),
    )
    const waves = [
      due.filter((entry) => first.has(entry)),
      due.filter((entry) => !first.has(entry)),
    ]
    const reports = await this.sweep(waves, options, async (entry) => {
      if (dryRun) {
        const scope = this.#directory.scopeOf(entry, 'migrate')
        const result = await strategy.preview(run, { scope, entry, trusting: !recheck })
        return { outcome: result.statements.length > 0 ? 'pending' : 'current', ...result }
      }
      const { statements, drift } = await this.#migrator.update(
        entry.id,
        forwards(strategy, !recheck),
        { finished: !recheck && !shared?.statements.length && !lacking.has(entry.schema) },
      )
      return { outcome: statements.length > 0 ? 'migrated' : 'current', drift }
    })
    return conclude(
      [...reports, ...rest].sort((a, b) => (a.id < b.id ? -1 : 1)),
      shared,
      signal,
    )
  }

  async previewShared(strategy: Strategy): Promise<MigrationResult> {
    const run = ownStatements(this.#runner)
    const scope = this.#migrator.sharedScope
    return strategy.preview(run, {
      scope,
      fresh: !(await this.#runner.driver.schemas.exists(run, scope.schema)),
    })
  }

  /** Asks once for each distinct state, so its cost does not grow with the fleet. */
  async triage(
    strategy: Strategy,
    entries: readonly Entry[],
    recheck = false,
  ): Promise<{ due: Entry[]; rest: TenantReport[]; lacking: ReadonlySet<string> }> {
    const { setup } = this.#runner.driver.schemas
    const run = ownStatements(this.#runner)
    const standings = new Map<string | null, Standing>([[null, 'due']])
    const lacking = new Set(
      await this.#runner.driver.schemas.unfinished?.(run, this.#runner.shared.schema),
    )
    const due: Entry[] = []
    const rest: TenantReport[] = []
    for (const entry of entries) {
      if (!isSettled(entry)) {
        rest.push({ id: entry.id, outcome: 'skipped' })
        continue
      }
      const standing =
        standings.get(entry.state) ??
        (await strategy.standing(run, this.#directory.scopeOf(entry, 'migrate'), entry.state ?? ''))
      standings.set(entry.state, standing)
      const unfinished =
        standing === 'current' &&
        (entry.error !== null ||
          lacking.has(entry.schema) ||
          (setup !== '' && setup !== entry.setup))
      if (standing === 'due' || unfinished || recheck) due.push(entry)
      else rest.push({ id: entry.id, outcome: standing })
    }
    return { due, rest, lacking }
  }

  /** Whether an error only means that someone offboarded or moved the tenant during the run. */
  async #left(id: string, error: unknown): Promise<boolean> {
    if (!hasCode(error, 'TENANT_NOT_FOUND', 'TENANT_UNAVAILABLE')) return false
    return this.#directory.store.get(ownStatements(this.#runner), id).then(
      (entry) => !entry || !isSettled(entry),
      () => false,
    )
  }
}

function pick(entries: readonly Entry[], ids: readonly string[]): Entry[] {
  const byId = new Map(entries.map((entry) => [entry.id, entry]))
  return [...new Set(ids)].map((id) => {
    const entry = byId.get(id)
    if (!entry) throw tenantNotFound(id)
    return entry
  })
}
