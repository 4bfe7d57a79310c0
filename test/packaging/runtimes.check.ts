import { builtinModules, createRequire } from 'node:module'
import { join } from 'node:path'
import { startReplicatedPostgres } from '@tenantry/servers'
import { build } from 'esbuild'
import pg from 'pg'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { blocks } from '../support/markdown.ts'
import { database, KINDS } from './databases.ts'
import { ask, fixture, PROGRAM, run, serves, write } from './project.ts'

const RUNTIMES = process.env.TENANTRY_TEST_RUNTIMES
if (!RUNTIMES) {
  const remedy = 'run ".ci/install-runtimes FOLDER", and set TENANTRY_TEST_RUNTIMES to that folder.'
  if (process.env.CI) throw new Error(`CI must test Bun, Deno and workerd: ${remedy}`)
  process.stderr.write(`SKIPPED Bun, Deno and workerd: ${remedy}\n`)
}

const EACH_ITS_OWN = { 'acme read acme': 60, 'bolt read bolt': 60 }
const path = write(join(inject('outside'), 'single/runtimes'), {
  'program.mjs': PROGRAM,
  'two-tenants.mjs': fixture('two-tenants.mjs'),
  'loop.mjs': `import { twoTenants } from './two-tenants.mjs'
    console.log(JSON.stringify(await twoTenants(process.env.DATABASE_URL)))`,
})
const binOf = (folder, name) => join(RUNTIMES ?? '', folder, 'node_modules/.bin', name)
const loop = async (command, DATABASE_URL) =>
  JSON.parse(await run(path, [...command, 'loop.mjs'], { DATABASE_URL }))

describe.runIf(RUNTIMES).each([
  ['Bun', [binOf('bun', 'bun'), '--no-install']],
  [
    'Deno',
    [
      binOf('deno', 'deno'),
      'run',
      '--cached-only',
      '--allow-net',
      '--allow-env',
      '--allow-read',
      '--allow-sys',
    ],
  ],
])('%s', (_, command) => {
  test("runs the README's program", async () => {
    await serves(path, [...command, 'program.mjs'], await database())
  })

  test.each(KINDS)('keeps two tenants apart on %s', async (kind) => {
    expect(await loop(command, await database(kind))).toEqual(EACH_ITS_OWN)
  })
})

test.runIf(RUNTIMES)('a Bun that loses the scope is refused before any statement', async () => {
  const url = await database()
  expect(await loop([binOf('old-bun', 'bun'), '--no-install'], url)).toEqual({
    code: 'UNSUPPORTED_OPERATION',
    message: expect.stringMatching(/loses.*Upgrade/),
  })
  const client = new pg.Client(url)
  await client.connect()
  onTestFinished(() => client.end())
  expect((await client.query('select from pg_stat_user_tables')).rowCount).toBe(0)
})

/** Turns a `require` of one of Node's modules into an import, as Wrangler does. */
const nodeModules = {
  name: 'node-modules',
  setup(bundler) {
    const filter = new RegExp(`^(node:)?(${builtinModules.join('|')})$`)
    bundler.onResolve({ filter }, ({ path, kind }) => ({
      path: path.replace(/^(node:)?/, 'node:'),
      ...(kind === 'require-call' ? { namespace: 'required' } : { external: true }),
    }))
    bundler.onLoad({ filter, namespace: 'required' }, ({ path }) => ({
      contents: `import exported from '${path}'; module.exports = exported`,
    }))
  },
}

/** Starts a Worker, and resolves to a function that gives it a request. */
async function startWorker(contents, bindings) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: path },
    write: false,
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['cloudflare:*'],
    plugins: [nodeModules],
    logLevel: 'error',
  })
  const { Miniflare } = createRequire(join(RUNTIMES, 'workerd/'))('miniflare')
  const worker = new Miniflare({
    host: '127.0.0.1',
    port: 0,
    // Miniflare would otherwise download the description of a request from Cloudflare.
    cf: false,
    modules: [{ type: 'ESModule', path: 'worker.js', contents: outputFiles[0].text }],
    compatibilityDate: '2026-04-01',
    compatibilityFlags: ['nodejs_compat'],
    bindings,
  })
  onTestFinished(() => worker.dispose())
  const url = new URL('books', await worker.ready)
  return (tenant = 'acme') => ask(url, tenant)
}

describe.runIf(RUNTIMES)('workerd', () => {
  test("runs the manual's Worker, with a tenancy for each request", async () => {
    const DATABASE_URL = await database()
    await serves(path, ['node', 'program.mjs'], DATABASE_URL)
    const [code] = blocks('docs/runtimes.md', 'ts', { asWritten: true })
    const request = await startWorker(code, { DATABASE_URL })
    const answers = [await request(), ...(await Promise.all([request(), request(), request()]))]
    expect(answers).toEqual(Array(4).fill([{ id: 1, title: 'Dune' }]))
    expect(await request('nobody')).toMatch(/^404/)
  })

  test.each(KINDS)('keeps two tenants apart on %s, and closes', async (kind) => {
    const request = await startWorker(
      `import { twoTenants } from './two-tenants.mjs'
      export default { fetch: async (_, env) => Response.json(await twoTenants(env.URL)) }`,
      { URL: await database(kind) },
    )
    expect(await request()).toEqual(EACH_ITS_OWN)
  })

  test('passes over a replica whose answers cannot be held back', async () => {
    const { primary, replica } = await startReplicatedPostgres()
    onTestFinished(() => replica.stop().then(primary.stop))
    const request = await startWorker(
      `import { open } from './two-tenants.mjs'
      export default { async fetch(_, env) {
        const db = open(env.PRIMARY, { replicas: [env.REPLICA] })
        await db.createTenant('acme')
        const { rows } = await db.withTenant('acme', () =>
          db.withReplica(() => db.query('select pg_is_in_recovery() as standby')))
        const { replicas } = db.poolStats()
        await db.close()
        return Response.json({ rows, replicas })
      } }`,
      { PRIMARY: primary.url, REPLICA: replica.url },
    )
    expect(await request()).toMatchObject({
      rows: [{ standby: false }],
      replicas: [{ usable: false, problem: expect.stringContaining('not a Node stream') }],
    })
  })
})
