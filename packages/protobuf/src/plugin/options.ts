import {
  type DescField,
  type DescFile,
  type DescMessage,
  getOption,
  hasOption,
} from '@bufbuild/protobuf'

/** `ModelOptions` of options.proto. */
export interface ModelOptions {
  readonly model?: boolean
  readonly crud?: boolean
  readonly validate?: boolean
  readonly table?: string
  readonly shared?: boolean
}

/** `ColumnOptions` of options.proto. */
export interface ColumnOptions {
  readonly column?: string
  readonly notNull?: boolean
  readonly default?: string
  readonly unique?: boolean
  readonly primaryKey?: boolean
  readonly index?: readonly string[]
  readonly uniqueIndex?: readonly string[]
  readonly autoCreateTime?: boolean
  readonly autoUpdateTime?: boolean
  readonly ignore?: boolean
  readonly deny?: readonly number[]
  readonly json?: boolean
  readonly length?: number
}

/** A mistake in a user's file. It is printed without a stack. */
export class SchemaError extends Error {
  constructor(where: DescMessage | DescField, problem: string) {
    const message = where.kind === 'field' ? where.parent : where
    const field = where.kind === 'field' ? `, field ${where.name}` : ''
    super(`${message.file.proto.name}: message ${message.name}${field}: ${problem}`)
  }
}

/** Reads the options by the descriptors in the request, so that the plugin needs no generated code of its own. */
export class Options {
  readonly #extensions: DescFile['extensions']

  constructor(files: readonly DescFile[]) {
    this.#extensions = files.flatMap(({ extensions }) => extensions)
  }

  ofFile(file: DescFile): ModelOptions {
    return this.#read(file) ?? {}
  }

  ofMessage(message: DescMessage): ModelOptions {
    return this.#read(message) ?? {}
  }

  ofField(field: DescField): ColumnOptions | undefined {
    return this.#read(field)
  }

  #read(element: DescFile | DescMessage | DescField): object | undefined {
    const extension = this.#extensions.find(
      ({ typeName }) => typeName === `tenantry.${element.kind}`,
    )
    return extension && hasOption(element, extension)
      ? Object(getOption(element, extension))
      : undefined
  }
}
