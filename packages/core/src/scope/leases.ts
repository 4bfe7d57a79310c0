import type { Connection, Lease, LeaseSource, Scope } from '../contract/connection.js'
import { tenantMismatch } from '../errors/scope-errors.js'
import { TenantryError } from '../errors/tenantry-error.js'
import type { Context, ContextSource } from './context.js'
import { Guest } from './guest.js'
import type { AnyOperation } from './perform.js'
import type { Runner } from './runner.js'

/** Stands between a tool and its connection. `run` sends the operation, or another in its place. */
export type Intercept = <T>(
  operation: AnyOperation<T>,
  run: (operation: AnyOperation<T>) => Promise<T>,
) => Promise<T>

const DIRECT: Intercept = (operation, run) => run(operation)

/** Checks a connection out, or inside a transaction takes a share of that one's. */
export async function lease(
  runner: Runner,
  context: Context,
  scope: Scope,
  intercept = DIRECT,
): Promise<Lease<Connection>> {
  // A handle may be used from another tenant's scope on purpose, and then so may its connections.
  const asker = runner.ambient().scope?.tenant
  const guest = context.session && new Guest()
  const session = context.session ?? (await runner.open(scope))
  let released = false
  return {
    connection: session.connection,
    joined: guest !== undefined,
    run(operation) {
      const ambient = runner.ambient()
      const user = ambient.scope?.tenant
      if (released) {
        const message = 'This connection was released. Check out another from db.pool.'
        return Promise.reject(new TenantryError('CONNECTION_RELEASED', message))
      }
      if (user !== undefined && user !== scope.tenant && user !== asker) {
        return Promise.reject(tenantMismatch('connection', scope.tenant, user))
      }
      return intercept(operation, (sent) =>
        guest
          ? guest.run(session.innermost(ambient.session), scope, sent)
          : session.run(scope, sent),
      )
    },
    release(destroy) {
      if (released) return
      released = true
      void (guest ? guest.leave(session, scope) : session.release(destroy))
    },
  }
}

export function leaseSource(
  runner: Runner,
  contextOf: ContextSource,
  intercept?: Intercept,
): LeaseSource<Connection> {
  return {
    run(operation) {
      try {
        const context = contextOf()
        const scope = runner.requireScope(context, 'db.pool')
        if (intercept)
          return intercept(operation, (sent) => runner.run(context.session, scope, sent))
        return runner.run(context.session, scope, operation)
      } catch (error) {
        return Promise.reject(error)
      }
    },
    async lease() {
      const context = contextOf()
      return lease(runner, context, runner.requireScope(context, 'db.pool'), intercept)
    },
    stats: () => runner.pool.stats(),
    pin() {
      const context = contextOf()
      const { schema } = runner.requireScope(context, 'db.pool')
      const pinned: ContextSource = () => {
        const user = runner.ambient().scope?.tenant
        const owner = context.scope?.tenant
        if (contextOf !== runner.ambient || user === undefined || user === owner) return context
        throw tenantMismatch('query', owner, user)
      }
      // Inside a transaction, each scope that is entered has a context object of its own.
      return {
        key: context.session ? context : schema,
        source: leaseSource(runner, pinned, intercept),
      }
    },
  }
}
