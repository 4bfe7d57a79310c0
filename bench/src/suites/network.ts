import { createTenancy, type DBFactory } from '@tenantry/core'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import { startCountingProxy, startLocalMysql } from '@tenantry/servers'
import { fill, indexes, timed } from '../fixtures.js'
import { figure, type Recorder, spread } from '../results.js'
import { Book, key, PREFIX, Scratch, tenantId } from '../workload.js'

const [TENANTS, WARM_UP, CALLS] = [4, 40, 200]

/** One caller behind a proxy that adds a millisecond. Each call is for another tenant than the last. */
async function measure(
  url: string,
  driverOf: (url: string) => DBFactory,
): Promise<Map<string, string>> {
  await fill(driverOf(url), TENANTS)
  const proxy = await startCountingProxy(url, 1)
  const db = createTenancy({
    driver: driverOf(proxy.url),
    models: [Book, Scratch],
    schemaPrefix: PREFIX,
    directory: { ttl: 600_000 },
  })
  const read = (): Promise<unknown> => db.query('select * from books where id = 1')
  const calls: Record<string, () => Promise<unknown>> = {
    'Raw SQL': read,
    '`findById`': () => db.model(Book).findById(key()),
    '`create`': () => db.model(Scratch).create({ owner: 'x', title: 'New', stock: 1 }),
    '`update`': () => db.model(Scratch).update(key(), { stock: key() }),
    '`delete`': () => db.model(Scratch).delete(key()),
    'A transaction of one model read': () => db.transaction(() => db.model(Book).findById(key())),
    'A transaction of one raw statement': () => db.transaction(read),
  }
  const cells = new Map<string, string>()
  for (const [name, call] of Object.entries(calls)) {
    const [times, trips]: [number[], number[]] = [[], []]
    for (const n of indexes(0, WARM_UP + CALLS)) {
      const before = proxy.trips()
      times.push(await timed(() => db.withTenant(tenantId(n % TENANTS), call)))
      trips.push(proxy.trips() - before)
    }
    cells.set(
      name,
      `${spread(trips.slice(WARM_UP))[1]} in ${figure(spread(times.slice(WARM_UP))[1])} ms`,
    )
  }
  await db.close()
  proxy.stop()
  return cells
}

export async function network(results: Recorder, serverUrl: string): Promise<void> {
  const onPostgres = await measure(serverUrl, (url) => postgres(url))
  const server = await startLocalMysql()
  const onMysql =
    server && (await measure(`${server.url}bench`, (url) => mysql(url)).finally(server.stop))
  const title = /MariaDB|MySQL/.exec(server?.origin ?? '')?.[0] ?? 'MySQL'
  results.table(
    'network',
    [...onPostgres].map(([name, cell]) => ({
      Call: name,
      PostgreSQL: cell,
      [title]: onMysql?.get(name) ?? 'not run',
    })),
  )
}
