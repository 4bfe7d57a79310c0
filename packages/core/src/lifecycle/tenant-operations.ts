import type { Run } from '../contract/schema-driver.js'
import { type Directory, unavailable } from '../directory/directory.js'
import type { Entry } from '../directory/directory-store.js'
import { tenantNotFound } from '../errors/scope-errors.js'
import { TenantryError } from '../errors/tenantry-error.js'
import type { Step } from '../migrations/strategy.js'
import type { Registry } from '../model/registry.js'
import type { LifecycleEvent } from '../plugins/plugin.js'
import type { Runner } from '../scope/runner.js'
import { isSettled } from './fleet.js'
import { locked, retrying, together } from './locks.js'
import { schemaExists } from './migrator.js'

/** Suspending, renaming, cloning and dropping. Each can be run again after an interruption. */
export class TenantOperations {
  readonly #runner: Runner
  readonly #directory: Directory
  readonly #registry: Registry

  constructor(runner: Runner, directory: Directory, registry: Registry) {
    this.#runner = runner
    this.#directory = directory
    this.#registry = registry
  }

  async setStatus(id: string, status: 'active' | 'suspended'): Promise<void> {
    const changed = await this.#locked([id], async ({ run }) => {
      const entry = await this.#settled(run, id)
      if (entry.status !== status) await this.#directory.store.update(run, id, { status })
      return entry.status !== status
    })
    if (changed)
      await this.#announce({ type: status === 'active' ? 'resumed' : 'suspended', tenant: id })
  }

  async offboard(id: string): Promise<void> {
    const { store } = this.#directory
    let found = false
    const dropSome = async ({ run }: Step): Promise<boolean> => {
      const entry = await store.get(run, id)
      // Once it was seen, a missing entry means that a commit whose answer was lost went through.
      if (!entry && found) return true
      if (!entry) throw tenantNotFound(id)
      if (entry.status === 'renaming' || entry.status === 'moving')
        throw unavailable(id, entry.status)
      found = true
      await this.#assertFree(run, entry, 'drop')
      if (entry.status !== 'dropping') await store.update(run, id, { status: 'dropping' })
      const dropped = await this.#runner.driver.schemas.drop(
        run,
        this.#directory.scopeOf(entry, 'migrate'),
      )
      if (dropped) await store.remove(run, id)
      return dropped
    }
    try {
      for (let dropped = false; !dropped; ) dropped = await this.#locked([id], dropSome)
    } finally {
      if (found) await this.#directory.changed(id)
    }
    await this.#runner.plugins.lifecycle({ type: 'offboarded', tenant: id })
  }

  async rename(from: string, to: string): Promise<void> {
    const { store } = this.#directory
    await this.#locked([from, to], async (step) => {
      const { run } = step
      let source = await store.get(run, from)
      let target = await store.get(run, to)
      if (
        !(source?.status === 'renaming' && source.pending === to && target?.status === 'renaming')
      ) {
        const settled = await this.#settled(run, from)
        await this.#assertVacant(run, to, target)
        await this.#assertFree(run, settled, 'rename')
        source = settled
        // The target's `pending` keeps the status to return to.
        const values = {
          ...settled,
          ...this.#named(to),
          status: 'renaming',
          pending: settled.status,
        } as const
        target = await together(this.#runner, step, async (run) => {
          await store.update(run, from, { status: 'renaming', pending: to })
          return store.add(run, values)
        })
      }
      const before = this.#directory.scopeOf(source, 'migrate')
      const after = this.#directory.scopeOf(target, 'migrate')
      const status = target.pending === 'suspended' ? 'suspended' : 'active'
      await this.#runner.driver.schemas.rename(run, before, after)
      await together(this.#runner, step, async (run) => {
        await this.#renameInSharedTables(run, before.schema, after.schema)
        await store.remove(run, from)
        await store.update(run, to, { status, pending: null })
      })
    })
    await this.#directory.changed(from)
    await this.#announce({ type: 'renamed', tenant: to, from })
  }

  async clone(from: string, to: string): Promise<void> {
    const { store } = this.#directory
    const { schemas } = this.#runner.driver
    await this.#locked([from, to], async ({ run }) => {
      const source = await this.#settled(run, from)
      const unfinished = await store.get(run, to)
      const scope = this.#directory.scopeOf(this.#named(to), 'migrate')
      if (unfinished?.status !== 'cloning') await this.#assertVacant(run, to, unfinished)
      await this.#assertFree(run, source, 'clone')
      if (unfinished) {
        await schemas.drop(run, scope)
        await store.remove(run, to)
      }
      await store.add(run, {
        ...source,
        ...this.#named(to),
        status: 'cloning',
        pending: from,
        createdAt: new Date(),
      })
      await schemas.create(run, scope)
      await schemas.clone(run, this.#directory.scopeOf(source, 'migrate'), scope)
      await schemas.finish(run, scope)
      await store.update(run, to, { status: 'active', pending: null, setup: schemas.setup })
    })
    await this.#announce({ type: 'cloned', tenant: to, from })
  }

  /** Left behind, a custom domain would lead to whichever tenant takes the old name next. */
  async #renameInSharedTables(run: Run, from: string, to: string): Promise<void> {
    const { quote, placeholder } = this.#runner.driver.dialect
    const { schema } = this.#runner.shared
    for (const table of this.#registry.tables.filter(({ isSharedModel }) => isSharedModel)) {
      for (const { name, spec } of table.fields.values()) {
        if (spec.role !== 'schema') continue
        const set = `${quote(name)} = ${placeholder(1)} where ${quote(name)} = ${placeholder(2)}`
        await run(`update ${quote(schema)}.${quote(table.tableName)} set ${set}`, [to, from])
      }
    }
  }

  #named(id: string): { id: string; schema: string } {
    return { id, schema: this.#directory.names.schemaOf(id) }
  }

  #locked<T>(ids: readonly string[], work: (step: Step) => Promise<T>): Promise<T> {
    const schemas = [...new Set(ids)].map((id) => this.#named(id).schema)
    return retrying(this.#runner, ids[0], () => locked(this.#runner, schemas, work))
  }

  async #settled(run: Run, id: string): Promise<Entry> {
    const entry = await this.#directory.store.get(run, id)
    if (!entry) throw tenantNotFound(id)
    if (!isSettled(entry)) throw unavailable(id, entry.status)
    return entry
  }

  async #assertVacant(run: Run, id: string, listed: Entry | undefined): Promise<void> {
    const { schema } = this.#named(id)
    if (listed)
      throw new TenantryError(
        'SCHEMA_EXISTS',
        `There is already a tenant "${id}". Choose another id.`,
      )
    if (await this.#runner.driver.schemas.exists(run, schema)) throw schemaExists(schema)
  }

  async #assertFree(run: Run, entry: Entry, operation: 'drop' | 'rename' | 'clone'): Promise<void> {
    const obstacles = await this.#runner.driver.schemas.obstacles(run, entry.schema, operation)
    if (obstacles.length === 0) return
    const harm =
      operation === 'drop'
        ? 'reach beyond the tenant and would be lost with it'
        : 'cannot be carried over'
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      `Cannot ${operation} tenant "${entry.id}", because these ${harm}: ${obstacles.join(', ')}. Move or drop them first. Nothing was changed.`,
    )
  }

  async #announce(event: LifecycleEvent & { tenant: string }): Promise<void> {
    await this.#directory.changed(event.tenant)
    await this.#runner.plugins.lifecycle(event)
  }
}
