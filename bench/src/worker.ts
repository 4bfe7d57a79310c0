// Each contender has a process of its own. In a shared one, Tenantry's AsyncLocalStorage would
// slow the baselines' promises too, and flatter every ratio.
import { once } from 'node:events'
import { drive } from './load.js'
import { type Contenders, type Setting, tenantId } from './workload.js'

export type Request =
  { run: number } | { visit: true } | { heap: true } | { memory: true } | { choose: string }

const [kind = '', name = '', json = ''] = process.argv.slice(2)
const setting: Setting = JSON.parse(json)
process.on('disconnect', () => process.exit())

function heapUsed(): number {
  globalThis.gc?.()
  return process.memoryUsage().heapUsed
}

if (kind === 'http') {
  const server = await (await import('./contenders/http.js')).serve(name, setting)
  if (!server.listening) await once(server, 'listening')
  process.send?.(Object(server.address()).port)
} else {
  const { contenders }: { contenders: Contenders } = await import(`./contenders/${kind}.js`)
  const heapBefore = heapUsed()
  const contender = await contenders[name]?.(setting)
  if (!contender) throw new Error(`There is no contender ${kind}/${name}`)
  process.on('message', async (request: Request) => {
    if ('choose' in request) contender.choose?.(request.choose)
    if ('visit' in request)
      for (let i = 0; i < setting.tenants; i++) await contender.call(tenantId(i))
    process.send?.(
      'run' in request
        ? await drive(contender, setting.tenants, request.run)
        : 'memory' in request
          ? await contender.memory?.()
          : heapUsed() - heapBefore,
    )
  })
  process.send?.(0)
}
