import { execFile } from 'node:child_process'
import { Writable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { promisify } from 'node:util'
import pg from 'pg'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import { expect, onTestFinished, test } from 'vitest'
import { notes } from '../../support/notes.ts'
import { code, fails, on, outsider } from '../../support/sandbox.ts'

const inA = (target, name, body, driver = {}) =>
  test(name, async () => {
    const fixture = await notes(target, { driver })
    await fixture.db.withTenant('a', () => body(fixture))
  })

on(['postgres', 'pgbouncer'], (target) => {
  inA(
    target,
    'a temporary table hides the real one, and is not left for another tenant',
    async ({ db, owners, ownersOf }) => {
      await db.transaction(async () => {
        await db.query('create temp table notes (like notes) on commit drop')
        await db.query('delete from notes')
        await db.query('drop table notes')
      })
      await db.query(
        `create function hide() returns void language plpgsql as $$ begin create temp table notes as select 1 as id, 'leak' as owner; end $$`,
      )
      expect(await owners()).toEqual(['a'])
      await db.query('select hide()')
      expect(await ownersOf('b')).toEqual(['b'])
    },
    { max: 1 },
  )

  inA(
    target,
    'a column named begin does not take a statement out of the tenant',
    async ({ db, box }) => {
      await db.query(`create table spans (begin int);
      create function first() returns int begin atomic select begin from spans; end;
      commit; create table after ()`)
      expect([await box.tables('a'), await box.tables()]).toEqual([
        ['after', 'notes', 'spans'],
        ['plans'],
      ])
    },
  )

  inA(target, 'a tool\'s "public" before a tenant\'s table is refused', async ({ db, box }) => {
    await box.admin('create table public.notes (owner text)')
    for (const name of ['"public"."notes"', '"public" . notes', '"public"./* x */"notes"'])
      for (const sql of [
        `insert into ${name} values ('x')`,
        `select 1; insert into ${name} values ('x')`,
      ])
        await fails(db.pool.query(sql), 'UNSUPPORTED_OPERATION', /each tenant's own/)
    await fails(
      db.pool.query(new Cursor('select * from "public"."notes"')).read(1),
      'UNSUPPORTED_OPERATION',
    )
    expect(await box.admin('table public.notes')).toEqual([])
    expect(
      (await db.pool.query(`select name, '"public"."notes"' from "public"."plans"`)).rowCount,
    ).toBe(1)
  })

  inA(target, 'SQL that only resembles session state is served', async ({ db }) => {
    await db.query(
      'create function f() returns int language sql set search_path = public, pg_temp as $$ select 1 $$',
    )
    await db.query(`select set_config('app.user', 'x', true), coalesce(null, false)`)
    await db.query(`select set_config('app.user', $1, $2)`, ['x', true])
    await db.query('create table temp (temp int); insert into temp (temp) values (1)')
    expect((await db.query('select temp + f() as sum from temp')).rows).toEqual([{ sum: 2 }])
  })

  inA(
    target,
    'a cancelled COPY and a BEGIN in a query object hold nothing',
    async ({ db, owners }) => {
      const gone = new Writable({
        write: (_, __, done) => done(new Error('the browser went away')),
      })
      const rows = copy.to(
        `copy (select repeat('x', 200) from generate_series(1, 50000)) to stdout`,
      )
      await expect(pipeline(db.pool.query(rows), gone)).rejects.toThrow('went away')
      const begin = () => new Promise((resolve) => db.pool.query(new pg.Query('begin'), resolve))
      expect(await db.transaction(begin)).toEqual(code('UNSUPPORTED_OPERATION'))
      expect(await owners()).toEqual(['a'])
    },
    { max: 1 },
  )
})

on(['postgres with roles'], (target) => {
  inA(target, 'a change of role, which would have no effect, is refused', async ({ db }) => {
    for (const sql of [
      'set local role none',
      'SET ROLE none',
      'set local session authorization default',
      `select set_config('role', 'none', true)`,
    ])
      await fails(
        db.transaction(() => db.query(sql)),
        'UNSUPPORTED_OPERATION',
        /roleIsolation/,
      )
  })
})

on(['postgres'], (target) => {
  test('a missing grant is named', async () => {
    const { box } = await notes(target)
    const root = await outsider(target, target.url)
    await root(`create role ${box.name} login password 'secret'`)
    await box.admin(`grant select on all tables in schema public to ${box.name}`)
    const db = box.open({
      url: Object.assign(new URL(box.url), { username: box.name, password: 'secret' }).href,
    })
    onTestFinished(async () => {
      await box.admin(`drop owned by ${box.name}`)
      await root(`drop role ${box.name}`).finally(root.end)
    })
    await fails(
      db.withTenant('a', () => db.query('select * from notes')),
      'TENANT_UNAVAILABLE',
      /USAGE/,
    )
  })

  test("pg's own settings mean what they mean to pg", async () => {
    const { box, sleepSql } = await notes(target)
    const url = new URL(box.url)
    url.searchParams.set('options', '-c lock_timeout=5000')
    const connected = []
    class Client extends pg.Client {}
    const onConnect = (client) => void connected.push(client)
    const db = box.open({
      url: { connectionString: url.href, Client, onConnect, max: 1, connectionTimeoutMillis: 700 },
    })
    await db.withTenant('a', async () => {
      for (const user of 'xyz')
        await db.transaction(() => db.query(`select set_config('app.user', $1, true)`, [user]))
      const [, { rows }] = await db.transaction(() =>
        Promise.all([db.query(sleepSql(1.6)), db.query('show lock_timeout')]),
      )
      expect(rows).toEqual([{ lock_timeout: '5s' }])
    })
    expect(connected).toEqual([expect.any(Client)])
    expect(connected[0].connection._keepAlive).toBe(true)
    await fails(
      box.open({ url: { connectionString: box.url, Client: class {} } }).listTenants(),
      'INVALID_CONFIG',
    )

    const program = `import { createTenancy } from '@tenantry/core'; import { postgres } from '@tenantry/postgres'
      const db = createTenancy({ driver: postgres({ connectionString: process.argv[1], allowExitOnIdle: true, idleTimeoutMillis: 0 }) })
      for (const n of [1, 2]) console.log((await db.withShared(() => db.query('select pg_sleep(0.1)'))).rowCount)`
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--input-type=module', '-e', program, box.url],
      { cwd: import.meta.dirname, timeout: 30_000 },
    )
    expect(stdout).toBe('1\n1\n')
  })

  inA(target, "events of a checked-out connection fire in its tenant's scope", async ({ db }) => {
    const client = await db.pool.connect()
    const seen = []
    for (const event of ['notice', 'notification'])
      client.on(event, () => seen.push(db.currentTenant()))
    await client
      .query('listen news; notify news; drop table if exists nothing')
      .finally(client.release)
    expect(seen).toEqual(['a', 'a'])
  })
})
