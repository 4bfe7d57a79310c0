// mysql2's own pool and connection are the list of what `db.pool` must have.
import { promisify } from 'node:util'
import callbackApi from 'mysql2'
import promiseApi from 'mysql2/promise'
import { expect, onTestFinished, test, vi } from 'vitest'
import { notes } from '../../support/notes.ts'
import { code, fails, on } from '../../support/sandbox.ts'

function membersOf(object) {
  const names = new Set()
  for (
    let at = Object.getPrototypeOf(object);
    at !== Object.prototype;
    at = Object.getPrototypeOf(at)
  )
    for (const name of Reflect.ownKeys(at)) if (!String(name).startsWith('_')) names.add(name)
  return [...names]
}

const WORKING =
  `query execute prepare unprepare beginTransaction commit rollback ping connect escape
  escapeId format raw pause resume release destroy close end promise state fatalError constructor`.split(
    /\s+/,
  )

on(['mysql'], (target) => {
  async function pools() {
    const { db, box } = await notes(target)
    const plain = promiseApi.createPool(`${box.url}_a`)
    onTestFinished(() => plain.end())
    return { db, plain, box }
  }

  test('every member is there, and those that do not work are refused by name', async () => {
    const { db, plain } = await pools()
    await db.withTenant('a', async () => {
      const [ours, theirs] = [await db.pool.getConnection(), await plain.getConnection()]
      const pairs = [
        [db.pool, plain],
        [db.pool.pool, plain.pool],
        [ours, theirs],
        [ours.connection, theirs.connection],
      ]
      for (const [own, model] of pairs)
        expect(membersOf(model).filter((name) => !(name in own))).toEqual([])
      const emitter = new Set(membersOf(Object.create(callbackApi.Pool.prototype)))
      const rest = membersOf(theirs.connection).filter(
        (name) => typeof name === 'string' && !emitter.has(name) && !WORKING.includes(name),
      )
      expect(rest).toEqual(expect.arrayContaining(['changeUser', 'createBinlogStream', 'write']))
      for (const name of rest) {
        for (const form of name in ours ? [ours, ours.connection] : [ours.connection])
          await fails((async () => form[name]({}))(), 'UNSUPPORTED_OPERATION', `${name}()`)
      }
      ours.release()
      theirs.release()
    })
  })

  test('those that work give what mysql2 gives, in both forms', async () => {
    const { db, plain } = await pools()
    const value = [`it's "é"`, Buffer.from('x'), null, [1, 'b']]
    const use = async (pool) => {
      const promised = await pool.getConnection()
      await promised.query(`set sql_mode = 'STRICT_TRANS_TABLES'`)
      const called = promised.connection
      const back = (name, ...args) => promisify(called[name]).call(called, ...args)
      const seen = [
        called.state,
        called.authorized,
        called.raw('now()').toSqlString(),
        typeof promised.threadId,
      ]
      for (const form of [pool, pool.pool, promised, called])
        seen.push(form.escape(value), form.escapeId('a.b`c'), form.format('? ??', [1, 'x']))
      for (const form of [promised, called]) {
        form.pause()
        form.resume()
        await promised.execute('select 1')
        form.unprepare('select 1')
      }
      await back('beginTransaction')
      await back('query', 'delete from notes')
      await back('rollback')
      await promised.beginTransaction()
      await promised.commit()
      await back('ping')
      await back('connect')
      seen.push(
        await promised.ping(),
        await back('execute', 'select owner from notes where id = ?', [1]),
      )
      const statement = await back('prepare', 'select owner from notes where id = ?')
      seen.push(
        statement.parameters.length,
        statement.columns.map(({ name }) => name),
      )
      seen.push(await promisify(statement.execute).call(statement, [1]))
      statement.close()
      await new Promise((ended) => called.query('select 1', () => {}).on('end', ended))
      const counts = await back(
        'query',
        `show status where variable_name in ('Com_stmt_prepare', 'Com_stmt_close')`,
      )
      seen.push(counts[1].Value - counts[0].Value <= 1)
      promised.release()
      return seen
    }
    expect(await db.withTenant('a', () => use(db.pool))).toEqual(await use(plain))
  })

  test('a connection escapes for its own session, and is given back by close and dispose', async () => {
    const { db } = await notes(target, { driver: { max: 1 } })
    const events = []
    for (const name of ['acquire', 'release', 'enqueue']) db.pool.on(name, () => events.push(name))
    await db.withTenant('a', async () => {
      const first = await db.pool.getConnection()
      await first.query(`set sql_mode = 'NO_BACKSLASH_ESCAPES'`)
      if ('_sqlMode' in callbackApi.Connection.prototype)
        expect((await first.query(`select ${first.escape(`\\'`)} as v`))[0]).toEqual([{ v: `\\'` }])
      const waiting = db.pool.getConnection()
      first.close()
      const second = await waiting
      second.connection[Symbol.dispose]()
      await expect(second.query('select 1')).rejects.toEqual(code('CONNECTION_RELEASED'))
    })
    expect(events).toEqual(['acquire', 'enqueue', 'acquire', 'release'])
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    db.pool.on('connection', () => {})
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/no 'connection'/), 'TenantryWarning')
  })
})
