import type { Scope } from '@tenantry/core/driver'
import type { Config } from '../connecting/config.js'
import type { PostgresReading } from '../sql/read-sql.js'
import { explainError } from './explain-error.js'
import type { QueryInput, Reader } from './plan.js'
import type { Preamble } from './preamble.js'
import { RowsQuery } from './rows-query.js'

interface Sender {
  send<T>(scope: Scope, input: QueryInput, reader: Reader<T>): Promise<T>
}

/**
 * Readies a connection for a statement of a non-transactional migration. `CREATE INDEX CONCURRENTLY`
 * and `VACUUM` refuse to follow a preamble, so here alone the path is set on the session, which is
 * discarded afterwards.
 */
export async function prepareSession(
  connection: Sender,
  scope: Scope,
  preamble: Preamble,
  { settings }: Config,
  { head: { words, tokens }, concurrently }: NonNullable<PostgresReading['first']>,
): Promise<void> {
  // A concurrent build blocks no traffic while it waits, so it may wait longer than other DDL.
  const patience = concurrently
    ? Math.max(settings.lockTimeout, settings.ddlLockTimeout)
    : settings.ddlLockTimeout
  const text = `${preamble.sql}; set search_path = ${preamble.path}; set lock_timeout = ${patience}`
  await connection
    .send(scope, { text }, RowsQuery)
    .catch((error) => Promise.reject(explainError(error, scope, true, true)))
  if (!/^create (unique )?index concurrently /.test(words)) return

  // A failed build leaves an invalid index, which IF NOT EXISTS would take for a finished one.
  const name = tokens[tokens.findIndex(({ text: word }) => word.toLowerCase() === 'on') - 1]?.value
  const invalid = {
    text: `select format('drop index concurrently %I.%I', $1::text, $2::text) as sql from pg_index
           where indexrelid = to_regclass(format('%I.%I', $1::text, $2::text)) and not indisvalid`,
    values: [scope.schema, name],
  }
  for (const { sql } of (await connection.send(scope, invalid, RowsQuery)).rows)
    await connection.send(scope, { text: String(sql) }, RowsQuery)
}
