import { AsyncResource } from 'node:async_hooks'
import { isLost } from '../../base/errors/lost.js'
import type { PluginHost } from '../../base/plugins/plugin-host.js'
import { commitsWrites } from '../../base/sql/may-write.js'
import type {
  Callback,
  Connection,
  Operation,
  QueryResult,
  Scope,
  Statement,
} from '../../contract/serve/connection.js'
import type { ServingDriver } from '../../contract/serve/serving-driver.js'
import type { Deadlines } from '../../driver-kit/deadlines.js'
import { Watchdog } from '../../driver-kit/watchdog.js'
import type { Cancellation } from './cancellation.js'

export type AnyOperation<T> = Operation<Connection, T> & {
  /** The deadline of a statement of Tenantry's own. */
  readonly timeout?: number | undefined
  readonly sharedOnly?: boolean | undefined
}

/** The dependencies needed to run statements. */
export interface Environment {
  readonly driver: ServingDriver
  readonly plugins: PluginHost
  readonly deadlines: Deadlines
  /** The signals that may cancel work requested now in this scope. */
  cancellation(scope: Scope): Cancellation | undefined
}

/** A plain statement as an operation. */
export class StatementOperation implements AnyOperation<QueryResult> {
  readonly sql: string
  readonly timeout: number | undefined
  readonly #statement: Statement

  constructor(statement: Statement, timeout?: number) {
    this.sql = statement.sql
    this.timeout = timeout
    this.#statement = statement
  }

  get sharedOnly(): boolean | undefined {
    return this.#statement.sharedOnly
  }

  run(connection: Connection, scope: Scope, done: Callback<QueryResult>): void {
    connection.query(scope, this.#statement, done)
  }

  replaced(): QueryResult {
    return { rows: [], rowCount: 0 }
  }

  withSql(sql: string): StatementOperation {
    return new StatementOperation({ ...this.#statement, sql })
  }
}

/** Runs an operation, and turns what it throws into a call of `done`. */
function attempt<T>(
  operation: AnyOperation<T>,
  connection: Connection,
  scope: Scope,
  done: Callback<T>,
): void {
  try {
    operation.run(connection, scope, done)
  } catch (error) {
    done(error)
  }
}

/**
 * Flags the driver's error without replacing it, since query tools rely on its code. If the
 * connection was lost or abandoned, as at the driver's own timeout, the statement may still commit.
 */
function flagIfUnknown(error: unknown, commits: () => boolean): unknown {
  if (isLost(error) && commits()) Reflect.set(Object(error), 'outcomeUnknown', true)
  return error
}

/**
 * Wraps an operation, capturing the caller's async context. The operation is reported to plugins.
 * At its deadline or on abort the connection is closed, which stops the statement on the server.
 */
export function supervised<T>(
  environment: Environment,
  operation: AnyOperation<T>,
  cancellation: Cancellation | undefined,
): (connection: Connection, scope: Scope, done: Callback<T>) => void {
  const { driver, plugins, deadlines } = environment
  const { sql } = operation
  const caller = plugins.watchesStatements ? new AsyncResource('TenantryStatement') : undefined
  return (connection, scope, done) => {
    const limited =
      deadlines.statement &&
      scope.purpose === 'serve' &&
      !operation.streaming &&
      connection.limits?.(sql)
    const timeout = operation.timeout ?? (limited ? deadlines.statement : 0)
    const inTransaction = connection.transactionState !== 'idle'
    const commits = (cancelled = false): boolean =>
      commitsWrites(driver.dialect, sql, inTransaction, cancelled)
    if (!caller && !timeout && !cancellation) {
      return attempt(operation, connection, scope, (error, result) =>
        done(error && flagIfUnknown(error, commits), result),
      )
    }
    if (cancellation?.aborted) return done(cancellation.error())

    const started = performance.now()
    const watchdog = timeout ? new Watchdog(connection, timeout, commits) : undefined
    const unwatch = cancellation?.watch(() => void connection.close())
    const explain = (cause: unknown): unknown => {
      const unknown = (): boolean => commits(driver.classify(cause) === 'cancelled')
      if (cancellation?.aborted) return cancellation.error(unknown())
      return watchdog?.expired ? watchdog.error(cause, unknown()) : flagIfUnknown(cause, commits)
    }
    // If the statement succeeds despite the timeout or abort, its result is returned.
    attempt(operation, connection, scope, (cause, result) => {
      watchdog?.stop()
      unwatch?.()
      const error = cause ? explain(cause) : undefined
      const duration = performance.now() - started
      caller?.runInAsyncScope(() =>
        plugins.statement({ tenant: scope.tenant, sql, duration, error }),
      )
      done(error, result)
    })
  }
}
