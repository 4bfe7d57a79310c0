import { join } from 'node:path'
import { TenantryError } from '../../../base/errors/tenantry-error.js'
import { nearestName } from '../../../base/options.js'
import { isPath, pathOf } from '../../../base/paths.js'
import type { MigrationContext } from '../history/migration.js'

export type MigrationBody = string | ((context: MigrationContext) => unknown)

/** A migration given in code, for an application that is bundled. */
export interface MigrationDefinition {
  /** As the file would be called, without its ending: `0001_create_books`. */
  name: string
  up: MigrationBody
  down?: MigrationBody | undefined
  /** `false` runs it outside a transaction. */
  transaction?: boolean | undefined
}

/** A list, or the path of a folder or a dump that was written for a single database. */
export type MigrationSource = readonly MigrationDefinition[] | string | URL

export type MigrationsOption = (
  | { directory: string | URL }
  | { shared?: MigrationSource; tenant?: MigrationSource }
) & {
  /** Runs a migration that is older than one already applied, as after merging a branch. */
  outOfOrder?: boolean
  /** Extra configuration for the Kysely, Knex or TypeORM instance that a folder's modules get. */
  toolOptions?: object
}

const OPTION_KEYS = ['directory', 'shared', 'tenant', 'outOfOrder', 'toolOptions']
const DEFINITION_KEYS = ['name', 'up', 'down', 'transaction']

function ignoredIn(object: unknown, what: string, known: readonly string[]): string[] {
  return Object.keys(Object(object))
    .filter((key) => !known.includes(key))
    .map((key) => {
      const near = nearestName(key, known)
      return `"${key}" is not a part of ${what}, and is ignored. ${near ? `Did you mean "${near}"? ` : ''}Use: ${known.join(', ')}.`
    })
}

/** A warning for each unknown key. They are not refused, since existing programs may have them. */
export function unknownParts(option: MigrationsOption): string[] {
  const lists = 'directory' in option ? [] : [option.shared, option.tenant]
  const definitions = lists.flatMap((list) => (isPath(list) ? [] : (list ?? [])))
  return [
    ...ignoredIn(option, 'the migrations option', OPTION_KEYS),
    ...definitions.flatMap((each) => ignoredIn(each, 'a listed migration', DEFINITION_KEYS)),
  ]
}

export function folderOf(option: MigrationsOption | undefined, group: 'shared' | 'tenant'): string {
  if (option && 'directory' in option) return join(pathOf(option.directory), group)
  const source = option?.[group]
  if (isPath(source)) return pathOf(source)
  throw new TenantryError(
    'INVALID_CONFIG',
    `This tenancy has no folder of ${group} migrations. Pass migrations: { directory }, or a path as migrations: { ${group} }, to createTenancy.`,
  )
}
