import { TenantryError } from '@tenantry/core'

/** A part of the script. `key` names the object that it creates, if any. */
export interface Item {
  readonly key: string | null
  readonly sql: string
}

/**
 * A row of pg_depend. With `within`, the first object is created as part of the second, unless it
 * has its own item.
 */
export type Edge = readonly [from: string, to: string, within: boolean]

/** Keeps the order given, except that what an item depends on is brought before it. */
export function inOrder<T extends Item>(items: readonly T[], edges: readonly Edge[]): T[] {
  const byKey = new Map(items.map((item) => [item.key, item]))
  const wholes = new Map(
    edges.flatMap(([from, to, within]) => (within && from !== to ? [[from, to]] : [])),
  )
  const itemOf = (key: string | undefined, depth = 0): T | undefined =>
    key === undefined || depth > 8
      ? undefined
      : (byKey.get(key) ?? itemOf(wholes.get(key), depth + 1))
  const needs = new Map<T, Set<T>>(items.map((item) => [item, new Set()]))
  for (const [from, to] of edges) {
    const [dependent, needed] = [itemOf(from), itemOf(to)]
    if (dependent && needed && dependent !== needed) needs.get(dependent)?.add(needed)
  }
  const ordered = new Set<T>()
  const begun = new Set<T>()
  const visit = (item: T): void => {
    if (ordered.has(item)) return
    if (begun.has(item)) {
      throw new TenantryError(
        'UNSUPPORTED_OPERATION',
        `This cannot be copied, because it depends on something that depends on it: ${item.sql.slice(0, 80)}. Change one of the two. Nothing was changed.`,
      )
    }
    begun.add(item)
    for (const needed of needs.get(item) ?? []) visit(needed)
    ordered.add(item)
  }
  for (const item of items) visit(item)
  return [...ordered]
}
