import type { QueryResult } from '@tenantry/core'
import {
  type Callback,
  type Connection,
  deadlinesOf,
  type Scope,
  type Statement,
} from '@tenantry/core/driver'
import pg from 'pg'
import utils from 'pg/lib/utils.js'
import { sendCancel } from './cancel.js'
import { CatalogStatements } from './catalog-statements.js'
import { encodeValue } from './decode.js'
import { markLost } from './errors.js'
import { explainError, unscopable } from './explain-error.js'
import { inScope } from './in-scope.js'
import { prepareSession } from './outside-transaction.js'
import type { Plan, PlannedQuery, QueryInput, Reader } from './plan.js'
import { prepareSql } from './preamble.js'
import { promised, settle } from './promises.js'
import { type PostgresReading, readSql } from './read-sql.js'
import { RowsQuery } from './rows-query.js'
import { type Environment, Scoper, unscoped } from './scoper.js'
import { fitUpkeep, isUpkeep } from './upkeep-statement.js'

const STATES: Record<string, Connection['transactionState']> = { I: 'idle', T: 'open', E: 'failed' }
const CLOSE_TIMEOUT_MS = 1_000

/** A pg client on which every statement carries its scope. */
export class PostgresConnection implements Connection {
  readonly client: pg.Client
  transactionState: Connection['transactionState'] = 'idle'
  /** It is set once the server has said which backend this is. */
  isWorking: Connection['isWorking']
  readonly answerTimeout: number
  readonly #environment: Environment
  #open = true
  #closing: Promise<void> | undefined
  #touched = false
  /** The server reads backslashes in strings as escapes, which the reader does not. */
  #escapes = false
  readonly #scoper: Scoper
  readonly #catalog = new CatalogStatements()
  #ready = true
  #onReady: (() => void)[] = []

  constructor(environment: Environment, client: pg.Client, onLost: (error: unknown) => void) {
    this.#environment = environment
    this.client = client
    this.answerTimeout = deadlinesOf(environment.config.settings).answer
    this.#scoper = new Scoper(environment)
    client.connection.prependListener('readyForQuery', ({ status }: { status: string }) => {
      this.transactionState = STATES[status] ?? 'failed'
      // A tracer may have put a statement of its own before ours, which is then still to be sent.
      const queue: unknown[] =
        Reflect.get(client, '_queryQueue') ?? Reflect.get(client, 'queryQueue')
      this.#ready = queue.length === 0
    })
    client.connection.on('readyForQuery', () => this.#wake())
    client.on('error', (error) => {
      const first = this.alive
      this.#open = false
      markLost(error)
      if (first) onLost(error)
      this.#wake()
    })
    client.on('end', () => {
      this.#open = false
      this.#wake()
    })
    client.connection.on('parameterStatus', (status: Record<string, string>) => {
      if (status.parameterName === 'standard_conforming_strings')
        this.#escapes = status.parameterValue !== 'on'
    })
  }

  get alive(): boolean {
    return this.#open && !this.#closing
  }

  /** Whether Tenantry is closing it, and so knows better than the socket why a statement failed. */
  get closing(): boolean {
    return this.#closing !== undefined
  }

  get dirty(): boolean {
    return this.#touched || this.#escapes || this.transactionState !== 'idle'
  }

  /** Sets up a session that is new or was discarded. */
  async initialize(): Promise<void> {
    const { config, server } = this.#environment
    // Behind a pooler the next statement may meet another backend, which never saw the PREPARE.
    if (!server.pooled) await this.client.query(prepareSql(config))
    this.#scoper.prepared = !server.pooled
    this.#catalog.forget()
    this.#touched = false
  }

  query(
    scope: Scope,
    { sql, values, portable, sharedOnly }: Statement,
    done: Callback<QueryResult>,
  ): void {
    const bound = portable ? values?.map(encodeValue) : values && [...values]
    const types = portable ? undefined : this.client
    this.run(scope, { text: sql, values: bound, types, sharedOnly }, RowsQuery, done)
  }

  /** `input` becomes this call's own. */
  run<T>(scope: Scope, input: QueryInput, reader: Reader<T>, done: Callback<T>): void {
    const reading = this.admit(scope, input)
    // Converted now, so that a value that cannot be sent fails before anything is written.
    if (input.values) input.values = input.values.map((value) => utils.prepareValue(value))
    const first = this.transactionState === 'idle' ? reading.first : undefined
    if (first && scope.purpose === 'migrate' && first.need !== 'nothing' && !reading.data) {
      this.#touched = true
      const ready = prepareSession(
        this,
        scope,
        this.#scoper.preambleOf(scope),
        this.#environment.config,
        first,
      )
      settle(
        ready.then(() => this.send(scope, input, reader)),
        done,
      )
    } else if (scope.purpose === 'serve' && isLoneUpkeep(reading)) {
      settle(this.#upkeep(scope, input, reader), done)
    } else if (first && reading.statements === 1 && mayCommit(first.head.words, input)) {
      settle(
        inScope(this, scope, input.guarded ? reading.qualified : undefined, () =>
          this.send(scope, input, reader),
        ),
        done,
      )
    } else this.#runScoped(scope, input, reading, reader, done)
  }

  /** Notes what SQL may leave behind, and refuses what could not be cleaned up or would have no effect. */
  admit(scope: Scope, { text, values }: QueryInput): PostgresReading {
    const { config, server } = this.#environment
    if (this.#escapes && text.includes('\\'))
      throw unscopable(
        'Tenantry cannot read a backslash safely while standard_conforming_strings is off. Turn it on again.',
      )
    const reading = readSql(text)
    if (!reading.first || scope.purpose === 'catalog') return reading
    const lasts = reading.localIf?.some(
      (position) => !/^(t|true)$/i.test(String(values?.[position - 1])),
    )
    if ((reading.strands || lasts) && server.pooled) {
      throw unscopable(
        'Behind a transaction pooler, a session setting, a temporary table or a held cursor would be left for another tenant. Inside a transaction, use SET LOCAL, ON COMMIT DROP or a plain cursor.',
      )
    }
    if (reading.setsRole && config.roleIsolation && scope.purpose === 'serve')
      throw unscopable(
        "With roleIsolation every statement runs as its tenant's role, so setting another would have no effect. Grant what you need to the tenants' roles, or turn roleIsolation off.",
      )
    if (reading.dirties || lasts) this.#touched = true
    if (reading.dropsPrepared) this.#scoper.prepared = false
    return reading
  }

  /** Sends a statement with no preamble. */
  send<T>(scope: Scope, input: QueryInput, reader: Reader<T>): Promise<T> {
    return promised((done) => this.#submit(scope, input, unscoped(input), false, reader, done))
  }

  submit(submittable: pg.Submittable): void {
    this.#ready = false
    this.client.query(submittable)
  }

  /** pg reports an error before the server has said what became of the transaction. This waits for that. */
  afterError(error: unknown, next: () => void): void {
    const answered = error instanceof pg.DatabaseError
    const report = (): void => {
      // A cancellation is the server's own word that nothing took effect.
      if (!this.#open && !(answered && error.code === '57014')) markLost(error)
      next()
    }
    // A client-side timeout leaves the statement running, and it must not go on behind the caller's back.
    if (!answered && this.#open && !this.#ready) void this.close().then(report)
    else this.#whenReady(report)
  }

  async reset(): Promise<boolean> {
    const { onConnect, verify } = this.#environment.config.client
    // These run once for each client, so only a new one can have what they set up.
    if (this.#touched && (onConnect || verify)) return false
    if (this.transactionState !== 'idle') await this.client.query('rollback')
    if (this.#touched) {
      await this.client.query('discard all')
      await this.initialize()
    }
    return true
  }

  limits(sql: string): boolean {
    const reading = readSql(sql)
    return reading.statements === 1 && !isLoneUpkeep(reading)
  }

  rest(idle: boolean): void {
    if (this.#environment.config.client.allowExitOnIdle)
      Object(this.client)[idle ? 'unref' : 'ref']()
  }

  close(): Promise<void> {
    this.#closing ??= this.#shutDown()
    return this.#closing
  }

  async #shutDown(): Promise<void> {
    const { stream } = this.client.connection
    const timer = setTimeout(() => stream.destroy(), CLOSE_TIMEOUT_MS)
    if (this.#open && !this.#ready) {
      // The server does not notice a closed socket until the statement has finished, and committed.
      const ready = new Promise<void>((resolve) => this.#whenReady(resolve))
      const cut = new Promise((resolve) => stream.once('close', resolve))
      await Promise.race([
        Promise.all([sendCancel(this.client, this.#environment.config.client), ready]),
        cut,
      ])
    }
    await this.client.end().catch(() => {})
    this.#open = false
    clearTimeout(timer)
  }

  async #upkeep<T>(scope: Scope, input: QueryInput, reader: Reader<T>): Promise<T> {
    const { config, server } = this.#environment
    const confined = config.roleIsolation && scope.tenant !== undefined
    const { text, alone } = await fitUpkeep(input.text, scope, confined, async (sql, values) => {
      const result = await promised<QueryResult>((done) =>
        this.run(scope, { text: sql, values }, RowsQuery, done),
      )
      return result.rows
    })
    const fitted = { ...input, text }
    if (!alone || this.transactionState !== 'idle') {
      // A scope with no tenant takes no role, and this one still has the tenant's path.
      const owner = confined ? { ...scope, tenant: undefined } : scope
      return promised((done) => this.#runScoped(owner, fitted, readSql(text), reader, done))
    }
    // The functions in an index may need the path. Behind a pooler there is no session to give it to.
    if (!server.pooled) {
      this.#touched = true
      await this.send(
        scope,
        { text: `set search_path = ${this.#scoper.preambleOf(scope).path}` },
        RowsQuery,
      )
    }
    return this.send(scope, fitted, reader)
  }

  #runScoped<T>(
    scope: Scope,
    input: QueryInput,
    reading: PostgresReading,
    reader: Reader<T>,
    done: Callback<T>,
  ): void {
    const before = this.transactionState
    const scoped = this.#scoper.plan(scope, input, reading, before)
    const own =
      scope.purpose === 'catalog' &&
      this.#scoper.prepared &&
      input.values !== undefined &&
      scoped.extended
    const plan = own ? this.#catalog.plan(input.text, scoped) : scoped
    const finish: Callback<T> = (error, result) => {
      if (!error) this.#scoper.succeeded(scope, input, plan, before, reading.data !== undefined)
      else if (own) this.#catalog.forget(input.text)
      done(error, result)
    }
    const lone = before === 'idle' && reading.statements === 1
    this.#submit(scope, input, plan, lone, reader, finish, () =>
      this.#runScoped(scope, input, reading, reader, done),
    )
  }

  #submit<T>(
    scope: Scope,
    input: QueryInput,
    plan: Plan,
    lone: boolean,
    reader: Reader<T>,
    done: Callback<T>,
    again?: () => void,
  ): void {
    // The socket stays open while a cancellation is under way, and a COMMIT must not slip through.
    if (this.#closing)
      return void process.nextTick(done, markLost(new Error('The connection was closed')))
    let answered = false
    const query: PlannedQuery = new reader(input, plan, (error, result) => {
      if (answered) return
      answered = true
      if (!error) return done(undefined, result)
      this.afterError(error, () => {
        if (error instanceof pg.DatabaseError) {
          if (again && this.alive && query.inPreamble && this.#scoper.recovers(error.code))
            return again()
          if (error.position && plan.restore)
            error.position = String(plan.restore(Number(error.position)))
        }
        done(explainError(error, scope, query.inPreamble, lone))
      })
    })
    this.submit(query)
  }

  /** Calls `next` once the server has finished its statement, or the connection is gone. */
  #whenReady(next: () => void): void {
    if (this.#open && !this.#ready) this.#onReady.push(next)
    else next()
  }

  #wake(): void {
    if (this.#onReady.length === 0 || (this.#open && !this.#ready)) return
    for (const next of this.#onReady.splice(0)) next()
  }
}

/** Outside a transaction block these may commit, and would go on with no scope. A simple DO shares a block with its preamble. */
const mayCommit = (words: string, { queryMode }: QueryInput): boolean =>
  words.startsWith('call ') || (words.startsWith('do ') && queryMode === 'extended')

const isLoneUpkeep = ({ statements, first }: PostgresReading): boolean =>
  statements === 1 && first !== undefined && isUpkeep(first.head.words)
