import type { SqlDialect } from '../contract/sql-dialect.js'
import { invalidMigration } from '../migrations/migration.js'
import { nextToken } from '../sql/tokenize.js'
import type { Folder } from './folder.js'
import { type Entry, each, type Part, stem } from './format.js'

/** The comments with which a tool marks the parts of a file. Each is tested against one line. */
export interface Markers {
  /** Matches every marker of the tool. Its first group is the command. */
  readonly command: RegExp
  /** On the line of Up or Down, it holds for that section, and elsewhere for both. */
  readonly noTransaction: RegExp
}

const ROUTINE =
  /^\s*(--.*\s*)*(create\b[^;(]*(\(\)[^;(]*)?\b(function|procedure|trigger|event)|begin\s+not\s+atomic)\b/i
const DELIMITER = '~~~'

export const linesOf = (text: string): string[] => text.split(/\r\n?|\n/)

export const isMarked = (text: string, { command }: Markers): boolean =>
  linesOf(text).some((line) => /^(up|down)$/i.test(command.exec(line)?.[1] ?? ''))

/** Cuts a file into its two directions. Each keeps the file's lines, with the other's left blank. */
export function sectionsOf(
  source: string,
  text: string,
  markers: Markers,
  { syntax }: SqlDialect,
): { up: Part; down: Part | undefined } {
  const lines = linesOf(text)
  const sections = { up: lines.map(() => ''), down: lines.map(() => '') }
  const transaction = { up: true, down: true }
  const seen = new Set<string>()
  let current: 'up' | 'down' = 'up'
  let opened: number | undefined
  const refuse = (i: number, problem: string): Error =>
    invalidMigration(`${source}:${i + 1} has "${lines[i]?.trim()}", ${problem}.`)

  for (const [i, line] of lines.entries()) {
    const command = markers.command.exec(line)?.[1]?.toLowerCase()
    if (command === undefined) sections[current][i] = line
    else if (command === 'up' || command === 'down') {
      if (opened !== undefined) break
      if (seen.has(command)) throw refuse(i, 'for the second time. Split the file in two')
      seen.add(command)
      current = command
      if (markers.noTransaction.test(line)) transaction[command] = false
    } else if (markers.noTransaction.test(line))
      Object.assign(transaction, { up: false, down: false })
    else if (command === 'statementbegin') opened = i
    else if (command === 'statementend') {
      // Without dollar quotes, only the markers tell where the body of a routine ends.
      const whole =
        !syntax.dollarQuotes &&
        opened !== undefined &&
        ROUTINE.test(lines.slice(opened + 1, i).join('\n'))
      if (whole && opened !== undefined) sections[current][opened] = `DELIMITER ${DELIMITER}`
      sections[current][i] = whole ? `${DELIMITER} DELIMITER ;` : ';'
      opened = undefined
    } else
      throw refuse(i, 'which Tenantry cannot honour. Remove it, and write out what it stands for')
  }
  if (opened !== undefined) throw refuse(opened, 'and no StatementEnd. Add one')
  const part = (direction: 'up' | 'down'): Part => ({
    source,
    body: sections[direction].join('\n'),
    transaction: transaction[direction],
  })
  return { up: part('up'), down: seen.has('down') ? part('down') : undefined }
}

/** The files of a tool that keeps both directions in one, if any of them has its markers. */
export async function markedEntries(
  folder: Folder,
  pattern: RegExp,
  markers: Markers,
  dialect: SqlDialect,
  versionOf: (name: string) => string,
): Promise<Entry[] | undefined> {
  const files = folder.top(pattern)
  const texts = await each(files, (file) => folder.peek(file))
  if (!texts.some((text) => isMarked(text, markers))) return undefined
  return each(files, async (file) => {
    const [source, text] = [folder.path(file), await folder.take(file)]
    if (!isMarked(text, markers) && nextToken(text, 0, dialect.syntax))
      throw invalidMigration(`${source} lacks the Up marker that the other files have. Add it.`)
    return {
      version: versionOf(stem(file)),
      name: stem(file),
      ...sectionsOf(source, text, markers, dialect),
    }
  })
}
