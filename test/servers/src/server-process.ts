import { type ChildProcess, execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Server {
  readonly url: string
  /** Where it came from, for the log. */
  readonly origin: string
  stop(): Promise<void>
}

export interface LocalServer extends Server {
  readonly folder: string
  /** Stops the process and keeps its data. */
  halt(): Promise<void>
  resume(): Promise<void>
}

const START_TIMEOUT_MS = 60_000

/** Servers refuse to run as root, so under root they run as `nobody`. */
const account =
  process.getuid?.() === 0
    ? {
        uid: Number(execFileSync('id', ['-u', 'nobody'])),
        gid: Number(execFileSync('id', ['-g', 'nobody'])),
      }
    : undefined

export const runsAsAnotherUser = account !== undefined

export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin', '/usr/local/sbin']
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const address = probe.address()
  await once(probe.close(), 'close')
  return typeof address === 'object' && address ? address.port : 0
}

/** A throwaway server: a temporary folder, and a process that dies with this one. */
export class ServerProcess {
  // Root's own TMPDIR may be closed to `nobody`.
  readonly folder = mkdtempSync(join(account ? '/tmp' : tmpdir(), 'tenantry-'))
  #child: ChildProcess | undefined
  readonly #cleanUp = (): void => {
    this.#child?.kill('SIGKILL')
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 })
  }

  constructor() {
    this.adopt(this.folder)
    process.once('exit', this.#cleanUp)
  }

  /** Gives files to the user that the server runs as. */
  adopt(path: string): void {
    if (account) execFileSync('chown', ['-hR', `${account.uid}:${account.gid}`, path])
  }

  write(name: string, content: string): string {
    const path = join(this.folder, name)
    writeFileSync(path, content, { mode: 0o600 })
    this.adopt(path)
    return path
  }

  prepare(program: string, args: string[]): void {
    execFileSync(program, args, { ...this.#options(), stdio: 'pipe' })
  }

  async serve(
    program: string,
    args: string[],
    details: { url: string; stopSignal: NodeJS.Signals; ping(): Promise<unknown> },
  ): Promise<LocalServer> {
    const resume = async (): Promise<void> => {
      let log = ''
      const child = spawn(program, args, {
        ...this.#options(),
        stdio: ['ignore', 'ignore', 'pipe'],
      })
      this.#child = child
      child.stderr.on('data', (chunk) => {
        log = (log + chunk).slice(-4_000)
      })
      for (const deadline = Date.now() + START_TIMEOUT_MS; ; await sleep(50)) {
        if (
          await details.ping().then(
            () => true,
            () => false,
          )
        )
          return
        if (child.exitCode !== null || Date.now() > deadline)
          throw new Error(`${program} did not start:\n${log}`)
      }
    }
    const halt = async (): Promise<void> => {
      const child = this.#child
      if (!child || child.exitCode !== null || child.signalCode !== null) return
      const timer = setTimeout(() => child.kill('SIGKILL'), 20_000)
      child.kill(details.stopSignal)
      await once(child, 'exit')
      clearTimeout(timer)
    }
    const stop = async (): Promise<void> => {
      await halt()
      process.off('exit', this.#cleanUp)
      this.#cleanUp()
    }
    await resume()
    return {
      url: details.url,
      folder: this.folder,
      origin: `a throwaway ${program.split('/').at(-1)} process`,
      halt,
      resume,
      stop,
    }
  }

  #options(): { cwd: string; env: NodeJS.ProcessEnv; uid?: number; gid?: number } {
    const env = {
      PATH: `${process.env.PATH}${delimiter}/usr/sbin`,
      LC_ALL: 'C',
      TMPDIR: this.folder,
    }
    return { cwd: this.folder, env, ...account }
  }
}
