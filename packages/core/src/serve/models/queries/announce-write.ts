import type { TableRef, WriteEvent } from '../../../base/plugins/plugin.js'
import type { Runner } from '../../connections/runner.js'
import type { Context } from '../../transactions/context.js'
import type { Registry } from '../definitions/registry.js'

export interface Write {
  readonly table: TableRef
  readonly kind: WriteEvent['kind']
}

export const refOf = ({ tableName, isSharedModel }: TableRef): TableRef => ({
  tableName,
  isSharedModel,
})

/** Tells the plugins of a write: now, or inside a transaction once that has committed. */
export async function announceWrite(
  runner: Runner,
  registry: Registry,
  context: Context,
  { table, kind }: Write,
): Promise<void> {
  const known = registry.named(table.tableName)
  const event: WriteEvent = {
    kind,
    tenant: table.isSharedModel ? undefined : context.scope?.tenant,
    table: refOf(table),
    cascades: known && kind !== 'create' ? registry.cascades(known, kind).map(refOf) : [],
  }
  const run = (): Promise<unknown> => runner.plugins.write(event)
  // A write whose response was lost may have committed, so a cache must be told of it.
  await runner.afterCommit(context, { key: `${kind} ${table.tableName}`, run, ifUnknown: true })
}
