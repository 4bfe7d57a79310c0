import { spawnSync } from 'node:child_process'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { delimiter, join } from 'node:path'
import { create } from '@bufbuild/protobuf'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { folder } from '../support/folder.ts'
import { blocks, ROOT } from '../support/markdown.ts'
import { fails, on, sandbox } from '../support/sandbox.ts'

/** Runs the real buf in a folder, as the manual sets it up. It resolves to what it printed. */
function generate(path, keep = () => true) {
  const [workspace, plugins] = blocks('docs/protobuf.md', 'yaml')
  writeFileSync(join(path, 'buf.yaml'), workspace)
  writeFileSync(
    join(path, 'buf.gen.yaml'),
    plugins
      .split(/(?= {2}- local)/)
      .filter(keep)
      .join(''),
  )
  mkdirSync(join(path, 'node_modules/@tenantry'), { recursive: true })
  symlinkSync(join(ROOT, 'packages/protobuf'), join(path, 'node_modules/@tenantry/protobuf'))
  const env = {
    PATH: join(ROOT, 'test/node_modules/.bin') + delimiter + process.env.PATH,
    BUF_CACHE_DIR: join(path, 'cache'),
  }
  const { status, stderr } = spawnSync('buf', ['generate'], { cwd: path, env, encoding: 'utf8' })
  return status === 0 ? '' : stderr
}

let path
let made
beforeAll(async () => {
  mkdirSync(join(ROOT, 'test/.scratch'), { recursive: true })
  path = mkdtempSync(join(ROOT, 'test/.scratch/proto-'))
  cpSync(join(ROOT, 'test/protobuf/fixtures'), join(path, 'proto'), { recursive: true })
  writeFileSync(join(path, 'proto/shop.proto'), blocks('docs/protobuf.md', 'proto')[0])
  expect(generate(path)).toBe('')
  const modules = ['types_pb', 'types_tenantry', 'options_tenantry'].map(
    (name) => import(join(path, `gen/${name}.ts`)),
  )
  made = Object.assign({}, ...(await Promise.all(modules)))
})
afterAll(() => rmSync(path, { recursive: true, force: true }))

test('only what has an option is generated, and it compiles under strict TypeScript', () => {
  expect(
    readdirSync(join(path, 'gen'), { recursive: true })
      .filter((name) => name.includes('_tenantry'))
      .sort(),
  ).toEqual(['options', 'shop', 'types'].map((name) => `${name}_tenantry.ts`))
  expect(
    ['RequestModel', 'PlaceModel', 'NoteModel', 'noteCrud'].filter((name) => name in made),
  ).toEqual(['NoteModel'])
  writeFileSync(
    join(path, 'user.ts'),
    `import { createTenancy } from '@tenantry/core'; import { postgres } from '@tenantry/postgres'
    import './gen/types_tenantry.js'; import { AccountModel, accountFromRow, accountToRow, currencyCrud } from './gen/options_tenantry.js'
    const db = createTenancy({ driver: postgres(''), models: [AccountModel] })
    ${blocks('docs/protobuf.md', 'js')[0]}
    export const email: string = accountFromRow(await db.model(AccountModel).create(accountToRow({}))).email
    await currencyCrud(await db.useTenant('a')).get({ code: 'x', era: 1n })
    // @ts-expect-error: the key is a bigint
    await books.get('1')
    // @ts-expect-error: there is no such column
    await books.list({ where: { titel: 'x' } })`,
  )
  const flags =
    '--ignoreConfig --strict --noUnusedLocals --verbatimModuleSyntax --noEmit --skipLibCheck --module nodenext --target esnext --types node user.ts'
  const { stdout } = spawnSync(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags.split(' ')],
    { cwd: path, encoding: 'utf8' },
  )
  expect(stdout).toBe('')
})

test.for([
  ['int32 id = 1; oneof pick { string a = 2; }', /, field a: a oneof/],
  ['int32 id = 1; repeated google.protobuf.Any a = 2;', /, field a: an Any/],
  [
    'int32 id = 1; int32 a = 2 [(tenantry.field).default = "many"];',
    /, field a: "many" is not a value/,
  ],
  ['int32 id = 1; int32 a = 2 [(tenantry.field).length = 5];', /, field a: length/],
  [
    'int32 id = 1; string a = 2 [(tenantry.field).auto_create_time = true];',
    /, field a: auto_create_time/,
  ],
  [
    'int32 id = 1; message In { string a = 1 [(tenantry.field).deny = READ]; }',
    /In, field a: its options would have no effect/,
  ],
  ['string name = 1;', /Bad: it has no primary key/],
])('an error names the file, the message and the field: %s', ([fields, problem]) => {
  const { path } = folder({
    'proto/bad.proto': `syntax = "proto3"; import "google/protobuf/any.proto"; import "tenantry/options.proto";
      message Bad { option (tenantry.message).model = true; ${fields} }`,
  })
  const printed = generate(path, (part) => !part.includes('protoc-gen-es'))
  expect(printed).toMatch(/bad\.proto: message (Bad|In)/)
  expect(printed).toMatch(problem)
})

on(['postgres', 'mysql'], (target) => {
  async function open(...models) {
    const box = await sandbox(target)
    const db = box.open({ models })
    for (const id of ['a', 'b']) await db.createTenant(id)
    return { box, db }
  }

  test('every type comes back whole, in its own tenant', async () => {
    const { db } = await open(made.EverythingModel)
    const things = made.everythingCrud(db)
    const [top, most] = [2n ** 63n - 1n, 2n ** 64n - 1n]
    const home = {
      city: "é😀'\\",
      people: most,
      size: { case: 'outline', value: new Uint8Array([0, 255]) },
      near: [{ city: 'x' }],
    }
    const high = {
      aDouble: Number.MAX_VALUE,
      aFloat: Math.fround(0.1),
      anInt32: 2 ** 31 - 1,
      anInt64: top,
      aUint32: 2 ** 32 - 1,
      aUint64: most,
      aSint32: 2 ** 31 - 1,
      aSint64: top,
      aFixed32: 2 ** 32 - 1,
      aFixed64: most,
      aSfixed32: 2 ** 31 - 1,
      aSfixed64: top,
      aBool: true,
      aString: home.city,
      someBytes: new Uint8Array([0, 39, 255]),
      mood: 1,
      maybe: 7,
      maybeMood: 99,
      at: { seconds: 253_402_300_799n, nanos: 999_000_000 },
      exact: { seconds: 1n, nanos: 123_456_789 },
      numbers: [top, -1n],
      places: { '': home },
      moods: { [top]: -2 },
      home,
      took: { seconds: 3n, nanos: 1 },
      extra: { list: [1, null, { a: 'b' }] },
      wrapped: 5,
      digits: String(top),
      wild: Infinity,
      constructor$: 'x',
    }
    const low = {
      aDouble: -(0.1 + 0.2),
      anInt32: -(2 ** 31),
      anInt64: -top - 1n,
      aSint32: -(2 ** 31),
      aSint64: -top - 1n,
      aSfixed64: -top - 1n,
      mood: -2,
      maybe: 0,
      maybeMood: 0,
      at: { seconds: -1n, nanos: 5_000_000 },
      home: {},
      extra: {},
      wrapped: 0,
      wild: Number.NaN,
    }
    const whole = (values, id = 1n) => create(made.EverythingSchema, { ...values, id })
    for (const [id, values] of [
      ['a', high],
      ['b', low],
    ])
      expect(await db.withTenant(id, () => things.create(values))).toEqual(whole(values))
    for (const [id, values, other] of [
      ['a', high, low],
      ['b', low, high],
    ]) {
      await db.withTenant(id, async () => {
        expect(await things.list()).toEqual([whole(values)])
        for (const next of [other, {}]) {
          await things.update(whole(next))
          expect(await things.get(1n)).toEqual(whole(next))
        }
        expect(await things.create({})).toEqual(whole({}, 2n))
        expect([await things.delete(1n), await things.delete(1n), await things.get(1n)]).toEqual([
          true,
          false,
          undefined,
        ])
      })
    }
    expect(await db.migrateTenantModels('a')).toMatchObject({ statements: [], drift: [] })
  })

  test('a value that its field cannot hold is refused, though the column could hold it', async () => {
    const { db } = await open(made.EverythingModel)
    const things = made.everythingCrud(await db.useTenant('a'))
    const stored = await things.create({})
    for (const values of [
      { aUint32: -1 },
      { aFixed32: 2 ** 32 },
      { aUint64: -1n },
      { aFixed64: 2n ** 64n },
      { aFloat: 1e39 },
      { numbers: [2n ** 63n] },
      { home: { near: [{ people: -1n }] } },
      { wrapped: 2 ** 31 },
    ]) {
      const [key] = Object.keys(values)
      const paths = [made.EverythingSchema.field[key].name]
      expect((await fails(things.create(values), 'INVALID_VALUE')).fields).toEqual([key])
      await fails(things.update({ ...stored, ...values }), 'INVALID_VALUE')
      await fails(things.patch({ ...stored, ...values }, { paths }), 'INVALID_VALUE')
    }
    expect(await things.list()).toEqual([stored])
  })

  test("a field's options reach the table and the calls", async () => {
    const { db, box } = await open(made.AccountModel, made.CurrencyModel)
    const accounts = made.accountCrud(await db.useTenant('a'))
    const ada = await accounts.create({
      email: 'ada',
      secret: 's',
      first: 'A',
      last: 'L',
      scratch: 'x',
      home: { city: 'London', people: 9n },
    })
    expect(ada).toMatchObject({
      id: 1,
      secret: '',
      level: 3,
      active: true,
      mood: -2,
      scratch: '',
      createdAt: { seconds: expect.any(BigInt) },
    })
    await fails(accounts.create({ email: 'ada' }), 'UNIQUE_VIOLATION')
    await fails(accounts.create({ email: 'x', first: 'A', last: 'L' }), 'UNIQUE_VIOLATION')
    await fails(accounts.create({ email: 'x'.repeat(21) }), 'INVALID_VALUE')
    await fails(accounts.create({ email: 'x', level: 9 }), 'INVALID_QUERY', /denied/)
    expect(await accounts.create({ email: 'x', first: 'A', active: false })).toMatchObject({
      active: false,
    })
    await fails(accounts.update({ ...ada, active: undefined }), 'NOT_NULL_VIOLATION')
    expect(
      await accounts.update({ ...ada, email: 'other', level: 0, createdAt: undefined }),
    ).toMatchObject({ email: 'ada', level: 0, createdAt: ada.createdAt })
    expect(await box.admin(`select mail, secret from ${box.prefix}a.people where id = 1`)).toEqual([
      { mail: 'ada', secret: 's' },
    ])

    const change = { id: 1, first: 'B', last: 'ignored', home: { city: 'Paris' } }
    expect(await accounts.patch(change, { paths: ['first', 'home.city'] })).toMatchObject({
      first: 'B',
      last: 'L',
      home: { city: 'Paris', people: 9n },
    })
    expect((await accounts.patch({ id: 1 }, { paths: ['home'] })).home).toBeUndefined()
    expect(await accounts.patch({ id: 9 }, { paths: ['home.city'] })).toBeUndefined()
    for (const paths of [
      [],
      ['frist'],
      ['email'],
      ['id'],
      ['scratch'],
      ['created_at'],
      ['home.town'],
      ['first.x'],
      ['home.near.city'],
    ])
      await fails(accounts.patch(change, { paths }), 'INVALID_QUERY', /mask/)
    await fails(accounts.get(undefined), 'INVALID_QUERY')

    const currencies = made.currencyCrud(db)
    const key = { code: 'EUR', era: 2n ** 64n - 1n }
    await currencies.create(key)
    await currencies.patch({ ...key, sign: '€' }, { paths: ['sign'] })
    expect([
      (await currencies.get(key)).sign,
      await currencies.get({ ...key, era: key.era - 1n }),
      await box.tables(),
    ]).toEqual(['€', undefined, ['currencies']])
  })

  test('rules are checked before a write, against the row as it would be', async () => {
    const { db } = await open(made.SpanModel)
    const spans = made.spanCrud(await db.useTenant('a'))
    expect((await fails(spans.create({ name: 'x' }), 'INVALID_VALUE', /name/)).fields).toEqual([
      'name',
    ])
    const span = await spans.create({ name: 'ok', low: 1, high: 5 })
    await fails(spans.update({ ...span, name: '' }), 'INVALID_VALUE')
    await fails(
      spans.patch({ id: 1, low: 6 }, { paths: ['low'] }),
      'INVALID_VALUE',
      /low is above high/,
    )
    expect(await spans.list()).toEqual([span])
    expect(await spans.patch({ id: 1, low: 5 }, { paths: ['low'] })).toMatchObject({
      name: 'ok',
      low: 5,
    })
    expect(() => made.noteToRow({ id: 'x' })).toThrow(/breaks its rules/)
  })

  test("the manual's program runs", async () => {
    globalThis.protobufDb = (await sandbox(target)).open()
    const file = join(path, `manual-${target.kind}.ts`)
    writeFileSync(file, `const db = globalThis.protobufDb\n${blocks('docs/protobuf.md', 'js')[0]}`)
    expect((await import(file)).patched).toMatchObject({
      id: 1n,
      title: 'Dune',
      pages: 412,
      tags: ['classic'],
    })
  })
})
