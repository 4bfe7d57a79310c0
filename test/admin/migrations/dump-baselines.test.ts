// The servers' own dump tools write the baseline, and are the judge of the result.
import { execFileSync } from 'node:child_process'
import { findMysqlProgram } from '@tenantry/servers'
import { expect, test } from 'vitest'
import { folder } from '../../support/folder.ts'
import { CLEAN } from '../../support/history.ts'
import { fails, sandbox, urls, useUtf8 } from '../../support/sandbox.ts'

const output = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' })

/** Makes tenants from a dump, in both forms of the option, and compares their dumps with the source's. */
async function roundTrip(target, sql, baselineOf, comparable) {
  const [source, box] = [await sandbox(target), await sandbox(target)]
  await useUtf8(target, source)
  await source.admin(sql)
  const { path } = folder({ 'tenant/0001_baseline.sql': baselineOf(source) })
  const forms = { a: { tenant: `${path}/tenant` }, b: { directory: path } }
  for (const [id, migrations] of Object.entries(forms)) {
    const db = box.open({ migrations })
    await db.migrateTenantModels(id)
    expect(comparable(box, box.prefix + id)).toBe(comparable(source, source.shared))
    expect(await db.migrations.check()).toEqual(CLEAN)
  }
  await box.admin(`create schema ${box.prefix}old; create table ${box.prefix}old.books (n int)`)
  await fails(
    box.open({ migrations: forms.a }).adoptTenant('old'),
    'INVALID_MIGRATION',
    /is a dump.*baseline/,
  )
}

test.skipIf(!urls.dumpable)('a pg_dump, with its rows, is a baseline', async () => {
  const sql = String.raw`create extension citext; create type mood as enum ('ok');
    create table books (id serial primary key, title citext unique, mood mood, cover bytea, tags text[], n int generated always as identity);
    create table parts (book int references books) partition by list (book); create table part partition of parts default;
    create function total() returns bigint language sql as $$ select count(*) from public.books $$;
    create materialized view m as select total() with no data; comment on table books is 'see books';
    insert into books (title, cover, tags) values (E'it''s;\t\\.\n-- é😀', '\x005c', '{"a b",NULL}'), (null, null, null), ('', '', '{}')`
  await roundTrip(
    { kind: 'postgres', pg: true, url: urls.dumpable },
    sql,
    ({ url }) => output('pg_dump', url),
    ({ url }, schema) =>
      output('pg_dump', url, '-n', schema, '-T', '*.tenantry_*')
        .replace(/^(--|\\(un)?restrict|(CREATE|ALTER|COMMENT ON|GRANT \w+ ON) SCHEMA).*|^\n/gm, '')
        .replaceAll(schema, 'public')
        .replace(/\n+/g, '\n'),
  )
})

test.skipIf(!urls.mysql || !findMysqlProgram('mysqldump'))(
  'a mysqldump, with its rows, is a baseline',
  async () => {
    const dump = ({ url }, ...args) => {
      const { hostname, port, username, password } = new URL(url)
      const login = [
        '--no-defaults',
        '--protocol=tcp',
        `-h${hostname}`,
        `-P${port}`,
        `-u${username}`,
        `--password=${password}`,
      ]
      return output(findMysqlProgram('mysqldump'), ...login, '--routines', ...args)
    }
    const sql = String.raw`create table a (book int, foreign key (book) references books (id));
    create view v as select title from books; create function total() returns int reads sql data begin return (select count(*) from books); end;
    create trigger g before insert on books for each row begin set new.title = trim(new.title); end;
    insert into books (title) values ('it''s; \\ é😀'); insert into a values (1)`
    await roundTrip(
      { kind: 'mysql', url: urls.mysql },
      `create table books (id int auto_increment primary key, title text); ${sql}`,
      (source) => dump(source, '--add-drop-database', '--databases', source.name),
      (box, schema) =>
        dump(
          box,
          '--skip-comments',
          ...(/mariadb/i.test(output(findMysqlProgram('mysqldump'), '--version'))
            ? []
            : ['--set-gtid-purged=off']),
          `--ignore-table=${schema}.tenantry_history`,
          schema,
        ).replaceAll(schema, 'db'),
    )
  },
)
