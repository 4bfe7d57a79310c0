import { type TenantInfo, toInfo } from '../../../serve/directory/entry.js'
import type { Lifecycle } from './lifecycle.js'

export interface MigrationStatus {
  readonly sharedUpToDate: boolean
  readonly tenants: (TenantInfo & { readonly upToDate: boolean })[]
}

export async function status({ fleet, strategy }: Lifecycle): Promise<MigrationStatus> {
  const loaded = await strategy()
  const entries = await fleet.entries()
  const { rest } = await fleet.triage(loaded, entries)
  const upToDate = new Set(rest.filter(({ outcome }) => outcome !== 'skipped').map(({ id }) => id))
  return {
    sharedUpToDate: (await fleet.previewShared(loaded)).statements.length === 0,
    tenants: entries.map((entry) => ({ ...toInfo(entry), upToDate: upToDate.has(entry.id) })),
  }
}
