// A bundler may put several copies of Tenantry in one process, and a reload makes the models anew.
import { join } from 'node:path'
import * as first from '@tenantry/core'
import { build } from 'rolldown'
import { expect, test } from 'vitest'
import { folder } from '../support/folder.ts'
import { code, fails, on, sandbox } from '../support/sandbox.ts'

async function secondCopy() {
  const { path } = folder({
    'entry.js': `export * from '@tenantry/core'\nexport * from '@tenantry/core/http'`,
  })
  const file = join(path, 'dist/copy.js')
  await build({
    input: join(path, 'entry.js'),
    platform: 'node',
    external: ['jiti'],
    output: { file, minify: true, codeSplitting: false },
  })
  return import(file)
}

function modelsOf(
  { column, tenantModel, sharedModel, hasMany, domainColumns },
  { suffix = '', length = 20 } = {},
) {
  const Domain = sharedModel('domains', { id: column.id(), ...domainColumns() })
  const hooks = {
    beforeCreate: (values) => void Object.assign(values, { title: values.title + suffix }),
  }
  const Book = tenantModel(
    'books',
    { id: column.id(), title: column.string(length).unique(), stock: column.bigint().default(0n) },
    { hooks, relations: () => ({ reviews: hasMany(Review, { foreignKey: 'bookId' }) }) },
  )
  const Review = tenantModel('reviews', {
    id: column.id(),
    bookId: column.integer().references(() => Book),
  })
  return { Domain, Book, Review }
}

on(['postgres'], (target) => {
  test('a db serves the models, operators, errors and handlers of another copy', async () => {
    const second = await secondCopy()
    expect(second.op).not.toBe(first.op)
    const db = (await sandbox(target)).open({ models: Object.values(modelsOf(first)) })
    await db.createTenant('a')
    const { Domain, Book } = modelsOf(second, { suffix: '!' })
    await db.model(Domain).create({ domainUrl: 'a.test', schemaName: db.schemaOf('a') })
    const books = db.model(Book)
    const handler = second.tenantHandler(
      db,
      { resolvers: [second.fromDomain(Domain)] },
      async () => {
        await books.create({ title: 'Dune' }, { with: { reviews: [{}] } })
        await books.update(1, { stock: second.op.increment(2n) })
        const [{ title, stock, reviews }] = await books.findMany({
          where: second.op.or({ id: second.op.in([1]) }),
          include: { reviews: true },
        })
        return Response.json([title, `${stock}`, reviews.length])
      },
    )
    expect(await (await handler(new Request('http://a.test/'))).json()).toEqual(['Dune!', '2', 1])
    expect((await handler(new Request('http://b.test/'))).status).toBe(404)

    await db.withTenant('a', async () => {
      const error = await fails(books.create({ title: 'Dune' }), 'UNIQUE_VIOLATION')
      expect([
        error instanceof second.TenantryError,
        error instanceof second.FleetError,
        new Error() instanceof second.TenantryError,
      ]).toEqual([true, false, false])
      const forged = [
        JSON.parse(JSON.stringify(second.op.gt(0))),
        JSON.parse('{"__proto__":{"kind":">","operands":[0]},"tenantry.operator":true}'),
      ]
      for (const id of forged) await fails(books.findMany({ where: { id } }), 'INVALID_QUERY')
    })
    db.registerModels(...Object.values(modelsOf(second)))
    expect((await db.migrateTenantModels('a')).statements).toEqual([])
  })

  test('two different models with one table name are still an error', async () => {
    const db = (await sandbox(target)).open({ models: Object.values(modelsOf(first)) })
    const { Book, Review } = modelsOf(first, { length: 21 })
    for (const use of [() => db.model(Book), () => db.model(Review), () => db.registerModels(Book)])
      expect(use).toThrow(code('INVALID_MODEL'))
    expect(() => db.model(first.tenantModel('others', { id: first.column.id() }))).toThrow(
      /not registered/,
    )
  })
})
