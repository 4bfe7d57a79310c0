import { messageOf } from '../../base/errors/tenantry-error.js'

export interface CommitTask {
  /** Tasks with the same key run once. */
  readonly key: string
  run(): Promise<unknown>
  /** Whether to run the task even if the commit's outcome is unknown. */
  readonly ifUnknown: boolean
}

/** What is to be done once a level of transaction has committed. */
export class CommitTasks {
  readonly #tasks = new Map<string, CommitTask>()

  add(task: CommitTask): void {
    this.#tasks.set(task.key, task)
  }

  handTo(outer: CommitTasks, certain: boolean): void {
    for (const task of this.#tasks.values()) if (certain || task.ifUnknown) outer.add(task)
  }

  /** The commit has succeeded, so a task's error becomes a warning and never reaches the caller. */
  run(): Promise<unknown> | undefined {
    if (this.#tasks.size === 0) return undefined
    return Promise.all(
      [...this.#tasks.values()].map(async ({ key, run }) => {
        try {
          await run()
        } catch (error) {
          process.emitWarning(
            `The task "${key}" threw after its commit: ${messageOf(error)}`,
            'TenantryWarning',
          )
        }
      }),
    )
  }
}
