import { TenantryError } from '@tenantry/core'
import type { Entry } from '../sql/read-sql.js'
import type { Preamble } from './preamble.js'

export interface ScopedText {
  readonly text: string
  /** Which of the string's statements are preambles. */
  readonly hidden: ReadonlySet<number>
  /** Turns a position in `text` into one in the caller's own. Both count characters from 1. */
  restore(position: number): number
}

/** Node's longest string is twice this, and the server's longest message four times. */
const MAX_LENGTH = 2 ** 28

/** The number of characters between two offsets, where a surrogate pair is one. */
function charactersIn(sql: string, from: number, to: number): number {
  let count = 0
  for (let at = from; at < to; at++) if ((sql.charCodeAt(at) & 0xfc00) !== 0xdc00) count++
  return count
}

/** Puts a preamble at each entry of a string, the statements `before` at its start, and a check at each of `installs`. */
export function scopeText(
  sql: string,
  entries: readonly Entry[],
  preamble: Preamble,
  before: readonly string[],
  installs: readonly Omit<Entry, 'need'>[] = [],
): ScopedText {
  const [full, path] = [`${preamble.sql};`, `${preamble.pathSql};`]
  // The statement before a check may end with a comment and no semicolon.
  const inner = [
    ...installs.map((place) => ({ ...place, text: `\n;${preamble.noExtensionSql};` })),
    ...entries.map(({ need, ...place }) => ({ ...place, text: need === 'path' ? path : full })),
  ].sort((a, b) => a.index - b.index)
  const insertions = [{ start: 0, text: before.map((text) => `${text};`).join('') }, ...inner]
  if (insertions.reduce((length, { text }) => length + text.length, sql.length) > MAX_LENGTH) {
    throw new TenantryError(
      'INVALID_QUERY',
      `With a preamble for each of its transactions, this SQL would be over ${MAX_LENGTH} characters. Send it in several parts.`,
    )
  }
  const hidden = new Set(before.keys())
  for (const { index } of inner) hidden.add(index + hidden.size)
  return {
    text: insertions
      .map(({ start, text }, i) => text + sql.slice(start, insertions[i + 1]?.start))
      .join(''),
    hidden,
    restore(position) {
      let [left, characters, counted] = [position, 0, 0]
      for (const { start, text } of insertions) {
        characters += charactersIn(sql, counted, start)
        counted = start
        if (left > characters + text.length) left -= text.length
      }
      return left
    },
  }
}
