import type { MigrationReader, MigrationStatement, Place } from '../contract/migration-reader.js'
import type { SqlDialect } from '../contract/sql-dialect.js'
import type { Edits } from '../sql/edits.js'
import type { Token } from '../sql/tokenize.js'
import { isName, isWord, itemsIn, plainString } from '../sql/tokens.js'
import { SHARED_PLACEHOLDER } from './qualifiers.js'

/** The catalogs' columns that hold the name of a schema. */
const SCHEMA_COLUMN =
  /^(nspname|schemaname|schema_name|(referenced_)?table_schema|(unique_)?constraint_schema|(routine|specific|trigger|event|event_object|sequence|udt|domain|view|index|object|collation|user_defined_type)_schema)$/i
const CLAUSES = 'select where by set values returning having into perform'.split(' ')
const AFTER_A_TABLE = (
  'where join inner left right full cross natural straight_join on using group order limit offset ' +
  'fetch having window union intersect except for into loop returning then with'
).split(' ')

interface Lookup {
  /** The indexes of the first and the last token of the table's name. */
  readonly first: number
  readonly last: number
  readonly filter: NonNullable<ReturnType<MigrationReader['catalog']>>
}

function inFromList(tokens: readonly Token[], at: number): boolean {
  const before = tokens[at - 1]
  if (before?.text === '(') return inFromList(tokens, at - 1)
  if (before?.text !== ',') return isWord(before, 'from', 'join', 'using')
  for (let i = at - 2, depth = 0; i >= 0 && depth >= 0; i--) {
    const token = tokens[i]
    depth += Number(token?.text === ')') - Number(token?.text === '(')
    if (depth === 0 && isWord(token, 'from', ...CLAUSES)) return token?.value === 'from'
  }
  return false
}

function catalogNames(tokens: readonly Token[], reader: MigrationReader): Lookup[] {
  return tokens.flatMap((token, last) => {
    if (!isName(token)) return []
    const schema = tokens[last - 1]?.text === '.' ? tokens[last - 2]?.value : undefined
    const filter = reader.catalog(schema?.toLowerCase(), token.value.toLowerCase())
    return filter ? { first: schema === undefined ? last : last - 2, last, filter } : []
  })
}

const isSchemaColumn = (token: Token | undefined): boolean =>
  isName(token) && SCHEMA_COLUMN.test(token.value)

/** The indexes of the operands that are compared with the name of a schema. */
function comparedWithSchemas(tokens: readonly Token[]): number[] {
  const isComparison = (at: number): boolean =>
    ['=', '<', '>', '!'].includes(tokens[at]?.text ?? '') ||
    isWord(tokens[at], 'not', 'in', 'like', 'ilike', 'any', 'array')
  return tokens.flatMap((token, column) => {
    if (!isSchemaColumn(token)) return []
    let before = column - (tokens[column - 1]?.text === '.' ? 3 : 1)
    if (isComparison(before)) {
      while (isComparison(before)) before--
      return tokens[before]?.kind === 'string' ? before : []
    }
    const from = column + (tokens[column + 1]?.text === ':' ? 4 : 1)
    let after = from
    while (isComparison(after) || (tokens[after]?.text === '(' && isComparison(after + 1))) after++
    if (after === from) return []
    return ['(', '['].includes(tokens[after]?.text ?? '') ? itemsIn(tokens, after) : after
  })
}

/** Makes `table_schema = 'public'` ask about the own schema. Returns whether a variable chooses one. */
function redirect(
  { tokens }: MigrationStatement,
  edits: Edits,
  place: Place,
  { literal, syntax }: SqlDialect,
): boolean {
  const { homes, scope, asked } = place
  let variable = false
  for (const at of comparedWithSchemas(tokens)) {
    const [token, next] = [tokens[at], tokens[at + 1]]
    const name = plainString(token)
    if (name !== undefined) {
      // A replay has a shared schema of its own.
      const shared = name === SHARED_PLACEHOLDER || (name === scope.fallbackSchema && !scope.tenant)
      const meant = homes.includes(name) ? scope.schema : shared ? scope.sharedSchema : name
      if (meant !== name) edits.replace(at, literal(meant))
      if (meant !== scope.schema) asked.add(literal(meant))
      continue
    }
    const count = token?.text === '$' || token?.text === '@' ? 2 : 1
    const lone = count === 2 || (isName(token) && next?.text !== '(' && next?.text !== '.')
    const constant = isWord(token, 'current_schema', 'select') || isSchemaColumn(token)
    if (token?.text !== '?' && (!lone || constant)) continue
    variable = true
    // A stored body stays as it was written, and only numbered parameters can be read twice.
    if (homes.length === 0 || place.stored || !syntax.dollarQuotes) continue
    const value = `${token?.text}${count === 2 ? next?.text : ''}::text`
    const own = `when ${value} in (${homes.map(literal).join(', ')}) then ${literal(scope.schema)}`
    const chosen = `(case ${own} else ${value} end)`
    edits.replace(at, chosen, count)
    if (count === 2) asked.add(chosen)
  }
  return variable
}

/**
 * Shows the statement a catalog that holds its own schema and no other tenant's. A guard such as
 * `if not exists (select from pg_constraint where conname = 'c')` would otherwise find the first
 * tenant's constraint, and leave all the others without it.
 */
export function filterCatalogs(
  statement: MigrationStatement,
  edits: Edits,
  place: Place,
  reader: MigrationReader,
  dialect: SqlDialect,
): void {
  const { tokens, storesQuery, targets = [] } = statement
  const standalone = place.homes.length > 0
  // A shared migration that was written for Tenantry may mean to look at every tenant.
  if (place.scope.tenant === undefined && !standalone && !place.rehearsal) return
  const names = catalogNames(tokens, reader)
  if (names.length === 0) return
  const variable = redirect(statement, edits, place, dialect)
  if (storesQuery || (!standalone && (variable || place.stored === 'pinned'))) return
  for (const { first, last, filter } of names) {
    const next = tokens[last + 1]
    if (targets.some(({ at }) => at === first)) {
      if (standalone && place.scope.tenant !== undefined && !place.stored)
        place.refuse(
          statement,
          "it writes to the catalog, which holds every tenant's rows. Use DDL.",
        )
    } else if (next?.text === '.') {
      // The filtered table has a name, and no schema.
      if (first < last) edits.replace(first, '', 2)
    } else if (next?.text !== '(' && inFromList(tokens, first)) {
      const aliased = isName(next) && !isWord(next, ...AFTER_A_TABLE)
      const [before, after] = filter(place, aliased ? undefined : tokens[last]?.text)
      edits.prepend(first, before)
      edits.append(last, after)
    }
  }
}
