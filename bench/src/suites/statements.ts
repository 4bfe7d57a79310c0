import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import { startPgBouncer } from '@tenantry/servers'
import { fill, newDatabase } from '../fixtures.js'
import { race } from '../race.js'
import type { Recorder } from '../results.js'
import { POOL, type Setting } from '../workload.js'

const FLOOR = 'the floor'

async function postgresSetting(
  serverUrl: string,
  name: string,
  roleIsolation = false,
): Promise<Setting> {
  const { url, pool } = await newDatabase(serverUrl, name)
  await fill(postgres(url, { roleIsolation }), 100)
  await pool.query('vacuum analyze')
  await pool.end()
  return { url, tenants: 100 }
}

async function writes(
  results: Recorder,
  kind: string,
  title: string,
  setting: Setting,
  targets: Record<string, number>,
): Promise<void> {
  for (const [call = '', bare] of [
    ['update', 'bareUpdate'],
    ['create', 'bareCreate'],
    ['delete', 'bareDelete'],
  ]) {
    const { ours, floor } = await race({
      ours: [`${kind}/${call}`, setting],
      floor: [`${kind}/${bare}`, setting],
    })
    results.compare(`${title}, \`${call}\``, FLOOR, ours, floor, { atLeast: targets[call] })
  }
}

export async function reads(results: Recorder, serverUrl: string): Promise<void> {
  const setting = await postgresSetting(serverUrl, 'reads')
  const on = (name: string): [string, Setting] => [`postgres/${name}`, setting]
  const r = await race({
    floor: on('floor'),
    preparedFloor: on('preparedFloor'),
    pool: on('pool'),
    query: on('query'),
    findById: on('findById'),
    sequence: on('sequence'),
    withSchema: on('withSchema'),
    pgSchema: on('pgSchema'),
    cached: on('cached'),
  })
  const j = await race({
    floor: on('joinFloor'),
    preparedFloor: on('preparedJoinFloor'),
    ours: on('join'),
  })
  for (const [work, ours, { floor, preparedFloor }, atLeast] of [
    ['`withTenant` + `db.query`', r.query, r, 1],
    ['`findById`', r.findById, r, 1],
    ['`db.pool.query`', r.pool, r, 0.93],
    ['a two-table join', j.ours, j, 1.25],
  ] as const) {
    results.compare(`PostgreSQL, ${work}`, FLOOR, ours, floor, { atLeast })
    results.compare(`PostgreSQL, ${work}`, 'the prepared floor', ours, preparedFloor)
  }
  results.compare(
    'PostgreSQL, `withTenant` + `db.query`',
    '`BEGIN; SET; query; SET; COMMIT`',
    r.query,
    r.sequence,
    { atLeast: 2.4 },
  )
  results.compare('PostgreSQL, `findById`', 'Kysely `withSchema`', r.findById, r.withSchema, {
    atLeast: 1,
  })
  results.compare('PostgreSQL, `findById`', 'Drizzle `pgSchema`', r.findById, r.pgSchema, {
    atLeast: 1,
  })
  results.compare('PostgreSQL, `findById` from the memory cache', FLOOR, r.cached, r.floor)
}

export async function variants(results: Recorder, serverUrl: string): Promise<void> {
  const setting = await postgresSetting(serverUrl, 'variants', true)
  const roles = await race({
    ours: ['postgres/query', { ...setting, roleIsolation: true }],
    floor: ['postgres/floor', setting],
  })
  results.compare('PostgreSQL, `db.query` with role isolation', FLOOR, roles.ours, roles.floor)
  const pooler = await startPgBouncer(setting.url, POOL)
  if (pooler) {
    const pooled = { ...setting, url: pooler.url }
    const { ours, floor } = await race({
      ours: ['postgres/query', pooled],
      floor: ['postgres/floor', pooled],
    }).finally(pooler.stop)
    results.compare(
      'PostgreSQL, `db.query` through PgBouncer',
      'the floor through PgBouncer',
      ours,
      floor,
    )
  } else console.warn('SKIPPED the read through PgBouncer: install pgbouncer.')
}

export async function postgresWrites(results: Recorder, serverUrl: string): Promise<void> {
  const setting = await postgresSetting(serverUrl, 'writes')
  await writes(results, 'postgres', 'PostgreSQL', setting, {
    create: 0.9,
    update: 0.9,
    delete: 0.9,
  })
}

export async function drizzle(results: Recorder, serverUrl: string): Promise<void> {
  const setting = await postgresSetting(serverUrl, 'drizzle')
  const cases = [
    [10, false, '`drizzle-multitenant`', { atLeast: 0.9 }],
    [100, false, '`drizzle-multitenant`, at its default of 50 pools', { atLeast: 8 }],
    [100, true, '`drizzle-multitenant`, with 100 pools of 2', {}],
  ] as const
  for (const [tenants, keepPools, against, target] of cases) {
    const { ours, theirs } = await race({
      ours: ['postgres/drizzle', { ...setting, tenants }],
      theirs: ['postgres/poolPerTenant', { ...setting, tenants, keepPools }],
    })
    results.compare(`Drizzle on \`db.pool\`, ${tenants} tenants`, against, ours, theirs, target)
  }
}

export async function http(results: Recorder, serverUrl: string): Promise<void> {
  const setting = await postgresSetting(serverUrl, 'http')
  for (const name of ['Express', 'Hono', 'Fastify']) {
    const { ours, bare } = await race({
      ours: [`http/${name.toLowerCase()}`, setting],
      bare: [`http/bare${name}`, setting],
    })
    results.compare(`${name}, a one-query route`, 'the route with no tenancy', ours, bare, {
      atLeast: 0.92,
    })
  }
}

export async function onMysql(results: Recorder, serverUrl: string, title: string): Promise<void> {
  const setting = { url: `${serverUrl}bench`, tenants: 100 }
  await fill(mysql(setting.url), 100)
  const many = await race({
    floor: ['mysql/floor', setting],
    findById: ['mysql/findById', setting],
    query: ['mysql/query', setting],
  })
  results.compare(`${title}, \`findById\``, FLOOR, many.findById, many.floor, { atLeast: 0.95 })
  results.compare(`${title}, raw SQL`, FLOOR, many.query, many.floor, { atLeast: 0.62 })
  const four = { ...setting, tenants: 4 }
  const few = await race({ floor: ['mysql/floor', four], query: ['mysql/query', four] })
  results.compare(`${title}, raw SQL, 4 tenants`, FLOOR, few.query, few.floor, { atLeast: 0.9 })
  await writes(results, 'mysql', title, setting, { create: 0.7, update: 0.45 })
}
