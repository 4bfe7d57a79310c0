const lost = new WeakSet<object>()

/**
 * Marks an error as a lost connection. A socket error's code does not show that it came from the
 * database.
 */
export function markLost<T>(error: T): T {
  if (error instanceof Error) lost.add(error)
  return error
}

export const isLost = (error: unknown): boolean => error instanceof Error && lost.has(error)
