import type { QueryResult } from '@tenantry/core'
import {
  type Callback,
  type Connection,
  deadlinesOf,
  readOnlyScope,
  type Scope,
  type Statement,
  Watchdog,
} from '@tenantry/core/driver'
import pg from 'pg'
import utils from 'pg/lib/utils.js'
import { sendCancel } from './cancel.js'
import { encodeValue } from './decode.js'
import { classify, markLost } from './errors.js'
import { explainError, unscopable } from './explain-error.js'
import { inScope, inTime } from './in-scope.js'
import { prepareSession } from './outside-transaction.js'
import type { Plan, PlannedQuery, QueryInput, Reader } from './plan.js'
import { CatalogStatements } from './plans/catalog-statements.js'
import { type Candidate, KeptPlans } from './plans/kept-plans.js'
import type { Ask } from './plans/study.js'
import { pathOf, prepareSql } from './preamble.js'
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
  /** It is set once the server has said which backend this is. */
  isWorking: Connection['isWorking']
  readonly answerTimeout: number
  readonly #environment: Environment
  #state: Connection['transactionState'] = 'idle'
  /** A BEGIN that waits for the transaction's first statement. */
  #begin: { readonly scope: Scope; readonly text: string } | undefined
  /** How many of the present statement's Bind messages the server has taken. */
  #bound = 0
  #open = true
  #closing: Promise<void> | undefined
  #touched = false
  /** The server reads backslashes in strings as escapes, which the reader does not. */
  #escapes = false
  readonly #scoper: Scoper
  readonly #catalog = new CatalogStatements()
  readonly #plans: KeptPlans
  #ready = true
  #onReady: (() => void)[] = []

  constructor(environment: Environment, client: pg.Client, onLost: (error: unknown) => void) {
    this.#environment = environment
    this.client = client
    this.answerTimeout = deadlinesOf(environment.config.settings).answer
    this.#scoper = new Scoper(environment)
    this.#plans = new KeptPlans(environment.config.keptPlans)
    client.connection.on('bindComplete', () => this.#bound++)
    client.connection.prependListener('readyForQuery', ({ status }: { status: string }) => {
      this.#state = STATES[status] ?? 'failed'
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

  get transactionState(): Connection['transactionState'] {
    return this.#begin ? 'open' : this.#state
  }

  get remembersTenants(): boolean {
    return !this.#environment.server.pooled
  }

  forbidWrites(forbidden: boolean): void {
    this.#scoper.readOnly = forbidden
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
    this.#plans.forget()
    this.#touched = false
  }

  query(
    scope: Scope,
    { sql, values, portable, sharedOnly, begins }: Statement,
    done: Callback<QueryResult>,
  ): void {
    if (begins && this.alive) {
      this.#begin = { scope, text: sql }
      return void done(undefined, { rows: [], rowCount: 0 })
    }
    const bound = portable ? values?.map(encodeValue) : values && [...values]
    const types = portable ? undefined : this.client
    this.run(scope, { text: sql, values: bound, types, sharedOnly }, RowsQuery, done)
  }

  /** `input` becomes this call's own. */
  run<T>(scope: Scope, input: QueryInput, reader: Reader<T>, done: Callback<T>): void {
    const reading = this.admit(scope, input)
    // Converted now, so that a value that cannot be sent fails before anything is written.
    if (input.values) input.values = input.values.map((value) => utils.prepareValue(value))
    const begin = this.#begin
    if (!begin || (reading.data && begin.scope === scope))
      return void this.#route(scope, input, reading, reader, done)
    this.#begin = undefined
    const begun = promised((finish) =>
      this.run(begin.scope, { text: begin.text }, RowsQuery, finish),
    )
    settle(
      inTime(this, begun).then(() =>
        promised<T>((finish) => this.#route(scope, input, reading, reader, finish)),
      ),
      done,
    )
  }

  #route<T>(
    scope: Scope,
    input: QueryInput,
    reading: PostgresReading,
    reader: Reader<T>,
    done: Callback<T>,
  ): void {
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
    } else {
      const candidate = this.#mayKeep(scope, input, reading)
        ? this.#plans.meet(scope, input.text)
        : undefined
      if (candidate?.state !== 'due')
        this.#runScoped(scope, input, reading, reader, done, candidate)
      else
        settle(
          this.#study(candidate).then(() =>
            promised<T>((finish) =>
              this.#runScoped(scope, input, reading, reader, finish, candidate),
            ),
          ),
          done,
        )
    }
  }

  /** A stale plan fails its statement. Only outside a transaction can that be sent again unseen. */
  #mayKeep(scope: Scope, input: QueryInput, { data, qualified }: PostgresReading): boolean {
    const plain = data !== undefined && !(input.guarded && qualified?.length) && !input.qualified
    return (
      plain &&
      scope.purpose === 'serve' &&
      this.transactionState === 'idle' &&
      !this.#touched &&
      this.#scoper.terse
    )
  }

  async #study(candidate: Candidate): Promise<void> {
    const { scope, text } = candidate
    const { config, studies } = this.#environment
    const catalog: Scope = { ...scope, tenant: undefined, purpose: 'catalog' }
    const ask: Ask = async (sql, values) => {
      const answer = promised<QueryResult>((done) =>
        this.run(catalog, { text: sql, values }, RowsQuery, done),
      )
      return (await inTime(this, answer)).rows
    }
    try {
      this.#plans.studied(candidate, await studies.guardOf(scope, text, pathOf(config, scope), ask))
    } catch (error) {
      if (!this.alive) throw error
      this.#plans.studied(candidate, undefined)
    }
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
    this.#bound = 0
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
    this.#begin = undefined
    if (this.#state !== 'idle') await this.client.query('rollback')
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
    if (this.#scoper.readOnly) throw readOnlyScope()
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
    candidate?: Candidate,
  ): void {
    const [before, begin] = [this.#state, this.#begin]
    this.#begin = undefined
    let plan = this.#scoper.plan(scope, input, reading, before, begin?.text)
    const own =
      scope.purpose === 'catalog' &&
      this.#scoper.prepared &&
      input.values !== undefined &&
      plan.extended
    const kept = plan.terse && candidate?.state !== 'refused' ? candidate : undefined
    const fresh = kept?.state === 'studied'
    if (own) plan = this.#catalog.plan(input.text, plan)
    else if (kept && plan.bytes) plan = this.#plans.plan(kept, plan, plan.bytes)
    const started = kept ? performance.now() : 0
    const watchdog = begin && this.#watchBegin()
    const finish: Callback<T> = (error, result) => {
      if (kept) this.#plans.ran(kept, performance.now() - started)
      if (!error)
        this.#scoper.succeeded(
          scope,
          input,
          plan,
          before,
          reading.data !== undefined,
          begin !== undefined,
        )
      else if (own) this.#catalog.forget(input.text)
      watchdog?.stop()
      done(error && watchdog?.expired ? watchdog.error(error) : error, result)
    }
    const again = (): void => {
      this.#begin = begin
      this.#runScoped(scope, input, reading, reader, done)
    }
    const retry = (error: pg.DatabaseError, inPreamble: boolean): boolean => {
      // The preamble, the guard and the statement are bound before anything of the caller's runs.
      const unbound = kept !== undefined && this.#bound < 3
      if (unbound) this.#plans.failed(kept, fresh && !inPreamble)
      if (unbound) this.#environment.studies.forget()
      const stale = unbound && !['cancelled', 'lock-timeout'].includes(classify(error) ?? '')
      if (!(inPreamble ? this.#scoper.recovers(error.code) : stale)) return false
      watchdog?.stop()
      if (begin) inTime(this, this.send(scope, { text: 'rollback' }, RowsQuery)).then(again, done)
      else again()
      return true
    }
    this.#submit(
      scope,
      input,
      plan,
      before === 'idle' && !begin && reading.statements === 1,
      reader,
      finish,
      retry,
    )
  }

  /** The server sends the answer to a BEGIN before it starts on the statement behind it. */
  #watchBegin(): Watchdog {
    const watchdog = new Watchdog(this, this.answerTimeout)
    this.client.connection.once('commandComplete', () => watchdog.stop())
    return watchdog
  }

  /** `retry` says whether it has taken an error as a reason to send the statement again. */
  #submit<T>(
    scope: Scope,
    input: QueryInput,
    plan: Plan,
    lone: boolean,
    reader: Reader<T>,
    done: Callback<T>,
    retry?: (error: pg.DatabaseError, inPreamble: boolean) => boolean,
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
          if (this.alive && retry?.(error, query.inPreamble)) return
          if (error.code === '25006' && this.#scoper.readOnly) return done(readOnlyScope(error))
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
