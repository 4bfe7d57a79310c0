import { EventEmitter } from 'node:events'
import type { Admission } from './tenant-gate.js'

const ADMISSION = Symbol.for('tenantry.admission')

/** Some servers put a class of their own in place of `Response`, and then `instanceof` misses the real ones. */
const isResponse = (body: unknown): body is Response =>
  typeof body === 'object' && body !== null && 'bodyUsed' in body && 'status' in body

/**
 * Whether a response is known to hold its whole body. @hono/node-server keeps such a body under a
 * symbol and writes it directly, and asking for `response.body` would lose that fast path.
 */
function isComplete(response: Response): boolean {
  const key = Object.getOwnPropertySymbols(response).find(
    ({ description }) => description === 'cache',
  )
  const cached: unknown = key && Reflect.get(response, key)
  return (
    Array.isArray(cached) &&
    (typeof cached[1] === 'string' || cached[1] === null || cached[1] instanceof Uint8Array)
  )
}

/** A stream's events fire in its socket's context, and it may be read from anywhere. */
function follow(stream: EventEmitter, admission: Admission): void {
  const followed = ADMISSION in stream
  Reflect.set(stream, ADMISSION, admission)
  for (const name of followed ? [] : ['emit', 'read']) {
    const method: unknown = Reflect.get(stream, name)
    if (typeof method !== 'function') continue
    Reflect.set(stream, name, (...args: unknown[]) =>
      Reflect.get(stream, ADMISSION).enter(() => method.apply(stream, args)),
    )
  }
}

function pulledInScope(stream: ReadableStream, admission: Admission): ReadableStream {
  const reader = stream.getReader()
  const source: ConstructorParameters<typeof ReadableStream<unknown>>[0] = {
    async pull(controller) {
      const { done, value } = await admission.enter(() => reader.read())
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => admission.enter(() => reader.cancel(reason)),
  }
  return new ReadableStream(source, { highWaterMark: 0 })
}

/**
 * Keeps a body in its request's scope, although the server reads or writes it from outside. It
 * takes a Node stream, such as `req` or `res`, a web stream or a `Response`. Use what it returns
 * in place of what you gave. Anything else comes back as it is.
 *
 * @returns The body to send.
 * @throws Nothing of its own.
 * @example
 * const respond = (admission: Admission, response: Response) => keepScope(admission, response)
 */
export function keepScope<Body>(admission: Admission, body: Body): Body
export function keepScope(admission: Admission, body: unknown): unknown {
  if (body instanceof EventEmitter) follow(body, admission)
  else if (admission.tenant === undefined) return body
  else if (body instanceof ReadableStream && !body.locked) return pulledInScope(body, admission)
  else if (isResponse(body) && !isComplete(body) && body.body && !body.body.locked)
    return new Response(pulledInScope(body.body, admission), body)
  return body
}
