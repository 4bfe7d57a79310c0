// Each guide is followed with its own code and SQL.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import express from 'express'
import { expect, onTestFinished, test } from 'vitest'
import { BIN } from '../support/command.ts'
import { folder } from '../support/folder.ts'
import { clientOf } from '../support/http.ts'
import { blocks } from '../support/markdown.ts'
import { Note, Plan } from '../support/notes.ts'
import { recipe } from '../support/recipe.ts'
import { on, outsider, sandbox } from '../support/sandbox.ts'

on(['postgres', 'mysql'], (target) => {
  test('deploying: each user can do its own job with the privileges of the guide, and the runtime user no more', async () => {
    const roles = []
    // Registered first, so that it runs after the sandbox has dropped what the users own.
    onTestFinished(async () => {
      const root = await outsider(target, target.url)
      for (const role of roles) await root(`drop user ${role}`)
      await root.end()
    })
    const box = await sandbox(target)
    const grants = blocks('docs/deploying.md', 'sql')[target.pg ? 0 : 1]
    if (target.pg)
      await box.admin(
        `revoke all on schema public from public; revoke temporary on database ${box.name} from public`,
      )
    await box.admin(
      grants
        .replace(/migrator|runtime/g, `$&_${box.name}`)
        .replaceAll('shop', box.name)
        .replaceAll('tenant\\_', `${box.name}\\_`),
    )
    roles.push(`migrator_${box.name}`, `runtime_${box.name}`)
    const [migrator, runtime] = roles.map(
      (username) => Object.assign(new URL(box.url), { username, password: 'change-me' }).href,
    )
    const key = target.pg ? 'serial' : 'int auto_increment'
    const { path, write } = folder({
      'migrations/shared/1_plans.sql': `create table plans (id ${key} primary key, name varchar(50) not null)`,
      'migrations/tenant/1_notes.sql': `create table notes (id ${key} primary key, owner varchar(80) not null unique,
        plan int, foreign key (plan) references {{shared}}.plans (id)); create view owners as select owner from notes`,
      'tenantry.config.js': `${blocks('docs/deploying.md', 'ts')[0]
        .replaceAll('postgres', target.kind)
        .replace("'tenant_'", `'${box.prefix}'`)
        .replace(/^export const db .*$/m, '')}\nexport default admin`,
    })
    const migrations = { directory: join(path, 'migrations') }
    const admin = box.open({ url: migrator, migrations, models: [Plan, Note] })
    await admin.createTenant('a', { seed: () => admin.model(Note).create({ owner: 'seed' }) })
    await admin.createTenant('b', { template: 'a' })
    await admin.cloneTenant('a', 'c')
    await admin.renameTenant('c', 'd')
    write({ 'migrations/tenant/2_more.sql': `create table more (id ${key} primary key, n int)` })
    execFileSync(
      'bash',
      ['-euc', `npx() { shift; node '${BIN}' "$@"; }\n${blocks('docs/deploying.md', 'sh')[0]}`],
      {
        cwd: path,
        stdio: 'pipe',
        env: { ...process.env, MIGRATION_URL: migrator },
      },
    )

    const db = box.open({ url: runtime, migrations, models: [Plan, Note] })
    await db.model(Plan).create({ name: 'free' })
    for (const id of ['a', 'b', 'd']) {
      await db.withTenant(id, async () => {
        const note = await db.transaction(() => db.model(Note).create({ id: 5, owner: id }))
        for (let i = 0; i < 7; i++) await db.model(Note).update(note.id, { owner: id })
        await db.model(Note).delete(1)
        await db.query('insert into more (n) values (1)')
        expect((await db.query('select owner from owners')).rows).toEqual([{ owner: id }])
        for (const sql of ['drop table more', 'create table mine (n int)', 'truncate table more'])
          await expect(db.query(sql)).rejects.toThrow(/denied|must be owner/)
      })
    }
    await expect(db.offboardTenant('a')).rejects.toThrow(/denied|must be owner/)
    expect((await db.listTenants())[0].status).toBe('active')
    expect((await admin.maintainTenants('analyze')).map(({ status }) => status)).toEqual(
      Array(3).fill('fulfilled'),
    )
    for (const id of ['a', 'b', 'd']) await admin.offboardTenant(id)
  })

  test('changing a schema: at each step the code before and the code after both work', async () => {
    const box = await sandbox(target)
    const [, addName, fill, drop] = blocks('docs/changing-a-schema.md', 'sql').map((sql) =>
      target.pg ? sql : sql.replace(/^.*-- On MySQL: /m, ''),
    )
    const tenant = []
    const migrate = async (up) => {
      if (up) tenant.push({ name: String(tenant.length + 1), up })
      await box.open({ migrations: { tenant: [...tenant] } }).migrateTenantModels('a')
    }
    await migrate(
      `create table books (id ${target.pg ? 'serial' : 'int auto_increment'} primary key, title varchar(200) not null); insert into books (title) values ('Old')`,
    )
    const books = new Map([[1, 'Old']])
    let old
    for (const [up, word] of [
      [addName, ')).title'],
      [fill, 'title: column.string(200).nullable()'],
      [undefined, 'create({ name })'],
      [drop, 'create({ name })'],
    ]) {
      await migrate(up)
      const db = box.open()
      const code = { db, ...(await recipe('changing-a-schema', word, { db })) }
      db.registerModels(code.Book)
      const running = old ? [old, code] : [code]
      for (const each of running) {
        const name = `Book ${books.size}`
        books.set((await each.db.withTenant('a', () => each.add(name))).id, name)
      }
      for (const each of running)
        for (const [id, name] of books)
          expect(await each.db.withTenant('a', () => each.read(id))).toBe(name)
      old = code
    }
  })

  test('sign-up: a member of one tenant is not let into another', async () => {
    const db = (await sandbox(target)).open()
    const { openStore, membersOnly } = await recipe('sign-up', 'membersOnly', { db })
    await openStore('a', 'ada@a.test')
    await openStore('b', 'bob@b.test')
    const app = express()
      .use(membersOnly((req) => req.get('x-user')))
      .get('/', (req, res) => res.json(req.tenant))
    const get = await clientOf(app.listen(0, '127.0.0.1'))
    const status = async (host, headers) =>
      (await get(`${host}.example.com`, '/', { headers })).status
    const ada = { 'x-user': 'ada@a.test' }
    expect([await status('a', ada), await status('b', ada), await status('a', {})]).toEqual([
      200, 403, 403,
    ])
  })
})
