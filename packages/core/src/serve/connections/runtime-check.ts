import type { AsyncLocalStorage } from 'node:async_hooks'
import { TenantryError } from '../../base/errors/tenantry-error.js'

/**
 * Refuses a runtime on which a lazy query, returned by an async function, starts outside that
 * function's scope. There a write could miss its transaction. `sample` must be a value of its own.
 */
export async function assertKeepsScope<T>(storage: AsyncLocalStorage<T>, sample: T): Promise<void> {
  const kept = await storage.run(sample, async () => {
    await undefined
    // biome-ignore lint/suspicious/noThenProperty: it stands for an ORM's query
    return { then: (resolve: (kept: boolean) => void) => resolve(storage.getStore() === sample) }
  })
  if (kept) return
  throw new TenantryError(
    'UNSUPPORTED_OPERATION',
    "This runtime's AsyncLocalStorage loses the scope of a query that an async function returns, so a write could run outside its transaction. Upgrade the runtime: Bun 1.3.11 has this fault, and Bun 1.5 does not.",
  )
}
