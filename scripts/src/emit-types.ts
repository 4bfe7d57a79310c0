import { execFileSync } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Layout } from './package-layout.js'

const TSC = fileURLToPath(new URL('../../node_modules/typescript/bin/tsc', import.meta.url))
const FLAGS =
  '--declaration --emitDeclarationOnly --noCheck --composite false --tsBuildInfoFile null'

/**
 * Writes the declarations into each folder. Each form needs its own, since Kysely's ESM and CommonJS
 * types do not accept each other, and ours must name the ones that the application sees.
 */
export function emitTypes(
  { single, tsconfig, entries }: Layout,
  folders: readonly [string, ...string[]],
): void {
  const emitted = join(folders[0], 'types')
  execFileSync(process.execPath, [TSC, '-p', tsconfig, '--outDir', emitted, ...FLAGS.split(' ')], {
    stdio: 'inherit',
  })
  const write = (file: string, text: string): void => {
    for (const path of folders.map((folder) => join(folder, file))) {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, text)
    }
  }
  for (const file of readdirSync(emitted, { recursive: true, encoding: 'utf8' })) {
    if (!file.endsWith('.d.ts')) continue
    const text = readFileSync(join(emitted, file), 'utf8')
    write(
      join('types', file),
      single
        ? text.replace(/(from |import\(|declare module )(['"])@tenantry\/core/g, '$1$2tenantry')
        : text,
    )
  }
  // The compiler looks for an entry's types beside its code.
  for (const [name, source] of Object.entries(entries)) {
    const text = readFileSync(join(emitted, `${source}.d.ts`), 'utf8')
    const folder = posix.join('types', posix.dirname(source))
    write(`${name}.d.ts`, text.replaceAll(" from './", ` from './${folder}/`))
  }
}
