import { createServer, type RequestListener, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { tenantMiddleware as forExpress } from '@tenantry/express'
import { tenantPlugin } from '@tenantry/fastify'
import { tenantMiddleware as forHono } from '@tenantry/hono'
import express from 'express'
import fastify, { type FastifyInstance } from 'fastify'
import { Hono } from 'hono'
import { key, PREFIX, type Setting } from '../workload.js'
import { barePool, tenancy } from './postgres.js'
import { read } from './sql.js'

const READ = read('books')
const options = { baseDomain: 'bench.test' }
/** With no tenancy, the route names the table itself, so that both read the same rows. */
const qualified = (host = ''): string => read(`${PREFIX}${host.slice(0, host.indexOf('.'))}.books`)

async function listenerOf(app: FastifyInstance): Promise<RequestListener> {
  await app.ready()
  return app.routing
}

const LISTENERS: Record<string, (setting: Setting) => RequestListener | Promise<RequestListener>> =
  {
    bareFastify(setting) {
      const pool = barePool(setting)
      return listenerOf(
        fastify().get(
          '/',
          async (request) => (await pool.query(qualified(request.headers.host), [key()])).rows[0],
        ),
      )
    },
    fastify(setting) {
      const db = tenancy(setting)
      return listenerOf(
        fastify()
          .register(tenantPlugin, { db, ...options })
          .get('/', async () => (await db.query(READ, [key()])).rows[0]),
      )
    },
    bareExpress(setting) {
      const pool = barePool(setting)
      return express().get(
        '/',
        async (req, res) =>
          void res.json((await pool.query(qualified(req.headers.host), [key()])).rows[0]),
      )
    },
    express(setting) {
      const db = tenancy(setting)
      return express()
        .use(forExpress(db, options))
        .get('/', async (_req, res) => void res.json((await db.query(READ, [key()])).rows[0]))
    },
    bareHono(setting) {
      const pool = barePool(setting)
      return getRequestListener(
        new Hono().get('/', async (c) =>
          c.json((await pool.query(qualified(c.req.header('host')), [key()])).rows[0]),
        ).fetch,
      )
    },
    hono(setting) {
      const db = tenancy(setting)
      return getRequestListener(
        new Hono()
          .use(forHono(db, options))
          .get('/', async (c) => c.json((await db.query(READ, [key()])).rows[0])).fetch,
      )
    },
  }

export async function serve(name: string, setting: Setting): Promise<Server> {
  return createServer({ keepAliveTimeout: 0 }, await LISTENERS[name]?.(setting)).listen(
    0,
    '127.0.0.1',
  )
}
