import { domainToUnicode } from 'node:url'
import { BatchedLookup } from '../directory/batched-lookup.js'
import { lookUp } from '../directory/look-up.js'
import { invalidModel } from '../model/build-table.js'
import type { TenantTabler } from '../model/tenant-tabler.js'
import { Call } from '../query/call.js'
import { op } from '../query/operators.js'
import { fetchRows } from '../query/read.js'
import { planRead } from '../query/select.js'
import { NO_CONTEXT } from '../scope/context.js'
import { internalsOf } from '../tenancy/internals.js'
import type { TenantScopes } from '../tenancy/tenancy.js'
import type { TenantResolver } from './resolvers.js'

function createLookup(db: TenantScopes, model: TenantTabler): BatchedLookup<string> {
  const internals = internalsOf(db)
  const { runner, registry, directory, lookupOptions } = internals
  const table = registry.tableOf(model)
  const lookup = new BatchedLookup<string>(async (hosts) => {
    const spellings = new Map(hosts.map((host) => [host, [host, domainToUnicode(host) || host]]))
    const call = new Call(internals, NO_CONTEXT)
    const where = { domainUrl: op.in([...new Set([...spellings.values()].flat())]) }
    const plan = planRead(call, table, { where, select: ['domainUrl', 'schemaName'] })
    const rows = await lookUp(runner, (timeout) =>
      runner.withSignal(AbortSignal.timeout(timeout), () => fetchRows(call, plan, false)),
    )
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
      if (type === 'renamed' || type === 'offboarded') lookup.forget()
    },
  })
  return lookup
}

/** Custom domains, from a shared model with `domainUrl` and `schemaName`. Answers are cached as tenants are. */
export function fromDomain(model: TenantTabler): TenantResolver {
  if (!model?.isSharedModel || !model.columns.domainUrl || !model.columns.schemaName) {
    throw invalidModel(
      'fromDomain needs a shared model with domainUrl and schemaName. Add ...tenantColumns() to it.',
    )
  }
  const lookups = new WeakMap<TenantScopes, BatchedLookup<string>>()
  return ({ host }, db) => {
    const lookup = lookups.get(db) ?? createLookup(db, model)
    lookups.set(db, lookup)
    return lookup.fresh(host) ?? lookup.get(host)
  }
}
