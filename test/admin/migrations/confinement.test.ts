// Inside a tenant, a history must do what it does in a database of its own.
import { expect, test } from 'vitest'
import { CLEAN, history, numbered, numberedFiles, warnings } from '../../support/history.ts'
import { fails, on, sandbox } from '../../support/sandbox.ts'

on(['postgres'], (target) => {
  const OLD = `create table owners (id int primary key, name text); insert into owners values (1, 'old');
    create sequence ids start 500; create type mood as enum ('old'); create table gone (n int)`

  /** Runs files in a plain database, and in two tenants beside an application's old tables. `probes` must agree. */
  async function likePlain(files, probes) {
    const plain = await sandbox(target)
    for (const sql of files) await plain.admin(sql)
    const expected = []
    for (const probe of probes) expected.push(await plain.admin(probe))
    const { box, db, onboard, rows } = await history(target, numberedFiles(...files))
    await box.admin(OLD)
    await onboard('a', 'b')
    for (const id of ['a', 'b'])
      for (const [i, probe] of probes.entries())
        expect(await rows(id, probe), probe).toEqual(expected[i])
    expect(
      await box.admin(
        `select name, nextval('ids')::int, (select count(*)::int from gone) from owners`,
      ),
    ).toEqual([{ name: 'old', nextval: 500, count: 0 }])
    expect(await db.migrations.check()).toMatchObject({ tenants: [], shared: [] })
    return box
  }
  const OWNERS = `create table public.owners (id int primary key, name text); insert into PUBLIC.owners values (2, 'new'); create sequence "public".ids`

  test('public means the tenant in names, in strings that are names, and in bodies', async () => {
    await likePlain(
      [
        OWNERS,
        `create table pets (id int default nextval('"public".ids'), tag int default nextval('public.ids'::regclass), owner int references public.owners);
         create function public.a() returns text language sql as $$ select name from "public"."owners" $$;
         create function b() returns text as 'declare r public.owners%rowtype; begin select * into r from public.owners where name <> ''x''; r.id := 1; return r.name; end' language plpgsql;
         create function c() returns text language sql set search_path = public as $$ select name from owners $$;
         create function d() returns text language sql set search_path = '' as $body$ select public.owners.name from public.owners $body$;
         create function e() returns text language sql begin atomic select name as end from public.owners; end;
         create function f() returns text language plpgsql as $$ declare q text := 'select name from public.' || 'owners'; r text; s text;
           begin execute q into r; execute format('select name from %I.%I', 'public', 'owners') into s; return r || s; end $$;
         create view v as select public.name from public.owners public;
         select setval(pg_catalog.to_regclass('public.ids'), 10), cast('public.pets' as regclass)`,
      ],
      [
        'insert into pets (owner) values (2) returning *',
        'select a(), b(), c(), d(), e(), f(), name from v',
      ],
    )
  })

  test('a name is followed through variables, calls and the arguments of a trigger', async () => {
    const when = (condition, column) =>
      `do $$ declare t text := 'owners'; whole text := 'public.owners'; begin if ${condition} then alter table owners add ${column} int; end if; end $$`
    const exists = (test) => `exists (select from information_schema.tables where ${test})`
    await likePlain(
      [
        OWNERS,
        `create table log (n int); create table own (n int); create sequence mine;
         create function wipe(t regclass) returns void language plpgsql as $$ begin execute 'delete from ' || t; end $$;
         create function note() returns trigger language plpgsql as $$ begin execute 'insert into ' || tg_argv[0] || ' values (1)'; return new; end $$;
         create function has(in_schema text, t text) returns boolean language sql as $$ select exists (select from pg_tables where schemaname = in_schema and tablename = t) $$;
         create trigger g after insert on owners for each row execute function note('public.log');
         select wipe('public.owners'); insert into owners values (3, 'x');
         do $$ declare s text := 'public'; x text; r record; begin
           execute format('update %I.owners set name = %L', s, 'public');
           foreach x in array array['public.owners'] loop execute 'update ' || x || ' set id = id + 1'; end loop;
           for r in select sequencename from pg_sequences where schemaname = 'public' loop perform setval(format('public.%I', r.sequencename), 7); end loop; end $$`,
        when(
          `to_regclass(format('public.%I', 'own')) is not null and to_regclass(format('%I.%I', 'public', 'own')) is not null`,
          'a',
        ),
        when(
          `to_regclass(whole) = 'owners'::regclass and current_schema() = 'public' and has('public', 'own')`,
          'b',
        ),
        when(
          `exists (select from pg_class where relnamespace::regnamespace::text = 'public' and relname = 'own')`,
          'c',
        ),
        when(exists(`(table_schema, table_name) = ('public', 'own')`), 'd'),
        when(
          exists(
            `table_schema || '.' || table_name = 'public.own' and lower(table_schema) = 'public'`,
          ),
          'e',
        ),
        when(`not exists (select from pg_description where description = 'seen')`, 'f'),
        `comment on table own is 'seen'; create temp table scratch (n int); drop table scratch`,
      ],
      [
        `select *, nextval('ids')::int as next, (select count(*)::int from log) as logged from owners`,
      ],
    )
  })

  test("a module's bound values are names where the SQL takes them for names", async () => {
    const { box, db, onboard, rows } = await history(target, {
      '1_a.js': `export async function up(knex) {
        await knex.raw('create sequence ids; create table owners (s text)')
        await knex.raw('select setval(?, 7)', ['public.ids'])
        const own = { table_catalog: knex.client.database(), table_schema: 'public', table_name: 'owners' }
        const found = await knex('information_schema.tables').where(own)
        await knex.savepoint((inner) => inner('owners').insert({ s: found.length + 'public.ids' })) }`,
    })
    await box.admin(OLD)
    await onboard('a', 'b')
    expect(await rows('b', `select s, nextval('ids')::int as n from owners`)).toEqual([
      { s: '1public.ids', n: 8 },
    ])
    await db.migrations.check()
    expect(await box.admin(`select nextval('ids')::int as n`)).toEqual([{ n: 500 }])
  })

  test('a write that misses the tenant is rolled back, and one to {{shared}} is not', async () => {
    const { box, db, write, onboard } = await history(target, numberedFiles('delete from owners'))
    await box.admin(OLD)
    await fails(
      db.migrateTenantModels('a'),
      'INVALID_MIGRATION',
      /wrote to owners in the shared schema/,
    )
    const seen = warnings()
    write({
      '1_step.sql': `insert into {{shared}}.gone values (1); select length('public.owners')`,
    })
    await onboard('a')
    expect(await box.admin('select name, n from owners, gone')).toEqual([{ name: 'old', n: 1 }])
    expect(seen).toEqual([expect.stringContaining(`'public.owners' is taken for data`)])
  })

  test('public is never changed in data', async () => {
    await likePlain(
      [
        `create table t (s text default 'public.t', v text check (v in ('public', 'private')));
         comment on table t is 'see public.t';
         insert into t values ('public.owners', 'public'), ($$public.owners$$, null), (E'"public".x', null), ($a$ {{shared}}.x $a$, null);
         insert into t select to_tsvector('public.example')::text;
         do $$ begin insert into t values ('select * from public.t'); execute format('insert into public.t values (%L, %L)', 'public.t', 'public');
           execute 'insert into t values (''public.u'', $1)' using 'public';
           if not exists (select from pg_type where typname = 'mood') then create type mood as enum ('public', 'private'); end if; end $$;
         create function f() returns text language plpgsql as $$ begin return 'public.t'; end $$`,
      ],
      [
        'insert into t default values',
        `select *, f(), obj_description('t'::regclass), enum_range(null::mood)::text from t`,
      ],
    )
  })

  test('a bare name that the tenant lacks never reaches an old table', async () => {
    await likePlain(
      [
        `drop table if exists gone, owners; drop type if exists mood; alter table if exists gone add x int; drop sequence if exists ids;
         do $$ begin drop table if exists gone; execute 'drop table if exists gone';
           if to_regclass('owners') is null and to_regtype('text') is not null then create table owners (n int); end if;
           if to_regclass('public.gone') is null then create table gone (m int); end if; end $$`,
      ],
      ['insert into owners values (1) returning n', 'insert into gone values (1) returning m'],
    )
  })

  const guarded = (lookup, ddl) =>
    `do $$ begin if not exists (${lookup}) then ${ddl}; end if; end $$`
  const GUARDS = [
    'create table t (n int); create function f() returns trigger language plpgsql as $$ begin return new; end $$',
    guarded(
      `select from pg_constraint where conname = 'c'`,
      'alter table t add constraint c check (n > 0)',
    ),
    guarded(
      `select 1 from pg_catalog.pg_class c, pg_attribute where c.oid = attrelid and relname = 't' and pg_attribute.attname = 'a'`,
      'alter table t add a int',
    ),
    guarded(
      `select 1 from INFORMATION_SCHEMA.COLUMNS as c where c.column_name = 'b' and table_name = 't'`,
      'alter table t add b int',
    ),
    guarded(
      `select 1 from information_schema.columns where information_schema.columns.column_name = 'd'`,
      'alter table t add d int',
    ),
    guarded(`select from pg_indexes where indexname = 'i'`, 'create index i on t (n)'),
    guarded(
      `select from pg_trigger where tgname = 'g'`,
      'create trigger g before insert on t for each row execute function f()',
    ),
    `create type e as enum ('x'); ${guarded(`select from pg_enum where enumlabel = 'y'`, `alter type e add value 'y'`)}`,
    `create function ensure(table_name text) returns void language plpgsql as $$ begin
       if not exists (select from information_schema.table_constraints c where c.constraint_name = 'u' and c.table_name = ensure.table_name)
       then execute format('alter table %I add constraint u unique (n)', table_name); end if; end $$; select ensure('t')`,
  ]
  const GUARDED = [
    `select conname from pg_constraint where conrelid = 't'::regclass order by 1`,
    `select attname from pg_attribute where attrelid = 't'::regclass and attnum > 0 order by attnum`,
    `select count(*)::int, (select count(*)::int from pg_trigger where tgrelid = 't'::regclass) as g, enum_range(null::e)::text from pg_index where indrelid = 't'::regclass`,
  ]

  test('catalog look-ups see this tenant, and not the others or the old tables', async () => {
    await likePlain(
      [
        ...GUARDS,
        guarded(
          `select from pg_tables where schemaname = 'public' and tablename = 'owners'`,
          'create table owners (n int)',
        ),
        guarded(
          `select from pg_type t join pg_namespace n on n.oid = typnamespace where typname = 'mood' and n.nspname in ('public', 'other')`,
          `create type mood as enum ('new')`,
        ),
        guarded(
          `select from pg_class where relname = 'gone' and relnamespace = 'public'::regnamespace`,
          'create table gone (n int)',
        ),
        `do $$ declare r record; own_schema text := 'public'; begin
           for r in select table_schema, table_name from information_schema.tables where table_schema = own_schema
           loop execute format('alter table %I.%I add stamp int not null', r.table_schema, r.table_name); end loop; end $$`,
      ],
      [
        ...GUARDED,
        `select 'new'::mood, (select sum(stamp) from owners) as a, (select sum(stamp) from gone) as b`,
      ],
    )
  })

  test('the released forms get that cure too, and still see the shared schema and any that they name', async () => {
    const [plain, box] = [await sandbox(target), await sandbox(target)]
    for (const sql of GUARDS) await plain.admin(sql)
    await box.admin('create schema auth; create table auth.users (id int)')
    const seen = (where) => guarded(`select from pg_tables where ${where}`, `raise 'hidden'`)
    const tenant = numbered(...GUARDS, seen(`tablename = 'plans'`), seen(`schemaname = 'auth'`))
    const db = box.open({ migrations: { shared: numbered('create table plans (id int)'), tenant } })
    for (const id of ['a', 'b']) await db.migrateTenantModels(id)
    for (const probe of GUARDED)
      expect((await db.withTenant('b', () => db.query(probe))).rows).toEqual(
        await plain.admin(probe),
      )
    await db.cloneTenant('b', 'c')
    expect(await db.migrations.check()).toEqual(CLEAN)
  })

  test('extensions go to the shared schema once, whoever comes first', async () => {
    const { box, db, rows, write } = await history(
      target,
      numberedFiles(
        `CREATE EXTENSION citext WITH SCHEMA public; COMMENT ON EXTENSION citext IS 'x'; create extension if not exists plpgsql with schema pg_catalog;
         do $$ begin create extension "pg_trgm"; execute 'create extension if not exists pgcrypto'; end $$`,
        `create table public.digest (email public.citext, hash bytea default public.digest('x', 'md5'));
         create index on public.digest using gin ((email::text) public.gin_trgm_ops);
         create function same(a text) returns boolean language sql set search_path = public as $$ select a::citext operator(public.=) 'A' $$`,
      ),
    )
    expect(await db.migrations.check()).toEqual(CLEAN)
    const extensions = `select extname, extnamespace::regnamespace::text as home from pg_extension where extname <> 'plpgsql' order by 1`
    expect(await box.admin(extensions)).toEqual([])
    await Promise.all(['a', 'b', 'c', 'd'].map((id) => db.migrateTenantModels(id)))
    expect(await box.admin(extensions)).toEqual(
      ['citext', 'pg_trgm', 'pgcrypto'].map((extname) => ({ extname, home: 'public' })),
    )
    const seen = warnings()
    write({ '3_drop.sql': 'drop extension pgcrypto cascade' })
    await db.migrateAllTenants()
    await db.offboardTenant('a')
    expect(
      await rows('b', `insert into digest values ('a') returning same(email), length(hash)`),
    ).toEqual([{ same: true, length: 16 }])
    expect(seen).toEqual([expect.stringMatching(/3_drop.sql:1: DROP EXTENSION is left out/)])
    expect(await db.migrations.check()).toEqual(CLEAN)
  })

  test('what cannot be confined is refused before anything runs, with its file and line', async () => {
    const { box, db, write } = await history(target, numberedFiles('create table t (n int)'))
    for (const sql of [
      'create publication p for all tables',
      'create schema audit',
      'drop schema public cascade',
      'alter schema public rename to other',
      'create table auth.t (n int)',
      'drop table if exists t, {{shared}}.plans',
      'drop function f(int, text), auth.g',
      'comment on column auth.users.id is null',
      'create trigger g after insert on auth.users for each row execute function f()',
      'create collation if not exists auth.x (locale = "C")',
      'alter table t set schema auth',
      'grant select on all tables in schema auth to someone',
      'create role reader',
      'alter database d set timezone = 1',
      'create event trigger e on ddl_command_end execute function f()',
      'create cast (text as integer) with inout',
      'alter default privileges grant select on tables to public',
      'set search_path = auth, public',
      `set client_encoding = 'LATIN1'`,
      `delete from pg_enum where enumlabel = 'x'`,
      'do $$ begin if true then create publication p; end if; end $$',
      `do $$ begin execute format('create schema %I', 'x'); end $$`,
      `create function f() returns int language plpython3u as $$ plpy.execute("select 1 from public.t") $$`,
      'insert into auth.users values (1)',
      'rollback',
      'begin',
      '\\connect other',
      'create tabel x ()',
    ]) {
      write({ '2_bad.sql': `-- é😀\nselect 1;\n${sql};` })
      await fails(db.migrateTenantModels('a'), 'INVALID_MIGRATION', /2_bad.sql:3 /)
    }
    expect([
      await box.schemas(),
      await box.admin(`select to_regclass('tenantry_tenants') as t`),
    ]).toEqual([[], [{ t: null }]])
  })

  test('what only shows when it runs is rolled back', async () => {
    const { box, db, write } = await history(target, {})
    await box.admin(OLD)
    for (const sql of ['drop table gone', 'create extension citext', 'create publication p']) {
      write({
        '1_a.sql': `-- tenantry:no-transaction\ndo $$ begin execute reverse('${[...sql].reverse().join('')}'); end $$`,
      })
      await fails(
        db.migrateTenantModels('a'),
        'INVALID_MIGRATION',
        /changed the shared schema.*rolled back/,
      )
    }
    expect([await box.tables(), await box.admin('select from pg_publication')]).toEqual([
      ['gone', 'owners'],
      [],
    ])
  })

  test('every kind of object is found by its name, and stays in the tenant', async () => {
    const box = await likePlain(
      [
        `create schema if not exists "public"; set search_path to public, pg_catalog; grant usage on schema public to public;
         create table "Größe" (type int, "on" int); comment on column "Größe".type is 'x'; comment on table public."Größe" is 'y';
         create type type as enum ('a'); alter type type add value 'b'; alter type type rename to kind;
         create domain d as int constraint c check (value > 0); alter domain d rename constraint c to e;
         create collation if not exists public.x (locale = 'C'); alter collation x rename to y;
         create function f(int, int) returns int language sql return 1; alter function f(int, int) immutable; comment on function f is 'z';
         create operator public.@@@@ (function = f, leftarg = int, rightarg = int); drop operator @@@@ (int, int);
         create aggregate total(int) (sfunc = public.f, stype = int); drop aggregate total(int);
         create operator family fam using btree; drop operator family fam using btree;
         create text search configuration public.words (copy = english); alter text search configuration words drop mapping for url;
         create statistics s on type, "on" from "Größe"; alter statistics s rename to s2;
         create policy p on "Größe" using (true); alter policy p on "Größe" rename to q; drop policy q on "Größe";
         create rule r as on delete to "Größe" do instead nothing; comment on rule r on "Größe" is 'r'; drop rule r on public."Größe";
         alter table "Größe" add constraint k check (type > 0); comment on constraint k on "Größe" is 'k'; alter table "Größe" rename constraint k to l;
         alter table "Größe" rename column "on" to off; create materialized view m as select 1; refresh materialized view m; drop materialized view m;
         create cast (text as kind) with inout; select * into temp scratch from "Größe"; drop table scratch; lock "Größe"; analyze "Größe"`,
      ],
      [
        `select enum_range(null::kind)::text, 'a' collate y as c, to_tsvector('words', 'cats')::text, count(off)::int from "Größe"`,
      ],
    )
    expect(
      await box.admin(`select from pg_collation where collnamespace = 'public'::regnamespace`),
    ).toEqual([])
  })
})

on(['postgres', 'pgbouncer'], (target) => {
  test('a COMMIT in the middle of a file is honoured, and a rerun goes on after it', async () => {
    const start = `set lock_timeout = '7s'; insert into t values ('a');\nBEGIN; alter type e add value 'b'; COMMIT;\n`
    const { db, write, onboard, rows } = await history(
      target,
      numberedFiles(`create type e as enum ('a'); create table t (v e, s text)`),
    )
    await onboard('a')
    write({ '2_enum.sql': `${start}insert into t values ('c')` })
    await fails(db.migrateAllTenants(), 'MIGRATION_FAILED', /3 of its 4 statements stay/)
    write({ '2_enum.sql': `${start}insert into t values ('b', current_setting('lock_timeout'))` })
    await Promise.all([db.migrateAllTenants(), db.migrateAllTenants(), onboard('b'), onboard('b')])
    for (const id of ['a', 'b'])
      expect(await rows(id, 'select * from t')).toEqual([
        { v: 'a', s: null },
        { v: 'b', s: '7s' },
      ])
    expect(await db.migrations.check()).toEqual(CLEAN)
  })
})

on(['postgres', 'pgbouncer'], (target) => {
  test('an isolation level is honoured', async () => {
    const { db, onboard, rows } = await history(
      target,
      numberedFiles(
        `set transaction isolation level repeatable read; create table t as select current_setting('transaction_isolation') as level`,
      ),
    )
    await onboard('a')
    expect([await rows('a', 'select * from t'), await db.migrations.check()]).toEqual([
      [{ level: 'repeatable read' }],
      CLEAN,
    ])
  })
})

on(['mysql'], (target) => {
  test('a SET keeps its other assignments, a string stays data, and a body needs no BEGIN', async () => {
    const text = 'select * from information_schema.tables'
    const { onboard, rows } = await history(
      target,
      numberedFiles(`create table t (n int, s text); set autocommit = 0, @n = -5, @s = '${text}';
        create trigger g before insert on t for each row if new.n < 0 then set new.n = -new.n; set new.n = new.n + 1; end if;
        insert into t values (@n, @s)`),
    )
    await onboard('a')
    expect(await rows('a', 'select * from t')).toEqual([{ n: 6, s: text }])
  })

  test("the application's own database means the tenant, by either of its names", async () => {
    const { box, db, onboard, rows } = await history(target, ({ shared }) =>
      numberedFiles(
        `drop database if exists shop; CREATE DATABASE /*!32312 IF NOT EXISTS*/ \`shop\` /*!40100 DEFAULT CHARACTER SET latin1 */;\nUSE shop;
         create table shop.shop (id int primary key, name varchar(20)); insert into \`shop\`.shop values (1, 'shop.shop')`,
        `create table ${shared}.owners (id int, foreign key (id) references shop.shop (id));
         create view v as select shop.name, s.id from shop.shop join shop.shop s on shop.id = s.id;
         create procedure p() begin insert into ${shared}.owners values (1); end; call shop.p();
         set @sql = 'insert into ${shared}.owners values (1)'; prepare s from @sql; execute s`,
      ),
    )
    await box.admin('create table owners (id int)')
    await onboard('a', 'b')
    expect(await rows('b', 'select name, charset(name) as charset from v, owners')).toEqual(
      Array(2).fill({ name: 'shop.shop', charset: 'latin1' }),
    )
    expect(await box.admin('select * from owners')).toEqual([])
    expect(await db.migrations.check()).toEqual({ ...CLEAN, ok: false, shadowed: ['owners'] })
  })

  test('catalog look-ups see this tenant and not the others, in every form', async () => {
    const files = (where = '') => [
      `create table t (n int);
       set @sql = (select if(count(*) = 0, 'alter table t add a int', 'do 0') from information_schema.columns where table_name = 't' and column_name = 'a'${where});
       prepare s from @sql; execute s`,
      `create procedure ensure() begin if not exists (select 1 from INFORMATION_SCHEMA.STATISTICS s where s.index_name = 'only_here')
       then create unique index only_here on t (n); end if; end; call ensure()`,
    ]
    const { box, db } = await history(target, ({ shared }) =>
      numberedFiles(...files(` and table_schema = '${shared}'`)),
    )
    const listed = box.open({ migrations: { tenant: numbered(...files()) } })
    for (const [tenancy, tenants] of [
      [db, ['a', 'b']],
      [listed, ['c', 'd']],
    ]) {
      for (const id of tenants) await tenancy.migrateTenantModels(id)
      const twice = tenancy.withTenant(tenants[1], () =>
        tenancy.query('insert into t (n, a) values (1, 1), (1, 1)'),
      )
      await fails(twice, 'ER_DUP_ENTRY')
      expect(await tenancy.migrations.check({ tenants })).toEqual(CLEAN)
    }
  })

  test('what cannot be confined is refused before anything runs, with its file and line', async () => {
    const { box, db, write } = await history(target, numberedFiles('create table t (n int)'))
    for (const sql of [
      'create table other.t (n int)',
      'alter table t rename to other.t',
      'rename table t to {{shared}}.t',
      'create definer = current_user() view other.v as select 1',
      'create trigger other.g before insert on other.t for each row set @a = 1',
      'create database other',
      `drop database ${box.shared}`,
      'use other',
      'insert into other.t values (1)',
      'create user someone',
      'set global max_connections = 1',
      'set @@global.max_connections = 1',
    ]) {
      write({ '2_bad.sql': `select 1;\n${sql};` })
      await fails(db.migrateTenantModels('a'), 'INVALID_MIGRATION', /2_bad.sql:2 /)
    }
    expect(await box.schemas()).toEqual([])
  })
})
