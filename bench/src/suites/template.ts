import { execFileSync } from 'node:child_process'
import { createTenancy, type DBFactory, type MigrationDefinition } from '@tenantry/core'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import {
  findDumpablePostgres,
  findMysqlProgram,
  startLocalMysql,
  startLocalPostgres,
} from '@tenantry/servers'
import { indexes, timed } from '../fixtures.js'
import { interleave } from '../race.js'
import type { Recorder } from '../results.js'

const ROUNDS = 11
const TEMPLATE = 'bench_template'

/** 75 tables, each of which is made, and later gets a column, an index and a foreign key. */
const HISTORY: MigrationDefinition[] = indexes(0, 300).map((i) => {
  const table = `t${Math.floor(i / 4)}`
  const steps = [
    `create table ${table} (id serial primary key, title varchar(100) not null, stock int not null default 0 check (stock >= 0))`,
    `alter table ${table} add parent bigint unsigned`,
    `create index ${table}_title on ${table} (title)`,
    `alter table ${table} add foreign key (parent) references t${Math.floor(i / 8)} (id)`,
  ]
  return { name: `${i + 1}_step`, up: steps[i % 4] ?? '' }
})

interface Tools {
  readonly driver: DBFactory
  dump(): string
  restore(dump: string, schema: string): void
}

const output = (program: string, args: string[], input?: string): string =>
  execFileSync(program, args, {
    input,
    encoding: 'utf8',
    stdio: 'pipe',
    env: { ...process.env, MYSQL_PWD: 'secret' },
  })

async function measure(
  results: Recorder,
  name: string,
  { driver, dump, restore }: Tools,
): Promise<void> {
  const tenant = HISTORY.map(({ name: step, up }) => ({
    name: step,
    up: driver.name === 'mysql' ? up : String(up).replace(' unsigned', ''),
  }))
  await using db = createTenancy({ driver, schemaPrefix: 'bench_', migrations: { tenant } })
  await db.createTenant('template')
  await db.suspendTenant('template')
  const text = dump()
  let made = 0
  const { copy, restored, migrated } = await interleave(
    {
      copy: () => timed(() => db.createTenant(`t${++made}`, { template: 'template' })),
      restored: () => timed(async () => restore(text, `restored${++made}`)),
      migrated: () => timed(() => db.createTenant(`t${++made}`)),
    },
    ROUNDS,
  )
  const work = `${name}, a sign-up from a template of 300 migrations`
  results.compare(work, 'restoring its dump', copy, restored, { atMost: 1.5 }, 'ms')
  results.compare(work, 'running the migrations', copy, migrated, {}, 'ms')
}

/** It starts its own servers, since pg_dump reads none that is newer than itself. */
export async function template(results: Recorder): Promise<void> {
  const bin = findDumpablePostgres()
  if (bin) {
    const { url, stop } = await startLocalPostgres({ bin })
    await measure(results, 'PostgreSQL', {
      driver: postgres(url),
      dump: () => output('pg_dump', [`--dbname=${url}`, `--schema=${TEMPLATE}`, '--no-owner']),
      restore: (dump, schema) =>
        output(
          `${bin}/psql`,
          [`--dbname=${url}`, '-Xq1', '--set=ON_ERROR_STOP=1', '--file=-'],
          dump.replaceAll(TEMPLATE, schema),
        ),
    }).finally(stop)
  } else
    console.warn('SKIPPED the PostgreSQL template: install postgresql, both client and server.')

  const [dumper, client] = [findMysqlProgram('mysqldump'), findMysqlProgram('mysql')]
  const server = dumper && client ? await startLocalMysql() : undefined
  if (!dumper || !client || !server)
    return console.warn('SKIPPED the MySQL template: install mariadb-server and mariadb-client.')
  const login = [
    '--no-defaults',
    '--protocol=tcp',
    '-h127.0.0.1',
    `-P${new URL(server.url).port}`,
    '-uroot',
  ]
  await measure(results, server.origin.includes('MariaDB') ? 'MariaDB' : 'MySQL', {
    driver: mysql(`${server.url}bench`),
    dump: () => output(dumper, [...login, '--databases', TEMPLATE]),
    restore: (dump, schema) => output(client, login, dump.replaceAll(TEMPLATE, schema)),
  }).finally(server.stop)
}
