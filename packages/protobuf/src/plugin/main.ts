import { createRequire } from 'node:module'
import { create } from '@bufbuild/protobuf'
import { CodeGeneratorResponseSchema } from '@bufbuild/protobuf/wkt'
import { createEcmaScriptPlugin, runNodeJs } from '@bufbuild/protoplugin'
import { generate } from './generate.js'
import { SchemaError } from './options.js'

const { version } = createRequire(import.meta.url)('../../package.json')
const plugin = createEcmaScriptPlugin({
  name: 'protoc-gen-tenantry',
  version: `v${version}`,
  generateTs: generate,
})

runNodeJs({
  ...plugin,
  run(request) {
    // A model's types are inferred, so a declaration file that was made without a compiler would lose them.
    const parameters = request.parameter.split(',').filter(Boolean)
    if (parameters.some((each) => each.startsWith('target=') && each !== 'target=ts'))
      return create(CodeGeneratorResponseSchema, {
        error: 'This plugin writes only TypeScript. Give it target=ts.',
      })
    try {
      return plugin.run({
        ...request,
        parameter: [...new Set([...parameters, 'target=ts'])].join(),
      })
    } catch (error) {
      if (error instanceof SchemaError)
        return create(CodeGeneratorResponseSchema, { error: error.message })
      throw error
    }
  },
})
