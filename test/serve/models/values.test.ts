import { column, hasMany, op, tenantModel } from '@tenantry/core'
import { withTestTenant } from '@tenantry/core/testing'
import { sql } from 'kysely'
import { expect, onTestFinished, test, vi } from 'vitest'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

const SAMPLES = {
  string: [column.string(4), ['', '😀😀😀😀', `'\\"?`, 'é\r\n']],
  text: [column.text(), ['x'.repeat(70_000), '𝒳 ']],
  integer: [column.integer(), [0, -(2 ** 31), 2 ** 31 - 1]],
  bigint: [column.bigint(), [0n, 2n ** 63n - 1n, 2n ** 63n - 2n, -(2n ** 63n)]],
  decimal: [
    column.decimal(40, 10),
    [
      '123456789012345678901234567890.0123456789',
      '123456789012345678901234567890.0123456788',
      '-0.0000000001',
    ],
  ],
  float: [
    column.float(),
    [
      0.1,
      -1.7976931348623157e308,
      1e-300,
      1 / 3,
      123456789.12345679,
      0.30000000000000004,
      2.2250738585072014e-308,
    ],
  ],
  boolean: [column.boolean(), [true, false]],
  timestamp: [
    column.timestamp(),
    [
      '1970-01-01T00:00:00.000Z',
      '2026-03-08T10:30:00.001Z',
      '1883-01-01T00:00:00.999Z',
      '9999-12-31T23:59:59.999Z',
    ].map((t) => new Date(t)),
  ],
  date: [column.date(), ['2024-02-29', '1000-01-01']],
  uuid: [column.uuid(), ['0b9f6a3e-6d1c-4a57-9a3b-2f1e7c5d8e90']],
  json: [
    column.json(),
    [{ a: [1, { b: null }], é: '😀' }, [1, 'two'], [], 'text', '"quoted"', '1', 1.5, false],
  ],
  bytes: [column.bytes(), [Buffer.from([0, 255, 39, 92]), Buffer.alloc(0)]],
  enum: [column.enum(['a', 'B']), ['a', 'B']],
}
const columns = Object.fromEntries(
  Object.entries(SAMPLES).map(([name, [type]]) => [name, type.nullable()]),
)
const Thing = tenantModel('things', { id: column.bigId(), ...columns })

on(DRIVERS, (target) => {
  test.each([
    ['UTC', '+00:00'],
    ['America/Los_Angeles', '+05:45'],
    ['Pacific/Kiritimati', '-11:00'],
  ])('every type round-trips with the process in %s and the server at %s', async (zone, offset) => {
    vi.stubEnv('TZ', zone)
    onTestFinished(() => void vi.unstubAllEnvs())
    const db = (await sandbox(target)).open({ models: [Thing] })
    await db.migrateTenantModels('a')
    const things = db.model(Thing)
    const check = async () => {
      await db.query(
        target.pg
          ? `set local time zone interval '${offset}' hour to minute`
          : `set time_zone = '${offset}'`,
      )
      for (const [name, [, values]] of Object.entries(SAMPLES)) {
        for (const value of [...values, null]) {
          const { id, [name]: stored } = await things.create({ [name]: value })
          const viaKysely = db.kysely.selectFrom('things').select(name).where('id', '=', id)
          const read = [
            stored,
            (await things.findById(id))[name],
            (await viaKysely.executeTakeFirst())[name],
          ]
          if (name !== 'json' && value !== null) {
            expect(
              [
                await things.count({ where: { [name]: value } }),
                await things.count({ where: { [name]: op.in([value, value]) } }),
              ],
              name,
            ).toEqual([1, 1])
          }
          await db.kysely
            .updateTable('things')
            .set({ [name]: value })
            .where('id', '=', id)
            .execute()
          expect([...read, (await things.update(id, {}))[name]], name).toEqual([
            value,
            value,
            value,
            value,
          ])
        }
      }
    }
    await db.withTenant('a', () => db.transaction(check))
  })

  test("Kysely's upserts encode JSON, and its results keep each column's type", async () => {
    const Small = tenantModel('small', { id: column.id() })
    const db = (await sandbox(target)).open({ models: [Thing, Small] })
    await db.migrateTenantModels('a')
    await db.withTenant('a', async () => {
      await db.model(Small).create({})
      await db.model(Thing).createMany(SAMPLES.decimal[1].map((decimal) => ({ decimal })))
      expect(
        await db.model(Thing).count({ where: { decimal: op.in([SAMPLES.decimal[1][0], '1']) } }),
      ).toBe(1)
      for (const json of [[], ['a'], '1']) {
        const insert = db.kysely.insertInto('things').values({ id: 1n })
        await (target.pg
          ? insert.onConflict((c) => c.column('id').doUpdateSet({ json }))
          : insert.onDuplicateKeyUpdate({ json })
        ).execute()
        expect((await db.model(Thing).findById(1n)).json).toEqual(json)
      }
      expect(
        await db.kysely.selectFrom(['small', 'things']).select('small.id').limit(1).execute(),
      ).toEqual([{ id: 1 }])
      if (!target.pg)
        await fails(
          sql`delete from small where id not in (${[1, 2]})`.execute(db.kysely),
          'INVALID_VALUE',
          /sql.join/,
        )
    })
  })

  test('values that a column cannot hold are refused', async () => {
    const db = (await sandbox(target)).open({ models: [Thing] })
    await db.migrateTenantModels('a')
    const bad = [
      { string: 'abcde' },
      { text: '\ud800' },
      { integer: 1.5 },
      { bigint: 2n ** 63n },
      { bigint: 2 ** 53 + 2 },
      { decimal: '1e3' },
      { float: NaN },
      { boolean: 1 },
      { timestamp: '2026-01-01T00:00' },
      { timestamp: new Date(NaN) },
      { date: '2023-02-29' },
      { date: new Date() },
      { uuid: 'x' },
      { json: { a: 1n } },
      { json: ['\0'] },
      { bytes: 'x' },
    ]
    await db.withTenant('a', async () => {
      for (const values of bad)
        await fails(
          db.model(Thing).create(values),
          'INVALID_VALUE',
          new RegExp(Object.keys(values)[0]),
        )
      await fails(db.model(Thing).create({ enum: 'b' }), 'CHECK_VIOLATION')
      await db.kysely
        .insertInto('things')
        .values([{ json: ['a'] }, { json: 'b' }])
        .execute()
      expect((await db.model(Thing).findMany()).map((row) => row.json)).toEqual([['a'], 'b'])
    })
  })
})

on([...DRIVERS, 'mysql without RETURNING'], (target) => {
  test('64-bit values come as strings or as safe numbers', async () => {
    const Shelf = tenantModel(
      'shelves',
      { id: column.bigId({ as: 'string' }) },
      { relations: () => ({ items: hasMany(Item, { foreignKey: 'shelfId' }) }) },
    )
    const Item = tenantModel('items', {
      id: column.bigId({ as: 'number' }),
      shelfId: column.bigint({ as: 'string' }).references(() => Shelf),
      size: column.bigint({ as: 'number' }).nullable(),
    })
    const db = (await sandbox(target)).open({ models: [Shelf] })
    await withTestTenant(db, async () => {
      const id = '9007199254740993'
      expect([await db.model(Shelf).create({}), await db.model(Shelf).create({ id })]).toEqual([
        { id: '1' },
        { id },
      ])
      await db.model(Item).create({ shelfId: id })
      expect(JSON.stringify(await db.model(Shelf).findById(id, { include: { items: true } }))).toBe(
        `{"id":"${id}","items":[{"id":1,"shelfId":"${id}","size":null}]}`,
      )
      await fails(db.model(Item).update(1, { size: id }), 'INVALID_VALUE')
      await db.query(`update items set size = ${id}`)
      await fails(db.model(Item).findById(1), 'INVALID_VALUE', /would round/)
    })
  })
})
