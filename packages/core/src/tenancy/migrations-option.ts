import type { MigrationsOption } from '../admin/types.js'
import { TenantryError } from '../base/errors/tenantry-error.js'
import { isPath, pathOf } from '../base/paths.js'

export function directoryOf(option: MigrationsOption | undefined): string | undefined {
  return option && 'directory' in option ? pathOf(option.directory) : undefined
}

export function validateMigrationsOption(option: MigrationsOption | undefined): void {
  if (option === undefined) return
  const given: Record<string, unknown> = Object(option)
  const sources = [given.shared, given.tenant]
  const valid =
    ['directory', 'shared', 'tenant'].some((key) => key in given) &&
    sources.every(
      (source) =>
        source === undefined || Array.isArray(source) || (isPath(source) && source !== ''),
    ) &&
    !('directory' in given && sources.some(isPath)) &&
    typeof (given.outOfOrder ?? false) === 'boolean'
  if (valid) return
  throw new TenantryError(
    'INVALID_CONFIG',
    'migrations must be { directory }, or { tenant, shared } where each is the path of a folder or a list of migrations. outOfOrder may be true or false.',
  )
}
