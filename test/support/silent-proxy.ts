import { once } from 'node:events'
import net from 'node:net'
import { onTestFinished } from 'vitest'

/** A loopback proxy before a test's server, whose connections can go silent with no FIN or RST. */
export async function silentProxy(url) {
  const { hostname, port } = new URL(url)
  const sockets = new Set()
  let trap
  let down = false
  const server = net.createServer({ allowHalfOpen: true }, (client) => {
    const upstream = net.connect({ host: hostname, port: Number(port), allowHalfOpen: true })
    let silent = false
    const passes = () => !silent && !down
    client.on('data', (data) => {
      const sprung = trap && data.includes(trap.text) ? trap : undefined
      if (passes() && (!sprung || sprung.delivered)) upstream.write(data)
      if (!sprung) return
      silent = true
      trap = undefined
      sprung.sprung()
    })
    upstream.on('data', (data) => passes() && client.write(data))
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ]) {
      sockets.add(from.on('error', () => {}).on('end', () => passes() && to.end()))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const cut = () => {
    for (const socket of sockets) socket.destroy()
  }
  onTestFinished(() => {
    cut()
    server.close()
  })
  return {
    // The traps must be able to read what passes.
    url: Object.assign(new URL(url), {
      port: server.address().port,
      search: url.startsWith('mysql') ? 'ssl-mode=DISABLED' : '',
    }).href,
    /** The next connection to send `text` goes silent, and then this resolves. With `delivered`, the server still gets that message. */
    muteAt(text, { delivered = false } = {}) {
      return new Promise((sprung) => {
        trap = { text, delivered, sprung }
      })
    },
    muteAll(on = true) {
      down = on
    },
    cut,
  }
}
