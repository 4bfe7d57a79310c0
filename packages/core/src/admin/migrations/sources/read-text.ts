import { readFile, stat } from 'node:fs/promises'
import { invalidMigration } from '../history/migration.js'

const MAX_BYTES = 5 * 1024 * 1024

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  // Source text starts with an ASCII character, which in UTF-16 has a zero byte on one side.
  if (first !== 0 && second === 0) return 'utf-16le'
  return first === 0 ? 'utf-16be' : 'utf-8'
}

/** Reads UTF-8 or UTF-16. A legacy code page is refused, since guessing it would corrupt text. */
export async function readText(path: string): Promise<string> {
  if ((await stat(path)).size > MAX_BYTES) {
    throw invalidMigration(
      `${path} is over the 5 MiB limit. Split it, or load its data from a migration written in code.`,
    )
  }
  const bytes = await readFile(path)
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
    if (text.includes('\0')) throw new RangeError('It holds a NUL character')
    // Concatenated files leave a byte order mark at the start of a line, and DOS editors end a file
    // with Ctrl-Z.
    return text
      .replace(/^\uFEFF+/gm, '')
      .replaceAll('\x1a', (mark, at) => (at === text.length - 1 ? '' : mark))
  } catch (cause) {
    throw invalidMigration(`${path} is not valid UTF-8 or UTF-16 text. Save it as UTF-8.`, cause)
  }
}
