import type { Field, Table } from './table.js'

/** A shared model that says which tenant a domain leads to. */
export interface DomainTable {
  readonly table: Table
  readonly domain: Field
  readonly schema: Field
}

export function domainTables(tables: readonly Table[]): DomainTable[] {
  return tables.flatMap((table) => {
    const [domain, schema] = [table.fields.get('domainUrl'), table.fields.get('schemaName')]
    return table.isSharedModel && domain && schema ? { table, domain, schema } : []
  })
}

/** The columns of a shared model that hold a tenant's schema name. */
export function schemaFields(table: Table): Field[] {
  const [{ schema } = { schema: undefined }] = domainTables([table])
  return [...table.fields.values()].filter(
    (field) =>
      table.isSharedModel &&
      (field === schema || field.spec.role === 'schema' || field.spec.role === 'owner'),
  )
}
