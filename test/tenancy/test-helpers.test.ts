import { withRollback, withTestTenant } from '@tenantry/core/testing'
import { tenantMiddleware } from '@tenantry/express'
import express from 'express'
import { expect, onTestFinished, test, vi } from 'vitest'
import { clientOf } from '../support/http.ts'
import { Note, notes } from '../support/notes.ts'
import { DRIVERS, fails, on } from '../support/sandbox.ts'

on([...DRIVERS, 'postgres with roles'], (target) => {
  test('a throwaway tenant is gone after its test, whether that passes or not', async () => {
    const { db, box, owners } = await notes(target, { tenants: ['a'] })
    expect(
      await withTestTenant(db, async (id) => [db.currentTenant() === id, await owners()], {
        template: 'a',
      }),
    ).toEqual([true, ['a']])
    await expect(withTestTenant(db, () => Promise.reject(new RangeError('no')))).rejects.toThrow(
      RangeError,
    )
    expect(await box.schemas()).toHaveLength(1)
  })

  test("requests join a test's transaction, and only while that is open", async () => {
    const { db, add, owners, ownersOf } = await notes(target)
    const authorize = async () => (await db.model(Note).count()) > 0
    const app = express().use(tenantMiddleware(db, { baseDomain: 'test', authorize }))
    app.get('/:owner', ({ params: { owner } }, res) => {
      const written = owner === 'nested' ? db.transaction(() => add(owner)) : add(owner)
      written.then(owners).then(
        (list) => res.json(list),
        (error) => res.json(error.code),
      )
    })
    const client = await clientOf(app.listen(0, '127.0.0.1'))
    const get = async (host, owner) => (await client(host, `/${owner}`)).body

    const result = await withRollback(db, 'a', async () => {
      await add('fixture')
      expect(await get('a.test', 'fixture')).toBe('UNIQUE_VIOLATION')
      await Promise.all(['x', 'nested'].map((owner) => get('a.test', owner)))
      expect(await get('b.test', 'real')).toEqual(['b', 'real'])
      await fails(
        withRollback(db, 'a', () => 1),
        'UNSUPPORTED_OPERATION',
        /Another test/,
      )
      return (await owners()).sort()
    })
    expect(result).toEqual(['a', 'fixture', 'nested', 'x'])
    await expect(
      withRollback(db, 'a', () => add('y').then(() => Promise.reject(new RangeError('no')))),
    ).rejects.toThrow(RangeError)
    expect([await get('a.test', 'after'), await ownersOf('b')]).toEqual([
      ['a', 'after'],
      ['b', 'real'],
    ])

    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(vi.unstubAllEnvs)
    await fails(
      withRollback(db, 'a', () => 1),
      'UNSUPPORTED_OPERATION',
      /production/,
    )
  })
})
