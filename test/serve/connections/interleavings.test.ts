import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Interpreter, Mark, tenantId } from '../../soak/dist/interpreter.js'
import { programs } from '../../soak/dist/program.js'
import { DRIVERS, on, sandbox } from '../../support/sandbox.ts'

on([...DRIVERS, 'pgbouncer', 'postgres with roles'], (target) => {
  test('in random interleavings, every row read belongs to its reader', async () => {
    const box = await sandbox(target)
    const db = box.open({ models: [Mark], driver: { max: target.via ? 6 : 3 } })
    for (const id of [0, 1, 2, 3].map(tenantId))
      await db.migrateTenantModels(id, {
        seed: (tenant) => tenant.model(Mark).create({ owner: id }),
      })
    let rows = 0
    const property = fc.asyncProperty(programs(4), async (program) => {
      const interpreter = new Interpreter(db, box.prefix)
      await interpreter.run(program)
      rows += interpreter.rows
      expect([interpreter.foreign, interpreter.lastSurprise]).toEqual([0, undefined])
    })
    await fc.assert(property, { seed: 7, numRuns: 20, endOnFailure: true })
    expect(rows).toBeGreaterThan(500)
  })
})
