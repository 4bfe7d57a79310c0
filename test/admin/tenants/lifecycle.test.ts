import { setTimeout as sleep } from 'node:timers/promises'
import { column, sharedModel, tenantColumns, tenantModel } from '@tenantry/core'
import { expect, test, vi } from 'vitest'
import { child } from '../../support/child.ts'
import { Note, notes, Plan } from '../../support/notes.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

on([...DRIVERS, 'pgbouncer', 'postgres with roles'], (target) => {
  test('onboards, lists and offboards', async () => {
    const { db, box, ownersOf } = await notes(target)
    expect(await db.listTenants()).toMatchObject([
      { id: 'a', schema: `${box.prefix}a`, status: 'active', createdAt: expect.any(Date) },
      { id: 'b' },
    ])
    expect(await db.migrateTenantModels('a')).toEqual({ statements: [], drift: [], created: false })
    await ownersOf('a')
    await db.offboardTenant('a')
    expect(await box.schemas()).toEqual([`${box.prefix}b`])
    await fails(ownersOf('a'), 'TENANT_NOT_FOUND')
    await fails(db.offboardTenant('a'), 'TENANT_NOT_FOUND')
    await db.migrateTenantModels('a')
    expect(await ownersOf('a')).toEqual([])
  })

  test('the first onboarding creates the directory by itself', async () => {
    const db = (await sandbox(target)).open({ models: [Plan, Note] })
    expect(await db.listTenants()).toEqual([])
    await fails(
      db.withTenant('a', () => 1),
      'TENANT_NOT_FOUND',
    )
    await db.migrateTenantModels('a')
    expect(await db.withTenant('a', () => db.model(Plan).count())).toBe(0)
  })

  test('a failed seed leaves a tenant that is not served, and a rerun completes it on a pool of 1', async () => {
    const { db, ownersOf, add } = await notes(target, { tenants: [], driver: { max: 1 } })
    const failing = async () => {
      await add('half')
      throw new Error('boom')
    }
    await fails(db.migrateTenantModels('a', { seed: failing }), 'MIGRATION_FAILED', /boom/)
    const unserved =
      target.pg && !target.options?.roleIsolation ? 'TENANT_NOT_FOUND' : 'TENANT_UNAVAILABLE'
    await fails(ownersOf('a'), unserved)
    await db.migrateAllTenants()
    await fails(ownersOf('a'), unserved)
    const seed = vi.fn(() => db.withTenant('a', () => add('whole')))
    await db.migrateTenantModels('a', { seed })
    await db.migrateTenantModels('a', { seed })
    expect(seed).toHaveBeenCalledTimes(1)
    expect(await ownersOf('a')).toEqual(['whole'])
  })

  test('20 racing onboardings from two processes build and seed one tenant once', async () => {
    const box = await sandbox(target)
    const race = `
      const Log = core.tenantModel('log', { id: core.column.id() })
      const db = open({ models: [Log] })
      console.log('ready')
      await new Promise((resolve) => process.stdin.on('end', resolve).resume())
      const seed = (tenant) => tenant.model(Log).create({})
      const results = await Promise.all(Array.from({ length: 10 }, () => db.migrateTenantModels('a', { seed })))
      console.log(results.filter((result) => result.created).length)
      await db.close()`
    const racers = [child(box, race), child(box, race)]
    await expect
      .poll(() => racers.map((racer) => racer.output()), { timeout: 30_000 })
      .toEqual(['ready\n', 'ready\n'])
    for (const racer of racers) racer.process.stdin.end()
    const results = await Promise.all(racers.map((racer) => racer.done))
    expect(results.map(({ status }) => status)).toEqual([0, 0])
    expect(results.map(({ output }) => output.split('\n')[1]).sort()).toEqual(['0', '1'])
    expect(await box.admin(`select * from ${box.prefix}a.log`)).toHaveLength(1)
  })

  test('locks each tenant apart, and bounds the wait', async () => {
    const { db } = await notes(target, { tenants: [], driver: { lockTimeout: 200 } })
    let finish
    const slow = db.migrateTenantModels('a', {
      seed: () => new Promise((resolve) => (finish = resolve)),
    })
    await expect.poll(() => finish, { timeout: 10_000 }).toBeDefined()
    await db.migrateTenantModels('b')
    await fails(db.migrateTenantModels('a'), 'LOCK_TIMEOUT')
    finish()
    expect((await slow).created).toBe(true)
  })

  test('suspends and resumes, and another process notices within the TTL', async () => {
    const { db, box, ownersOf } = await notes(target)
    const other = box.open({ models: [Note], directory: { ttl: 50 } })
    const [handle, remote] = await Promise.all([db.useTenant('a'), other.useTenant('a')])
    await db.suspendTenant('a')
    await fails(ownersOf('a'), 'TENANT_UNAVAILABLE', /resumeTenant/)
    await fails(handle.query('select 1'), 'TENANT_UNAVAILABLE')
    await expect
      .poll(() => remote.query('select 1').catch((error) => error.code), { timeout: 5_000 })
      .toBe('TENANT_UNAVAILABLE')
    await db.migrateTenantModels('a')
    await fails(
      other.withTenant('a', () => 1),
      'TENANT_UNAVAILABLE',
    )
    await db.resumeTenant('a')
    expect(await ownersOf('a')).toEqual(['a'])
  })

  test('renames a tenant, with its row in the application table', async () => {
    const Tenant = sharedModel('tenants', tenantColumns({ primaryKey: true }))
    const Seat = tenantModel('seats', {
      id: column.id(),
      tenant: column.string(63).references(() => Tenant),
    })
    const { db, box, ownersOf } = await notes(target, { models: [Plan, Note, Seat] })
    await db.model(Tenant).create({ schemaName: `${box.prefix}a`, domainUrl: 'a.test' })
    await db.withTenant('a', () => db.model(Seat).create({ tenant: `${box.prefix}a` }))
    await fails(db.renameTenant('a', 'b'), 'SCHEMA_EXISTS')
    await db.renameTenant('a', 'c')
    expect(await ownersOf('c')).toEqual(['a'])
    await fails(ownersOf('a'), 'TENANT_NOT_FOUND')
    expect(await box.schemas()).toEqual([`${box.prefix}b`, `${box.prefix}c`])
    expect(await db.withTenant('c', () => db.model(Seat).findMany())).toEqual([
      { id: 1, tenant: `${box.prefix}c` },
    ])
    expect((await db.migrations.check()).ok).toBe(true)
  })

  test('clones structure and data, with keys that are its own', async () => {
    const Tag = tenantModel('tags', {
      id: column.id(),
      noteId: column.integer().references(() => Note, 'id', { onDelete: 'cascade' }),
      planId: column.integer().references(() => Plan),
      kind: column.enum(['x', 'y']).default('x'),
    })
    const { db, ownersOf, add } = await notes(target, { models: [Tag] })
    await db.withTenant('a', async () => {
      await db.model(Tag).create({ noteId: 1, planId: 1 })
      await db.model(Note).delete((await add('gone')).id)
    })
    await db.cloneTenant('a', 'c')
    await fails(db.cloneTenant('a', 'b'), 'SCHEMA_EXISTS')
    expect((await db.withTenant('c', () => add('c'))).id).toBe(3)
    expect((await db.withTenant('a', () => add('a2'))).id).toBe(3)
    await db.withTenant('c', () => db.model(Note).delete(1))
    expect(await db.withTenant('c', () => db.model(Tag).count())).toBe(0)
    expect(await db.withTenant('a', () => db.model(Tag).count())).toBe(1)
    await db.offboardTenant('a')
    expect(await ownersOf('c')).toEqual(['c'])
    expect(await db.migrations.check()).toMatchObject({ ok: true })
  })

  test('forEachTenant is bounded and gives a result for each', async () => {
    const { db, owners } = await notes(target, { tenants: ['a', 'b', 'c', 'd'] })
    await db.suspendTenant('d')
    let [running, most] = [0, 0]
    const visit = async (id) => {
      most = Math.max(most, ++running)
      await sleep(20)
      running--
      if (id === 'b') throw new Error('boom')
      return owners()
    }
    expect(await db.forEachTenant(visit, { concurrency: 2 })).toEqual([
      { id: 'a', status: 'fulfilled', value: ['a'] },
      { id: 'b', status: 'rejected', reason: new Error('boom') },
      { id: 'c', status: 'fulfilled', value: ['c'] },
    ])
    expect(most).toBeLessThanOrEqual(2)
  })
})

on(DRIVERS, (target) => {
  const BAD = [
    '1tenant',
    'pg_tenant',
    't',
    'public',
    'mysql',
    'information_schema',
    "a'b",
    'a"b',
    'a`b',
    'a; drop',
    'Acme',
    'x'.repeat(64),
    '',
    'abc\n',
    undefined,
    7,
  ]

  test('bad names are refused before anything is sent', async () => {
    const box = await sandbox(target)
    const db = box.open({ models: [Note], schemaPrefix: '' })
    for (const id of [...BAD, box.shared]) {
      await fails(db.migrateTenantModels(id, { adopt: true }), 'INVALID_TENANT')
      await fails(db.offboardTenant(id), 'INVALID_TENANT')
      await fails(
        db.withTenant(id, () => 1),
        'INVALID_TENANT',
      )
      await fails(db.useTenant(id), 'INVALID_TENANT')
      await fails(db.renameTenant('good', id), 'INVALID_TENANT')
    }
    await fails(
      db.withShared(() => db.withTenant(undefined, () => 1)),
      'INVALID_TENANT',
    )
    await fails(db.migrateTenantModels('3m'), 'INVALID_TENANT', /schemaPrefix/)
    expect(db.log).toEqual([])
  })

  test('a large directory is renewed by one query while it is unchanged, and a change is still noticed', async () => {
    const { db, box } = await notes(target, { tenants: [], directory: { ttl: 1_000 } })
    const ids = Array.from({ length: 600 }, (_, i) => `n${i}`)
    const table = `${box.shared}.tenantry_tenants`
    await box.admin(
      `insert into ${table} (id, schema_name, status, revision, updated_at) values ${ids.map((id) => `('${id}', '${id}', 'active', 'r', '2026-01-01')`)}`,
    )
    const refusals = async () =>
      (await Promise.allSettled(ids.map((id) => db.withTenant(id, () => 1)))).filter(
        ({ reason }) => reason,
      ).length
    const renewedAlone = async () => {
      const from = db.log.length
      await refusals()
      await sleep(150)
      return db.log.length === from + 1 && db.log.at(-1).includes('sum(')
    }
    await expect.poll(renewedAlone, { timeout: 20_000 }).toBe(true)
    await box.admin(`update ${table} set status = 'suspended' where id = 'n7'`)
    await sleep(1_100)
    expect(await refusals()).toBe(1)
  })

  test('a prefix makes digits and UUIDs legal', async () => {
    const tenants = ['3m', '0b9f6a3e-6d1c-4a57-9a3b-2f1e7c5d8e90']
    const { ownersOf } = await notes(target, { tenants })
    for (const id of tenants) expect(await ownersOf(id)).toEqual([id])
  })

  test('a schema that is not listed is neither taken nor dropped, unless adopted', async () => {
    const { db, box, ownersOf } = await notes(target, { tenants: [] })
    await box.admin(`create schema ${box.prefix}old`)
    await box.admin(
      `create table ${box.prefix}old.notes (id bigint primary key, owner varchar(80) not null)`,
    )
    await box.admin(`insert into ${box.prefix}old.notes values (1, 'kept')`)
    await fails(db.migrateTenantModels('old'), 'SCHEMA_EXISTS', /adopt/)
    await fails(db.offboardTenant('old'), 'TENANT_NOT_FOUND')
    const { drift } = await db.migrateTenantModels('old', { adopt: true })
    expect(drift).toEqual([
      { table: 'notes', message: expect.stringContaining('notes.id is bigint') },
    ])
    expect(await ownersOf('old')).toEqual(['kept'])
    expect(await db.withTenant('old', () => db.model(Note).findById(1))).toEqual({
      id: 1,
      owner: 'kept',
    })
  })

  test('retries a transient fault, and nothing else', async () => {
    const events = []
    const plugins = [{ name: 'events', onLifecycle: ({ type }) => void events.push(type) }]
    const { db, box, ownersOf, add } = await notes(target, {
      tenants: [],
      plugins,
      driver: { retry: { interval: 5 } },
    })
    let tries = 0
    const seed = async () => {
      await add('once')
      if (++tries > 1) return
      const { rows } = await db.query(
        target.pg ? 'select pg_backend_pid() as id' : 'select connection_id() as id',
      )
      await box.admin(
        target.pg ? `select pg_terminate_backend(${rows[0].id}, 5000)` : `kill ${rows[0].id}`,
      )
      await db.query('select 1')
    }
    await db.migrateTenantModels('a', { seed })
    expect(await ownersOf('a')).toEqual(['once'])
    const broken = vi.fn(() => db.query('select nonsense'))
    await fails(db.migrateTenantModels('b', { seed: broken }), 'MIGRATION_FAILED')
    expect(broken).toHaveBeenCalledTimes(1)
    expect(events.filter((type) => type !== 'connection-lost')).toEqual([
      'migrated',
      'retrying',
      'created',
      'failed',
    ])
  })

  test('an operation that cannot carry an object over names it, and changes nothing', async () => {
    const { db, box } = await notes(target)
    const schema = `${box.prefix}a`
    await box.admin(
      target.pg
        ? `create function ${schema}.stubborn() returns bigint language plpgsql as $$ begin execute 'table ${schema}.' || 'notes'; end $$`
        : `create procedure ${schema}.stubborn() prepare s from 'select * from ${schema}.notes'`,
    )
    await fails(db.cloneTenant('a', 'c'), 'UNSUPPORTED_OPERATION', /stubborn/)
    await fails(db.renameTenant('a', 'c'), 'UNSUPPORTED_OPERATION', /stubborn/)
    expect(await db.listTenants()).toMatchObject([{ id: 'a', status: 'active' }, { id: 'b' }])
    expect(await box.schemas()).toHaveLength(2)
  })

  test('lifecycle calls are refused inside a transaction, and a newer directory is refused', async () => {
    const { db, box } = await notes(target, { driver: { max: 1 } })
    await db.transaction(async () => {
      await fails(db.migrateTenantModels('c'), 'UNSUPPORTED_OPERATION', /seed/)
      expect(await db.listTenants()).toHaveLength(2)
    })
    await box.admin(`update ${box.shared}.tenantry_meta set value = '2'`)
    await fails(box.open().listTenants(), 'UNSUPPORTED_FORMAT')
    await fails(box.open().migrateSharedModels(), 'UNSUPPORTED_FORMAT')
  })

  test('close waits for work under way, and then refuses more', async () => {
    const { db, sleepSql, ownersOf } = await notes(target, { driver: { max: 1 } })
    const handle = await db.useTenant('a')
    const work = [handle.query(sleepSql(0.1)), handle.query('select owner from notes')]
    await db[Symbol.asyncDispose]()
    expect((await Promise.all(work))[1].rows).toEqual([{ owner: 'a' }])
    await fails(ownersOf('a'), 'CLOSED')
    expect(db.stats().total).toBe(0)
  })
})
