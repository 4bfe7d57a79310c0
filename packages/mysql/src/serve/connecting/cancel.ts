import { setTimeout as sleep } from 'node:timers/promises'
import mysql2, { type ConnectionOptions, type RowDataPacket } from 'mysql2'

/** An expression that tells one server from another behind the same address. */
export const SERVER_NAME = "concat(@@hostname, ':', @@port, ':', @@server_id)"

/** Ends a session from a connection of its own, which also stops its statement and frees its locks. It never rejects. */
export async function kill(
  options: ConnectionOptions,
  session: { readonly id: number; readonly server: string },
  timeout: number,
): Promise<void> {
  const client = mysql2.createConnection(options).on('error', () => {})
  const ask = async (sql: string): Promise<RowDataPacket[]> =>
    (
      await client.promise().query<RowDataPacket[]>({ sql, rowsAsArray: false, nestTables: false })
    )[0]
  const attempt = async (): Promise<void> => {
    const [found] = await ask(`select ${SERVER_NAME} as server`)
    // On another server, the same id would be an unrelated session.
    if (String(found?.server) === session.server) await ask(`kill ${session.id}`)
  }
  const waiting = new AbortController()
  const late = sleep(timeout, undefined, waiting).catch(() => {})
  await Promise.race([attempt().catch(() => {}), late])
  waiting.abort()
  client.destroy()
  Reflect.get(client, 'stream').destroy()
}
