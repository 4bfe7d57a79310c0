import { hasCode } from '../../../base/errors/tenantry-error.js'
import type { SqlSyntax } from '../../../base/sql/tokenize.js'
import { lineCounter, stringFinder } from '../../../base/sql/tokens.js'
import type { MigrationStatement } from '../../../contract/admin/migration-reader.js'
import type { Scope } from '../../../contract/serve/connection.js'
import {
  Confinement,
  excerpt,
  type Origin,
  placeOf,
  type Reading,
} from '../confinement/confinement.js'
import { type Batch, invalidMigration, type Script, type SqlBody } from '../history/migration.js'

const NO_TRANSACTION = /^\s*--\s*tenantry:\s*no-transaction\b/im
/** A REVIEW line is settled once live SQL follows it. */
const OPEN_REVIEW = /^[ \t]*-- REVIEW:.*(?=\n\s*--|\s*(?![\s\S]))/m
/** A comment that is nothing but one of these words, however it is decorated. */
const heading = (words: string): RegExp =>
  new RegExp(
    `^[ \\t]*(?:--|#|/\\*)[^\\w\\n]*(?:(?:goose|migrate|migration)[^\\w\\n]+)?(?:${words})(?: (?:migration|script|notransaction))?[^\\w\\n]*$`,
    'gim',
  )
/** How the tools that Tenantry does not read start the two halves of a file. */
const UP = heading('ups?|forward')
const DOWN = heading('downs?|(?<=@)undo|create above / drop below')
const DOWN_AFTER_UP = heading('downs?|undo|rollback|revert')

const isData = ({ effect }: MigrationStatement): boolean => effect === 'read' || effect === 'write'

/**
 * A DO block that cannot commit may be run in a transaction, so that forbidden changes can be
 * rolled back.
 */
const isPlainBlock = ({ words, text }: MigrationStatement): boolean =>
  words.startsWith('do ') && !/\b(commit|rollback|call)\b/i.test(text)

/** drizzle-kit's marker has no space after its dashes, so some servers would not take it for a comment. */
export const normalSql = (sql: string): string =>
  sql.replace(/\r\n?/g, '\n').replace(/(?<=^|;)--> statement-breakpoint$/gm, '')

/** The runs of statements between each BEGIN and COMMIT, and those outside them. */
function runsOf(
  all: readonly MigrationStatement[],
  origin: Origin,
): { statements: MigrationStatement[]; begun: boolean; ends: boolean }[] {
  const fresh = (begun: boolean): ReturnType<typeof runsOf>[number] => ({
    statements: [],
    begun,
    ends: false,
  })
  const runs = [fresh(false)]
  const refuse = (statement: MigrationStatement, problem: string): Error =>
    invalidMigration(
      `${placeOf(origin, statement)} holds "${excerpt(statement)}" ${problem}. Tenantry runs the transaction; to run without one, add the line "-- tenantry:no-transaction".`,
    )
  let begin: MigrationStatement | undefined
  for (const statement of all) {
    const run = runs.at(-1) ?? fresh(false)
    if (statement.effect === 'begin') {
      if (!begin) runs.push(fresh(true))
      begin ??= statement
    } else if (statement.effect === 'commit') {
      // Other tools' files use a lone COMMIT to leave the transaction that the tool began.
      if (!begin && origin.homes.length === 0) throw refuse(statement, 'with no BEGIN before it')
      run.ends = true
      runs.push(fresh(false))
      begin = undefined
    } else run.statements.push(statement)
  }
  // After a lone COMMIT, a BEGIN hands the transaction back to the tool.
  if (begin && !runs.some(({ begun, ends }) => ends && !begun))
    throw refuse(begin, 'with no COMMIT after it')
  return runs
}

function bodyOf(
  all: readonly MigrationStatement[],
  origin: Origin,
  transactional: boolean,
  transactionalDdl: boolean,
): SqlBody {
  const controls = all.filter(({ effect }) => effect === 'begin' || effect === 'commit')
  const wrapped =
    controls.length === 2 && all[0]?.effect === 'begin' && all.at(-1)?.effect === 'commit'
  const statements: MigrationStatement[] = []
  const batches: Batch[] = []
  const add = (some: readonly MigrationStatement[], together: boolean): void => {
    const { isolationLevel } = some.find((each) => each.isolationLevel) ?? {}
    if (some.length > 0)
      batches.push({ from: statements.length, statements: some, together, isolationLevel })
    for (const statement of some) statements.push(statement)
  }
  let open: MigrationStatement[] = []
  for (const run of runsOf(all, origin)) {
    const canWait = (statement: MigrationStatement): boolean =>
      transactionalDdl
        ? !statement.outsideTransaction
        : isData(statement) || statement.effect === 'setting'
    if (transactional && transactionalDdl) {
      open = open.concat(run.statements)
      if (run.ends) add(open.splice(0), true)
    } else if (run.begun && !(wrapped && !transactional) && run.statements.every(canWait))
      add(run.statements, true)
    else
      for (const statement of run.statements)
        add([statement], isData(statement) || (transactionalDdl && isPlainBlock(statement)))
  }
  add(open, true)
  return { statements, batches }
}

function assertOneDirection(
  sql: string,
  all: readonly MigrationStatement[],
  origin: Origin,
  syntax: SqlSyntax,
): void {
  const lineAt = lineCounter(sql)
  const markers = [...sql.matchAll(sql.search(UP) < 0 ? DOWN : DOWN_AFTER_UP)]
  const inString = markers.length > 0 ? stringFinder(sql, syntax) : undefined
  for (const { 0: marker, index } of markers) {
    const line = lineAt(index)
    const ends = all.findIndex((each) => each.line + each.text.split('\n').length > line)
    const inside = (all[ends]?.line ?? 0) < line && !marker.trim().startsWith('#')
    if (ends < 0 || inside || inString?.(index)) continue
    throw invalidMigration(
      `${placeOf(origin, { line })} has "${marker.trim()}", so the statements after it seem to undo those before. Move them to a down file, or remove that comment.`,
    )
  }
}

/**
 * Parses one direction of a migration, and records any problem that would stop it running in
 * `scope`.
 */
export function sqlScript(
  reading: Reading,
  origin: Origin,
  scope: Scope,
  { sql, transaction, up }: { sql: string; transaction: boolean; up: boolean },
): Script {
  const all = reading.reader.split(sql)
  const transactional =
    transaction && !NO_TRANSACTION.test(sql) && !all.some((each) => each.outsideTransaction)
  const open = OPEN_REVIEW.exec(sql)
  const review = open ? placeOf(origin, { line: lineCounter(sql)(open.index) }) : undefined
  try {
    if (up) assertOneDirection(sql, all, origin, reading.dialect.syntax)
    const body = bodyOf(all, origin, transactional, reading.dialect.transactionalDdl)
    const confinement = new Confinement({ ...reading, warn() {} }, origin, scope)
    for (const statement of body.statements) confinement.draft(statement)
    return { origin, transactional, body, review }
  } catch (problem) {
    if (!hasCode(problem, 'INVALID_MIGRATION')) throw problem
    return { origin, transactional, body: { statements: [], batches: [] }, problem }
  }
}
