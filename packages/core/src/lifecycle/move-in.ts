import { Confinement, readerOf } from '../confinement/confinement.js'
import type { Scope } from '../contract/connection.js'
import type { MovePlan, MoveRequest, Run } from '../contract/schema-driver.js'
import { ownStatements } from '../directory/directory.js'
import { SYSTEM_SCHEMAS } from '../directory/tenant-names.js'
import { messageOf, TenantryError } from '../errors/tenantry-error.js'
import { appliedRow } from '../migrations/history.js'
import type { Step, Strategy } from '../migrations/strategy.js'
import { VersionedMigrations } from '../migrations/versioned-migrations.js'
import { recordedByTool } from './baseline.js'
import { buildTenant } from './build-tenant.js'
import type { Lifecycle } from './lifecycle.js'
import { locked, retrying, together } from './locks.js'
import { forwards, schemaExists } from './migrator.js'
import { replay } from './replay.js'

export interface MoveInOptions {
  /** Where the application's tables are. Default: `public`, or the database of the connection string. */
  from?: string | undefined
  /** The last migration that they have. Default: what the history table of their tool says. */
  baseline?: string | number | undefined
  /** The names of tables and other objects that stay where they are. */
  keep?: readonly string[] | undefined
  /** Reports what would be done, and changes nothing. */
  dryRun?: boolean | undefined
}

export interface MoveInReport {
  readonly from: string
  /** What moves, as `kind name`. */
  readonly objects: string[]
  /** The names of the migrations that are recorded as applied. */
  readonly applied: string[]
  /** The names of those that run after the move. */
  readonly pending: string[]
  /** The SQL of the move. */
  readonly statements: string[]
}

/** It is stored before the first step, since a server without transactional DDL must drop triggers to move their tables. */
interface StoredMove extends MovePlan, Omit<MoveInReport, 'statements'> {}

const refuse = (problem: string): TenantryError =>
  new TenantryError('INVALID_CONFIG', `${problem} Nothing was changed.`)

/** The names of what the shared models and the shared migrations own. */
async function sharedNames(lifecycle: Lifecycle, strategy: Strategy): Promise<string[]> {
  const { runner, registry } = lifecycle
  const modelled = registry.tables
    .filter((table) => table.isSharedModel)
    .map(({ tableName }) => tableName)
  if (
    !(strategy instanceof VersionedMigrations) ||
    strategy.groupOf(runner.shared).migrations.length === 0
  )
    return modelled
  const describe = async ({ shared }: { shared: Scope }) =>
    runner.driver.schemas.describe?.(ownStatements(runner), shared)
  const objects = (await replay(lifecycle, strategy, describe, ['shared'])) ?? []
  return [
    ...modelled,
    ...objects.flatMap(({ name, table }) =>
      table ? [] : name.replace(/(\(| USING ).*/, '').replace(/^"(.*)"$/, '$1'),
    ),
  ]
}

async function retargeter(
  { runner }: Lifecycle,
  from: string,
  to: Scope,
): Promise<MoveRequest['retarget']> {
  const reader = await readerOf(runner.driver)
  const reading = { reader, dialect: runner.driver.dialect, warn() {} }
  const confinement = new Confinement(
    reading,
    { source: from, lines: false, homes: [from], first: false },
    to,
  )
  return (sql, moving) =>
    reader
      .split(`DELIMITER tenantry~end\n${sql}`)
      .map((statement) =>
        confinement.draft(statement, ({ name }) => (moving.has(name) ? undefined : from)),
      )
      .join('')
}

async function plan(
  lifecycle: Lifecycle,
  strategy: Strategy,
  scope: Scope,
  options: MoveInOptions,
): Promise<StoredMove> {
  const { runner, directory } = lifecycle
  const { schemas, defaultSharedSchema } = runner.driver
  const run = ownStatements(runner)
  const { from = defaultSharedSchema, keep = [], baseline } = options
  if (!schemas.planMove)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      'This driver cannot move tables. Move them by hand, and adopt the tenant.',
    )
  const tenants = await directory.store.list(run)
  const system = from !== 'public' && (SYSTEM_SCHEMAS.includes(from) || from.startsWith('pg_'))
  if (system || tenants.some(({ schema }) => schema === from) || !(await schemas.exists(run, from)))
    throw refuse(
      `"${from}" is not the schema of an application that could move in. Check its name.`,
    )
  if (from === scope.schema)
    throw refuse(`"${from}" already has the tenant's name, so adopt it instead.`)
  if (await schemas.exists(run, scope.schema)) throw schemaExists(scope.schema)

  const kept = new Set([
    ...keep,
    ...(from === scope.sharedSchema ? await sharedNames(lifecycle, strategy) : []),
  ])
  const seen = new Set<string>()
  const stays = (name: string): boolean =>
    seen.add(name) && (kept.has(name) || name.startsWith('tenantry_'))
  const request = {
    from,
    to: scope,
    keep: stays,
    retarget: await retargeter(lifecycle, from, scope),
  }
  const planMove = schemas.planMove.bind(schemas)
  const move = await runner.hold(runner.catalog, (session) =>
    planMove(ownStatements(runner, session), request),
  )
  const absent = keep.find((name) => !seen.has(name))
  if (absent) throw refuse(`There is no "${absent}" to keep in "${from}". Check its name.`)
  if (!move.objects.some((object) => object.startsWith('table ')))
    throw refuse(`"${from}" has no tables to move. Name the schema that has them.`)

  if (!(strategy instanceof VersionedMigrations)) {
    if (baseline !== undefined) throw refuse('A baseline needs versioned migrations.')
    return { ...move, from, applied: [], pending: [] }
  }
  const applied =
    baseline === undefined
      ? await recordedByTool(strategy, run, scope, from, true)
      : strategy.upTo(scope, String(baseline))
  if (!applied) {
    const last =
      strategy.groupOf(scope).migrations.findLast(({ version }) => !version.startsWith('R__'))
        ?.version ?? 'none'
    throw refuse(
      `No history table says which migrations "${from}" has. Give the last of them as the baseline, which is ${last} if it has all.`,
    )
  }
  const pending = strategy.pending(applied.map(appliedRow), scope)
  return {
    ...move,
    from,
    applied: applied.map(({ name }) => name),
    pending: pending.map(({ name }) => name),
  }
}

/** Every step can be repeated, so an interrupted move is finished by running all of it again. */
async function carryOut(
  lifecycle: Lifecycle,
  strategy: Strategy,
  step: Step,
  scope: Scope,
  move: StoredMove,
): Promise<void> {
  const { runner, directory } = lifecycle
  const { schemas } = runner.driver
  const { store } = directory
  const { run } = step
  const id = scope.tenant ?? ''
  const listed = await store.get(run, id)
  // Another process has finished it, or a commit whose answer was lost went through.
  if (listed && listed.status !== 'moving' && listed.pending === move.from) return
  if (listed && listed.status !== 'moving') throw taken(id)
  if (!listed) {
    await together(runner, step, async (inside) => {
      await store.add(inside, { id, schema: scope.schema, status: 'moving', pending: move.from })
      await store.keepNote(inside, noteName(id), JSON.stringify(move))
    })
  }
  if (!(await schemas.exists(run, scope.schema))) await schemas.create(run, scope)
  for (const { sql, unless, inTenant } of move.steps) {
    if (!unless || (await run(unless)).rowCount === 0)
      await run(sql, undefined, inTenant ? scope : undefined)
  }
  if (strategy instanceof VersionedMigrations)
    await strategy.force(
      run,
      scope,
      strategy.groupOf(scope).migrations.filter(({ name }) => move.applied.includes(name)),
    )
  await store.update(run, id, { status: 'provisioning' })
}

const noteName = (id: string): string => `move of ${id}`

const taken = (id: string): TenantryError =>
  new TenantryError('SCHEMA_EXISTS', `There is already a tenant "${id}". Choose another id.`)

async function storedMove(
  { directory }: Lifecycle,
  run: Run,
  id: string,
): Promise<StoredMove | undefined> {
  const listed = await directory.store.get(run, id)
  if (!listed) return undefined
  const note = await directory.store.note(run, noteName(id))
  if (note === undefined || !listed.pending) throw taken(id)
  return JSON.parse(note)
}

/** Turns the tables of an application that had one customer into a tenant. */
export async function moveIn(
  lifecycle: Lifecycle,
  id: string,
  options: MoveInOptions,
): Promise<MoveInReport> {
  const { runner, directory, migrator } = lifecycle
  const run = ownStatements(runner)
  const scope = directory.scopeOf({ id, schema: directory.names.schemaOf(id) }, 'migrate')
  const strategy = await lifecycle.strategy()
  const move =
    (await storedMove(lifecycle, run, id)) ?? (await plan(lifecycle, strategy, scope, options))
  const { steps, ...rest } = move
  const report = { ...rest, statements: steps.map(({ sql }) => sql) }
  if (options.dryRun) return report

  await migrator.shared(forwards(strategy))
  try {
    // The source is locked too, so that two moves cannot share out its tables.
    const names = [scope.schema, move.from]
    await retrying(runner, id, () =>
      locked(runner, names, (step) => carryOut(lifecycle, strategy, step, scope, move)),
    )
  } catch (cause) {
    if (cause instanceof TenantryError) throw cause
    const message = `Moving "${move.from}" into tenant "${id}" stopped: ${messageOf(cause)}. Nothing is lost. Fix the cause and run the same move again.`
    throw new TenantryError('MIGRATION_FAILED', message, { cause })
  }
  await buildTenant(lifecycle, id, forwards(strategy), {})
  await locked(runner, [scope.schema], (step) =>
    together(runner, step, async (inside) => {
      await directory.store.update(inside, id, { pending: null })
      await directory.store.dropNote(inside, noteName(id))
    }),
  )
  return report
}
