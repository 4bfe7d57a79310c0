import { AsyncResource } from 'node:async_hooks'
import { type QueryResult, type Row, TenantryError } from '@tenantry/core'
import {
  type Callback,
  type Connection,
  loneData,
  mayWrite,
  readOnlyScope,
  type Scope,
  type Statement,
  schemaMissing,
  Watchdog,
} from '@tenantry/core/driver'
import type { Connection as Client, FieldPacket, Query, ResultSetHeader } from 'mysql2'
import type { Server } from './config.js'
import { decodeRows, encodeValues, PORTABLE } from './decode.js'
import { quote } from './dialect.js'
import { classify, errnoOf, markLost } from './errors.js'
import { type Ask, withReadBack } from './read-back.js'
import { readSql, syntax } from './read-sql.js'
import { sendAhead } from './send-ahead.js'
import { moreSortRoom, withSortRoom } from './sort-room.js'

const IN_TRANSACTION = 1
const UNKNOWN_DATABASE = 1049
const MISSING_TABLE = [1046, UNKNOWN_DATABASE, 1146]
/** After a failover the old primary answers these, and only a new connection finds the new one. */
const READ_ONLY = [1290, 1836]
const IN_READ_ONLY_TRANSACTION = 1792
const CLOSE_TIMEOUT_MS = 1_000

/** A mysql2 connection that knows which database it is on. */
export class MysqlConnection implements Connection {
  readonly client: Client
  alive = true
  /** `undefined` whenever it is not certain. */
  currentSchema: string | undefined
  /** Whether it may write a statement before the last one is answered, which a proxy may not expect. */
  pipelines = false
  readonly #server: Server
  readonly #answerTimeout: number
  readonly #ownSettings: object
  /** A START TRANSACTION that waits for the transaction's first statement. */
  #begin: string | undefined
  /** Its deadline, from when it is sent until it is answered. */
  #beginning: Watchdog | undefined
  /** What the holder asks for, and what the session has. */
  #forbidden = false
  #readOnly = false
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
    return this.#begin ||
      this.#beginning ||
      Reflect.get(this.client, 'serverStatus') & IN_TRANSACTION
      ? 'open'
      : 'idle'
  }

  get dirty(): boolean {
    return this.#touched || this.#characteristics || this.transactionState !== 'idle'
  }

  forbidWrites(forbidden: boolean): void {
    this.#forbidden = forbidden
  }

  query(scope: Scope, statement: Statement, done: Callback<QueryResult>): void {
    const { sql, values, portable, begins, readBack } = statement
    if (begins && this.pipelines && this.alive && this.#forbidden === this.#readOnly) {
      this.#begin = sql
      return void done(undefined, { rows: [], rowCount: 0 })
    }
    const bound = portable ? encodeValues(values) : values && [...values]
    const start = (finish: Callback<QueryResult>, room = 0): void => {
      const begin = this.#begin ? [() => this.#sendBegin(finish)] : []
      const ask: Ask = (text, given, answer) => () => this.#ask(text, given, portable, answer)
      if (readBack) {
        const alone = this.transactionState === 'idle'
        const requests = { sql, values: bound, readBack, alone }
        return void this.#sendAll([
          ...begin,
          ...withReadBack(
            this.client,
            ask,
            requests,
            () => {
              this.#touched = true
            },
            finish,
          ),
        ])
      }
      const own = ask(withSortRoom(sql, room), bound, (error, result) => {
        const more = portable && moreSortRoom(this.#server, sql, error, room)
        if (more) start(finish, more)
        else finish(error, result)
      })
      this.#sendAll([...begin, own])
    }
    this.run(scope, statement, start, done, true)
  }

  /**
   * Calls `start` once the connection is on the scope's database, which a `qualified` statement does
   * not need. Unless `start` itself `carriesBegin`, a transaction that was held back is begun first.
   */
  run<T>(
    scope: Scope,
    statement: Statement,
    start: (finish: Callback<T>) => void,
    done: Callback<T>,
    carriesBegin = false,
  ): void {
    const { qualified, portable = false, sharedOnly } = statement
    const placed = qualified || scope.purpose === 'catalog' || this.currentSchema === scope.schema
    const restricts = this.#forbidden !== this.#readOnly
    if (placed && !restricts && (carriesBegin || !this.#begin)) {
      // Passing these with each query instead would cost mysql2 more than the rest of a point read.
      if (portable !== this.#portable)
        Object.assign(this.client.config, portable ? PORTABLE : this.#ownSettings)
      this.#portable = portable
      return void this.#send(scope, statement, start, done)
    }
    // The answer comes in the socket's async context, and a tracer needs the caller's.
    const caller = new AsyncResource('TenantryStatement')
    const next: Callback<never> = (error) => {
      if (error) return done(error)
      caller.runInAsyncScope(() => this.run(place, statement, start, done, carriesBegin))
    }
    let place = scope
    if (restricts) {
      this.#plain(`set session transaction read ${this.#forbidden ? 'only' : 'write'}`, (error) => {
        if (!error) this.#readOnly = !this.#readOnly
        next(error)
      })
    } else if (placed) this.#track<never>((finish) => this.#sendBegin(finish, finish), next)
    // A failed USE leaves the last tenant's database current, so the statement must wait for its answer.
    else
      this.#use(scope, (error) => {
        if (!error || !sharedOnly || !this.alive) return next(error)
        place = { ...scope, tenant: undefined, schema: scope.sharedSchema }
        this.#use(place, next)
      })
  }

  #send<T>(
    scope: Scope,
    { sql, qualified }: Statement,
    start: (finish: Callback<T>) => void,
    done: Callback<T>,
  ): void {
    if (scope.purpose === 'catalog') {
      if (sql.startsWith('drop database')) this.currentSchema = undefined
    } else if (!qualified) {
      if (
        this.#readOnly &&
        readSql(sql).controls.some((control) => 'readOnly' in control && control.readOnly === false)
      )
        return void done(readOnlyScope())
      this.#note(sql)
    }
    this.#track(start, (error, result) =>
      error ? this.#recover(scope, error, done) : done(undefined, result),
    )
  }

  #sendAll(queue: readonly (() => Query)[]): void {
    if (this.pipelines && queue.length > 1) sendAhead(this.client, queue)
    else for (const add of queue) add()
  }

  #ask(
    sql: string,
    values: unknown[] | undefined,
    portable: boolean | undefined,
    done: Callback<QueryResult>,
  ): Query {
    return this.client.query(sql, values, (error, result, fields) => {
      if (error) return done(error)
      let converted: QueryResult
      try {
        converted = toResult(result, fields, portable)
      } catch (failure) {
        return done(failure)
      }
      done(undefined, converted)
    })
  }

  /** A statement that was sent behind a START TRANSACTION that failed has run by itself. */
  #sendBegin(fail: Callback<never>, begun?: Callback<never>): Query {
    const [sql = '', watchdog] = [this.#begin, new Watchdog(this, this.#answerTimeout)]
    this.#begin = undefined
    this.#beginning = watchdog
    return this.client.query(sql, (cause) => {
      watchdog.stop()
      if (!watchdog.expired) this.#beginning = undefined
      if (!cause) return begun?.(undefined)
      const message =
        'The transaction could not begin, so its first statement may have been stored. Check that before you repeat it.'
      const unguarded = !begun && errnoOf(cause) !== 0 && classify(cause) !== 'connection'
      const error = unguarded
        ? new TenantryError('TRANSACTION_ABORTED', message, { cause, outcomeUnknown: true })
        : cause
      this.alive = false
      fail(error)
      void this.close()
    })
  }

  /** A session or a hint may have lifted the limit. MySQL's covers only SELECT, and not what calls a stored function. */
  limits(sql: string): boolean {
    if (this.#touched || sql.includes('/*+')) return false
    return this.#server.mariadb ? loneData(sql) !== undefined : !mayWrite(sql, syntax)
  }

  async reset(): Promise<boolean> {
    // A new connection is the only reset that covers roles and the character set on every server.
    if (this.#touched || this.#characteristics) return false
    this.#begin = undefined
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
      (finish) => {
        const own = (): Query => this.client.query(sql, (error) => finish(error))
        if (this.#begin) sendAhead(this.client, [() => this.#sendBegin(finish, () => {}), own])
        else own()
      },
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
      this.#beginning?.stop()
      if (error && this.#beginning?.expired) return done(this.#beginning.error(error))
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
    if (this.#readOnly && [IN_READ_ONLY_TRANSACTION, ...READ_ONLY].includes(errno))
      return void done(readOnlyScope(error))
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
