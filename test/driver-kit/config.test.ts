import { inspect } from 'node:util'
import { belongsTo, column, createTenancy, sharedModel, tenantModel } from '@tenantry/core'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import { afterEach, expect, test, vi } from 'vitest'
import { code } from '../support/sandbox.ts'

// Nothing here connects.
afterEach(() => void vi.unstubAllEnvs())

const thrown = (work) => {
  try {
    work()
  } catch (error) {
    return error
  }
}

test.each([
  [postgres, 'postgres://u:hunter2@127.0.0.1', 'connectionString'],
  [mysql, 'mysql://u:hunter2@127.0.0.1', 'uri'],
])('%o: retry settings, and strings that are missing or unreadable', (driver, url, key) => {
  const retry = (query, options) => driver(`${url}/db?${query}`, options).settings.retry
  expect(retry('max_retries=9&retry_interval=500ms&retry_max_interval=1m30s')).toEqual({
    maxRetries: 9,
    interval: 500,
    maxInterval: 90_000,
  })
  expect(
    [retry('disable_retry=true'), retry('gmt_disable_retry=1'), retry('', { retry: false })].map(
      (r) => r.maxRetries,
    ),
  ).toEqual([0, 0, 0])
  expect(retry('max_retries=9&retry_interval=2s', { retry: { maxRetries: 1 } })).toMatchObject({
    maxRetries: 1,
    interval: 2_000,
  })

  for (const missing of [undefined, null, '', '  ', { [key]: undefined }]) {
    expect(thrown(() => driver(missing)).message).toMatch(/missing.*DATABASE_URL/)
  }
  const tails = [
    ':port/db',
    ':99999/db',
    '/db?retry_interval=2',
    '/db?max_retries=x',
    '/db?disable_retry=maybe',
    '/db?sslmode=sometimes',
    '/db?sslcert=/no/such',
  ]
  for (const bad of [
    'hunter2',
    'http://u:hunter2@h/db',
    `host='hunter2`,
    ...tails.map((tail) => url + tail),
  ]) {
    const error = thrown(() => driver(bad))
    expect(error, bad).toEqual(code('INVALID_CONFIG'))
    expect(inspect(error)).not.toContain('hunter2')
  }
  for (const options of [{ max: 0 }, { max: '5' }, { maxx: 5 }, { statementTimeout: -1 }]) {
    expect(thrown(() => driver(url, options))).toEqual(code('INVALID_CONFIG'))
  }
})

test('the shared schema comes from the option, the environment, then the driver', () => {
  const shared = (driver, sharedSchema) => createTenancy({ driver, sharedSchema }).sharedSchema
  const [pg, my] = [postgres('postgres://127.0.0.1/app'), mysql('mysql://127.0.0.1/app')]
  expect([shared(pg), shared(my), shared(mysql('mysql://127.0.0.1'))]).toEqual([
    'public',
    'app',
    'public',
  ])
  vi.stubEnv('GMT_PUBLIC_SCHEMA_NAME', 'gmt')
  expect(shared(my)).toBe('gmt')
  vi.stubEnv('TENANTRY_SHARED_SCHEMA', 'env')
  expect([shared(pg), shared(pg, 'given')]).toEqual(['env', 'given'])
  for (const options of [
    {},
    { driver: pg, sharedSchema: 'a"b' },
    { driver: pg, schemaPrefix: 'pg_' },
    { driver: pg, model: [] },
    { driver: pg, migrations: './m' },
  ]) {
    expect(thrown(() => createTenancy(options))).toEqual(code('INVALID_CONFIG'))
  }
})

test('invalid models are refused, and leave nothing registered', () => {
  const id = column.id()
  const Book = tenantModel('books', { id })
  const db = createTenancy({ driver: mysql('mysql://127.0.0.1/app'), models: [Book] })
  const Fine = tenantModel('fine', { id })
  const cases = [
    [tenantModel('public.x', { id }), /names a schema/],
    [sharedModel('other.x', { id }), /outside the shared schema/],
    [sharedModel('books', { id }), /Two models/],
    [sharedModel('x', { id, b: column.integer().references(() => Book) }), /tenant model books/],
    [tenantModel('x', { id, b: column.bigint().references(() => Book) }), /one type/],
    [
      tenantModel('x', { id, b: column.integer().references(() => Book, 'nope') }),
      /no column "nope"/,
    ],
    [
      tenantModel('x', {
        id,
        b: column.integer().references(() => Book, 'id', { onDelete: 'set null' }),
      }),
      /nullable/,
    ],
    [tenantModel('x', { a: column.text() }), /primary key/],
    [tenantModel('x', { id, aB: column.text(), a_b: column.text() }), /Two columns/],
    [tenantModel('x', { id, a: column.text().unique() }), /cannot index/],
    [tenantModel('x', { id, a: column.integer().default('many') }), /default/],
    [tenantModel('x', { id, a: 'text' }), /not a column/],
    [tenantModel('x"y', { id }), /usable name/],
    [tenantModel('x'.repeat(64), { id }), /63 bytes/],
    [tenantModel('tenantry_x', { id }), /Tenantry's own/],
    [
      tenantModel('x', { id }, { hooks: { beforeSave() {} } }),
      /"beforeSave" is not an option of the hooks/,
    ],
    [
      tenantModel(
        'x',
        { id },
        { relations: () => ({ book: belongsTo(Book, { foreignKey: 'nope' }) }) },
      ),
      /no column/,
    ],
    [{ tableName: 'x' }, /isSharedModel/],
  ]
  for (const [model, message] of cases) {
    expect(thrown(() => db.registerModels(Fine, model))).toMatchObject({
      code: 'INVALID_MODEL',
      message: expect.stringMatching(message),
    })
  }
  expect(thrown(() => db.model(Fine)).message).toMatch(/not registered/)
  const plain = { tableName: 'plain', isSharedModel: true, columns: { id } }
  expect(db.registerModels(plain).model(plain).toSQL.count().sql).toContain('`app`.`plain`')
})
