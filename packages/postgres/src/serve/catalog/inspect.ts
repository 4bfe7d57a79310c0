import type { ReferentialAction, Run, Scope, TableShape } from '@tenantry/core/driver'

/**
 * The objects of one catalog that are in the schema `$1`. The catalogs have no index on their
 * namespace, so filtering them would scan every tenant's rows; pg_depend has one.
 */
export const members = (catalog: string): string =>
  `select objid from pg_depend where refclassid = 'pg_namespace'::regclass
     and refobjid = to_regnamespace(quote_ident($1)) and classid = '${catalog}'::regclass`

const ACTIONS: Record<string, ReferentialAction> = {
  a: 'no action',
  r: 'restrict',
  c: 'cascade',
  n: 'set null',
}

const namesOf = (table: string, numbers: string): string =>
  `array(select (select attname from pg_attribute where attrelid = ${table} and attnum = k) from unnest(${numbers}) k)`

interface TableRow {
  name: string
  columns:
    | [
        name: string,
        type: string,
        nullable: boolean,
        value: string | null,
        generated: boolean,
        collation: string | null,
      ][]
    | null
  indexes: [name: string, unique: boolean, primary: boolean, columns: string[]][] | null
  constraints:
    | [
        name: string,
        kind: string,
        text: string,
        columns: string[],
        table: string,
        schema: string,
        references: string[],
        onDelete: string,
      ][]
    | null
}

const TABLES = `
  select c.relname as name,
    (select json_agg(json_build_array(attname, format_type(atttypid, atttypmod), not attnotnull,
        case when atthasdef then (select pg_get_expr(adbin, adrelid) from pg_attrdef where adrelid = attrelid and adnum = attnum) end,
        attidentity <> '', case when attcollation > 100 then attcollation::regcollation end) order by attnum)
      from pg_attribute where attrelid = c.oid and attnum > 0 and not attisdropped) as columns,
    (select json_agg(json_build_array((select relname from pg_class where oid = indexrelid), indisunique, indisprimary,
        case when indexprs is null and indpred is null then to_json(${namesOf('indrelid', 'indkey[:indnkeyatts - 1]')})
          else json_build_array(substring(pg_get_indexdef(indexrelid) from ' USING .*')) end) order by indexrelid)
      from pg_index where indrelid = c.oid and indisvalid) as indexes,
    (select json_agg(json_build_array(conname, contype, pg_get_expr(conbin, conrelid), ${namesOf('conrelid', 'conkey')},
        (select relname from pg_class where oid = confrelid),
        (select (select nspname from pg_namespace where oid = relnamespace) from pg_class where oid = confrelid),
        ${namesOf('confrelid', 'confkey')}, confdeltype) order by conname)
      from pg_constraint where conrelid = c.oid and contype in ('c', 'f', 'u')) as constraints
  from pg_class c where relkind in ('r', 'p') and `

export async function inspect(
  run: Run,
  scope: Scope,
  only?: readonly string[],
): Promise<TableShape[]> {
  const filter = only
    ? 'relnamespace = to_regnamespace(quote_ident($1)) and relname = any($2)'
    : `c.oid = any(array(${members('pg_class')}))`
  // The query runs in the scope so that the schema's own types print unqualified. With `only` (a
  // fleet run), no such type is compared, so it skips the scope and reuses its prepared plan.
  const sql = `${TABLES}${filter} order by 1`
  const { rows } = await (only
    ? run<TableRow>(sql, [scope.schema, only])
    : run<TableRow>(sql, [scope.schema], scope))
  return rows.map((table) => {
    const indexes = table.indexes ?? []
    const constraints = (kind: string): NonNullable<TableRow['constraints']> =>
      table.constraints?.filter((row) => row[1] === kind) ?? []
    return {
      name: table.name,
      columns: (table.columns ?? []).map(([name, type, nullable, value, generated, collation]) => ({
        name,
        type,
        nullable,
        default: value ?? undefined,
        generated,
        collation: collation ?? undefined,
      })),
      primaryKey: indexes.find(([, , primary]) => primary)?.[3] ?? [],
      indexes: indexes
        .filter(([, , primary]) => !primary)
        .map(([name, unique, , columns]) => ({
          name,
          unique,
          columns,
          constraint: constraints('u').some(([other]) => other === name),
        })),
      checks: constraints('c').map(([name, , expression]) => ({ name, expression })),
      foreignKeys: constraints('f').map(
        ([name, , , columns, target, schema, references, action]) => ({
          name,
          columns,
          table:
            schema === scope.schema || schema === scope.sharedSchema
              ? target
              : `${schema}.${target}`,
          shared: schema === scope.sharedSchema && schema !== scope.schema,
          references,
          onDelete: ACTIONS[action] ?? 'no action',
        }),
      ),
    }
  })
}

/** Lists tables too, each with its filenode, so that a TRUNCATE shows as a change. */
export async function otherObjects(run: Run, schema: string): Promise<string[]> {
  const { rows } = await run<{ object: string }>(
    `select concat_ws(' ', pg_describe_object(classid, objid, 0), pg_relation_filenode(objid)) as object from pg_depend
       where refclassid = 'pg_namespace'::regclass and refobjid = to_regnamespace(quote_ident($1))
     union all select 'trigger ' || tgname from pg_trigger where tgrelid = any(array(${members('pg_class')})) and not tgisinternal
     order by 1`,
    [schema],
  )
  return rows.map(({ object }) => object)
}
