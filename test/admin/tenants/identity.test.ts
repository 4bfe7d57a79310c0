// An id is only a tenant's present name. Each call must keep to the tenant that it began with.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, onTestFinished, test, vi } from 'vitest'
import { folder } from '../../support/folder.ts'
import { interference } from '../../support/interference.ts'
import { DRIVERS, DUMPABLE, fails, on, sandbox } from '../../support/sandbox.ts'

const V1 = [
  { name: '1_notes', up: 'create table notes (owner varchar(40))', down: 'drop table notes' },
]
const V2 = [...V1, { name: '2_more', up: 'create table more (n int)', down: 'drop table more' }]

async function two(target, ids = ['a'], tenant = V1) {
  const box = await sandbox(target)
  const meddler = interference()
  const common = { directory: { ttl: 0 }, driver: { retry: { interval: 1 } } }
  const other = box.open({ ...common, migrations: { tenant: V1 } })
  const db = box.open({ ...common, migrations: { tenant }, wrap: meddler.wrap })
  const signUp = (id, owner = id) =>
    other.createTenant(id, { seed: (t) => t.query(`insert into notes values ('${owner}')`) })
  for (const id of ids) await signUp(id)
  return {
    box,
    db,
    other,
    meddler,
    signUp,
    file: join(folder({}).path, 'a.sql'),
    keyOf: (id, of = db) => of.withTenant(id, () => of.tenantKey()),
    async passOn(id = 'a') {
      await other.renameTenant(id, `${id}-old`)
      await signUp(id, 'newcomer')
    },
    /** Each tenant's status and the owner of its rows. */
    async census() {
      const all = {}
      for (const { id, schema, status } of await other.listTenants()) {
        const rows = await box.admin(`select owner from ${quoted(target, schema)}.notes`)
        all[id] = [status, ...rows.map(({ owner }) => owner)].join(' ')
      }
      return all
    },
  }
}
const quoted = (target, name) => (target.pg ? `"${name}"` : `\`${name}\``)
const UNHARMED = { a: 'active newcomer', 'a-old': 'active a' }

on(DRIVERS, (target) => {
  test('a key lasts through a rename and a migration, and no copy or later holder has it', async () => {
    const { db, other, keyOf, signUp } = await two(target, ['a'], V2)
    const key = await keyOf('a')
    expect(key).toMatch(/^[a-z0-9]{16,32}$/)
    await db.migrateAllTenants()
    await db.renameTenant('a', 'b')
    expect([await keyOf('b'), await keyOf('b', other)]).toEqual([key, key])
    await db.cloneTenant('b', 'c')
    let seeded
    await db.createTenant('d', { template: 'b', seed: () => (seeded = db.tenantKey()) })
    expect(await keyOf('d')).toBe(seeded)
    await db.offboardTenant('b')
    for (const id of ['a', 'b']) await signUp(id)
    const keys = await Promise.all(['a', 'b', 'c', 'd'].map((id) => keyOf(id)))
    expect(new Set([key, ...keys]).size).toBe(5)
    expect(() => db.tenantKey()).toThrow(/needs a tenant/)
    await fails(db.withShared(db.tenantKey), 'NO_TENANT')
  })

  test.for([
    ['offboardTenant', 'a'],
    ['suspendTenant', 'a'],
    ['renameTenant', 'a', 'b'],
    ['cloneTenant', 'a', 'b'],
    ['createTenant', 'b', { template: 'a' }],
  ])('%s leaves alone whoever gets the id while it waits', async ([call, ...args]) => {
    const { db, meddler, passOn, census } = await two(target)
    meddler.beforeLock(1, passOn)
    await fails(db[call](...args), 'TENANT_NOT_FOUND', /another tenant's/)
    expect(await census()).toEqual(UNHARMED)
  })

  test('a tenant that is dropped between two of its migrations is not made again', async () => {
    const steps = [...V2, { name: '3_last', up: 'create table last (n int)' }]
    const { db, other, meddler, census } = await two(target, ['a'], steps)
    meddler.beforeLock(2, () => other.offboardTenant('a'))
    await fails(db.migrateTenantModels('a'), 'TENANT_NOT_FOUND')
    expect(await census()).toEqual({})
  })

  test('a drop whose answer was lost does not go on to the next holder of the id', async () => {
    const { db, meddler, signUp, census } = await two(target)
    meddler.cutAt(1, { matching: /^commit/ })
    meddler.beforeLock(2, () => signUp('a', 'newcomer'))
    await db.offboardTenant('a')
    expect(await census()).toEqual({ a: 'active newcomer' })
  })

  test('a drop that is tried again does not take a rename for its own success', async () => {
    const { db, other, meddler, census } = await two(target)
    meddler.cutAt(1, {
      matching: target.pg ? /^drop schema/ : /key_column_usage|referential_constraints/i,
    })
    meddler.beforeLock(2, () => other.renameTenant('a', 'b'))
    await fails(db.offboardTenant('a'), 'TENANT_NOT_FOUND')
    expect(await census()).toEqual({ b: 'active a' })
  })

  test('a sign-up does not take up a copy that a crash left of an earlier template', async () => {
    const { db, meddler, passOn, census } = await two(target)
    meddler.beforeLock(3, () => meddler.cutAt(1, { fatal: true }))
    await expect(db.createTenant('b', { template: 'a' })).rejects.toThrow()
    meddler.reset()
    expect((await census()).b).toBe('provisioning a')
    await passOn()
    await db.createTenant('b', { template: 'a' })
    expect((await census()).b).toBe('active newcomer')
  })

  test('forEachTenant does not take a newcomer for the tenant that it listed', async () => {
    const { db, passOn } = await two(target, ['a', 'b'])
    const results = await db.forEachTenant((id) => id === 'a' && passOn('b'), { concurrency: 1 })
    expect(results[1]).toMatchObject({ id: 'b', reason: { code: 'TENANT_NOT_FOUND' } })
  })

  const outcomes = ({ tenants }) => Object.fromEntries(tenants.map((t) => [t.id, t.outcome]))

  test('a fleet run also migrates the tenants that are cloned, renamed or made during it', async () => {
    const { db, other, meddler, signUp } = await two(target, ['a', 'b', 'c', 'd'], V2)
    meddler.beforeLock(2, async () => {
      await other.cloneTenant('b', 'copy')
      await other.renameTenant('c', 'renamed')
      await other.offboardTenant('d')
      await signUp('late')
    })
    expect(outcomes(await db.migrateAllTenants({ concurrency: 1 }))).toEqual({
      ...{ a: 'migrated', b: 'migrated', c: 'skipped', d: 'skipped' },
      ...{ copy: 'migrated', renamed: 'migrated', late: 'migrated' },
    })
    expect((await db.listTenants()).map(({ version }) => version)).toEqual(Array(5).fill('2'))
  })

  test('a run for named tenants, and a rollback, follow the tenant and not its id', async () => {
    const { db, other, meddler, passOn } = await two(target, ['a'], V2)
    meddler.beforeLock(2, passOn)
    const migrated = await db.migrateAllTenants({ tenants: ['a'] })
    expect(outcomes(migrated)).toEqual({ a: 'skipped', 'a-old': 'migrated' })
    await db.migrateAllTenants()
    meddler.beforeLock(1, async () => {
      await other.renameTenant('a-old', 'b')
      await other.renameTenant('a', 'a-old')
    })
    await db.migrations.rollback(1, { tenants: ['a-old'] })
    const versions = (await db.listTenants()).map(({ id, version }) => [id, version])
    expect(Object.fromEntries(versions)).toEqual({ 'a-old': '2', b: '1' })
  })

  test('a rollback beside a rename takes one step, and never more', async () => {
    const { box, other } = await two(target)
    await box.open({ migrations: { tenant: V2 } }).migrateAllTenants()
    let [renamed, inside] = []
    const midway = new Promise((resolve) => {
      inside = resolve
    })
    const hook = (name, before) => (driver) => ({
      ...driver,
      schemas: {
        ...driver.schemas,
        [name]: async (...args) => {
          await before(...args)
          return driver.schemas[name](...args)
        },
      },
    })
    const renamer = box.open({ wrap: hook('rename', () => inside() ?? sleep(300)) })
    const startRename = (_run, _schema, table) => {
      if (table === 'tenantry_history') renamed ??= renamer.renameTenant('a', 'b')
      return renamed && midway
    }
    const db = box.open({ migrations: { tenant: V2 }, wrap: hook('exists', startRename) })
    await db.migrations.rollback(1, { tenants: ['a'] })
    await renamed
    expect([await other.listTenants(), await box.tables('b')]).toMatchObject([
      [{ id: 'b', version: '1' }],
      ['notes'],
    ])
  })

  test('check, status and a dry run survive a tenant that goes while they read it', async () => {
    const { box, other, signUp } = await two(target)
    let before
    const db = box.open({
      migrations: { tenant: V2 },
      wrap: (driver) => ({
        ...driver,
        schemas: {
          ...driver.schemas,
          async exists(run, schema, table) {
            const found = await driver.schemas.exists(run, schema, table)
            if (schema === `${box.prefix}a`) await before?.()
            return found
          },
          async describe(run, scope) {
            if (scope.tenant === 'a') await before?.()
            return driver.schemas.describe(run, scope)
          },
        },
      }),
    })
    const calls = [
      async () => expect((await db.migrations.check()).tenants).toEqual([]),
      () => db.migrations.status(),
      async () =>
        expect(outcomes(await db.migrateAllTenants({ dryRun: true }))).toEqual({ a: 'skipped' }),
      async () => expect(outcomes(await db.migrateAllTenants())).toEqual({ a: 'skipped' }),
    ]
    for (const call of calls) {
      before = () => {
        before = undefined
        return other.offboardTenant('a')
      }
      await call()
      expect(before).toBeUndefined()
      await signUp('a')
    }
  })

  test('a tenant that was made with another prefix is served, with a warning', async () => {
    const { box, keyOf } = await two(target)
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const db = box.open({ migrations: { tenant: V1 }, schemaPrefix: `${box.prefix}x_` })
    expect(await keyOf('a', db)).toBe(await keyOf('a'))
    await db.migrateAllTenants()
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(/a sharedSchema of its own/), 'TenantryWarning'],
    ])
  })

  test('a taken id is not called a schema to adopt', async () => {
    const { db } = await two(target, ['a', 'b'])
    for (const call of [db.cloneTenant, db.renameTenant])
      await fails(
        call('a', 'b'),
        'SCHEMA_EXISTS',
        /^There is already a tenant "b". Choose another id.$/,
      )
  })
})

on(DUMPABLE, (target) => {
  test("a tenant keeps its key under its own export, and not under another's", async () => {
    const { db, keyOf, file } = await two(target, ['a', 'b'])
    const keys = [await keyOf('a'), await keyOf('b')]
    await db.exportTenant('a', file)
    await db.renameTenant('a', 'c')
    for (const id of ['a', 'b', 'c']) await db.importTenant(id, file, { replace: true })
    expect(await keyOf('c')).toBe(keys[0])
    expect(new Set([...keys, await keyOf('a'), await keyOf('b')]).size).toBe(4)
  })

  test("an export is never of the id's next holder", async () => {
    const { db, meddler, passOn, file } = await two(target)
    meddler.beforeLock(1, passOn)
    await fails(db.exportTenant('a', file), 'TENANT_NOT_FOUND')
    expect(existsSync(file)).toBe(false)
  })

  test.for([1, 2])(
    "an import does not replace the id's next holder, at its lock %i",
    async (nth) => {
      const { box, db, meddler, passOn, census, file } = await two(target)
      await db.exportTenant('a', file)
      meddler.beforeLock(nth, passOn)
      await fails(db.importTenant('a', file, { replace: true }), 'TENANT_NOT_FOUND')
      expect(await census()).toEqual(UNHARMED)
      expect(await box.schemas()).toHaveLength(2)
    },
  )

  test('an import that began on a free id does not replace whoever signs up meanwhile', async () => {
    const { db, meddler, signUp, census, file } = await two(target)
    await db.exportTenant('a', file)
    meddler.beforeLock(2, () => signUp('b'))
    await fails(db.importTenant('b', file, { replace: true }), 'TENANT_EXISTS')
    expect((await census()).b).toBe('active b')
  })
})
