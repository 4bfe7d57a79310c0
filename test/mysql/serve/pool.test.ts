import { once } from 'node:events'
import mysql2 from 'mysql2/promise'
import { expect, test } from 'vitest'
import { Note, notes } from '../../support/notes.ts'
import { code, fails, on } from '../../support/sandbox.ts'

on(['mysql'], (target) => {
  test('prepared statements follow the tenant, and their number stays bounded', async () => {
    const { box } = await notes(target)
    const db = box.open({ url: { uri: box.url, connectionLimit: 1, maxPreparedStatements: 5 } })
    expect(db.pool).toBeInstanceOf(mysql2.PromisePool)
    for (let i = 0; i < 40; i++) {
      const id = i % 2 ? 'a' : 'b'
      const [rows] = await db.withTenant(id, () =>
        db.pool.execute(`select owner from notes where id <= ? + ${i >> 2}`, [1]),
      )
      expect(rows).toEqual([{ owner: id }])
    }
    const status = await db.withTenant('a', () =>
      db.query(`show session status where variable_name in ('Com_stmt_prepare', 'Com_stmt_close')`),
    )
    const [closed, prepared] = status.rows.map((row) => Number(row.Value))
    expect([prepared, prepared - closed]).toEqual([20, 5])

    for (const id of ['a', 'b']) {
      await db.withTenant(id, async () => {
        const connection = await db.pool.getConnection()
        const statement = await connection.prepare('select owner from notes where id = ?')
        expect((await statement.execute([1]))[0]).toEqual([{ owner: id }])
        await statement.close()
        await fails(connection.changeUser({ database: 'mysql' }), 'UNSUPPORTED_OPERATION')
        connection.release()
      })
    }
  })

  test('after a failed USE the statement is never sent', async () => {
    const { db, box, ownersOf } = await notes(target, { driver: { max: 1 } })
    const b = await db.useTenant('b')
    await ownersOf('a')
    await box.admin(`drop database ${box.prefix}b`)
    await fails(b.query('delete from notes'), 'TENANT_NOT_FOUND')
    expect(await ownersOf('a')).toEqual(['a'])
  })

  test('switches only when it has to, and never for a model', async () => {
    const { db, ownersOf } = await notes(target, { driver: { max: 1 } })
    const switches = async () =>
      Number(
        (await db.withTenant('a', () => db.query(`show session status like 'Com_change_db'`)))
          .rows[0].Value,
      )
    const before = await switches()
    await ownersOf('a')
    expect((await db.withTenant('b', () => db.model(Note).findById(1))).owner).toBe('b')
    expect(await switches()).toBe(before)
    await ownersOf('b')
    expect(await switches()).toBe(before + 2)
  })

  test('takes the forms of arguments that mysql2 does', async () => {
    const { box } = await notes(target)
    const db = box.open({ url: `${box.url}?multipleStatements=true&namedPlaceholders=true` })
    await db.withTenant('a', async () => {
      expect(
        (
          await db.pool.query({ sql: 'select * from notes where id = ?', rowsAsArray: true }, [1])
        )[0],
      ).toEqual([[1, 'a']])
      expect(
        (await db.pool.execute('select owner from notes where id = :id', { id: 1 }))[0],
      ).toEqual([{ owner: 'a' }])
      expect((await db.pool.query('select 1 as n; select owner from notes'))[0]).toEqual([
        [{ n: 1 }],
        [{ owner: 'a' }],
      ])
      expect(await db.query(`do 1; select name from ${db.sharedSchema}.plans`)).toEqual({
        rows: [{ name: 'free' }],
        rowCount: 1,
      })
      expect(await db.query(`insert into notes (owner) values (?)`, ['x'])).toEqual({
        rows: [],
        rowCount: 1,
        insertId: 2,
      })
      expect(db.pool.format('? ??', ["'", 'a'])).toBe("'\\'' `a`")
      const connection = await db.pool.getConnection()
      await connection.beginTransaction()
      await connection.query('delete from notes')
      await connection.rollback()
      await connection.query(`use ${box.prefix}b`)
      expect((await connection.query('select owner from notes'))[0]).toHaveLength(2)
      connection.release()
      await fails(
        db.transaction(() => db.query('create table implicit_commit (id int)')),
        'UNSUPPORTED_OPERATION',
      )
    })
  })

  test('streams and row events are scoped, and report errors', async () => {
    const { db } = await notes(target, { driver: { max: 1 } })
    const { pool } = db.pool
    const listen = async (method) => {
      const seen = []
      await once(
        pool[method]('select owner from notes').on('result', (row) =>
          seen.push(row.owner + db.currentTenant()),
        ),
        'end',
      )
      return [...seen, ...(await pool[method]('select owner from notes').stream().toArray())]
    }
    for (const method of ['query', 'execute']) {
      const results = await Promise.all(
        ['a', 'b'].map((id) => db.withTenant(id, () => listen(method))),
      )
      expect(results).toEqual([
        ['aa', { owner: 'a' }],
        ['bb', { owner: 'b' }],
      ])
      await fails(
        db.withTenant('a', () => pool[method]('select nope').stream().toArray()),
        'ER_BAD_FIELD_ERROR',
      )
    }
    expect(await once(pool.query('select 1'), 'error')).toEqual([code('NO_TENANT')])
  })

  test('variables and session settings do not reach the next borrower', async () => {
    const { db } = await notes(target, { driver: { max: 1 } })
    for (const sql of [`select @secret := 'a'`, `set @secret = 'a', foreign_key_checks = 0`]) {
      await db.withTenant('a', () => db.query(sql))
      const { rows } = await db.withTenant('b', () =>
        db.query('select @secret as secret, @@foreign_key_checks as checks'),
      )
      expect(rows).toEqual([{ secret: null, checks: 1 }])
    }
  })
})
