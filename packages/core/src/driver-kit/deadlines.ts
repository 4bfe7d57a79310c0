import type { DriverSettings } from '../contract/serve/settings.js'

/** How long each of Tenantry's own waits may last, in milliseconds. docs/operations.md lists them. */
export interface Deadlines {
  /** For a turn on a held connection, for a reset, and for the work under way at `close()`. */
  readonly turn: number
  /** For the answer to BEGIN, COMMIT, ROLLBACK or a look-up. */
  readonly answer: number
  /** For the answer to a statement that the server itself should have stopped. 0 if there is no such limit. */
  readonly statement: number
  /** For the bookkeeping of a lifecycle call, which may wait for locks. */
  readonly lifecycle: number
}

/**
 * The minimum for `answer`. A short `acquireTimeout` is meant for a full pool, and must not cut off
 * a healthy commit.
 */
const SHORTEST_ANSWER_MS = 3_000
const LONGEST_TIMER_MS = 2 ** 31 - 1

export function deadlinesOf(settings: DriverSettings): Deadlines {
  const {
    acquireTimeout,
    waitTimeout: turn = acquireTimeout,
    statementTimeout,
    lockTimeout,
    ddlLockTimeout,
  } = settings
  const answer = Math.max(turn, statementTimeout, SHORTEST_ANSWER_MS)
  return {
    turn,
    answer,
    statement:
      statementTimeout && Math.min(statementTimeout + SHORTEST_ANSWER_MS, LONGEST_TIMER_MS),
    lifecycle: Math.min(Math.max(answer, lockTimeout) + ddlLockTimeout, LONGEST_TIMER_MS),
  }
}
