import type { QueryResult, Scope } from '../contract/connection.js'
import type { Run } from '../contract/schema-driver.js'
import { tenantNotFound } from '../errors/scope-errors.js'
import { TenantryError } from '../errors/tenantry-error.js'
import { type Context, NO_CONTEXT } from '../scope/context.js'
import { StatementOperation } from '../scope/perform.js'
import type { Runner } from '../scope/runner.js'
import type { Session } from '../scope/session.js'
import { BatchedLookup, type LookupOptions } from './batched-lookup.js'
import { DirectoryStore, type Entry, type TenantStatus } from './directory-store.js'
import type { TenantNames } from './tenant-names.js'

/** A context that is known to have a tenant. */
export interface Listing extends Context {
  readonly scope: Scope
  readonly status: TenantStatus
}

const REMEDY: Record<string, string> = {
  suspended: 'Resume it with db.resumeTenant().',
  provisioning: 'Wait for its onboarding, or finish it by running db.migrateTenantModels() again.',
  cloning: 'Wait for the clone, or finish it by running db.cloneTenant() again.',
  renaming: 'Wait for the rename, or finish it by running db.renameTenant() again.',
  moving: 'Wait for the move, or finish it by running db.moveIn() again.',
  dropping: 'Finish removing it with db.offboardTenant().',
}

export function unavailable(id: string, status: TenantStatus): TenantryError {
  return new TenantryError(
    'TENANT_UNAVAILABLE',
    `The tenant "${id}" is ${status}. ${REMEDY[status] ?? ''}`,
  )
}

/** Runs Tenantry's own statements: on a held connection if there is one, otherwise on the pool. */
export function ownStatements(runner: Runner, session?: Session): Run {
  return <R>(sql: string, values?: readonly unknown[], scope = runner.catalog) => {
    const operation = new StatementOperation({ sql, values, portable: true })
    const result = session ? session.run(scope, operation) : runner.run(undefined, scope, operation)
    return result as Promise<QueryResult<R>> // The caller knows the columns that it selected.
  }
}

/** Which tenants exist and may be served. */
export class Directory {
  readonly store: DirectoryStore
  readonly names: TenantNames
  readonly #sharedSchema: string
  readonly #lookup: BatchedLookup<Listing>

  constructor(runner: Runner, names: TenantNames, options: LookupOptions) {
    this.names = names
    this.#sharedSchema = runner.shared.schema
    this.store = new DirectoryStore(runner.driver, this.#sharedSchema)
    this.#lookup = new BatchedLookup(
      async (ids) => {
        const entries = await runner.enter(NO_CONTEXT, () =>
          this.store.list(ownStatements(runner), ids),
        )
        return new Map(entries.map((entry) => [entry.id, this.#listing(entry)]))
      },
      options,
      () => runner.enter(NO_CONTEXT, () => this.store.checksum(ownStatements(runner))),
    )
  }

  scopeOf(
    entry: Pick<Entry, 'id' | 'schema'> & { revision?: string },
    purpose: Scope['purpose'],
  ): Scope {
    const { id, schema, revision } = entry
    return { tenant: id, schema, sharedSchema: this.#sharedSchema, purpose, revision }
  }

  /** An active tenant that is known without asking the database. */
  cached(id: string): Listing | undefined {
    const listing = this.#lookup.fresh(id)
    return listing?.status === 'active' ? listing : undefined
  }

  async resolve(id: string): Promise<Listing> {
    this.names.schemaOf(id)
    return served(id, await this.#lookup.get(id))
  }

  /** For a handle, which cannot wait: the latest that is known, while a refresh is asked for. */
  latest(id: string, known: Listing): Listing {
    const fresh = this.cached(id)
    if (fresh) return fresh
    this.#lookup.refreshSoon(id)
    const last = this.#lookup.last(id)
    return last === undefined ? known : served(id, last)
  }

  /** Brings this process up to date with a change that it made. */
  async changed(id: string): Promise<void> {
    const used = this.#lookup.last(id) !== undefined
    this.#lookup.forget(id)
    if (!used) return
    await this.#lookup.get(id).catch(() => {
      // The change stands; the next use of the tenant asks again.
    })
  }

  #listing(entry: Entry): Listing {
    const last = this.#lookup.last(entry.id)
    // Drivers cache by scope, so an unchanged tenant keeps the object that it has.
    if (last && last.status === entry.status && last.scope.revision === entry.revision) return last
    return { scope: this.scopeOf(entry, 'serve'), session: undefined, status: entry.status }
  }
}

function served(id: string, listing: Listing | null | undefined): Listing {
  if (!listing) throw tenantNotFound(id)
  if (listing.status !== 'active') throw unavailable(id, listing.status)
  return listing
}
