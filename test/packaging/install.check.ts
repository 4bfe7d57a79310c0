import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { json } from 'node:stream/consumers'
import { promisify } from 'node:util'
import { freePort, startLocalPostgres } from '@tenantry/servers'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { blocks, ROOT, read } from '../support/markdown.ts'

const PACKAGES = readdirSync(join(ROOT, 'packages'))
const PROGRAM = blocks('README.md', 'ts')[0]
const outside = mkdtempSync(join(tmpdir(), 'tenantry-install-'))
const repository = join(outside, 'repository')
const tarball = (name) => join(outside, `${name}.tgz`)
// pnpm passes its own settings to scripts, and a user's npm would have none of them.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(p?npm_(?!config_registry)|NODE_PATH)/.test(name),
  ),
)
let server

async function run(cwd, command, ...args) {
  const [program, ...words] = command.split(' ')
  const done = promisify(execFile)(program, [...words, ...args], {
    cwd,
    env: { ...env, DATABASE_URL: server?.url },
  })
  return (
    await done.catch((error) =>
      Promise.reject(new Error(`${command}\n${error.stdout}${error.stderr}`)),
    )
  ).stdout
}

async function project(name, files, ...dependencies) {
  const path = join(outside, name)
  mkdirSync(path)
  for (const [file, content] of Object.entries({ 'package.json': '{"type":"module"}', ...files }))
    writeFileSync(join(path, file), content)
  await run(path, 'npm install --prefer-offline --no-audit', ...dependencies)
  return path
}

async function serves(path, file) {
  const port = await freePort()
  const child = spawn(process.execPath, [file], {
    cwd: path,
    env: { ...env, DATABASE_URL: server.url, PORT: port },
    stdio: 'inherit',
  })
  onTestFinished(() => void child.kill())
  const ask = async () =>
    json(
      (
        await once(
          get({ host: '127.0.0.1', port, path: '/books', headers: { host: 'acme.localhost' } }),
          'response',
        )
      )[0],
    )
  await expect.poll(ask, { timeout: 30_000 }).toContainEqual({ id: 1, title: 'Dune' })
}

const asCommonJs = (code) =>
  `(async () => {\n${code.replace(/^import (.*?) from ('[^']+')/gm, 'const $1 = require($2)')}})()`

const EVERYTHING = `import '@tenantry/core/driver'
import { memoryStore, queryCache } from '@tenantry/cache'
import { column, createTenancy, tenantModel } from '@tenantry/core'
import { tenantMiddleware } from '@tenantry/hono'
import { mysql } from '@tenantry/mysql'
import { tenantHandler } from '@tenantry/core/http'
import { withRollback } from '@tenantry/core/testing'
import { tenantPlugin } from '@tenantry/fastify'
import Fastify from 'fastify'
import { Hono } from 'hono'
const Book = tenantModel('books', { id: column.id() })
const db = createTenancy({ driver: mysql('mysql://127.0.0.1/unused'), models: [Book], plugins: [queryCache({ store: memoryStore() })] })
new Hono().use(tenantMiddleware(db, { baseDomain: 'localhost' })).get('/', async (c) => c.json([c.var.tenant.length, await db.model(Book).count({ cache: false })]))
await Fastify().register(tenantPlugin, { db, baseDomain: 'localhost' }).get('/', async (request) => request.tenant?.length).ready()
export const GET = tenantHandler(db, { baseDomain: 'localhost' }, () => withRollback(db, 'acme', () => new Response()))
`

const sources = (rename = (code) => code) => ({
  'program.js': rename(PROGRAM),
  'program.cjs': asCommonJs(rename(PROGRAM)),
  'program.ts': rename(PROGRAM),
  'everything.js': rename(EVERYTHING),
  'everything.ts': rename(EVERYTHING),
  'user-project.ts': rename(read('test/docs/user-project.ts')),
})
const PEERS = [
  'express',
  'fastify',
  'hono@4',
  'kysely@0.28',
  'mysql2',
  'pg',
  '@types/express',
  '@types/node@20',
  'typescript@5',
]

async function works(path) {
  await Promise.all([
    serves(path, 'program.js'),
    serves(path, 'program.cjs'),
    run(path, 'node everything.js'),
  ])
  const files = ['program.ts', 'everything.ts', 'user-project.ts']
  await Promise.all([
    run(
      path,
      'node node_modules/typescript/bin/tsc --strict --noEmit --target esnext --module nodenext',
      ...files,
    ),
    run(
      path,
      `node ${join(ROOT, 'node_modules/typescript/bin/tsc')} --strict --noEmit --types node --target esnext --module preserve --moduleResolution bundler`,
      ...files,
    ),
  ])
  await run(path, 'node_modules/.bin/tenantry init')
  expect(await run(path, 'node_modules/.bin/tenantry tenant list')).toContain('acme')
}

beforeAll(async () => {
  server = await startLocalPostgres()
  await snapshot()
  for (const name of PACKAGES)
    await run(join(ROOT, 'packages', name), 'npx -y pnpm pack --out', tarball(name))
})

afterAll(async () => {
  await server?.stop()
  rmSync(outside, { recursive: true, force: true })
})

test.each(PACKAGES)('the %s tarball passes publint and attw', async (name) => {
  const bin = join(ROOT, 'test/node_modules/.bin')
  await Promise.all([
    run(outside, `${bin}/publint run --strict`, tarball(name)),
    run(outside, `${bin}/attw --profile esm-only --no-definitely-typed`, tarball(name)),
  ])
  expect(await run(outside, 'tar -tzf', tarball(name))).toMatch(
    /^(?=.*package\/LICENSE)(?=.*package\/README.md)/s,
  )
})

test("the tarballs run the README's program from ESM and CommonJS, and compile under nodenext and bundler", async () => {
  await works(await project('tarballs', sources(), ...PACKAGES.map(tarball), ...PEERS))
  expect(
    await run(join(outside, 'tarballs'), 'node_modules/.bin/protoc-gen-tenantry --version'),
  ).toMatch(/^protoc-gen-tenantry v/)
})

/** A repository of the files as they are now, so that this also holds before they are committed. */
async function snapshot() {
  await run(outside, 'git init -q', repository)
  const git = `git --git-dir=${repository}/.git --work-tree=${ROOT} -c user.name=test -c user.email=test@example.com`
  await run(ROOT, `${git} add -A`)
  await run(ROOT, `${git} commit -q -m snapshot`)
}

const rename = (code) =>
  code.replaceAll('@tenantry/core', 'tenantry').replaceAll('@tenantry/', 'tenantry/')

test("the manual's lines install the root from git, under npm, pnpm and Yarn", async () => {
  const lines = blocks('docs/getting-started.md', 'sh')[0].trim().split('\n')
  expect(lines.map((line) => line.split(' ')[0])).toEqual(['npm', 'pnpm', 'yarn'])
  expect(blocks('README.md', 'sh')[0].trim()).toBe(lines[0])
  const install = async (line) => {
    const [tool] = line.split(' ')
    const path = join(outside, `by-${tool}`)
    mkdirSync(path)
    writeFileSync(join(path, 'package.json'), '{"type":"module"}')
    writeFileSync(join(path, 'program.js'), blocks('README.md', 'ts', { asWritten: true })[0])
    const command = line.replaceAll('/path/to/clone', repository)
    await run(path, tool === 'npm' ? command : `npx -y ${command}`)
    expect(
      ['mysql2', 'fastify', 'hono'].filter((name) => existsSync(join(path, 'node_modules', name))),
    ).toEqual([])
    expect(await run(path, 'node_modules/.bin/tenantry --version')).toBe(
      `${JSON.parse(read('package.json')).version}\n`,
    )
    return path
  }
  for (const path of await Promise.all(lines.map(install))) await serves(path, 'program.js')

  const path = join(outside, 'by-npm')
  for (const [file, content] of Object.entries(sources(rename)))
    writeFileSync(join(path, file), content)
  await run(path, 'npm install --prefer-offline --no-audit', ...PEERS)
  await works(path)
})

test('a PostgreSQL and Hono user installs neither mysql2 nor Express', async () => {
  const path = await project('lean', {}, ...['core', 'postgres', 'hono'].map(tarball))
  expect(
    ['mysql2', 'express', 'pg', 'hono'].filter((name) =>
      existsSync(join(path, 'node_modules', name)),
    ),
  ).toEqual(['pg', 'hono'])
})
