import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { Run } from '../../contract/serve/connection.js'
import type { Entry } from '../../serve/directory/entry.js'
import { isDisposable } from '../../serve/directory/tenant-state.js'
import type { Lifecycle } from '../migrations/fleet/lifecycle.js'
import { isApplicationTable } from '../schema/diff-tables.js'

export const tenantExists = (id: string): TenantryError =>
  new TenantryError('TENANT_EXISTS', `The id "${id}" is taken. Choose another.`)

async function holdsRows(
  { runner, directory }: Lifecycle,
  run: Run,
  entry: Entry,
): Promise<boolean> {
  const { schemas, dialect } = runner.driver
  if (!(await schemas.exists(run, entry.schema))) return false
  const tables = await schemas.inspect(run, directory.scopeOf(entry, 'migrate'))
  for (const { name } of tables.filter(isApplicationTable)) {
    const { rowCount } = await run(
      `select 1 from ${dialect.quote(entry.schema)}.${dialect.quote(name)} limit 1`,
    )
    if (rowCount > 0) return true
  }
  return false
}

/**
 * Whether a sign-up may take an id. `unfinished` means being built or dropped, or left that way by
 * a crash.
 */
export async function standingOf(
  lifecycle: Lifecycle,
  run: Run,
  id: string,
  entry: Entry | undefined,
): Promise<'free' | 'unfinished' | 'taken'> {
  const { runner, directory } = lifecycle
  if (!entry)
    return (await runner.driver.schemas.exists(run, directory.names.schemaOf(id)))
      ? 'taken'
      : 'free'
  if (isDisposable(entry) || entry.status === 'dropping') return 'unfinished'
  // An entry with no origin may be an adoption that failed, with a customer's data in it.
  const unknown = entry.status === 'provisioning' && !entry.origin
  return unknown && !(await holdsRows(lifecycle, run, entry)) ? 'unfinished' : 'taken'
}
