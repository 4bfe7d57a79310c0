import type { ModuleHost } from '../../migrations/migration.js'
import { each, type Format, stem } from '../format.js'
import { moduleEntry, modulesOf, requireTool } from '../modules.js'

/** The part of Knex that is used here. */
type CreateKnex = (config: object) => { client: object; destroy(): Promise<void> }

function connect(
  path: string,
  host: ModuleHost,
  toolOptions: object | undefined,
): ReturnType<CreateKnex> {
  const { client, acquire } = host.tools().knex
  const createKnex = requireTool('knex', path).knex as CreateKnex // Knex is not a dependency, so its types are not here.
  // With no `connection`, Knex builds no pool and asks its client for each connection.
  const knex = createKnex({ ...toolOptions, client, connection: undefined })
  Object.assign(knex.client, {
    connectionSettings: { database: host.schema },
    acquireConnection: acquire,
    releaseConnection: async (connection: { release(): void }) => connection.release(),
  })
  return knex
}

/** Modules with `up(knex)`, in the order of their files' names. */
export const knex: Format = async (folder, { toolOptions }) => {
  const files = await modulesOf(folder, 'Knex')
  if (!files) return undefined
  return {
    tool: 'Knex',
    entries: await each(files, (file) =>
      moduleEntry(folder, file, (host, call) =>
        call(connect(folder.path(file), host, toolOptions)),
      ),
    ),
    toolTables: /^knex_migrations(_lock)?$/,
    history: {
      table: 'knex_migrations',
      applied: (rows) => rows.map((row) => stem(String(row.name))),
    },
  }
}
