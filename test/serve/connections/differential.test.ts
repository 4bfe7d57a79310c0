import mysql2 from 'mysql2/promise'
import pg from 'pg'
import { expect, onTestFinished, test } from 'vitest'
import { on, sandbox, useUtf8 } from '../../support/sandbox.ts'
import { MYSQL, POSTGRES, POSTGRES_DIFFERENCES } from '../../support/statements.ts'

on(['postgres', 'mysql'], (target) => {
  const shape = (result) => {
    if (!target.pg)
      return [result[0], result[1]?.flat().map((field) => [field?.name, field?.columnType])]
    if (Array.isArray(result)) return result.map(shape)
    return [result.command, result.rowCount, result.rows, result.fields.map(({ name }) => name)]
  }

  /** Runs statements in turn on a plain connection to an empty database, and on one of `db.pool` in a tenant. */
  async function compare(statements) {
    const [plainBox, box] = [await sandbox(target), await sandbox(target)]
    await useUtf8(target, plainBox)
    const config = (url) =>
      target.pg ? url : { uri: url, multipleStatements: true, timezone: 'Z' }
    const db = box.open({ url: config(box.url) })
    await db.migrateTenantModels('a')
    const plain = target.pg
      ? new pg.Client(plainBox.url)
      : await mysql2.createConnection(config(plainBox.url))
    if (target.pg) await plain.connect()
    onTestFinished(() => plain.end())
    const tenant = await db.withTenant('a', () =>
      target.pg ? db.pool.connect() : db.pool.getConnection(),
    )
    // The oracle is a connection with the modes that Tenantry sets.
    if (!target.pg) {
      await plain.query('set sql_mode = ?', [
        (await tenant.query('select @@sql_mode as mode'))[0][0].mode,
      ])
    }
    const outcome = async (client, query, schema) => {
      const result = await client
        .query(...[query].flat())
        .then(shape, ({ code, position, message }) => ({ code, position, message }))
      return JSON.stringify(result, (key, item) =>
        key === 'stateChanges' ? undefined : item,
      ).replaceAll(schema, 'SCHEMA')
    }
    const differing = []
    for (const query of statements) {
      const [expected, got] = [
        await outcome(plain, query, plainBox.name),
        await outcome(tenant, query, `${box.prefix}a`),
      ]
      if (expected !== got) differing.push({ query, expected, got })
    }
    tenant.release()
    return differing
  }

  test('SQL gives the rows, tags and errors of a plain connection', async () => {
    expect(await compare(target.pg ? POSTGRES : MYSQL)).toEqual([])
  })

  if (target.pg)
    test('the documented differences are still differences', async () => {
      expect(
        (
          await compare([
            'create table r (n int); create rule r as on insert to r do also select 1',
            ...POSTGRES_DIFFERENCES,
          ])
        ).map(({ query }) => query),
      ).toEqual(POSTGRES_DIFFERENCES)
    })
})
