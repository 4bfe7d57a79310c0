import { column, FleetError, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { child } from '../../support/child.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

const IDS = ['a', 'b', 'c', 'd', 'e', 'f']
const logModel = (columns) => tenantModel('log', { id: column.integer().primaryKey(), ...columns })
const CREATE = { name: '1_log', up: 'create table log (id int primary key)' }

/** Two releases of one application, for each source of truth. The second fails on a tenant that has rows. */
const SOURCES = {
  models: [{ models: [logModel({})] }, { models: [logModel({ extra: column.integer() })] }],
  files: [
    { migrations: { tenant: [CREATE] } },
    {
      migrations: {
        tenant: [
          CREATE,
          {
            name: '2_extra',
            up: 'alter table log add constraint empty_log check (id < 0); alter table log add extra int',
            down: 'select 1',
          },
        ],
      },
    },
  ],
}

on(DRIVERS, (target) => {
  async function fleet(first, ids = IDS) {
    const box = await sandbox(target)
    const old = box.open(first)
    for (const id of ids) await old.migrateTenantModels(id)
    return { box, old }
  }
  const outcomes = (report) => report.tenants.map(({ outcome }) => outcome)

  for (const [source, [first, second]] of Object.entries(SOURCES)) {
    test(`${source}: dry run, canary, subset, cancellation, and a failure that stops nobody else`, async () => {
      const { box, old } = await fleet(first)
      const db = box.open(second)
      const dry = await db.migrateAllTenants({ dryRun: true })
      expect(dry.counts.pending).toBe(6)
      expect(dry.tenants[0].statements.join()).toMatch(/alter table.*extra/)
      expect(db.log.filter((sql) => !/^\s*select/.test(sql))).toEqual([])

      await box.admin(`insert into ${box.prefix}c.log values (1)`)
      const canary = await fails(db.migrateAllTenants({ canary: ['c'] }), 'MIGRATION_FAILED')
      expect(canary.report.counts).toMatchObject({ failed: 1, pending: 5 })
      await fails(db.migrateAllTenants({ tenants: ['nobody'] }), 'TENANT_NOT_FOUND')
      expect(outcomes(await db.migrateAllTenants({ tenants: ['a'] }))).toEqual(['migrated'])

      const stop = new AbortController()
      const cancelled = await fails(
        db.migrateAllTenants({
          concurrency: 1,
          signal: stop.signal,
          onProgress: () => stop.abort(),
        }),
        'CANCELLED',
      )
      expect(cancelled.report.counts).toMatchObject({ current: 1, migrated: 1, pending: 4 })

      await old.suspendTenant('f')
      const progress = []
      const failed = await fails(
        db.migrateAllTenants({
          onProgress: ({ done, total }) => progress.push(`${done}/${total}`),
        }),
        'MIGRATION_FAILED',
      )
      expect(failed).toBeInstanceOf(FleetError)
      expect(outcomes(failed.report)).toEqual([
        'current',
        'current',
        'failed',
        'migrated',
        'migrated',
        'migrated',
      ])
      expect(progress).toEqual(['1/4', '2/4', '3/4', '4/4'])
      expect((await db.migrations.status()).tenants.filter((t) => !t.upToDate)).toMatchObject([
        { id: 'c', error: expect.any(String) },
      ])

      await box.admin(`delete from ${box.prefix}c.log`)
      expect((await db.migrateAllTenants()).counts).toMatchObject({ current: 5, migrated: 1 })
    })

    test(`${source}: with nothing to do the cost is fixed, for an old release too`, async () => {
      const { box, old } = await fleet(first, ['a'])
      const db = box.open(second)
      await db.migrateAllTenants()
      const cost = async (release) => {
        release.log.length = 0
        expect((await release.migrateAllTenants()).counts).toMatchObject({ migrated: 0, failed: 0 })
        expect(release.log.filter((sql) => /^(insert|update|alter|create|drop)/.test(sql))).toEqual(
          [],
        )
        return release.log.length
      }
      const few = [await cost(db), await cost(old)]
      for (const id of IDS) await db.migrateTenantModels(id)
      await old.migrateAllTenants()
      const before = await db.listTenants()
      expect((await old.migrateTenantModels('a')).statements).toEqual([])
      expect([await cost(db), await cost(old)]).toEqual(few)
      expect(await db.listTenants()).toEqual(before)
    })
  }

  const tenant = [
    CREATE,
    ...[2, 3, 4].map((n) => ({
      name: `${n}_step`,
      up: `insert into log values (${n}); create table t${n} (id int); insert into log values (-${n})`,
    })),
  ]
  const runner = `
    const db = open({ migrations: { tenant: ${JSON.stringify(tenant)} }, plugins: [{ name: 'die', onStatement }] })
    console.log((await db.migrateAllTenants({ concurrency: 2 })).counts.failed)
    await db.close()`
  const expectWhole = async (box) => {
    for (const id of IDS) {
      expect(await box.admin(`select * from ${box.prefix}${id}.log`)).toHaveLength(6)
      expect(await box.tables(id)).toEqual(['log', 't2', 't3', 't4'])
    }
  }

  test('two runners at once apply each migration once', async () => {
    const { box } = await fleet(SOURCES.files[0])
    const runners = [1, 2].map(() => child(box, `const onStatement = () => {}\n${runner}`).done)
    expect(await Promise.all(runners)).toEqual([1, 2].map(() => ({ status: 0, output: '0\n' })))
    await expectWhole(box)
  })

  test('after kill -9 at any kind of statement, a rerun finishes the job', async () => {
    const { box } = await fleet(SOURCES.files[0])
    for (const moment of [
      'insert into log',
      'create table',
      'tenantry_history. set|insert into .*tenantry_history',
      'tenantry_tenants. set',
    ]) {
      const die = `const onStatement = ({ sql }) => /${moment}/.test(sql) && process.kill(process.pid, 'SIGKILL')`
      expect((await child(box, `${die}\n${runner}`).done).status).toBeNull()
    }
    await box.open({ migrations: { tenant } }).migrateAllTenants()
    await expectWhole(box)
  })

  test('rolling back a canary leaves the others alone', async () => {
    const { box } = await fleet(SOURCES.files[0], ['a', 'b'])
    const db = box.open(SOURCES.files[1])
    await db.migrateAllTenants({ tenants: ['a'] })
    expect(outcomes(await db.migrations.rollback(1))).toEqual(['migrated', 'current'])
    expect((await db.listTenants()).map(({ version }) => version)).toEqual(['1', '1'])
  })
})
