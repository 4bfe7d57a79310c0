import { deepStrictEqual } from 'node:assert'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { request, type Server } from 'node:http'
import { json } from 'node:stream/consumers'
import { startLocalPostgres } from '@tenantry/servers'
import { z } from 'zod'
import { openStore, type Store } from './database.js'
import { serveWithExpress } from './express-server.js'
import { serveWithHono } from './hono-server.js'

const adminToken = process.env.ADMIN_TOKEN || randomBytes(12).toString('hex')
const Shelf = z.array(z.object({ title: z.string() }))

const SignedUp = z.object({ id: z.string(), token: z.string() })
/** The bearer token for each first label of a host. */
const tokens = new Map([['localhost', adminToken]])

async function portOf(server: Server): Promise<number> {
  if (!server.listening) await once(server, 'listening')
  return z.object({ port: z.number() }).parse(server.address()).port
}

/** Makes a real request, prints it, and fails unless the status is the expected one. */
function clientOf(
  name: string,
  port: number,
): (line: string, expected: number, body?: object, as?: string) => Promise<string[]> {
  return async (line, expected, body, as) => {
    const [, method, host, path] = /^(\w+) ([^/]+)(.*)$/.exec(line) ?? []
    const headers = { host, authorization: `Bearer ${tokens.get(as ?? host?.split('.')[0] ?? '')}` }
    const [response] = await once(
      request({ host: '127.0.0.1', port, method, path, headers }).end(JSON.stringify(body)),
      'response',
    )
    const answer = await json(response)
    const { data: member } = SignedUp.safeParse(answer)
    if (member) tokens.set(member.id, member.token)
    const titles = Shelf.safeParse(answer).data?.map(({ title }) => title)
    console.log(
      `  ${name.padEnd(8)}${line.padEnd(34)}${response.statusCode}  ${JSON.stringify(titles ?? body) ?? ''}`.trimEnd(),
    )
    deepStrictEqual(response.statusCode, expected)
    return titles ?? []
  }
}

async function tour({ db }: Store, expressPort: number, honoPort: number): Promise<void> {
  const [express, hono] = [clientOf('express', expressPort), clientOf('hono', honoPort)]
  // An earlier run against the same DATABASE_URL leaves its tenant behind.
  for (const { id } of await db.listTenants())
    if (id === 'acme' || id === 'globex') await db.offboardTenant(id)

  console.log('\nSign up two tenants, and refuse a name that is taken')
  await express('POST localhost/tenants', 201, { id: 'acme', email: 'a@acme.test' })
  await hono('POST localhost/tenants', 201, {
    id: 'globex',
    email: 'g@globex.test',
    domain: 'globex.test',
  })
  await hono('POST localhost/tenants', 409, { id: 'acme', email: 'b@other.test' })
  console.log('\nAdd a book to each')
  await express('POST acme.localhost/books', 201, { title: 'Dune', authors: ['Frank Herbert'] })
  await hono('POST globex.localhost/books', 201, { title: 'Emma', authors: ['Jane Austen'] })
  console.log('\nEach sees only its own, through either framework')
  for (const get of [express, hono]) {
    deepStrictEqual(await get('GET acme.localhost/books', 200), ['Dune'])
    deepStrictEqual(await get('GET globex.test/books', 200), ['Emma'])
  }
  console.log('\nA member of one is refused by the other')
  await express('GET acme.localhost/books', 403, undefined, 'globex')
  console.log('\nOffboard one')
  await hono('DELETE localhost/tenants/globex', 200)
  await express('GET globex.localhost/books', 404)
  deepStrictEqual(await hono('GET acme.localhost/books', 200), ['Dune'])
}

function printHints(expressPort: number, honoPort: number): void {
  const member = `-H 'Authorization: Bearer ${tokens.get('acme')}'`
  console.log(`
Serving Express on port ${expressPort} and Hono on port ${honoPort}. Try these, and stop with Ctrl-C:

  curl http://acme.localhost:${expressPort}/books ${member}
  curl http://acme.localhost:${honoPort}/books ${member} -d '{"title":"Cosmos","genreCode":"science","authors":["Carl Sagan"]}'
  curl http://acme.localhost:${expressPort}/genres ${member}
  curl http://localhost:${honoPort}/tenants -H 'Authorization: Bearer ${adminToken}' -d '{"id":"initech","email":"i@initech.test"}'`)
}

const given = process.env.DATABASE_URL
const embedded = given ? undefined : await startLocalPostgres()
console.log(
  embedded
    ? 'Started an embedded PostgreSQL.'
    : 'Using DATABASE_URL, in schemas that start with tenantry_demo.',
)
const store = await openStore({ url: given || (embedded?.url ?? ''), adminToken })
const servers = [serveWithExpress(store, 0), serveWithHono(store, 0)] as const
try {
  const ports = [await portOf(servers[0]), await portOf(servers[1])] as const
  await tour(store, ...ports)
  if (process.argv.includes('--serve')) {
    const stopped = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve))
    printHints(...ports)
    await stopped
  }
} finally {
  for (const server of servers) server.close().closeAllConnections()
  await store.db.close()
  await embedded?.stop()
}
