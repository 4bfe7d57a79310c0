import pMap from 'p-map'
import type pg from 'pg'
import { baseline, RELEASE, warm } from '../baseline.js'
import { indexes, newDatabase, openFleet, timed } from '../fixtures.js'
import { type Entrant, enter, interleave, pace } from '../race.js'
import type { Recorder } from '../results.js'
import { manyTables, PREFIX, tenantId } from '../workload.js'

const FLEET = 1_000
const CONCURRENCY = 4
const ONBOARDED_PER_ROUND = 5
const INSPECTED_PER_ROUND = 100
const SLOW_ROUNDS = 5
const UNIT = 'ms a tenant'

/** What a tool does that keeps no record: it asks after each table, its columns and its constraints. */
async function inspectTenant(pool: pg.Pool, schema: string): Promise<void> {
  for (const table of indexes(0, 10).map((i) => `t${i}`)) {
    for (const view of ['tables', 'columns', 'table_constraints']) {
      await pool.query(
        `select * from information_schema.${view} where table_schema = $1 and table_name = $2`,
        [schema, table],
      )
    }
  }
}

/** Enough for each of the release's 8 backends to have met nearly all of the 10,000 tables. */
const MEMORY_CALLS = 320_000

async function backendMemory(results: Recorder, url: string): Promise<void> {
  const setting = { url, tenants: FLEET }
  const [ours, theirs] = [
    await enter('versions/tenTables', setting),
    await enter('versions/tenTables', { ...setting, release: baseline() }),
  ]
  await warm([ours, theirs], MEMORY_CALLS)
  const speeds = await interleave({
    ours: () => ours.run(pace.milliseconds),
    theirs: () => theirs.run(pace.milliseconds),
  })
  const megabytes = async (entrant: Entrant): Promise<number[]> => [
    (await entrant.ask({ memory: true })) / 2 ** 20,
  ]
  const against = `release ${RELEASE}`
  results.compare('Reads over 1,000 tenants of 10 tables', against, speeds.ours, speeds.theirs, {
    atLeast: 1,
  })
  results.compare(
    'The largest backend after those reads',
    against,
    await megabytes(ours),
    await megabytes(theirs),
    { atMost: 0.5 },
    'MB',
  )
  await Promise.all([ours.stop(), theirs.stop()])
}

export async function lifecycle(results: Recorder, serverUrl: string): Promise<void> {
  const { url, pool } = await newDatabase(serverUrl, 'fleet')
  await using db = openFleet(url, manyTables(10))
  const { statements } = await db.migrateTenantModels(tenantId(0))
  let [tenants, bare] = [1, 0]
  const each = async (count: number, work: () => Promise<unknown>): Promise<number> =>
    (await timed(() => pMap(indexes(0, count), work, { concurrency: 1 }))) / count
  const onboarding = await interleave({
    ours: () => each(ONBOARDED_PER_ROUND, () => db.migrateTenantModels(tenantId(tenants++))),
    theirs: () =>
      each(ONBOARDED_PER_ROUND, () =>
        pool.query(
          `create schema bare${++bare}; set local search_path = bare${bare}; ${statements.join(';')}`,
        ),
      ),
  })
  results.compare(
    'Onboarding a tenant of 10 tables',
    'the bare DDL in one batch',
    onboarding.ours,
    onboarding.theirs,
    { atMost: 1.3 },
    UNIT,
  )

  const schemas = indexes(0, FLEET).map((i) => PREFIX + tenantId(i))
  await pMap(indexes(tenants, FLEET), (i) => db.migrateTenantModels(tenantId(i)), {
    concurrency: 2,
  })
  await pool.query('analyze')
  const over = async (
    some: string[],
    work: (schema: string) => Promise<unknown>,
  ): Promise<number> =>
    (await timed(() => pMap(some, work, { concurrency: CONCURRENCY }))) / some.length
  const idle = await interleave(
    {
      ours: async () =>
        (FLEET * 1000) / (await timed(() => db.migrateAllTenants({ concurrency: CONCURRENCY }))),
      theirs: async () =>
        1000 /
        (await over(schemas.slice(0, INSPECTED_PER_ROUND), (schema) =>
          inspectTenant(pool, schema),
        )),
    },
    SLOW_ROUNDS,
  )
  results.compare(
    '`migrateAllTenants`, 1,000 tenants, nothing to do',
    'inspecting each table',
    idle.ours,
    idle.theirs,
    { atLeast: 100 },
    'tenants/s',
  )

  let [added, altered] = [0, 0]
  const adding = await interleave(
    {
      async ours() {
        await using next = openFleet(url, manyTables(10, ++added))
        await Promise.all(
          indexes(0, CONCURRENCY).map(() => next.withShared(() => next.query('select 1'))),
        )
        return (
          (await timed(async () => {
            if (
              (await next.migrateAllTenants({ concurrency: CONCURRENCY })).counts.migrated !== FLEET
            )
              throw new Error('A tenant was left out')
          })) / FLEET
        )
      },
      theirs() {
        altered++
        return over(schemas, (schema) =>
          pool.query(`alter table ${schema}.t0 add column bare${altered} integer`),
        )
      },
    },
    SLOW_ROUNDS,
  )
  results.compare(
    'Adding a column to 1,000 tenants',
    'a bare `ALTER` loop',
    adding.ours,
    adding.theirs,
    { atMost: 5 },
    UNIT,
  )

  await over(schemas, (schema) =>
    pool.query(
      indexes(0, 10)
        .map(
          (i) =>
            `insert into ${schema}.t${i} (owner, title, stock) values ('${schema.slice(PREFIX.length)}', 'x', 1)`,
        )
        .join(';'),
    ),
  )
  await pool.end()
  await backendMemory(results, url)
}
