import type { Run } from '../../contract/serve/connection.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import type { Step } from '../steps/step.js'
import { untilDone } from '../steps/until-done.js'

/**
 * The note of an import. It names the staging schema, so that a crash leaves no untracked schema.
 */
export interface Staging {
  readonly schema: string
  /** The values for the tenant's entry. Set once the schema is loaded and migrated. */
  readonly ready?: {
    readonly status: 'active' | 'suspended'
    readonly state: string | null
    readonly version: string | null
    /** A note of an earlier release has neither of these. */
    readonly key?: string
    readonly revision?: string
  }
  /** The tenant's previous schema has been dropped, or there was none. */
  readonly cleared?: boolean
}

export const stagingNote = (id: string): string => `import of ${id}`

export async function stagingOf(
  { directory }: Lifecycle,
  run: Run,
  id: string,
): Promise<Staging | undefined> {
  const note = await directory.store.note(run, stagingNote(id))
  return note === undefined ? undefined : JSON.parse(note)
}

/**
 * Drops an import's staging schema. Unless `abandoned`, it is kept once it has begun to replace the
 * tenant.
 */
export async function discardStaging(
  lifecycle: Lifecycle,
  id: string,
  schema: string,
  abandoned = false,
): Promise<void> {
  const { runner, directory } = lifecycle
  const dropSome = async ({ run }: Step): Promise<boolean> => {
    const staging = await stagingOf(lifecycle, run, id)
    const noted = staging?.schema === schema
    if (
      !abandoned &&
      noted &&
      staging.ready &&
      (await directory.store.get(run, id))?.status === 'importing'
    )
      return true
    const dropped = await runner.driver.schemas.drop(
      run,
      directory.scopeOf({ id, schema }, 'migrate'),
    )
    if (dropped && noted) await directory.store.dropNote(run, stagingNote(id))
    return dropped
  }
  await untilDone(runner, {
    tenant: id,
    schemas: [schema, directory.names.schemaOf(id)],
    step: dropSome,
  })
}
