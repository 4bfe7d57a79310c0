// Builds each release from git history, and holds the working tree to its two promises.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { buildRelease, hasRelease } from '@tenantry/servers'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { binOf } from '../support/dump.ts'
import { folder } from '../support/folder.ts'
import { CLEAN, numbered } from '../support/history.ts'
import { ROOT } from '../support/markdown.ts'
import { DUMPABLE, on, sandbox } from '../support/sandbox.ts'

const RELEASES = ['5c914a4', '70474b1']
for (const release of RELEASES.filter((each) => !hasRelease(each)))
  console.warn(`SKIPPING the tests against release ${release}: this clone lacks that commit.`)

const TREE = join(ROOT, 'packages')

function modelsOf({ column, sharedModel, tenantColumns, tenantModel, baseColumns }) {
  const Tenant = sharedModel('tenants', { id: column.id(), ...tenantColumns() })
  const Book = tenantModel('books', {
    ...baseColumns(),
    title: column.string(40).unique(),
    state: column.enum(['draft', 'live']).default('draft'),
    price: column.decimal(6, 2).check('price >= 0'),
    tags: column.json().nullable(),
    sellerId: column
      .integer()
      .nullable()
      .references(() => Tenant),
  })
  return [Book, Tenant]
}

/** The names that a declaration file exports, types included. */
const namesIn = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(([, list]) =>
    list.split(',').flatMap((name) => name.match(/\w+(?=\s*$)/) ?? []),
  )

describe.for(RELEASES.filter(hasRelease))('release %s', (release) => {
  let released
  beforeAll(() => {
    released = buildRelease(release)
  }, 120_000)

  test('every entry point, value and type that it exports is still there', async () => {
    let checked = 0
    for (const name of readdirSync(released)) {
      const exportsOf = (packages) =>
        JSON.parse(readFileSync(join(packages, name, 'package.json'))).exports
      for (const [entry, { types, default: code }] of Object.entries(exportsOf(released))) {
        if (!types) continue
        const now = exportsOf(TREE)[entry]
        const values = Object.keys(await import(join(released, name, code)))
        expect(Object.keys(await import(join(TREE, name, now.default)))).toEqual(
          expect.arrayContaining(values),
        )
        const names = namesIn(join(released, name, types))
        expect(namesIn(join(TREE, name, now.types))).toEqual(expect.arrayContaining(names))
        checked += names.length
      }
    }
    expect(checked).toBeGreaterThan(80)
  })

  on(['postgres', 'mysql'], (target) => {
    test.for(['models', 'migration files'])(
      'tenants that it stored with %s open whole',
      async (kind) => {
        const box = await sandbox(target)
        const { path } = folder({
          'shared/1_tenants.sql': 'create table plans (id int primary key)',
          'tenant/1_notes.sql':
            "-- A comment.\ncreate table notes (text varchar(20) default 'it''s');\ninsert into notes values (default)",
          'tenant/2_more.mjs':
            "export const up = ({ query }) => query('alter table notes add n int')",
        })
        const open = async (packages) => {
          const [core, driver] = await Promise.all(
            ['core', target.kind].map((name) => import(join(packages, name, 'dist/index.js'))),
          )
          const models = kind === 'models' ? modelsOf(core) : []
          const source = kind === 'models' ? { models } : { migrations: { directory: path } }
          // The release cannot log in to MySQL without TLS unless the server has the password in its cache, as it has here.
          const db = core.createTenancy({
            driver: driver[target.kind](box.url),
            schemaPrefix: box.prefix,
            ...source,
          })
          onTestFinished(() => db.close())
          const rows = (id) =>
            db.withTenant(id, async () =>
              models[0]
                ? db.model(models[0]).findMany()
                : (await db.query('select * from notes')).rows,
            )
          return { db, Book: models[0], rows }
        }
        const old = await open(released)
        const seed = (tenant) =>
          old.Book && tenant.model(old.Book).create({ title: 'Dune é', price: '9.50', tags: ['x'] })
        for (const id of ['a', 'b']) await old.db.migrateTenantModels(id, { seed })
        await old.db.suspendTenant('b')

        const now = await open(TREE)
        expect(await now.db.listTenants()).toEqual(await old.db.listTenants())
        expect(await now.db.migrateAllTenants({ recheck: true })).toMatchObject({
          shared: { statements: [] },
          counts: { current: 2 },
        })
        expect(await now.db.migrations.check()).toEqual(CLEAN)
        expect(await now.rows('a')).toHaveLength(1)
        expect(await now.rows('a')).toEqual(await old.rows('a'))
        for (const member of [(db) => db, (db) => db.migrations])
          expect(Object.keys(member(now.db))).toEqual(
            expect.arrayContaining(Object.keys(member(old.db))),
          )
      },
    )
  })

  on(release === RELEASES.at(-1) ? DUMPABLE : [], (target) => {
    test('it serves, creates and exports tenants beside the present code', async () => {
      const box = await sandbox(target)
      const [core, driver] = await Promise.all(
        ['core', target.kind].map((name) => import(join(released, name, 'dist/index.js'))),
      )
      const tenant = numbered('create table notes (owner varchar(20))')
      const options = { migrations: { tenant }, directory: { ttl: 0 } }
      const old = core.createTenancy({
        ...options,
        driver: driver[target.kind](box.url),
        schemaPrefix: box.prefix,
      })
      onTestFinished(() => old.close())
      const now = box.open(options)
      const signUp = (db, id, owner = id) =>
        db.createTenant(id, { seed: (t) => t.query(`insert into notes values ('${owner}')`) })
      const keyOf = (id) => now.withTenant(id, now.tenantKey)
      await Promise.all([signUp(old, 'a'), signUp(old, 'b'), signUp(now, 'c')])
      const keys = [await keyOf('a'), await keyOf('b'), await keyOf('c')]
      const handle = await old.useTenant('c')

      await now.renameTenant('a', 'd')
      for (const db of [now, old]) {
        tenant.push({
          name: `${tenant.length + 1}_more`,
          up: `create table t${tenant.length} (n int)`,
        })
        expect((await db.migrateAllTenants()).counts.migrated).toBe(3)
      }
      expect([await keyOf('d'), await keyOf('b'), await keyOf('c')]).toEqual(keys)
      expect((await handle.query('select * from notes')).rows).toEqual([{ owner: 'c' }])

      // It leaves the note of the key behind, which the next holder of the id must not inherit.
      await old.offboardTenant('c')
      await signUp(old, 'c', 'newcomer')
      await old.createTenant('e', { template: 'd' })
      const file = join(folder({}).path, 'a.sql')
      for (const [from, to, id] of [
        [old, now, 'f'],
        [now, old, 'g'],
      ]) {
        await from.exportTenant('d', file, { bin: binOf(target) })
        await to.importTenant(id, file, { bin: binOf(target) })
      }
      for (const id of ['c', 'e', 'f', 'g']) keys.push(await keyOf(id))
      expect(new Set(keys).size).toBe(7)
      for (const db of [old, now]) {
        const owners = await db.forEachTenant(() => db.query('select owner from notes'))
        expect(owners.map(({ value }) => value.rows[0].owner)).toEqual([
          'b',
          'newcomer',
          'a',
          'a',
          'a',
          'a',
        ])
        expect(await db.migrations.check()).toEqual(CLEAN)
      }
    })
  })
})
