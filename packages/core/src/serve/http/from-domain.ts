import { domainToUnicode } from 'node:url'
import { BatchedLookup } from '../directory/batched-lookup.js'
import { ownStatements } from '../directory/directory.js'
import { lookUp } from '../directory/look-up.js'
import type { TenantScopes } from '../directory/scopes.js'
import { invalidModel } from '../models/definitions/build-table.js'
import { domainTables } from '../models/definitions/domain-tables.js'
import type { TenantTabler } from '../models/definitions/tenant-tabler.js'
import { Call } from '../models/queries/call.js'
import { op } from '../models/queries/operators.js'
import { fetchRows } from '../models/queries/read.js'
import { withoutRetired } from '../models/queries/retired-domains.js'
import { planRead } from '../models/queries/select.js'
import { NO_CONTEXT } from '../transactions/context.js'
import { internalsOf } from './internals.js'
import { byHost, type TenantResolver } from './resolvers.js'

function createLookup(db: TenantScopes, model: TenantTabler): BatchedLookup<string> {
  const internals = internalsOf(db)
  const { runner, registry, directory, lookupOptions } = internals
  const table = registry.tableOf(model)
  const [source] = domainTables([table])
  const lookup = new BatchedLookup<string>(async (hosts) => {
    const spellings = new Map(hosts.map((host) => [host, [host, domainToUnicode(host) || host]]))
    const call = new Call(internals, NO_CONTEXT)
    const where = { domainUrl: op.in([...new Set([...spellings.values()].flat())]) }
    const select = ['domainUrl', 'schemaName', ...table.primaryKey.map(({ key }) => key)]
    const plan = planRead(call, table, { where, select })
    const rows = await lookUp(runner, async (timeout) => {
      const stored = await runner.withSignal(AbortSignal.timeout(timeout), () =>
        fetchRows(call, plan, false),
      )
      const run = ownStatements(runner, undefined, timeout)
      return source ? withoutRetired(directory.store, run, source, stored) : stored
    })
    const schemas = new Map(
      rows.map((row) => [String(row.domainUrl).toLowerCase(), String(row.schemaName)]),
    )
    const found = new Map<string, string>()
    for (const [host, names] of spellings) {
      const schema = names.map((name) => schemas.get(name)).find(Boolean)
      const id = schema && directory.names.idOf(schema)
      if (id) found.set(host, id)
    }
    return found
  }, lookupOptions)
  runner.plugins.add({
    name: 'fromDomain',
    onWrite: ({ table: written, cascades }) => {
      if ([written, ...cascades].some(({ tableName }) => tableName === table.tableName))
        lookup.forget()
    },
    onLifecycle: ({ type }) => {
      if (['renamed', 'offboarded', 'created', 'imported'].includes(type)) lookup.forget()
    },
  })
  return lookup
}

/**
 * Custom domains, from a shared model with `domainUrl` and `schemaName`. Answers are cached as
 * tenants are.
 *
 * @returns A resolver for the `resolvers` option.
 * @throws `INVALID_MODEL` if the model is not shared or lacks those columns.
 * @example
 * const resolvers = [fromDomain(Tenant)]
 */
export function fromDomain(model: TenantTabler): TenantResolver {
  if (!model?.isSharedModel || !model.columns.domainUrl || !model.columns.schemaName) {
    throw invalidModel(
      'fromDomain needs a shared model with domainUrl and schemaName. Add ...domainColumns() or ...tenantColumns() to it.',
    )
  }
  const lookups = new WeakMap<TenantScopes, BatchedLookup<string>>()
  return byHost('domain', ({ host }, db) => {
    const lookup = lookups.get(db) ?? createLookup(db, model)
    lookups.set(db, lookup)
    return lookup.fresh(host) ?? lookup.get(host)
  })
}
