import { type QueryResult, TenantryError } from '@tenantry/core'
import type { Callback, Statement } from '@tenantry/core/driver'
import type { Connection as Client, Query } from 'mysql2'
import { errnoOf } from '../errors.js'
import { encodeValues } from './decode.js'

/** Makes the function that queues a statement. */
export type Ask = (
  sql: string,
  values: unknown[] | undefined,
  done: Callback<QueryResult>,
) => () => Query

interface Write {
  readonly sql: string
  readonly values: unknown[] | undefined
  readonly readBack: NonNullable<Statement['readBack']>
  /** No transaction is open. */
  readonly alone: boolean
}

const AUTOCOMMIT = 2
const OPEN = 'set autocommit = 0'
/** Turning autocommit on commits. So this is a COMMIT that can be sent before it is known whether the read succeeded. */
const CLOSE = 'set autocommit = (@@error_count = 0)'

/**
 * The statements that write a row and read it back in one transaction, so that no other write
 * comes between. `spoil` must see to it that the connection is closed, which rolls that back.
 */
export function withReadBack(
  client: Client,
  ask: Ask,
  { sql, values, readBack, alone }: Write,
  spoil: () => void,
  done: Callback<QueryResult>,
): (() => Query)[] {
  let failure: unknown
  let written: QueryResult | undefined
  const finish = (): void => done(failure, failure ? undefined : written)
  const write = ask(sql, values, (error, result) => {
    failure ??= error
    written = result
  })
  const read = ask(readBack.sql, encodeValues(readBack.values), (error, result) => {
    failure ??= error
    if (written) written.readBack = result?.rows
    if (!alone) finish()
  })
  if (!alone) return [write, read]

  const open = ask(OPEN, undefined, (cause) => {
    const message =
      'The write could not be given a transaction, and may have been stored. Check that before you repeat it.'
    if (errnoOf(cause))
      failure = new TenantryError('TRANSACTION_ABORTED', message, { cause, outcomeUnknown: true })
  })
  const close = ask(CLOSE, undefined, (error) => {
    failure ??= error
    if (error || !(Reflect.get(client, 'serverStatus') & AUTOCOMMIT)) {
      spoil()
      failure ??= new TenantryError(
        'TRANSACTION_ABORTED',
        'The server did not commit the write. Run it again.',
      )
    }
    finish()
  })
  return [open, write, read, close]
}
