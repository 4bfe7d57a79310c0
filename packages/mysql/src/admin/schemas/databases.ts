import type { Run, Scope } from '@tenantry/core/driver'
import { literal, quote } from '../../serve/sql/dialect.js'

/** A replay of the shared migrations must get the defaults that they had in the real database. */
export async function create(run: Run, { schema, tenant, fallbackSchema }: Scope): Promise<void> {
  await run(`create database ${quote(schema)} character set utf8mb4`)
  if (tenant === undefined && fallbackSchema) await copyDefaults(run, fallbackSchema, schema)
}

export async function defaultCollation(run: Run, schema: string): Promise<string | undefined> {
  const sql =
    'select default_collation_name as name from information_schema.schemata where schema_name = ?'
  return (await run<{ name: string }>(sql, [schema])).rows[0]?.name
}

/** Gives `to` the default collation of `from`, which its later tables and its routines take. */
export async function copyDefaults(run: Run, from: string, to: string): Promise<void> {
  const collation = await defaultCollation(run, from)
  if (collation) await run(`alter database ${quote(to)} collate ${literal(collation)}`)
}

/** With MariaDB's sequences and versioned tables, whose `kind` is not `BASE TABLE`. */
export async function tablesOf(
  run: Run,
  schema: string,
): Promise<{ name: string; kind: string }[]> {
  const { rows } = await run<{ name: string; kind: string }>(
    `select table_name as name, table_type as kind from information_schema.tables where table_schema = ? and table_type <> 'VIEW' order by 1`,
    [schema],
  )
  return rows
}
