import { type ErrorKind, isLost, type Violated } from '@tenantry/core/driver'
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

export function violated(error: unknown): Violated {
  if (!(error instanceof pg.DatabaseError)) return {}
  const { table, constraint, column, detail, message } = error
  // When a row is still referred to, the detail has the columns of the other table.
  const key =
    /referenc\w+ from/.test(detail ?? '') || message.startsWith('update or')
      ? undefined
      : /^[^(]*\((.*?)\)=\(/.exec(detail ?? '')?.[1]
  const columns = column ? [column] : key?.split(', ').map((name) => name.replaceAll('"', ''))
  return { table, constraint, columns }
}
