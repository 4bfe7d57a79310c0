import { TenantryError } from '@tenantry/core'
import {
  type DumpTools,
  findTool,
  type Restoration,
  type Run,
  runTool,
} from '@tenantry/core/driver'
import type { Config, Server } from '../config.js'
import { literal, quote } from '../dialect.js'
import { CAST, CASTS } from '../schemas/clone/types.js'
import { follow, selfNaming } from '../schemas/self-names.js'
import { pinTriggers } from '../schemas/trigger-paths.js'
import { loginEnvironment } from './login.js'

const NO_PATH = "SELECT pg_catalog.set_config('search_path', '', false);"
const EXTENSIONS = `select 'extension ' || extname as name from pg_extension where extnamespace = to_regnamespace(quote_ident($1))`
const PUBLICATIONS = `select distinct pubname::text as name from pg_publication_tables join pg_publication using (pubname)
  where schemaname = $1 and not puballtables`

async function refuseAny(run: Run, query: string, schema: string, problem: string): Promise<void> {
  const { rows } = await run<{ name: string }>(query, [schema])
  if (rows.length === 0) return
  const names = rows.map(({ name }) => name).join(', ')
  throw new TenantryError('UNSUPPORTED_OPERATION', `${problem}: ${names}. Nothing was changed.`)
}

const rename = (from: string, to: string): string =>
  `alter schema ${quote(from)} rename to ${quote(to)};\n`

const renameIfThere = (from: string, to: string): string =>
  `do $$ begin if exists (select from pg_catalog.pg_namespace where nspname = ${literal(from)}) then ${rename(from, to)} end if; end $$;\n`

/**
 * A dump names its schemas all through. Rather than rewrite it, one transaction lends it those names
 * and then gives them back. No other session sees that, and without the COMMIT nothing happens.
 */
async function* inPlace(
  { extraSchemas }: Config,
  { origin, sql, into }: Restoration,
): AsyncGenerator<Buffer | string> {
  const aside = (suffix: string): string => `${into.schema.slice(0, -1)}${suffix}`
  const sharedMoves = origin.sharedSchema !== into.sharedSchema
  yield `begin;\n${renameIfThere(origin.schema, aside('a'))}`
  if (sharedMoves)
    yield renameIfThere(origin.sharedSchema, aside('b')) +
      rename(into.sharedSchema, origin.sharedSchema)
  // A function behind a check or a materialized view may name the tenant's objects without a schema.
  const path = [origin.schema, origin.sharedSchema, ...extraSchemas].map(quote).join(', ')
  let first = true
  for await (const chunk of sql) {
    const text = first ? chunk.toString('latin1') : ''
    yield first ? Buffer.from(text.replace(NO_PATH, `set search_path = ${path};`), 'latin1') : chunk
    first = false
  }
  yield `\n${rename(origin.schema, into.schema)}`
  if (sharedMoves)
    yield rename(origin.sharedSchema, into.sharedSchema) +
      renameIfThere(aside('b'), origin.sharedSchema)
  yield `${renameIfThere(aside('a'), origin.schema)}commit;\n`
}

export function createDumpTools(config: Config, server: Server): DumpTools {
  const assertDirect = (): void => {
    if (!server.pooled && !config.citus) return
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      "The server's tools need a session of their own on a single server. Export and import over a direct connection, and not through a pooler or on Citus.",
    )
  }
  return {
    async dump(run, { schema, sharedSchema }, options) {
      assertDirect()
      await refuseAny(
        run,
        EXTENSIONS,
        schema,
        'An export would lack these, so move them to the shared schema first',
      )
      const args = [
        `--schema=${quote(schema)}`,
        '--strict-names',
        '--no-owner',
        '--no-privileges',
        '--no-tablespaces',
        '--no-publications',
        '--encoding=UTF8',
        '--no-password',
      ]
      // pg_dump leaves them out, since they are in no schema.
      const { rows: casts } = await run<{ sql: string }>(`select ${CAST} as sql from ${CASTS} c`, [
        schema,
      ])
      const dumped = runTool(
        findTool(['pg_dump'], options),
        async (keep) => ({ args, env: await loginEnvironment(config, keep) }),
        options,
      )
      async function* sql(): AsyncGenerator<Buffer> {
        yield* dumped
        for (const cast of casts) yield Buffer.from(`${cast.sql};\n`)
      }
      return { origin: { schema, sharedSchema }, sql: sql() }
    },

    async restore(restoration) {
      assertDirect()
      const { origin, into, destination, hold } = restoration
      await hold((run) =>
        refuseAny(
          run,
          PUBLICATIONS,
          destination,
          "These publications would lose the tenant's tables, so take it out of them first and add it again afterwards",
        ),
      )
      const args = ['--no-psqlrc', '--quiet', '--no-password', '--set=ON_ERROR_STOP=1']
      const output = runTool(
        findTool(['psql'], restoration),
        async (keep) => ({ args, env: await loginEnvironment(config, keep) }),
        { signal: restoration.signal, input: inPlace(config, restoration) },
      )
      for await (const _chunk of output);
      await hold(async (run) => {
        const code =
          origin.schema === destination
            ? []
            : await selfNaming(run, into.schema, origin.schema, destination)
        const doubtful = code.filter((each) => each.doubtful).map(({ object }) => object)
        if (doubtful.length > 0)
          throw new TenantryError(
            'UNSUPPORTED_OPERATION',
            `These may name the schema "${origin.schema}" in a string, so the export can only be imported under its own id: ${doubtful.join(', ')}. Nothing was changed.`,
          )
        await follow(run, into.schema, origin.schema, into.schema)
        if (origin.sharedSchema !== into.sharedSchema)
          await follow(run, into.schema, origin.sharedSchema, into.sharedSchema, into.sharedSchema)
        await pinTriggers(run, config, into)
      })
    },
  }
}
