// Runs statements until they are kept, changes the schema, and compares each answer with plain pg's.
import { startLocalPostgres } from '@tenantry/servers'
import fc from 'fast-check'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { on, sandbox } from '../../support/sandbox.ts'

const SHARED = `create type stage as enum ('open', 'done'); create domain fee as int default 10;
  create type spot as (x int, y int); create sequence tickets start 500; create table plans (id int, name text);
  insert into plans values (1, 'shared'); create text search configuration words (copy = english)`

const TENANT = `create table jobs (id int primary key, code varchar(8), n int, at timestamp, due timestamptz,
    stage stage, fee fee, spot spot, owner int);
  create table people (id int primary key, name text, likes int);
  insert into people values (1, 'Ann', 0), (2, 'ann', 2147483647), (3, '007', 4);
  insert into jobs values (1, 'a', 7, '2026-01-01 10:00', '2026-01-01 10:00Z', 'open', 1, (1, 2), 1),
    (2, 'A', 0, '2026-01-01 05:00', '2026-01-01 05:00Z', 'done', 2, (3, 4), 2);
  create table log (stage stage, fee fee, code varchar(2))`

/** Each with the values that it is run with, in turn. */
const STATEMENTS = [
  ['select * from jobs where id = $1', [1], ['2'], [null], ['1.0'], ['9999999999']],
  ['select id, stage, fee, spot from jobs where code = $1 order by id', ['a'], ['a ']],
  ['select id from jobs where n = $1 order by id', ['7'], ['007']],
  ['select id from jobs where at = $1 order by id', ['2026-01-01 10:00+05']],
  ['select id from jobs where due = $1 order by id', ['2026-01-01 10:00']],
  ['select id from jobs where id = any($1) order by id', [[1, 2]], [['x']]],
  [`select p.id from people p where name = 'ann' or name in ($1, $2) order by p.id`, ['7', 'ANN']],
  ['select count(*) from jobs j join people p on p.id = j.owner where likes >= $1', [0]],
  ['select name from people order by name, id limit $1', [2], [-1]],
  ['select name from plans where id = $1', [1]],
  [`select id from jobs where stage = 'open' order by id`, []],
  ['select id from jobs where stage = $1 order by id', ['open']],
  [`select id from jobs where due = '2026-01-01 10:00' order by id`, []],
  ['select (spot).* from jobs where id = $1', [1]],
  ['select id from jobs where id = $1 and (10 / n > 1 or $2)', [2, true]],
  ['select id from people where id = $1 and (likes + 1 > 0 or $2)', [2, true]],
  [`select nextval('tickets') >= 500 as shared from jobs where id = $1`, [1]],
  [`select to_tsvector('words', 'running') from jobs where id = $1`, [1]],
  ['select stage::text::int from jobs where id = $1', [1]],
  [`insert into log (stage) values ('open') returning stage, fee`, []],
  ['update log set code = $1 where false', ['too long']],
]

const CHANGES = [
  `alter type stage rename value 'open' to 'legacy'`,
  `alter type stage add value 'open'`,
  'alter domain fee set default 25',
  'alter type spot add attribute z int',
  'create sequence tickets',
  'alter text search configuration words alter mapping for asciiword with simple',
  `create table plans as select 1 as id, 'own' as name`,
  'alter table jobs alter n type text',
  'alter table jobs alter id type numeric',
  'alter table jobs alter id type bigint',
  'alter table jobs alter at type timestamptz',
  'alter table jobs alter due type timestamp',
  'alter table jobs alter code type char(8)',
  'alter table jobs alter code type citext',
  'alter table people alter name type citext',
  'alter table people alter name type text collate "und-x-icu"',
  'alter table jobs add more int default 3',
  'alter table jobs drop spot',
  'alter table people rename likes to hearts',
  'alter table jobs add likes int',
  `alter table jobs rename to old; create view jobs as select * from old where stage = 'open'`,
  `alter table people rename to folk; create table people (id text, name int, likes int)`,
  `create table heirs () inherits (people); insert into heirs values (4, 'ann', 1)`,
  `alter table jobs enable row level security, force row level security; create policy p on jobs using (stage = 'open')`,
  `create function same(varchar, varchar) returns boolean language sql return lower($1::text) = lower($2::text);
   create operator = (leftarg = varchar, rightarg = varchar, function = same)`,
  'create or replace function same(varchar, varchar) returns boolean language sql return true',
  'create cast (stage as text) with inout as implicit',
  'create cast (varchar as int) with inout as implicit',
  'create index on jobs (code); analyze jobs',
  'truncate people',
]

const outcome = (promise) =>
  promise.then(
    ({ rows, rowCount }) => ({ rows, rowCount }),
    ({ code, message, position }) => ({ code, message, position }),
  )

on(['postgres'], (target) => {
  /** Resolves to how many changes were made, and how many generic plans the first one met. */
  async function compare(changes, server = target) {
    const box = await sandbox(server)
    await box.admin('create extension citext')
    const migrations = { shared: [{ name: '1', up: SHARED }], tenant: [{ name: '1', up: TENANT }] }
    const db = box.open({ migrations, driver: { max: 1 } })
    await db.createTenant('a')
    const tenant = await db.useTenant('a')
    const plain = new pg.Client({
      connectionString: box.url,
      options: `-c search_path=${box.prefix}a,public`,
    }).on('error', () => {})
    await plain.connect()
    onTestFinished(() => plain.end())
    const round = async (after) => {
      for (const [sql, ...values] of STATEMENTS) {
        const expected = []
        for (const each of values) expected.push(await outcome(plain.query(sql, each)))
        // The last eleven runs leave a plan that the server has made generic.
        for (const at of [...values.keys(), ...Array(11).fill(0)]) {
          const got = await outcome((at % 2 ? tenant : tenant.pool).query(sql, values[at]))
          expect(got, `${sql} with ${values[at]}, after ${after}`).toEqual(expected[at])
        }
      }
    }
    await round('no change')
    const generic = `select from pg_prepared_statements where name ~ '^tenantry_plan_\\d+$' and generic_plans > 0`
    const plans = (await tenant.query(generic)).rowCount
    let made = 0
    for (const change of changes) {
      // Some changes rule out others.
      if (typeof change === 'function') await change(plain, tenant)
      else if ((await outcome(plain.query(change))).code) continue
      made++
      await round(change)
    }
    return { made, plans }
  }

  test("kept plans follow a change of the server's time zone", async () => {
    const server = await startLocalPostgres()
    onTestFinished(() => server.stop())
    const own = { ...target, url: server.url }
    const zone = async (plain, tenant) => {
      await plain.query(`alter system set timezone = 'Asia/Kolkata'`)
      await plain.query('select pg_reload_conf()')
      for (const client of [plain, tenant])
        await expect
          .poll(async () => (await client.query('show timezone')).rows[0].TimeZone)
          .toBe('Asia/Kolkata')
    }
    expect((await compare([zone], own)).made).toBe(1)
  })

  const orders = fc.sample(fc.shuffledSubarray(CHANGES, { minLength: 15 }), {
    seed: 20,
    numRuns: 5,
  })
  test.for([CHANGES, ...orders].map((changes, order) => ({ changes, order })))(
    'kept plans answer as plain pg does, through changes in order $order',
    async ({ changes }) => {
      const { made, plans } = await compare(changes)
      expect(made).toBeGreaterThan(10)
      expect(plans).toBeGreaterThan(5)
    },
  )
})
