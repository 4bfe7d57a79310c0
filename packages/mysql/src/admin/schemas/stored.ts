import { TenantryError } from '@tenantry/core'
import { type Run, type Scope, type Token, tokenize } from '@tenantry/core/driver'
import { literal, quote } from '../../serve/sql/dialect.js'
import { errnoOf } from '../../serve/sql/errors.js'
import { syntax } from '../../serve/sql/read-sql.js'
import { DEFINER_REMEDY, MAY_NOT_SET_DEFINER } from './grants.js'

/** A view, trigger, routine or event. None can change its database, so each is made again from its text. */
export interface Stored {
  readonly kind: string
  readonly name: string
  /** The table of a trigger, and otherwise the object's own name. */
  readonly owner: string
  /** It is empty if this user may not read it. */
  readonly sql: string
  /** The session settings that the object was created with, and runs with. */
  readonly settings: Readonly<Record<string, string>>
}

const LIST = `
  select lower(routine_type) as kind, routine_name as name, routine_name as owner, 0 as position from information_schema.routines where routine_schema = ?
  union all select 'view', table_name, table_name, 0 from information_schema.views where table_schema = ?
  union all select 'trigger', trigger_name, event_object_table, action_order from information_schema.triggers where event_object_schema = ?
  union all select 'event', event_name, event_name, 0 from information_schema.events where event_schema = ?
  order by position, name`
const SETTINGS = ['sql_mode', 'character_set_client', 'collation_connection', 'time_zone']
const NO_SUCH_TABLE = 1146
const BEFORE_A_TABLE = /^(from|join|into|update|table|view|trigger|event|call)$/i

const DEFINER =
  /^((?:\/\*!\d+ |CREATE(?:\*\/)? |ALGORITHM=\w+ |\s)*)DEFINER=(?:`[^`]*`|"[^"]*")(?:@(?:`[^`]*`|"[^"]*"))?/m

/** A table on which a trigger is tried. */
export const PROBE = 'tenantry_probe'

/** Removes DEFINER from a definition, so that the user who runs it becomes the definer. */
export const withoutDefiner = (sql: string): string => sql.replace(DEFINER, '$1')

type Listed = Pick<Stored, 'kind' | 'name' | 'owner'>

export const labelOf = ({ kind, name }: Listed): string => `${kind} ${name}`

/** A scope in no tenant's database. Seen from there, a view spells out the database of each of its tables. */
export const outside = (scope: Scope): Scope => ({
  ...scope,
  tenant: undefined,
  schema: 'information_schema',
})

export const assignments = (settings: Stored['settings']): string =>
  Object.entries(settings)
    .map(([name, value]) => `${name} = ${literal(value)}`)
    .join(', ')

/**
 * Runs `work` under other session settings. Setting them in a scope marks the connection dirty, so
 * it is never reused.
 */
export async function withSettings<T>(
  run: Run,
  scope: Scope,
  settings: Stored['settings'],
  work: () => Promise<T>,
): Promise<T> {
  const names = Object.keys(settings)
  const { rows } = await run<Record<string, string>>(
    `select ${names.map((name) => `cast(@@${name} as char) as ${name}`).join(', ')}`,
  )
  const set = (values: Stored['settings'] = {}): Promise<unknown> =>
    run(`set session ${assignments(values)}`, undefined, outside(scope))
  await set(settings)
  try {
    return await work()
  } finally {
    await set(rows[0])
  }
}

export async function listStored(run: Run, schema: string): Promise<Listed[]> {
  return (await run<Listed>(LIST, [schema, schema, schema, schema])).rows
}

/** `run` must keep to one connection. */
export async function readStored(run: Run, scope: Scope): Promise<Stored[]> {
  const listed = await listStored(run, scope.schema)
  const read = async (): Promise<Stored[]> => {
    const objects: Stored[] = []
    for (const { kind, name, owner } of listed) {
      const show = `show create ${kind} ${quote(scope.schema)}.${quote(name)}`
      const [row = {}] = (await run<Record<string, string | null>>(show, undefined, outside(scope)))
        .rows
      const sql =
        Object.entries(row).find(([key]) => /^(Create |SQL Original)/.test(key))?.[1] ?? ''
      // Non-ASCII text is sent as UTF-8, so the object's original client character set is restored
      // only if it is compatible.
      const sendable = /^[\0-\x7f]*$/.test(sql) || row.character_set_client?.startsWith('utf8')
      const names = SETTINGS.filter((key) => sendable || key !== 'character_set_client')
      const given = names.flatMap((key) => (typeof row[key] === 'string' ? [[key, row[key]]] : []))
      objects.push({
        kind,
        name,
        owner,
        sql,
        settings: { sql_mode: '', ...Object.fromEntries(given) },
      })
    }
    return objects
  }
  return listed.length === 0 ? [] : withSettings(run, scope, { sql_mode: '' }, read)
}

/**
 * The object's SQL for another database. It is `doubtful` if the text names `from` in a way that
 * cannot be followed, as in a string for PREPARE. `names` are those of all that `from` holds.
 */
export function retarget(
  { sql, settings }: Pick<Stored, 'sql' | 'settings'>,
  from: string,
  to: string,
  names: readonly string[],
): { sql: string; doubtful: boolean } {
  const backslashEscapes = !settings.sql_mode?.includes('NO_BACKSLASH_ESCAPES')
  const tokens = tokenize(sql, { ...syntax, backslashEscapes })
  const nameOf = (token: Token | undefined): string =>
    (token?.text.startsWith('"') ? token.text.slice(1, -1) : (token?.value ?? '')).toLowerCase()
  const known = new Set(names.map((name) => name.toLowerCase()))
  const spelt = new RegExp(`(?<![\\w@./-])${from}\`?\\.\`?([\\p{L}\\w$]*)`, 'giu')
  const isName = (at: number): boolean =>
    nameOf(tokens[at]) === from.toLowerCase() && tokens[at - 1]?.text !== '.'
  const prepares = tokens.some(
    (token) => token.kind === 'word' && /^(prepare|execute)$/i.test(token.text),
  )
  // A table or an alias may have the name of the database, and its columns then look the same.
  const ambiguous =
    known.has(from) ||
    ['new', 'old'].includes(from) ||
    tokens.some(
      (token, at) => token.kind !== 'string' && isName(at) && tokens[at + 1]?.text !== '.',
    )
  const startsTable = (at: number): boolean =>
    tokens[at]?.text === '(' ? startsTable(at - 1) : BEFORE_A_TABLE.test(tokens[at]?.text ?? '')
  let result = ''
  let done = 0
  let doubtful = false
  for (const [at, token] of tokens.entries()) {
    if (isName(at) && tokens[at + 1]?.text === '.') {
      const named = known.has(nameOf(tokens[at + 2]))
      if (
        named &&
        (!ambiguous || /^[.(]$/.test(tokens[at + 3]?.text ?? '') || startsTable(at - 1))
      ) {
        result +=
          sql.slice(done, token.start) +
          (token.kind === 'word' && !to.includes('-') ? to : quote(to))
        done = token.end
      } else doubtful ||= named || !ambiguous
    }
    if (token.kind !== 'string' || sql.startsWith('CREATE TABLE ')) continue
    const after = [...token.text.matchAll(spelt)].map(([, name = '']) => name.toLowerCase())
    const bare = after.includes('') || token.text.slice(1, -1).toLowerCase() === from.toLowerCase()
    doubtful ||= (bare && prepares) || after.some((name) => known.has(name))
  }
  return { sql: result + sql.slice(done), doubtful }
}

/** Creates objects in a database. A view that reads another is tried again once that one is there. */
export async function createStored(
  run: Run,
  scope: Scope,
  objects: readonly Stored[],
): Promise<void> {
  for (let waiting = objects; waiting.length > 0; ) {
    const early: Stored[] = []
    for (const object of waiting) {
      try {
        await withSettings(run, scope, object.settings, () => run(object.sql, undefined, scope))
      } catch (cause) {
        if (errnoOf(cause) === NO_SUCH_TABLE && early.push(object) < waiting.length) continue
        const problem = cause instanceof Error ? cause.message : cause
        const remedy = errnoOf(cause) === MAY_NOT_SET_DEFINER ? `. ${DEFINER_REMEDY}` : ''
        const message = `The ${labelOf(object)} could not be created in "${scope.schema}": ${problem}${remedy}`
        throw new TenantryError('MIGRATION_FAILED', message, { cause })
      }
    }
    waiting = early
  }
}

/** Routines come before the views that call them, and events last of all. */
export const inOrderOfKind = (objects: readonly Stored[]): Stored[] =>
  ['function', 'procedure', 'trigger', 'view', 'event'].flatMap((kind) =>
    objects.filter((object) => object.kind === kind),
  )
