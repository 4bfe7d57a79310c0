import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createTenancy, type DBFactory } from '@tenantry/core'
import { type AnyPool, Mark } from './interpreter.js'

const IDS = ['red', 'green', 'blue', 'spare']
const READERS = 6
/** Long enough for each reader to know the tenants, and to be in the middle of reading them. */
const PAUSE_MS = 60
const TTL_MS = 150

export interface TurnoverSetup {
  /** With `replicated`, the driver has the replica. */
  driverOf(replicated: boolean): DBFactory<AnyPool>
  /** SQL that is true only on the replica. */
  readonly onReplica: string
  /** The folder of the server's dump tools. */
  readonly bin: string | undefined
  readonly changes: number
}

/**
 * One tenancy renames, drops, creates and replaces tenants on a few ids. Another, with a cache that is often out of date,
 * reads them from a replica meanwhile. Each read must be of the tenant whose key its scope has.
 */
export async function soakTurnover({
  driverOf,
  onReplica,
  bin,
  changes,
}: TurnoverSetup): Promise<boolean> {
  const options = { models: [Mark], sharedSchema: 'turnover', schemaPrefix: 'turnover_' }
  const operator = createTenancy({ ...options, driver: driverOf(false) })
  const db = createTenancy({ ...options, driver: driverOf(true), directory: { ttl: TTL_MS } })
  const folder = mkdtempSync(join(tmpdir(), 'tenantry-soak-'))
  const counts = {
    replica: 0,
    primary: 0,
    refused: 0,
    foreign: 0,
    byId: 0,
    renamed: 0,
    replaced: 0,
  }
  // The owner of a row is the start of its tenant's key, which fits the column.
  const create = (id: string): Promise<void> =>
    operator.createTenant(id, {
      seed: (tenant) => tenant.model(Mark).create({ owner: operator.tenantKey().slice(0, 16) }),
    })
  for (const id of IDS.slice(0, -1)) await create(id)
  // A name that misses the tenant would find this.
  await operator.withShared(() => operator.query(`create table marks as select 'shared' as owner`))

  let running = true
  const readOne = async (): Promise<void> => {
    const { rows } = await db.query(`select owner, ${onReplica} as replica from marks`)
    const [row] = rows
    counts[row?.replica ? 'replica' : 'primary']++
    if (db.tenantKey().startsWith(String(row?.owner))) return
    // On the primary, a scope that is running when its id passes on reaches the id's new holder.
    counts[row?.replica || row?.owner === 'shared' ? 'foreign' : 'byId']++
  }
  const readSome = async (): Promise<void> => {
    for (let n = 0; n < 20; n++) await readOne()
  }
  const read = async (first: number): Promise<void> => {
    for (let turn = first; running; turn++) {
      const work =
        turn % 3 ? readSome : () => db.transaction(readSome, { isolationLevel: 'repeatable read' })
      await db
        .withTenant(IDS[turn % IDS.length] ?? '', () => db.withReplica(work))
        .catch(() => sleep(1).then(() => counts.refused++))
    }
  }
  const readers = Array.from({ length: READERS }, (_, first) => read(first))

  let free = IDS.at(-1) ?? ''
  for (let turn = 0; turn < changes; turn++) {
    const id = IDS.filter((each) => each !== free)[(turn * 7) % (IDS.length - 1)] ?? ''
    if (turn % 5 === 3) await operator.offboardTenant(id).then(() => create(id))
    else if (turn % 5 === 4) {
      await operator.exportTenant(id, join(folder, 'own.sql'), { bin })
      await operator.importTenant(id, join(folder, 'own.sql'), { bin, replace: true })
    } else {
      await operator.renameTenant(id, free)
      free = id
    }
    counts[turn % 5 < 3 ? 'renamed' : 'replaced']++
    await sleep(PAUSE_MS)
  }
  running = false
  await Promise.all(readers)
  const owns = async (): Promise<boolean> =>
    operator.tenantKey().startsWith((await operator.model(Mark).findByIdOrThrow(1)).owner)
  const audit = await operator.forEachTenant(owns)
  counts.foreign += audit.filter((result) => result.status === 'rejected' || !result.value).length
  await Promise.all([db.close(), operator.close()])
  rmSync(folder, { recursive: true })
  console.log(`  turnover      ${counts.renamed} tenants renamed and ${counts.replaced} replaced
  replica reads ${counts.replica}, with ${counts.primary} on the primary and ${counts.refused} refused
  foreign rows  ${counts.foreign}; on the primary, ${counts.byId} reads reached the next holder of their id`)
  return counts.foreign === 0 && counts.replica > changes
}
