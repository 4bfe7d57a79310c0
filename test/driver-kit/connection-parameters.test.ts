import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { fails } from '../support/sandbox.ts'

// Nothing here connects.
afterEach(() => void vi.restoreAllMocks())

const BOTH = {
  warned: [
    'socket_timeout=5',
    'pool_timeout=0',
    'connection_limit=many',
    'made_up=hunter2',
    'useSSL=false',
  ],
  refused: [
    'useSSL=true',
    'sslmod=verify-full',
    'sslcrldir=/hunter2',
    'tlsInsecure=false',
    'channelBinding=require',
  ],
  honoured: [
    'connect_timeout=3',
    'sslaccept=strict',
    'sslaccept=accept_invalid_certs',
    'gmt_max_retries=1',
  ],
}

describe.for([
  {
    driver: postgres,
    scheme: 'postgres',
    warned: [
      'schema=app',
      'target_session_attrs=read-write',
      'load_balance_hosts=random',
      'pgbouncer=true',
      'service=x',
      'tcp_user_timeout=5',
      'client_encoding=latin1',
      'statement_timeout=5s',
      'database=x',
    ],
    refused: [
      'gssencmode=require',
      'requirepeer=postgres',
      'sslcertmode=require',
      'sslsni=0',
      'ssl=yes',
      'ssl-mode=REQUIRED',
      'sslaccept=strct',
      'ssl_min_protocol_version=2',
      'channel_binding=yes',
      'require_auth=md5,!password',
      'sslcrl=/hunter2',
    ],
    honoured: [
      'schema=public',
      'target_session_attrs=any',
      'application_name=x',
      'statement_timeout=500',
      'keepalives=1&keepalives_idle=5',
      'gssencmode=disable',
      'sslmode=require&channel_binding=require',
      'require_auth=!none',
      'options=-c%20a%3Db',
    ],
  },
  {
    driver: mysql,
    scheme: 'mysql',
    warned: [
      'loc=Local',
      'readTimeout=5s',
      'sql_mode=ANSI',
      'maxIdle=2',
      'noBackslashEscapes=true',
      'schema=app',
    ],
    refused: [
      'sslidentity=/hunter2',
      'tls-version=TLSv1.3',
      'ssl-crl=/hunter2',
      'serverPubKey=x',
      'allowNativePasswords=false',
    ],
    honoured: [
      'charset=utf8mb4&parseTime=True',
      'timezone=%2B01:00',
      'multiStatements=true',
      'ssl={"minVersion":"TLSv1.3"}',
      'allowPublicKeyRetrieval=true',
      'SSL_MODE=required',
    ],
  },
])('$scheme', ({ driver, scheme, warned, refused, honoured }) => {
  const open = async (query, options) =>
    driver(`${scheme}://u:hunter2@127.0.0.1/db?${query}`, options)
  const warningsOf = async (query) => {
    const warn = vi
      .spyOn(process, 'emitWarning')
      .mockImplementation(() => {})
      .mockClear()
    await open(query)
    return warn.mock.calls.map(([message]) => message)
  }

  test('a parameter is honoured, or named in a warning, or if it is about security in an error', async () => {
    for (const query of [...BOTH.honoured, ...honoured])
      expect(await warningsOf(query), query).toEqual([])
    for (const query of [...BOTH.warned, ...warned]) {
      const warnings = await warningsOf(query)
      expect(warnings, query).toEqual([expect.stringContaining(`"${query.split('=')[0]}"`)])
      expect(warnings[0]).not.toContain('hunter2')
    }
    for (const query of [...BOTH.refused, ...refused])
      await fails(open(query), 'INVALID_CONFIG', new RegExp(query.split('=')[0]))
    expect(await warningsOf('pool_timout=3')).toEqual([
      expect.stringContaining('Did you mean "pool_timeout"'),
    ])
  })

  test("Prisma's pool parameters take effect, unless an option says otherwise", async () => {
    const query = 'connection_limit=3&pool_timeout=7'
    expect((await open(query)).settings).toMatchObject({ max: 3, acquireTimeout: 7_000 })
    expect((await open(query, { max: 5 })).settings.max).toBe(5)
  })

  test('several hosts are refused as such', async () => {
    for (const rest of ['u:p@a:1,b:2/db', 'a,b/db', '[::1]:1,[::1]:2/db', 'u@/db?host=a,b'])
      await fails((async () => driver(`${scheme}://${rest}`))(), 'INVALID_CONFIG', /several hosts/)
  })
})
