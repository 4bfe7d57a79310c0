import { AsyncResource } from 'node:async_hooks'
import type { QueryResult, Row } from '@tenantry/core'
import {
  type Callback,
  type Connection,
  loneData,
  mayWrite,
  type Scope,
  type Statement,
  schemaMissing,
  Watchdog,
} from '@tenantry/core/driver'
import type { Connection as Client, FieldPacket, ResultSetHeader } from 'mysql2'
import type { Server } from './config.js'
import { decodeRows, encodeValues, PORTABLE } from './decode.js'
import { quote } from './dialect.js'
import { classify, errnoOf, markLost } from './errors.js'
import { readSql, syntax } from './read-sql.js'
import { moreSortRoom, withSortRoom } from './sort-room.js'

const IN_TRANSACTION = 1
const UNKNOWN_DATABASE = 1049
const MISSING_TABLE = [1046, UNKNOWN_DATABASE, 1146]
/** After a failover the old primary answers these, and only a new connection finds the new one. */
const READ_ONLY = [1290, 1836]
const CLOSE_TIMEOUT_MS = 1_000

/** A mysql2 connection that knows which database it is on. */
export class MysqlConnection implements Connection {
  readonly client: Client
  alive = true
  /** `undefined` whenever it is not certain. */
  currentSchema: string | undefined
  readonly #server: Server
  readonly #answerTimeout: number
  readonly #ownSettings: object
  #portable = false
  #touched = false
  #characteristics = false
  #abort: Callback<never> | undefined
  #closing: Promise<void> | undefined
  /** Ends this connection on the server. It is set once the server has said which one that is. */
  kill: ((timeout: number) => Promise<void>) | undefined

  constructor(
    client: Client,
    server: Server,
    answerTimeout: number,
    onLost: (error: unknown) => void,
  ) {
    this.client = client
    this.#server = server
    this.#answerTimeout = answerTimeout
    this.#ownSettings = Object.fromEntries(
      Object.keys(PORTABLE).map((name) => [name, Reflect.get(client.config, name)]),
    )
    const lose = (error: unknown): void => {
      const first = this.alive
      this.alive = false
      markLost(error)
      this.#abort?.(error)
      if (first) onLost(error)
    }
    client.on('error', lose)
    client.on('end', () => {
      if (this.alive && !this.#abort) lose(new Error('The server closed the connection'))
    })
  }

  get transactionState(): Connection['transactionState'] {
    return Reflect.get(this.client, 'serverStatus') & IN_TRANSACTION ? 'open' : 'idle'
  }

  get dirty(): boolean {
    return this.#touched || this.#characteristics || this.transactionState !== 'idle'
  }

  query(
    scope: Scope,
    { sql, values, portable, qualified = false, sharedOnly }: Statement,
    done: Callback<QueryResult>,
  ): void {
    const bound = portable ? encodeValues(values) : values && [...values]
    const start = (finish: Callback<QueryResult>, room = 0): void => {
      this.client.query(withSortRoom(sql, room), bound, (error, result, fields) => {
        try {
          const more = error && portable && moreSortRoom(this.#server, sql, error, room)
          if (more) start(finish, more)
          else if (error) finish(error)
          else finish(undefined, toResult(result, fields, portable))
        } catch (failure) {
          finish(failure)
        }
      })
    }
    this.run(scope, { sql, qualified, portable, sharedOnly }, start, done)
  }

  /** Calls `start` once the connection is on the scope's database, which a `qualified` statement does not need. */
  run<T>(
    scope: Scope,
    { sql, qualified, portable = false, sharedOnly }: Statement,
    start: (finish: Callback<T>) => void,
    done: Callback<T>,
  ): void {
    // Passing these with each query instead would cost mysql2 more than the rest of a point read.
    if (portable !== this.#portable)
      Object.assign(this.client.config, portable ? PORTABLE : this.#ownSettings)
    this.#portable = portable
    const send = (): void => {
      if (scope.purpose === 'catalog') {
        if (sql.startsWith('drop database')) this.currentSchema = undefined
      } else if (!qualified) this.#note(sql)
      this.#track(start, (error, result) =>
        error ? this.#recover(scope, error, done) : done(undefined, result),
      )
    }
    if (qualified || scope.purpose === 'catalog' || this.currentSchema === scope.schema) send()
    // A failed USE leaves the last tenant's database current, so the statement must wait for its answer.
    else {
      // The answer comes in the socket's async context, and a tracer needs the caller's.
      const caller = new AsyncResource('TenantryStatement')
      const next: Callback<never> = (error) => (error ? done(error) : caller.runInAsyncScope(send))
      const shared = { ...scope, tenant: undefined, schema: scope.sharedSchema }
      this.#use(scope, (error) =>
        error && sharedOnly && this.alive ? this.#use(shared, next) : next(error),
      )
    }
  }

  /** A session or a hint may have lifted the limit. MySQL's covers only SELECT, and not what calls a stored function. */
  limits(sql: string): boolean {
    if (this.#touched || sql.includes('/*+')) return false
    return this.#server.mariadb ? loneData(sql) !== undefined : !mayWrite(sql, syntax)
  }

  async reset(): Promise<boolean> {
    // A new connection is the only reset that covers roles and the character set on every server.
    if (this.#touched || this.#characteristics) return false
    return new Promise((resolve) => this.#plain('rollback', (error) => resolve(!error)))
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown(this.alive && this.#abort !== undefined)
    return this.#closing
  }

  async #shutDown(running: boolean): Promise<void> {
    const graceful = this.alive && !running
    this.alive = false
    // The server does not notice a closed socket until the statement has finished, and committed.
    if (running) await this.kill?.(CLOSE_TIMEOUT_MS)
    this.#abort?.(markLost(new Error('The connection was closed while a statement was running')))
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer)
        this.client.destroy()
        // mysql2 only half-closes, which a server that is busy or gone would never answer.
        Reflect.get(this.client, 'stream').destroy()
        resolve()
      }
      const timer = setTimeout(finish, graceful ? CLOSE_TIMEOUT_MS : 0)
      if (!graceful) return
      Reflect.get(this.client, 'stream').once('close', finish)
      this.client.end(() => {})
    })
  }

  #note(sql: string): void {
    const { dirties, controls } = readSql(sql)
    // SET TRANSACTION waits for the next transaction, which uses it up.
    for (const { kind } of controls)
      if (kind === 'characteristics' || kind === 'begin') this.#characteristics = kind !== 'begin'
    if (!dirties) return
    this.#touched = true
    this.currentSchema = undefined
  }

  #use(scope: Scope, done: Callback<never>): void {
    this.currentSchema = undefined
    this.#plain(`use ${quote(scope.schema)}`, (error) => {
      if (!error) this.currentSchema = scope.schema
      done(errnoOf(error) === UNKNOWN_DATABASE ? schemaMissing(scope, error) : error)
    })
  }

  #plain(sql: string, done: Callback<never>): void {
    const watchdog = new Watchdog(this, this.#answerTimeout)
    this.#track<never>(
      (finish) => this.client.query(sql, (error) => finish(error)),
      (error) => {
        watchdog.stop()
        done(error && watchdog.expired ? watchdog.error(error) : error)
      },
    )
  }

  /** Answers exactly once, also for a command that mysql2 forgets when its connection dies. */
  #track<T>(start: (finish: Callback<T>) => void, done: Callback<T>): void {
    const finish: Callback<T> = (error, result) => {
      if (this.#abort !== finish) return
      this.#abort = undefined
      if (error instanceof Error) {
        const fatal = Reflect.get(error, 'fatal') === true || classify(error) === 'connection'
        if (fatal) this.alive = false
        // After a client-side timeout the statement is still running, and must not go on behind the caller's back.
        if (Reflect.get(error, 'code') === 'PROTOCOL_SEQUENCE_TIMEOUT') {
          this.#closing ??= this.#shutDown(true)
          return void this.#closing.then(() => done(markLost(error)))
        }
        if (fatal) markLost(error)
      }
      done(error, result)
    }
    this.#abort = finish
    try {
      if (this.alive) start(finish)
      else finish(markLost(new Error('The connection was lost')))
    } catch (error) {
      finish(error)
    }
  }

  /** An error packet says neither whether the transaction survived nor whether the whole database is gone. */
  #recover(scope: Scope, error: unknown, done: Callback<never>): void {
    const errno = errnoOf(error)
    if (READ_ONLY.includes(errno)) this.#touched = true
    if (!this.alive || errno === 0) done(error)
    else if (MISSING_TABLE.includes(errno) && scope.tenant !== undefined)
      this.#use(scope, (gone) => done(gone ?? error))
    else if (this.transactionState === 'open') this.#plain('do 0', () => done(error))
    else done(error)
  }
}

/** Of several results, as from a procedure or a multi-statement string, this is the last that has rows. */
function toResult(result: unknown, fields: unknown, portable: boolean | undefined): QueryResult {
  if (!Array.isArray(result)) {
    const { affectedRows, insertId } = result as ResultSetHeader // What is not rows is an OK packet.
    return insertId
      ? { rows: [], rowCount: affectedRows, insertId }
      : { rows: [], rowCount: affectedRows }
  }
  const columns: (FieldPacket | FieldPacket[] | undefined)[] = Array.isArray(fields) ? fields : []
  if (columns[0] === undefined || Array.isArray(columns[0])) {
    const at = columns.findLastIndex(Boolean)
    return toResult(result.at(at), columns.at(at), portable)
  }
  const rows: Row[] = result
  if (portable) decodeRows(rows, columns as FieldPacket[]) // One result has a flat list of fields.
  return { rows, rowCount: rows.length }
}
