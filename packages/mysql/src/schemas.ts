import { TenantryError } from '@tenantry/core'
import { digest, type Run, type SchemaDriver } from '@tenantry/core/driver'
import { clone } from './clone.js'
import type { Config, Server } from './config.js'
import { timeLimit } from './connect.js'
import { describe } from './describe.js'
import { quote } from './dialect.js'
import { inspect, otherObjects, tableNames } from './inspect.js'
import { planMove } from './move.js'

/** Lock names are server-wide, as database names are, and hold at most 64 characters. */
const lockName = (schema: string): string => `tenantry_${digest(schema, 40)}`

async function exists(run: Run, schema: string, table?: string): Promise<boolean> {
  const { rowCount } = table
    ? await run(
        'select 1 from information_schema.tables where table_schema = ? and table_name = ?',
        [schema, table],
      )
    : await run('select 1 from information_schema.schemata where schema_name = ?', [schema])
  return rowCount > 0
}

async function create(run: Run, { schema }: { schema: string }): Promise<void> {
  await run(`create database ${quote(schema)} character set utf8mb4`)
}

export function createSchemaDriver({ settings }: Config, server: Server): SchemaDriver {
  return {
    setup: '',

    async tryLock(run, schema) {
      // 0 is a lock that is taken, and NULL is an error.
      const { rows } = await run<{ held: number | null }>('select get_lock(?, 0) as held', [
        lockName(schema),
      ])
      if (rows[0]?.held !== 1) return false
      await run(
        `set session lock_wait_timeout = ${Math.ceil(settings.ddlLockTimeout / 1000)}, ${timeLimit(server, 0)}`,
      )
      return true
    },

    async unlock(run, schema) {
      const limit = timeLimit(server, settings.statementTimeout)
      await run(
        `set session lock_wait_timeout = default, ${settings.statementTimeout ? limit : limit.replace(/0$/, 'default')}`,
      )
      await run('select release_lock(?)', [lockName(schema)])
    },

    exists,
    create,
    otherObjects,
    clone,
    inspect: (run, scope, only) => inspect(server, run, scope, only),
    describe: (run, scope) => describe(server, run, scope),
    planMove,
    obstacles: async (run, schema, operation) =>
      operation === 'drop' ? [] : otherObjects(run, schema),

    async apply(run, scope, statements) {
      for (const sql of statements) await run(sql, undefined, scope)
    },

    async finish() {},

    async drop(run, { schema }) {
      await run(`drop database if exists ${quote(schema)}`)
      return true
    },

    /** There is no RENAME DATABASE. One RENAME TABLE moves every table, or none. */
    async rename(run, from, to) {
      if (!(await exists(run, to.schema))) await create(run, to)
      const moves = (await tableNames(run, from.schema)).map(
        (table) => `${quote(from.schema)}.${quote(table)} to ${quote(to.schema)}.${quote(table)}`,
      )
      if (moves.length > 0) await run(`rename table ${moves.join(', ')}`)
      const left = [
        ...(await tableNames(run, from.schema)),
        ...(await otherObjects(run, from.schema)),
      ]
      if (left.length > 0) {
        throw new TenantryError(
          'MIGRATION_FAILED',
          `${left.join(', ')} appeared in "${from.schema}" during its rename. Run the rename again.`,
        )
      }
      await run(`drop database if exists ${quote(from.schema)}`)
    },
  }
}
