import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { postgres } from '@tenantry/postgres'
import { build } from 'esbuild'
import { fill, indexes } from '../fixtures.js'
import { installPacked } from '../packed.js'
import { figure, type Recorder, ratios, spread, withSpread } from '../results.js'
import { PREFIX, tenantId } from '../workload.js'

const ROUNDS = 41

/** The pause lets V8's other threads finish. Otherwise only the side that imports for longer pays for their compiling. */
const importing = (...names: string[]): string => `const before = process.cpuUsage()
${names.map((name) => `await import('${name}')`).join('\n')}
await new Promise((resolve) => setTimeout(resolve, 200))
const { user, system } = process.cpuUsage(before)
console.log((user + system) / 1000)`

/** Counts each time that a socket speaks after it has heard. Answers to a password's challenge ('p') are part of the login. */
const countingTrips = (app: string): string => `import { Socket } from 'node:net'
const { connect } = Socket.prototype
let trips = 0
Socket.prototype.connect = function (...target) {
  const socket = connect.apply(this, target)
  const { write } = socket
  let heard = true
  socket.prependListener('data', () => (heard = true))
  socket.write = (bytes, ...rest) => {
    if (heard && bytes[0] !== 0x70) trips++
    heard = false
    return write.call(socket, bytes, ...rest)
  }
  return socket
}
const { default: app } = await import('./${app}')
const response = await app.request('http://${tenantId(0)}.localhost/')
if ((await response.json()).owner !== '${tenantId(0)}') throw new Error('That is not the row')
console.log(trips)
process.exit()`

const APPS = {
  'ours.js': `import { Hono } from 'hono'
import { column, createTenancy, tenantModel } from 'tenantry'
import { tenantMiddleware } from 'tenantry/hono'
import { postgres } from 'tenantry/postgres'
const Book = tenantModel('books', { id: column.id(), owner: column.string(20) })
const db = createTenancy({ driver: postgres(process.argv[2]), models: [Book], schemaPrefix: '${PREFIX}' })
export default new Hono()
  .use(tenantMiddleware(db, { baseDomain: 'localhost' }))
  .get('/', async (c) => c.json(await db.model(Book).findById(1)))`,
  'theirs.js': `import { Hono } from 'hono'
import { Kysely, PostgresDialect } from 'kysely'
import pg from 'pg'
const pool = new pg.Pool({ connectionString: process.argv[2] })
const db = new Kysely({ dialect: new PostgresDialect({ pool }) })
export default new Hono().get('/', async (c) =>
  c.json(await db.selectFrom('${PREFIX}${tenantId(0)}.books').selectAll().where('id', '=', 1).executeTakeFirst()))`,
}

/** The size in kB of an application's bundled entry, and of the chunks that it imports statically. */
async function sizeAtStart(folder: string, app: string): Promise<number> {
  const { metafile } = await build({
    absWorkingDir: folder,
    entryPoints: [app],
    outdir: 'out',
    write: false,
    bundle: true,
    splitting: true,
    minify: true,
    platform: 'node',
    format: 'esm',
    metafile: true,
  })
  const loaded = new Set([`out/${app}`])
  let bytes = 0
  for (const file of loaded) {
    const output = metafile.outputs[file]
    if (!output) throw new Error(`The bundle has no ${file}`)
    bytes += output.bytes
    for (const { path, kind, external } of output.imports)
      if (kind === 'import-statement' && !external) loaded.add(path)
  }
  return bytes / 1000
}

const against = (target: number, value: number, unit = ''): string =>
  `≤ ${target}${unit}${value > target ? ' **missed**' : ''}`

/** What a new process pays before its first row, with the package as users install it. */
export async function startup(results: Recorder, url: string): Promise<void> {
  await fill(postgres(url), 1)
  const folder = installPacked(['hono', 'kysely', 'pg'])
  for (const [file, code] of Object.entries(APPS)) writeFileSync(join(folder, file), code)
  const run = (code: string): number => {
    writeFileSync(join(folder, 'main.js'), code)
    return Number(
      execFileSync(process.execPath, ['main.js', url], { cwd: folder, encoding: 'utf8' }),
    )
  }

  const [ours, theirs]: [number[], number[]] = [[], []]
  for (const _ of indexes(0, ROUNDS)) {
    ours.push(run(importing('tenantry', 'tenantry/postgres', 'tenantry/hono')))
    theirs.push(run(importing('kysely', 'pg')))
  }
  const ratio = spread(ratios(ours, theirs))
  const trips = run(countingTrips('ours.js'))
  const size = await sizeAtStart(folder, 'ours.js')
  results.table('startup', [
    {
      Measure: 'CPU to import',
      Tenantry: `${figure(spread(ours)[1])} ms, a ratio of ${withSpread(ratio)}`,
      'Kysely with pg': `${figure(spread(theirs)[1])} ms`,
      Target: against(1.3, ratio[1]),
    },
    {
      Measure: 'Round trips to the first row',
      Tenantry: String(trips),
      'Kysely with pg': String(run(countingTrips('theirs.js'))),
      Target: against(4, trips),
    },
    {
      Measure: 'Minified code at the start',
      Tenantry: `${figure(size)} kB`,
      'Kysely with pg': `${figure(await sizeAtStart(folder, 'theirs.js'))} kB`,
      Target: against(450, size, ' kB'),
    },
  ])
}
