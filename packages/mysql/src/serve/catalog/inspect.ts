import type { ReferentialAction, Run, Scope, TableShape } from '@tenantry/core/driver'
import { literal } from '../sql/dialect.js'
import type { Server } from '../sql/server.js'
import {
  decodeExpression,
  exactDefault,
  lineOf,
  showCreateTable,
  withBackticks,
} from './exact-text.js'

type Found<Keys extends string> = Record<'table' | 'name' | Keys, string>

type FoundColumn = Found<'type' | 'nullable' | 'extra'> &
  Record<'value' | 'collation', string | null>

/** MariaDB keeps the display widths of integers, which MySQL has dropped, except for booleans. */
const normalType = (type: string): string =>
  type === 'tinyint(1)' ? type : type.replace(/^(\w*int)\(\d+\)/, '$1')

/** MariaDB prints a default as SQL. MySQL prints the bare value, and marks expressions. */
function normalDefault({ value, extra, type }: FoundColumn, mariadb: boolean): string | undefined {
  if (value === null || (mariadb && value === 'NULL')) return undefined
  if (mariadb) return value
  if (!extra.includes('DEFAULT_GENERATED'))
    return /^(\w*int|decimal|double|float|bit)\b/.test(type) ? value : literal(value)
  return /^current_timestamp/i.test(value)
    ? value
    : `(${decodeExpression(value).replace(/^_utf8mb4(?=')/, '')})`
}

export async function inspect(
  { mariadb, foldsNames }: Server,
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
  const tables = await ask<Found<'collation'>>(
    'table_name as name, table_collation as collation',
    'tables',
    "and table_type <> 'VIEW' order by 1",
  )
  if (tables.length === 0) return []
  const columns = await ask<FoundColumn>(
    'column_name as name, cast(column_type as char) as type, is_nullable as nullable, cast(column_default as char) as value, extra as extra, collation_name as collation',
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
    `${mariadb ? '' : "and constraint_type = 'CHECK' "}order by 2`,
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

  for (const column of columns) {
    const { table, name } = column
    column.value = normalDefault(column, mariadb) ?? null
    if (/^'.*\?.*'$/s.test(column.value ?? ''))
      column.value =
        (await exactDefault(run, mariadb, { schema, table, column: name })) ?? column.value
  }
  for (const check of checks) {
    if (!mariadb) check.expression = decodeExpression(check.expression)
    else if (check.expression.includes('????')) {
      const line = lineOf(
        await showCreateTable(run, schema, check.table),
        'CONSTRAINT ',
        check.name,
      )
      check.expression = /^CHECK \((.*)\)$/.exec(line ?? '')?.[1] ?? check.expression
    }
    check.expression = withBackticks(check.expression)
  }
  const fold = (name: string): string => (foldsNames ? name.toLowerCase() : name)
  const is = (found: string, name: string): boolean => fold(found) === fold(name)

  return tables.map(({ name: table, collation: usual }) => {
    const own = <R extends Found<never>>(rows: R[]): R[] =>
      rows.filter((row) => is(row.table, table))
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
      collation: usual,
      columns: own(columns).map(({ name, type, nullable, value, extra, collation }) => ({
        name,
        type: jsonChecks.some((check) => check.name === name) ? 'json' : normalType(type),
        nullable: nullable === 'YES',
        default: value ?? undefined,
        collation:
          collation === usual || jsonChecks.some((check) => check.name === name)
            ? undefined
            : (collation ?? undefined),
        generated: extra.includes('auto_increment'),
      })),
      primaryKey: allIndexes.find(({ name }) => name === 'PRIMARY')?.columns ?? [],
      indexes: allIndexes.filter(({ name }) => name !== 'PRIMARY'),
      checks: own(checks)
        .filter((check) => !jsonChecks.includes(check))
        .map(({ name, expression }) => ({ name, expression })),
      foreignKeys: byName(keys).map(([first, parts]) => ({
        name: first.name,
        columns: parts.map(({ column }) => column),
        table:
          is(first.schema, schema) || is(first.schema, sharedSchema)
            ? first.target
            : `${first.schema}.${first.target}`,
        shared: is(first.schema, sharedSchema) && !is(first.schema, schema),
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
