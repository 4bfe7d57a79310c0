import type { FleetOptions, MigrateAllOptions } from '../admin/migrations/fleet/fleet.js'
import type { GenerateOptions } from '../admin/migrations/fleet/generate.js'
import type { HistoryOptions } from '../admin/migrations/fleet/rewrite-history.js'
import type { TransferOptions } from '../admin/tenants/export.js'
import type { ImportOptions } from '../admin/tenants/import.js'
import type { EachOptions } from '../admin/tenants/maintain.js'
import type { NameCheckOptions } from '../admin/tenants/name-checks.js'
import type { MoveInOptions } from '../admin/tenants/plan-move.js'
import { checkOptions, type OptionKinds, refuseOptions } from '../base/options.js'
import type { CreateOptions, MigrationTools, OnboardOptions, Tenancy } from './tenancy.js'

const EACH: OptionKinds<EachOptions> = {
  concurrency: 'any',
  tenants: 'an array',
  signal: 'an AbortSignal',
}
const FLEET: OptionKinds<FleetOptions> = { ...EACH, onProgress: 'a function' }
const HISTORY: OptionKinds<HistoryOptions> = { ...FLEET, shared: 'true or false' }
const NAMES: OptionKinds<NameCheckOptions> = { baseDomain: 'any', reserved: 'an array' }
const TRANSFER: OptionKinds<TransferOptions> = {
  bin: 'a string',
  signal: 'an AbortSignal',
  onProgress: 'a function',
}

/** How many arguments come before a call's options, and the options that it has, if any. */
type Signature = readonly [position: number, known?: OptionKinds<Record<string, unknown>>]

type AsyncCalls<T> = {
  [Name in keyof T]: T[Name] extends (...args: never[]) => Promise<unknown> ? Name : never
}[keyof T]

/** These are on the path of a request, and check their arguments themselves. `close` is often a listener. */
type Unlisted = 'query' | 'transaction' | `with${string}` | 'close' | symbol

const TENANCY: Record<Exclude<AsyncCalls<Tenancy>, Unlisted>, Signature> = {
  createTenant: [1, { seed: 'a function', template: 'any' } satisfies OptionKinds<CreateOptions>],
  migrateSharedModels: [0],
  migrateTenantModels: [
    1,
    {
      seed: 'a function',
      adopt: 'true or false',
      baseline: 'any',
    } satisfies OptionKinds<OnboardOptions>,
  ],
  adoptTenant: [1, { baseline: 'any' }],
  moveIn: [
    1,
    {
      from: 'a string',
      baseline: 'any',
      keep: 'an array',
      dryRun: 'true or false',
    } satisfies OptionKinds<MoveInOptions>,
  ],
  migrateAllTenants: [
    0,
    {
      ...FLEET,
      canary: 'a number or an array',
      dryRun: 'true or false',
      recheck: 'true or false',
    } satisfies OptionKinds<MigrateAllOptions>,
  ],
  checkTenantId: [1, NAMES],
  checkDomain: [1, { ...NAMES, tenant: 'a string' }],
  listTenants: [0],
  useTenant: [1],
  forEachTenant: [1, EACH],
  maintainTenants: [1, EACH],
  exportTenant: [2, TRANSFER],
  importTenant: [2, { ...TRANSFER, replace: 'true or false' } satisfies OptionKinds<ImportOptions>],
  suspendTenant: [1],
  resumeTenant: [1],
  renameTenant: [2],
  cloneTenant: [2],
  offboardTenant: [1],
}

const MIGRATIONS: Record<AsyncCalls<MigrationTools>, Signature> = {
  folderOf: [1],
  status: [0],
  rollback: [1, HISTORY],
  force: [1, HISTORY],
  check: [0, EACH],
  generate: [
    0,
    { renames: 'any', confirmRename: 'a function' } satisfies OptionKinds<GenerateOptions>,
  ],
}

function guard(calls: object, prefix: string, signatures: Record<string, Signature>): void {
  for (const [name, [position, known]] of Object.entries(signatures)) {
    const call: (...args: unknown[]) => unknown = Reflect.get(calls, name)
    Reflect.set(calls, name, async (...args: unknown[]) => {
      const options = args[position]
      if (!known) refuseOptions(prefix + name, options)
      // A number is the index that `ids.map(db.createTenant)` passes.
      else if (typeof options !== 'number') checkOptions(prefix + name, options, known)
      return call(...args)
    })
  }
}

/** Makes each call of `db` check its options before it acts. */
export function guardOptions(db: Pick<Tenancy, 'migrations'>): void {
  guard(db, '', TENANCY)
  guard(db.migrations, 'migrations.', MIGRATIONS)
}
