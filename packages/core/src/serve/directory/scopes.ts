import { tenantMismatch, tenantReplaced } from '../../base/errors/scope-errors.js'
import { messageOf, TenantryError } from '../../base/errors/tenantry-error.js'
import { refuseOptions } from '../../base/options.js'
import type { Runner } from '../connections/runner.js'
import {
  type Context,
  type ContextSource,
  NO_CONTEXT,
  sharedScope,
} from '../transactions/context.js'
import type { Session } from '../transactions/session.js'
import { type Directory, isSameLife } from './directory.js'

/** The part of a tenancy that does not depend on its models or its driver. */
export interface TenantScopes {
  /**
   * Runs and awaits `work` in a tenant's scope. It holds no connection and opens no transaction.
   *
   * @returns Whatever `work` resolves to.
   * @throws `INVALID_TENANT`, `TENANT_NOT_FOUND` or `TENANT_UNAVAILABLE` if the tenant cannot be
   * served, and `TENANT_MISMATCH` inside another tenant's transaction.
   * @example
   * const books = await db.withTenant('acme', () => db.model(Book).findMany())
   */
  withTenant<T>(id: string, work: () => T | PromiseLike<T>): Promise<T>
  /**
   * Runs and awaits `work` in the shared schema, where tenant models give `NO_TENANT`.
   *
   * @returns Whatever `work` resolves to.
   * @throws Nothing of its own.
   * @example
   * await db.withShared(() => db.query('select count(*) from tenants'))
   */
  withShared<T>(work: () => T | PromiseLike<T>): Promise<T>
  /**
   * Names the tenant of the running code.
   *
   * @returns The id, or `undefined` outside a tenant's scope.
   * @throws Nothing of its own.
   * @example
   * console.log({ tenant: db.currentTenant() })
   */
  currentTenant(): string | undefined
}

/** Inside a transaction, the context for a tenant: the transaction's own, or an error. */
function joined(runner: Runner, id: string): Context | undefined {
  const ambient = runner.ambient()
  const { session } = ambient
  if (!session || session.over) return undefined
  if (session.scope.tenant === undefined || session.scope.tenant !== id)
    throw tenantMismatch('transaction', session.scope.tenant, id)
  return ambient.scope === session.scope ? ambient : { scope: session.scope, session }
}

function sharedIn(runner: Runner, session: Session): Context {
  const { sharedSchema, purpose } = session.scope
  return {
    scope: purpose === 'serve' ? runner.shared : sharedScope(sharedSchema, purpose),
    session,
  }
}

/**
 * The context of the shared handle. Work that outlives its transaction fails, as on a tenant's
 * handle.
 */
export function fixedToShared(runner: Runner): ContextSource {
  const alone: Context = { scope: runner.shared, session: undefined }
  return () => {
    const { session } = runner.ambient()
    return session ? sharedIn(runner, session) : alone
  }
}

export function createScopes(runner: Runner, directory: Directory): TenantScopes {
  const shared: Context = { scope: runner.shared, session: undefined }
  /** The caller may hold the last connection, so entering its own tenant again must not wait for a look-up. */
  const reentered = (id: string): Context | undefined => {
    const { scope, session } = runner.ambient()
    return scope?.tenant !== undefined && scope.tenant === id && !session
      ? directory.later(scope)
      : undefined
  }
  return {
    withTenant(id, work, extra?: unknown) {
      try {
        refuseOptions('withTenant', extra)
        if (typeof work !== 'function')
          throw new TenantryError(
            'INVALID_QUERY',
            'withTenant needs a function to run. For a handle to keep, call db.useTenant(id).',
          )
        const context = joined(runner, id) ?? directory.cached(id) ?? reentered(id)
        if (context) return runner.enter(context, work)
        const found = directory.resolve(id)
        return (runner.cancellation(runner.shared)?.race(found) ?? found).then((listing) =>
          runner.enter(listing, work),
        )
      } catch (error) {
        return Promise.reject(error)
      }
    },
    async withShared(work, extra?: unknown) {
      refuseOptions('withShared', extra)
      const { session } = runner.ambient()
      return runner.enter(!session || session.over ? shared : sharedIn(runner, session), work)
    },
    currentTenant: () => runner.ambient().scope?.tenant,
  }
}

/**
 * The context of a handle: fixed to one tenant, and joining that tenant's transaction if one is
 * open.
 */
export async function fixedTo(
  runner: Runner,
  directory: Directory,
  id: string,
): Promise<ContextSource> {
  const first = joined(runner, id)?.scope ?? (await directory.resolve(id)).scope
  return () => {
    const ambient = runner.ambient()
    // Work that outlives its transaction must fail, and not run outside it.
    if (ambient.session?.over && ambient.scope?.tenant === id) return ambient
    const inside = joined(runner, id)
    if (inside && !isSameLife(first, inside.scope)) throw tenantReplaced(id)
    return inside ?? directory.later(first)
  }
}

const warn = (error: unknown): void =>
  process.emitWarning(
    `A function from db.bindTenant was not run: ${messageOf(error)}`,
    'TenantryWarning',
  )

export function bindTenant<Args extends unknown[], T>(
  runner: Runner,
  directory: Directory,
  work: (...args: Args) => T | PromiseLike<T>,
  onRefused = warn,
): (...args: Args) => Promise<T> {
  if (typeof work !== 'function' || typeof onRefused !== 'function')
    throw new TenantryError(
      'INVALID_QUERY',
      'db.bindTenant needs a function to bind, and may take another that hears of a refusal.',
    )
  const bound = runner.requireScope(runner.ambient(), 'db.bindTenant')
  return function (this: unknown, ...args) {
    const context =
      bound.tenant === undefined
        ? { scope: runner.shared, session: undefined }
        : directory.later(bound)
    const run = (): Promise<T> => runner.detached(context, () => work.apply(this, args))
    const rechecked = context.scope.recheck?.()
    if (!rechecked) return run()
    const result = rechecked.then(run, (error) => {
      runner.within(NO_CONTEXT, () => onRefused(error))
      // An event emitter ignores its listeners' results, so the rejection would go unhandled.
      result.catch(() => {})
      throw error
    })
    return result
  }
}

export function withSignal<T>(
  runner: Runner,
  signal: AbortSignal,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  if (typeof signal?.addEventListener === 'function' && typeof work === 'function')
    return runner.withSignal(signal, work)
  return Promise.reject(
    new TenantryError(
      'INVALID_QUERY',
      "db.withSignal needs an AbortSignal, such as a controller's signal, and a function to run.",
    ),
  )
}

export async function withReplica<T>(runner: Runner, work: () => T | PromiseLike<T>): Promise<T> {
  if (typeof work !== 'function')
    throw new TenantryError('INVALID_QUERY', 'db.withReplica needs a function to run.')
  if (!runner.driver.replication)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      'This driver has no replicas. Read without db.withReplica.',
    )
  return runner.withReplica(work)
}
