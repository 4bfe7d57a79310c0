import type { Kysely } from 'kysely'
import type { QueryResult, Row } from '../contract/connection.js'
import type { DBFactory } from '../contract/db-factory.js'
import type { UpkeepTask } from '../contract/schema-driver.js'
import type { TransactionOptions } from '../contract/sql-dialect.js'
import type { LookupOptions } from '../directory/batched-lookup.js'
import type { TenantInfo } from '../directory/directory-store.js'
import type { TablesOf } from '../kysely/tables-of.js'
import type { CheckReport } from '../lifecycle/check.js'
import type { FleetOptions, MigrateAllOptions } from '../lifecycle/fleet.js'
import type { FleetReport } from '../lifecycle/fleet-report.js'
import type { GeneratedSql, GenerateOptions } from '../lifecycle/generate.js'
import type { MoveInOptions, MoveInReport } from '../lifecycle/move-in.js'
import type { HistoryOptions } from '../lifecycle/rewrite-history.js'
import type { MigrationStatus } from '../lifecycle/status.js'
import type { MigrationResult } from '../migrations/strategy.js'
import type { TenantTabler } from '../model/tenant-tabler.js'
import type { Plugin } from '../plugins/plugin.js'
import type { PoolFigures } from '../pool/figures.js'
import type { ModelClient } from '../query/model-client.js'
import type { ReplicaFigures } from '../replicas/replica.js'
import type { MigrationsOption } from '../sources/option.js'
import type { EachOptions, TenantOutcome } from '../tenants/maintain.js'
import type { DomainCheck, IdCheck, NameCheckOptions } from '../tenants/name-checks.js'
import type { TransferOptions } from '../transfer/export.js'
import type { ImportOptions } from '../transfer/import.js'

export interface TenancyOptions<M extends TenantTabler = TenantTabler, Pool = unknown> {
  driver: DBFactory<Pool>
  models?: readonly M[]
  /**
   * With this, schemas follow versioned migrations, and the models only describe the result.
   *
   * @example
   * migrations: { tenant: 'prisma/migrations' } // a folder that another tool wrote
   * migrations: { directory: 'migrations' } // Tenantry's own, with shared/ and tenant/ in it
   */
  migrations?: MigrationsOption
  /** Default: `TENANTRY_SHARED_SCHEMA`, else the driver's default. */
  sharedSchema?: string
  /** Goes before each id to make its schema name, so that ids such as `3m` and UUIDs are legal. */
  schemaPrefix?: string
  plugins?: readonly Plugin[]
  /** The cache of tenant look-ups. Its `ttl` is how soon a change by another process is noticed. */
  directory?: LookupOptions
}

/** The ways to run statements, which `db`, a tenant's handle and a transaction all offer. */
export interface Queryable<M extends TenantTabler = never, Pool = unknown> {
  /** Raw SQL, with the database's own placeholders and the driver's own values and errors. */
  query<R = Row>(text: string, values?: readonly unknown[]): Promise<QueryResult<R>>
  model<Model extends TenantTabler>(model: Model): ModelClient<Model>
  /** Typed from the registered models, by the database's own column names. */
  readonly kysely: Kysely<TablesOf<M>>
  /** A tenant-aware pool of the driver's own kind, for any other query tool. */
  readonly pool: Pool
  /**
   * Commits when `work` resolves and rolls back when it rejects. Every statement made inside joins
   * it, whatever tool it comes from, and nesting makes a savepoint.
   */
  transaction<T>(
    work: (tx: Queryable<M, Pool>) => T | PromiseLike<T>,
    options?: TransactionOptions,
  ): Promise<T>
}

export interface OnboardOptions<M extends TenantTabler = never, Pool = unknown> {
  /** Fills a new tenant, in the transaction that makes it active. It takes effect once. */
  seed?: (tenant: Queryable<M, Pool>) => unknown
  /** Takes over a schema that exists but is not in the directory. */
  adopt?: boolean
  /** With `adopt` and versioned migrations: the last migration that the schema already has. */
  baseline?: string | number
}

export interface CreateOptions<M extends TenantTabler = never, Pool = unknown> {
  /** Fills the tenant, in the transaction that makes it active. */
  seed?: ((tenant: Queryable<M, Pool>) => unknown) | undefined
  /** The id of a tenant to start as a copy of. Suspend that one, so that it is migrated but not served. */
  template?: string | undefined
}

export interface MigrationTools {
  /** The `directory` of the migrations option, if it has one. */
  readonly directory: string | undefined
  /** Resolves to the folder for a group's new numbered files. Rejects if another tool writes that folder. */
  folderOf(group: 'shared' | 'tenant'): Promise<string>
  status(): Promise<MigrationStatus>
  /** Reverts the last migrations, counted from the tenant that is furthest along. */
  rollback(steps: number | 'all', options?: HistoryOptions): Promise<FleetReport>
  /** Records exactly the migrations up to `version`, or `'none'`, as applied. It runs none. */
  force(version: string | number, options?: HistoryOptions): Promise<FleetReport>
  /** Compares every schema with what the models or the migrations call for. */
  check(options?: Omit<FleetOptions, 'onProgress'>): Promise<CheckReport>
  /**
   * The SQL that takes the result of the existing migrations to the models.
   *
   * @example
   * const { tenant } = await db.migrations.generate({ renames: { 'books.title': 'name' } })
   */
  generate(options?: GenerateOptions): Promise<Partial<Record<'shared' | 'tenant', GeneratedSql>>>
}

/** The part of a tenancy that does not depend on its models or its driver. */
export interface TenantScopes {
  /**
   * Runs and awaits `work` in a tenant's scope. It holds no connection and opens no transaction.
   *
   * @example
   * const books = await db.withTenant('acme', () => db.model(Book).findMany())
   */
  withTenant<T>(id: string, work: () => T | PromiseLike<T>): Promise<T>
  withShared<T>(work: () => T | PromiseLike<T>): Promise<T>
  currentTenant(): string | undefined
}

export interface Tenancy<M extends TenantTabler = never, Pool = unknown>
  extends Queryable<M, Pool>,
    TenantScopes,
    AsyncDisposable {
  /** The name of the shared schema, which raw SQL on MySQL needs in order to reach a shared table. */
  readonly sharedSchema: string
  /** Idempotent. Returns the same object, with `kysely` typed for the added models too. */
  registerModels<Added extends readonly TenantTabler[]>(
    ...models: Added
  ): Tenancy<M | Added[number], Pool>
  /** A handle that is fixed to one tenant, whatever scope it is used in. */
  useTenant(id: string): Promise<Queryable<M, Pool>>
  /**
   * A handle that is fixed to the shared schema, whatever scope it is used in. Inside a tenant's
   * transaction it is a part of that, so a job that it adds commits with the tenant's rows.
   *
   * @example
   * const runner = await run({ pgPool: db.useShared().pool, taskList })
   */
  useShared(): Queryable<M, Pool>
  /**
   * The pool's figures, with those of its `top` busiest tenants (default 5). It asks the database nothing.
   *
   * @example
   * const { waiting, busiest } = db.poolStats()
   */
  poolStats(options?: { top?: number }): PoolFigures & { replicas: ReplicaFigures[] }
  /**
   * Returns a function that runs `work` in the present tenant, whoever calls it, and outside their
   * transaction. Each call checks the tenant again. If it is suspended or gone, or its id is now
   * another tenant's, `work` does not run: `onRefused` hears why, and the call's promise rejects
   * without ending the process.
   *
   * @example
   * events.on('changed', db.bindTenant(async () => send(await db.model(Book).count())))
   */
  bindTenant<Args extends unknown[], T>(
    work: (...args: Args) => T | PromiseLike<T>,
    onRefused?: (error: unknown) => void,
  ): (...args: Args) => Promise<T>
  /**
   * Runs and awaits `work`. When the signal aborts, its statements reject with `CANCELLED`, one
   * that is running is stopped on the server, and its transactions roll back.
   *
   * @example
   * const books = await db.withSignal(AbortSignal.timeout(2_000), () => db.model(Book).findMany())
   */
  withSignal<T>(signal: AbortSignal, work: () => T | PromiseLike<T>): Promise<T>
  /**
   * Runs and awaits `work`. Its reads go to one of the driver's `replicas`, or to the primary if none
   * is fit, and its writes reject with `READ_ONLY`. A transaction that is already open stays where it is.
   *
   * @example
   * const total = await db.withReplica(() => db.model(Book).count())
   */
  withReplica<T>(work: () => T | PromiseLike<T>): Promise<T>

  /**
   * The name of a tenant's schema, whether or not it exists. Throws `INVALID_TENANT` for an illegal id.
   *
   * @example
   * await db.model(Domain).create({ domainUrl, schemaName: db.schemaOf('acme') })
   */
  schemaOf(id: string): string
  /** The id that a schema's name stands for, or `undefined` if it lacks the prefix. */
  idOf(schema: string): string | undefined
  /**
   * Says whether an id is legal, usable as a subdomain and free. It reserves nothing.
   *
   * @example
   * const { ok, problem } = await db.checkTenantId(form.id, { baseDomain: 'example.com' })
   */
  checkTenantId(id: string, options?: NameCheckOptions): Promise<IdCheck>
  /**
   * Says whether a domain is well formed and free. `tenant` is the id that it is meant for.
   *
   * @example
   * const check = await db.checkDomain(form.domain, { baseDomain: 'example.com', tenant: 'acme' })
   */
  checkDomain(
    domain: string,
    options?: NameCheckOptions & { tenant?: string | undefined },
  ): Promise<DomainCheck>
  /**
   * Signs a tenant up. Of all who ask for one id, one wins and the others get `TENANT_EXISTS`. If it
   * fails, nothing is left, and an error of the seed's own is rethrown as it is.
   *
   * @example
   * await db.createTenant('acme', { seed: (tenant) => tenant.model(Member).create({ email }) })
   */
  createTenant(id: string, options?: CreateOptions<M, Pool>): Promise<void>

  /** Creates or updates the shared schema and the directory. */
  migrateSharedModels(): Promise<MigrationResult>
  /** Onboards a tenant, or brings it up to date. Idempotent, and safe from many processes at once. */
  migrateTenantModels(
    id: string,
    options?: OnboardOptions<M, Pool>,
  ): Promise<MigrationResult & { created: boolean }>
  /**
   * Takes over a schema that exists, as after a restore, and applies the migrations that it lacks.
   * Rejects with `TENANT_NOT_FOUND` if there is no such schema.
   *
   * @example
   * await db.adoptTenant('acme', { baseline: 12 })
   */
  adoptTenant(
    id: string,
    options?: Pick<OnboardOptions, 'baseline'>,
  ): Promise<MigrationResult & { created: boolean }>
  /**
   * Turns an application's present tables, with their data, into a tenant, and resolves to what
   * moved. If it is interrupted, run it again.
   *
   * @example
   * const { objects, pending } = await db.moveIn('acme', { dryRun: true })
   */
  moveIn(id: string, options?: MoveInOptions): Promise<MoveInReport>
  /** The shared schema, then every tenant. Rejects with a `FleetError` if any failed. */
  migrateAllTenants(options?: MigrateAllOptions): Promise<FleetReport>
  readonly migrations: MigrationTools

  listTenants(): Promise<TenantInfo[]>
  /** Runs `work` in the scope of each active tenant. A failure stops nothing, and shows in its result. */
  forEachTenant<T>(
    work: (id: string) => T | PromiseLike<T>,
    options?: Omit<FleetOptions, 'onProgress'>,
  ): Promise<TenantOutcome<T>[]>
  /** Stops serving a tenant. Its data stays, and is still migrated. */
  suspendTenant(id: string): Promise<void>
  resumeTenant(id: string): Promise<void>
  renameTenant(from: string, to: string): Promise<void>
  /** Makes a new tenant with a copy of another's structure and data. */
  cloneTenant(from: string, to: string): Promise<void>
  /**
   * Writes a tenant to a file with the server's dump tool, and resolves to the file's size.
   *
   * @example
   * await db.exportTenant('acme', 'acme.sql')
   */
  exportTenant(id: string, file: string, options?: TransferOptions): Promise<{ bytes: number }>
  /**
   * Makes a tenant from an export, under any id, and resolves to the migrations that it lacked.
   * The data that it replaces stays until the new is whole.
   *
   * @example
   * await db.importTenant('acme', 'acme.sql', { replace: true })
   */
  importTenant(id: string, file: string, options?: ImportOptions): Promise<MigrationResult>
  /**
   * Does one task of upkeep in each tenant, one at a time by default. Each result has the
   * statements that ran, or the error. A failure stops nothing.
   *
   * @example
   * const failed = (await db.maintainTenants('vacuum')).filter(({ status }) => status === 'rejected')
   */
  maintainTenants(task: UpkeepTask, options?: EachOptions): Promise<TenantOutcome<string[]>[]>
  /** Drops a tenant's schema, with all its data, and its directory entry. */
  offboardTenant(id: string): Promise<void>

  /** Waits for the statements under way, then closes every connection. */
  close(): Promise<void>
}
