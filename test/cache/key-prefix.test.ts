import { randomUUID } from 'node:crypto'
import { redisStore } from '@tenantry/cache'
import { createClient, createClientPool } from 'redis'
import { expect, onTestFinished, test } from 'vitest'
import { urls } from '../support/sandbox.ts'

test.skipIf(!urls.redis).for([
  ['a client', createClient, String],
  ['a client with a prefix of bytes', createClient, Buffer.from],
  ['a pool', createClientPool, String],
])('the keyPrefix of %s keeps two applications apart', async ([, create, form]) => {
  const key = randomUUID()
  const open = async (prefix) => {
    const client = create({ url: urls.redis, keyPrefix: form(prefix) })
    await client.connect()
    onTestFinished(() => client.destroy())
    return [client, redisStore(client)]
  }
  const [[client, staging], [, production]] = [await open('staging:'), await open('production:')]
  await staging.set(key, 'rows', 60_000)
  expect([await staging.get([key]), await production.get([key])]).toEqual([['rows'], [null]])
  expect(await client.get(key)).toBe('rows')
})
