import type { Scope } from '../../../contract/serve/connection.js'
import type { Mentions, Run } from '../../../contract/admin/schema-driver.js'
import type { TransactionOptions } from '../../../contract/serve/query-dialect.js'
import type { Entry } from '../../../serve/directory/directory-store.js'
import type { Session } from '../../../serve/transactions/session.js'
import type { Drift } from '../../schema/describe-drift.js'

/** A stretch of work under a schema's lock, on one connection. */
export interface Step {
  readonly session: Session
  readonly run: Run
  /** Whether it is one transaction, schema changes included. */
  readonly atomic: boolean
  /** Commits an atomic step so far, and goes on in a new transaction. It may throw {@link Overtaken}. */
  commit(scope: Scope, isolationLevel?: TransactionOptions['isolationLevel']): Promise<void>
}

/** Another runner took the lock between two transactions of a step, which must then start again. */
export class Overtaken extends Error {}

export interface MigrationResult {
  /** The SQL that was run, or in a dry run would be. Empty when there was nothing to do. */
  readonly statements: string[]
  /** The differences from the models that sync left alone. */
  readonly drift: Drift[]
}

export interface Advance extends MigrationResult {
  readonly state: string
  readonly version: string | null
  /** It made no table and no code, so it left the driver nothing to finish. */
  readonly plain?: boolean
  /** The kind of step that is needed next, if the schema is not yet up to date. */
  readonly next?: 'atomic' | 'loose' | undefined
}

export interface Target {
  readonly scope: Scope
  readonly entry?: Entry | undefined
  /** The schema was created in this step, so it is known to be empty. */
  readonly fresh?: boolean
  /** Take the directory's word for what was done before. */
  readonly trusting?: boolean
  /** In a replay: leave out the statements that write rows. */
  readonly withoutRows?: boolean
}

export type Standing = 'current' | 'ahead' | 'due'

/** A source of truth for schemas: the models, or versioned migrations. */
export interface Strategy {
  /** Where a tenant stands, by its directory entry. Tenants with one `state` stand alike. */
  standing(run: Run, scope: Scope, state: string): Promise<Standing>
  /** Throws if what is due for a schema cannot run. */
  vet?(run: Run, scope: Scope): Promise<void>
  readonly mentions?: Mentions
  preview(run: Run, target: Target): Promise<MigrationResult>
  advance(step: Step, target: Target): Promise<Advance>
}
