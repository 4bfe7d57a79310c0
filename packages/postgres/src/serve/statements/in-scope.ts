import type { QueryResult } from '@tenantry/core'
import type { Scope } from '@tenantry/core/driver'
import type { PostgresConnection } from './connection.js'
import { explainError } from './explain-error.js'
import { promised } from './promises.js'
import { RowsQuery } from './rows-query.js'

/**
 * Enters a scope in a separate round trip, for work that cannot be sent together with the preamble.
 * `qualified` lists the names that the work qualifies with `"public".`.
 */
export async function inScope<T>(
  connection: PostgresConnection,
  scope: Scope,
  qualified: readonly string[] | undefined,
  work: () => Promise<T>,
): Promise<T> {
  const own = connection.transactionState === 'idle'
  const end = (text: string): Promise<unknown> =>
    connection.inTime(connection.send(scope, { text }, RowsQuery), text === 'commit')
  try {
    const input = { text: `${own ? 'begin; ' : ''}select`, guarded: true, qualified }
    await connection.inTime(
      promised<QueryResult>((done) => connection.run(scope, input, RowsQuery, done)),
    )
    const result = await work()
    if (own) await end('commit')
    return result
  } catch (error) {
    if (own && connection.alive && connection.transactionState !== 'idle')
      await end('rollback').catch(() => {})
    throw explainError(error, scope, false, own)
  }
}
