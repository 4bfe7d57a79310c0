import { once } from 'node:events'
import net from 'node:net'
import { column, tenantModel } from '@tenantry/core'
import { sql } from 'kysely'
import { expect, onTestFinished, test } from 'vitest'
import { on, sandbox } from '../../support/sandbox.ts'

const Note = tenantModel('notes', { id: column.id(), n: column.integer() })
const BACKEND_KEY = Buffer.from('K\0\0\0\x0c', 'latin1')

/** A relay through which no statement can be stopped: it gives no cancel key, and passes on no KILL. */
async function relay(target, url) {
  const { hostname, port } = new URL(url)
  const sockets = []
  const server = net.createServer((client) => {
    const upstream = net.connect(Number(port), hostname)
    for (const socket of [client, upstream]) sockets.push(socket.on('error', () => {}))
    client.on('data', (data) => (data.includes('kill ') ? client.destroy() : upstream.write(data)))
    upstream.on('end', () => client.end())
    upstream.on('data', (data) => {
      const at = target.pg ? data.indexOf(BACKEND_KEY) : -1
      client.write(at < 0 ? data : Buffer.concat([data.subarray(0, at), data.subarray(at + 13)]))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  const search = target.pg ? '' : 'ssl-mode=DISABLED'
  return Object.assign(new URL(url), { port: server.address().port, search }).href
}

on(['postgres', 'mysql'], (target) => {
  test('a write that is given up and cannot be stopped has outcomeUnknown', async () => {
    const box = await sandbox(target)
    await box.open({ models: [Note] }).createTenant('a')
    const url = await relay(target, box.url)
    const db = box.open({ url, models: [Note] })
    const limited =
      target.pg &&
      box.open({ url: { connectionString: url, query_timeout: 1_000 }, models: [Note] })
    const insert = 'insert into notes (n) values (1)'
    const limit = {
      [target.pg ? 'text' : 'sql']: insert,
      [target.pg ? 'query_timeout' : 'timeout']: 500,
    }
    const stop = new AbortController()
    const writes = [
      [db, () => db.withSignal(stop.signal, () => db.query(insert))],
      [db, () => db.withSignal(stop.signal, () => db.pool.query(insert))],
      [db, () => db.pool.query(limit)],
      ...(limited
        ? [
            [limited, () => limited.query(insert)],
            [limited, () => limited.model(Note).create({ n: 1 })],
            [limited, () => sql.raw(insert).execute(limited.kysely)],
          ]
        : []),
    ]
    const table = `${box.prefix}a.notes`
    const holder = await box.connect()
    await holder(target.pg ? `begin; lock table ${table}` : `lock tables ${table} write`)
    const outcomes = Promise.allSettled(writes.map(([own, write]) => own.withTenant('a', write)))
    const waiting = target.pg
      ? `select 1 from pg_stat_activity where datname = '${box.name}' and wait_event_type = 'Lock'`
      : `select 1 from information_schema.processlist where db = '${box.prefix}a' and info like 'insert%'`
    await expect.poll(() => box.admin(waiting)).toHaveLength(writes.length)
    stop.abort()
    expect((await outcomes).map(({ reason }) => reason?.outcomeUnknown)).toEqual(
      writes.map(() => true),
    )

    const read = { ...limit, [target.pg ? 'text' : 'sql']: 'select n from notes' }
    const error = await db.withTenant('a', () => db.pool.query(read)).catch((thrown) => thrown)
    expect([error.message, error.outcomeUnknown]).toEqual([
      expect.stringMatching(/timeout/),
      undefined,
    ])
    await holder(target.pg ? 'commit' : 'unlock tables')
    await expect.poll(() => box.admin(`select 1 from ${table}`)).toHaveLength(writes.length)
  })
})
