import { AsyncResource } from 'node:async_hooks'
import type {
  Callback,
  Connection,
  Operation,
  QueryResult,
  Scope,
  Statement,
} from '../contract/connection.js'
import type { PluginHost } from '../plugins/plugin-host.js'

export type AnyOperation<T> = Operation<Connection, T>

/** A plain statement as an operation. */
export class StatementOperation implements AnyOperation<QueryResult> {
  readonly sql: string
  readonly #statement: Statement

  constructor(statement: Statement) {
    this.sql = statement.sql
    this.#statement = statement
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
export function perform<T>(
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

/** Reports an operation to the plugins, in the async context of whoever asks for it now. */
export function observed<T>(plugins: PluginHost, operation: AnyOperation<T>): AnyOperation<T> {
  if (!plugins.watchesStatements) return operation
  const caller = new AsyncResource('TenantryStatement')
  const { sql } = operation
  return {
    sql,
    replaced: () => operation.replaced(),
    run(connection, scope, done) {
      const started = performance.now()
      perform(operation, connection, scope, (error, result) => {
        const duration = performance.now() - started
        const event = { tenant: scope.tenant, sql, duration, error: error ?? undefined }
        caller.runInAsyncScope(() => plugins.statement(event))
        done(error, result)
      })
    },
  }
}
