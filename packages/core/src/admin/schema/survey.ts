import type { DBFactory } from '../../contract/db-factory.js'
import type { Run, Scope } from '../../contract/serve/connection.js'
import type { TableShape } from '../../contract/serve/table-shape.js'
import type { ModelTables } from '../../serve/models/definitions/model-shapes.js'
import { fitShapes, type Pair, respell } from './fit-shapes.js'

interface SurveyOptions {
  /** Look at these models alone, and at what they refer to. */
  readonly only?: readonly TableShape[] | undefined
  /** The schema's tables, where those are known. */
  readonly found?: readonly TableShape[] | undefined
}

/** A schema's tables beside its models', both in a form in which they can be compared. */
export async function survey(
  { schemas, dialect }: DBFactory,
  run: Run,
  scope: Scope,
  tables: ModelTables,
  { only, found }: SurveyOptions = {},
): Promise<{ models: TableShape[]; actual: TableShape[] }> {
  const models = tables[scope.tenant === undefined ? 'shared' : 'tenant']
  const names = only?.flatMap(({ name, foreignKeys }) => [
    name,
    ...foreignKeys.flatMap(({ shared, table }) => (shared ? [] : table)),
  ])
  const inspected = found ?? (names?.length === 0 ? [] : await schemas.inspect(run, scope, names))
  const actual = respell(inspected, models, dialect)
  const shared = async (targets: string[]): Promise<Pair> => {
    const place = { ...scope, tenant: undefined, schema: scope.sharedSchema }
    const theirs = await schemas.inspect(run, place, targets)
    return { models: tables.shared, actual: respell(theirs, tables.shared, dialect) }
  }
  return {
    models: await fitShapes(only ?? models, { models, actual }, shared, dialect),
    actual: only ? actual.filter(({ name }) => only.some((model) => model.name === name)) : actual,
  }
}
