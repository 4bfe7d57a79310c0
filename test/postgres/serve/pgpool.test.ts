import { findProgram, startPgpool } from '@tenantry/servers'
import { describe, expect, onTestFinished, test } from 'vitest'
import { notes } from '../../support/notes.ts'
import { fails, sandbox, urls } from '../../support/sandbox.ts'

describe.skipIf(!findProgram('pgpool'))('Pgpool-II', () => {
  const through = async (settings) => {
    const pgpool = await startPgpool(urls.postgres, settings)
    onTestFinished(pgpool.stop)
    return { kind: 'postgres', pg: true, url: urls.postgres, via: pgpool.url }
  }

  test.for(['load_balance_mode', 'memory_cache_enabled'])('is refused with %s', async (setting) => {
    const db = (await sandbox(await through({ [setting]: 'on' }))).open()
    await fails(
      db.withShared(() => db.query('select 1')),
      'INVALID_CONFIG',
      new RegExp(setting),
    )
    await fails(db.migrateTenantModels('a'), 'INVALID_CONFIG', new RegExp(setting))
  })

  test('with neither, each tenant reads its own rows', async () => {
    const { db, ownersOf, add } = await notes(await through({}), { driver: { max: 3 } })
    const ids = Array.from({ length: 40 }, (_, i) => 'ab'[i % 2])
    expect((await Promise.all(ids.map(ownersOf))).flat()).toEqual(ids)
    await db.withTenant('a', () => db.transaction(() => db.transaction(() => add('more'))))
    expect([await ownersOf('a'), await ownersOf('b')]).toEqual([['a', 'more'], ['b']])
  })
})
