import type { Refusal, TenantScopes } from '@tenantry/core'
import { checkOptions, GATE_OPTIONS } from '@tenantry/core/driver'
import { createTenantGate, type GateOptions, keepScope } from '@tenantry/core/http'
import type { Context, MiddlewareHandler } from 'hono'

export interface TenantVariables {
  /** The tenant's id. It is not set on a request that `tenantMiddleware` skipped. */
  tenant: string
}

declare module 'hono' {
  interface ContextVariableMap extends TenantVariables {}
}

export interface TenantMiddlewareOptions extends GateOptions<Context> {
  /** Answers a refusal, in place of the default JSON. */
  onError?: (refusal: Refusal, c: Context) => Response | Promise<Response>
}

function sendRefusal({ status, code, message }: Refusal, c: Context): Response {
  return c.json({ code, message }, status)
}

/**
 * Runs the rest of each request in its tenant's scope.
 *
 * @returns The middleware. It sets `c.var.tenant`.
 * @throws `INVALID_CONFIG` with neither `baseDomain` nor `resolvers`.
 * @example
 * import { Hono } from 'hono'
 *
 * const app = new Hono().use(tenantMiddleware(db, { baseDomain: 'example.com' }))
 */
export function tenantMiddleware(
  db: TenantScopes,
  options: TenantMiddlewareOptions,
): MiddlewareHandler<{ Variables: TenantVariables }> {
  checkOptions('tenantMiddleware', options, GATE_OPTIONS)
  const gate = createTenantGate(db, options)
  const { onError = sendRefusal } = options
  return async function tenant(c, next) {
    // HTTP/2 and `app.request()` carry the host in the URL alone.
    const header = (name: string): string | undefined =>
      c.req.header(name) ?? (name === 'host' ? new URL(c.req.url).host : undefined)
    const pending = gate({ path: c.req.path, header, native: c })
    const verdict = pending instanceof Promise ? await pending : pending
    if ('status' in verdict) return onError(verdict, c)
    if (verdict.tenant !== undefined) c.set('tenant', verdict.tenant)
    await verdict.enter(next)
    if (verdict.tenant === undefined || !c.finalized) return
    const response = keepScope(verdict, c.res)
    if (response !== c.res) c.res = response
  }
}
