import { type ErrorKind, isLost, markLost, type Violated } from '@tenantry/core/driver'
import pg from 'pg'

const KINDS: Record<string, ErrorKind> = {
  '23505': 'unique',
  '23503': 'foreign-key',
  '23001': 'foreign-key',
  '23502': 'not-null',
  '23514': 'check',
  '22001': 'bad-value',
  '22003': 'bad-value',
  '25P02': 'aborted',
  '57014': 'cancelled',
  '55P03': 'lock-timeout',
  '40001': 'conflict',
  '40P01': 'conflict',
  '53300': 'connection',
  '57P01': 'connection',
  '57P02': 'connection',
  '57P03': 'connection',
}

export function classify(error: unknown): ErrorKind | undefined {
  if (isLost(error)) return 'connection'
  return error instanceof pg.DatabaseError ? KINDS[error.code ?? ''] : undefined
}

/** Citus passes on only the text of a worker's error, in which a table or a key ends with the number of its shard. */
function namedIn({
  message,
}: pg.DatabaseError): Pick<pg.DatabaseError, 'table' | 'constraint' | 'column'> {
  return {
    table: /.*(?:table|relation) "([^"]+)_\d+"/.exec(message)?.[1],
    constraint: (/check constraint "([^"]+)"/.exec(message) ??
      /constraint "([^"]+)_\d+"/.exec(message))?.[1],
    column: /^null value in column "([^"]+)"/.exec(message)?.[1],
  }
}

/**
 * When a worker of Citus fails to commit, the reason comes as a warning, and the error has no code of
 * its own. With no such reason the worker may have gone silent, and may have committed.
 */
export function restoreWorkerError(
  error: unknown,
  warning:
    | (Pick<pg.DatabaseError, 'code' | 'detail'> & { message?: string | undefined })
    | undefined,
): void {
  if (
    !(error instanceof pg.DatabaseError) ||
    error.routine !== 'ErrorIfPostCommitFailedShardPlacements'
  )
    return
  if (!warning) markLost(error)
  else
    Object.assign(error, { code: warning.code, message: warning.message, detail: warning.detail })
}

export function violated(error: unknown): Violated {
  if (!(error instanceof pg.DatabaseError)) return {}
  const { detail, message } = error
  const { table, constraint, column } = error.table === undefined ? namedIn(error) : error
  // When a row is still referred to, the detail has the columns of the other table.
  const key =
    /referenc\w+ from/.test(detail ?? '') || message.startsWith('update or')
      ? undefined
      : /^[^(]*\((.*?)\)=\(/.exec(detail ?? '')?.[1]
  const columns = column ? [column] : key?.split(', ').map((name) => name.replaceAll('"', ''))
  return { table, constraint, columns }
}
