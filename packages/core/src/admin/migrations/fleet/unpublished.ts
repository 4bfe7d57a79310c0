import { hasCode, TenantryError } from '../../../base/errors/tenantry-error.js'
import type { UnpublishedReplay } from '../../../contract/admin/schema-driver.js'
import type { QueryResult, Run, Scope } from '../../../contract/serve/connection.js'
import { ownStatements } from '../../../serve/directory/directory.js'
import { transact } from '../../../serve/transactions/transaction.js'
import { locked } from '../../steps/locks.js'
import type { AdminRunner, Step } from '../../steps/step.js'

export interface HeldReplay {
  readonly step: Step
  /** Each statement runs in a savepoint, so a failure does not abort the transaction. */
  readonly run: Run
  /** Commits after a migration that sent these statements, unless the commit would publish rows. */
  commit(scope: Scope, sent: readonly string[]): Promise<void>
}

class Finished<T> {
  readonly result: T

  constructor(result: T) {
    this.result = result
  }
}

/**
 * Runs a whole replay as one step. It stops committing once it has written rows, and is rolled back
 * at the end.
 */
export async function withoutPublishing<T>(
  runner: AdminRunner,
  { mayCommit }: UnpublishedReplay,
  scopes: readonly Scope[],
  work: (held: HeldReplay) => Promise<T>,
): Promise<T> {
  const schemas = scopes.map(({ schema }) => schema)
  const rolledBack = async (step: Step): Promise<never> => {
    const commit: Step['commit'] = async (...args) => {
      if (await mayCommit(step.run, schemas)) await step.commit(...args)
    }
    const run: Run = <R>(...args: Parameters<Run>): Promise<QueryResult<R>> =>
      transact(step.session, (level) => ownStatements(runner, level)<R>(...args))
    throw new Finished(
      await work({
        step: { ...step, commit },
        run,
        async commit(scope, sent) {
          if (await mayCommit(step.run, schemas, sent)) await step.commit(scope)
        },
      }),
    )
  }
  return locked(runner, schemas, rolledBack).catch((thrown) => {
    if (thrown instanceof Finished) return thrown.result
    if (!hasCode(thrown, 'MIGRATION_FAILED')) throw thrown
    const cause =
      'Under a publication of all tables, a replay commits nothing after its first row, which may be the cause. If so, check a copy of the database that has no such publication.'
    throw new TenantryError('MIGRATION_FAILED', `${thrown.message} ${cause}`, { cause: thrown })
  })
}
