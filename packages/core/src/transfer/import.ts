import type { Scope } from '../contract/connection.js'
import type { Restoration } from '../contract/dump-tools.js'
import type { Run } from '../contract/schema-driver.js'
import { ownStatements, unavailable } from '../directory/directory.js'
import { type Entry, newRevision } from '../directory/directory-store.js'
import { reviveDomains } from '../domains/retired.js'
import { TenantryError } from '../errors/tenantry-error.js'
import { isSettled } from '../lifecycle/fleet.js'
import type { Lifecycle } from '../lifecycle/lifecycle.js'
import { locked, retrying, together } from '../lifecycle/locks.js'
import { prepare } from '../lifecycle/onboard.js'
import type { MigrationResult, Step } from '../migrations/strategy.js'
import { VersionedMigrations } from '../migrations/versioned-migrations.js'
import { announce, assertFree, assertVacant, failure, holding } from '../tenants/guards.js'
import { dropSchema } from '../tenants/offboard.js'
import { discardStaging, type Staging, stagingNote, stagingOf } from '../tenants/staging.js'
import { dumpToolsOf, reporter, type TransferOptions } from './export.js'
import { openExport } from './export-file.js'

// The file goes into a schema of its own, and is migrated there. Only then is the tenant's present
// schema dropped and the new one renamed. From that point a rerun goes forward, and never back.

export interface ImportOptions extends TransferOptions {
  /** Replace the data of a tenant that exists. Without this, that is `TENANT_EXISTS`. */
  replace?: boolean | undefined
}

async function assertReplaceable(
  lifecycle: Lifecycle,
  run: Run,
  id: string,
  replace = false,
): Promise<Entry | undefined> {
  const entry = await lifecycle.directory.store.get(run, id)
  if (!entry) return assertVacant(lifecycle, run, id, undefined).then(() => undefined)
  // Its data went in an import that was never finished.
  if (entry.status === 'importing') return entry
  if (!replace)
    throw new TenantryError(
      'TENANT_EXISTS',
      `There is already a tenant "${id}". Choose another id, or ask to replace its data.`,
    )
  if (!isSettled(entry)) throw unavailable(id, entry.status)
  await assertFree(lifecycle, run, entry, 'drop')
  return entry
}

/** One step of putting a staged schema in its tenant's place. Resolves to whether that is done. */
async function swapSome(
  lifecycle: Lifecycle,
  step: Step,
  entry: Entry,
  staging: Staging,
): Promise<boolean> {
  const { runner, directory } = lifecycle
  const { schemas } = runner.driver
  const { store } = directory
  const { id } = entry
  if (!staging.cleared) {
    if (!(await dropSchema(lifecycle, step, entry, 'importing'))) return false
    await together(runner, step, (run) =>
      store.keepNote(run, stagingNote(id), JSON.stringify({ ...staging, cleared: true })),
    )
  }
  const scope = directory.scopeOf(entry, 'migrate')
  await schemas.rename(step.run, { ...scope, schema: staging.schema }, scope)
  await schemas.finish(step.run, scope)
  await together(runner, step, async (run) => {
    const fresh = {
      setup: schemas.setup,
      error: null,
      revision: newRevision(),
      createdAt: new Date(),
    }
    await store.update(run, id, { ...staging.ready, ...fresh })
    await store.dropNote(run, stagingNote(id))
  })
  return true
}

/** Runs a swap to its end. `begin` starts one; without it, only one that was cut off is finished. */
async function swap(
  lifecycle: Lifecycle,
  id: string,
  schema: string,
  begin?: (step: Step) => Promise<[Entry, Staging] | undefined>,
): Promise<void> {
  const { runner, directory } = lifecycle
  const some = async (step: Step): Promise<boolean> => {
    const [entry, staging] = [
      await directory.store.get(step.run, id),
      await stagingOf(lifecycle, step.run, id),
    ]
    const pair =
      entry?.status === 'importing' && staging?.schema === schema && staging.ready
        ? ([entry, staging] as const)
        : await begin?.(step)
    return !pair || swapSome(lifecycle, step, pair[0], pair[1])
  }
  const locks = [schema, directory.names.schemaOf(id)]
  try {
    for (let done = false; !done; )
      done = await retrying(runner, id, () => locked(runner, locks, some))
  } finally {
    await directory.changed(id)
  }
}

async function migrateStaged(
  lifecycle: Lifecycle,
  scope: Scope,
): Promise<MigrationResult & Pick<Entry, 'state' | 'version'>> {
  const strategy = await lifecycle.strategy()
  let position: Pick<Entry, 'state' | 'version'> = { state: null, version: null }
  const result = await lifecycle.migrator.steps(scope, async (step) => {
    if (strategy instanceof VersionedMigrations && !(await strategy.history.read(step.run, scope)))
      throw new TenantryError(
        'INVALID_EXPORT',
        'The export has no migration history, since its tenant used model sync. Give that tenant a baseline with "tenantry force", and export it again. Nothing was changed.',
      )
    const advance = await strategy.advance(step, { scope })
    position = { state: advance.state, version: advance.version }
    return advance
  })
  return { ...result, ...position }
}

export async function importTenant(
  lifecycle: Lifecycle,
  id: string,
  path: string,
  options: ImportOptions,
): Promise<MigrationResult> {
  const { runner, directory } = lifecycle
  const { store, names } = directory
  const tools = dumpToolsOf(lifecycle)
  const destination = names.schemaOf(id)
  const into = directory.scopeOf({ id, schema: names.scratch(`${newRevision()}_i`) }, 'migrate')
  const file = await openExport(path, runner.driver.name)
  try {
    await prepare(lifecycle, await lifecycle.strategy(), id, true)
    const earlier = await stagingOf(lifecycle, ownStatements(runner), id)
    // One that cannot be finished gives way to this one.
    if (earlier) await swap(lifecycle, id, earlier.schema).catch(() => {})
    await holding(lifecycle, [id], ({ run }) =>
      assertReplaceable(lifecycle, run, id, options.replace),
    )
    await discardStaging(lifecycle, id)
    await holding(lifecycle, [id], async (step) => {
      await assertReplaceable(lifecycle, step.run, id, options.replace)
      await together(runner, step, (run) =>
        store.keepNote(run, stagingNote(id), JSON.stringify({ schema: into.schema })),
      )
    })

    const hold: Restoration['hold'] = (work) =>
      locked(runner, [into.schema], ({ run }) => work(run))
    const sql = file.read(reporter(options, file.bytes))
    await tools.restore({ ...options, origin: file.header, sql, into, destination, hold })
    const { state, version, ...result } = await migrateStaged(lifecycle, into)

    let begun = false
    await swap(lifecycle, id, into.schema, async (step) => {
      const noted = (await stagingOf(lifecycle, step.run, id))?.schema
      // A commit whose answer was lost went through.
      if (begun && !noted && !(await runner.driver.schemas.exists(step.run, into.schema)))
        return undefined
      if (noted !== into.schema || options.signal?.aborted)
        throw new TenantryError(
          'CANCELLED',
          `The import of "${id}" was stopped, or a later one took its place. It changed nothing.`,
        )
      const present = await assertReplaceable(lifecycle, step.run, id, options.replace)
      await assertFree(lifecycle, step.run, { id, schema: into.schema }, 'rename')
      const former = present?.status === 'importing' ? earlier?.ready : present
      const status = former?.status === 'suspended' ? 'suspended' : 'active'
      const staging: Staging = {
        schema: into.schema,
        ready: { status, state, version },
        cleared: !present,
      }
      begun = true
      return together(runner, step, async (run) => {
        await store.keepNote(run, stagingNote(id), JSON.stringify(staging))
        if (file.header.schema === destination)
          await reviveDomains(lifecycle, run, destination, file.header.domains ?? [])
        return [
          present ?? (await store.add(run, { id, schema: destination, status: 'importing' })),
          staging,
        ]
      })
    })
    await announce(lifecycle, { type: 'imported', tenant: id, from: file.header.tenant })
    return {
      ...result,
      statements: result.statements.map((text) => text.replaceAll(into.schema, destination)),
    }
  } catch (cause) {
    await discardStaging(lifecycle, id, into.schema).catch(() => {})
    const entry = await store.get(ownStatements(runner), id).catch(() => undefined)
    const outcome =
      entry?.status === 'importing' ? 'It is not served until an import succeeds. ' : ''
    throw failure(
      `Importing tenant "${id}"`,
      cause,
      `${outcome}Fix the cause and run an import again.`,
    )
  } finally {
    await file.close()
  }
}
