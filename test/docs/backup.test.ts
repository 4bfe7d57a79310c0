import { execFileSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { BIN } from '../support/command.ts'
import { binOf } from '../support/dump.ts'
import { folder } from '../support/folder.ts'
import { blocks, read } from '../support/markdown.ts'
import { DUMPABLE, on, sandbox } from '../support/sandbox.ts'

on(DUMPABLE, (target) => {
  test("the manual's commands sign up, export, restore and maintain a tenant", async () => {
    const box = await sandbox(target)
    const { path, write } = folder({
      'migrations/shared/1_plans.sql':
        'create table plans (id int primary key); insert into plans values (1)',
      'migrations/tenant/1_notes.sql':
        'create table notes (id serial primary key, plan int default 1, foreign key (plan) references {{shared}}.plans (id))',
      'tenantry.config.js': `import { createTenancy } from '@tenantry/core'
        import { ${target.kind} as driver } from '@tenantry/${target.kind}'
        export default createTenancy({ driver: driver(process.env.DATABASE_URL), schemaPrefix: '${box.prefix}', migrations: { directory: 'migrations' } })`,
    })
    const PATH = [binOf(target), process.env.PATH].filter(Boolean).join(delimiter)
    const shell = (script) =>
      execFileSync('bash', ['-euc', `npx() { shift; node '${BIN}' "$@"; }\n${script}`], {
        cwd: path,
        stdio: 'pipe',
        encoding: 'utf8',
        env: { ...process.env, PATH, DATABASE_URL: box.url },
      })
    const block = (page, word) =>
      blocks(`docs/${page}.md`, 'sh').find((code) => code.includes(word))
    const db = box.open({ migrations: { directory: join(path, 'migrations') } })
    const add = (id) => db.withTenant(id, () => db.query('insert into notes (plan) values (1)'))

    shell(block('sign-up', '--template').replace('initech', 'acme'))
    expect(() => shell('npx tenantry tenant create acme --new')).toThrow(/TENANT_EXISTS/)
    await add('acme')
    shell(block('export-and-import', 'tenant export'))
    write({ 'migrations/tenant/2_more.sql': 'alter table notes add more int' })
    await add('acme')
    expect(() => shell('npx tenantry tenant import acme acme.sql')).toThrow(/add --yes/)
    shell(block('export-and-import', 'tenant import'))

    const restored = box.open()
    for (const id of ['acme', 'acme-copy'])
      expect(
        (await restored.withTenant(id, () => restored.query('select * from notes'))).rows,
      ).toEqual([{ id: 1, plan: 1, more: null }])
    expect(shell(block('tenants', 'maintain'))).toMatch(/acme: ran \d statement/)
    expect(shell('npx tenantry --version').trim()).toBe(
      JSON.parse(read('packages/cli/package.json')).version,
    )
  })
})
