import { createRequire } from 'node:module'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'

const project = join(inject('outside'), 'single')
const ts = createRequire(join(project, 'package.json'))('typescript')
const bundle = join(project, 'node_modules/tenantry/bundle')
const ENTRIES = [
  'index',
  'http',
  'testing',
  'postgres',
  'mysql',
  'express',
  'fastify',
  'hono',
  'cache',
]

// A project with `declaration: true` cannot export a value whose type it has no name for.
test('every type that a public signature names is exported', () => {
  const files = ENTRIES.map((entry) => join(bundle, `${entry}.d.ts`))
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [] })
  const checker = program.getTypeChecker()
  const resolve = (symbol) =>
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const exported = files
    .map((file) => checker.getSymbolAtLocation(program.getSourceFile(file)))
    .flatMap((module) => checker.getExportsOfModule(module).map(resolve))
    .flatMap(({ declarations }) => declarations)

  const reached = new Set(exported)
  const visit = (node) => {
    // What a generic alias uses on the way to its result is not part of a signature.
    if (ts.isTypeAliasDeclaration(node) && node.typeParameters && !ts.isFunctionTypeNode(node.type))
      return
    const name = node.typeName ?? node.qualifier
    const [declaration] = (name && resolve(checker.getSymbolAtLocation(name))?.declarations) ?? []
    if (declaration?.getSourceFile().fileName.startsWith(bundle)) reached.add(declaration)
    ts.forEachChild(node, visit)
  }
  // The parts of a driver are for `tenantry/driver`.
  for (const declaration of reached) if (declaration.name.text !== 'DBFactory') visit(declaration)

  // The compiler writes out an alias that is private to its file, and needs a name for all else.
  const needsName = (node) =>
    ts.isInterfaceDeclaration(node) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export
  expect(reached.size).toBeGreaterThan(exported.length)
  const unnamed = [...reached].filter((node) => needsName(node) && !exported.includes(node))
  expect(unnamed.map(({ name }) => name.text)).toEqual([])
})
