import type { Kysely } from 'kysely'
import { tenantMismatch } from '../base/errors/scope-errors.js'
import { TenantryError } from '../base/errors/tenantry-error.js'
import { refuseOptions } from '../base/options.js'
import type { QueryResult } from '../contract/serve/connection.js'
import { leaseSource } from '../serve/connections/leases.js'
import type { Runner } from '../serve/connections/runner.js'
import type { TenantTabler } from '../serve/models/definitions/tenant-tabler.js'
import { createKysely } from '../serve/models/kysely/create-kysely.js'
import type { TablesOf } from '../serve/models/kysely/tables-of.js'
import type { QueryEnvironment } from '../serve/models/queries/call.js'
import { createModelClient } from '../serve/models/queries/create-model-client.js'
import type { Context, ContextSource } from '../serve/transactions/context.js'
import type { Queryable } from './tenancy.js'

const QUERY_RULES = { code: 'INVALID_QUERY', hint: 'For a signal, use db.withSignal.' } as const

/**
 * The context of a transaction's handle: fixed to its tenant, and following the caller into nested
 * savepoints.
 */
export function boundTo(runner: Runner, context: Context): ContextSource {
  const callerTenant = runner.ambient().scope?.tenant
  return () => {
    const ambient = runner.ambient()
    const [owner, user] = [context.scope?.tenant, ambient.scope?.tenant]
    if (user !== undefined && user !== owner && user !== callerTenant)
      throw tenantMismatch('transaction', owner, user)
    const session = context.session?.innermost(ambient.session)
    return session === context.session ? context : { scope: context.scope, session }
  }
}

export function createQueryable<M extends TenantTabler, Pool>(
  environment: QueryEnvironment,
  contextOf: ContextSource,
): Queryable<M, Pool> {
  const { runner } = environment
  let kysely: Kysely<TablesOf<M>> | undefined
  let pool: Pool | undefined
  return {
    query<R>(sql: string, values?: readonly unknown[], extra?: unknown) {
      try {
        refuseOptions('db.query', extra, QUERY_RULES)
        if (typeof sql !== 'string' || (values !== undefined && !Array.isArray(values))) {
          throw new TenantryError(
            'INVALID_QUERY',
            "db.query takes SQL text and an array of values. For the driver's other forms, use db.pool.",
          )
        }
        const context = contextOf()
        const result = runner.execute(context.session, runner.requireScope(context, 'db.query'), {
          sql,
          values,
        })
        return result as Promise<QueryResult<R>> // The row type is the caller's claim.
      } catch (error) {
        return Promise.reject(error)
      }
    },
    model(model, extra?: unknown) {
      refuseOptions('db.model', extra, { code: 'INVALID_QUERY' })
      return createModelClient(environment, contextOf, model)
    },
    get kysely() {
      kysely ??= createKysely(environment, contextOf)
      return kysely
    },
    get pool() {
      // The runner's type omits the pool type, which createTenancy inferred from this same driver.
      pool ??= runner.driver.createPool(leaseSource(runner, contextOf)) as Pool
      return pool
    },
    transaction: async (work, options) =>
      runner.transaction(
        contextOf(),
        (context) => work(createQueryable(environment, boundTo(runner, context))),
        options,
      ),
  }
}
