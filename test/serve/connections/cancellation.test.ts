import { getEventListeners } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { memoryStore, queryCache } from '@tenantry/cache'
import { sql } from 'kysely'
import QueryStream from 'pg-query-stream'
import { expect, test } from 'vitest'
import { Note, notes } from '../../support/notes.ts'
import { fails, on } from '../../support/sandbox.ts'

on(['postgres', 'mysql', 'pgbouncer'], (target) => {
  const inA = (name, body, options = {}) =>
    test(name, async () => {
      const fixture = await notes(target, {
        driver: { max: 1 },
        directory: { ttl: 60_000 },
        ...options,
      })
      const controller = new AbortController()
      const signalled = (work) => fixture.db.withSignal(controller.signal, work)
      await fixture.db.withTenant('a', () => body({ ...fixture, controller, signalled }))
    })

  inA(
    'an abort stops a running statement on the server, whichever way it was sent',
    async ({ db, box, owners }) => {
      const holder = await box.connect()
      await holder(`begin; select * from ${box.prefix}a.notes for update`)
      const update = `update notes set owner = '${box.name}'`
      const running = async () =>
        (
          await box.admin(
            target.pg
              ? `select 1 from pg_stat_activity where datname = '${box.name}' and wait_event_type = 'Lock'`
              : `select 1 from information_schema.processlist where info like 'update%${box.name}%'`,
          )
        ).length
      for (const work of [
        () => db.query(update),
        () => db.pool.query(update),
        () => db.model(Note).update(1, { owner: box.name }),
        () => db.transaction(() => db.query(update)),
        ...(target.pg ? [() => db.pool.query(new QueryStream(update)).toArray()] : []),
        () => db.kysely.transaction().execute((trx) => sql.raw(update).execute(trx)),
      ]) {
        const controller = new AbortController()
        const result = fails(db.withSignal(controller.signal, work), 'CANCELLED')
        await expect.poll(running, { timeout: 5_000 }).toBe(1)
        controller.abort(new Error('the browser went away'))
        expect((await result).cause.message).toBe('the browser went away')
        await expect.poll(running, { timeout: 5_000 }).toBe(0)
      }
      await holder('commit')
      expect(await owners()).toEqual(['a'])
    },
  )

  inA(
    'an abort ends the wait for a connection, and nothing is sent later',
    async ({ add, owners, checkOut, controller, signalled }) => {
      const client = await checkOut()
      const waiting = signalled(() =>
        Promise.all(Array.from({ length: 30 }, (_, i) => fails(add(`n${i}`), 'CANCELLED'))),
      )
      expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1)
      controller.abort()
      expect((await waiting).filter((error) => error.outcomeUnknown)).toEqual([])
      client.release()
      await fails(signalled(expect.unreachable), 'CANCELLED')
      expect(await owners()).toEqual(['a'])
    },
  )

  inA(
    'an abort between statements rolls the transaction back',
    async ({ db, add, owners, controller, signalled }) => {
      const work = () => add('lost').then(() => controller.abort())
      await fails(
        signalled(() => db.withSignal(new AbortController().signal, () => db.transaction(work))),
        'CANCELLED',
      )
      expect(await owners()).toEqual(['a'])
      await fails(db.withSignal(controller, owners), 'INVALID_QUERY')
    },
  )

  inA(
    "one caller's abort does not fail a cached read that another shares",
    async ({ db, checkOut, controller, signalled }) => {
      const client = await checkOut()
      const first = fails(
        signalled(() => db.model(Note).findMany()),
        'CANCELLED',
      )
      await sleep(20)
      const second = db.model(Note).findMany()
      await sleep(20)
      controller.abort()
      await first
      client.release()
      expect(await second).toHaveLength(1)
    },
    {
      get plugins() {
        return [queryCache({ store: memoryStore() })]
      },
    },
  )
})
