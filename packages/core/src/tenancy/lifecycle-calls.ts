import pMap from 'p-map'
import { ownStatements } from '../directory/directory.js'
import { toInfo } from '../directory/directory-store.js'
import { TenantryError } from '../errors/tenantry-error.js'
import { check } from '../lifecycle/check.js'
import { generate } from '../lifecycle/generate.js'
import { type Lifecycle, versioned } from '../lifecycle/lifecycle.js'
import { forwards } from '../lifecycle/migrator.js'
import { moveIn } from '../lifecycle/move-in.js'
import { adopt, onboard } from '../lifecycle/onboard.js'
import { force, rollback } from '../lifecycle/rewrite-history.js'
import { status } from '../lifecycle/status.js'
import type { TenantTabler } from '../model/tenant-tabler.js'
import { type Context, NO_CONTEXT } from '../scope/context.js'
import { directoryOf, folderOf, type MigrationsOption } from '../sources/option.js'
import { clone } from '../tenants/clone.js'
import { offboard } from '../tenants/offboard.js'
import { rename } from '../tenants/rename.js'
import { setStatus } from '../tenants/suspend.js'
import type { Queryable, Tenancy, TenantOutcome, TenantScopes } from './tenancy.js'

type LifecycleCalls<M extends TenantTabler, Pool> = Omit<
  Tenancy<M, Pool>,
  | keyof Queryable
  | keyof TenantScopes
  | keyof AsyncDisposable
  | 'registerModels'
  | 'useTenant'
  | 'bindTenant'
  | 'withSignal'
  | 'sharedSchema'
  | 'close'
>

export function createLifecycleCalls<M extends TenantTabler, Pool>(
  lifecycle: Lifecycle,
  scopes: TenantScopes,
  handleOf: (context: Context) => Queryable<M, Pool>,
  option: MigrationsOption | undefined,
): LifecycleCalls<M, Pool> {
  const { runner, directory, migrator, fleet, strategy } = lifecycle

  /** These calls take connections of their own and commit by themselves, so no transaction can hold them. */
  const standalone =
    <Args extends unknown[], T>(call: (...args: Args) => Promise<T>) =>
    async (...args: Args): Promise<T> => {
      if (runner.ambient().session?.over === false) {
        throw new TenantryError(
          'UNSUPPORTED_OPERATION',
          'Lifecycle calls cannot be part of a db.transaction. Call it before or after; to write rows atomically with onboarding, use its seed option.',
        )
      }
      return runner.enter(NO_CONTEXT, () => call(...args))
    }

  return {
    migrateSharedModels: standalone(async () => migrator.shared(forwards(await strategy()))),

    migrateTenantModels: standalone((id, { seed, adopt, baseline } = {}) =>
      onboard(lifecycle, id, {
        adopt,
        baseline,
        seed: seed && ((context) => seed(handleOf(context))),
      }),
    ),
    adoptTenant: standalone((id, { baseline } = {}) => adopt(lifecycle, id, baseline)),
    moveIn: standalone((id, options = {}) => moveIn(lifecycle, id, options)),

    migrateAllTenants: standalone(async (options = {}) => fleet.migrate(await strategy(), options)),

    migrations: {
      directory: directoryOf(option),
      async folderOf(group) {
        const path = folderOf(option, group)
        const side = { tenant: group === 'shared' ? undefined : '' }
        const { tool } = directoryOf(option)
          ? {}
          : (await versioned(lifecycle, 'A new migration')).groupOf(side)
        if (!tool) return path
        throw new TenantryError(
          'INVALID_CONFIG',
          `${path} is read as ${tool}, whose files Tenantry does not write. Add the migration as you did before.`,
        )
      },
      status: standalone(() => status(lifecycle)),
      rollback: standalone((steps, options = {}) => rollback(lifecycle, steps, options)),
      force: standalone((version, options = {}) => force(lifecycle, version, options)),
      check: standalone((options = {}) => check(lifecycle, options)),
      generate: standalone((options = {}) => generate(lifecycle, options)),
    },

    async listTenants() {
      const { session } = runner.ambient()
      return (
        await directory.store.list(ownStatements(runner, session?.over ? undefined : session))
      ).map(toInfo)
    },

    forEachTenant: (work, options = {}) =>
      standalone(async () => {
        const entries = await fleet.entries(options.tenants)
        const visit = async ({
          id,
        }: {
          id: string
        }): Promise<TenantOutcome<Awaited<ReturnType<typeof work>>>> => {
          try {
            if (options.signal?.aborted)
              throw new TenantryError(
                'CANCELLED',
                'The run was stopped before this tenant. Run it again for those left.',
              )
            return { id, status: 'fulfilled', value: await scopes.withTenant(id, () => work(id)) }
          } catch (reason) {
            return { id, status: 'rejected', reason }
          }
        }
        const chosen = entries.filter((entry) => options.tenants || entry.status === 'active')
        return pMap(chosen, visit, { concurrency: fleet.concurrency(options) })
      })(),

    suspendTenant: standalone((id) => setStatus(lifecycle, id, 'suspended')),
    resumeTenant: standalone((id) => setStatus(lifecycle, id, 'active')),
    renameTenant: standalone((from, to) => rename(lifecycle, from, to)),
    cloneTenant: standalone((from, to) => clone(lifecycle, from, to)),
    offboardTenant: standalone((id) => offboard(lifecycle, id)),
  }
}
