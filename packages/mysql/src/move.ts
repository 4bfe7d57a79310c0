import { TenantryError } from '@tenantry/core'
import type { MovePlan, MoveRequest, MoveStep, Run, Scope } from '@tenantry/core/driver'
import { literal, quote } from './dialect.js'
import { tableNames } from './inspect.js'

interface Stored {
  readonly kind: string
  readonly name: string
  readonly sql: string
  /** The settings that it was created under, and so runs under. */
  readonly settings: string
}

const STORED = `
  select lower(routine_type) as kind, routine_name as name, routine_name as owner, 0 as position from information_schema.routines where routine_schema = ?
  union all select 'view', table_name, table_name, 0 from information_schema.views where table_schema = ?
  union all select 'trigger', trigger_name, event_object_table, action_order from information_schema.triggers where event_object_schema = ?
  union all select 'event', event_name, event_name, 0 from information_schema.events where event_schema = ?
  order by position, name`

async function storedObjects(run: Run, { from, to, keep }: MoveRequest): Promise<Stored[]> {
  // Seen from another database, a view spells out the database of each of its tables.
  const elsewhere: Scope = { ...to, tenant: undefined, schema: 'information_schema' }
  const { rows } = await run<Record<'kind' | 'name' | 'owner', string>>(STORED, [
    from,
    from,
    from,
    from,
  ])
  const objects: Stored[] = []
  for (const { kind, name } of rows.filter(({ owner }) => !keep(owner))) {
    const [row = {}] = (
      await run<Record<string, string | null>>(
        `show create ${kind} ${quote(from)}.${quote(name)}`,
        undefined,
        elsewhere,
      )
    ).rows
    const sql = Object.entries(row).find(([column]) => /^(Create |SQL Original)/.test(column))?.[1]
    if (!sql) {
      throw new TenantryError(
        'UNSUPPORTED_OPERATION',
        `This user may not read the definition of ${kind} ${name}, so it cannot be moved. Run the move as its definer. Nothing was changed.`,
      )
    }
    const settings = ['sql_mode', 'collation_connection', 'time_zone']
      .flatMap((setting) =>
        typeof row[setting] === 'string' ? `${setting} = ${literal(row[setting])}` : [],
      )
      .join(', ')
    objects.push({ kind, name, sql, settings })
  }
  return objects
}

/** A view must be created after the views that it reads. */
function inOrderOfUse(views: readonly Stored[], from: string): Stored[] {
  const ordered = new Set<Stored>()
  const visited = new Set<Stored>()
  const visit = (view: Stored): void => {
    if (visited.has(view)) return
    visited.add(view)
    for (const other of views)
      if (view.sql.includes(`${quote(from)}.${quote(other.name)}`)) visit(other)
    ordered.add(view)
  }
  views.forEach(visit)
  return [...ordered]
}

/**
 * One RENAME TABLE moves every table with its rows. Nothing else can change its database, and a
 * table cannot while it has triggers, so those objects are made again from their definitions.
 */
export async function planMove(run: Run, request: MoveRequest): Promise<MovePlan> {
  const { from, to, keep, retarget } = request
  const tables = (await tableNames(run, from)).filter((name) => !keep(name)).sort()
  const stored = await storedObjects(run, request)
  const names = new Set([...tables, ...stored.map(({ name }) => name)])
  const only = (...kinds: string[]): Stored[] => stored.filter(({ kind }) => kinds.includes(kind))
  const drop = (schema: string, { kind, name }: Stored): MoveStep => ({
    sql: `drop ${kind} if exists ${quote(schema)}.${quote(name)}`,
  })
  const create = (object: Stored): MoveStep[] => [
    drop(to.schema, object),
    {
      sql: `set session ${object.settings}`,
      inTenant: true,
    },
    { sql: retarget(object.sql, names), inTenant: true },
  ]
  const moves = tables.map(
    (name) => `${quote(from)}.${quote(name)} to ${quote(to.schema)}.${quote(name)}`,
  )
  const rename = {
    sql: `rename table ${moves.join(', ')}`,
    unless: `select 1 from information_schema.tables where table_schema = ${literal(to.schema)} and table_name = ${literal(tables[0] ?? '')}`,
  }
  return {
    objects: [
      ...tables.map((name) => `table ${name}`),
      ...stored.map(({ kind, name }) => `${kind} ${name}`),
    ],
    steps: [
      // These go first, so that a missing privilege shows while the source is still whole.
      ...only('function', 'procedure').flatMap(create),
      ...only('trigger').map((trigger) => drop(from, trigger)),
      ...(tables.length > 0 ? [rename] : []),
      ...[...only('trigger'), ...inOrderOfUse(only('view'), from), ...only('event')].flatMap(
        create,
      ),
      ...stored.map((object) => drop(from, object)),
    ],
  }
}
