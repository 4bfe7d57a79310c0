import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { fromDomain } from '@tenantry/core'
import { tenantMiddleware } from '@tenantry/hono'
import { type Context, Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { bookRoutes } from './book-routes.js'
import type { Store } from './database.js'
import { isMember } from './members.js'
import { Domain } from './models.js'
import { MAX_BODY_BYTES, notFound, problem, type Reply, type Route, replyToError } from './route.js'
import { checkAdmin, tenantRoutes } from './tenant-routes.js'

const send = (c: Context, { status, body }: Reply): Response => c.json(body, status)

function mount(app: Hono, routes: Route[]): Hono {
  app.use(
    bodyLimit({
      maxSize: MAX_BODY_BYTES,
      onError: (c) => send(c, problem(413, 'INVALID_INPUT', 'The body is too large.')),
    }),
  )
  for (const { method, path, handle } of routes) {
    app.on(method, path, async (c) => {
      const body: unknown = method === 'post' || method === 'patch' ? await c.req.json() : undefined
      return send(c, await handle({ params: c.req.param(), query: c.req.query(), body }))
    })
  }
  return app
    .notFound((c) => send(c, notFound()))
    .onError((error, c) => send(c, replyToError(error)))
}

export function serveWithHono(store: Store, port: number): Server {
  const { db, baseDomain } = store
  const admin = new Hono()
  admin.use(async (c, next) => {
    const refusal = checkAdmin(store, c.req.header('authorization'))
    return refusal ? send(c, refusal) : next()
  })
  mount(admin, tenantRoutes(store))

  const shop = new Hono()
  shop.use(
    tenantMiddleware(db, {
      baseDomain,
      resolvers: [fromDomain(Domain)],
      authorize: (_id, c) => isMember(store, c.req.header('authorization')),
    }),
  )
  mount(shop, bookRoutes(store))

  const listener = getRequestListener((request) =>
    (new URL(request.url).hostname === baseDomain ? admin : shop).fetch(request),
  )
  return createServer(listener).listen(port, '127.0.0.1')
}
