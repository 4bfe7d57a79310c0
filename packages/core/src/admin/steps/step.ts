import type { DBFactory } from '../../contract/db-factory.js'
import type { Run, Scope } from '../../contract/serve/connection.js'
import type { TransactionOptions } from '../../contract/serve/query-dialect.js'
import type { Runner } from '../../serve/connections/runner.js'
import type { Session } from '../../serve/transactions/session.js'

export type AdminRunner = Runner<DBFactory>

/** A unit of work under a schema's lock, on one connection. */
export interface Step {
  readonly session: Session
  readonly run: Run
  /** Whether it is one transaction, schema changes included. */
  readonly atomic: boolean
  /** Commits an atomic step so far, and goes on in a new transaction. It may throw {@link LockLost}. */
  commit(scope: Scope, isolationLevel?: TransactionOptions['isolationLevel']): Promise<void>
}

/** Another runner took the lock between two transactions of a step, which must then start again. */
export class LockLost extends Error {}
