import type { DescField, DescMessage } from '@bufbuild/protobuf'
import { nestedTypes } from '@bufbuild/protobuf/reflect'
import type { GeneratedFile, Schema } from '@bufbuild/protoplugin'
import { keyOf } from '../values.js'
import { columnOf } from './columns.js'
import { type ColumnOptions, type ModelOptions, Options, SchemaError } from './options.js'

type Stored = readonly (readonly [DescField, ColumnOptions])[]

function tableOf({ name }: DescMessage): string {
  const snake = name.replace(/(?<=[a-z\d])[A-Z]|(?<=[A-Z])[A-Z](?=[a-z])/g, '_$&').toLowerCase()
  if (/[^aeiou]y$/.test(snake)) return `${snake.slice(0, -1)}ies`
  return /(s|x|z|ch|sh)$/.test(snake) ? `${snake}es` : `${snake}s`
}

/** What a message asks for, or `undefined` if it is no model. */
function modelOptionsOf(message: DescMessage, options: Options): ModelOptions | undefined {
  const own = options.ofMessage(message)
  if (own.model === false && (own.crud || own.validate))
    throw new SchemaError(message, 'crud and validate need a model. Remove model: false.')
  if (own.model === false) return undefined
  const merged = { ...(message.parent ? {} : options.ofFile(message.file)), ...own }
  if (merged.model || merged.crud || merged.validate) return merged
  const stray =
    own.table || own.shared ? message : message.fields.find((field) => options.ofField(field))
  if (!stray) return undefined
  throw new SchemaError(
    stray,
    'its options would have no effect, since the message is no model. Set (tenantry.message).model.',
  )
}

function keysOf(message: DescMessage, stored: Stored): DescField[] {
  const marked = stored.filter(([, { primaryKey }]) => primaryKey)
  const keys = marked.length > 0 ? marked : stored.filter(([{ name }]) => name === 'id')
  if (keys.length > 0) return keys.map(([field]) => field)
  throw new SchemaError(
    message,
    'it has no primary key. Add a field named id, set primary_key on another, or set model to false.',
  )
}

/** The name only says which fields belong together, and an empty one stands for an index of one field. */
function indexesOf(stored: Stored): { columns: string[]; unique: boolean }[] {
  const indexes = new Map<string, { columns: string[]; unique: boolean }>()
  for (const [field, { index = [], uniqueIndex = [] }] of stored) {
    for (const [unique, names] of [
      [false, index],
      [true, uniqueIndex],
    ] as const) {
      for (const name of names) {
        const id = JSON.stringify([unique, name || [field.name]])
        indexes.set(id, { columns: [...(indexes.get(id)?.columns ?? []), keyOf(field)], unique })
      }
    }
  }
  return [...indexes.values()]
}

function printModel(
  f: GeneratedFile,
  message: DescMessage,
  model: ModelOptions,
  options: Options,
): void {
  const all = message.fields.map((field) => [field, options.ofField(field) ?? {}] as const)
  const [lost] = all.find(([, { ignore, primaryKey }]) => ignore && primaryKey) ?? []
  if (lost) throw new SchemaError(lost, 'a primary key needs a column. Remove ignore.')
  const stored = all.filter(([, { ignore }]) => !ignore)
  const keys = keysOf(message, stored)
  const core = (name: string): ReturnType<GeneratedFile['import']> =>
    f.import(name, '@tenantry/core')
  const runtime = (name: string): ReturnType<GeneratedFile['import']> =>
    f.import(name, '@tenantry/protobuf')
  const shape = f.importShape(message)
  const lower = shape.name.replace(/^./, (first) => first.toLowerCase())
  const indexes = indexesOf(stored)
  const extras = {
    ...(keys.length > 1 && { primaryKey: keys.map(keyOf) }),
    ...(indexes.length > 0 && { indexes }),
  }

  f.print(
    f.export('const', `${shape.name}Model`),
    ' = ',
    core(model.shared ? 'sharedModel' : 'tenantModel'),
    '(',
    f.string(model.table ?? tableOf(message)),
    ', {',
  )
  for (const [field, own] of stored) {
    const key = keys.includes(field) ? (keys.length > 1 ? 'part' : 'whole') : undefined
    f.print(`  ${keyOf(field)}: `, core('column'), `.${columnOf(field, own, key)},`)
  }
  f.print(Object.keys(extras).length > 0 ? `}, ${JSON.stringify(extras)});` : '});')
  f.print()
  const validator = model.validate
    ? [', ', f.import('createValidator', '@bufbuild/protovalidate'), '()']
    : []
  f.print(
    `const ${lower}Mapping = new `,
    runtime('Mapping'),
    '(',
    f.importSchema(message),
    `, ${shape.name}Model`,
    validator,
    ');',
  )
  f.print(f.export('const', `${lower}ToRow`), ` = ${lower}Mapping.toRow;`)
  f.print(f.export('const', `${lower}FromRow`), ` = ${lower}Mapping.fromRow;`)
  if (model.crud) {
    const names = keys.map(({ localName }) => JSON.stringify(localName))
    const id =
      keys.length > 1
        ? ['Pick<', shape, `, ${names.join(' | ')}>`]
        : ['NonNullable<', shape, `[${names}]>`]
    const types = ['typeof ', f.importSchema(message), `, typeof ${shape.name}Model, `, id]
    f.print(
      f.export('const', `${lower}Crud`),
      ' = (db: ',
      runtime('Database').toTypeOnly(),
      ') => new ',
      runtime('Crud'),
      '<',
      types,
      `>(db, ${lower}Mapping);`,
    )
  }
  f.print()
}

export function generate(schema: Schema): void {
  const options = new Options(schema.allFiles)
  for (const file of schema.files) {
    const tables = new Map<string, DescMessage>()
    let output: GeneratedFile | undefined
    for (const message of nestedTypes(file)) {
      const model = message.kind === 'message' && modelOptionsOf(message, options)
      if (!model) continue
      const table = model.table ?? tableOf(message)
      const rival = tables.get(table)
      if (rival)
        throw new SchemaError(
          message,
          `${rival.name} has the table "${table}" too. Give each message its own table option.`,
        )
      tables.set(table, message)
      if (!output) {
        output = schema.generateFile(`${file.name}_tenantry.ts`)
        output.preamble(file)
      }
      printModel(output, message, model, options)
    }
  }
}
