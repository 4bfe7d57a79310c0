import { eachStatement } from '@tenantry/core/driver'
import { syntax } from '../../serve/sql/read-sql.js'

export interface DumpStatement {
  readonly sql: string
  /** The data of a COPY. It must be read to its end before the next statement is asked for. */
  readonly rows?: AsyncIterable<Buffer>
}

const NEWLINE = 10
/** Starts the line that ends a COPY's data. Within the data, each backslash is doubled or starts another escape. */
const END_OF_ROWS = '\\.'

/** Reads a stream by lines, or by the rows of a COPY, and holds no more than one line or chunk. */
class Input {
  readonly #chunks: AsyncIterator<Buffer>
  #rest: Buffer = Buffer.alloc(0)

  constructor(chunks: AsyncIterable<Buffer>) {
    this.#chunks = chunks[Symbol.asyncIterator]()
  }

  /** With its line break. It is empty at the end of the stream. */
  async line(): Promise<string> {
    const parts: Buffer[] = []
    while (!this.#rest.includes(NEWLINE)) {
      parts.push(this.#take(this.#rest.length))
      if (!(await this.#fill())) break
    }
    return Buffer.concat([...parts, this.#take(this.#rest.indexOf(NEWLINE) + 1)]).toString()
  }

  async *rows(): AsyncGenerator<Buffer> {
    for (let atLineStart = true; ; ) {
      while (this.#rest.length < END_OF_ROWS.length)
        if (!(await this.#fill())) throw new Error('the file ends inside the rows of a table')
      if (atLineStart && this.#rest.toString('latin1', 0, 2) === END_OF_ROWS)
        return void (await this.line())
      const last = this.#rest.indexOf(`\n${END_OF_ROWS}`)
      const end = (last >= 0 ? last : this.#rest.lastIndexOf(NEWLINE)) + 1
      atLineStart = end > 0
      yield this.#take(end || this.#rest.length)
    }
  }

  #take(length: number): Buffer {
    const taken = this.#rest.subarray(0, length)
    this.#rest = this.#rest.subarray(length)
    return taken
  }

  async #fill(): Promise<boolean> {
    const { done, value } = await this.#chunks.next()
    if (!done) this.#rest = this.#rest.length > 0 ? Buffer.concat([this.#rest, value]) : value
    return !done
  }
}

/** Whether the last semicolon ends a statement, and is not inside a string or a routine's body. */
function isWhole(sql: string): boolean {
  let last = 0
  eachStatement(`${sql}next`, syntax, {
    statement({ start }) {
      last = start
    },
  })
  return last === sql.length
}

/**
 * The statements of pg_dump's plain format. `\restrict` lines are skipped: they guard psql
 * meta-commands, and none is run here.
 */
export async function* readDump(chunks: AsyncIterable<Buffer>): AsyncGenerator<DumpStatement> {
  const input = new Input(chunks)
  let sql = ''
  for (let line = await input.line(); line !== ''; line = await input.line()) {
    if (sql === '' && /^(\s*$|--|\\(un)?restrict )/.test(line)) continue
    sql += line
    if (!/;\r?\n$/.test(line) || !isWhole(sql)) continue
    yield /^COPY .* FROM stdin;\s*$/s.test(sql) ? { sql, rows: input.rows() } : { sql }
    sql = ''
  }
  if (sql !== '') yield { sql }
}
