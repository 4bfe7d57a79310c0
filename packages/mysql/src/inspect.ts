import type { ReferentialAction, Run, Scope, TableShape } from '@tenantry/core/driver'
import type { Server } from './config.js'

type Found<Keys extends string> = Record<'table' | 'name' | Keys, string>

/** MariaDB keeps the display widths of integers, which MySQL has dropped, except for booleans. */
const normalType = (type: string): string =>
  type === 'tinyint(1)' ? type : type.replace(/^(\w*int)\(\d+\)/, '$1')

/** MariaDB prints a default as SQL. MySQL prints the bare value, and marks expressions. */
function normalDefault(value: string | null, extra: string, mariadb: boolean): string | undefined {
  if (value === null || (mariadb && value === 'NULL')) return undefined
  return mariadb || extra.includes('DEFAULT_GENERATED')
    ? value
    : `'${value.replace(/['\\]/g, '$&$&')}'`
}

export async function inspect(
  { mariadb }: Server,
  run: Run,
  { schema, sharedSchema }: Scope,
  only?: readonly string[],
): Promise<TableShape[]> {
  // Each query names the schema as a constant, which keeps the server from opening every database.
  const ask = async <R>(
    columns: string,
    source: string,
    rest = '',
    schemaColumn = 'table_schema',
  ): Promise<R[]> => {
    const tables = only ? ` and table_name in (${only.map(() => '?').join(', ')})` : ''
    const sql = `select table_name as \`table\`, ${columns} from information_schema.${source} where ${schemaColumn} = ?${tables} ${rest}`
    return (await run<R>(sql, [schema, ...(only ?? [])])).rows
  }
  const tables = await ask<Found<never>>(
    'table_name as name',
    'tables',
    "and table_type <> 'VIEW' order by 1",
  )
  if (tables.length === 0) return []
  const columns = await ask<Found<'type' | 'nullable' | 'extra'> & { value: string | null }>(
    'column_name as name, cast(column_type as char) as type, is_nullable as nullable, cast(column_default as char) as value, extra as extra',
    'columns',
    'order by ordinal_position',
  )
  const indexes = await ask<Found<'column' | 'repeats'> & { part: number | null }>(
    "index_name as name, coalesce(column_name, '(expression)') as `column`, non_unique as repeats, sub_part as part",
    'statistics',
    'order by index_name, seq_in_index',
  )
  const checks = await ask<Found<'expression'>>(
    'constraint_name as name, cast(check_clause as char) as expression',
    mariadb
      ? 'check_constraints'
      : 'check_constraints join information_schema.table_constraints using (constraint_schema, constraint_name)',
    'order by 2',
    'constraint_schema',
  )
  const keys = await ask<Found<'column' | 'schema' | 'target' | 'reference'>>(
    'constraint_name as name, column_name as `column`, referenced_table_schema as `schema`, referenced_table_name as target, referenced_column_name as reference',
    'key_column_usage',
    'and referenced_table_name is not null order by 2, ordinal_position',
  )
  const rules =
    keys.length === 0
      ? []
      : await ask<Found<'rule'>>(
          'constraint_name as name, delete_rule as rule',
          'referential_constraints',
          '',
          'constraint_schema',
        )

  return tables.map(({ name: table }) => {
    const own = <R extends Found<never>>(rows: R[]): R[] =>
      rows.filter((row) => row.table === table)
    const byName = <R extends Found<never>>(rows: R[]): [R, R[]][] => {
      const firsts = own(rows).filter((row, i, all) => all[i - 1]?.name !== row.name)
      return firsts.map((first) => [first, own(rows).filter(({ name }) => name === first.name)])
    }
    // MariaDB's JSON is LONGTEXT with a check that has the column's name.
    const jsonChecks = own(checks).filter(
      ({ name, expression }) => expression === `json_valid(\`${name}\`)`,
    )
    const allIndexes = byName(indexes).map(([{ name, repeats }, parts]) => ({
      name,
      unique: Number(repeats) === 0,
      columns: parts.map(({ column }) => column),
      prefix: parts.some(({ part }) => part !== null) || undefined,
    }))
    return {
      name: table,
      columns: own(columns).map(({ name, type, nullable, value, extra }) => ({
        name,
        type: jsonChecks.some((check) => check.name === name) ? 'json' : normalType(type),
        nullable: nullable === 'YES',
        default: normalDefault(value, extra, mariadb),
        generated: extra.includes('auto_increment'),
      })),
      primaryKey: allIndexes.find(({ name }) => name === 'PRIMARY')?.columns ?? [],
      indexes: allIndexes.filter(({ name }) => name !== 'PRIMARY'),
      checks: own(checks)
        .filter((check) => !jsonChecks.includes(check))
        // MySQL escapes the whole expression once more.
        .map(({ name, expression }) => ({
          name,
          expression: mariadb ? expression : expression.replace(/\\(.)/gs, '$1'),
        })),
      foreignKeys: byName(keys).map(([first, parts]) => ({
        name: first.name,
        columns: parts.map(({ column }) => column),
        table:
          first.schema === schema || first.schema === sharedSchema
            ? first.target
            : `${first.schema}.${first.target}`,
        shared: first.schema === sharedSchema && first.schema !== schema,
        references: parts.map(({ reference }) => reference),
        // The server prints the same words, in capitals.
        onDelete: (own(rules)
          .find(({ name }) => name === first.name)
          ?.rule.toLowerCase() ?? 'no action') as ReferentialAction,
      })),
    }
  })
}

export async function otherObjects(run: Run, schema: string): Promise<string[]> {
  const { rows } = await run<{ object: string }>(
    `select concat(lower(table_type), ' ', table_name) as object from information_schema.tables where table_schema = ? and table_type <> 'BASE TABLE'
     union all select concat(lower(routine_type), ' ', routine_name) from information_schema.routines where routine_schema = ?
     union all select concat('trigger ', trigger_name) from information_schema.triggers where event_object_schema = ?
     union all select concat('event ', event_name) from information_schema.events where event_schema = ?
     order by 1`,
    [schema, schema, schema, schema],
  )
  return rows.map(({ object }) => object)
}

export async function tableNames(run: Run, schema: string): Promise<string[]> {
  const sql =
    "select table_name as name from information_schema.tables where table_schema = ? and table_type = 'BASE TABLE'"
  return (await run<{ name: string }>(sql, [schema])).rows.map(({ name }) => name)
}
