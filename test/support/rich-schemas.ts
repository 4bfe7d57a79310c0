// One of everything that a schema can hold, in an order that a copy cannot simply repeat.

const POSTGRES = `
create type mood as enum ('sad', 'it''s ok');
create collation plain from "C";
create function positive(n int) returns boolean language sql immutable return n > 0;
create domain amount as int not null default 1 constraint above_zero check (positive(value));
create domain label as text collate plain;
create type line as (what label, n amount, moods mood[]);
create type span as range (subtype = numeric, multirange_type_name = spans);
create function mood_of(n int) returns mood language sql immutable return 'sad'::mood;
create cast (int as mood) with function mood_of(int) as assignment;
create text search dictionary stems (template = snowball, language = english);
create text search configuration words (copy = simple);
alter text search configuration words alter mapping for asciiword with stems, simple;
create function next_number() returns int language sql return 7;
create table books (
  id int generated always as identity (start 10 increment 5) primary key with (fillfactor = 80),
  old int,
  title varchar(50) not null check (title not in ('x', 'y')),
  n int default next_number(), lines public.line[], span span, mood mood, plan int references {{shared}}.plans (id),
  twice int generated always as (n * 2) stored,
  exclude using gist (span with &&)
) with (fillfactor = 70, toast.autovacuum_enabled = false);
alter table books drop column old, alter title set statistics 50, alter title set storage main, alter n set (n_distinct = 5);
create unique index books_title on books (title);
create index books_words on books using gin (to_tsvector('words', title)) where n > 0;
create index books_lower on books (lower(title));
alter index books_lower alter 1 set statistics 20;
alter table books cluster on books_title, replica identity using index books_title;
create statistics books_stats (dependencies) on n, title from books;
insert into books (title, lines, span, mood, plan) values ('Dune', array[('é😀', 2, '{sad}')::public.line], '[1,2)', 'it''s ok', 1);
alter table books add constraint later check (title <> 'Dune') not valid;
create domain short as text;
create unlogged table audit (id serial, what short);
alter table audit replica identity full;
insert into audit (what) values ('too long');
alter domain short add constraint brief check (length(value) < 3) not valid;
create sequence tickets as smallint cycle cache 1;
select nextval('tickets');
create table events (at date not null, book int references books, n int default 3 check (n > 0), ticket int default nextval('public.tickets'::text), primary key (at, book)) partition by range (at);
create table events_old partition of events for values from (minvalue) to ('2020-01-01') partition by list (book);
create table events_old_all partition of events_old default;
create table events_new (book int not null, ticket int, n int constraint events_n_check check (n > 0), at date not null);
alter table events attach partition events_new default;
create index events_n on events (n);
insert into events (at, book) values ('2019-01-01', 10), ('2021-01-01', 10);
create table notes (at date, book int, foreign key (at, book) references events deferrable);
create table animals (name text default 'x' check (name <> ''), legs int);
create table birds (wings int) inherits (animals);
alter table birds alter name drop default, alter legs set not null;
insert into birds values ('tit', 2, 2);
create table nothing ();
insert into nothing default values;
create view early as select 1 as n;
create view late with (security_barrier) as select id, title, n from books where n > 0 with check option;
create or replace view early as select n from late;
alter view late alter n set default 4;
create view grouped as select id, title from books group by id;
create function all_late() returns setof late language sql as 'select * from public.late';
create function counted() returns bigint language sql begin atomic select count(*) from early; end;
create table totals (n bigint default counted());
create function joined(text, text) returns text language sql immutable as $$ select concat_ws(',', $1, $2) $$;
create function joined(int) returns text language sql immutable as $$ select $1::text $$;
create aggregate list(text) (sfunc = joined, stype = text, initcond = '');
create aggregate tally(*) (sfunc = int8inc, stype = bigint, initcond = '0', parallel = safe, combinefunc = int8pl);
create materialized view outer_titles as select 1 as n with no data;
create materialized view titles as select list(title) as every from books;
create unique index on titles (every);
create view through as select * from titles;
create materialized view shouted as select upper(every) from through;
create function log() returns trigger language plpgsql as $$ begin insert into public.audit (what) values ('b'); return new; end $$;
create procedure tidy() language plpgsql set search_path = public as $$ begin
  if exists (select from information_schema.tables where table_schema = 'public') then execute format('delete from public.%I', 'totals'); end if; end $$;
create trigger logged after insert on books for each row execute function log();
create trigger off before update on events for each row execute function log();
alter table events_new disable trigger off;
create rule kept as on delete to books where old.n > 100 do instead nothing;
create rule resting as on update to totals do instead nothing;
alter table totals disable rule resting;
alter table notes enable row level security, force row level security;
create policy mine on notes as restrictive for update to pg_monitor using (book in (select id from books)) with check (book > 0);
create policy open on notes using (true);
${[
  'table books',
  'column books.title',
  'view late',
  'materialized view titles',
  'index books_title',
  'sequence tickets',
  'type mood',
  'domain amount',
  'column public.line.n',
  'function log()',
  'aggregate list(text)',
  'procedure tidy()',
  'constraint later on books',
  'constraint above_zero on domain amount',
  'trigger logged on books',
  'policy mine on notes',
  'rule kept on books',
  'collation plain',
  'statistics books_stats',
  'text search configuration words',
]
  .map((subject) => `comment on ${subject} is 'It''s a note';`)
  .join('\n')}`

const MYSQL = String.raw`
create table books (id int auto_increment primary key, title varchar(50) collate utf8mb4_bin not null, plan int, cover blob,
  twice int as (plan * 2) stored, fulltext (title), constraint named check (title <> 'x'), foreign key (plan) references {{shared}}.plans (id)) comment 'It''s a note';
create table audit (id int auto_increment primary key, what varchar(20), book int, foreign key (book) references books (id));
create table events (n int primary key) partition by range (n) (partition low values less than (10), partition high values less than maxvalue);
create function counted() returns int reads sql data return (select count(*) from books);
create procedure tidy() begin /* kept */
INSERT INTO events values (99);
delete from audit where what = 'never;'; end;
create view z_late as select id, title, counted() as n from books;
create view a_early as select z_late.title, plans.id from z_late join {{shared}}.plans;
create trigger z_first after insert on books for each row insert into audit (what, book) values ('b', new.id);
create trigger a_second after insert on books for each row update events set n = n + 1;
create event nightly on schedule every 1 day starts '2037-01-01' disable do delete from events;
insert into events values (1), (20);
insert into books (title, plan, cover) values ('Dune é😀\\\n', 1, x'00ff0a'), ('gone', null, null);
delete from audit where book = 2;
delete from books where id = 2;`

export const richFiles = (target) => ({
  'shared/V1__plans.sql': 'create table plans (id int primary key); insert into plans values (1)',
  'tenant/V1__all.sql': target.pg ? POSTGRES : MYSQL,
})
