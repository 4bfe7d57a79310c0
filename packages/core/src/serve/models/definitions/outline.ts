import type { Table } from './table.js'

/**
 * Text that two copies of one model share. Functions count only as being there, since a bundler
 * may write the same one in two ways.
 */
export function outlineOf(table: Table): string {
  const { isSharedModel, fields, primaryKey, indexes, references, relations, model } = table
  const parts = [
    isSharedModel,
    [...fields.values()],
    primaryKey.map(({ key }) => key),
    indexes.map((index) => [index.name, index.unique, index.fields.map(({ key }) => key)]),
    model.checks ?? [],
    references.map(({ target }) => target.label),
    [...relations.values()].map(({ name, kind, local, remote, through }) => [
      name,
      kind,
      local.label,
      remote.label,
      through?.local.label,
    ]),
  ]
  return JSON.stringify(parts, (_, value) => {
    if (typeof value === 'bigint') return `${value}n`
    return typeof value === 'function' ? 'a function' : value
  })
}
