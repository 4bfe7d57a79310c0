import { connectMysql, startLocalMysql } from './mysql.js'
import { startLocalPostgres } from './postgres.js'
import type { LocalServer } from './server-process.js'

export interface Replicated {
  readonly primary: LocalServer
  readonly replica: LocalServer
}

export async function startReplicatedPostgres(bin?: string): Promise<Replicated> {
  const primary = await startLocalPostgres({ bin })
  return { primary, replica: await startLocalPostgres({ primary, bin }) }
}

/** The replica follows positions in the log's files, and takes writes, as one that nobody has locked down does. */
export async function startReplicatedMysql(): Promise<Replicated | undefined> {
  const start = (id: number): Promise<LocalServer | undefined> =>
    startLocalMysql({
      extra: [
        'log-bin=binlog',
        'sync-binlog=0',
        `server-id=${id}`,
        'log-bin-trust-function-creators=1',
      ],
    })
  const [primary, replica] = await Promise.all([start(1), start(2)])
  if (!primary || !replica) return undefined
  const mariadb = primary.origin.includes('MariaDB')
  const [source, target] = [
    await connectMysql({ uri: primary.url }),
    await connectMysql({ uri: replica.url }),
  ]
  const older = /MariaDB|MySQL 8\.0\./.test(primary.origin)
  for (const server of [source, target])
    await server.query(older ? 'reset master' : 'reset binary logs and gtids')
  const word = mariadb ? 'master' : 'source'
  const settings = [
    "host = '127.0.0.1'",
    `port = ${new URL(primary.url).port}`,
    "user = 'root'",
    "password = 'secret'",
    `ssl = ${Number(!mariadb)}`,
  ]
  await target.query(
    `change ${mariadb ? '' : 'replication '}${word} to ${settings.map((setting) => `${word}_${setting}`)}`,
  )
  await target.query('start replica')
  await Promise.all([source.end(), target.end()])
  return { primary, replica }
}
