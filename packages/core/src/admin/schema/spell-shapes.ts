import type { DBFactory } from '../../contract/db-factory.js'
import type { Run, Scope } from '../../contract/serve/connection.js'
import type { TableShape } from '../../contract/serve/table-shape.js'
import { DdlWriter } from './ddl-writer.js'

const PROBE = 'tenantry_probe'

/**
 * The models' tables with their types, defaults and checks as the server spells them, learnt by
 * creating each in a scratch schema. One that the server refuses there is left out.
 */
export async function spellShapes(
  { schemas, dialect }: DBFactory,
  run: Run,
  scope: Scope,
  shapes: readonly TableShape[],
): Promise<Map<string, TableShape>> {
  const writer = new DdlWriter(dialect, '')
  const spelt = new Map<string, TableShape>()
  for (const shape of shapes) {
    const checks = shape.checks.map(({ expression }, i) => ({ name: `${PROBE}_${i}`, expression }))
    const probe = { ...shape, name: PROBE, checks, indexes: [], foreignKeys: [] }
    try {
      await schemas.apply(
        run,
        scope,
        writer.additions([{ kind: 'add-table', table: PROBE, shape: probe }]),
      )
    } catch {
      continue
    }
    const made = (await schemas.inspect(run, scope)).find(({ name }) => name === PROBE)
    await run(`drop table ${dialect.quote(scope.schema)}.${PROBE}`)
    if (!made) continue
    const named = shape.checks.map((check, i) => ({
      ...check,
      expression:
        made.checks.find(({ name }) => name === `${PROBE}_${i}`)?.expression ?? check.expression,
    }))
    spelt.set(shape.name, { ...shape, columns: made.columns, checks: named })
  }
  return spelt
}
