import {
  column,
  type PluginContext,
  type Tenancy,
  TenantryError,
  tenantModel,
} from '@tenantry/core'
import type { AnyPool } from './interpreter.js'
import type { Move, ToolMove } from './transaction-program.js'

export const Claim = tenantModel('claims', {
  id: column.id(),
  run: column.integer(),
  serial: column.integer(),
})

/** The `acquireTimeout` to run with. A slow move outlasts it, so that what waits behind it times out. */
export const TURN_MS = 150

type Send = (sql: string) => Promise<unknown>

/** Something that its own caller may roll back, as that caller sees it. */
interface Stretch {
  undone: boolean
}

/** One write or task, what its caller was told, and the stretches of that caller's which hold it. */
interface Promised {
  readonly serial: number
  readonly within: readonly Stretch[]
  told: 'done' | 'refused' | 'dropped'
}

export interface Verdict {
  readonly outcome: 'committed' | 'rejected' | 'unknown'
  readonly stored: number
  /** How the database differs from what callers were told. */
  readonly breach: string | undefined
}

class Planned extends Error {}

const ignore = (): void => {}
const standing = (list: readonly Promised[], told: Promised['told']): string =>
  list
    .filter((each) => each.told === told && !each.within.some(({ undone }) => undone))
    .map(({ serial }) => serial)
    .join()
const inOrder = (serials: number[]): string => serials.sort((a, b) => a - b).join()

/** Runs one program in a transaction. It keeps only what callers were told, and knows nothing of how Tenantry works. */
export class TransactionModel {
  readonly #db: Tenancy<typeof Claim, AnyPool>
  readonly #plugin: PluginContext
  readonly #run: number
  readonly #postgres: boolean
  readonly #writes: Promised[] = []
  readonly #tasks: Promised[] = []
  readonly #ran: number[] = []
  readonly #floating: Promise<unknown>[] = []
  #savepoints = 0

  constructor(db: Tenancy<typeof Claim, AnyPool>, plugin: PluginContext, run: number) {
    this.#db = db
    this.#plugin = plugin
    this.#run = run
    this.#postgres = 'connect' in db.pool
  }

  /** `read` gets the serials that the run has stored, by a connection that took no part in it. */
  async check(program: readonly Move[], read: () => Promise<number[]>): Promise<Verdict> {
    const outcome = await this.#db
      .transaction(() => this.#each(program, []))
      .then(
        () => 'committed' as const,
        (error) =>
          error instanceof TenantryError && error.outcomeUnknown ? 'unknown' : 'rejected',
      )
    await Promise.all(this.#floating)
    const serials = await read()
    const [stored, promised] = [inOrder(serials), standing(this.#writes, 'done')]
    const allowed = { committed: [promised], rejected: [''], unknown: [promised, ''] }[outcome]
    const committed = outcome === 'committed'
    const breaches = [
      !allowed.includes(stored) && `it stored [${stored}], and callers were promised [${promised}]`,
      committed &&
        standing(this.#writes, 'dropped') &&
        'it committed without a statement that was never sent',
      inOrder(this.#ran) !== (committed ? standing(this.#tasks, 'done') : '') &&
        `the tasks [${this.#ran}] ran`,
    ].filter(Boolean)
    return {
      outcome,
      stored: serials.length,
      breach: breaches.length > 0 ? `${outcome}, but ${breaches.join(', and ')}` : undefined,
    }
  }

  async #each(moves: readonly Move[], within: readonly Stretch[]): Promise<void> {
    for (const move of moves) await this.#move(move, within).catch(ignore)
  }

  async #move(move: Move, within: readonly Stretch[]): Promise<unknown> {
    const db = this.#db
    const sleep = (ms: number): Promise<unknown> =>
      db.query(`select ${this.#postgres ? 'pg_' : ''}sleep(${ms / 1000})`)
    switch (move.kind) {
      case 'write':
        return this.#write(within, move.via)
      case 'unawaited':
        return void this.#floating.push(this.#write(within, move.via).catch(ignore))
      case 'error':
        return db.query('select planned from claims')
      case 'slow':
        return Promise.allSettled([sleep(TURN_MS * 2.5), this.#write(within, 'query')])
      case 'abort':
        return db.withSignal(AbortSignal.timeout(10), () =>
          Promise.allSettled([sleep(100), this.#write(within, 'query')]),
        )
      case 'kill':
        return db.query(
          this.#postgres ? 'select pg_terminate_backend(pg_backend_pid())' : 'kill connection_id()',
        )
      case 'task': {
        const serial = this.#tasks.push({ serial: this.#tasks.length + 1, within, told: 'done' })
        return this.#plugin.afterCommit(`${this.#run} ${serial}`, async () => {
          this.#ran.push(serial)
          if (move.throws) throw new Planned('planned')
        })
      }
      case 'parallel':
        return Promise.allSettled(move.moves.map((next) => this.#move(next, within)))
      case 'nested': {
        const stretch = { undone: true }
        await db.transaction(async () => {
          await this.#each(move.moves, [...within, stretch])
          if (!move.commit) throw new Planned()
        })
        stretch.undone = false
        return undefined
      }
      case 'tool':
        return this.#tool(move, within)
    }
  }

  async #write(
    within: readonly Stretch[],
    via: Extract<Move, { via: unknown }>['via'] | Send,
  ): Promise<void> {
    const db = this.#db
    const entry: Promised = { serial: this.#writes.length + 1, within, told: 'refused' }
    const values = { run: this.#run, serial: this.#writes.push(entry) }
    const sql = `insert into claims (run, serial) values (${values.run}, ${values.serial})`
    try {
      if (via === 'model') await db.model(Claim).create(values)
      else if (via === 'kysely') await db.kysely.insertInto('claims').values(values).execute()
      else await (via === 'query' ? db.query(sql) : via === 'pool' ? db.pool.query(sql) : via(sql))
      entry.told = 'done'
    } catch (error) {
      if (error instanceof TenantryError && ['POOL_TIMEOUT', 'CANCELLED'].includes(error.code))
        entry.told = 'dropped'
      throw error
    }
  }

  async #tool(
    { begins, end, moves }: Extract<Move, { kind: 'tool' }>,
    within: readonly Stretch[],
  ): Promise<void> {
    const { pool } = this.#db
    const client = await ('connect' in pool ? pool.connect() : pool.getConnection())
    const send: Send = (sql) => client.query(sql)
    const stretch = { undone: begins }
    try {
      if (begins) await send('begin')
      await this.#toolMoves(send, moves, within, [...within, stretch])
      if (begins && end !== 'release')
        stretch.undone = Object(await send(end)).command === 'ROLLBACK' || end === 'rollback'
    } finally {
      client.release()
    }
  }

  /** `outer` are the application's stretches, and `own` the tool's, which hold only the tool's writes. */
  async #toolMoves(
    send: Send,
    moves: readonly ToolMove[],
    outer: readonly Stretch[],
    own: readonly Stretch[],
  ): Promise<void> {
    for (const move of moves) {
      if (move.kind === 'application') await this.#move(move.move, outer).catch(ignore)
      else if (move.kind === 'own write') await this.#write(own, send).catch(ignore)
      else if (move.kind === 'savepoint') {
        const [name, stretch] = [`s${++this.#savepoints}`, { undone: false }]
        await send(`savepoint ${name}`)
        await this.#toolMoves(send, move.moves, outer, [...own, stretch])
        await send(`${move.keep ? 'release' : 'rollback to'} savepoint ${name}`)
        stretch.undone = !move.keep
      } else await send('select planned from claims').catch(ignore)
    }
  }
}
