import { isUtf8 } from 'node:buffer'

const NEWLINE = 10
const startsWith = (line: Buffer, text: string): boolean =>
  line.toString('latin1', 0, text.length) === text

async function* linesOf(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let begun: Buffer[] = []
  for await (const chunk of chunks) {
    let from = 0
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE, from)) {
      yield Buffer.concat([...begun, chunk.subarray(from, end + 1)])
      begun = []
      from = end + 1
    }
    begun.push(chunk.subarray(from))
  }
  yield Buffer.concat(begun)
}

/** Passes the rows of a dump through untouched, and each of its other statements through `edit`. */
export async function* editDefinitions(
  dump: AsyncIterable<Buffer>,
  edit: (sql: string) => string,
): AsyncGenerator<Buffer> {
  let delimiter = ';'
  let rows = false
  let held: Buffer[] = []
  const flush = (): Buffer => {
    const bytes = Buffer.concat(held)
    held = []
    const encoding = isUtf8(bytes) ? 'utf8' : 'latin1'
    return Buffer.from(edit(bytes.toString(encoding)), encoding)
  }
  for await (const line of linesOf(dump)) {
    const ends = line
      .toString('latin1', Math.max(0, line.length - 5))
      .trimEnd()
      .endsWith(delimiter)
    if (held.length === 0) {
      rows ||= delimiter === ';' && startsWith(line, 'INSERT INTO ')
      if (!rows && startsWith(line, 'DELIMITER ')) delimiter = line.toString().slice(10).trim()
      if (rows || line.length < 2 || startsWith(line, 'DELIMITER ') || startsWith(line, '--')) {
        rows &&= !ends
        yield line
        continue
      }
    }
    held.push(line)
    // The line with which MariaDB's client turns on its sandbox has no delimiter.
    if (ends || /^\/\*M?!999999/.test(line.toString('latin1', 0, 10))) yield flush()
  }
  if (held.length > 0) yield flush()
}
