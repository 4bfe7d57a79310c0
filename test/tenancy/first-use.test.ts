import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { child } from '../support/child.ts'
import { ROOT } from '../support/markdown.ts'
import { notes } from '../support/notes.ts'
import { on } from '../support/sandbox.ts'

test('the contract of a driver has types alone', () => {
  const folder = join(ROOT, 'packages/core/src/contract')
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))
  const code = files.map((name) =>
    readFileSync(join(folder, '../../dist/contract', name.replace(/ts$/, 'js')), 'utf8').trim(),
  )
  expect(new Set(code)).toEqual(new Set(['export {};']))
})

on(['postgres', 'mysql'], (target) => {
  test('serving loads nothing of administration, which the first lifecycle call does', async () => {
    const { box } = await notes(target)
    const { done } = child(
      box,
      `const inspector = new (await import('node:inspector')).Session()
      const loaded = []
      inspector.connect()
      inspector.on('Debugger.scriptParsed', ({ params }) => loaded.push(params.url))
      inspector.post('Debugger.enable')
      const halves = () => [...new Set(loaded.flatMap((url) => /packages.(\\w+.dist.(?:admin|serve))./.exec(url)?.[1] ?? []))].sort()
      const { tenantHandler } = await import('@tenantry/core/http')
      const Note = core.tenantModel('notes', { id: core.column.id(), owner: core.column.string(80).unique() })
      const db = open({ models: [Note], migrations: { tenant: [] } })
      const work = () => db.transaction(() => db.model(Note).create({ owner: 'new' }))
      await tenantHandler(db, { baseDomain: 'test' }, async () => Response.json(await work()))(new Request('http://a.test'))
      const count = await db.withTenant('a', () => db.model(Note).count())
      const serving = halves()
      await db.cloneTenant('a', 'c')
      console.log(JSON.stringify({ count, serving, all: halves() }))
      await db.close()`,
    )
    const halves = (...names) =>
      ['core', target.kind].flatMap((each) => names.map((name) => `${each}/dist/${name}`))
    expect(JSON.parse((await done).output)).toEqual({
      count: 2,
      serving: halves('serve'),
      all: halves('admin', 'serve'),
    })
  })
})
