import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import {
  createTenancy,
  type DBFactory,
  type DriverOptions,
  type PluginContext,
  type Tenancy,
} from '@tenantry/core'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import {
  findDumpablePostgres,
  findMysqlProgram,
  startLocalMysql,
  startLocalPostgres,
  startReplicatedMysql,
  startReplicatedPostgres,
} from '@tenantry/servers'
import fc from 'fast-check'
import { type AnyPool, Interpreter, Mark, tenantId } from './interpreter.js'
import { programs } from './program.js'
import { Tallies, Tally } from './tally.js'
import { Claim, TransactionModel, TURN_MS } from './transaction-model.js'
import { transactionPrograms } from './transaction-program.js'
import { soakTurnover } from './turnover.js'

const { values } = parseArgs({
  options: {
    statements: { type: 'string', default: '1000000' },
    tenants: { type: 'string', default: '1000' },
    transactions: { type: 'string', default: '10000' },
    /** The least share of the statements that count, and so repeat. The rest are random programs. */
    counting: { type: 'string', default: '0' },
    /** How many tenants are renamed or replaced while a replica is read. */
    changes: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    only: { type: 'string' },
  },
})
const [goal, tenants] = [Number(values.statements), Number(values.tenants)]
const KILL_EVERY_MS = 500
const FLAT_MB = 3
const schemaPrefix = 'soak_'

type DriverOf = (options: DriverOptions) => DBFactory<AnyPool>

// The tasks that throw on purpose would each print a warning.
process
  .removeAllListeners('warning')
  .on('warning', ({ message }) => message.endsWith('planned') || console.warn(message))

function heapMb(): number {
  if (!globalThis.gc) throw new Error('Run this with node --expose-gc, as "pnpm soak" does.')
  globalThis.gc()
  return process.memoryUsage().heapUsed / 2 ** 20
}

/** Ends one busy connection of the server, which is this run's own. */
async function killOne(admin: Pick<Tenancy, 'query'>, name: string): Promise<number> {
  if (name === 'postgres') {
    const victim = `select pid from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid() order by random() limit 1`
    return (await admin.query(`select pg_terminate_backend(pid) from (${victim}) v`)).rowCount
  }
  const { rows } = await admin.query(
    `select id from information_schema.processlist where user = 'root' and id <> connection_id() order by rand() limit 1`,
  )
  return admin.query(`kill ${Number(rows[0]?.id)}`).then(
    () => 1,
    () => 0,
  )
}

async function soak(name: string, driverOf: DriverOf): Promise<boolean> {
  let statements = 0
  const plugins = [{ name: 'count', onStatement: () => void statements++ }]
  const db = createTenancy({
    driver: driverOf({ max: 8 }),
    models: [Mark, Tally],
    schemaPrefix,
    plugins,
  })
  const admin = createTenancy({ driver: driverOf({ max: 1 }) })
  for (let i = 0; i < tenants; i++) {
    await db.migrateTenantModels(tenantId(i), {
      async seed(tenant) {
        await tenant.model(Mark).create({ owner: tenantId(i) })
        await tenant.model(Tally).create({ owner: tenantId(i), hits: 0 })
      },
    })
  }

  const interpreter = new Interpreter(db, schemaPrefix)
  const heap: number[] = []
  let kills = 0
  const killer = setInterval(
    () => void admin.withShared(async () => (kills += await killOne(admin, name))).catch(() => {}),
    KILL_EVERY_MS,
  )
  const started = performance.now()
  statements = 0
  const tallies = new Tallies(db, driverOf({}))
  const beside = [
    ...Array.from({ length: 10 }, (_, first) => tallies.count(first)),
    tallies.migrate(() => driverOf({ max: 2 }), schemaPrefix, tenants),
  ]
  const plans = { samples: 0, seen: 0 }
  for (let round = 0; statements < goal; round++) {
    for (const program of fc.sample(programs(tenants), {
      seed: Number(values.seed) * 1e6 + round,
      numRuns: 10,
    })) {
      await interpreter.run(program)
      while (2 * tallies.writes < statements * Number(values.counting)) await sleep(20)
    }
    if (name === 'postgres') {
      const kept = `select from pg_prepared_statements where name ~ '^tenantry_plan_\\d+$'`
      plans.seen += await db
        .withShared(() => db.query(kept))
        .then(
          ({ rowCount }) => rowCount,
          () => 0,
        )
      plans.samples++
    }
    while (heap.length < Math.min(10, Math.floor((10 * statements) / goal))) heap.push(heapMb())
  }
  clearInterval(killer)
  tallies.running = false
  await Promise.all([...beside, admin.close()])
  const lost = await tallies.lost()
  for (const error of tallies.errors.slice(0, 3)) console.error(error)

  const audit = await db.forEachTenant(
    async (id) => (await db.model(Mark).findById(1))?.owner === id,
  )
  const foreign =
    interpreter.foreign +
    tallies.foreign +
    audit.filter((result) => result.status === 'rejected' || !result.value).length
  // The first fifth fills the caches and warms the compiler.
  const growth = (heap.at(-1) ?? 0) - (heap[1] ?? 0)
  await db.close()
  console.log(`${name}: ${statements} statements over ${tenants} tenants in ${Math.round((performance.now() - started) / 1000)} s
  rows read     ${interpreter.rows}
  foreign rows  ${foreign}
  counted       ${tallies.writes} writes, of which ${lost} were lost, with ${tallies.errors.length} unexplained errors
  migrations    ${tallies.migrated}
  kept plans    ${(plans.seen / (plans.samples || 1)).toFixed(1)} on a connection, on average
  kills         ${kills}, which failed ${interpreter.surprises} steps
  heap in MB    ${heap.map((mb) => mb.toFixed(1)).join(' ')}
  heap growth   ${growth.toFixed(1)} MB after the first fifth (flat is under ${FLAT_MB})`)
  return (
    foreign + lost + tallies.errors.length === 0 &&
    growth < FLAT_MB &&
    interpreter.rows > goal / 100 &&
    tallies.writes > 0
  )
}

/** Runs random transactions while connections are killed, and compares the rows with what callers were told. */
async function soakTransactions(name: string, driverOf: DriverOf): Promise<boolean> {
  const contexts: PluginContext[] = []
  const plugins = [
    { name: 'tasks', setup: (context: PluginContext) => void contexts.push(context) },
  ]
  const options = { models: [Claim], schemaPrefix }
  const db = createTenancy({
    ...options,
    plugins,
    driver: driverOf({ max: 8, acquireTimeout: TURN_MS }),
  })
  const admin = createTenancy({ ...options, driver: driverOf({ max: 2 }) })
  await admin.migrateTenantModels('ledger')
  const claims = (await admin.useTenant('ledger')).model(Claim)
  const read = (run: number, tries = 5): Promise<number[]> =>
    claims.findMany({ where: { run } }).then(
      (rows) => rows.map(({ serial }) => serial),
      (error) => (tries > 0 ? read(run, tries - 1) : Promise.reject(error)),
    )
  const killer = setInterval(
    () => void admin.withShared(() => killOne(admin, name)).catch(() => {}),
    KILL_EVERY_MS / 10,
  )
  const counts = { committed: 0, rejected: 0, unknown: 0, breaches: 0 }
  const queue = fc
    .sample(transactionPrograms(), {
      seed: Number(values.seed),
      numRuns: Number(values.transactions),
    })
    .entries()
  const work = async (plugin: PluginContext): Promise<void> => {
    for (const [run, program] of queue) {
      const entered = await db
        .withTenant('ledger', () =>
          new TransactionModel(db, plugin, run).check(program, () => read(run)),
        )
        .catch(() => undefined)
      if (!entered) continue
      counts[entered.outcome]++
      if (!entered.breach) continue
      counts.breaches++
      console.error(entered.breach, JSON.stringify(program))
    }
  }
  await Promise.all(contexts.flatMap((plugin) => [1, 2, 3, 4].map(() => work(plugin))))
  clearInterval(killer)
  await Promise.all([db.close(), admin.close()])
  console.log(`  transactions  ${counts.committed} committed, ${counts.rejected} rejected, ${counts.unknown} unknown
  breaches      ${counts.breaches}`)
  return counts.breaches === 0 && counts.committed > Number(values.transactions) / 4
}

async function soakReplica(name: string): Promise<boolean> {
  const isPg = name === 'postgres'
  const bin = isPg ? findDumpablePostgres() : dirname(findMysqlProgram('mysqldump') ?? '')
  const servers = await (isPg ? startReplicatedPostgres(bin) : startReplicatedMysql())
  if (!servers) return false
  const { primary, replica } = servers
  try {
    return await soakTurnover({
      // As below, the two pools do not line up in their types.
      driverOf: (replicated) =>
        (isPg ? postgres : mysql)(primary.url, {
          replicas: replicated ? [replica.url] : [],
        }) as unknown as DBFactory<AnyPool>,
      onReplica: isPg ? 'pg_is_in_recovery()' : `@@port = ${new URL(replica.url).port}`,
      bin,
      changes: Number(values.changes),
    })
  } finally {
    await Promise.all([primary.stop(), replica.stop()])
  }
}

const TARGETS = [
  ['postgres', startLocalPostgres, (url: string, options: DriverOptions) => postgres(url, options)],
  ['mysql', startLocalMysql, (url: string, options: DriverOptions) => mysql(`${url}soak`, options)],
] as const

for (const [name, start, driver] of TARGETS.filter(([name]) => name === (values.only ?? name))) {
  const server = await start()
  if (!server) {
    console.warn(`SKIPPED ${name}: install mariadb-server to run it.`)
    continue
  }
  console.log(`${name}: ${server.origin}`)
  // Both pools have the few methods that the interpreter calls, under overloads that do not line up.
  const driverOf: DriverOf = (options) =>
    driver(server.url, options) as unknown as DBFactory<AnyPool>
  try {
    const passed = [
      await soak(name, driverOf),
      await soakTransactions(name, driverOf),
      await soakReplica(name),
    ]
    if (passed.includes(false)) process.exitCode = 1
  } finally {
    await server.stop()
  }
}
