import { setTimeout as sleep } from 'node:timers/promises'
import { column, domainColumns, sharedModel, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { child } from '../../support/child.ts'
import { Note, notes, Plan } from '../../support/notes.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

const seedOf = (owner) => (tenant) => tenant.model(Note).create({ owner })
const MODELS = `[core.tenantModel('notes', { id: core.column.id(), owner: core.column.string(80).unique() })]`

on([...DRIVERS, 'pgbouncer', 'postgres with roles'], (target) => {
  test('of racers in one process or several, exactly one wins, with or without a template', async () => {
    const { db, box, ownersOf } = await notes(target, { tenants: ['a'], driver: { max: 3 } })
    const others = ['x', 'y'].map((name) =>
      child(
        box,
        `const db = open({ models: ${MODELS} })
        await db.listTenants(); console.log('ready'); await new Promise((go) => process.stdin.once('data', go))
        const seed = (tenant) => tenant.query("insert into notes (owner) values ('${name}')")
        console.log(await db.createTenant('c', { seed }).then(() => '${name}', (error) => error.code)); process.exit()`,
      ),
    )
    await expect.poll(() => others.every((other) => other.output()), { timeout: 30_000 }).toBe(true)
    for (const other of others) other.process.stdin.write('go')
    const race = (id, name, template) =>
      db.createTenant(id, { template, seed: seedOf(name) }).then(
        () => name,
        (error) => error.code,
      )
    const results = await Promise.all([
      ...['p', 'q', 'r'].map((name) => race('c', name)),
      ...others.map(async (other) => (await other.done).output.split('\n')[1]),
    ])
    expect(results.filter((result) => result !== 'TENANT_EXISTS')).toEqual(await ownersOf('c'))
    expect(await ownersOf('c')).toHaveLength(1)

    const mixed = await Promise.all([
      race('d', 'plain'),
      race('d', 'copy', 'a'),
      race('d', 'again', 'a'),
    ])
    const [winner, ...rest] = mixed.filter((result) => result !== 'TENANT_EXISTS')
    expect([rest, await ownersOf('d')]).toEqual([
      [],
      winner === 'plain' ? ['plain'] : ['a', winner],
    ])
  })

  test("a failure leaves nothing, a seed's error is rethrown, and a racer then wins", async () => {
    const { db, box, ownersOf } = await notes(target, { tenants: ['a'] })
    const error = new RangeError('no')
    const seed = async (tenant) => {
      await tenant.model(Plan).create({ name: 'paid' })
      throw error
    }
    for (const template of [undefined, 'a'])
      await expect(db.createTenant('c', { seed, template })).rejects.toBe(error)
    await fails(db.createTenant('c', { template: 'typo' }), 'TENANT_NOT_FOUND')
    await fails(db.createTenant('c', { adopt: true }), 'INVALID_CONFIG')
    const broken = box.open({
      migrations: { tenant: [{ name: '1', up: 'create table t (n int); select nonsense' }] },
    })
    await fails(broken.createTenant('c'), 'MIGRATION_FAILED')
    expect([
      await box.schemas(),
      (await db.listTenants()).length,
      await db.model(Plan).count(),
    ]).toEqual([[`${box.prefix}a`], 1, 1])

    const [, second] = await Promise.allSettled([
      db.createTenant('c', { seed }),
      db.createTenant('c', { seed: seedOf('won') }),
    ])
    expect([second.status, await ownersOf('c')]).toEqual(['fulfilled', ['won']])
  })
})

on(DRIVERS, (target) => {
  test('a name that a crash left half built is free, and one with data in it is not', async () => {
    const { db, box, ownersOf } = await notes(target, { tenants: ['a', 'b'] })
    const crashes = [
      `createTenant('c', { seed })`,
      `createTenant('d', { seed, template: 'a' })`,
      `migrateTenantModels('e', { seed })`,
    ]
    const seed = `const seed = async (tenant) => { await tenant.query("insert into notes (owner) values ('crashed')"); process.kill(process.pid, 'SIGKILL') }`
    await Promise.all(
      crashes.map((call) => child(box, `${seed}; await open({ models: ${MODELS} }).${call}`).done),
    )
    for (const id of ['c', 'd', 'e']) {
      expect(await db.checkTenantId(id)).toMatchObject({ free: true })
      await db.createTenant(id, { seed: seedOf('new') })
      expect(await ownersOf(id)).toEqual(['new'])
    }

    await box.admin(
      `create schema ${box.prefix}foreign; create table ${box.prefix}foreign.notes (id int primary key); insert into ${box.prefix}foreign.notes values (1)`,
    )
    await fails(db.createTenant('foreign'), 'TENANT_EXISTS')
    await fails(db.adoptTenant('foreign'), 'MIGRATION_FAILED')
    await box.admin(
      `update ${box.shared}.tenantry_tenants set status = 'provisioning' where id = 'b'`,
    )
    await db.suspendTenant('a')
    for (const id of ['a', 'b', 'foreign']) await fails(db.createTenant(id), 'TENANT_EXISTS')
    expect(await box.admin(`select id from ${box.prefix}foreign.notes`)).toEqual([{ id: 1 }])
  })

  test('nobody waits for a slow seed', async () => {
    const Order = tenantModel('orders', {
      id: column.id(),
      planId: column.integer().references(() => Plan),
    })
    const { db, box } = await notes(target, { models: [Note, Order] })
    const other = box.open({
      models: [Note, Order],
      driver: { statementTimeout: 5_000, retry: false },
    })
    const calls = {
      c: (seed) => db.createTenant('c', { seed }),
      d: (seed) => db.migrateTenantModels('d', { seed }),
      e: (seed) => db.createTenant('e', { seed, template: 'a' }),
    }
    for (const [id, call] of Object.entries(calls)) {
      await call(async (tenant) => {
        await seedOf('slow')(tenant)
        await other.model(Plan).create({ name: id })
        await other.createTenant(`${id}1`)
        await other.createTenant(`${id}2`, { template: 'a' })
      })
    }
    expect([await db.model(Plan).count(), (await db.listTenants()).length]).toEqual([4, 11])
  })

  test('sign-ups from a template overlap, and each ends with every migration while the template is migrated', async () => {
    const box = await sandbox(target)
    const history = (n) => ({
      tenant: Array.from({ length: n }, (_, i) => ({
        name: `${i + 1}`,
        up: `create table t${i} (n int); insert into t${i} values (${i})`,
      })),
    })
    const old = box.open({ migrations: history(2) })
    await old.createTenant('template')
    await old.suspendTenant('template')

    // All three are held at the source's rows, so none can have the template to itself.
    const holder = await box.connect()
    await holder(`begin; update ${box.prefix}template.t1 set n = n`)
    const early = ['a', 'b', 'c'].map((id) => old.createTenant(id, { template: 'template' }))
    const waiting = target.pg
      ? `select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`
      : `select 1 from information_schema.processlist where info like 'insert into%${box.prefix}template%t1%'`
    await expect.poll(async () => (await box.admin(waiting)).length, { timeout: 20_000 }).toBe(3)
    await holder('commit')
    await Promise.all(early)

    const db = box.open({ migrations: history(8) })
    const ids = ['d', 'e', 'f', 'g']
    await Promise.all([
      db.migrateAllTenants(),
      ...ids.map((id, i) =>
        sleep(i * 40).then(() => db.createTenant(id, { template: 'template' })),
      ),
    ])
    for (const id of ids)
      expect(
        (await db.withTenant(id, () => db.query('select t0.n + t7.n as n from t0, t7'))).rows,
      ).toEqual([{ n: 7 }])
    expect((await db.migrations.check()).ok).toBe(true)
    await fails(
      db.withTenant('template', () => 1),
      'TENANT_UNAVAILABLE',
    )
  })

  test('a form can check an id and a domain', async () => {
    const Domain = sharedModel('domains', { id: column.id(), ...domainColumns() })
    const box = await sandbox(target)
    const db = box.open({ models: [Domain] })
    const options = { baseDomain: ['example.com', 'eu.example.com'] }
    expect(await db.checkTenantId('acme', options)).toEqual({
      ok: true,
      legal: true,
      subdomain: true,
      free: true,
    })
    await db.createTenant('acme')
    await db.model(Domain).createMany(
      ['shop.example.com', 'bücher.test'].map((domainUrl) => ({
        domainUrl,
        schemaName: db.schemaOf('acme'),
      })),
    )
    expect([db.schemaOf('acme'), db.idOf(`${box.prefix}acme`), db.idOf('other')]).toEqual([
      `${box.prefix}acme`,
      'acme',
      undefined,
    ])

    const failing = async (id, more) => {
      const { ok, problem, ...flags } = await db.checkTenantId(id, { ...options, ...more })
      expect(problem === undefined).toBe(ok)
      return Object.keys(flags)
        .filter((flag) => !flags[flag])
        .join()
    }
    const ids = {
      acme: 'free',
      shop: 'free',
      api: 'subdomain',
      eu: 'subdomain',
      'x-': 'subdomain',
      a_b: 'subdomain',
      'xn--a': 'subdomain',
      Acme: 'legal,subdomain,free',
      ['x'.repeat(60)]: 'legal,free',
      '3m': '',
    }
    for (const [id, expected] of Object.entries(ids)) expect(await failing(id), id).toBe(expected)
    expect([
      await failing('www', { reserved: ['blog'] }),
      await failing('api', { reserved: ['blog'] }),
      await failing(undefined),
    ]).toEqual(['subdomain', '', 'legal,subdomain,free'])

    for (const bad of [
      'https://shop.test/',
      'shop.test/x',
      'shop.test:80',
      'shop',
      '',
      null,
      '10.0.0.1',
      'a b.test',
      '-a.test',
      'example.com',
      'www.example.com',
      'acme.example.com',
      'SHOP.example.com',
      'xn--bcher-kva.test',
    ])
      expect(await db.checkDomain(bad, options), String(bad)).toEqual({
        ok: false,
        problem: expect.any(String),
      })
    expect(await db.checkDomain(' Café.Test. ', options)).toEqual({
      ok: true,
      domain: 'xn--caf-dma.test',
    })
    expect((await db.checkDomain('acme.example.com', { ...options, tenant: 'acme' })).ok).toBe(true)
  })
})
