import { invalidMigration } from '../history/migration.js'
import { Folder, SQL_FILE } from './folder.js'
import type { Contents, Format, Setting } from './format.js'
import { dbmate } from './formats/dbmate.js'
import { drizzle } from './formats/drizzle.js'
import { baselineOf } from './formats/dump.js'
import { flyway } from './formats/flyway.js'
import { goose } from './formats/goose.js'
import { knex } from './formats/knex.js'
import { kysely } from './formats/kysely.js'
import { numbered } from './formats/numbered.js'
import { prisma } from './formats/prisma.js'
import { sqlMigrate } from './formats/sql-migrate.js'
import { typeorm } from './formats/typeorm.js'
import { SIGNATURES } from './modules.js'

/** The first that recognises a folder reads it, so those with the clearest marks come first. */
const FORMATS: Format[] = [
  drizzle,
  prisma,
  flyway,
  goose,
  dbmate,
  sqlMigrate,
  typeorm,
  knex,
  kysely,
  numbered,
]

const KNOWN =
  'Prisma, drizzle-kit, golang-migrate, goose, dbmate, sql-migrate, Flyway, Kysely, Knex, TypeORM, numbered files, or one dump'

/**
 * Reads a folder written for a single database. Every file that looks like a migration is either
 * run or reported.
 */
export async function readFolder(path: string, setting: Setting): Promise<Contents> {
  const folder = await Folder.open(path)
  let contents: Contents | undefined
  for (const format of FORMATS) contents ??= await format(folder, setting)
  const unclaimed = await folder.passedOver()
  const baseline = unclaimed.length === 1 ? await baselineOf(folder, !contents) : undefined
  const left = await folder.passedOver()
  // Report a non-SQL file first: a migration in another language explains a leftover SQL down file.
  const file = left.find((each) => !SQL_FILE.test(each)) ?? left[0]
  if (file) {
    const more = left.length > 1 ? ` (and ${left.length - 1} more)` : ''
    const reading = contents
      ? `the folder was read as ${contents.tool ?? 'numbered files'}, where it would not run`
      : `the folder is in no format that Tenantry knows (${KNOWN})`
    const remedy = (await folder.declaresUp(file))
      ? `A module must have ${SIGNATURES}`
      : `${contents?.remedy ?? 'Rename it to fit, call it baseline.sql if it comes before all others'}, or move it out`
    throw invalidMigration(
      `${folder.path(file)}${more} looks like a migration, but ${reading}. ${remedy}.`,
    )
  }
  for (const each of folder.strangers())
    setting.warn(
      `${folder.path(each)} is named like a migration, and is not run. If it is one, make it SQL or a module.`,
    )
  if (!baseline) return contents ?? { entries: [] }
  return {
    ...contents,
    tool: contents ? contents.tool : 'a dump',
    entries: [baseline, ...(contents?.entries ?? [])],
  }
}
