import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startLocalMysql, startLocalPostgres } from '@tenantry/servers'
import { ROOT } from '../support/markdown.ts'
import { install, PEERS, run, write } from './project.ts'

const TOOLS = ['jest@30', 'knex@3']
// NestJS 11 is the last that is CommonJS itself.
const NEST = [
  ...['common', 'core', 'platform-express', 'testing'].map((name) => `@nestjs/${name}@11`),
  '@types/jest@30',
  'reflect-metadata',
  'rxjs',
  'ts-jest@29',
]

/** Packs everything, and installs each packaging in a project far from the workspace. */
async function installBoth(outside) {
  const pack = async (folder, name) => {
    const tarball = join(outside, `${name}.tgz`)
    await run(folder, ['npx', '-y', 'pnpm', 'pack', '--out', tarball])
    return tarball
  }
  const separate = []
  for (const name of readdirSync(join(ROOT, 'packages')))
    separate.push(await pack(join(ROOT, 'packages', name), name))
  const single = [await pack(ROOT, 'tenantry'), ...NEST]
  await Promise.all(
    Object.entries({ single, separate }).map(([name, packages]) =>
      install(write(join(outside, name), { 'package.json': '{}' }), [
        ...packages,
        ...PEERS,
        ...TOOLS,
      ]),
    ),
  )
}

export default async function setup({ provide }) {
  const outside = mkdtempSync(join(tmpdir(), 'tenantry-install-'))
  process.once('exit', () => rmSync(outside, { recursive: true, force: true }))
  await installBoth(outside)
  const [postgres, mysql] = await Promise.all([startLocalPostgres(), startLocalMysql()])
  if (!mysql) console.warn('SKIPPED the packages on MySQL: install mariadb-server.')
  provide('outside', outside)
  provide('servers', { postgres: postgres.url, ...(mysql && { mysql: mysql.url }) })
  return () => Promise.all([postgres.stop(), mysql?.stop()])
}
