import fc from 'fast-check'
import pMap from 'p-map'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Claim, TransactionModel, TURN_MS } from '../../soak/dist/transaction-model.js'
import { transactionPrograms } from '../../soak/dist/transaction-program.js'
import { DRIVERS, on, sandbox } from '../../support/sandbox.ts'

on(DRIVERS, (target) => {
  test('in random transactions, what is stored is what callers were told', async () => {
    const box = await sandbox(target)
    await box.open({ models: [Claim] }).migrateTenantModels('a')
    const warnings = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    onTestFinished(() => warnings.mockRestore())
    let plugin
    const db = box.open({
      models: [Claim],
      driver: { acquireTimeout: TURN_MS },
      plugins: [
        {
          name: 'tasks',
          setup(context) {
            plugin = context
          },
        },
      ],
    })
    const programs = fc.sample(transactionPrograms(), {
      seed: Number(process.env.SEED ?? 11),
      numRuns: Number(process.env.RUNS ?? 400),
    })
    const check = async (program, run) => {
      const read = async () =>
        (await box.admin(`select serial from ${box.prefix}a.claims where run = ${run}`)).map(
          (row) => row.serial,
        )
      const verdict = await db
        .withTenant('a', () => new TransactionModel(db, plugin, run).check(program, read))
        .catch(() => ({ outcome: 'not started' }))
      return { ...verdict, program: JSON.stringify(program) }
    }
    const verdicts = await pMap(programs, check, { concurrency: 4 })
    expect(
      verdicts
        .filter(({ breach }) => breach)
        .sort((a, b) => a.program.length - b.program.length)
        .slice(0, 3),
    ).toEqual([])
    expect(
      verdicts.filter(({ outcome, stored }) => outcome === 'committed' && stored > 1).length,
    ).toBeGreaterThan(40)
    expect(verdicts.filter(({ outcome }) => outcome === 'rejected').length).toBeGreaterThan(40)
  })
})
