import { pingPostgres } from './postgres.js'
import { findProgram, freePort, type LocalServer, ServerProcess } from './server-process.js'

/** A Pgpool-II before one server, with more `settings`. `undefined` when it is not installed. */
export async function startPgpool(
  upstream: string,
  settings: Readonly<Record<string, string>>,
): Promise<LocalServer | undefined> {
  const program = findProgram('pgpool')
  if (!program) return undefined
  const server = new ServerProcess()
  const url = new URL(upstream)
  const [user, password] = [url.username, url.password].map(decodeURIComponent)
  const port = await freePort()
  const all = {
    backend_clustering_mode: 'streaming_replication',
    backend_hostname0: url.hostname,
    backend_port0: url.port || 5432,
    backend_flag0: 'ALWAYS_PRIMARY|DISALLOW_TO_FAILOVER',
    backend_weight0: 1,
    listen_addresses: '127.0.0.1',
    port,
    pcp_listen_addresses: '',
    pcp_port: await freePort(),
    socket_dir: server.folder,
    pcp_socket_dir: server.folder,
    logdir: server.folder,
    memqcache_oiddir: server.folder,
    pid_file_name: `${server.folder}/pid`,
    pool_passwd: server.write('pool_passwd', `${user}:TEXT${password}\n`),
    sr_check_period: 0,
    sr_check_user: user,
    sr_check_password: password,
    num_init_children: 8,
    connection_cache: 'off',
    load_balance_mode: 'off',
    ...settings,
  }
  const config = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`)
  const files = [
    '-f',
    server.write('pgpool.conf', config.join('')),
    '-F',
    server.write('pcp.conf', ''),
  ]
  url.host = `127.0.0.1:${port}`
  return server.serve(program, ['-n', ...files], {
    url: url.href,
    stopSignal: 'SIGINT',
    ping: () => pingPostgres(url.href),
  })
}
