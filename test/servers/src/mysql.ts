import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import mysql, { type Connection, type ConnectionOptions } from 'mysql2/promise'
import { findServer } from './find-server.js'
import type { LocalOptions } from './postgres.js'
import {
  findProgram,
  freePort,
  type LocalServer,
  type Server,
  ServerProcess,
} from './server-process.js'

export interface MysqlOptions extends Pick<LocalOptions, 'tls'> {
  /** Defaults that no application would choose, and that hosted servers have all the same. */
  awkward?: boolean
  /** More of the server's settings, which win over the harness's own. */
  extra?: readonly string[]
}

const LAX_MODE = 'NO_BACKSLASH_ESCAPES,ANSI'

/** A server or a client tool, from `TENANTRY_TEST_MYSQL_BIN` if that is set and else from the path. */
export function findMysqlProgram(...names: string[]): string | undefined {
  const bin = process.env.TENANTRY_TEST_MYSQL_BIN
  return bin ? names.map((name) => join(bin, name)).find(existsSync) : findProgram(...names)
}

/** With TLS where there is any, since MySQL takes a user's first login in no other way. */
export async function connectMysql(options: ConnectionOptions): Promise<Connection> {
  return mysql
    .createConnection({ ...options, ssl: { rejectUnauthorized: false } })
    .catch((error) => {
      if (error.code !== 'HANDSHAKE_NO_SSL_SUPPORT') throw error
      return mysql.createConnection(options)
    })
}

const ping = async (uri: string): Promise<void> => (await connectMysql({ uri })).end()

function settingsOf(mariadb: boolean, awkward: boolean): string[] {
  const quick = mariadb
    ? ['innodb-log-file-size=32M', 'debug-no-sync', 'innodb-file-per-table=0']
    : [
        'mysqlx=off',
        'secure-file-priv=NULL',
        'innodb-flush-method=nosync',
        'innodb-doublewrite=off',
        'performance-schema=off',
      ]
  const common = [...quick, 'innodb-flush-log-at-trx-commit=2']
  if (!awkward) return [...common, 'character-set-server=utf8mb4', 'skip-log-bin']
  return [
    ...common,
    `sql-mode=${LAX_MODE}${mariadb ? ',EMPTY_STRING_IS_NULL' : ''}`,
    'lower-case-table-names=1',
    'character-set-server=latin1',
    'default-time-zone=+05:45',
    'log-bin=binlog',
    'sync-binlog=0',
    'server-id=1',
    'log-bin-trust-function-creators=1',
    ...(mariadb ? ['gtid-strict-mode=1'] : ['gtid-mode=on', 'enforce-gtid-consistency=on']),
  ]
}

/** `undefined` when there is neither a `mariadbd` nor a `mysqld`. */
export async function startLocalMysql({
  tls,
  extra = [],
  awkward = Boolean(process.env.TENANTRY_TEST_MYSQL_AWKWARD),
}: MysqlOptions = {}): Promise<LocalServer | undefined> {
  const program = findMysqlProgram('mariadbd', 'mysqld')
  if (!program) return undefined
  const server = new ServerProcess()
  const version = execFileSync(program, ['--version'], { encoding: 'utf8' })
  const mariadb = /mariadb/i.test(version)
  const base = ['--no-defaults', `--datadir=${join(server.folder, 'data')}`]
  const settings = [...settingsOf(mariadb, awkward), ...extra].map((setting) => `--${setting}`)
  const fixed = settings.filter((setting) => /^--(innodb|lower-case|debug)/.test(setting))
  if (mariadb) {
    const names = ['mariadb-install-db', 'mysql_install_db']
    server.prepare(findMysqlProgram(...names) ?? findProgram(...names) ?? 'mariadb-install-db', [
      ...base,
      ...fixed,
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
    ])
  } else server.prepare(program, [...base, ...fixed, '--initialize-insecure'])
  const port = await freePort()
  // Root has a password, as it has in the container, so that both take the same way in.
  const login = ['localhost', '127.0.0.1']
    .map((host) => `alter user if exists root@'${host}' identified by 'secret';\n`)
    .join('')
  const args = [
    ...base,
    ...settings,
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${join(server.folder, 'socket')}`,
    `--pid-file=${join(server.folder, 'pid')}`,
    `--init-file=${server.write('init.sql', login)}`,
    '--max-connections=300',
    ...(tls
      ? [
          `--ssl-cert=${server.write('cert.pem', tls.cert)}`,
          `--ssl-key=${server.write('key.pem', tls.key)}`,
        ]
      : []),
  ]
  const url = `mysql://root:secret@127.0.0.1:${port}/`
  const started = await server.serve(program, args, {
    url,
    stopSignal: 'SIGTERM',
    ping: () => ping(url),
  })
  const name = `${mariadb ? 'MariaDB' : 'MySQL'} ${/Ver ([\d.]+)/.exec(version)?.[1]}`
  return { ...started, origin: `a throwaway ${name}${awkward ? ' with awkward settings' : ''}` }
}

export async function findMysql(): Promise<Server | undefined> {
  const { TENANTRY_TEST_MYSQL_URL, TENANTRY_TEST_MYSQL_BIN, TENANTRY_TEST_MYSQL_AWKWARD } =
    process.env
  if (!TENANTRY_TEST_MYSQL_URL && (TENANTRY_TEST_MYSQL_BIN || TENANTRY_TEST_MYSQL_AWKWARD))
    return startLocalMysql()
  const container = {
    image: 'mysql:8.4',
    port: 3306,
    environment: { MYSQL_ROOT_PASSWORD: 'secret' },
    // The image first starts a server on port 0 to set it up, and the X plugin reports 33060.
    ready: /ready for connections.*port: 3306\s/,
    url: (address: string) => `mysql://root:secret@${address}/`,
  }
  const server = await findServer('TENANTRY_TEST_MYSQL_URL', container, startLocalMysql)
  // After this login the server has the password in its cache, and tools without TLS can get in.
  if (server) await ping(server.url)
  return server
}
