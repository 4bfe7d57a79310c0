import type { MigrationResult } from '../../../base/reports.js'
import type { Mentions } from '../../../contract/admin/schema-driver.js'
import type { Run, Scope } from '../../../contract/serve/connection.js'
import type { Entry } from '../../../serve/directory/entry.js'
import type { Step } from '../../steps/step.js'

export interface Advance extends MigrationResult {
  readonly state: string
  readonly version: string | null
  /** It made no table and no code, so it left the driver nothing to finish. */
  readonly plain?: boolean
  /** The kind of step that is needed next, if the schema is not yet up to date. */
  readonly next?: 'atomic' | 'non-transactional' | undefined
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
  assertRunnable?(run: Run, scope: Scope): Promise<void>
  readonly mentions?: Mentions
  /** The name of a migration that stopped half way in a schema, if one did. */
  halfApplied(run: Run, scope: Scope): Promise<string | undefined>
  /** Whether a schema that comes from elsewhere says enough of itself to be brought up to date. */
  canAdvance(run: Run, scope: Scope): Promise<boolean>
  /** Notes that a schema which Tenantry did not build has the migrations of these names. */
  recordApplied(run: Run, scope: Scope, names: readonly string[]): Promise<void>
  preview(run: Run, target: Target): Promise<MigrationResult>
  advance(step: Step, target: Target): Promise<Advance>
}
