import type { Run, SchemaObject, Scope } from '@tenantry/core/driver'
import type { Server } from '../../serve/sql/server.js'
import { FILTERED } from '../migrations/catalogs.js'
import { hiddenRoutines } from './grants.js'

/** One query: the kind, the name, the table, the parts of the definition, and where they come from. */
type Source = [kind: string, name: string, table: string, parts: string[], from: string]

/** Stands for the body of a routine that this user may not read. */
const HIDDEN = 'tenantry: hidden'

function sourcesOf({ mariadb }: Server): Source[] {
  const schema = (view: string, column: string): string =>
    `information_schema.${view} where ${column} = ?`
  const checks = mariadb
    ? 'check_constraints'
    : 'check_constraints join information_schema.table_constraints using (constraint_schema, constraint_name)'
  return [
    [
      `'table'`,
      'table_name',
      'null',
      ['engine', 'table_type', 'table_collation'],
      `${schema('tables', 'table_schema')} and table_type <> 'VIEW'`,
    ],
    [
      `'view'`,
      'table_name',
      'null',
      ['view_definition', 'check_option', 'security_type'],
      schema('views', 'table_schema'),
    ],
    [
      `'column'`,
      'column_name',
      'table_name',
      [
        'column_type',
        `concat('collate ', collation_name)`,
        `if(is_nullable = 'YES', 'null', 'not null')`,
        // MariaDB prints a default as SQL, and MySQL as its bare value.
        mariadb
          ? `concat('default ', nullif(column_default, 'NULL'))`
          : `concat('default "', column_default, '"')`,
        'extra',
        'generation_expression',
      ],
      schema('columns', 'table_schema'),
    ],
    [
      `'index'`,
      'index_name',
      'table_name',
      [
        `if(non_unique or seq_in_index > 1, null, 'unique')`,
        'column_name',
        mariadb ? 'null' : 'expression',
        'sub_part',
        `if(collation = 'D', 'desc', null)`,
        `nullif(index_type, 'BTREE')`,
      ],
      `${schema('statistics', 'table_schema')} order by table_name, index_name, seq_in_index`,
    ],
    [
      `'check'`,
      'constraint_name',
      'table_name',
      ['check_clause'],
      `${schema(checks, 'constraint_schema')}${mariadb ? '' : ` and constraint_type = 'CHECK'`}`,
    ],
    [
      `'foreign key'`,
      'constraint_name',
      'table_name',
      [
        'column_name',
        `concat('to ', referenced_table_schema, '.', referenced_table_name)`,
        'referenced_column_name',
      ],
      `${schema('key_column_usage', 'table_schema')} and referenced_table_name is not null order by ordinal_position`,
    ],
    [
      `'foreign key'`,
      'constraint_name',
      'table_name',
      ['delete', 'update'].map(
        (event) => `concat('on ${event} ', replace(${event}_rule, 'RESTRICT', 'NO ACTION'))`,
      ),
      schema('referential_constraints', 'constraint_schema'),
    ],
    [
      `'partition'`,
      'partition_name',
      'table_name',
      ['partition_method', 'partition_expression', 'partition_description'],
      `${schema('partitions', 'table_schema')} and partition_name is not null`,
    ],
    [
      `'trigger'`,
      'trigger_name',
      'event_object_table',
      ['action_timing', 'event_manipulation', 'action_order', 'action_statement'],
      schema('triggers', 'event_object_schema'),
    ],
    [
      'lower(routine_type)',
      'specific_name',
      'null',
      ['parameter_mode', 'parameter_name', 'dtd_identifier'],
      `${schema('parameters', 'specific_schema')} order by ordinal_position`,
    ],
    [
      'lower(routine_type)',
      'routine_name',
      'null',
      ['is_deterministic', 'security_type', `coalesce(routine_definition, '${HIDDEN}')`],
      schema('routines', 'routine_schema'),
    ],
    [
      `'event'`,
      'event_name',
      'null',
      ['status', 'interval_value', 'interval_field', 'event_definition'],
      schema('events', 'event_schema'),
    ],
  ]
}

export async function describe(
  server: Server,
  run: Run,
  { schema, sharedSchema, fallbackSchema: shared = sharedSchema }: Scope,
): Promise<SchemaObject[]> {
  const folded = new RegExp(`(?<![\\w-])${shared.toLowerCase()}(?=\`?\\.)`, 'g')
  const respell = (text: string): string =>
    server.foldsNames ? text.replace(folded, shared) : text
  // An object may take several rows, as an index does for its columns.
  const objects = new Map<string, SchemaObject>()
  for (const [kind, name, table, parts, from] of sourcesOf(server)) {
    const list = parts.map((part, i) => `cast(${part} as char) as p${i}`).join(', ')
    const sql = `select ${kind} as kind, ${name} as name, ${table} as \`table\`, ${list} from ${from}`
    for (const row of (await run<SchemaObject & Record<string, string>>(sql, [schema])).rows) {
      const key = JSON.stringify([row.kind, row.name, row.table])
      const texts = [objects.get(key)?.definition, ...parts.map((_, i) => row[`p${i}`])]
      const definition = respell(texts.filter(Boolean).join(' ').replace(FILTERED, '$1'))
      objects.set(key, { kind: row.kind, name: row.name, table: row.table, definition })
    }
  }
  for (const [key, object] of objects) {
    if (object.definition.endsWith(HIDDEN))
      objects.set(key, { ...object, unreadable: await hiddenRoutines(server, run, schema) })
  }
  // A view's columns follow from its query.
  const isView = (name: string | null): boolean => objects.has(JSON.stringify(['view', name, null]))
  return [...objects.values()].filter(
    ({ name, table }) => !(table ?? name).startsWith('tenantry_') && !isView(table),
  )
}
