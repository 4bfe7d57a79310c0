import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../', import.meta.url))

/** Installs the packed single package in a new project, with the workspace's versions of `peers`, and returns its folder. */
export function installPacked(peers: readonly string[]): string {
  const folder = mkdtempSync(join(tmpdir(), 'tenantry-packed-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const tarball = join(folder, 'tenantry.tgz')
  execFileSync('npx', ['-y', 'pnpm', 'pack', '--out', tarball], { cwd: ROOT })
  const pinned = peers.map((name) => {
    const manifest = join(ROOT, 'bench/node_modules', name, 'package.json')
    return `${name}@${JSON.parse(readFileSync(manifest, 'utf8')).version}`
  })
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }')
  execFileSync(
    'npm',
    ['install', '--prefer-offline', '--no-audit', '--silent', tarball, ...pinned],
    {
      cwd: folder,
    },
  )
  return folder
}
