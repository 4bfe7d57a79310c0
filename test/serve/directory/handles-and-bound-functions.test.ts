import { EventEmitter } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { memoryStore, queryCache } from '@tenantry/cache'
import { createTenantGate } from '@tenantry/core/http'
import { expect, test } from 'vitest'
import { Note, notes, Plan } from '../../support/notes.ts'
import { code, DRIVERS, fails, on } from '../../support/sandbox.ts'

on([...DRIVERS, 'postgres with roles', 'mysql without RETURNING'], (target) => {
  test('a bound listener runs in its own tenant, whoever emits', async () => {
    const { db, owners } = await notes(target)
    const events = new EventEmitter()
    const seen = []
    await db.withTenant('a', () =>
      events.on(
        'tick',
        db.bindTenant(async (n) => seen.push([n, await owners()])),
      ),
    )
    await db.withTenant('b', () => db.transaction(() => events.emit('tick', 1)))
    await expect.poll(() => seen).toEqual([[1, ['a']]])
    expect(() => db.bindTenant(owners)).toThrow(code('NO_TENANT'))
    expect(
      await db
        .withShared(() => db.bindTenant(db.currentTenant))
        .then((bound) => db.withTenant('a', bound)),
    ).toBeUndefined()
  })

  test('what is kept is refused after a suspension elsewhere, and when the id is reused', async () => {
    const { db: other, box } = await notes(target)
    const db = box.open({
      models: [Plan, Note],
      directory: { ttl: 50 },
      plugins: [queryCache({ store: memoryStore() })],
    })
    const count = () =>
      db
        .model(Note)
        .findMany()
        .then((rows) => rows.length)
    const handle = await db.useTenant('a')
    const admission = await createTenantGate(db, { resolvers: [() => 'a'] })({
      path: '/',
      header: () => 'example.test',
    })
    const refusals = []
    const bound = await db.withTenant('a', () =>
      db.bindTenant(count, (error) => refusals.push(error.code)),
    )
    const uses = [
      () =>
        handle
          .model(Note)
          .findMany()
          .then((rows) => rows.length),
      () => handle.transaction((tx) => tx.model(Note).count()),
      () =>
        handle.kysely
          .selectFrom('notes')
          .selectAll()
          .execute()
          .then((rows) => rows.length),
      () => admission.enter(count),
      bound,
    ]
    const outcomes = async () => {
      await sleep(80)
      return [...new Set(await Promise.all(uses.map((use) => use().catch((error) => error.code))))]
    }
    expect(await outcomes()).toEqual([1])
    await other.suspendTenant('a')
    expect(await outcomes()).toEqual(['TENANT_UNAVAILABLE'])
    await other.resumeTenant('a')
    expect(await outcomes()).toEqual([1])
    await other.offboardTenant('a')
    await other.migrateTenantModels('a')
    expect(await outcomes()).toEqual(['TENANT_NOT_FOUND'])
    expect(refusals).toEqual(['TENANT_UNAVAILABLE', 'TENANT_NOT_FOUND'])
    // As an emitter would call it. An unhandled rejection would fail the run.
    bound()
    await expect.poll(() => refusals).toHaveLength(3)
  })

  test("shared tables still work after the scope's own tenant is renamed or offboarded", async () => {
    const { db, owners } = await notes(target)
    for (const [id, leave] of [
      ['a', () => db.renameTenant('a', 'c')],
      ['b', () => db.offboardTenant('b')],
    ]) {
      await db.withTenant(id, async () => {
        await leave()
        const plan = await db.model(Plan).create({ name: id })
        await db.transaction(() => db.model(Plan).update(plan.id, { name: 'gone' }))
        expect(await db.model(Plan).findById(plan.id)).toMatchObject({ name: 'gone' })
        await db.kysely.deleteFrom('plans').where('id', '=', plan.id).execute()
        expect(await db.model(Plan).count()).toBe(1)
        await fails(owners(), 'TENANT_NOT_FOUND')
        await fails(db.model(Note).count(), 'TENANT_NOT_FOUND')
      })
    }
  })

  test("an error's stack names its caller", async () => {
    const { db, add } = await notes(target)
    async function myHandler(work) {
      await work()
    }
    const broken = () => db.query('select nope')
    for (const work of [
      broken,
      () => db.pool.query('select nope'),
      () => add('a'),
      () => db.transaction(broken),
    ])
      expect(
        await db.withTenant('a', () => myHandler(work).catch((error) => error.stack)),
      ).toContain('myHandler')
  })
})
