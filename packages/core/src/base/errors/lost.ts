const lost = new WeakSet<object>()

/** A socket's error has no code that says whose it is, so the connection that saw it vouches for it. */
export function markLost<T>(error: T): T {
  if (error instanceof Error) lost.add(error)
  return error
}

export const isLost = (error: unknown): boolean => error instanceof Error && lost.has(error)
