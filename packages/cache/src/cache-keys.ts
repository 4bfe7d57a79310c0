import { hash } from 'node:crypto'
import type { ReadEvent, TableRef } from '@tenantry/core'

/** A shared model may be called `public.plans`. */
export const bareName = ({ tableName }: TableRef): string =>
  tableName.slice(tableName.indexOf('.') + 1)

/**
 * The names of entries and tags. No tenant id or table name holds a colon, so names cannot collide.
 */
export class CacheKeys {
  readonly root: string
  readonly #prefix: string

  constructor(prefix: string, sharedSchema: string) {
    this.#prefix = `${prefix}:${sharedSchema}`
    this.root = `${this.#prefix}:tag`
  }

  tenant(id: string): string {
    return `${this.root}:${id}`
  }

  /** With no tenant, a tenant table's tag stands for that table in every tenant. */
  table(table: TableRef, tenant: string | undefined): string {
    return `${this.root}:${table.isSharedModel ? '' : (tenant ?? '')}:${bareName(table)}`
  }

  tagsOf({ tables, tenant }: ReadEvent): string[] {
    const tags = [this.root, ...tables.map((table) => this.table(table, undefined))]
    if (tenant === undefined) return tags
    const own = tables.filter(({ isSharedModel }) => !isSharedModel)
    return [...tags, this.tenant(tenant), ...own.map((table) => this.table(table, tenant))]
  }

  entry(
    { tenant = '', revision = '', model, sql, values }: ReadEvent,
    custom: string | undefined,
  ): string {
    const text = (): string =>
      JSON.stringify([sql, values], (_, value) => (typeof value === 'bigint' ? `${value}n` : value))
    return `${this.#prefix}:rows:${tenant}:${revision}:${model.tableName}:${custom ?? hash('sha256', text(), 'base64url')}`
  }
}
