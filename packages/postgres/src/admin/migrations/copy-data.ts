import { literal } from '../../serve/sql/dialect.js'

const ROWS_PER_INSERT = 500
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

function fieldOf(text: string): string {
  if (text === '\\N') return 'null'
  const decode = (_: string, bytes: string | undefined, char: string): string => {
    if (!bytes) return ESCAPES[char] ?? char
    const codes = bytes.split('\\').slice(1)
    const radix = (code: string): number => (code.startsWith('x') ? 16 : 8)
    return Buffer.from(
      codes.map((code) => Number.parseInt(code.replace('x', ''), radix(code))),
    ).toString()
  }
  return literal(text.replace(/((?:\\(?:[0-7]{1,3}|x[\da-f]{1,2}))+)|\\(.)/gis, decode))
}

/** The rows that follow `COPY table (columns) FROM stdin` in a dump, as INSERT statements. */
export function insertsFor(target: string, lines: readonly string[]): string[] {
  const inserts: string[] = []
  for (let at = 0; at < lines.length; at += ROWS_PER_INSERT) {
    const rows = lines
      .slice(at, at + ROWS_PER_INSERT)
      .map((line) => `(${line.split('\t').map(fieldOf).join(', ')})`)
    inserts.push(`insert into ${target} overriding system value values ${rows.join(', ')}`)
  }
  return inserts
}
