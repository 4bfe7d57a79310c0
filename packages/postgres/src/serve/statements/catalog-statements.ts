import { serialize } from 'pg-protocol'
import type { Plan } from './plan.js'

const MOST = 50

/**
 * Tenantry's own statements, prepared on one direct connection. A fleet run repeats the same few for
 * every tenant, and planning them costs more than running them.
 */
export class CatalogStatements {
  readonly #names = new Map<string, string>()
  #made = 0

  /** `plan`, changed to use a prepared statement, which it first prepares if need be. */
  plan(text: string, plan: Plan): Plan {
    const known = this.#names.get(text)
    if (known) return { ...plan, name: known }
    const name = `tenantry_${++this.#made}`
    const messages = plan.bytes ? [plan.bytes] : []
    const [oldest] = this.#names.size >= MOST ? this.#names : []
    if (oldest && this.#names.delete(oldest[0]))
      messages.push(serialize.close({ type: 'S', name: oldest[1] }))
    this.#names.set(text, name)
    return { ...plan, name, bytes: Buffer.concat([...messages, serialize.parse({ name, text })]) }
  }

  /** Called after a failure, when the server may or may not have the prepared statement. */
  forget(text?: string): void {
    if (text === undefined) this.#names.clear()
    else this.#names.delete(text)
  }
}
