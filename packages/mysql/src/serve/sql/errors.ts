import { type ErrorKind, isLost, type Violated } from '@tenantry/core/driver'

const KINDS: Record<number, ErrorKind> = {
  1062: 'unique',
  1586: 'unique',
  1216: 'foreign-key',
  1217: 'foreign-key',
  1451: 'foreign-key',
  1452: 'foreign-key',
  1048: 'not-null',
  1364: 'not-null',
  3819: 'check',
  4025: 'check',
  1264: 'bad-value',
  1406: 'bad-value',
  1690: 'bad-value',
  1205: 'lock-timeout',
  1213: 'conflict',
  1040: 'connection',
  1053: 'connection',
  1927: 'connection',
}

export function errnoOf(error: unknown): number {
  return error instanceof Error && 'sqlState' in error && 'errno' in error ? Number(error.errno) : 0
}

export function classify(error: unknown): ErrorKind | undefined {
  return isLost(error) ? 'connection' : KINDS[errnoOf(error)]
}

/** The server has no fields for these, so they are read from its English messages. */
export function violated(error: unknown): Violated {
  const message = error instanceof Error ? error.message : ''
  const key = /for key '(?:([^'.]+)\.)?([^']+)'$/.exec(message)
  if (key) return { table: key[1], constraint: key[2] }
  const reference = /\.[`"]([^`"]+)[`"], CONSTRAINT [`"]([^`"]+)[`"] FOREIGN KEY \((.*?)\)/.exec(
    message,
  )
  if (reference)
    return {
      table: reference[1],
      constraint: reference[2],
      columns: reference[3]?.replace(/[`"]/g, '').split(', '),
    }
  const column = /(?:^Column|^Field|for column) '([^']+)'/.exec(message)?.[1]
  return {
    constraint: /constraint ['`"]([^'`"]+)/i.exec(message)?.[1],
    columns: column ? [column] : undefined,
  }
}
