import { execFileSync, spawnSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../../', import.meta.url))

export const hasRelease = (commit: string): boolean =>
  spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: ROOT }).status === 0

/** Builds a release from git history against today's dependencies, and returns the folder of its packages. */
export function buildRelease(commit: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'tenantry-release-'))
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const input = execFileSync('git', ['archive', commit, 'packages', 'tsconfig.base.json'], {
    cwd: ROOT,
    maxBuffer: 2 ** 28,
  })
  execFileSync('tar', ['-x', '-C', folder], { input })
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  const packages = join(folder, 'packages')
  const names = readdirSync(packages)
  for (const name of names) {
    const [from, to] = [
      join(ROOT, 'packages', name, 'node_modules'),
      join(packages, name, 'node_modules'),
    ]
    mkdirSync(join(to, '@tenantry'), { recursive: true })
    symlinkSync(join(packages, 'core'), join(to, '@tenantry/core'))
    for (const entry of existsSync(from) ? readdirSync(from) : [])
      if (entry !== '@tenantry') symlinkSync(realpathSync(join(from, entry)), join(to, entry))
  }
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '-b', '--noCheck', ...names], { cwd: packages })
  return packages
}
