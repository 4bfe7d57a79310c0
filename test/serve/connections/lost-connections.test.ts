import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inspect } from 'node:util'
import {
  findMysqlProgram,
  findProgram,
  startLocalMysql,
  startLocalPostgres,
} from '@tenantry/servers'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { child } from '../../support/child.ts'
import { Note, notes } from '../../support/notes.ts'
import { fails, sandbox } from '../../support/sandbox.ts'

const SERVERS = [
  ['postgres', startLocalPostgres, true],
  ['mysql', startLocalMysql, findMysqlProgram('mariadbd', 'mysqld')],
]

// These tests kill connections and stop the server, so they never use one that was handed to them.
for (const [kind, start, installed] of SERVERS) {
  describe.skipIf(!installed || !findProgram('openssl'))(kind, () => {
    const target = { kind, pg: kind === 'postgres' }
    let server
    let keys
    beforeAll(async () => {
      keys = mkdtempSync(join(tmpdir(), 'tenantry-keys-'))
      const request =
        'req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost'
      execFileSync('openssl', request.split(' '), { cwd: keys, stdio: 'ignore' })
      const [cert, key] = ['cert.pem', 'key.pem'].map((name) =>
        readFileSync(join(keys, name), 'utf8'),
      )
      server = await start({ tls: { cert, key } })
      target.url = server.url
    })
    afterAll(async () => {
      await server?.stop()
      rmSync(keys, { recursive: true })
    })

    const idSql = `select ${target.pg ? 'pg_backend_pid' : 'connection_id'}() as id`
    const kill = (box, id) =>
      box.admin(target.pg ? `select pg_terminate_backend(${id}, 5000)` : `kill ${id}`)

    test('a backend killed mid-statement gives an error, and the write is not repeated', async () => {
      const { db, box, owners } = await notes(target, { driver: { max: 1 } })
      await db.withTenant('a', async () => {
        const [{ id }] = (await db.query(idSql)).rows
        const blocker = await box.connect()
        await blocker(`begin; update ${box.prefix}a.notes set owner = owner`)
        db.log.length = 0
        const write = fails(
          db.model(Note).updateMany({ all: true }, { owner: 'changed' }),
          'DATABASE_UNAVAILABLE',
          /check whether a write took effect/,
        )
        await kill(box, id)
        await write
        await blocker('commit')
        expect([db.log.length, await owners()]).toEqual([1, ['a']])
      })
    })

    test('a backend killed mid-transaction loses the whole of it, and nothing goes on outside it', async () => {
      const { db, box, owners, add } = await notes(target, { driver: { max: 1 } })
      await db.withTenant('a', async () => {
        const work = db.transaction(async () => {
          await add('first')
          await kill(box, (await db.query(idSql)).rows[0].id)
          await add('second').catch(() => {})
          await add('third').catch(() => {})
        })
        await fails(work, 'TRANSACTION_ABORTED')
        expect(await owners()).toEqual(['a'])
      })
    })

    test('a killed connection that is idle, checked out or streaming does not crash the process', async () => {
      const events = []
      const { db, box, owners, checkOut, rows } = await notes(target, {
        driver: { max: 1 },
        plugins: [{ name: 'e', onLifecycle: (e) => void events.push(e.type) }],
      })
      await db.withTenant('a', async () => {
        await kill(box, (await db.query(idSql)).rows[0].id)
        await expect.poll(() => events).toContain('connection-lost')
        const client = await checkOut()
        await kill(box, (await rows(client, idSql))[0].id)
        await expect(client.query('select 1')).rejects.toThrow()
        client.release()

        await db
          .model(Note)
          .createMany(
            Array.from({ length: 99 }, (_, i) => ({ id: i + 2, owner: `${i}`.padEnd(80) })),
          )
        const [{ id }] = (await db.query(idSql)).rows
        const stream = db.kysely
          .selectFrom(['notes as a', 'notes as b', 'notes as c'])
          .select('a.owner')
          .stream()
        await stream.next()
        await kill(box, id)
        await fails(
          (async () => {
            for await (const _row of stream);
          })(),
          'DATABASE_UNAVAILABLE',
        )
        expect(await owners()).toHaveLength(100)
      })
    })

    test('a tenant that another process offboards under traffic gives an error, and its neighbour goes on', async () => {
      const { db, box, add, ownersOf } = await notes(target, { driver: { max: 4 } })
      let written = 0
      const doomed = async (writer) => {
        for (let i = 0; i < 1e6; i++)
          await (writer % 2
            ? add(`${writer}-${i}`)
            : db.query(`insert into notes (owner) values ('${writer}-${i}')`))
      }
      const errors = [1, 2, 3].map((writer) =>
        fails(
          db.withTenant('a', () => doomed(writer)),
          'TENANT_NOT_FOUND',
        ),
      )
      const other = child(box, `const db = open(); await db.offboardTenant('a'); await db.close()`)
      while (other.process.exitCode === null) await db.withTenant('b', () => add(`b${written++}`))
      await Promise.all(errors)
      expect([(await other.done).status, (await ownersOf('b')).length]).toEqual([0, written + 1])
      await db.migrateTenantModels('a')
      expect(await ownersOf('a')).toEqual([])
    })

    test('across a restart no acknowledged write is lost, and onboarding waits for the server', async () => {
      const { db, add, ownersOf } = await notes(target, {
        driver: { max: 4, retry: { maxRetries: 200, interval: 50, maxInterval: 200 } },
      })
      const acknowledged = []
      const writers = [1, 2, 3, 4].map((writer) =>
        fails(
          db.withTenant('a', async () => {
            for (let i = 0; i < 1e6; i++) acknowledged.push((await add(`${writer}-${i}`)).owner)
          }),
          'DATABASE_UNAVAILABLE',
        ),
      )
      await expect.poll(() => acknowledged.length, { timeout: 10_000 }).toBeGreaterThan(50)
      await server.halt()
      await Promise.all(writers)
      await fails(
        db.withTenant('never-seen', () => 1),
        'DATABASE_UNAVAILABLE',
      )
      const onboarding = db.migrateTenantModels('c')
      await server.resume()
      expect((await onboarding).created).toBe(true)
      const stored = new Set(await ownersOf('a'))
      expect(acknowledged.filter((owner) => !stored.has(owner))).toEqual([])
    })

    test('connects with every form of string, with awkward passwords, and shows none in an error', async () => {
      const { box } = await notes(target, { tenants: [] })
      const { port } = new URL(box.url)
      for (const [i, password] of [`p@ss:w/rd#?=& 'x"\\é`, '100%', 'a@b?c=1'].entries()) {
        const user = `u${i}${box.name}`
        const literal = `'${password.replaceAll("'", "''").replaceAll('\\', target.pg ? '\\' : '\\\\')}'`
        await box.admin(
          target.pg
            ? `create role ${user} login superuser password ${literal}`
            : `create user ${user}@'%' identified by ${literal}; grant all on *.* to ${user}@'%'`,
        )
        const tail = `@127.0.0.1:${port}/${box.name}?max_retries=1&retry_interval=2s`
        const forms = target.pg
          ? [
              `postgres://${user}:${encodeURIComponent(password)}${tail}`,
              ` postgresql://${user}:${password}${tail}\n`,
              `host=127.0.0.1 port = ${port} user=${user} password='${password.replace(/['\\]/g, '\\$&')}' dbname=${box.name} sslmode=disable TimeZone=UTC`,
              { host: '127.0.0.1', port, user, password, database: box.name },
            ]
          : [
              `mysql://${user}:${encodeURIComponent(password)}${tail}`,
              `mariadb://${user}:${password}${tail}`,
              `${user}:${password}@tcp(127.0.0.1:${port})/${box.name}?charset=utf8mb4&parseTime=True&loc=Local`,
              `mysql://${user}:${password}@tcp(127.0.0.1:${port})/${box.name}`,
              { host: '127.0.0.1', port, user, password, database: box.name },
            ]
        for (const url of forms) {
          const db = box.open({ url, sharedSchema: undefined })
          expect(
            (await db.withShared(() => db.query('select name from plans'))).rows,
            inspect(url),
          ).toEqual([{ name: 'free' }])
        }
      }
      const wrong = box.open({ url: Object.assign(new URL(box.url), { password: 'hunter2' }).href })
      expect(
        inspect(await fails(wrong.migrateSharedModels(), 'DATABASE_UNAVAILABLE'), { depth: 9 }),
      ).not.toContain('hunter2')
    })

    test('TLS options take effect', async () => {
      const box = await sandbox(target)
      await box.open().migrateSharedModels()
      const encrypted = async (query, host = '127.0.0.1') => {
        const db = box.open({ url: `${box.url.replace('127.0.0.1', host)}?${query}` })
        const sql = target.pg
          ? 'select ssl as "Value" from pg_stat_ssl where pid = pg_backend_pid()'
          : `show status like 'Ssl_cipher'`
        return Boolean((await db.withShared(() => db.query(sql))).rows[0].Value)
      }
      const ca = join(keys, 'cert.pem')
      const [off, on, preferred, verify, trusted] = target.pg
        ? [
            'sslmode=disable',
            'sslmode=require',
            'sslmode=prefer',
            'sslmode=verify-full',
            `sslmode=verify-full&sslrootcert=${ca}`,
          ]
        : [
            'ssl-mode=DISABLED',
            'ssl-mode=REQUIRED',
            'tls=preferred',
            'tls=true',
            `ssl-mode=VERIFY_IDENTITY&ssl-ca=${ca}`,
          ]
      expect([
        await encrypted(off),
        await encrypted(on),
        await encrypted(preferred),
        await encrypted(trusted, 'localhost'),
      ]).toEqual([false, true, true, true])
      await fails(encrypted(verify), 'DATABASE_UNAVAILABLE', /certificate/)

      // Beside an `ssl` object, the stricter of the two holds.
      const both = (query, ssl) => {
        const url = `${box.url.replace('127.0.0.1', 'localhost')}?${query}`
        const db = box.open({ url: { [target.pg ? 'connectionString' : 'uri']: url, ssl } })
        return db.withShared(() => db.query('select 1'))
      }
      for (const query of [off, on, preferred]) {
        await fails(
          both(query, { rejectUnauthorized: true }),
          'DATABASE_UNAVAILABLE',
          /certificate/,
        )
        await both(query, { ca: readFileSync(ca, 'utf8'), rejectUnauthorized: true })
      }
      await fails(
        both(verify, { rejectUnauthorized: false }),
        'DATABASE_UNAVAILABLE',
        /certificate/,
      )
    })
  })
}
