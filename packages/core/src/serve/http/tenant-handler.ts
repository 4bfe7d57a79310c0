import { checkOptions } from '../../base/options.js'
import type { TenantScopes } from '../directory/scopes.js'
import { GATE_OPTIONS } from './gate-options.js'
import { keepScope } from './keep-scope.js'
import { createTenantGate, type GateOptions, type Refusal } from './tenant-gate.js'

export interface TenantHandlerOptions<R extends Request = Request> extends GateOptions<R> {
  /** Answers a refusal, in place of the default JSON. */
  onError?: (refusal: Refusal, request: R) => Response | Promise<Response>
}

const sendRefusal = ({ status, code, message }: Refusal): Response =>
  Response.json({ code, message }, { status })

/**
 * Runs a function from `Request` to `Response` in the request's tenant, streamed body included.
 * Further arguments are passed on. With no Host header, the URL gives the host.
 *
 * @returns The wrapped function. It answers a refusal itself, or through `onError`.
 * @throws `INVALID_CONFIG` with neither `baseDomain` nor `resolvers`.
 * @example
 * export const GET = tenantHandler(db, { baseDomain: 'example.com' }, async () =>
 *   Response.json(await db.model(Book).findMany()),
 * )
 */
export function tenantHandler<R extends Request = Request, Rest extends unknown[] = []>(
  db: TenantScopes,
  options: TenantHandlerOptions<R>,
  handler: (request: R, ...rest: Rest) => Response | PromiseLike<Response>,
): (request: R, ...rest: Rest) => Promise<Response> {
  checkOptions('tenantHandler', options, GATE_OPTIONS)
  const gate = createTenantGate(db, options)
  const { onError = sendRefusal } = options
  return async (request, ...rest) => {
    const url = new URL(request.url)
    const header = (name: string): string | undefined =>
      request.headers.get(name) ?? (name === 'host' ? url.host : undefined)
    const verdict = await gate({ path: url.pathname, header, native: request })
    if ('status' in verdict) return onError(verdict, request)
    return keepScope(verdict, await verdict.enter(async () => handler(request, ...rest)))
  }
}
