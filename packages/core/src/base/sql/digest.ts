import { createHash } from 'node:crypto'

/** A short, stable hash. Stored names and checksums are made from it, so it never changes. */
export function digest(text: string, length = 16): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length)
}
