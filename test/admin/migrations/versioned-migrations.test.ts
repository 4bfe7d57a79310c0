import { column, sharedModel, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { folder } from '../../support/folder.ts'
import { DRIVERS, fails, on, sandbox } from '../../support/sandbox.ts'

const BASE = {
  'shared/0001_plans.sql': 'create table plans (id int primary key)',
  'tenant/0001_books.up.sql':
    'create table books (id int primary key, plan int, foreign key (plan) references {{shared}}.plans (id));',
  'tenant/0001_books.down.sql': 'drop table books;',
}

on(DRIVERS, (target) => {
  async function project(files = {}, options = {}) {
    const box = await sandbox(target)
    const { path, write } = folder({ ...BASE, ...files })
    const db = box.open({ migrations: { directory: path }, ...options })
    const query = async (sql, id = 'a') => (await db.withTenant(id, () => db.query(sql))).rows
    const versions = async () => (await db.listTenants()).map(({ version }) => version)
    return { box, db, write, query, versions }
  }

  test('applies SQL and modules in numeric order, and rolls them back', async () => {
    const { db, box, query, versions } = await project({
      'tenant/2_title.ts': `export async function up({ kysely }: any): Promise<void> { await kysely.schema.alterTable('books').addColumn('title', 'text').execute() }
        export const down = ({ query }: any) => query('alter table books drop column title')`,
      'tenant/10_rows.mjs': `export default {
        up: ({ kysely, tenant }) => kysely.insertInto('books').values({ id: 1, title: tenant }).execute(),
        down: ({ query }) => query('delete from books') }`,
      'tenant/3_wide.cjs': Buffer.from('\ufeffexports.up = exports.down = () => {}', 'utf16le'),
      'tenant/README.md': 'notes',
      'tenant/.DS_Store': Buffer.from([0, 1, 2]),
      'tenant/0001_books.up.sql~': 'nonsense',
      'tenant/2_title.d.ts': '',
      'tenant/meta/_journal.json': '{}',
    })
    await db.migrateTenantModels('a')
    expect([await query('select title from books'), await versions()]).toEqual([
      [{ title: 'a' }],
      ['10'],
    ])
    expect((await db.migrateTenantModels('a')).statements).toEqual([])
    await db.migrations.rollback(3)
    await query('insert into books values (5, null)')
    expect([await query('select * from books'), await versions()]).toEqual([
      [{ id: 5, plan: null }],
      ['1'],
    ])
    await db.migrations.rollback('all')
    expect([await box.tables('a'), await versions()]).toEqual([[], [null]])
    await fails(
      db.migrations.rollback(1, { shared: true }),
      'INVALID_MIGRATION',
      /0001_plans has no down/,
    )
    expect((await db.migrateAllTenants()).counts.migrated).toBe(1)
  })

  test('takes a list in code, whose functions may use db itself', async () => {
    const Log = tenantModel('log', { id: column.integer().primaryKey() })
    const tenant = [
      { name: '2_seed', up: () => db.model(Log).createMany([{ id: 1 }, { id: 2 }]) },
      { name: '1_log', up: 'create table log (id int primary key)' },
    ]
    const db = (await sandbox(target)).open({
      models: [Log],
      migrations: { tenant },
      driver: { max: 1 },
    })
    await db.migrateTenantModels('a')
    expect(await db.withTenant('a', () => db.model(Log).count())).toBe(2)
  })

  test('an edited, missing, duplicate or out-of-order migration stops everything before it runs', async () => {
    const third = 'create table three (id int)'
    const { db, box, write } = await project({
      'tenant/0003_three.sql': third,
      'tenant/0005_five.sql': 'create table five (id int)',
    })
    await db.migrateTenantModels('a')
    write({
      'shared/0002_new.sql': 'create table fresh (id int)',
      'tenant/0009_new.sql': 'create table nine (id int)',
    })
    const cases = [
      [
        { 'tenant/0003_three.sql': 'create table three (id bigint)' },
        /0003_three was edited/,
        { 'tenant/0003_three.sql': third },
      ],
      [
        { 'tenant/0003_three.sql': null },
        /0003_three .* missing/,
        { 'tenant/0003_three.sql': third },
      ],
      [{ 'tenant/3_again.sql': 'select 1' }, /share version 3/],
      [{ 'tenant/0004_late.sql': 'select 1' }, /0004_late is out of order/],
      [{ 'tenant/0010_x.down.sql': 'select 1' }, /no up file/],
      [
        { 'tenant/0010_x.sql': Buffer.from("select 'caf\xe9'", 'latin1') },
        /0010_x.sql is not valid/,
      ],
      [{ 'tenant/0010_x.sql': ' '.repeat(6 * 2 ** 20) }, /5 MiB/],
      [{ 'tenant/0010_x.sql': 'select 1; commit; select 2' }, /holds "commit"/],
      [{ 'tenant/0010_x.js': 'export const nothing = 1' }, /no up function/],
      [{ '0010_x.sql': 'select 1' }, /shared\/ or tenant\//],
    ]
    for (const [change, message, undo = { [Object.keys(change)[0]]: null }] of cases) {
      write(change)
      await fails(db.migrateAllTenants(), 'INVALID_MIGRATION', message)
      write(undo)
    }
    expect([await box.tables(), await box.tables('a')]).toEqual([
      ['plans'],
      ['books', 'five', 'three'],
    ])
  })

  test('a file saved in another way has the same result and checksum', async () => {
    const body = target.pg
      ? `create function twice(n int) returns int language plpgsql as $$\nbegin\n  return n * 2;\nend\n$$;\n`
      : `DELIMITER $$\ncreate function twice(n int) returns int deterministic\nbegin\n  if n > 0 then return n * 2; end if;\n  return 0;\nend$$\nDELIMITER ;\n`
    const sql = `${body}create table t (s varchar(40));\ninsert into t values ('é; -- 😀\nline');\n`
    const utf16 = Buffer.from(`\ufeff${sql}`, 'utf16le')
    const forms = [
      sql,
      `\ufeff${sql.replaceAll('\n', '\r\n')}`,
      utf16,
      utf16.subarray(2),
      Buffer.from(utf16).swap16(),
      `-- it's a comment;\n/* and; another */\n${sql.trim().slice(0, -1)} -- no semicolon`,
      `BEGIN;\n${sql.replace('create table t', '--> statement-breakpoint\ncreate  table\tt')};;\nCOMMIT;`,
      ...(target.pg ? [] : [sql.replace(/DELIMITER .*\n/g, '').replace('end$$', 'end;')]),
    ]
    const { db, write, query } = await project()
    for (const [i, form] of forms.entries()) {
      write({ 'tenant/0002_saved.sql': form })
      await db.migrateTenantModels(`n${i}`)
      expect(await query('select s, twice(2) as n from t', `n${i}`)).toEqual([
        { s: 'é; -- 😀\nline', n: 4 },
      ])
      expect((await db.migrateAllTenants()).counts.current).toBe(i + 1)
    }
  })

  test('a failing migration is undone or recorded, and a rerun completes it', async () => {
    const { db, box, write, query, versions } = await project()
    await db.migrateTenantModels('a')
    const start = 'create table t (id int); insert into t values (1);'
    write({ 'tenant/0002_t.sql': `${start} alter table nope add x int; insert into t values (2)` })
    await fails(
      db.migrateTenantModels('a'),
      'MIGRATION_FAILED',
      /0002_t failed for tenant "a".*nope/,
    )
    expect(await db.listTenants()).toMatchObject([
      { version: '1', status: 'active', error: expect.stringContaining('nope') },
    ])
    expect(await box.tables('a')).toEqual(target.pg ? ['books'] : ['books', 't'])
    if (!target.pg) {
      expect(await query(`select * from tenantry_history where version = '2'`)).toMatchObject([
        { state: 'up', done: 2, error: expect.stringContaining('add x int') },
      ])
      write({ 'tenant/0002_t.sql': 'create table other (id int); select 1; select 2' })
      await fails(db.migrateTenantModels('a'), 'INVALID_MIGRATION', /first 2 statements/)
    }
    write({
      'tenant/0002_t.sql': `${start} alter table t add x int; insert into t (id) values (2)`,
    })
    await db.migrateAllTenants()
    expect([
      await query('select id from t'),
      await versions(),
      (await db.listTenants())[0].error,
    ]).toEqual([[{ id: 1 }, { id: 2 }], ['2'], null])
  })

  test('force repairs a history, and baseline adopts a schema that has tables', async () => {
    const { db, box, write, versions } = await project()
    await db.migrateTenantModels('a')
    write({
      'tenant/0002_half.mjs': `export const up = async ({ query }) => { await query('create table half (id int)'); throw new Error('boom') }`,
    })
    await fails(db.migrateTenantModels('a'), 'MIGRATION_FAILED', /boom/)
    await fails(
      db.migrateTenantModels('a'),
      'MIGRATION_FAILED',
      target.pg ? /boom/ : /half applied.*tenantry force/,
    )
    await fails(db.migrations.force(7), 'MIGRATION_FAILED', /no migration 7/)
    await db.migrations.force('0002')
    expect((await db.migrateAllTenants()).counts.current).toBe(1)

    write({ 'tenant/0003_more.sql': 'create table more (id int)' })
    await box.admin(`create schema ${box.prefix}old; create table ${box.prefix}old.books (id int)`)
    await db.migrateTenantModels('old', { adopt: true, baseline: 2 })
    expect([await box.tables('old'), await versions()]).toEqual([
      ['books', 'more'],
      ['2', '3'],
    ])
  })

  test('a tenant migration cannot drop or alter a shared table by accident', async () => {
    const { db, box, write } = await project({
      'shared/0002_lonely.sql': 'create table lonely (id int); insert into lonely values (1)',
    })
    await db.migrateTenantModels('a')
    const attempts = [
      'drop table lonely',
      'drop table if exists nope, {{shared}}.lonely',
      'alter table lonely add x int',
      `alter table ${box.shared}.lonely add x int`,
      'truncate lonely',
      'create index i on lonely (id)',
      ...(target.pg
        ? [
            'alter table "public"."lonely" add x int',
            'do $$ begin drop table lonely; end $$',
            'create extension citext',
            'drop schema public cascade',
          ]
        : [
            `use ${box.shared}; drop table lonely`,
            `rename table ${box.shared}.lonely to mine`,
            `/*!40000 drop table ${box.shared}.lonely */`,
          ]),
    ]
    for (const sql of attempts) {
      write({ 'tenant/0002_x.sql': sql })
      await expect(db.migrateTenantModels('a'), sql).rejects.toThrow(
        /does not exist|doesn't exist|Unknown table|shared|extension|chooses the schema/,
      )
    }
    write({
      'tenant/0002_x.sql':
        'drop table if exists nope, lonely; create temporary table scratch (id int); drop table scratch',
    })
    await db.migrateTenantModels('a')
    expect(await box.admin(`select * from ${box.shared}.lonely`)).toEqual([{ id: 1 }])
  })

  test('DDL gives up on a lock in bounded time', async () => {
    const { db, box, write, query } = await project(
      {},
      { driver: { ddlLockTimeout: 100, retry: false } },
    )
    await db.migrateTenantModels('a')
    const reader = await box.connect()
    await reader(`begin; select * from ${box.prefix}a.books`)
    write({ 'tenant/0002_x.sql': 'alter table books add x int' })
    await fails(db.migrateTenantModels('a'), 'LOCK_TIMEOUT', /ddlLockTimeout/)
    expect(await query('select * from books')).toEqual([])
    await reader('commit')
    await db.migrateTenantModels('a')
    expect(await query('select x from books')).toEqual([])
  })

  test('generate writes the way from the files to the models, and check finds drift and shadows', async () => {
    const box = await sandbox(target)
    const { path, write } = folder()
    const Plan = sharedModel('plans', { id: column.id() })
    const open = (columns) =>
      box.open({
        migrations: { directory: path },
        models: [Plan, tenantModel('books', { id: column.id(), ...columns })],
      })
    const generate = async (db, version) => {
      const generated = await db.migrations.generate()
      for (const [group, sql] of Object.entries(generated)) {
        if (sql)
          write({
            [`${group}/${version}_x.up.sql`]: sql.up,
            [`${group}/${version}_x.down.sql`]: sql.down,
          })
      }
      return generated
    }
    const first = open({ old: column.string(9), title: column.string(9), kind: column.enum(['a']) })
    expect((await first.migrations.check()).ungenerated.map(({ table }) => table)).toEqual([
      'plans',
      'books',
    ])
    await generate(first, 1)
    await first.migrateTenantModels('a')
    await first.migrateTenantModels('b')

    const db = open({
      title: column.string(20),
      kind: column.enum(['a', 'b']),
      planId: column
        .integer()
        .nullable()
        .references(() => Plan),
    })
    const { shared, tenant } = await generate(db, 2)
    expect([shared, tenant.review]).toEqual([undefined, 1])
    expect(tenant.up).toMatch(/^-- alter table .books. drop column .old.;$/m)
    await fails(db.migrateAllTenants(), 'INVALID_MIGRATION', /2_x.up.sql:\d+ has a REVIEW line/)
    write({ 'tenant/2_x.up.sql': tenant.up.replace(/^-- (?!REVIEW)/gm, '') })
    await db.migrateAllTenants()
    expect(await db.migrations.generate()).toEqual({})
    expect(await db.migrations.check()).toEqual({
      ok: true,
      shared: [],
      tenants: [],
      shadowed: [],
      ungenerated: [],
    })

    await box.admin(`alter table ${box.prefix}b.books drop column title`)
    await box.admin(`create table ${box.shared}.books (id int)`)
    expect(await db.migrations.check()).toEqual({
      ok: false,
      shared: [],
      tenants: [{ id: 'b', drift: [{ table: 'books', message: 'column books.title is missing' }] }],
      shadowed: ['books'],
      ungenerated: [],
    })
  })
})
