import { isUtf8 } from 'node:buffer'
import type { Run } from '@tenantry/core/driver'
import { literal, quote } from '../sql/dialect.js'

// The catalog is stored in three-byte UTF-8, so it shows an emoji as "?". Where the exact text can
// be found depends on the server and the kind of text.

/** MySQL escapes a stored expression once more, and shows each of its bytes as a character. */
export function decodeExpression(shown: string): string {
  const text = shown.replace(/\\(.)/gs, '$1')
  const bytes = Buffer.from(text, 'latin1')
  return /[^\0-\xff]/.test(text) || !isUtf8(bytes) ? text : bytes.toString()
}

/** Under ANSI_QUOTES, MariaDB prints the names in an expression in double quotes. */
export const withBackticks = (expression: string): string =>
  expression.replace(/`[^`]*`|'(?:[^'\\]|\\.)*'|"((?:[^"]|"")*)"/gs, (whole, name?: string) =>
    name === undefined ? whole : quote(name.replaceAll('""', '"')),
  )

export async function showCreateTable(run: Run, schema: string, table: string): Promise<string> {
  const { rows } = await run(`show create table ${quote(schema)}.${quote(table)}`)
  return String(rows[0]?.['Create Table'])
}

/**
 * MySQL prints a column's inherited collation. Creating a table from that text would make the
 * collation explicit, so it is removed.
 */
export function withoutInherited(definition: string): string {
  const collation = /^\).* COLLATE=(\w+)/m.exec(definition)?.[1]
  const inherited = new RegExp(
    String.raw`^(  ${'`'}.*?${'`'} \w+(?:\((?:[^')]|'[^']*')*\))?) COLLATE ${collation}\b`,
    'gm',
  )
  return collation ? definition.replace(inherited, '$1') : definition
}

/** What follows `start` and a name on a line of SHOW CREATE TABLE, however that quotes names. */
export function lineOf(definition: string, start: string, name: string): string | undefined {
  const heads = [quote(name), `"${name.replaceAll('"', '""')}"`].map((each) => `  ${start}${each} `)
  for (const line of definition.split('\n')) {
    const head = heads.find((each) => line.startsWith(each))
    if (head) return line.slice(head.length).replace(/,$/, '')
  }
  return undefined
}

/** A default that is a plain string, as SQL. */
export async function exactDefault(
  run: Run,
  mariadb: boolean,
  { schema, table, column }: Record<'schema' | 'table' | 'column', string>,
): Promise<string | undefined> {
  const read = async (value: string, from = ''): Promise<string | undefined> => {
    const { rows } = await run<{ text: string | null }>(
      `select cast(${value} as char) as text ${from}`,
    )
    return rows[0]?.text ? literal(rows[0].text) : undefined
  }
  if (mariadb) {
    const empty = `select ${quote(column)} from ${quote(schema)}.${quote(table)} limit 0`
    return read(`default(${quote(column)})`, `from (${empty}) t right join (select 1) o on false`)
  }
  const line = lineOf(await showCreateTable(run, schema, table), '', column)
  const hex = / DEFAULT (0x[\dA-F]+)/.exec(line ?? '')?.[1]
  return hex && read(hex)
}
