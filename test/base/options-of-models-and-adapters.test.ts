import { memoryStore, queryCache } from '@tenantry/cache'
import {
  belongsTo,
  column,
  createTenancy,
  fromPath,
  fromSubdomain,
  hasMany,
  hasOne,
  manyToMany,
  sharedModel,
  tenantColumns,
  tenantModel,
} from '@tenantry/core'
import { createTenantGate, tenantHandler } from '@tenantry/core/http'
import { tenantMiddleware as forExpress } from '@tenantry/express'
import { tenantPlugin } from '@tenantry/fastify'
import { tenantMiddleware as forHono } from '@tenantry/hono'
import { mysql } from '@tenantry/mysql'
import { postgres, tenantPrisma } from '@tenantry/postgres'
import Fastify from 'fastify'
import { expect, test } from 'vitest'
import { fails } from '../support/sandbox.ts'

// Nothing here connects.
const PG = 'postgres://127.0.0.1/app'
const MY = 'mysql://127.0.0.1/app'
const id = column.id()
const Plan = sharedModel('plans', { id })
const db = createTenancy({ driver: postgres(PG), models: [Plan] })
const plans = db.model(Plan)
const web = { baseDomain: 'example.com' }
const store = memoryStore()
const register = (options) => db.registerModels(tenantModel('x', { id }, options))

/** By error code: the call, a misspelt option, and the one that was meant. */
const CASES = {
  INVALID_CONFIG: [
    [(o) => postgres(PG, o), 'roleisolation', 'roleIsolation'],
    [(o) => mysql(MY, o), 'replica', 'replicas'],
    [(retry) => postgres(PG, { retry }), 'max_retries', 'maxRetries'],
    [(retry) => mysql(MY, { retry }), 'intervall', 'interval'],
    [(o) => forExpress(db, { ...web, ...o }), 'authorise', 'authorize'],
    [(o) => forHono(db, { ...web, ...o }), 'onerror', 'onError'],
    [(o) => Fastify().register(tenantPlugin, { db, ...web, ...o }), 'authorise', 'authorize'],
    [(o) => tenantHandler(db, { ...web, ...o }, () => {}), 'resolver', 'resolvers'],
    [(o) => createTenantGate(db, { ...web, ...o }), 'trust_proxy', 'trustProxy'],
    [(o) => fromSubdomain({ ...web, ...o }), 'reserve', 'reserved'],
    [fromPath, 'prefx', 'prefix'],
    [(o) => queryCache({ store, ...o }), 'TTL', 'ttl'],
    [(invalidateOn) => queryCache({ store, invalidateOn }), 'updates', 'update'],
    [memoryStore, 'maxByte', 'maxBytes'],
    [(o) => tenantPrisma(db, () => ({}), o), 'maxx', 'max'],
  ],
  INVALID_MODEL: [
    [register, 'index', 'indexes'],
    [(o) => sharedModel('x', { id }, o), 'hook', 'hooks'],
    [(hooks) => register({ hooks }), 'beforeCreated', 'beforeCreate'],
    [(o) => register({ indexes: [{ columns: ['id'], ...o }] }), 'uniq', 'unique'],
    [(o) => column.integer().references(() => Plan, 'id', o), 'ondelete', 'onDelete'],
    [column.bigint, 'As', 'as'],
    [column.bigId, 'As', 'as'],
    [tenantColumns, 'primarykey', 'primaryKey'],
    ...[belongsTo, hasOne, hasMany, manyToMany].map((relation) => [
      (o) => relation(Plan, { foreignKey: 'id', ...o }),
      'reference',
      'references',
    ]),
  ],
  INVALID_QUERY: [
    ...[
      'findMany',
      'findFirst',
      'count',
      'exists',
      'batches',
      'updateMany',
      'deleteMany',
      'upsert',
      'findOrCreate',
    ].map((name) => [(o) => plans[name](o), 'wher', 'where']),
    [(o) => plans.findById(1, o), 'selct', 'select'],
    [(o) => plans.create({}, o), 'whith', 'with'],
    [(o) => plans.delete(1, o), 'permanently', 'permanent'],
  ],
}

test.for(Object.keys(CASES))(
  'an unknown option is %s, with the name that was meant',
  async (code) => {
    for (const [call, wrong, meant] of CASES[code]) {
      const attempt = (async () => call({ [wrong]: true }))()
      await fails(attempt, code, new RegExp(`"${wrong}" is not an option.*Did you mean "${meant}"`))
    }
  },
)

test("a driver passes over what is undefined, and the plugin over Fastify's own options", async () => {
  for (const [driver, url] of [
    [postgres, PG],
    [mysql, MY],
  ])
    expect(driver(url, { other: undefined, retry: { other: undefined } }).settings.max).toBe(10)
  const app = Fastify()
  await app.register(tenantPlugin, {
    db,
    ...web,
    prefix: '/a',
    logLevel: 'warn',
    logSerializers: {},
  })
  expect(app.hasRequestDecorator('tenant')).toBe(true)
})
