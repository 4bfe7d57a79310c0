import type { QueryResult, Scope } from '../contract/connection.js'
import type { Run } from '../contract/schema-driver.js'
import { hasCode } from '../errors/tenantry-error.js'
import type { ConnectionPool } from '../pool/connection-pool.js'
import { NO_CONTEXT } from '../scope/context.js'
import { StatementOperation } from '../scope/perform.js'
import type { Runner } from '../scope/runner.js'
import { Replica, type ReplicaFigures, type ReplicaParts } from './replica.js'

/** The longest that a read waits to learn whether a replica can serve it. */
const PATIENCE_MS = 1_000

function inTime<T>(answer: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve) => {
    const timer = setTimeout(() => resolve(undefined), PATIENCE_MS)
    void answer.then(resolve).finally(() => clearTimeout(timer))
  })
}

/** Chooses where a read inside `db.withReplica` goes. */
export class ReplicaSet {
  /** The directory sets this. */
  lists: ReplicaParts['lists'] = async () => false
  readonly #runner: Runner
  readonly #replicas: Replica[]
  #turn = 0

  constructor(runner: Runner) {
    this.#runner = runner
    const { replication, settings } = runner.driver
    const askOn =
      (pool: ConnectionPool): Run =>
      <R>(sql: string, values?: readonly unknown[]) => {
        const operation = new StatementOperation(
          { sql, values, portable: true },
          runner.deadlines.answer,
        )
        const result = runner.detached(NO_CONTEXT, () =>
          runner.runOn(pool, runner.catalog, operation),
        )
        return result as Promise<QueryResult<R>> // The caller knows the columns that it selected.
      }
    this.#replicas =
      replication?.replicas.map((source) => {
        const probes = runner.openPool({ ...source, settings: { ...source.settings, max: 1 } })
        return new Replica({
          replication,
          maxLag: settings.maxReplicaLag ?? 0,
          pool: runner.openPool(source),
          probes,
          ask: askOn(probes),
          askPrimary: askOn(runner.pool),
          lists: (run, scope) => this.lists(run, scope),
        })
      }) ?? []
  }

  /** Does `work` on a replica's pool if one is fit for the scope, and otherwise, or if that one fails it, on the primary's. */
  async read<T>(
    scope: Scope,
    work: (pool: ConnectionPool) => Promise<T>,
    repeatable: () => boolean,
  ): Promise<T> {
    const { driver, pool } = this.#runner
    const choice = this.#choose(scope)
    const replica = await (this.#runner.cancellation(scope)?.race(choice) ?? choice)
    if (!replica) return work(pool)
    try {
      return await work(replica.pool)
    } catch (error) {
      const kind = driver.classify(error)
      const down = kind === 'connection' || hasCode(error, 'DATABASE_UNAVAILABLE')
      if (down) replica.fail(error)
      // A standby cancels a read that stands in the way of its replay.
      if (!repeatable() || !(down || kind === 'conflict')) throw error
      return work(pool)
    }
  }

  figures(): ReplicaFigures[] {
    return this.#replicas.map(({ usable, problem, pool }) => ({ usable, problem, ...pool.stats() }))
  }

  async close(): Promise<void> {
    await Promise.all(this.#replicas.map((replica) => replica.close()))
  }

  async #choose(scope: Scope): Promise<Replica | undefined> {
    // A kept scope that must be looked up again may be from before a migration.
    const replicas = scope.admit ? [] : this.#replicas
    // One that is known to be unfit is checked again, but not waited for.
    const checks = replicas.flatMap((replica) => {
      const check = replica.refresh()
      return check && replica.problem === undefined ? check : []
    })
    if (
      checks.length > 0 &&
      !replicas.some(({ usable }) => usable) &&
      !(await inTime(Promise.race(checks).then(() => true)))
    )
      for (const replica of replicas) replica.problem ??= 'it is slow to answer'
    const usable = replicas.filter((replica) => replica.usable)
    const first = this.#turn++ % usable.length
    for (const replica of [...usable.slice(first), ...usable.slice(0, first)])
      if ((scope.tenant === undefined || (await inTime(replica.has(scope)))) && replica.usable)
        return replica
    return undefined
  }
}
