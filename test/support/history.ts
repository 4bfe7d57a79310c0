import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { folder } from './folder.ts'
import { sandbox } from './sandbox.ts'

/** A list of migrations, numbered from 1. */
export const numbered = (...ups) =>
  ups.map((up, i) => ({ name: `${i + 1}_step`, ...(typeof up === 'object' ? up : { up }) }))

/** The same as files of a folder. */
export const numberedFiles = (...ups) =>
  Object.fromEntries(ups.map((up, i) => [`${i + 1}_step.sql`, up]))

/** Gathers Tenantry's warnings until the test ends. They arrive a tick after they are given. */
export function warnings() {
  const seen = []
  const listener = ({ name, message }) => name === 'TenantryWarning' && seen.push(message)
  process.on('warning', listener)
  onTestFinished(() => void process.off('warning', listener))
  return seen
}

/** A tenancy whose tenants follow a folder that was written for a single database. */
export async function history(target, files, { migrations, ...options } = {}) {
  const box = await sandbox(target)
  const { path, write } = folder(
    Object.fromEntries(
      Object.entries(typeof files === 'function' ? files(box) : files).map(([name, text]) => [
        `db/${name}`,
        text,
      ]),
    ),
  )
  const open = (more) =>
    box.open({ migrations: { tenant: join(path, 'db'), ...migrations, ...more }, ...options })
  const db = open()
  return {
    box,
    db,
    open,
    path: join(path, 'db'),
    write: (changes) =>
      write(
        Object.fromEntries(Object.entries(changes).map(([name, text]) => [`db/${name}`, text])),
      ),
    rows: async (id, sql) => (await db.withTenant(id, () => db.query(sql))).rows,
    async onboard(...ids) {
      for (const id of ids) await db.migrateTenantModels(id)
    },
  }
}

export const CLEAN = { ok: true, shared: [], tenants: [], shadowed: [], ungenerated: [] }
