/** As many frames as Tenantry may put between a statement and its caller. */
const OWN_FRAMES = 15

/** Gives an error the stack of the code that awaits the present promise. */
export function withCallerStack<T>(error: T): T {
  if (!(error instanceof Error && Object.isExtensible(error))) return error
  const limit = Error.stackTraceLimit
  Reflect.set(Error, 'stackTraceLimit', limit && limit + OWN_FRAMES)
  Error.captureStackTrace(error, withCallerStack)
  Reflect.set(Error, 'stackTraceLimit', limit)
  return error
}

/** Rejects with an error from the socket, whose own stack names no caller. */
export async function rethrown(error: unknown): Promise<never> {
  // The caller's promise takes two microtasks to chain onto this one.
  await undefined
  await undefined
  throw withCallerStack(error)
}
