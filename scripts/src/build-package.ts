// Builds what the package in the working directory publishes, into bundle/: the single package
// `tenantry` at the root, or one of packages/*. A git install runs this in a bare clone, where the
// workspace is not linked and the optional peers are absent, so it emits and checks nothing.
import { rmSync, writeFileSync } from 'node:fs'
import { bundleCode } from './bundle-code.js'
import { emitTypes } from './emit-types.js'
import { readLayout } from './package-layout.js'

const layout = readLayout()
rmSync('bundle', { recursive: true, force: true })
await bundleCode(layout, 'esm', 'bundle')
const isLibrary = Object.keys(layout.entries).length > 0
if (isLibrary) {
  await bundleCode(layout, 'cjs', 'bundle/cjs')
  // Node and TypeScript then read the same names, .js and .d.ts, as CommonJS.
  writeFileSync('bundle/cjs/package.json', '{ "type": "commonjs" }\n')
  emitTypes(layout, ['bundle', 'bundle/cjs'])
}
