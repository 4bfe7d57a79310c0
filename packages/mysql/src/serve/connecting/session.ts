import type { ConnectionOptions, RowDataPacket } from 'mysql2'
import type { Connection } from 'mysql2/promise'
import { literal } from '../sql/dialect.js'
import type { Server } from '../sql/server.js'
import { SERVER_NAME } from './cancel.js'
import type { Config } from './config.js'

/**
 * The first changes how every query tool must escape text. The others, all MariaDB's, change what a
 * value or a column type means. Modes such as ANSI_QUOTES are left to the application.
 */
const UNSAFE_MODES = ['NO_BACKSLASH_ESCAPES', 'EMPTY_STRING_IS_NULL', 'ORACLE', 'MAXDB']

const FIXED = [
  'autocommit = 1',
  "completion_type = 'NO_CHAIN'",
  'foreign_key_checks = 1',
  'unique_checks = 1',
  'sql_auto_is_null = 0',
  'sql_quote_show_create = 1',
  'sql_select_limit = 18446744073709551615',
]

const FACTS = `select version() as version, @@max_allowed_packet as packet, connection_id() as id,
  ${SERVER_NAME} as server, @@sql_mode as mode, @@lower_case_table_names as folds, @@basedir as home,
  concat_ws(',', @@character_set_client, @@character_set_connection, @@character_set_results) as charsets`

/** The assignment that limits a statement's time. MySQL's applies to SELECT alone. */
export function timeLimit({ mariadb }: Server, milliseconds: number): string {
  return mariadb
    ? `max_statement_time = ${milliseconds / 1000}`
    : `max_execution_time = ${milliseconds}`
}

/** Without a strict mode, a value that does not fit is cut or rounded with only a warning. */
function safeMode(given: string): string {
  const modes = given.split(',').filter((mode) => mode && !UNSAFE_MODES.includes(mode))
  return [...modes, ...(given.includes('STRICT_') ? [] : ['STRICT_TRANS_TABLES'])].join()
}

/** A server may ignore the character set that a client logs in with, or replace it in `init_connect`. */
function names(
  { charset = 'utf8mb4', charsetNumber }: ConnectionOptions,
  actual: string,
): string[] {
  const [wanted = ''] = charset.toLowerCase().split('_')
  const agrees = actual.split(',').every((name) => name.startsWith(wanted))
  return agrees || charsetNumber ? [] : [`names ${literal(wanted)}`]
}

/** Learns what the server is, and gives a new session the settings that Tenantry depends on. */
export async function setUpSession(
  client: Connection,
  { client: options, settings }: Config,
  server: Server,
): Promise<{ id: number; server: string; direct: boolean }> {
  const [[facts]] = await client.query<RowDataPacket[]>({
    sql: `${FACTS} limit 1`,
    rowsAsArray: false,
    nestTables: false,
  })
  const fact = (name: string): string => String(facts?.[name])
  server.mariadb = /mariadb/i.test(fact('version'))
  server.losesEmptyHex = fact('version').startsWith('8.0.')
  server.maxPacket = Number(fact('packet'))
  server.foldsNames = fact('folds') !== '0'
  const session = [...FIXED, `sql_mode = ${literal(safeMode(fact('mode')))}`]
  // So that the server's clock agrees with the DATETIME values that models write.
  if (options.timezone === 'Z') session.push(`time_zone = '+00:00'`)
  if (settings.statementTimeout) session.push(timeLimit(server, settings.statementTimeout))
  await client.query(`set session ${[...session, ...names(options, fact('charsets'))].join(', ')}`)
  const id = Number(fact('id'))
  // A proxy reports a made-up connection id at login. Aurora has a built-in proxy.
  const direct = id === client.threadId && !/oscar|aurora/i.test(fact('home'))
  return { id, server: fact('server'), direct }
}
