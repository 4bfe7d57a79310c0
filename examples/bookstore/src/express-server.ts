import type { Server } from 'node:http'
import { fromDomain } from '@tenantry/core'
import { tenantMiddleware } from '@tenantry/express'
import express, { type NextFunction, type Request, type Response, Router } from 'express'
import { bookRoutes } from './book-routes.js'
import type { Store } from './database.js'
import { isMember } from './members.js'
import { Domain } from './models.js'
import { MAX_BODY_BYTES, notFound, problem, type Reply, type Route, replyToError } from './route.js'
import { checkAdmin, tenantRoutes } from './tenant-routes.js'

const send = (res: Response, { status, body }: Reply): void => void res.status(status).json(body)

function routerOf(routes: Route[]): Router {
  const router = Router().use(express.json({ limit: MAX_BODY_BYTES, type: () => true }))
  for (const { method, path, handle } of routes) {
    router[method](path, ({ params, query, body }, res, next) =>
      handle({ params, query, body }).then((reply) => send(res, reply), next),
    )
  }
  return router.use((_req, res) => send(res, notFound()))
}

export function serveWithExpress(store: Store, port: number): Server {
  const { db, baseDomain } = store
  const admin = routerOf(tenantRoutes(store))
  return express()
    .use((req, res, next) => {
      if (req.hostname?.toLowerCase() !== baseDomain) return next()
      const refusal = checkAdmin(store, req.headers.authorization)
      return refusal ? send(res, refusal) : admin(req, res, next)
    })
    .use(
      tenantMiddleware(db, {
        baseDomain,
        resolvers: [fromDomain(Domain)],
        authorize: (_id, req) => isMember(store, req.headers.authorization),
      }),
    )
    .use(routerOf(bookRoutes(store)))
    .use((error: Error, _req: Request, res: Response, _next: NextFunction) => {
      // Express marks the errors that are the client's own, such as a body that is too large.
      const status = 'status' in error && error.status
      send(
        res,
        status === 400 || status === 413
          ? problem(status, 'INVALID_INPUT', error.message)
          : replyToError(error),
      )
    })
    .listen(port, '127.0.0.1')
}
