import mysql2 from 'mysql2'
import pg from 'pg'
import { afterEach, expect, test, vi } from 'vitest'
import { fails, on, sandbox } from '../support/sandbox.ts'

afterEach(() => void vi.restoreAllMocks())

on(['postgres', 'mysql'], (target) => {
  const names = target.pg
    ? ['_queryQueue', 'processID', 'secretKey', 'connectionParameters']
    : ['serverStatus', 'sequenceId', '_command', '_paused']

  test.for(names)('a library that lacks %s is refused on connecting', async (name) => {
    const box = await sandbox(target)
    const without = (client) => {
      // An older pg has this name without its underscore.
      for (const each of [name, name.replace('_query', 'query')]) delete client[each]
      return client
    }
    class Client extends pg.Client {
      constructor(config) {
        without(super(config))
      }
    }
    const { createConnection } = mysql2
    vi.spyOn(mysql2, 'createConnection').mockImplementation((options) =>
      without(createConnection(options)),
    )
    const db = box.open({ url: target.pg ? { connectionString: box.url, Client } : box.url })
    const { message } = await fails(db.useShared().query('select 1'), 'UNSUPPORTED_OPERATION')
    expect(message).toMatch(
      new RegExp(`${target.pg ? 'pg' : 'mysql2'} lacks \\w+\\.${name},.*Install`),
    )
  })
})
