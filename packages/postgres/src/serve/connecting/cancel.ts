import { Socket } from 'node:net'
import type pg from 'pg'
import { serialize } from 'pg-protocol'

/**
 * Longer than PgBouncer's own timeout: version 1.18 crashes if the cancelling client disconnects
 * first.
 */
const LINGER_MS = 15_000

/**
 * Asks the server, on a socket of its own, to cancel what a client is running. It needs no login,
 * and a pooler passes it on. Resolves when the server has hung up, and never rejects.
 */
export function sendCancel(client: pg.Client, { stream }: pg.PoolConfig): Promise<void> {
  const { host, port } = client
  const { processID, secretKey } = Object(client)
  // A proxy may give no key, and then nothing can be cancelled.
  if (processID === null) return Promise.resolve()
  // Given a `stream` function, pg too calls `connect` on what that returns.
  const socket: Socket = Object(typeof stream === 'function' ? stream() : new Socket())
  socket
    .on('error', () => {})
    .once('connect', () => socket.write(serialize.cancel(processID, secretKey)))
  if (host.startsWith('/')) socket.connect(`${host}/.s.PGSQL.${port}`)
  else socket.connect(port, host)
  socket.unref?.()
  const timer = setTimeout(() => socket.destroy(), LINGER_MS).unref()
  return new Promise((resolve) => socket.once('close', () => resolve(clearTimeout(timer))))
}
