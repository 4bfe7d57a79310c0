import { createHash, randomBytes } from 'node:crypto'
import { createWriteStream } from 'node:fs'
import { type FileHandle, open, rename, rm } from 'node:fs/promises'
import { pipeline } from 'node:stream/promises'
import { messageOf, TenantryError } from '../../base/errors/tenantry-error.js'
import type { DumpOrigin } from '../../contract/admin/dump-tools.js'

// An export is the tool's plain SQL between two comments. The first says where it came from, and
// the last holds a SHA-256 of all that is before it.

const FORMAT = 1
const START = '-- tenantry export '
const END = '\n-- tenantry end '
const END_BYTES = END.length + 64 + 1
const LONGEST_HEADER = 2 ** 22

export interface Header extends DumpOrigin {
  readonly driver: string
  readonly tenant: string
  /** The tenant's key. An export of an earlier release has none. */
  readonly key?: string
  /** The tenant's stored domains, as the hashed names that `liveDomains` returns. */
  readonly domains?: readonly string[]
}

const invalid = (path: string, problem: string, cause?: unknown): TenantryError =>
  new TenantryError('INVALID_EXPORT', `${path} ${problem} Nothing was changed.`, { cause })

/** The file appears under its name only once it is whole. Resolves to its size. */
export async function writeExport(
  path: string,
  header: Header,
  sql: AsyncIterable<Buffer>,
  onBytes: (bytes: number) => void,
): Promise<number> {
  const hash = createHash('sha256')
  let bytes = 0
  const counted = (chunk: Buffer): Buffer => {
    hash.update(chunk)
    bytes += chunk.length
    onBytes(bytes)
    return chunk
  }
  async function* content(): AsyncGenerator<Buffer> {
    yield counted(Buffer.from(`${START}${JSON.stringify({ format: FORMAT, ...header })}\n`))
    for await (const chunk of sql) yield counted(chunk)
    yield counted(Buffer.from(`${END}${hash.copy().digest('hex')}\n`))
  }
  const partial = `${path}.${randomBytes(4).toString('hex')}.partial`
  try {
    await pipeline(content, createWriteStream(partial, { flags: 'wx', mode: 0o600, flush: true }))
    await rename(partial, path)
    return bytes
  } catch (cause) {
    await rm(partial, { force: true }).catch(() => {})
    if (cause instanceof TenantryError) throw cause
    throw invalid(path, `cannot be written (${messageOf(cause)}). Check its folder.`, cause)
  }
}

export interface ExportFile {
  readonly header: Header
  readonly bytes: number
  /** The tool's SQL. It throws at its end if that is not what the file's checksum says. */
  read(onBytes?: (bytes: number) => void): AsyncGenerator<Buffer>
  close(): Promise<void>
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position)
  return buffer.subarray(0, bytesRead)
}

function parseHeader(line: string): (Header & { format: unknown }) | undefined {
  try {
    const header = JSON.parse(line.slice(START.length))
    const named = [header.schema, header.sharedSchema].every(
      (name) => typeof name === 'string' && /^[\w-]{1,63}$/.test(name),
    )
    return line.startsWith(START) && named ? header : undefined
  } catch {
    return undefined
  }
}

/** Opens a file, and reads it through once to see that it is a whole export for this driver. */
export async function openExport(path: string, driver: string): Promise<ExportFile> {
  let file: FileHandle | undefined
  try {
    const opened = await open(path)
    file = opened
    const { size } = await opened.stat()
    const head = await readAt(opened, 0, Math.min(size, LONGEST_HEADER))
    const first = head.subarray(0, head.indexOf('\n') + 1)
    const header = parseHeader(first.toString())
    if (!header)
      throw invalid(
        path,
        'is not an export of a tenant. Give a file that "tenantry tenant export" wrote, as it wrote it.',
      )
    if (header.format !== FORMAT)
      throw invalid(path, 'was written by a later release. Upgrade Tenantry.')
    if (header.driver !== driver)
      throw invalid(
        path,
        `is an export from ${header.driver}. Import it into a database of that kind.`,
      )
    const end = Math.max(first.length, size - END_BYTES)
    const last = (await readAt(opened, end, END_BYTES)).toString()
    async function* read(onBytes?: (bytes: number) => void): AsyncGenerator<Buffer> {
      const hash = createHash('sha256').update(first)
      for (let at = first.length, more = true; more && at < end; ) {
        const chunk = await readAt(opened, at, Math.min(2 ** 18, end - at))
        more = chunk.length > 0
        at += chunk.length
        hash.update(chunk)
        onBytes?.(at + END_BYTES)
        yield chunk
      }
      if (last !== `${END}${hash.digest('hex')}\n`)
        throw invalid(
          path,
          'is cut short or has been altered. Copy it again, or make a new export.',
        )
    }
    for await (const _chunk of read());
    return { header, bytes: size, read, close: () => opened.close() }
  } catch (cause) {
    await file?.close()
    if (cause instanceof TenantryError) throw cause
    throw invalid(path, `cannot be read (${messageOf(cause)}). Check its path.`, cause)
  }
}
