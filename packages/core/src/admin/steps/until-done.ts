import type { Run } from '../../contract/serve/connection.js'
import { locked, retrying } from './locks.js'
import type { AdminRunner, Step } from './step.js'

/** A lifecycle call as a series of steps, each of which reads the state anew. */
export interface Operation {
  /** The tenant to name in events and errors. */
  readonly tenant: string | undefined
  /** The schemas whose locks each step holds. */
  readonly schemas: readonly string[]
  /** Resolves to whether that was the last step. */
  step(step: Step): Promise<boolean>
  /** Whether the directory shows that this very call has finished. */
  isDone?(run: Run): Promise<boolean>
  /** Called when a step has committed. */
  committed?(): void
  /** Whether the next step may be one transaction. By default each may. */
  atomic?(): boolean
}

/**
 * Runs an operation to completion, retrying a step after a transient fault. A commit may have
 * succeeded though its response was lost, so a retry checks `isDone` first.
 */
export async function untilDone(runner: AdminRunner, operation: Operation): Promise<void> {
  const { tenant, schemas, step, isDone, committed, atomic } = operation
  for (let done = false; !done; ) {
    let inDoubt = false
    const attempt = async (held: Step): Promise<boolean> => {
      if (inDoubt && (await isDone?.(held.run))) return true
      inDoubt = true
      return step(held)
    }
    done = await retrying(runner, tenant, () => locked(runner, schemas, attempt, atomic?.()))
    committed?.()
  }
}
