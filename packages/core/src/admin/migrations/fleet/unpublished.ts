import type { UnpublishedReplay } from '../../../contract/admin/schema-driver.js'
import type { QueryResult, Run, Scope } from '../../../contract/serve/connection.js'
import { ownStatements } from '../../../serve/directory/directory.js'
import { transact } from '../../../serve/transactions/transaction.js'
import { locked } from '../../steps/locks.js'
import type { AdminRunner, Step } from '../../steps/step.js'

class Finished<T> {
  readonly result: T

  constructor(result: T) {
    this.result = result
  }
}

/**
 * Runs a whole replay as one step, which commits only until it first writes rows, and is rolled back
 * at its end. A statement that fails on `run` leaves the rest of it standing.
 */
export async function withoutPublishing<T>(
  runner: AdminRunner,
  { mayCommit }: UnpublishedReplay,
  scopes: readonly Scope[],
  work: (step: Step, run: Run) => Promise<T>,
): Promise<T> {
  const schemas = scopes.map(({ schema }) => schema)
  const rolledBack = async (step: Step): Promise<never> => {
    const commit: Step['commit'] = async (...args) => {
      if (await mayCommit(step.run, schemas)) await step.commit(...args)
    }
    const run: Run = <R>(...args: Parameters<Run>): Promise<QueryResult<R>> =>
      transact(step.session, (level) => ownStatements(runner, level)<R>(...args))
    throw new Finished(await work({ ...step, commit }, run))
  }
  return locked(runner, schemas, rolledBack).catch((thrown) => {
    if (thrown instanceof Finished) return thrown.result
    throw thrown
  })
}
