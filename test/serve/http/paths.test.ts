import { serve } from '@hono/node-server'
import { fromHeader, fromPath } from '@tenantry/core'
import { tenantMiddleware as forExpress } from '@tenantry/express'
import { tenantPlugin } from '@tenantry/fastify'
import { tenantMiddleware as forHono } from '@tenantry/hono'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { clientOf } from '../../support/http.ts'
import { notes } from '../../support/notes.ts'
import { on } from '../../support/sandbox.ts'

const resolvers = [fromPath({ prefix: '/t' }), fromHeader()]
const ROUTES = ['/t/:id', '/t/:id/books', '/other']

function withExpress(db, mounted) {
  const app = express()
  const answer = (req, res) => res.json({ route: req.params.id, scope: req.tenant })
  if (mounted) app.use('/t/:id', forExpress(db, { resolvers }), answer)
  return app.use(forExpress(db, { resolvers })).get(ROUTES, answer).listen(0, '127.0.0.1')
}

async function withFastify(db, routerOptions) {
  const app = Fastify({ routerOptions })
  await app.register(tenantPlugin, { db, resolvers })
  for (const route of ROUTES)
    app.get(route, async ({ params, tenant }) => ({ route: params.id, scope: tenant }))
  await app.listen({ port: 0, host: '127.0.0.1' })
  return app.server
}

function withHono(db, strict) {
  const app = new Hono({ strict }).use(forHono(db, { resolvers }))
  app.on('GET', ROUTES, (c) => c.json({ route: c.req.param('id'), scope: c.var.tenant }))
  return serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' })
}

const ROUTERS = {
  Express: (db) => withExpress(db, false),
  'Express, mounted': (db) => withExpress(db, true),
  Fastify: (db) => withFastify(db, {}),
  'a forgiving Fastify': (db) =>
    withFastify(db, {
      caseSensitive: false,
      ignoreDuplicateSlashes: true,
      ignoreTrailingSlash: true,
      useSemicolonDelimiter: true,
    }),
  Hono: (db) => withHono(db, true),
  'a forgiving Hono': (db) => withHono(db, false),
}

const starts = ['/', '//', '/./', '/x/../', '/x/%2e%2e/', 'http://example.com/', '*']
const prefixes = ['t/', 'T/', '%74/', '%54/', 't//', 't;x/', 't%2F', 't\\', 't/./', 't/acme/../']
const ids = ['globex', 'GLOBEX', '%67lobex', '%2567lobex']
const ends = ['', '/', '//books', ';x=1', '#x', '?a=/t/acme', '/../acme']
const PATHS = [
  ...starts.flatMap((start) => prefixes.map((prefix) => `${start}${prefix}globex`)),
  ...prefixes.flatMap((prefix) => ids.flatMap((id) => ends.map((end) => `/${prefix}${id}${end}`))),
]

on(['postgres'], (target) => {
  test.for(Object.keys(ROUTERS))('on %s, the route and the scope name one tenant', async (name) => {
    const { db } = await notes(target, { tenants: ['acme', 'globex'] })
    const send = await clientOf(await ROUTERS[name](db))
    const get = (path) => send('example.com', path, { headers: { 'x-tenant': 'acme' } })
    for (const path of PATHS) {
      const { status, body } = await get(path)
      if (status === 200) expect(body.scope, path).toBe(body.route.toLowerCase())
      else expect([400, 404], path).toContain(status)
    }
    for (const path of ['/t/globex', '/t/%67lobex/books', 'http://example.com/t/globex?a=//..'])
      expect((await get(path)).body, path).toEqual({ route: 'globex', scope: 'globex' })
    expect((await get('/other')).body).toEqual({ scope: 'acme' })
  })
})
