import type { Row } from '@tenantry/core'
import type { Callback, Operation, Statement } from '@tenantry/core/driver'
import { isError } from '@tenantry/core/driver'
import type { FieldPacket } from 'mysql2'
import { decodeRows, encodeValues } from '../sql/decode.js'
import type { MysqlConnection } from './connection.js'

/** The rows of a statement as they arrive. The socket is paused while the consumer is behind. */
export function stream(
  { sql, values }: Statement,
  consume: Callback<AsyncIterable<Row>>,
): Operation<MysqlConnection, void> {
  return {
    sql,
    streaming: true,
    replaced: () => undefined,
    run(connection, scope, done) {
      let fail = (_error: unknown): void => {}
      const start = (finish: Callback<void>): void => {
        const command = connection.client.query(sql, encodeValues(values))
        let fields: FieldPacket[] = []
        command.on('fields', (given: FieldPacket[]) => {
          fields = given
        })
        command.on('error', finish).on('end', () => finish(undefined))
        const rows = command.stream()
        fail = (error) => rows.on('error', () => {}).destroy(isError(error) ? error : undefined)
        consume(
          undefined,
          (async function* () {
            for await (const row of rows) {
              decodeRows([row], fields)
              yield row
            }
          })(),
        )
      }
      connection.run(scope, { sql, portable: true }, start, (error) => {
        if (error) fail(error)
        done(error)
      })
    },
  }
}
