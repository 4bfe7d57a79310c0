import { TenantryError } from '@tenantry/core'
import { digest, type Run, type Scope } from '@tenantry/core/driver'
import { exists } from '../../serve/catalog/exists.js'
import { quote } from '../../serve/sql/dialect.js'
import { copyDefaults, create, tablesOf } from './databases.js'
import {
  createStored,
  inOrderOfKind,
  labelOf,
  listStored,
  PROBE,
  readStored,
  retarget,
  type Stored,
} from './stored.js'

/**
 * During a rename, this table holds the definitions of the objects that must be recreated. It moves
 * with the other tables.
 */
const MANIFEST = 'tenantry_luggage'

interface Manifest {
  /** The database that the definitions were written for. */
  readonly origin: string
  readonly names: readonly string[]
  readonly objects: readonly Stored[]
}

const hiddenName = (table: string): string => `tenantry_hidden_${digest(table.toLowerCase(), 16)}`

const path = (schema: string, table: string): string => `${quote(schema)}.${quote(table)}`

async function findManifest(run: Run, schemas: readonly string[]): Promise<Manifest | undefined> {
  for (const schema of schemas) {
    if (!(await exists(run, schema, MANIFEST))) continue
    const { rows } = await run<{ contents: string }>(
      `select contents from ${path(schema, MANIFEST)}`,
    )
    if (rows[0]) return JSON.parse(rows[0].contents)
    await run(`drop table ${path(schema, MANIFEST)}`)
  }
  return undefined
}

/** Triggers must be dropped before their tables move, so this first shows that they can be made again. */
async function probeTriggers(run: Run, to: Scope, objects: readonly Stored[]): Promise<void> {
  const triggers = objects.filter(({ kind }) => kind === 'trigger')
  const heads = new Map(
    triggers.map((trigger) => [/^.*?(?=\strigger\s)/is.exec(trigger.sql)?.[0], trigger]),
  )
  for (const [head = 'create', trigger] of heads) {
    await run(`drop table if exists ${path(to.schema, PROBE)}`)
    await run(`create table ${path(to.schema, PROBE)} (id int primary key)`)
    const sql = `${head} trigger ${PROBE} before insert on ${PROBE} for each row set new.id = 1`
    await createStored(run, to, [{ ...trigger, sql }])
  }
  if (heads.size > 0) await run(`drop table ${path(to.schema, PROBE)}`)
}

async function saveManifest(run: Run, from: Scope, to: Scope): Promise<Manifest> {
  const objects = await readStored(run, from)
  const names = [...(await tablesOf(run, from.schema)), ...objects].map(({ name }) => name)
  const manifest = { origin: from.schema, names, objects }
  if (objects.length === 0) return manifest
  await probeTriggers(run, to, objects)
  const table = path(from.schema, MANIFEST)
  await run(`create table ${table} (id int primary key, contents longtext character set utf8mb4)`)
  await run(`insert into ${table} values (1, ?)`, [JSON.stringify(manifest)])
  return manifest
}

/** A table is renamed before its triggers are dropped, so that no write can bypass them. */
async function dropTriggers(run: Run, schema: string): Promise<void> {
  const triggers = (await listStored(run, schema)).filter(({ kind }) => kind === 'trigger')
  const shown = new Set(
    triggers.map(({ owner }) => owner).filter((name) => !name.startsWith('tenantry_')),
  )
  const moves = [...shown].map(
    (name) => `${path(schema, name)} to ${path(schema, hiddenName(name))}`,
  )
  if (moves.length > 0) await run(`rename table ${moves.join(', ')}`)
  // Dropped in reverse, so that the triggers left after an interruption keep their firing order.
  for (const { name } of triggers.toReversed()) await run(`drop trigger ${path(schema, name)}`)
}

async function moveTables(
  run: Run,
  from: string,
  to: string,
  { objects }: Manifest,
): Promise<void> {
  const realNames = new Map(objects.map(({ owner }) => [hiddenName(owner), owner]))
  const moves: string[] = []
  for (const schema of [from, to]) {
    for (const { name } of await tablesOf(run, schema)) {
      if (schema === from || realNames.has(name))
        moves.push(`${path(schema, name)} to ${path(to, realNames.get(name) ?? name)}`)
    }
  }
  if (moves.length > 0) await run(`rename table ${moves.join(', ')}`)
}

/**
 * There is no RENAME DATABASE. One RENAME TABLE moves every table, and the other objects are
 * recreated. This resumes an interrupted rename in either direction, and ends with everything in
 * `to`.
 */
export async function rename(run: Run, from: Scope, to: Scope): Promise<void> {
  if (!(await exists(run, to.schema))) await create(run, to)
  if ((await tablesOf(run, to.schema)).length === 0) await copyDefaults(run, from.schema, to.schema)
  for (const { schema } of [from, to])
    if (await exists(run, schema, PROBE)) await run(`drop table ${path(schema, PROBE)}`)
  const manifest =
    (await findManifest(run, [from.schema, to.schema])) ?? (await saveManifest(run, from, to))
  const { origin, names, objects } = manifest
  const packed = new Set(objects.map(labelOf))
  const assertNoneNew = async (tables: readonly { name: string }[]): Promise<void> => {
    const others = (await listStored(run, from.schema))
      .map(labelOf)
      .filter((each) => !packed.has(each))
    const left = [...tables.map(({ name }) => `table ${name}`), ...others]
    if (left.length === 0) return
    const message = `${left.join(', ')} appeared in "${from.schema}" during its rename`
    throw new TenantryError('MIGRATION_FAILED', message)
  }

  await assertNoneNew([])
  await dropTriggers(run, from.schema)
  await moveTables(run, from.schema, to.schema, manifest)
  const there = new Set((await listStored(run, to.schema)).map(labelOf))
  const missing = inOrderOfKind(objects).filter((object) => !there.has(labelOf(object)))
  await createStored(
    run,
    to,
    missing.map((object) => ({
      ...object,
      sql: retarget(object, origin, to.schema, names).sql,
    })),
  )
  await assertNoneNew(await tablesOf(run, from.schema))
  await run(`drop database if exists ${quote(from.schema)}`)
  if (objects.length > 0) await run(`drop table ${path(to.schema, MANIFEST)}`)
}
