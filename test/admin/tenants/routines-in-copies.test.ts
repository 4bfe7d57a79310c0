// Code that spells out its schema, and what the dump tools would get wrong without a word.
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { binOf, dumpOf } from '../../support/dump.ts'
import { folder } from '../../support/folder.ts'
import { DUMPABLE, fails, on, sandbox } from '../../support/sandbox.ts'

async function tenantWith(target, sql, { id = 'a', ...options } = {}) {
  const box = await sandbox(target)
  const { path } = folder({ 'tenant/V1__all.sql': sql })
  const db = box.open({ migrations: { tenant: join(path, 'tenant') }, ...options })
  await db.createTenant(id)
  const file = join(path, 'export.sql')
  const bin = binOf(target)
  return {
    box,
    db,
    schema: db.schemaOf(id),
    rows: async (tenant, text) => (await db.withTenant(tenant, () => db.query(text))).rows,
    save: () => db.exportTenant(id, file, { bin }),
    load: (as = id) => db.importTenant(as, file, { bin, replace: true }),
  }
}

on([DUMPABLE[0]], (target) => {
  const AUDITED = `create table t (n int, s text, v tsvector); create table audit (n int);
    create text search configuration words (copy = english);
    create trigger search before insert on t for each row when (new.n > 0 and (new.n < 9 and new.n <> 7))
      execute function tsvector_update_trigger('v', 'public.words', 's');
    create function log() returns trigger language plpgsql as $$
      begin execute format('insert into %s values ($1)', tg_argv[0]) using new.n; return new; end $$;
    do $$ begin execute format('create trigger logs after insert on t for each row execute function log(%L)', current_schema() || '.audit'); end $$`

  test("a trigger's arguments follow a clone, an import and a rename", async () => {
    const { db, box, rows, save, load } = await tenantWith(target, AUDITED)
    await save()
    await db.cloneTenant('a', 'cloned')
    expect(dumpOf(target, box, 'cloned')).toBe(dumpOf(target, box, 'a'))
    await load('imported')
    await db.renameTenant('a', 'renamed')
    const ids = ['cloned', 'imported', 'renamed']
    for (const [at, id] of ids.entries())
      await rows(id, `insert into t values (${at + 1}, 'books')`)
    for (const [at, id] of ids.entries())
      expect(await rows(id, 'select a.n, v from audit a, t')).toEqual([
        { n: at + 1, v: "'book':1" },
      ])

    await rows('cloned', 'alter table t disable trigger logs')
    await fails(db.renameTenant('cloned', 'other'), 'UNSUPPORTED_OPERATION', /trigger logs/)
  })

  test.each([
    ['orders', 'select orders.status::text from orders'],
    ['ord', 'select ord.status::text from orders ord'],
    ['billing', "select 'billing.orders.created'"],
  ])('a tenant named %s is not renamed if that might change: %s', async (id, body) => {
    const sql = `create type status as enum ('new'); create table orders (status status); create function f() returns text language sql as $$${body}$$`
    const { db } = await tenantWith(target, sql, { id, schemaPrefix: '' })
    await fails(db.renameTenant(id, 'shop'), 'UNSUPPORTED_OPERATION', /function .*f\(\)/)
  })

  test('a tenant with the name of its table is renamed where the code is plain', async () => {
    const sql = `create table orders (n serial); create function f() returns bigint language sql as $$
      select count(orders.n) + nextval('public.orders_n_seq') from public.orders $$`
    const { db, rows } = await tenantWith(target, sql, { id: 'orders', schemaPrefix: '' })
    await db.renameTenant('orders', 'shop')
    expect(await rows('shop', 'select f()::int')).toEqual([{ f: 1 }])
  })

  test("an import runs checks and views whose functions name the tenant's objects without a schema", async () => {
    // From 17 on, the server fills a materialized view with no search path, in any database.
    const [{ server_version_num: version }] = await (await sandbox(target)).admin(
      'show server_version_num',
    )
    const total = version < 170000 ? 'total()' : '(select count(*) from t)'
    const { rows, save, load } = await tenantWith(
      target,
      `create function tidy(t text) returns text language sql immutable as 'select lower(t)';
      create function ok(t text) returns boolean language plpgsql immutable as 'begin return tidy(t) = t; end';
      create table t (e text check (ok(e))); insert into t values ('a');
      create function total() returns bigint language sql stable as 'select count(*) from t';
      create materialized view m as select ${total}::int as total`,
    )
    await save()
    await load('b')
    expect(await rows('b', 'select * from m')).toEqual([{ total: 1 }])
  })

  test('an extension in the tenant stops its export, and a publication stops its replacement', async () => {
    const { box, schema, save, load } = await tenantWith(
      target,
      'create table t (n int primary key)',
    )
    await save()
    await box.admin(`create publication feed for table ${schema}.t`)
    await fails(load(), 'UNSUPPORTED_OPERATION', /publications.*feed/)
    await box.admin(`create extension citext schema ${schema}`)
    await fails(save(), 'UNSUPPORTED_OPERATION', /extension citext/)
  })
})

on([DUMPABLE[1]], (target) => {
  test('a view that cannot be read is refused before anything is dropped', async () => {
    const { db, box, schema, rows, save, load } = await tenantWith(
      target,
      'create table t (n int, m int); create view v as select m from t; insert into t values (1, 1)',
    )
    await save()
    const migrations = folder({
      'V1__all.sql':
        'create table t (n int, m int); create view v as select m from t; insert into t values (1, 1)',
      'V2__break.sql': 'alter table t drop m',
    })
    const later = box.open({ migrations: { tenant: migrations.path } })
    const file = join(folder().path, 'a.sql')
    await db.exportTenant('a', file, { bin: binOf(target) })
    await fails(
      later.importTenant('a', file, { bin: binOf(target), replace: true }),
      'UNSUPPORTED_OPERATION',
      /view v/,
    )
    expect(await rows('a', 'select m from v')).toEqual([{ m: 1 }])
    await box.admin(`alter table ${schema}.t drop m`)
    await fails(db.renameTenant('a', 'b'), 'UNSUPPORTED_OPERATION', /view v/)
    await load()
    expect(await rows('a', 'select m from v')).toEqual([{ m: 1 }])
  })

  test('a tenant that an import left half replaced can be imported afresh, or offboarded', async () => {
    const { db, box, rows, save, load } = await tenantWith(
      target,
      'create table t (n int); insert into t values (1)',
    )
    await save()
    const strand = () => box.admin(`update tenantry_tenants set status = 'importing'`)
    await strand()
    await load()
    expect(await rows('a', 'select n from t')).toEqual([{ n: 1 }])
    await strand()
    await db.offboardTenant('a')
    expect(await box.schemas()).toEqual([])
  })

  test("the database's name in a string is refused only in code that prepares statements", async () => {
    const { db, box, schema, save, load } = await tenantWith(target, 'create table t (n int)')
    await box.admin(`alter table ${schema}.t comment 'Kept in ${schema}.t'`)
    await save()
    await load('b')
    await box.admin(
      `create procedure ${schema}.p() begin set @s = concat('delete from ', '${schema}', '.t'); prepare s from @s; execute s; end`,
    )
    await fails(db.cloneTenant('a', 'c'), 'UNSUPPORTED_OPERATION', /procedure p/)
  })

  test('an export warns of a FLOAT that the tool rounds', async () => {
    const { save } = await tenantWith(
      target,
      'create table t (fine float, big float); insert into t values (0.1, 16777216)',
    )
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    await save()
    expect(warn.mock.calls.map(([text]) => text)).toEqual([expect.stringContaining('t.big')])
  })
})
