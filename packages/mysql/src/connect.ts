import { deadlinesOf } from '@tenantry/core/driver'
import mysql2, { type ConnectionOptions, type RowDataPacket } from 'mysql2'
import { kill, SERVER_NAME } from './cancel.js'
import type { Config, Server } from './config.js'
import { MysqlConnection } from './connection.js'
import { errnoOf, markLost } from './errors.js'

/** The assignment that limits a statement's time. MySQL's applies to SELECT alone. */
export function timeLimit({ mariadb }: Server, milliseconds: number): string {
  return mariadb
    ? `max_statement_time = ${milliseconds / 1000}`
    : `max_execution_time = ${milliseconds}`
}

const codeOf = (error: unknown): unknown =>
  error instanceof Error ? Reflect.get(error, 'code') : undefined

async function open(
  { settings }: Config,
  server: Server,
  options: ConnectionOptions,
  onLost: (error: unknown) => void,
): Promise<MysqlConnection> {
  const client = mysql2.createConnection(options)
  const connection = new MysqlConnection(client, server, deadlinesOf(settings).answer, onLost)
  // mysql2's own timeout ends at the login.
  const deadline = setTimeout(
    () => Reflect.get(client, 'stream').destroy(),
    settings.acquireTimeout,
  )
  try {
    const setup = client.promise()
    const [[facts]] = await setup.query<RowDataPacket[]>({
      sql: `select version() as version, @@max_allowed_packet as packet, connection_id() as id, ${SERVER_NAME} as server`,
      rowsAsArray: false,
      nestTables: false,
    })
    server.mariadb = /mariadb/i.test(String(facts?.version))
    server.maxPacket = Number(String(facts?.packet))
    const identity = { id: Number(String(facts?.id)), server: String(facts?.server) }
    connection.kill = (timeout) => kill(options, identity, timeout)
    const session = ['autocommit = 1']
    // So that the server's clock agrees with the DATETIME values that models write.
    if (options.timezone === 'Z') session.push(`time_zone = '+00:00'`)
    if (settings.statementTimeout) session.push(timeLimit(server, settings.statementTimeout))
    await setup.query(`set session ${session.join(', ')}`)
    return connection
  } catch (error) {
    connection.alive = false
    void connection.close()
    // Waiting may cure a network fault, unlike a refused password or certificate.
    const transient =
      errnoOf(error) === 0 &&
      /^(E[A-Z]+|EAI_AGAIN|PROTOCOL_CONNECTION_LOST)$/.test(String(codeOf(error)))
    throw transient ? markLost(error) : error
  } finally {
    clearTimeout(deadline)
  }
}

export async function connect(
  config: Config,
  server: Server,
  onLost: (error: unknown) => void,
): Promise<MysqlConnection> {
  try {
    return await open(config, server, config.client, onLost)
  } catch (error) {
    if (!config.tlsOptional || codeOf(error) !== 'HANDSHAKE_NO_SSL_SUPPORT') throw error
    return open(config, server, { ...config.client, ssl: undefined }, onLost)
  }
}
