// Tenantry is a guest in its database. This fixture has at once what hosted and long-lived ones have:
// publications with a subscriber, an event trigger, extensions in a schema of their own, default grants
// to an API role, and two logins that act as one owner who is no superuser.
import { execFileSync } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { column, createTenancy, tenantModel } from '@tenantry/core'
import { postgres } from '@tenantry/postgres'
import { findDumpablePostgres, startLocalPostgres } from '@tenantry/servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { folder } from '../../support/folder.ts'
import { CLEAN, numbered, numberedFiles, warnings } from '../../support/history.ts'
import { fails, on, outsider, sandbox } from '../../support/sandbox.ts'

const given = process.env.TENANTRY_TEST_POSTGRES_BIN
const bin = given && existsSync(join(given, 'pg_dump')) ? given : findDumpablePostgres()

const PEOPLE = `create table people (id serial primary key, email extensions.citext unique);
  insert into people (email) values ('Ann@example.test')`
const FIND = `select count(*)::int as n from people where email = 'ann@example.test'`
const MOVE = { baseline: 1, keep: ['ddl_log'] }
/** The SQL that a message ends with. */
const remedyOf = (message) => /[rR]un: (do \$\$.*\$\$|[^;]*)/s.exec(message)[1]

let server
async function hosted(ddl = '') {
  const name = `h${randomBytes(4).toString('hex')}`
  const [owner, blue, green, api] = ['owner', 'blue', 'green', 'api'].map(
    (role) => `${name}_${role}`,
  )
  const urlOf = (username, database = name) =>
    Object.assign(new URL(server.url), { username, pathname: `/${database}` }).href
  const connect = async (...args) => {
    const query = await outsider({ pg: true }, urlOf(...args))
    onTestFinished(query.end)
    return query
  }
  const root = await connect('postgres', 'postgres')
  await root(`create role ${owner} createrole; create role ${api}`)
  for (const login of [blue, green])
    await root(`create role ${login} login password 'secret' in role ${owner}; alter role ${login} set role = ${owner};
      alter role ${login} set search_path = "$user", public, extensions`)
  await root(`create database ${name}`)
  const admin = await connect('postgres')
  await admin(`grant create on database ${name} to ${owner}; grant all on schema public to ${owner};
    create schema extensions; create extension citext schema extensions; grant usage on schema extensions to ${owner};
    alter default privileges for role ${owner} in schema public grant all on tables to ${api};
    create publication feed; alter publication feed owner to ${owner};
    create table ddl_log (id serial primary key, tag text); create schema audit; create sequence audit.version;
    create function audit.note(tag text) returns void language plpgsql as $$ begin
      execute 'insert into public.ddl' || '_log (tag) values ($1)' using tag; perform nextval('audit.version'); end $$;
    create function audit.note_ddl() returns event_trigger language plpgsql security definer as $$ begin perform audit.note(tg_tag); end $$;
    create event trigger note_ddl on ddl_command_end execute function audit.note_ddl(); ${ddl}`)
  const open = (options, driver = {}, url = urlOf(blue)) => {
    const db = createTenancy({
      ...options,
      driver: postgres(url, { extraSchemas: ['extensions'], ...driver }),
    })
    onTestFinished(() => db.close())
    return db
  }
  const restore = async (into, ...args) => {
    await root(`create database ${into} template template0`)
    const input = execFileSync(join(bin, 'pg_dump'), [
      '--no-publications',
      ...args,
      urlOf('postgres'),
    ])
    execFileSync(join(bin, 'psql'), ['-qX', urlOf('postgres', into)], { input, stdio: 'pipe' })
    await root(`grant create on database ${into} to ${owner}`)
  }
  const finds = async (db, id) => (await db.withTenant(id, () => db.query(FIND))).rows[0].n
  return { name, owner, blue, green, api, urlOf, connect, admin, open, restore, finds }
}

describe.skipIf(!bin)('a hosted database', () => {
  beforeAll(async () => {
    server = await startLocalPostgres({ bin, settings: { wal_level: 'logical' } })
  })
  afterAll(() => server?.stop())

  test.for([false, true])(
    "serves a tenant's whole life and check (roleIsolation: %s)",
    async (roleIsolation) => {
      const said = warnings()
      const { admin, open, urlOf, connect, owner, green, finds } = await hosted(
        'create publication everything for all tables',
      )
      await admin(`grant usage on schema extensions to ${owner} with grant option`)
      await (await connect(green))(PEOPLE)
      const { path, write } = folder(
        numberedFiles(
          PEOPLE,
          `do $$ begin execute format('alter publication %I add table people', 'feed'); end $$`,
        ),
      )
      const both = [undefined, urlOf(green)].map((url) =>
        open({ migrations: { tenant: path } }, { roleIsolation }, url),
      )
      const file = join(folder({}).path, 'a.sql')
      const life = [
        (db) => db.moveIn('first', MOVE),
        (db) => db.createTenant('acme'),
        (db) => db.createTenant('globex', { template: 'acme' }),
        (db) => db.cloneTenant('acme', 'copy'),
        (db) => db.renameTenant('copy', 'renamed'),
        (db) => db.exportTenant('acme', file, { bin }),
        (db) => db.suspendTenant('acme'),
        (db) => {
          write({
            '3_more.sql': `do $$ begin alter table people add name text; update people set name = 'Ann'; end $$`,
          })
          return db.migrateAllTenants()
        },
        (db) => db.resumeTenant('acme'),
        (db) => db.offboardTenant('globex'),
        async (db) =>
          expect(await db.maintainTenants('analyze')).toMatchObject(
            Array(3).fill({ status: 'fulfilled' }),
          ),
        async (db) => expect(await db.migrations.check()).toEqual(CLEAN),
        (db) => db.importTenant('restored', file, { bin }),
      ]
      for (const [turn, step] of life.entries()) await step(both[turn % 2])

      const { tenants } = await both[0].migrations.check()
      expect(tenants).toEqual([
        {
          id: 'restored',
          drift: [{ table: 'people', message: expect.stringContaining('publication feed') }],
        },
      ])
      await admin(remedyOf(tenants[0].drift[0].message))
      for (const db of both) {
        expect(await db.migrations.check()).toEqual(CLEAN)
        for (const id of ['first', 'acme', 'renamed', 'restored'])
          expect(await finds(db, id)).toBe(1)
      }
      expect(
        await admin(
          `select distinct nspowner::regrole::text as owner from pg_namespace where nspname in (select id from tenantry_tenants)`,
        ),
      ).toEqual([{ owner }])
      expect(
        await admin(`select schemaname from pg_publication_tables where pubname = 'feed'`),
      ).toHaveLength(4)
      expect(
        said.filter(
          (message) => !/directory of tenants can be rewritten|covers all tables/.test(message),
        ),
      ).toEqual([])
    },
  )

  test('check and generate send a subscriber nothing that it cannot apply', async () => {
    const { name, admin, open, restore, connect, urlOf } = await hosted()
    // Before version 17, a value cannot be used in the transaction that added it to an enum.
    const [{ version }] = await admin(
      `select current_setting('server_version_num')::int as version`,
    )
    const mood = version >= 170000 ? 'fine' : 'fair'
    const tenant = numbered(
      `create type mood as enum ('ok', 'fair'); create table moods (m mood primary key)`,
      'create table sizes (n int); alter table sizes alter n type bigint; update sizes set n = 0',
      `alter type mood add value 'fine'`,
      `alter table moods alter m set default '${mood}'; truncate moods`,
      PEOPLE,
      'create table copied as select 1 as n; do $$ begin insert into moods default values; end $$',
      ({ query }) => query(`insert into moods values ('ok')`),
      { up: 'create index concurrently on copied (n)', transaction: false },
    )
    const migrations = {
      shared: numbered('create table plans (id int primary key); insert into plans values (1)'),
      tenant,
    }
    const db = open({ migrations })
    await db.createTenant('acme')
    await restore(`${name}_copy`, '--schema-only')
    await admin('create publication everything for all tables')
    await admin(`select pg_create_logical_replication_slot('${name}', 'pgoutput')`)
    const copy = await connect('postgres', `${name}_copy`)
    await copy('drop event trigger note_ddl')
    await copy(
      `create subscription ${name} connection '${urlOf('postgres')}' publication everything with (create_slot = false, copy_data = false)`,
    )

    expect(await db.migrations.check()).toEqual(CLEAN)
    const models = [tenantModel('books', { id: column.id() })]
    expect((await open({ migrations, models }).migrations.generate()).tenant.up).toContain('books')
    await admin('drop table acme.copied')
    expect((await db.migrations.check()).tenants).toMatchObject([
      { id: 'acme', drift: [{ table: 'copied' }] },
    ])
    await db.withTenant('acme', () => db.query(`insert into people (email) values ('new')`))
    await expect.poll(() => copy('select email from acme.people')).toEqual([{ email: 'new' }])
    expect(await admin(`select from pg_namespace where nspname like 'tenantry%'`)).toEqual([])
  })

  test.for([
    "ddl_command_end when tag in ('CREATE POLICY', 'CREATE MATERIALIZED VIEW')",
    'table_rewrite',
    'sql_drop',
  ])('check works under an event trigger on %s', async (event) => {
    const { open } = await hosted(
      `drop event trigger note_ddl; create event trigger narrow on ${event} execute function audit.note_ddl()`,
    )
    const up = `create table t (n int, m int); create policy p on t using (true); alter table t alter n type bigint, drop m;
        create materialized view v as select 1`
    const db = open({ migrations: { tenant: folder(numberedFiles(up)).path } })
    await db.createTenant('acme')
    expect(await db.migrations.check()).toEqual(CLEAN)
  })

  test("an event trigger's writes do not hide a migration's own", async () => {
    const { open, admin, owner } = await hosted()
    await admin(`create table visits (n int); alter table visits owner to ${owner}`)
    const { path } = folder(
      numberedFiles(
        `create table t (n int); do $$ begin execute 'insert into vis' || 'its values (1)'; end $$`,
      ),
    )
    await fails(
      open({ migrations: { tenant: path } }).createTenant('acme'),
      'INVALID_MIGRATION',
      /wrote to visits in/,
    )
  })

  test('an extension off the path is named by move-in and check, and each remedy works', async () => {
    const { open, admin, connect, blue, finds } = await hosted()
    await (await connect(blue))(PEOPLE)
    const options = { migrations: { tenant: numbered(PEOPLE) } }
    const bare = open(options, { extraSchemas: [] })
    await fails(bare.moveIn('acme', MOVE), 'INVALID_CONFIG', /extraSchemas: \['extensions'\]/)
    const db = open(options)
    await db.moveIn('acme', MOVE)
    expect([await finds(db, 'acme'), await db.migrations.check()]).toEqual([1, CLEAN])
    expect((await bare.migrations.check()).shared[0].message).toContain('extraSchemas')

    const roles = open(options, { roleIsolation: true })
    await roles.migrateAllTenants()
    await admin(remedyOf((await roles.migrations.check()).shared[0].message))
    await roles.migrateAllTenants()
    expect([await finds(roles, 'acme'), await roles.migrations.check()]).toEqual([1, CLEAN])
  })

  test('an API role that can rewrite the directory gets a warning, unless the manual is followed', async () => {
    const said = warnings()
    const { open, admin, api } = await hosted()
    const canWrite = async (schema) =>
      (
        await admin(
          `select has_table_privilege('${api}', '${schema}.tenantry_tenants', 'update') as can`,
        )
      )[0].can
    await open({}).createTenant('acme')
    await expect.poll(() => said).toEqual([expect.stringContaining(`rewritten by ${api}`)])
    await admin(remedyOf(said.pop()))
    await open({}).migrateAllTenants()
    await open({ sharedSchema: 'tenancy' }).createTenant('globex')
    expect([await canWrite('public'), await canWrite('tenancy'), said]).toEqual([false, false, []])
  })

  test.for(['--no-comments', '--no-privileges'])(
    'after a restore with %s, check fails and migrate repairs the roles',
    async (flag) => {
      const { name, open, restore, urlOf, blue, owner, connect, finds } = await hosted()
      const grant = `grant usage on schema extensions to ${owner} with grant option; grant all on schema public to ${owner}`
      await (await connect('postgres'))(grant)
      const options = { migrations: { tenant: numbered(PEOPLE) } }
      const live = open(options, { roleIsolation: true })
      for (const id of ['acme', 'globex']) await live.createTenant(id)
      await restore(`${name}_copy`, flag)
      await (await connect('postgres', `${name}_copy`))(grant)
      await live.offboardTenant('acme')
      await live.createTenant('acme')

      const restored = open(options, { roleIsolation: true }, urlOf(blue, `${name}_copy`))
      await fails(finds(restored, 'acme'), 'TENANT_UNAVAILABLE', /migrateAllTenants/)
      expect((await restored.migrations.check()).tenants.map(({ id }) => id)).toEqual([
        'acme',
        'globex',
      ])
      await restored.migrateAllTenants()
      expect([await finds(restored, 'acme'), await restored.migrations.check()]).toEqual([1, CLEAN])
      for (const db of [live, restored]) await db.offboardTenant('globex')
    },
  )

  test('a directory that a login owns goes on working, and the warning says how to hand it over', async () => {
    const said = warnings()
    const { open, admin, urlOf, blue, green, owner, finds } = await hosted()
    await admin(
      `alter role ${blue} createrole; grant usage on schema extensions to ${owner} with grant option`,
    )
    const options = { migrations: { tenant: numbered(PEOPLE) } }
    await open(
      options,
      { roleIsolation: true },
      `${urlOf(blue)}?options=-c%20role%3Dnone`,
    ).createTenant('acme')
    expect(await finds(open(options, { roleIsolation: true }), 'acme')).toBe(1)
    await admin(remedyOf(said.find((message) => message.includes('reassign'))))
    const other = open(options, { roleIsolation: true }, urlOf(green))
    for (const { message } of (await other.migrations.check()).shared)
      await admin(remedyOf(message))
    await other.migrateAllTenants()
    expect(await finds(other, 'acme')).toBe(1)
  })
})

on(['postgres'], (target) => {
  test('roles that came through an upgrade from 15 fail check, and the remedy works', async ({
    skip,
  }) => {
    const box = await sandbox(target)
    const [{ version }] = await box.admin(
      `select current_setting('server_version_num')::int as version`,
    )
    skip(version < 160_000, 'ADMIN OPTION is needed only from PostgreSQL 16')
    const user = `${box.name}_user`
    await box.admin(
      `create role ${user} login createrole password 'secret'; alter database ${box.name} owner to ${user}`,
    )
    const url = Object.assign(new URL(box.url), { username: user, password: 'secret' }).href
    const db = box.open({
      url,
      driver: { roleIsolation: true },
      migrations: { tenant: numbered('create table t (n int)') },
    })
    for (const id of ['a', 'b']) await db.createTenant(id)
    // pg_dumpall carries the memberships over without ADMIN OPTION.
    const roles = await box.admin(
      `select distinct roleid::regrole::text as role from pg_auth_members where member = '${user}'::regrole`,
    )
    for (const { role } of roles) await box.admin(`revoke ${role} from ${user} cascade`)
    const shared = roles.find(({ role }) => role.startsWith('tenantry_public')).role
    for (const { role } of roles)
      if (role !== shared) await box.admin(`grant ${shared} to ${role}; grant ${role} to ${user}`)

    const calls = [
      () => db.createTenant('c'),
      () => db.renameTenant('a', 'd'),
      () => db.offboardTenant('b'),
    ]
    for (const call of calls) await fails(call(), 'INVALID_CONFIG', /ADMIN OPTION/)
    await db.withTenant('a', () => db.query('select from t'))
    await box.admin(remedyOf((await db.migrations.check()).shared[0].message))
    for (const call of calls) await call()
    expect(await db.migrations.check()).toEqual(CLEAN)
  })
})

on(['postgres', 'pgbouncer'], (target) => {
  test('an extension cannot be created inside a tenant, and once it is shared that is no error', async () => {
    const box = await sandbox(target)
    const db = box.open()
    await db.createTenant('a')
    const CREATE = 'create extension if not exists citext'
    const ways = [
      () => db.pool.query(`${CREATE} -- for words`),
      () => db.pool.query({ name: 'set up', text: CREATE }),
      () => db.pool.query(`${CREATE}; commit; create table if not exists words (word citext)`),
      () => db.query(`do $$ begin ${CREATE}; end $$`),
      () => db.transaction(() => db.query(CREATE)),
    ]
    for (const way of ways)
      await fails(db.withTenant('a', way), 'UNSUPPORTED_OPERATION', /db\.withShared/)
    await fails(
      db.createTenant('b', { seed: (tenant) => tenant.query(CREATE) }),
      'UNSUPPORTED_OPERATION',
    )
    expect(await box.admin(`select from pg_extension where extname = 'citext'`)).toEqual([])
    await db.withShared(() => db.query(CREATE))
    for (const way of ways) await db.withTenant('a', way)
    expect((await db.withTenant('a', ways[2])).map(({ command }) => command)).toEqual([
      'CREATE',
      'COMMIT',
      'CREATE',
    ])
    await db.offboardTenant('a')
  })
})
