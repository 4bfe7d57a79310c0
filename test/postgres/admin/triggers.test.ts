import { expect, test } from 'vitest'
import { on, sandbox } from '../../support/sandbox.ts'

const migrations = {
  shared: [
    {
      name: '1_users',
      up: 'create table users (id int primary key); insert into users select generate_series(1, 9)',
    },
  ],
  tenant: [
    {
      name: '1_orders',
      up: `create table orders (user_id int references users on delete cascade, note text);
        create table audit (note text);
        create function log(text) returns void language plpgsql as $$ begin insert into audit values ($1); end $$;
        create function keep() returns trigger language plpgsql as $$ begin perform log(old.note); return old; end $$;
        create trigger keep before delete on orders for each row execute function keep();
        create function own() returns trigger language plpgsql set search_path = pg_catalog as $$ begin return old; end $$;
        create function logged(text) returns boolean language plpgsql as $$ begin insert into asked values ($1); return true; end $$;
        create table asked (note text);
        create trigger asks after delete on orders for each row when (logged(old.note)) execute function own()`,
    },
  ],
}

on(['postgres', 'pgbouncer'], (target) => {
  test("a trigger stays in its tenant when another's statement fires it", async () => {
    const box = await sandbox(target)
    const db = box.open({ migrations })
    const sql = async (id, text) => (await db.withTenant(id, () => db.query(text))).rows
    let user = 0
    const cascadeInto = async (id) => {
      await sql(id, `delete from audit; insert into orders values (${++user}, '${id}')`)
      await sql('caller', `delete from users where id = ${user}`)
      expect([
        await sql('caller', 'table audit union all table asked'),
        await sql(id, 'table audit'),
      ]).toEqual([[], [{ note: id }]])
    }
    for (const id of ['caller', 'first']) await db.migrateTenantModels(id)
    await cascadeInto('first')
    await db.cloneTenant('first', 'copy')
    await cascadeInto('copy')
    await db.renameTenant('first', 'renamed')
    await cascadeInto('renamed')

    // As in a tenant that an earlier release made.
    await box.admin(`alter function ${box.prefix}copy.keep() reset search_path`)
    const behind = async () =>
      (await db.migrations.status()).tenants
        .filter((tenant) => !tenant.upToDate)
        .map(({ id }) => id)
    expect(await behind()).toEqual(['copy'])
    await db.migrateAllTenants()
    await cascadeInto('copy')
    expect(await behind()).toEqual([])
    expect((await db.migrations.check()).tenants.flatMap(({ drift }) => drift)).toEqual([])
    expect(await sql('copy', `select proconfig from pg_proc where oid = 'own'::regproc`)).toEqual([
      { proconfig: ['search_path=pg_catalog'] },
    ])
  })

  test("a shared trigger function that names a tenant's table is not fired from another tenant", async () => {
    const box = await sandbox(target)
    const define = (name, body) =>
      `create or replace function ${name}() returns trigger language plpgsql as $$ begin ${body}; return old; end $$;`
    const shared = `${migrations.shared[0].up}; ${define('keep', 'insert into audit values (old.note)')} ${define('idle', 'null')}`
    const table = (
      name,
      call,
    ) => `create table ${name} (user_id int references users on delete cascade, note text);
      create trigger t after delete on ${name} for each row execute function ${call}();`
    const tenant = `create table audit (note text); ${table('orders', 'keep')} ${table('visits', 'idle')}`
    const db = box.open({
      migrations: { shared: [{ name: '1_a', up: shared }], tenant: [{ name: '1_a', up: tenant }] },
    })
    const sql = async (id, text) => (await db.withTenant(id, () => db.query(text))).rows
    for (const id of ['caller', 'first']) await db.migrateTenantModels(id)
    await db.cloneTenant('first', 'copy')
    await db.renameTenant('copy', 'owner')
    await sql(
      'owner',
      `insert into orders values (1, 'private'), (2, 'later'); insert into visits values (3)`,
    )
    await expect(sql('caller', 'delete from users where id = 1')).rejects.toThrow(
      /Move that function/,
    )
    await sql('caller', 'delete from users where id = 3')
    await sql('owner', 'delete from users where id = 1')
    expect((await db.migrations.check()).tenants.flatMap(({ drift }) => drift)).toEqual([])

    await box.admin(
      define(
        'keep',
        `execute format('insert into %I.audit values ($1)', tg_table_schema) using old.note`,
      ),
    )
    await db.migrateAllTenants()
    await sql('caller', 'delete from users where id = 2')
    expect([await sql('caller', 'table audit'), await sql('owner', 'table audit')]).toEqual([
      [],
      [{ note: 'private' }, { note: 'later' }],
    ])
  })
})
