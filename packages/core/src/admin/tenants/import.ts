import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { MigrationResult } from '../../base/reports.js'
import type { Restoration } from '../../contract/admin/dump-tools.js'
import type { Run, Scope } from '../../contract/serve/connection.js'
import { ownStatements, unavailable } from '../../serve/directory/directory.js'
import { type Entry, isSettled } from '../../serve/directory/directory-store.js'
import {
  assertSame,
  type Identity,
  newKey,
  newRevision,
  tenureOf,
} from '../../serve/directory/identity.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { VersionedMigrations } from '../migrations/running/versioned-migrations.js'
import { locked, together } from '../steps/locks.js'
import { tenantExists } from './claim.js'
import { reviveDomains } from './domains.js'
import { dumpToolsOf, reporter, type TransferOptions } from './export.js'
import { openExport } from './export-file.js'
import { announce, assertFree, assertVacant, failure, holderOf, holding } from './guards.js'
import { prepare } from './onboard.js'
import { discardStaging, type Staging, stagingNote, stagingOf } from './staging.js'
import { swap } from './swap.js'

// The file goes into a schema of its own, and is migrated there. Only then is the tenant's present
// schema dropped and the new one renamed. From that point a rerun goes forward, and never back.

export interface ImportOptions extends TransferOptions {
  /** Replace the data of a tenant that exists. Without this, that is `TENANT_EXISTS`. */
  replace?: boolean | undefined
}

/** `tenant` is whoever had the id when the import began. Nobody else's data may be replaced. */
async function assertReplaceable(
  lifecycle: Lifecycle,
  run: Run,
  id: string,
  tenant: Identity | undefined,
  replace: boolean | undefined,
): Promise<Entry | undefined> {
  const listed = await lifecycle.directory.store.get(run, id)
  if (!tenant && !listed) return assertVacant(lifecycle, run, id, undefined).then(() => undefined)
  if (!tenant) throw tenantExists(id)
  const entry = assertSame(tenant, listed)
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
  const into = directory.scopeOf({ id, schema: names.scratch(`${newRevision()}_i`) }, 'migrate')
  const holder = await holderOf(lifecycle, id)
  // A tenant from before a change of the prefix keeps its schema's name.
  const destination = holder?.schema ?? names.schemaOf(id)
  let tenant: Identity | undefined = holder
  const replaceable = (run: Run): Promise<Entry | undefined> =>
    assertReplaceable(lifecycle, run, id, tenant, options.replace)
  const file = await openExport(path, runner.driver.name)
  try {
    await prepare(lifecycle, await lifecycle.strategy(), id, true)
    const earlier = await stagingOf(lifecycle, ownStatements(runner), id)
    if (earlier) {
      // One that was cut off is finished first. One that cannot be finished gives way to this one.
      const finished = await swap(lifecycle, id, earlier.schema).catch(() => undefined)
      if (finished && finished.before === tenant?.key) tenant = { id, key: finished.after }
      await holding(lifecycle, [id], ({ run }) => replaceable(run))
      await discardStaging(lifecycle, id, earlier.schema, true)
    }
    await holding(lifecycle, [id], async (step) => {
      const present = await replaceable(step.run)
      // Another import is putting its data in place just now.
      if (present?.status === 'importing' && (await stagingOf(lifecycle, step.run, id))?.ready)
        throw unavailable(id, present.status)
      await together(runner, step, (run) =>
        store.keepNote(run, stagingNote(id), JSON.stringify({ schema: into.schema })),
      )
    })

    const hold: Restoration['hold'] = (work) =>
      locked(runner, [into.schema], ({ run }) => work(run))
    const sql = file.read(reporter(options, file.bytes))
    await tools.restore({ ...options, origin: file.header, sql, into, destination, hold })
    const { state, version, ...result } = await migrateStaged(lifecycle, into)

    const revision = newRevision()
    let begun = false
    await swap(lifecycle, id, into.schema, async (step) => {
      const noted = (await stagingOf(lifecycle, step.run, id))?.schema
      // A commit whose answer was lost went through.
      if (begun && tenureOf((await store.get(step.run, id))?.revision) === revision)
        return undefined
      if (noted !== into.schema || options.signal?.aborted)
        throw new TenantryError(
          'CANCELLED',
          `The import of "${id}" was stopped, or another call took its place. ${begun ? 'Check which data the tenant has.' : 'It changed nothing.'}`,
          { outcomeUnknown: begun },
        )
      const present = await replaceable(step.run)
      await assertFree(lifecycle, step.run, { id, schema: into.schema }, 'rename')
      const former = present?.status === 'importing' ? earlier?.ready : present
      const status = former?.status === 'suspended' ? 'suspended' : 'active'
      // Another customer's data makes another tenant, for whom this one's logins must not hold.
      const key = present && present.key === file.header.key ? present.key : newKey()
      const staging: Staging = {
        schema: into.schema,
        ready: { status, state, version, key, revision },
        cleared: !present,
      }
      begun = true
      return together(runner, step, async (run) => {
        await store.keepNote(run, stagingNote(id), JSON.stringify(staging))
        if (file.header.schema === destination)
          await reviveDomains(lifecycle, run, destination, file.header.domains ?? [])
        return [
          present ?? (await store.add(run, { id, schema: destination, status: 'importing' }, key)),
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
