import type { Table } from './table.js'

/**
 * A fingerprint that is equal for two copies of one model. Function bodies are ignored, since a
 * bundler may emit the same function in two ways.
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
