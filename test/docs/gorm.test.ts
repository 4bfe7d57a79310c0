// The tables are those that GORM makes for the models of gorm-multitenancy's example.
import { execFileSync } from 'node:child_process'
import { column, sharedModel, tenantColumns, tenantModel } from '@tenantry/core'
import { expect, test } from 'vitest'
import { folder } from '../support/folder.ts'
import { blocks } from '../support/markdown.ts'
import { fails, on, sandbox } from '../support/sandbox.ts'

on(['postgres', 'mysql'], (target) => {
  async function gormDatabase() {
    const box = await sandbox(target)
    const [id, time] = target.pg
      ? ['bigserial', 'timestamptz']
      : ['bigint unsigned auto_increment', 'datetime(3) null']
    const model = `id ${id}, created_at ${time}, updated_at ${time}, deleted_at ${time}`
    const tenants = `${box.shared}.tenants`
    await box.admin(`create table ${tenants} (${model}, domain_url varchar(128), schema_name varchar(63), primary key (id),
        constraint chk_public_tenants_schema_name check (LENGTH(schema_name) >= 3));
      create index idx_public_tenants_deleted_at on ${tenants} (deleted_at);
      create unique index idx_public_tenants_domain_url on ${tenants} (domain_url);
      create unique index idx_public_tenants_schema_name on ${tenants} (schema_name)`)
    for (const name of [`${box.prefix}1`, `${box.prefix}2`]) {
      await box.admin(`create schema ${name};
        create table ${name}.books (${model}, name varchar(255) not null, tenant_schema varchar(63), primary key (id),
          constraint fk_books_tenant foreign key (tenant_schema) references ${tenants} (schema_name));
        create index idx_books_deleted_at on ${name}.books (deleted_at);
        insert into ${tenants} (domain_url, schema_name) values ('${name}.example.com', '${name}');
        insert into ${name}.books (name, tenant_schema) values ('Emma', '${name}')`)
    }
    return box
  }

  test("the guide's program adopts, onboards, renames, writes and checks", async () => {
    const box = await gormDatabase()
    const program = blocks('docs/from-gorm-multitenancy.md', 'ts')[0]
      .replaceAll('postgres', target.kind)
      .replace(/'tenant(\d)/g, `'${box.prefix}$1`)
    const { path } = folder({ 'main.js': program })
    const env = { ...process.env, DATABASE_URL: box.url }
    const printed = execFileSync(process.execPath, ['main.js'], {
      cwd: path,
      env,
      encoding: 'utf8',
    })
    expect(printed.replaceAll(box.prefix, '')).toBe('1 2\n3 1\n4 2\nno drift\n')
    expect(await box.schemas()).toEqual([1, 3, 4].map((n) => box.prefix + n))
    await expect(
      box.admin(`update ${box.prefix}4.books set tenant_schema = 'none'`),
    ).rejects.toThrow(/foreign key/)
  })

  test('new keys take the type and collation of adopted columns, also through other new tables', async () => {
    const box = await gormDatabase()
    const Tenant = sharedModel('tenants', { id: column.id(), ...tenantColumns() })
    const Book = tenantModel('books', { id: column.bigId() })
    const Profile = tenantModel('profiles', {
      tenantId: column
        .integer()
        .primaryKey()
        .references(() => Tenant),
    })
    const Review = tenantModel('reviews', {
      id: column.id(),
      bookId: column.bigint().references(() => Book),
      profileId: column.integer().references(() => Profile),
      domain: column.string(128).references(() => Tenant, 'domainUrl'),
    })
    const db = box.open({ models: [Review] })
    await db.adoptTenant('1')
    await db.migrateTenantModels('new')
    for (const id of ['1', 'new']) {
      const { statements, drift } = await db.migrateTenantModels(id)
      expect([statements, drift.filter(({ table }) => table !== 'books')]).toEqual([[], []])
      const types = await box.admin(
        `select data_type as type from information_schema.columns where table_schema = '${box.prefix}${id}' and column_name in ('tenant_id', 'profile_id')`,
      )
      expect(types).toEqual([{ type: 'bigint' }, { type: 'bigint' }])
      const orphan = { bookId: 1n, profileId: 1, domain: 'none' }
      await fails(
        db.withTenant(id, () => db.model(Review).create(orphan)),
        'FOREIGN_KEY_VIOLATION',
      )
    }
  })
})
