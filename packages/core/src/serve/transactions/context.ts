import type { Scope } from '../../contract/serve/connection.js'
import type { Session } from './session.js'

/** The scope and the transaction of the running code. */
export interface Context {
  readonly scope: Scope | undefined
  readonly session: Session | undefined
}

/** Gives the context of a call: the ambient one for `db`, a fixed tenant's for a handle. */
export type ContextSource = () => Context

export const NO_CONTEXT: Context = { scope: undefined, session: undefined }

export function sharedScope(schema: string, purpose: Scope['purpose']): Scope {
  return { tenant: undefined, schema, sharedSchema: schema, purpose }
}

/** Calls `work` and always returns a promise. A lazy thenable is started here, inside the scope. */
export function start<T>(work: () => T | PromiseLike<T>): Promise<T> {
  try {
    const result = work()
    if (result instanceof Promise && result.constructor === Promise) return result
    return new Promise((resolve, reject) => {
      if (isThenable(result)) result.then(resolve, reject)
      else resolve(result)
    })
  } catch (error) {
    return Promise.reject(error)
  }
}

function isThenable<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as Partial<PromiseLike<T>> | null | undefined)?.then === 'function'
}
