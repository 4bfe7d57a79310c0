import {
  column,
  domainColumns,
  fromDomain,
  fromHeader,
  fromSubdomain,
  sharedModel,
  tenantColumns,
} from '@tenantry/core'
import { createTenantGate } from '@tenantry/core/http'
import { expect, test } from 'vitest'
import { binOf } from '../../support/dump.ts'
import { folder } from '../../support/folder.ts'
import { Note, notes, Plan } from '../../support/notes.ts'
import { code, DRIVERS, DUMPABLE, on } from '../../support/sandbox.ts'

const id = column.id()
const SHAPES = {
  domainColumns: { id, ...domainColumns() },
  'a plain schemaName': { id, ...tenantColumns(), schemaName: column.string(63) },
  tenantColumns: { id, ...tenantColumns() },
  'tenantColumns as the key': tenantColumns({ primaryKey: true }),
}

function asker(db, options) {
  const gate = createTenantGate(db, options)
  return (...hosts) =>
    Promise.all(
      hosts.map(async (host) => {
        const verdict = await gate({
          path: '/',
          header: (name) => ({ host, 'x-tenant': 'b' })[name],
          native: {},
        })
        return verdict.tenant ?? verdict.status
      }),
    )
}

on([...DRIVERS, 'postgres with roles'], (target) => {
  test.each(Object.keys(SHAPES))(
    'with %s, domains follow a rename and end with their tenant',
    async (shape) => {
      const Domain = sharedModel('domains', SHAPES[shape])
      const { db, box } = await notes(target, { models: [Plan, Note, Domain] })
      const ask = asker(db, { resolvers: [fromDomain(Domain)] })
      const hosts = shape.startsWith('tenant') ? ['a.test'] : ['a.test', 'www.a.test']
      const store = (tenant, list) =>
        db
          .model(Domain)
          .createMany(list.map((domainUrl) => ({ domainUrl, schemaName: db.schemaOf(tenant) })))
      await store('a', hosts)
      await store('b', ['b.test'])
      expect(await ask(...hosts)).toEqual(hosts.map(() => 'a'))
      await db.renameTenant('a', 'c')
      expect(await ask(...hosts)).toEqual(hosts.map(() => 'c'))

      await db.offboardTenant('c')
      await db.createTenant('c')
      const elsewhere = asker(box.open({ models: [Domain] }), { resolvers: [fromDomain(Domain)] })
      for (const each of [ask, elsewhere])
        expect(await each('b.test', ...hosts)).toEqual(['b', ...hosts.map(() => 404)])
      expect(await db.model(Domain).count()).toBe(shape === 'domainColumns' ? 1 : hosts.length + 1)

      await db.renameTenant('c', 'd')
      expect(await ask(...hosts)).toEqual(hosts.map(() => 404))
      await db.renameTenant('d', 'c')

      await db.model(Domain).deleteMany({ where: { schemaName: db.schemaOf('c') } })
      await db.withTenant('c', () => store('c', hosts))
      expect(await ask(...hosts)).toEqual(hosts.map(() => 'c'))
    },
  )
})

on(DRIVERS, (target) => {
  test("a stored domain under any base domain resolves, but never takes a tenant's own subdomain", async () => {
    const Domain = sharedModel('domains', SHAPES.domainColumns)
    const { db } = await notes(target, {
      models: [Plan, Note, Domain],
      tenants: ['a', 'b', 'eu', 'resting'],
    })
    await db.suspendTenant('resting')
    const stored = ['shop.example.com', 'b.example.com', 'resting.example.com', 'x--y.example.org']
    await db
      .model(Domain)
      .createMany(stored.map((domainUrl) => ({ domainUrl, schemaName: db.schemaOf('a') })))
    const baseDomain = ['example.com', 'example.org', 'eu.example.com']
    for (const options of [
      { baseDomain, resolvers: [fromDomain(Domain)] },
      { resolvers: [fromDomain(Domain), fromSubdomain({ baseDomain })] },
    ]) {
      expect(
        await asker(db, options)(
          ...stored,
          'a.example.org',
          'b.eu.example.com',
          'eu.example.com',
          'none.example.com',
        ),
      ).toEqual(['a', 'b', 503, 'a', 'a', 'b', 404, 404])
    }
    // Only stored domains get a turn after a subdomain that is nobody's.
    expect(
      await asker(db, { baseDomain, resolvers: [fromHeader(), fromDomain(Domain)] })(
        'none.example.com',
      ),
    ).toEqual([404])
    for (const bad of [[], ['example.com', 7]])
      expect(() => asker(db, { baseDomain: bad })).toThrow(code('INVALID_CONFIG'))
  })

  test('an adopted restore gets its domain back', async () => {
    const Tenant = sharedModel('tenants', SHAPES.tenantColumns)
    const { db, box } = await notes(target, { models: [Plan, Note, Tenant] })
    await db.model(Tenant).create({ domainUrl: 'a.test', schemaName: db.schemaOf('a') })
    await db.offboardTenant('a')
    await box.admin(`create schema ${db.schemaOf('a')}`)
    await db.adoptTenant('a')
    expect(await asker(db, { resolvers: [fromDomain(Tenant)] })('a.test')).toEqual(['a'])
  })
})

on(DUMPABLE, (target) => {
  test("an import brings back the domains of the tenant in the file, and not those of its id's other holders", async () => {
    const Site = sharedModel('sites', SHAPES['a plain schemaName'])
    const { db } = await notes(target, { models: [Plan, Note, Site], tenants: [] })
    const { path } = folder()
    const bin = binOf(target)
    for (const holder of ['first', 'second']) {
      await db.createTenant('a')
      await db.model(Site).create({ domainUrl: `${holder}.test`, schemaName: db.schemaOf('a') })
      await db.exportTenant('a', `${path}/${holder}.sql`, { bin })
      await db.offboardTenant('a')
    }
    await db.importTenant('a', `${path}/second.sql`, { bin })
    expect(await asker(db, { resolvers: [fromDomain(Site)] })('first.test', 'second.test')).toEqual(
      [404, 'a'],
    )
  })
})
