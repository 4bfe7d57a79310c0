import { TenantryError } from '@tenantry/core'
import type { Run, TableShape } from '@tenantry/core/driver'
import { quote } from '../../serve/sql/dialect.js'
import { tablesOf } from '../schemas/databases.js'
import { labelOf, listStored } from '../schemas/stored.js'

// Checks for what the dump tool would silently omit or round.

const NO_LIMIT = '18446744073709551615'

/** The arguments that make the tool write every row. It throws if the file could not be whole, or not be imported. */
export async function argumentsForAll(
  run: Run,
  schema: string,
  shapes: readonly TableShape[],
): Promise<string[]> {
  const tables = await tablesOf(run, schema)
  const stored = await listStored(run, schema)
  const fixed = [
    ...tables.filter(({ kind }) => kind === 'SEQUENCE').map(({ name }) => `sequence ${name}`),
    ...stored.filter(({ kind }) => kind.startsWith('package')).map(labelOf),
  ]
  if (fixed.length > 0)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      `An import could not carry these over: ${fixed.join(', ')}. Use mariadb-dump itself for this tenant.`,
    )
  const { rows } = await run<{ most: string }>(
    'select cast(@@global.sql_select_limit as char) as most',
  )
  const most = rows[0]?.most ?? NO_LIMIT
  // The tool's lists of tables and of columns are cut at that limit too.
  const longest = Math.max(
    tables.length + stored.length,
    ...shapes.map(({ columns }) => columns.length),
  )
  if (Number(most) <= longest)
    throw new TenantryError(
      'UNSUPPORTED_OPERATION',
      `The server's sql_select_limit of ${most} would cut the export short. Raise it above ${longest}.`,
    )
  return [
    ...(most === NO_LIMIT ? [] : [`--where=true limit ${NO_LIMIT}`]),
    ...(tables.some(({ kind }) => kind === 'SYSTEM VERSIONED') ? ['--dump-history'] : []),
  ]
}

/** The server prints a FLOAT with six digits, though it holds about seven. */
export async function warnOfRounding(
  run: Run,
  schema: string,
  shapes: readonly TableShape[],
): Promise<void> {
  for (const table of shapes) {
    for (const { name } of table.columns.filter(({ type }) => /^float( |$)/.test(type))) {
      const column = quote(name)
      const { rowCount } = await run(
        `select 1 from ${quote(schema)}.${quote(table.name)} where cast(concat(${column}) as float) <> ${column} limit 1`,
      )
      if (rowCount > 0)
        process.emitWarning(
          `The export rounds values of ${table.name}.${name} to six digits. Make it a DOUBLE to keep them whole.`,
          'TenantryWarning',
        )
    }
  }
}
