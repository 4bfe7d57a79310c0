import { AsyncResource } from 'node:async_hooks'
import { TenantryError } from '@tenantry/core'
import type { Callback, Operation } from '@tenantry/core/driver'
import mysql2, { type ConnectionOptions, type Query, type QueryOptions } from 'mysql2'
import type { MysqlConnection } from '../statements/connection.js'

export type NodeCallback = (error: unknown, result?: unknown, fields?: unknown) => void
type Answer = [result: unknown, fields: unknown]

/** Where a pool or one of its connections sends what it is asked. */
export type Sink = <T>(operation: Operation<MysqlConnection, T>) => Promise<T>

/** mysql2's own `createQuery`, which its published types leave out. */
const createQuery: (
  sql: unknown,
  values: unknown,
  callback: undefined,
  config: ConnectionOptions,
) => Query = Reflect.get(mysql2, 'createQuery')

const replaced = (): Answer => [
  { fieldCount: 0, affectedRows: 0, insertId: 0, info: '', warningStatus: 0, changedRows: 0 },
  undefined,
]

/** Calls back in the caller's async context, and lets what the callback throws be an ordinary exception. */
export function callBack(promise: Promise<readonly unknown[]>, callback: NodeCallback): void {
  promise.then(
    (results) => process.nextTick(callback, null, ...results),
    (error) => process.nextTick(callback, error),
  )
}

export function optionsOf(sql: unknown, values: unknown): QueryOptions {
  const options: Partial<QueryOptions> = typeof sql === 'string' ? { sql } : { ...Object(sql) }
  if (values !== undefined && typeof values !== 'function')
    options.values = values as QueryOptions['values'] // mysql2 checks them.
  // Only the `mariadb` package has this option, and its callers would misread every result.
  if ('bitOneIsBoolean' in options) {
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      "db.pool is a mysql2 pool, and Prisma's MariaDB adapter needs one of the mariadb package. On MySQL, use another query tool.",
    )
  }
  if (typeof options.sql === 'string') return { ...options, sql: options.sql }
  throw new TenantryError('INVALID_QUERY', 'A query needs SQL text, as a string or as { sql }.')
}

/**
 * A prepared statement is bound to the database it was prepared in, and mysql2 caches it by text.
 * So the text must name the database.
 */
export const keyedBy = (schema: string, sql: string): string => `${sql}\n/* ${schema} */`

/** Runs a command whose rows come as events. The connection is held until the last of them. */
function streamOperation(command: Query, prepared = false): Operation<MysqlConnection, void> {
  const { sql } = command
  return {
    sql,
    streaming: true,
    replaced: () => void command.emit('end'),
    run(connection, scope, done) {
      const start = (finish: Callback<void>): void => {
        let failure: unknown
        // The error event is withheld until the connection has translated the error. The caller
        // then emits it.
        const emit = command.emit.bind(command)
        command.emit = (event: string | symbol, ...args: unknown[]): boolean => {
          if (event === 'error') failure = args[0]
          else if (event !== 'end' || !failure) emit(event, ...args)
          if (event === 'end' || event === 'error') process.nextTick(finish, failure)
          return true
        }
        restore = () => {
          command.emit = emit
        }
        if (!prepared)
          connection.client.query(command as QueryOptions) // mysql2 takes a command in place of options.
        else
          relay(
            connection.client.execute({
              ...Reflect.get(command, '_queryOptions'),
              sql: keyedBy(scope.schema, sql),
            }),
            command,
            connection,
          )
      }
      let restore = (): void => {}
      connection.run(scope, { sql }, start, (error) => {
        restore()
        done(error)
      })
    },
  }
}

/** mysql2 makes an execute command only once it has a connection, so the caller holds a stand-in. */
function relay(source: Query, standIn: Query, connection: MysqlConnection): void {
  Reflect.set(standIn, '_connection', connection.client)
  for (const event of ['fields', 'result', 'error', 'end'])
    source.on(event, (...args: unknown[]) => standIn.emit(event, ...args))
}

function answerOperation(
  method: 'query' | 'execute',
  options: QueryOptions,
): Operation<MysqlConnection, Answer> {
  return {
    sql: options.sql,
    replaced,
    withSql: (sql) => answerOperation(method, { ...options, sql }),
    run(connection, scope, done) {
      const start = (finish: Callback<Answer>): void => {
        const reply: NodeCallback = (error, result, fields) => finish(error, [result, fields])
        if (method === 'query') connection.client.query(options, reply)
        else
          connection.client.execute({ ...options, sql: keyedBy(scope.schema, options.sql) }, reply)
      }
      connection.run(scope, { sql: options.sql }, start, done)
    },
  }
}

/** Takes every form of arguments that mysql2's `query` and `execute` do. */
export function send(
  sink: Sink,
  config: ConnectionOptions,
  method: 'query' | 'execute',
  sql: unknown,
  values?: unknown,
  last?: unknown,
): Query {
  const options = optionsOf(sql, values)
  const callback = typeof values === 'function' ? values : last
  const command = createQuery(options, undefined, undefined, config)
  if (typeof callback !== 'function') {
    // Row events would otherwise fire in the async context of the socket.
    command.emit = AsyncResource.bind(command.emit, 'TenantryQuery', command)
    sink(streamOperation(command, method === 'execute')).catch((error) => {
      process.nextTick(() => {
        command.emit('error', error)
        command.emit('end')
      })
    })
    return command
  }
  callBack(sink(answerOperation(method, options)), (...answer) => {
    Reflect.apply(callback, command, answer)
    command.emit('end')
  })
  return command
}
