import { dirname } from 'node:path'
import { digest } from '../../../../base/sql/digest.js'
import type { SqlSyntax } from '../../../../base/sql/tokenize.js'
import { stringFinder } from '../../../../base/sql/tokens.js'
import { invalidMigration } from '../../history/migration.js'
import type { Folder } from '../folder.js'
import { each, type Format } from '../format.js'

const JOURNAL = 'meta/_journal.json'

/** `when` is what drizzle-kit records as `created_at`. */
interface Listed {
  readonly name: string
  readonly file: string
  readonly when: number
}

async function fromJournal(folder: Folder): Promise<Listed[]> {
  const text = await folder.take(JOURNAL)
  let listed: Listed[]
  try {
    const entries: { tag: string; when: number }[] = JSON.parse(text).entries
    listed = entries.map(({ tag, when }) => ({ name: tag, file: `${tag}.sql`, when }))
  } catch (cause) {
    throw invalidMigration(
      `${folder.path(JOURNAL)} is not a journal of drizzle-kit. Repair it.`,
      cause,
    )
  }
  const lost = listed.find(({ file }) => !folder.files.includes(file))
  if (lost)
    throw invalidMigration(
      `${folder.path(lost.file)} is in the journal, but is missing. Restore it.`,
    )
  return listed
}

function fromFolders(folder: Folder): Listed[] {
  if (!folder.files.some((file) => /^[^/]+\/snapshot\.json$/.test(file))) return []
  const names = folder.files.filter((file) => /^[^/]+\/migration\.sql$/.test(file)).map(dirname)
  return names
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((name) => ({
      name,
      file: `${name}/migration.sql`,
      when: Date.parse(
        name.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d).*/, '$1-$2-$3T$4:$5:$6Z'),
      ),
    }))
}

/** drizzle-kit sends the pieces between its markers one by one, so they need no semicolon. */
function withSemicolons(sql: string, syntax: SqlSyntax): string {
  const inString = stringFinder(sql, syntax)
  return sql.replace(/--> statement-breakpoint/g, (marker, at) => (inString(at) ? marker : ';'))
}

/** `0000_name.sql` in the order of the journal, or since version 1 a folder for each migration. */
export const drizzle: Format = async (folder, { dialect }) => {
  const listed = folder.files.includes(JOURNAL) ? await fromJournal(folder) : fromFolders(folder)
  if (listed.length === 0) return undefined
  const read = await each(listed, async (item) => ({ ...item, sql: await folder.take(item.file) }))
  return {
    tool: 'drizzle-kit',
    remedy: `drizzle-kit runs only what ${JOURNAL} lists. List it there`,
    entries: read.map(({ name, file, sql }) => ({
      version: name,
      name,
      up: {
        source: folder.path(file),
        body: withSemicolons(sql, dialect.syntax),
      },
    })),
    toolTables: /^__drizzle_migrations$/,
    history: {
      table: '__drizzle_migrations',
      schema: 'drizzle',
      applied: (rows) =>
        rows.map((row) => {
          const found =
            read.find(({ name, when }) =>
              row.name ? name === row.name : when === Number(row.created_at),
            ) ?? read.find(({ sql }) => digest(sql, 64) === row.hash)
          return found?.name ?? `the migration of ${row.created_at}`
        }),
    },
  }
}
