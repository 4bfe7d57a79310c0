import type { Refusal, TenantScopes } from '@tenantry/core'
import { checkOptions, GATE_OPTIONS } from '@tenantry/core/driver'
import { type Admission, createTenantGate, type GateOptions, keepScope } from '@tenantry/core/http'
import type { NextFunction, Request, RequestHandler, Response } from 'express'

declare global {
  namespace Express {
    interface Request {
      /** The tenant's id. `undefined` on a request that `tenantMiddleware` skipped or has not seen. */
      tenant?: string
    }
  }
}

export interface TenantMiddlewareOptions extends GateOptions<Request> {
  /** Answers a refusal, in place of the default JSON. */
  onError?: (refusal: Refusal, req: Request, res: Response, next: NextFunction) => unknown
}

function sendRefusal({ status, code, message }: Refusal, _req: Request, res: Response): void {
  res.status(status).json({ code, message })
}

/**
 * Runs the rest of each request in its tenant's scope.
 *
 * @returns The middleware. It sets `req.tenant`.
 * @throws `INVALID_CONFIG` with neither `baseDomain` nor `resolvers`.
 * @example
 * app.use(tenantMiddleware(db, { baseDomain: 'example.com' }))
 */
export function tenantMiddleware(
  db: TenantScopes,
  options: TenantMiddlewareOptions,
): RequestHandler {
  checkOptions('tenantMiddleware', options, GATE_OPTIONS)
  const gate = createTenantGate(db, options)
  const { onError = sendRefusal } = options
  return function tenant(req, res, next) {
    const proceed = (verdict: Admission | Refusal): void => {
      if ('status' in verdict) {
        // Express 4 does not catch a rejected handler.
        Promise.resolve(onError(verdict, req, res, next)).catch(next)
        return
      }
      req.tenant = verdict.tenant
      keepScope(verdict, req)
      keepScope(verdict, res)
      verdict.enter(() => next())
    }
    const header = (name: string): string | undefined => req.headers[name.toLowerCase()]?.toString()
    const verdict = gate({ path: req.baseUrl + req.path, header, native: req })
    if (verdict instanceof Promise) verdict.then(proceed).catch(next)
    else proceed(verdict)
  }
}
