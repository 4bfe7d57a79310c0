import { once } from 'node:events'
import { Readable } from 'node:stream'
import { text } from 'node:stream/consumers'
import { pipeline } from 'node:stream/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { drizzle } from 'drizzle-orm/node-postgres'
import pg from 'pg'
import copy from 'pg-copy-streams'
import Cursor from 'pg-cursor'
import QueryStream from 'pg-query-stream'
import { expect, test } from 'vitest'
import { notes } from '../../support/notes.ts'
import { code, fails, on } from '../../support/sandbox.ts'

on(['postgres', 'pgbouncer'], (target) => {
  const withClient = (name, body) =>
    test(name, async () => {
      const fixture = await notes(target, { driver: { max: 1 }, directory: { ttl: 60_000 } })
      await fixture.ownersOf('b')
      await fixture.db.withTenant('a', async () => {
        const client = await fixture.db.pool.connect()
        await body({ ...fixture, client }).finally(() => client.release())
      })
      expect(await fixture.ownersOf('b')).toEqual(['b'])
    })

  withClient('results and error positions are those of plain pg', async ({ db, box, client }) => {
    expect(db.pool).toBeInstanceOf(pg.Pool)
    const plain = new pg.Client({
      connectionString: box.directUrl,
      options: `-c search_path=${box.prefix}a`,
    })
    await plain.connect()
    const shape = (result) =>
      Array.isArray(result)
        ? result.map(shape)
        : [result.command, result.rowCount, result.rows, result.fields.map((f) => f.name)]
    const outcome = (on, query) =>
      on.query(query).then(shape, (error) => [error.code, error.position, error.message])
    const queries = [
      'select * from notes',
      { text: 'select * from notes where id = $1', values: [1], rowMode: 'array' },
      { text: 'select id from notes', types: { getTypeParser: () => (value) => `<${value}>` } },
      `update notes set owner = owner; select ';' as "a;"; select $x$;commit;$x$ /* ; /* ; */ */ -- ;\n`,
      `select e'\\';commit;' as s; select * from notes`,
      'begin; select 1; commit; select * from notes',
      'begin; rollback; select * from notes',
      'begin isolation level serializable; set transaction read only; select * from notes; end',
      'create or replace function f() returns text begin atomic select case when true then owner end from notes; end; select f()',
      '',
      '-- nothing',
      ';',
      'selec 1',
      `select '😀'; commit; select nope from notes`,
      { text: 'select nope from notes where id = $1', values: [1] },
      { text: 'select $1; select 2', values: [1] },
      `select 'x'::int`,
    ]
    for (const query of queries)
      expect(await outcome(client, query), JSON.stringify(query)).toEqual(
        await outcome(plain, query),
      )
    await plain.end()
  })

  withClient(
    "a tool's own transaction works, through failures and changes of path",
    async ({ client, box }) => {
      const owner = async () => (await client.query('select owner from notes')).rows[0].owner
      await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ')
      await client.query('SET TRANSACTION ISOLATION LEVEL SERIALIZABLE')
      await client.query(`set local search_path = ${box.prefix}b`)
      expect(await owner()).toBe('a')
      await client.query('savepoint s')
      await fails(client.query('select nope'), '42703')
      expect(client.getTransactionStatus()).toBe('E')
      await fails(owner(), '25P02')
      await client.query('rollback to s')
      await client.query('commit and chain')
      expect(await owner()).toBe('a')
      await fails(client.query('select nope'), '42703')
      expect((await client.query('ROLLBACK')).command).toBe('ROLLBACK')
      expect((await client.query('reset all; select owner from notes'))[1].rows).toEqual([
        { owner: 'a' },
      ])
      const circular = {}
      circular.self = circular
      await expect(client.query('select $1', [circular])).rejects.toThrow(/circular/)
      expect(await owner()).toBe('a')
    },
  )

  withClient('what cannot be scoped is refused', async ({ client }) => {
    await fails(
      client.query('create index concurrently on notes (owner)'),
      'UNSUPPORTED_OPERATION',
      /no-transaction/,
    )
    await fails(client.query('create index concurrently on notes (owner)'), 'UNSUPPORTED_OPERATION')
    await client.query(
      `create procedure p(n int) language plpgsql as $$ begin commit; create table stray (); end $$`,
    )
    await fails(client.query('call p($1)', [1]), 'UNSUPPORTED_OPERATION', /cannot commit/)
    await fails(
      client.query('do $$ begin commit; create table stray (); end $$'),
      'UNSUPPORTED_OPERATION',
      /cannot commit/,
    )
    const named = { name: 'job', text: 'do $$ begin commit; create table stray (); end $$' }
    await fails(client.query(named), 'UNSUPPORTED_OPERATION', /cannot commit/)
    const refused = (submittable) => new Promise((resolve) => client.query(submittable, resolve))
    expect(await refused(new pg.Query('commit; create table stray ()'))).toEqual(
      code('UNSUPPORTED_OPERATION'),
    )
    const opaque = { submit: expect.unreachable, handleError: (error) => opaque.callback(error) }
    expect(await refused(opaque)).toEqual(code('UNSUPPORTED_OPERATION'))
  })

  test('named statements survive a failed parse and a type of each tenant', async () => {
    const { db } = await notes(target, { driver: { max: 1 } })
    for (const id of ['a', 'b']) {
      await db.withTenant(id, () =>
        db.query(
          `create type mood as enum ('${id}'); create table moods as select '${id}'::mood as m`,
        ),
      )
    }
    for (const id of ['a', 'b', 'a']) {
      await db.withTenant(id, async () => {
        await fails(db.pool.query({ name: 'broken', text: 'select nope' }), '42703')
        expect(
          (
            await db.pool.query({
              name: 'mood',
              text: 'select m from moods where m = $1',
              values: [id],
            })
          ).rows,
        ).toEqual([{ m: id }])
        expect((await db.pool.query({ name: 'mood' }, [id])).rows).toEqual([{ m: id }])
      })
    }
  })

  withClient(
    'cursors, streams and row events are scoped, in a transaction or not',
    async ({ db, client }) => {
      for (const wrap of ['select 1', 'begin']) {
        await client.query(wrap)
        const cursor = client.query(
          new Cursor('select owner from notes, generate_series(1, $1)', [5]),
        )
        expect(await cursor.read(2)).toEqual([{ owner: 'a' }, { owner: 'a' }])
        await cursor.close()
        const tenants = []
        const stream = client.query(
          new QueryStream('select owner from notes, generate_series(1, 250)'),
        )
        await once(
          stream.on('data', (row) => tenants.push(row.owner + db.currentTenant())),
          'end',
        )
        const query = client.query(new pg.Query({ name: 'n', text: 'select owner from notes' }))
        await once(
          query.on('row', (row) => tenants.push(row.owner + db.currentTenant())),
          'end',
        )
        expect(tenants).toEqual(Array(251).fill('aa'))
        for await (const _row of client.query(new QueryStream('select generate_series(1, 1000)')))
          break
        await fails(client.query(new Cursor('select nope')).read(1), '42703')
      }
      await client.query('rollback')
      await fails(
        db.withTenant('b', () => client.query(new Cursor('select 1')).read(1)),
        'TENANT_MISMATCH',
      )
    },
  )

  withClient('COPY is scoped, and finishes only once it is stored', async ({ client, box }) => {
    await pipeline(
      Readable.from(['x\n', 'y\n']),
      client.query(copy.from('copy notes (owner) from stdin')),
    )
    expect(await box.admin(`select * from ${box.prefix}a.notes`)).toHaveLength(3)
    expect(await text(client.query(copy.to('copy notes (owner) to stdout')))).toBe('a\nx\ny\n')
    await fails(
      pipeline(Readable.from(['x\n']), client.query(copy.from('copy notes (owner) from stdin'))),
      '23505',
    )
    await fails(text(client.query(copy.to('copy nope to stdout'))), '42P01')
    await client.query('create table late (n int unique deferrable initially deferred)')
    await fails(
      pipeline(Readable.from(['1\n1\n']), client.query(copy.from('copy late from stdin'))),
      '23505',
    )
    await fails(
      client.query(new Cursor('insert into late values (1), (1) returning n')).read(9),
      '23505',
    )
    expect((await client.query('select * from late')).rows).toEqual([])
  })

  withClient(
    'a cursor or stream that is given up early leaves the client usable',
    async ({ client }) => {
      await client.query(new Cursor('select 1')).close()
      await once(
        client
          .query(copy.from('copy notes (owner) from stdin'))
          .destroy()
          .on('error', () => {}),
        'close',
      ).catch(() => {})
      await client.query('create table late (n int unique deferrable initially deferred)')
      await fails(
        client.query(new QueryStream('insert into late values (1), (1) returning n')).toArray(),
        '23505',
      )
      await drizzle(client).transaction((tx) => tx.execute('select 1'))
      const large = client.query(copy.to('copy (select generate_series(1, 5000000)) to stdout'))
      await new Promise((resolve) => large.once('data', resolve))
      large.destroy()
    },
  )

  withClient('a cursor that is left open does not keep the connection', async ({ client }) => {
    expect(await client.query(new Cursor('select generate_series(1, 10) as n')).read(1)).toEqual([
      { n: 1 },
    ])
  })

  withClient(
    'triggers resolve names in the tenant, also at commit and for qualified statements',
    async ({ db, box, client }) => {
      await client.query(`create table seen (owner text);
      create function note() returns trigger language plpgsql as $$ begin insert into seen values (new.owner); return new; end $$;
      create constraint trigger t after insert on notes initially deferred for each row execute function note()`)
      client.release()
      await db.transaction(async () => {
        await db.query(`insert into ${box.prefix}a.notes (owner) values ('x')`)
        await db.withShared(() => db.query('select 1'))
      })
      expect((await db.query('select * from seen')).rows).toEqual([{ owner: 'x' }])
    },
  )

  test('a statement never falls through to the shared schema while its tenant is being dropped', async () => {
    const { db, box } = await notes(target, { tenants: [], driver: { max: 6 } })
    await box.admin('create table public.notes (id serial, owner text)')
    const other = box.open({ url: box.directUrl })
    for (let round = 0; round < 8; round++) {
      await db.migrateTenantModels('a')
      const a = await db.useTenant('a')
      const write = async () => {
        for (let i = 0; i < 20_000; i++)
          await a.query('insert into notes (owner) values (gen_random_uuid())')
      }
      const writers = Array.from({ length: 6 }, () => fails(write(), 'TENANT_NOT_FOUND'))
      await other.offboardTenant('a')
      await Promise.all(writers)
    }
    expect(await box.admin('select * from public.notes')).toEqual([])
  })
})

on(['postgres'], (target) => {
  test('a scoped statement is one write, and leaves no state in the session', async () => {
    const { box } = await notes(target)
    let client
    const db = box.open({
      url: { connectionString: box.url, max: 1, onConnect: (given) => (client = given) },
    })
    const a = await db.useTenant('a')
    let trips = 0
    client.connection.on('readyForQuery', () => trips++)
    await a.query('select * from notes where id = $1', [1])
    await a.query('select 1; select * from notes')
    expect(trips).toBe(2)
    expect((await client.query('show search_path')).rows).toEqual([
      { search_path: '"$user", public' },
    ])
  })

  test("pg's query_timeout ends with its cursor, and a killed stream reports it", async () => {
    const { box } = await notes(target)
    const a = await box
      .open({ url: { connectionString: box.url, max: 1, query_timeout: 1_000 } })
      .useTenant('a')
    const client = await a.pool.connect()
    await client.query(new Cursor('select 1')).read(5)
    await sleep(1_100)
    const stream = client.query(new QueryStream('select generate_series(1, 1000000)'))
    await once(stream, 'readable')
    const failure = expect(stream.toArray()).rejects.toThrow(/terminat|EPIPE|ECONNRESET/)
    await box.admin(`select pg_terminate_backend(${client.processID})`)
    await failure.finally(client.release)
  })

  test('session settings and roles are cleaned, and onConnect is applied again', async () => {
    const { box } = await notes(target)
    const db = box.open({
      url: {
        connectionString: box.url,
        max: 1,
        onConnect: (client) => client.query(`set work_mem = '7MB'`),
      },
    })
    const a = await db.useTenant('a')
    for (const sql of [
      `set work_mem = '9MB'`,
      'set role pg_monitor',
      `do $$ begin set work_mem = '9MB'; end $$`,
      'select pg_advisory_lock(1)',
    ]) {
      await a.query(sql)
      const { rows } =
        await a.query(`select current_setting('work_mem') as mem, current_user = session_user as own,
        exists (select from pg_locks where pid = pg_backend_pid() and mode = 'ExclusiveLock' and locktype = 'advisory') as locked`)
      expect(rows).toEqual([{ mem: '7MB', own: true, locked: false }])
    }
  })
})

on(['pgbouncer'], (target) => {
  test('session settings, which would stay on a backend for another tenant, are refused', async () => {
    const a = await (await notes(target)).db.useTenant('a')
    for (const sql of [
      `set app.user_id = '1'`,
      'set role pg_monitor',
      `select set_config('app.user_id', '1', false)`,
    ]) {
      await fails(a.query(sql), 'UNSUPPORTED_OPERATION', /SET LOCAL/)
    }
    await a.transaction((tx) =>
      tx.query(`set local app.user_id = '1'; select set_config('app.other', '1', true)`),
    )
  })

  test('control: a plain SET search_path leaks through the same pooler', async () => {
    const { box } = await notes(target)
    const clients = Array.from({ length: 12 }, () => new pg.Client(box.url))
    let foreign = 0
    await Promise.all(
      clients.map(async (client, i) => {
        const id = i % 2 ? 'a' : 'b'
        await client.connect()
        for (let n = 0; n < 40; n++) {
          await client.query(`set search_path = ${box.prefix}${id}`)
          const owner = await client.query('select owner from notes').then(
            ({ rows }) => rows[0].owner,
            () => id,
          )
          if (owner !== id) foreign++
        }
        await client.end()
      }),
    )
    expect(foreign).toBeGreaterThan(0)
  })
})
