import { type Folder, SQL_FILE } from '../folder.js'
import { type Entry, sqlPart, stem } from '../format.js'

const HEADER = /^-- (PostgreSQL database|MySQL|MariaDB) dump\b/m
const USE = /^\s*use\s+`?([^`;\s]+)`?\s*(;|$)/gim
const DATABASE = /^-- Host: .*\bDatabase: (\S+)/m

export const isDump = (sql: string): boolean => HEADER.test(sql.slice(0, 1_000))

/** The MySQL databases that SQL says it is for. */
export function databasesOf(sql: string): string[] {
  const header = DATABASE.exec(sql.slice(0, 1_000))?.[1]
  const used = [...sql.matchAll(USE)].map(([, name = '']) => name)
  return used.length === 0 && header ? [header] : used
}

/**
 * An unversioned file runs first, as version 0, if it is the only SQL file or is named baseline.
 * Any other could be a snapshot of the final schema.
 */
export async function baselineOf(folder: Folder, alone: boolean): Promise<Entry | undefined> {
  const [file, other] = folder.top(alone ? SQL_FILE : /^baseline\b.*\.sql$/i)
  if (!file || other) return undefined
  return { version: '0', name: stem(file), up: await sqlPart(folder, file) }
}
