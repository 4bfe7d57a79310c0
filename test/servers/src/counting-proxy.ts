import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'

export interface CountingProxy {
  readonly url: string
  /** How often a client has spoken after it had heard the server. */
  readonly trips: () => number
  stop(): void
}

/** A loopback proxy that holds each answer back for `delay` milliseconds, so that round trips can be told apart and counted. */
export async function startCountingProxy(url: string, delay: number): Promise<CountingProxy> {
  const { hostname, port } = new URL(url)
  const sockets = new Set<Socket>()
  let trips = 0
  const server = createServer({ noDelay: true }, (client) => {
    const upstream = connect({ host: hostname, port: Number(port), noDelay: true })
    let answered = true
    client.on('data', (data) => {
      if (answered) trips++
      answered = false
      upstream.write(data)
    })
    upstream.on('data', (data) =>
      setTimeout(() => {
        answered = true
        client.write(data)
      }, delay),
    )
    for (const [socket, other] of [
      [client, upstream],
      [upstream, client],
    ] as const) {
      sockets.add(socket)
      socket.on('error', () => {}).on('close', () => setTimeout(() => other.destroy(), delay))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: Object.assign(new URL(url), { port: Object(server.address()).port }).href,
    trips: () => trips,
    stop() {
      for (const socket of sockets) socket.destroy()
      server.close()
    },
  }
}
