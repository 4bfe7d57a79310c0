import type { Callback } from '@tenantry/core/driver'

export function promised<T>(start: (done: Callback<T>) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    start((error, result) => (result ? resolve(result) : reject(error))),
  )
}

export function settle<T>(promise: Promise<T>, done: Callback<T>): void {
  promise.then((result) => done(undefined, result), done)
}
