// Two tenancies make random lifecycle calls on five ids. In each round one call is held at a lock
// while the other tenancy acts, and its connection may be cut or its process crash. Every row
// carries its owner, and a plain connection says what is stored.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { folder } from '../../support/folder.ts'
import { interference } from '../../support/interference.ts'
import { DUMPABLE, on, sandbox } from '../../support/sandbox.ts'

const IDS = ['a', 'b', 'c', 'd', 'e']
const KINDS = ['create', 'template', 'clone', 'rename', 'offboard', 'export', 'import', 'fleet']
const call = fc.record({
  kind: fc.constantFrom(...KINDS),
  id: fc.nat(),
  to: fc.nat(),
  file: fc.nat(),
})
/** The chance that the id passes on is too small unless it is asked for. */
const meanwhile = fc.oneof(fc.constant('pass on'), fc.array(call, { minLength: 1, maxLength: 3 }))
const round = fc.record({
  call,
  meanwhile,
  lock: fc.constantFrom(1, 1, 2, 2, 3, 4, 6),
  fault: fc.constantFrom('none', 'none', 'cut', 'lost commit', 'crash'),
  at: fc.integer({ min: 1, max: 30 }),
})

class World {
  owners = 0
  files = []
  handles = []
  migrations = [{ name: '1_notes', up: 'create table notes (owner varchar(40))' }]
  done = Object.fromEntries([...KINDS, 'interleaved', 'faults', 'reads'].map((kind) => [kind, 0]))

  constructor(target, box) {
    this.box = box
    this.quote = (name) => (target.pg ? `"${name}"` : `\`${name}\``)
    this.path = folder({}).path
    this.meddler = interference()
    const driver = { lockTimeout: 300, ddlLockTimeout: 200, retry: { maxRetries: 1, interval: 1 } }
    const options = { migrations: { tenant: this.migrations }, directory: { ttl: 0 }, driver }
    this.first = box.open({ ...options, wrap: this.meddler.wrap })
    this.second = box.open(options)
  }

  /** What is stored, by id. */
  async census() {
    const { admin, shared } = this.box
    const entries = await admin(`select id, status, pending, version, schema_name, value
      from ${shared}.tenantry_tenants left join ${shared}.tenantry_meta on name = concat('key of ', id)`)
    for (const entry of entries) {
      const rows = await admin(`select owner from ${this.quote(entry.schema_name)}.notes`).catch(
        () => [],
      )
      Object.assign(entry, {
        key: entry.value?.split(' ')[1],
        rows: rows.map(({ owner }) => owner),
      })
    }
    return new Map(entries.map((entry) => [entry.id, entry]))
  }

  /** Turns a call's numbers into ids, which four times in five are taken or free as the call needs. */
  async aim(call) {
    const listed = await this.census()
    const pick = (n, taken) => {
      const fit = IDS.filter((id) => listed.has(id) === taken)
      const among = n % 5 > 0 && fit.length > 0 ? fit : IDS
      return among[(n >> 3) % among.length]
    }
    const kind = listed.size === IDS.length && call.file % 2 ? 'offboard' : call.kind
    return { ...call, kind, id: pick(call.id, kind !== 'create'), to: pick(call.to, false) }
  }

  /** Makes one call, notes what it may do, and checks that it did what it says. */
  async perform(db, { kind, id, to, file: nth }) {
    const holder = (await this.census()).get(id)
    const file = this.files[nth % this.files.length]
    const holderOf = async (id) => (await this.census()).get(id)
    // After a lost commit, the other tenancy may have undone the work before the call returns.
    const undisturbed = () => db === this.second || !this.disturbed
    const calls = {
      create: async () => {
        const owner = `owner${++this.owners}`
        this.newcomers.add(owner)
        await db.createTenant(id, { seed: (t) => t.query(`insert into notes values ('${owner}')`) })
        return async () => undisturbed() && expect((await holderOf(id)).rows).toEqual([owner])
      },
      template: () => calls.clone(() => db.createTenant(to, { template: id })),
      clone: async (copy = () => db.cloneTenant(id, to)) => {
        this.newcomers.add(holder?.rows[0])
        await copy()
        return async () => undisturbed() && expect((await holderOf(to)).rows).toEqual(holder.rows)
      },
      rename: async () => {
        await db.renameTenant(id, to)
        return async () => undisturbed() && expect((await holderOf(to)).key).toBe(holder.key)
      },
      offboard: async () => {
        this.aimedAt.add(holder?.key)
        await db.offboardTenant(id)
        return async () =>
          expect([...(await this.census()).values()].map(({ key }) => key)).not.toContain(
            holder.key,
          )
      },
      export: async () => {
        const path = join(this.path, `${++this.owners}.sql`)
        await db.exportTenant(id, path)
        this.files.push({ path, owner: holder.rows[0] })
        return () =>
          expect([...new Set(readFileSync(path, 'utf8').match(/owner\d+/g))]).toEqual([
            holder.rows[0],
          ])
      },
      import: async () => {
        this.aimedAt.add(holder?.key)
        this.newcomers.add(file.owner)
        this.imports.set(id, file)
        await db.importTenant(id, file.path, { replace: true })
        return async () => undisturbed() && expect((await holderOf(id)).rows[0]).toBe(file.owner)
      },
      fleet: async () => {
        const version = this.migrations.length + 1
        this.migrations.push({ name: `${version}_t`, up: `create table t${version} (n int)` })
        const { tenants } = await db.migrateAllTenants({ concurrency: 1 })
        return async () => {
          for (const entry of (await this.census()).values()) {
            if (entry.status !== 'active') continue
            const { outcome } = tenants.find((report) => report.id === entry.id) ?? {}
            expect(outcome).toMatch(/^(migrated|current|ahead)$/)
            expect(Number(entry.version)).toBeGreaterThanOrEqual(version)
          }
        }
      },
    }
    if (kind === 'import' && !file) return
    const verify = await calls[kind]().catch((error) => {
      if (!/^Connection terminated/.test(error.message))
        expect(error.code, error.stack).toBeDefined()
    })
    if (verify) this.done[kind]++
    await verify?.()
  }

  /** Does what the manual says to do after a crash. */
  async recover() {
    const db = this.second
    for (const [id, { status, pending }] of await this.census()) {
      if (status === 'renaming' && pending !== 'active') await db.renameTenant(id, pending)
      if (status === 'importing')
        await db.importTenant(id, this.imports.get(id).path, { replace: true })
      if (['provisioning', 'cloning', 'dropping'].includes(status)) await db.offboardTenant(id)
    }
  }

  async play({ call: drawn, meanwhile, lock, fault, at }) {
    Object.assign(this, {
      aimedAt: new Set(),
      newcomers: new Set(),
      imports: new Map(),
      disturbed: false,
    })
    const before = await this.census()
    const call = await this.aim(drawn)
    const free = IDS.find((id) => !before.has(id))
    const vacate = free
      ? { kind: 'rename', id: call.id, to: free }
      : { kind: 'offboard', id: call.id }
    const others = meanwhile === 'pass on' ? [vacate, { kind: 'create', id: call.id }] : meanwhile
    let failure
    this.meddler.beforeLock(lock, async () => {
      this.disturbed = fault !== 'none'
      try {
        for (const other of others)
          await this.perform(this.second, meanwhile === 'pass on' ? other : await this.aim(other))
      } catch (error) {
        failure = error
      }
    })
    if (fault === 'lost commit') this.meddler.cutAt(1 + (at % 2), { matching: /^commit/ })
    else if (fault !== 'none') this.meddler.cutAt(at, { fatal: fault === 'crash' })
    await this.perform(this.first, call)
    if (failure) throw failure
    const unused = this.meddler.reset()
    this.done.interleaved += Number(!unused.pause)
    this.done.faults += Number(fault !== 'none' && !unused.cut)
    await this.recover()
    await this.judge(before)
  }

  async judge(before) {
    const after = new Map([...(await this.census()).values()].map((entry) => [entry.key, entry]))
    for (const { key, rows } of before.values()) {
      if (!this.aimedAt.has(key)) expect(after.get(key)?.rows).toEqual(rows)
      else if (after.has(key)) expect(after.get(key).rows[0]).toBe(rows[0])
      after.delete(key)
    }
    for (const { id, rows, status } of after.values()) {
      expect([status, rows.length]).toEqual(['active', 1])
      expect([...this.newcomers]).toContain(rows[0])
      // A copy gets an owner of its own, so that it can be told from its source from now on.
      const [handle, owner] = [await this.first.useTenant(id), `owner${++this.owners}`]
      await handle.query(`update notes set owner = '${owner}'`)
      this.handles = [...this.handles.slice(-8), { handle, owner }]
    }
    for (const { handle, owner } of this.handles) {
      const read = await handle.query('select owner from notes').then(
        ({ rows }) => rows[0].owner,
        ({ code }) => code,
      )
      expect([owner, 'TENANT_NOT_FOUND']).toContain(read)
      this.done.reads += Number(read === owner)
    }
  }
}

on(DUMPABLE, (target) => {
  const seeds = (process.env.TENANTRY_TEST_SEEDS ?? '1').split(',').map(Number)
  test.for(seeds)("nobody reads or loses another's rows, with seed %i", async (seed) => {
    const world = new World(target, await sandbox(target))
    await world.second.migrateSharedModels()
    for (const [n, each] of fc.sample(fc.noBias(round), { seed, numRuns: 120 }).entries())
      await world.play(each).catch((error) => {
        error.message = `Round ${n}, ${JSON.stringify(each)}: ${error.message}`
        throw error
      })
    expect(Object.entries(world.done).filter(([, count]) => count < 2)).toEqual([])
    expect(world.done.interleaved).toBeGreaterThan(20)
  })
})
