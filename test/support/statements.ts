const lines = (text) => text.trim().split(/\s*\n\s*/)

const BOTH = lines(`
  create table t (id int primary key, name varchar(20) not null, n int default 7 check (n >= 0))
  create table child (id int, t_id int, foreign key (t_id) references t (id) on delete cascade)
  create unique index t_name on t (name)
  insert into t (id, name) values (1, 'one'), (2, 'it''s; commit'), (3, '😀')
  insert into t (id, name) values (1, 'again')
  insert into t (id, name) values (9, null)
  insert into t values (9, 'negative', -1)
  insert into child values (1, 1), (2, 2)
  insert into child values (3, 99)
  update t set n = n + 1 where id > 1
  update t set n = 0 where false
  select * from t order by id
  select count(*) as c, sum(n) as s, avg(n) as a from t
  select name, row_number() over (order by id desc) as r from t order by id
  with recursive r (i) as (select 1 union all select i + 1 from r where i < 4) select * from r
  (select id from t) union (select t_id from child) order by 1
  select nope from t
  select * from nope
  selec 1
  select 'unclosed
  select 1 /* unclosed
  /* only a comment */ select 1 as a -- ; commit
  select 1 as a; select 2 as b;
  select 1 as a; select nope; select 3 as c
  create view v as select id from t
  select * from v order by id
  begin
  delete from t where id = 1
  savepoint s
  delete from t
  rollback to savepoint s
  release savepoint s
  rollback to savepoint s
  rollback
  select * from child order by id
  start transaction read only
  delete from child
  commit
  begin; insert into child values (5, 3); commit; select * from child order by id
  begin; delete from child; rollback; select count(*) as c from child
  commit
  rollback
  create temporary table t (id int)
  insert into t values (42)
  select * from t
  delete from t
  drop table t
  select count(*) as c from t
  alter table t add column extra int
  alter table child rename to kid
  select * from t for update
  truncate table kid
  drop view v
  drop table if exists missing
`)

export const POSTGRES = [
  ...BOTH,
  '',
  ';',
  ['select * from t where id = any($1) order by id', [[1, 2]]],
  ['select $1::jsonb as j, $2::bytea as b', [{ a: ';' }, Buffer.from('x')]],
  ['select $1::int', ['x']],
  ['select $1, $2', [1]],
  ['select $1; select 2', [1]],
  ...lines(`
    insert into t (id, name) values (1, 'x') on conflict (id) do update set n = 1 returning *
    merge into t using (select 8 as id) s on t.id = s.id when not matched then insert (id, name) values (8, 'm')
    with gone as (delete from t where id = 8 returning id) select * from gone
    values (1), (2)
    table kid
    explain (costs off) select 1
    create type mood as enum ('ok'); select 'ok'::mood as m
    create sequence s; select nextval('s'), currval('s'), lastval()
    create table spans (begin int, temp int, hold int)
    create function f() returns int begin atomic select begin from spans; select case when true then 1 end; end; select f()
    create function g() returns trigger language plpgsql as $$ begin new.temp = 5; return new; end $$
    create trigger g before insert on spans for each row execute function g()
    insert into spans (begin) values (1) returning *
    create rule r as on delete to spans do also (select 1; select 2); delete from spans
    create procedure p(inout x int) language plpgsql as $$ begin x = x + 1; end $$
    call p(1)
    do $$ begin raise exception 'boom %', 1; end $$
    do $$ begin delete from kid; end $$
    select e'\\';' as a, $x$;$$;$x$ as b, u&'\\0061' as c
    select 1 into temp scratch; select * from scratch; discard temp
    create materialized view m as select id from t; refresh materialized view m
    comment on table t is 'x'; select obj_description('t'::regclass)
    prepare q (int) as select name from t where id = $1
    execute q (1)
    deallocate all
    execute q (1)
    set work_mem = '5MB'; show work_mem
    reset work_mem
    select set_config('app.x', '1', false)
    select current_setting('app.x')
    select set_config('app.x', '2', true); select current_setting('app.x')
    begin isolation level serializable
    lock table t in share mode
    set transaction read only
    declare c cursor for select id from t order by id
    fetch 2 from c
    move 1 in c
    close c
    select 1/0
    select 1
    commit
    begin; set constraints all deferred; commit and chain; select count(*) from t; end
    declare h cursor with hold for select id from t order by id
    fetch all from h
    insert into kid values (1, 1); select 1/0
    select * from kid
    savepoint outside
    listen news
    notify news, 'x'
    unlisten *
    select pg_try_advisory_lock(1), pg_advisory_unlock(1)
    analyze t
    discard all
    select count(*) from t
    drop table t cascade
  `),
]

/** docs/isolation.md lists these, under "Differences from a plain connection". */
export const POSTGRES_DIFFERENCES = lines(`
  show search_path
  set search_path = pg_catalog; select current_schema()
  select count(*) from pg_locks where locktype = 'advisory' and pid = pg_backend_pid()
  do $$ begin commit; end $$
  lock table pg_am in access share mode
  select count(*) from pg_cursors
  select count(*) from pg_prepared_statements
  insert into r values (1)
`)

export const MYSQL = [
  ...BOTH,
  ['select * from t where id in (?) order by id', [[1, 2]]],
  ['select ?? from t where name = ?', ['id', "it's; commit"]],
  ...lines(`
    create table a (id int auto_increment primary key, j json, d decimal(6, 2), b blob, w datetime)
    insert into a (j, d, b, w) values ('{"a": 1}', 1.5, 'x', '2020-01-02 03:04:05'), (null, null, null, null)
    select last_insert_id() as id
    select * from a order by id
    insert into a (d) values (123456.7)
    insert into t (id, name) values (1, 'x') on duplicate key update n = 3
    insert ignore into t (id, name) values (1, 'x')
    show warnings
    replace into t (id, name) values (3, 'three')
    select row_count() as c
    set @v = 'a;b'
    select @v as v, "double" as d, 'a\\';' as e # ; commit
    select /*! 1 + */ 1 as n
    create procedure p(x int) begin select x as first; if x > 0 then select 2 as second; end if; end
    call p(1)
    create function f() returns int deterministic return (select count(*) from t)
    select f() as c
    create trigger g before insert on a for each row set new.d = 9
    insert into a () values ()
    prepare q from 'select count(*) as c from t'
    execute q
    deallocate prepare q
    describe kid
    lock tables t write
    select * from a
    unlock tables
    set transaction isolation level serializable
    start transaction
    set transaction read only
    commit
    set autocommit = 0
    delete from a
    rollback
    select count(*) as c from a
    select database() as name
    do 1
    analyze table a
    drop table nope
  `),
]
