import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { findDumpablePostgres, findMysqlProgram, startLocalPostgres } from '@tenantry/servers'
import { expect, onTestFinished, test } from 'vitest'
import { folder } from '../support/folder.ts'
import { blocks, ROOT } from '../support/markdown.ts'
import { sandbox, urls } from '../support/sandbox.ts'

const bin = findDumpablePostgres()

/** Runs the two blocks of docs/operations.md that name a tool, with a migration and a write between them. */
async function backUpAndRestore(target, [dump, restore]) {
  const box = await sandbox(target)
  const { hostname, port, username, password } = new URL(box.url)
  const { path, write } = folder({
    'migrations/shared/1_plans.sql':
      'create table plans (id int primary key); insert into plans values (1)',
    'migrations/tenant/1_notes.sql':
      'create table notes (id serial primary key, plan int default 1, foreign key (plan) references {{shared}}.plans (id))',
    'client.cnf': `[client]\nhost=${hostname}\nport=${port}\nuser=${username}\npassword=${password}\nprotocol=tcp\n`,
    'tenantry.config.ts': `import { createTenancy } from '@tenantry/core'
      import { ${target.kind} as driver } from '@tenantry/${target.kind}'
      export default createTenancy({ driver: driver(process.env.DATABASE_URL), schemaPrefix: '${box.prefix}', migrations: { directory: 'migrations' } })`,
  })
  const shell = (script) => {
    const command = `npx() { shift; node '${join(ROOT, 'packages/cli/bin/tenantry.js')}' "$@"; }\n${script}`
    execFileSync('bash', ['-euc', command], {
      cwd: path,
      stdio: 'pipe',
      env: { ...process.env, DATABASE_URL: box.url, SCHEMA: `${box.prefix}acme` },
    })
  }
  const block = (word) => blocks('docs/operations.md', 'sh').find((code) => code.includes(word))
  const db = box.open({ migrations: { directory: join(path, 'migrations') } })
  const add = (id) => db.withTenant(id, () => db.query('insert into notes (plan) values (1)'))
  const rows = async (id) =>
    (await db.withTenant(id, () => db.query('select * from notes order by id'))).rows
  for (const id of ['acme', 'other']) await db.migrateTenantModels(id).then(() => add(id))

  shell(block(dump))
  write({ 'migrations/tenant/2_more.sql': 'alter table notes add more int' })
  await db.migrateAllTenants()
  for (const id of ['acme', 'acme', 'other']) await add(id)
  shell(block(restore))

  await add('acme')
  const two = [1, 2].map((id) => ({ id, plan: 1, more: null }))
  expect([await rows('acme'), await rows('other')]).toEqual([two, two])
  expect((await db.migrations.check()).ok).toBe(true)
}

test.skipIf(!bin)('pg_dump and pg_restore, as documented', async () => {
  const server = await startLocalPostgres({ bin })
  onTestFinished(server.stop)
  await backUpAndRestore({ kind: 'postgres', pg: true, url: server.url }, ['pg_dump', 'pg_restore'])
})

test.skipIf(!urls.mysql || !findMysqlProgram('mysqldump'))(
  'mysqldump and mysql, as documented',
  async () => {
    await backUpAndRestore({ kind: 'mysql', url: urls.mysql }, ['mysqldump', '< tenant.sql'])
  },
)
