import { messageOf } from '../errors/tenantry-error.js'
import { nearestName } from '../options.js'
import type { Row } from '../row.js'
import type { LifecycleEvent, Plugin, ReadEvent, StatementEvent, WriteEvent } from './plugin.js'

const HOOKS = ['onStatement', 'onLifecycle', 'onWrite', 'aroundRead']

function warn(plugin: Plugin, error: unknown): void {
  process.emitWarning(`The plugin "${plugin.name}" threw: ${messageOf(error)}`, 'TenantryWarning')
}

/** Calls the hooks of a tenancy's plugins. */
export class PluginHost {
  readonly #plugins: Plugin[] = []
  readonly readOptions: string[] = []
  watchesStatements = false
  watchesWrites = false
  wrapsReads = false

  add(plugin: Plugin): void {
    // A plugin may have members of its own, so only a likely misspelling of a hook gets a warning.
    for (const name of Object.keys(plugin).filter((key) => !HOOKS.includes(key))) {
      const near = /^(on|around)/.test(name) && nearestName(name, HOOKS)
      if (near)
        process.emitWarning(
          `"${name}" of the plugin "${plugin.name}" is never called. Did you mean "${near}"?`,
          'TenantryWarning',
        )
    }
    this.#plugins.push(plugin)
    this.readOptions.push(...(plugin.readOptions ?? []))
    this.watchesStatements ||= plugin.onStatement !== undefined
    this.watchesWrites ||= plugin.onWrite !== undefined
    this.wrapsReads ||= plugin.aroundRead !== undefined
  }

  statement(event: StatementEvent): void {
    void this.#notify((plugin) => plugin.onStatement?.(event))
  }

  lifecycle(event: LifecycleEvent): Promise<unknown> {
    return this.#notify((plugin) => plugin.onLifecycle?.(event))
  }

  write(event: WriteEvent): Promise<unknown> {
    return this.#notify((plugin) => plugin.onWrite?.(event))
  }

  read(event: ReadEvent, run: () => Promise<Row[]>, from = 0): Promise<Row[]> {
    const plugin = this.#plugins[from]
    if (!plugin) return run()
    const next = (): Promise<Row[]> => this.read(event, run, from + 1)
    return plugin.aroundRead ? plugin.aroundRead(event, next) : next()
  }

  #notify(call: (plugin: Plugin) => unknown): Promise<unknown> {
    return Promise.all(
      this.#plugins.map(async (plugin) => {
        try {
          await call(plugin)
        } catch (error) {
          warn(plugin, error)
        }
      }),
    )
  }
}
