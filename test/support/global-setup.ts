import {
  findDumpablePostgres,
  findMysql,
  findMysqlProgram,
  findPostgres,
  findProgram,
  findRedis,
  startLocalPostgres,
  startPgBouncer,
} from '@tenantry/servers'

export default async function setup(project) {
  const bin = findDumpablePostgres()
  const [postgres, mysql, redis, dumpable] = await Promise.all([
    findPostgres(),
    findMysql(),
    findRedis(),
    bin && startLocalPostgres({ bin }),
  ])
  const pgbouncer = postgres && (await startPgBouncer(postgres.url, 3))
  const servers = { postgres, mysql, redis, pgbouncer, dumpable }
  const stop = async () => {
    await Promise.all(Object.values(servers).map((server) => server?.stop()))
  }

  const needs = [
    [mysql, 'MySQL', 'set TENANTRY_TEST_MYSQL_URL, start Docker, or install mariadb-server'],
    [findMysqlProgram('mariadbd', 'mysqld'), 'MySQL restart and TLS', 'install mariadb-server'],
    [pgbouncer, 'PgBouncer', 'install pgbouncer'],
    [findProgram('pgpool'), 'Pgpool-II', 'install pgpool2'],
    [redis, 'Redis', 'set TENANTRY_TEST_REDIS_URL, start Docker, or install redis-server'],
    [findProgram('redis-server'), 'Redis outage', 'install redis-server'],
    [dumpable, 'pg_dump', 'install postgresql, both client and server'],
    [findMysqlProgram('mysqldump'), 'mysqldump', 'install mariadb-client'],
    [findProgram('openssl'), 'TLS', 'install openssl'],
  ]
  const missing = needs
    .filter(([found]) => !found)
    .map(([, name, how]) => `SKIPPING the ${name} tests: ${how}.`)
  if (process.env.CI && missing.length > 0) {
    await stop()
    throw new Error(`CI may skip nothing.\n${missing.join('\n')}`)
  }
  for (const [name, server] of Object.entries(servers))
    if (server) console.log(`${name}: ${server.origin}`)
  const citus = process.env.TENANTRY_TEST_CITUS_URL
  console.log(
    `citus: ${citus ? 'TENANTRY_TEST_CITUS_URL' : 'NOT RUN; set TENANTRY_TEST_CITUS_URL to a cluster'}`,
  )

  project.provide('urls', {
    ...Object.fromEntries(Object.entries(servers).map(([name, server]) => [name, server?.url])),
    citus,
  })
  const warn = () =>
    missing.length > 0 &&
    console.warn(`\n${'!'.repeat(78)}\n${missing.join('\n')}\n${'!'.repeat(78)}\n`)
  warn()
  return async () => {
    await stop()
    warn()
  }
}
