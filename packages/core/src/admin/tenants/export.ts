import { messageOf, TenantryError } from '../../base/errors/tenantry-error.js'
import type { DumpTools, ToolOptions } from '../../contract/admin/dump-tools.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { locked } from '../steps/locks.js'
import type { Step } from '../steps/step.js'
import { liveDomains } from './domains.js'
import { writeExport } from './export-file.js'
import { requireHolder, settledEntry } from './guards.js'

export interface TransferProgress {
  readonly bytes: number
  /** The size of the file, which an export does not know until its end. */
  readonly total: number | undefined
}

export interface TransferOptions extends ToolOptions {
  onProgress?: ((progress: TransferProgress) => void) | undefined
}

export function dumpToolsOf({ runner }: Lifecycle): DumpTools {
  if (runner.driver.dumps) return runner.driver.dumps
  throw new TenantryError(
    'UNSUPPORTED_OPERATION',
    "This driver cannot export or import. Use the database's own tools.",
  )
}

export const reporter =
  ({ onProgress }: TransferOptions, total?: number) =>
  (bytes: number): void => {
    try {
      onProgress?.({ bytes, total })
    } catch (error) {
      process.emitWarning(`onProgress threw: ${messageOf(error)}`, 'TenantryWarning')
    }
  }

/** The tenant stays in service. Its lock is held so that no migration runs during the dump. */
export async function exportTenant(
  lifecycle: Lifecycle,
  id: string,
  path: string,
  options: TransferOptions,
): Promise<{ bytes: number }> {
  const { runner, directory } = lifecycle
  const tools = dumpToolsOf(lifecycle)
  const tenant = await requireHolder(lifecycle, id)
  const work = async ({ run }: Step): Promise<{ bytes: number }> => {
    const entry = await settledEntry(lifecycle, run, tenant)
    const { origin, sql } = await tools.dump(run, directory.scopeOf(entry, 'migrate'), options)
    const domains = await liveDomains(lifecycle, run, entry.schema)
    const header = { driver: runner.driver.name, tenant: id, key: entry.key, domains, ...origin }
    return { bytes: await writeExport(path, header, sql, reporter(options)) }
  }
  return locked(runner, [directory.names.schemaOf(id)], work, false)
}
