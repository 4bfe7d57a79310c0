// The usual banner of an ESM bundle declares `createRequire`, so that name must stay free.
import nodeModule from 'node:module'
import { messageOf } from '../../../base/errors/tenantry-error.js'
import { invalidMigration, type ModuleHost } from '../history/migration.js'
import { type Folder, hasVersion, MODULE_FILE } from './folder.js'
import { type Entry, each, stem } from './format.js'

export type Exports = Readonly<Record<string, unknown>>
export type Signature = 'Tenantry' | 'Kysely' | 'Knex' | 'TypeORM'

export const SIGNATURES =
  'up({ query, kysely }) for Tenantry, up(db: Kysely) for Kysely, up(knex) for Knex, or a class with up(queryRunner) for TypeORM'

const BUNDLED =
  'A bundled application cannot load files, and passes its migrations as a list instead: migrations: { tenant: [{ name, up, down }] }.'
const PARAMETER = /\bup\b['"]?\s*(?:[=:]\s*)?(?:async\b\s*)?(?:function\b\s*\w*\s*)?\(?\s*(\{|\w+)/g
const UNKNOWN = /^(queryInterface|pgm|sequelize|client|pool|sql|next|callback|done)$/

/** Hidden from bundlers, which would take the loader and leave its compiler behind. */
function findJiti(path: string): { jiti: typeof import('jiti'); file: string } {
  // A CommonJS bundle has no `import.meta`.
  const load = nodeModule.createRequire(import.meta.url ?? path)
  const file = load.resolve('jiti')
  return { jiti: load(file), file }
}

async function evaluate(path: string, source: string, tsconfigPaths = false): Promise<Exports> {
  const { jiti, file } = findJiti(path)
  const loader = jiti.createJiti(path, { tsconfigPaths })
  // Jest refuses import(), so there the file's imports are required, and it cannot await at its top.
  const canImport = await loader.import(file).then(
    () => true,
    () => false,
  )
  // From the decoded text, so that neither the file's encoding nor an import cache matters.
  const options = { filename: path, async: canImport, forceTranspile: true }
  return Object(await loader.evalModule(source, options))
}

/** With `aliases`, imports follow the `paths` of the nearest tsconfig.json. */
export async function importModule(path: string, source: string, aliases = true): Promise<Exports> {
  try {
    return await evaluate(path, source, aliases)
  } catch (cause) {
    // Test the loader itself: a bundle may be deployed without it, and then no file can be loaded.
    const broken = await evaluate(path, `export const a: number = ${Date.now()}`).then(
      () => false,
      () => true,
    )
    const remedy = broken ? BUNDLED : 'Fix it and run again.'
    const problem = broken
      ? `Tenantry's module loader does not work here, so ${path} was not loaded`
      : `${path} could not be loaded`
    throw invalidMigration(`${problem} (${messageOf(cause).split('\n')[0]}). ${remedy}`, cause)
  }
}

/** Loads the tool that a migration was written for, from the application that has the file. */
export function requireTool(name: string, path: string): Exports {
  try {
    return nodeModule.createRequire(path)(name)
  } catch (cause) {
    throw invalidMigration(
      `${path} is a migration for ${name}, which could not be loaded from there. Install it.`,
      cause,
    )
  }
}

/** The object that has `up`: the module itself, or its default export. */
export const functionsOf = (exports: Exports): Exports =>
  exports.up ? exports : Object(exports.default)

/**
 * Which tool a module's `up` was written for, judged by its source. `unknown` is an unsupported
 * tool; `undefined` means no evidence.
 */
export function signatureOf(text: string): Signature | 'unknown' | undefined {
  const source = text.replace(/^\s*(\/\/.*|\/\*[\s\S]*?\*\/)/gm, '')
  const imports = (name: string): boolean =>
    new RegExp(`(from\\s*|require\\(|import\\()['"]${name}['"]`).test(text)
  const parameters = [...source.matchAll(PARAMETER)].map(([, name = '']) => name)
  const uses = (members: string): boolean =>
    parameters.some(
      (name) => name !== '{' && new RegExp(`\\b${name}\\s*\\.\\s*(${members})\\b`).test(source),
    )
  if (/\bclass\b/.test(source) && (imports('typeorm') || parameters.includes('queryRunner')))
    return 'TypeORM'
  if (/\bup\b[^{\n]*\(\s*\{[^}]*\b(query|kysely|tenant)\b/.test(source) || uses('kysely'))
    return 'Tenantry'
  if (imports('(@tenantry/core|tenantry)')) return 'Tenantry'
  if (imports('knex') || parameters.includes('knex')) return 'Knex'
  if (
    parameters.some((name) => name === '{' || UNKNOWN.test(name)) ||
    /\bclass\b.*\bextends\b/.test(source)
  )
    return 'unknown'
  if (
    imports('kysely') ||
    (uses('schema|selectFrom|insertInto|updateTable|deleteFrom') && source.includes('.execute('))
  )
    return 'Kysely'
  if (uses('schema|raw')) return 'Knex'
  if (uses('query|tenant') && !parameters.includes('db')) return 'Tenantry'
  return uses('\\w+') ? 'unknown' : undefined
}

export function unknownSignature(path: string, expected = SIGNATURES): Error {
  return invalidMigration(
    `${path} has no up function that Tenantry can call. It expects ${expected}. Change it, or move the file out of the folder.`,
  )
}

/**
 * The modules of a folder, if they were written for `tool`. One that shows no signature, as an
 * empty one, goes with the others.
 */
export async function modulesOf(folder: Folder, tool: Signature): Promise<string[] | undefined> {
  const files: string[] = []
  for (const file of folder.top(MODULE_FILE))
    if (hasVersion(file) || (await folder.declaresUp(file))) files.push(file)
  const signatures = await each(files, async (file) => signatureOf(await folder.peek(file)))
  const first = signatures.indexOf(tool)
  if (first < 0) return undefined
  const odd = files.find((_, i) => ![tool, undefined].includes(signatures[i] as Signature))
  if (odd)
    throw unknownSignature(
      folder.path(odd),
      `every module here to be written for ${tool}, as ${files[first]} is`,
    )
  return files
}

/** A module that exports `up` and `down`. `connect` calls one of them with the argument that it expects. */
export async function moduleEntry(
  folder: Folder,
  file: string,
  connect: (host: ModuleHost, call: (argument: unknown) => unknown) => unknown,
): Promise<Entry> {
  const [source, text] = [folder.path(file), await folder.take(file)]
  const functions = functionsOf(await importModule(source, text))
  const transaction = (functions.transaction ?? Object(functions.config).transaction) !== false
  const part = (body: unknown): Entry['down'] =>
    typeof body === 'function'
      ? {
          source,
          transaction,
          body: (host) => connect(host, (argument) => body.call(functions, argument)),
        }
      : undefined
  const up = part(functions.up)
  if (!up) throw unknownSignature(source)
  return { version: stem(file), name: stem(file), text, up, down: part(functions.down) }
}
