import { AsyncResource } from 'node:async_hooks'
import type { QueryResult } from '@tenantry/core'
import {
  type Callback,
  type Connection,
  loneData,
  mayWrite,
  readOnlyScope,
  type Scope,
  type Statement,
  schemaMissing,
} from '@tenantry/core/driver'
import type { Connection as Client, Query } from 'mysql2'
import { Wire } from '../connecting/wire.js'
import { encodeValues, PORTABLE, toResult } from '../sql/decode.js'
import { quote } from '../sql/dialect.js'
import { errnoOf } from '../sql/errors.js'
import { readSql, syntax } from '../sql/read-sql.js'
import type { Server } from '../sql/server.js'
import { type Ask, autocommits, withReadBack } from './read-back.js'
import { moreSortRoom, withSortRoom } from './sort-room.js'

const UNKNOWN_DATABASE = 1049
const MISSING_TABLE = [1046, UNKNOWN_DATABASE, 1146]
/**
 * After a failover the old primary returns these errors, and only a new connection reaches the new
 * primary.
 */
const READ_ONLY = [1290, 1836]
const IN_READ_ONLY_TRANSACTION = 1792

/** A mysql2 connection that knows which database it is on. */
export class MysqlConnection extends Wire implements Connection {
  /** `undefined` whenever it is not certain. */
  currentSchema: string | undefined
  readonly #server: Server
  readonly #ownSettings: object
  /**
   * `#forbidden` is the read-only mode that the holder wants, and `#readOnly` the one the session
   * has.
   */
  #forbidden = false
  #readOnly = false
  #uncommitted = false
  #portable = false
  #touched = false
  #characteristics = false

  constructor(
    client: Client,
    server: Server,
    answerTimeout: number,
    onLost: (error: unknown) => void,
  ) {
    super(client, answerTimeout, onLost)
    this.#server = server
    this.#ownSettings = Object.fromEntries(
      Object.keys(PORTABLE).map((name) => [name, Reflect.get(client.config, name)]),
    )
  }

  get dirty(): boolean {
    return (
      this.#touched ||
      this.#uncommitted ||
      this.#characteristics ||
      this.transactionState !== 'idle'
    )
  }

  forbidWrites(forbidden: boolean): void {
    this.#forbidden = forbidden
  }

  query(scope: Scope, statement: Statement, done: Callback<QueryResult>): void {
    const { sql, values, portable, begins, readBack } = statement
    if (begins && this.pipelines && this.alive && this.#forbidden === this.#readOnly) {
      this.begin = sql
      return void done(undefined, { rows: [], rowCount: 0 })
    }
    const bound = portable ? encodeValues(values) : values && [...values]
    const start = (finish: Callback<QueryResult>, room = 0): void => {
      const ask: Ask = (text, given, answer) => () => this.#ask(text, given, portable, answer)
      if (readBack) {
        // Autocommit is off until the last of these statements has run.
        this.#uncommitted = true
        const settle: Callback<QueryResult> = (error, result) => {
          this.#uncommitted = !autocommits(this.client)
          finish(error, result)
        }
        return void this.sendAll(
          withReadBack(this.client, ask, { sql, values: bound, readBack }, settle),
        )
      }
      const begin = this.begin ? [() => this.sendBegin(finish)] : []
      const own = ask(withSortRoom(sql, room), bound, (error, result) => {
        const more = portable && moreSortRoom(this.#server, sql, error, room)
        if (more) start(finish, more)
        else finish(error, result)
      })
      this.sendAll([...begin, own])
    }
    this.run(scope, statement, start, done, true)
  }

  /**
   * Calls `start` once the connection is on the scope's database, which a `qualified` statement
   * does not need. A deferred START TRANSACTION is sent first, unless `start` sends it
   * (`carriesBegin`).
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
    if (placed && !restricts && (carriesBegin || !this.begin)) {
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
      this.plain(`set session transaction read ${this.#forbidden ? 'only' : 'write'}`, (error) => {
        if (!error) this.#readOnly = !this.#readOnly
        next(error)
      })
    } else if (placed) this.track<never>((finish) => this.sendBegin(finish, finish), next)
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
    this.track(start, (error, result) =>
      error ? this.#recover(scope, error, done) : done(undefined, result),
    )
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

  /**
   * Whether the server's time limit covers this SQL. A session setting or a hint may lift it, and
   * MySQL's covers only SELECTs that call no stored function.
   */
  limits(sql: string): boolean {
    if (this.#touched || sql.includes('/*+')) return false
    return this.#server.mariadb ? loneData(sql) !== undefined : !mayWrite(sql, syntax)
  }

  async reset(): Promise<boolean> {
    // A new connection is the only reset that covers roles and the character set on every server.
    if (this.#touched || this.#uncommitted || this.#characteristics) return false
    this.begin = undefined
    return new Promise((resolve) => this.plain('rollback', (error) => resolve(!error)))
  }

  #note(sql: string): void {
    const { dirties, controls } = readSql(sql)
    // SET TRANSACTION stays pending until the next transaction begins.
    for (const { kind } of controls)
      if (kind === 'characteristics' || kind === 'begin') this.#characteristics = kind !== 'begin'
    if (!dirties) return
    this.#touched = true
    this.currentSchema = undefined
  }

  #use(scope: Scope, done: Callback<never>): void {
    this.currentSchema = undefined
    this.plain(`use ${quote(scope.schema)}`, (error) => {
      if (!error) this.currentSchema = scope.schema
      done(errnoOf(error) === UNKNOWN_DATABASE ? schemaMissing(scope, error) : error)
    })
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
    else if (this.transactionState === 'open') this.plain('do 0', () => done(error))
    else done(error)
  }
}
