import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import net from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { TLSSocket } from 'node:tls'
import { createTenancy } from '@tenantry/core'
import { postgres } from '@tenantry/postgres'
import { findProgram, startLocalMysql, startLocalPostgres } from '@tenantry/servers'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { folder } from '../support/folder.ts'
import { fails, on, outsider, sandbox } from '../support/sandbox.ts'

/** A folder of stand-ins for the server's tools, which fail with what they were given to log in with. */
function tellingTools() {
  const script = `#!/bin/sh
case "$1" in --version) echo "tool 99.0"; exit;; --defaults-file=*) grep -E 'password|clear' "\${1#*=}" >&2;; esac
env | grep -E '^PG(PASSWORD|CHANNELBINDING|REQUIREAUTH|SSLMODE)' | sort >&2
exit 1`
  const bin = folder({ pg_dump: script, mysqldump: script }).path
  for (const name of ['pg_dump', 'mysqldump']) chmodSync(join(bin, name), 0o755)
  return bin
}

async function loginOfExport(db) {
  await db.createTenant('a')
  const bin = tellingTools()
  return db.exportTenant('a', join(bin, 'a.sql'), { bin }).catch(({ message }) => message)
}

describe.skipIf(!findProgram('openssl'))('with a self-signed certificate', () => {
  let [keys, tls] = []
  beforeAll(() => {
    keys = mkdtempSync(join(tmpdir(), 'tenantry-keys-'))
    const request =
      'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -days 1 -subj /CN=localhost'
    execFileSync('openssl', request.split(' '), { cwd: keys, stdio: 'ignore' })
    tls = Object.fromEntries(
      ['key', 'cert'].map((name) => [name, readFileSync(join(keys, name), 'utf8')]),
    )
  })
  afterAll(() => rmSync(keys, { recursive: true }))

  const message = (type, body) => {
    const bytes = Buffer.from(`${type}size${body}`, 'latin1')
    bytes.writeUInt32BE(bytes.length - 1, 1)
    return bytes
  }
  const request = (code, rest = '') => message('R', `\0\0\0${String.fromCharCode(code)}${rest}`)
  const WELCOME = Buffer.concat([request(0), message('Z', 'I')])
  /** What an impostor answers to the client's first messages. It notes any that follows. */
  const IMPOSTORS = {
    'asks for the password': [request(3)],
    'asks for its MD5': [request(5, 'salt')],
    'asks for nothing': [WELCOME],
    'offers no binding': [request(10, 'SCRAM-SHA-256\0\0')],
    'leaves SCRAM unfinished': [request(10, 'SCRAM-SHA-256-PLUS\0SCRAM-SHA-256\0\0'), WELCOME],
    'starts SCRAM and then asks for the password': [
      request(10, 'SCRAM-SHA-256-PLUS\0\0'),
      request(3),
    ],
  }

  async function impostor(answers) {
    const heard = []
    const server = net.createServer((plain) =>
      plain
        .on('error', () => {})
        .once('data', () => {
          plain.write('S')
          const socket = new TLSSocket(plain, { isServer: true, ...tls }).on('error', () => {})
          const left = [...answers]
          socket.on('data', (data) => {
            if (left.length > 0) return void socket.write(left.shift())
            heard.push(data.toString('latin1'))
            socket.destroy()
          })
        }),
    )
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    return { heard, url: `postgres://app:invented@127.0.0.1:${server.address().port}/shop` }
  }

  test.for(Object.keys(IMPOSTORS))(
    'a server that %s gets no password and no statement',
    async (name) => {
      const { heard, url } = await impostor(IMPOSTORS[name])
      const refuses = async (query, reason) => {
        const db = createTenancy({ driver: postgres(`${url}?${query}`, { retry: false }) })
        onTestFinished(() => db.close())
        await fails(db.useShared().query('select 1'), 'DATABASE_UNAVAILABLE', reason)
      }
      await refuses('sslmode=require&channel_binding=require', /channel_binding=require/)
      await refuses('sslmode=prefer&channel_binding=require', /channel_binding=require/)
      await refuses('sslmode=require&sslaccept=strict', /self.signed/)
      if (name.startsWith('asks') || name.startsWith('leaves')) {
        await refuses('sslmode=prefer&require_auth=scram-sha-256', /require_auth/)
        await refuses('sslmode=require&require_auth=!password,!md5,!none', /require_auth/)
      }
      vi.stubEnv('PGCHANNELBINDING', 'require')
      await refuses('', /channel_binding=require/)
      expect(heard).toEqual([])
    },
  )

  test('a real PostgreSQL passes the rules, a replica has them too, and pg_dump is given them', async () => {
    const server = await startLocalPostgres({ tls })
    onTestFinished(() => server.stop())
    const box = await sandbox({ pg: true, kind: 'postgres', url: server.url })
    const open = (query, driver) => box.open({ url: `${box.url}?${query}`, driver })
    const connects = (query) => open(query).useShared().query('select 1')
    const cert = join(keys, 'cert')
    await connects('channel_binding=prefer')
    await connects(`host=localhost&hostaddr=127.0.0.1&sslaccept=strict&sslcert=${cert}`)
    await fails(
      connects(`sslaccept=strict&sslcert=${cert}`),
      'DATABASE_UNAVAILABLE',
      /127\.0\.0\.1/,
    )
    await fails(
      connects('sslmode=disable&channel_binding=require'),
      'DATABASE_UNAVAILABLE',
      /channel_binding/,
    )
    await fails(connects('require_auth=md5'), 'DATABASE_UNAVAILABLE', /require_auth/)
    const { rows } = await open('ssl=require&ssl_max_protocol_version=TLSv1.2')
      .useShared()
      .query('select version from pg_stat_ssl where pid = pg_backend_pid()')
    expect(rows).toEqual([{ version: 'TLSv1.2' }])

    const { heard, url } = await impostor([request(3)])
    const [replica] = postgres(box.url, { replicas: [`${url}?channel_binding=require`] })
      .replication.replicas
    await fails(
      replica.connect(() => {}),
      'DATABASE_UNAVAILABLE',
      /channel_binding/,
    )
    expect(heard).toEqual([])

    expect(await loginOfExport(open('channel_binding=require&require_auth=scram-sha-256'))).toMatch(
      /PGCHANNELBINDING=require\s.*PGREQUIREAUTH=scram-sha-256\s.*PGSSLMODE=require/s,
    )
  })

  test("on MySQL the strictest mode holds, and Prisma's sslcert is the authority", async ({
    skip,
  }) => {
    const server = await startLocalMysql({ tls })
    skip(!server)
    onTestFinished(() => server.stop())
    const box = await sandbox({ pg: false, kind: 'mysql', url: server.url })
    const connects = (query) =>
      box
        .open({ url: `${box.url}?${query}` })
        .useShared()
        .query('select 1')
    for (const query of [
      'ssl-mode=REQUIRED&sslaccept=strict',
      'tls=true&ssl={"rejectUnauthorized":false}',
    ])
      await fails(connects(query), 'DATABASE_UNAVAILABLE', /self.signed/)
    await connects(`ssl-mode=VERIFY_CA&sslcert=${join(keys, 'cert')}`)
  })
})

on(['postgres'], (target) => {
  test('a password function gets the same parameters for an export as for a connection', async () => {
    const box = await sandbox(target)
    const { hostname: host, port, username: user, password: secret } = new URL(box.url)
    const asked = new Set()
    const password = async (where) => {
      // An older pg passes nothing when it connects.
      if (where) asked.add(`${where.user}@${where.host}:${where.port}/${where.database}`)
      return secret
    }
    const db = box.open({ url: { host, port: Number(port), user, database: box.name, password } })
    expect(await loginOfExport(db)).toContain(`PGPASSWORD=${secret}`)
    expect([...asked]).toEqual([`${user}@${host}:${port}/${box.name}`])
  })
})

on(['mysql'], (target) => {
  test.for([
    ['mysql_clear_password', /password="token for t\w+"\s+enable-cleartext-plugin/],
    ['auth_gssapi_client', /cannot log in with mysql2's authPlugins/],
  ])('the tools get a token from %s, or it is refused by name', async ([name, expected]) => {
    const box = await sandbox(target)
    const root = await outsider(target, target.url)
    onTestFinished(() => root(`drop user ${box.name}`).finally(root.end))
    await root(`create user ${box.name}@'%'; grant all on \`${box.name}%\`.* to ${box.name}@'%'`)
    const plugin =
      ({ connection }) =>
      async () =>
        Buffer.from(`token for ${connection.config.user}\0`)
    const uri = Object.assign(new URL(box.url), { username: box.name, password: '' }).href
    expect(
      await loginOfExport(box.open({ url: { uri, authPlugins: { [name]: plugin } } })),
    ).toMatch(expected)
  })
})
