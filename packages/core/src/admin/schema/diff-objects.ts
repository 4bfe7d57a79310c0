import { TenantryError } from '../../base/errors/tenantry-error.js'
import type { Drift } from '../../base/reports.js'
import { type SqlSyntax, tokenize } from '../../base/sql/tokenize.js'
import { stringFinder } from '../../base/sql/tokens.js'
import type { SchemaObject } from '../../contract/admin/schema-driver.js'
import type { Scope } from '../../contract/serve/connection.js'

/** The objects of a schema, and the scope in which they were described. */
export interface Description {
  readonly scope: Scope
  readonly objects: readonly SchemaObject[]
}

const LONGEST_SHOWN = 120

const pattern = (name: string): string => name.replace(/[^\w]/g, '\\$&')

const labelOf = ({ kind, name, table }: SchemaObject): string =>
  kind === 'column' ? `column ${table}.${name}` : `${kind} ${name}${table ? ` on ${table}` : ''}`

/** Rewrites the objects' schema and tenant names to those of another scope. */
function renameForScope({ scope, objects }: Description, to: Scope): SchemaObject[] {
  const names = new Map([
    [scope.tenant ?? scope.schema, to.tenant ?? to.schema],
    [scope.sharedSchema, to.sharedSchema],
    [scope.schema, to.schema],
  ])
  const any = new RegExp([...names.keys()].map(pattern).join('|'), 'g')
  const rename = (text: string): string => text.replace(any, (name) => names.get(name) ?? name)
  return objects.map((object) => ({
    ...object,
    name: rename(object.name),
    definition: rename(object.definition),
  }))
}

/**
 * Normalizes a definition by removing layout, comments, and qualifiers that the search path makes
 * redundant.
 */
function normalizer(
  { scope, objects }: Description,
  syntax: SqlSyntax,
): (definition: string) => string {
  const own = new Set(objects.flatMap(({ name, table }) => (table ? [] : name.replace(/\(.*/, ''))))
  const schemas = [scope.schema, scope.sharedSchema, 'public'].map(pattern).join('|')
  const quoted = new RegExp(`(["\`])(${schemas})\\1`, 'g')
  const qualified = new RegExp(`(?<![\\w$-])(${schemas})\\.(?=["\`]?([^"\`\\s.,;()']*))`, 'g')
  const twice = new RegExp(`\\b(${schemas}), \\1\\b`, 'g')
  return (definition) => {
    const plain = definition.replace(/\r\n?/g, '\n').replace(quoted, '$2').replace(twice, '$1')
    const inString = stringFinder(plain, syntax)
    const bare = plain.replace(qualified, (whole, schema, name, at) =>
      inString(at) || (schema !== scope.schema && own.has(name)) ? whole : '',
    )
    return tokenize(bare, syntax)
      .map(({ text }) => text)
      .join(' ')
  }
}

/** How a schema differs from the one that was expected, which may have another name. */
export function diffObjects(
  expected: Description,
  actual: Description,
  syntax: SqlSyntax,
): Drift[] {
  const byLabel = (objects: readonly SchemaObject[]): Map<string, SchemaObject> =>
    new Map(objects.map((object) => [labelOf(object), object]))
  const [wanted, found] = [byLabel(renameForScope(expected, actual.scope)), byLabel(actual.objects)]
  const normalize = normalizer(actual, syntax)
  const drift: Drift[] = []
  const note = (object: SchemaObject, problem: string, others: Map<string, SchemaObject>): void => {
    const { table, name } = object
    // A table that is missing is one finding, and not one for each of its parts.
    if (
      table &&
      !['table', 'view', 'materialized view'].some((kind) => others.has(`${kind} ${table}`))
    )
      return
    drift.push({ table: table ?? name, message: `${labelOf(object)} ${problem}` })
  }
  for (const [label, object] of wanted) {
    const { definition: have, unreadable } = found.get(label) ?? {}
    if (unreadable) throw new TenantryError('UNSUPPORTED_OPERATION', unreadable)
    const want = object.definition
    if (have === undefined) note(object, 'is missing', found)
    else if (have !== want && normalize(have) !== normalize(want)) {
      const short =
        Math.max(have.length, want.length) <= LONGEST_SHOWN &&
        !/function|procedure|view|trigger/.test(object.kind)
      note(object, short ? `is ${have}, not ${want}` : 'has another definition', found)
    }
  }
  for (const [label, object] of found)
    if (!wanted.has(label)) note(object, 'is not expected', wanted)
  return drift
}
