import {
  ACCOUNT,
  type Effect,
  isName,
  isWord,
  type Outline,
  outlineByWords,
  type SqlStatement,
  type Target,
} from '@tenantry/core/driver'
import type { Node, RangeVar } from 'libpg-query'
import { masked, type Parse } from './parser.js'

/** A node's fields, which are read by name from the tables below. */
type Fields = Readonly<Record<string, unknown>>

const table = (text: string): Map<string, string> =>
  new Map(
    text
      .trim()
      .split('\n')
      .flatMap((row) => {
        const [value = '', kinds = ''] = row.trim().split(': ')
        return kinds.split(' ').map((kind): [string, string] => [kind, value])
      }),
  )

/** Where each kind of statement keeps the names of what it changes. */
const TARGETS = table(`
  relation: Create AlterTable Index CreateTrig Rule RefreshMatView Reindex Cluster
  relation,object: Rename AlterObjectSchema AlterOwner AlterObjectDepends
  into.rel: CreateTableAs
  intoClause.rel: Select
  base.relation: CreateForeignTable
  view: View
  sequence: CreateSeq AlterSeq
  typevar: CompositeType
  table: CreatePolicy AlterPolicy
  relations: Truncate Lock
  defnames,relations: CreateStats
  defnames: Define AlterStats
  objects: Drop Grant
  object: Comment SecLabel
  typeName: CreateEnum AlterEnum CreateRange AlterDomain AlterType
  domainname: CreateDomain
  funcname: CreateFunction
  func: AlterFunction
  opername: AlterOperator
  opclassname: CreateOpClass
  opfamilyname: CreateOpFamily AlterOpFamily
  conversion_name: CreateConversion
  collname: AlterCollation
  dictname: AlterTSDictionary
  cfgname: AlterTSConfiguration`)

const EFFECTS = table(`
  setting: VariableSet Prepare Deallocate Load ConstraintsSet
  read: Select VariableShow
  write: Insert Update Delete Merge
  code: Do Call Execute Explain
  upkeep: Grant Lock Vacuum Reindex Cluster RefreshMatView CheckPoint SecLabel Notify Listen Unlisten
  upkeep: AlterDefaultPrivileges AlterPublication Discard Copy
  read: DeclareCursor Fetch ClosePortal`)

/** By the kind of statement, or by the kind of object that it names. */
const BEYOND = table(`
  ${ACCOUNT}: CreateRole AlterRole AlterRoleSet DropRole GrantRole DropOwned ReassignOwned ROLE
  an extension: CreateExtension AlterExtension AlterExtensionContents EXTENSION
  a schema: CreateSchema SCHEMA
  a publication: CreatePublication PUBLICATION
  a subscription: CreateSubscription AlterSubscription DropSubscription SUBSCRIPTION
  an event trigger: CreateEventTrig AlterEventTrig EVENT_TRIGGER
  a foreign server: CreateFdw AlterFdw CreateForeignServer AlterForeignServer FDW FOREIGN_SERVER
  a foreign server: CreateUserMapping AlterUserMapping DropUserMapping
  the database: Createdb Dropdb AlterDatabase AlterDatabaseSet AlterDatabaseRefreshColl DATABASE
  the database: CreateAm CreatePLang CreateTransform ImportForeignSchema ACCESS_METHOD LANGUAGE TRANSFORM
  the server: AlterSystem CreateTableSpace DropTableSpace AlterTableSpaceOptions AlterTableMoveAll TABLESPACE`)

/** These are named after their table, and an operator class after its access method. */
const ON_A_TABLE = ['TRIGGER', 'POLICY', 'RULE', 'TABCONSTRAINT', 'COLUMN']
const AFTER_A_METHOD = ['OPCLASS', 'OPFAMILY']
const LEVELS = ['read uncommitted', 'read committed', 'repeatable read', 'serializable'] as const
const BUILT_IN = /^(pg_catalog|text|uuid|jsonb?|bytea|date|inet|bool|(int|float)\d|timestamptz)$/

const fieldsOf = (value: unknown): Fields => Object(value)

const at = (value: unknown, path: string): unknown =>
  path.split('.').reduce((inner, key) => fieldsOf(inner)[key], value)

/** Every node of one kind in a tree. */
function* find(value: unknown, kinds: readonly string[]): Generator<Fields> {
  if (typeof value !== 'object' || value === null) return
  for (const [key, inner] of Object.entries(value)) {
    if (kinds.includes(key)) yield fieldsOf(inner)
    if (key !== 'valuesLists') yield* find(inner, kinds)
  }
}

/** The tables and the dotted names in a field, whichever way the grammar wraps them. */
function namesIn(value: unknown): (RangeVar | string[])[] {
  if (Array.isArray(value)) {
    const parts = value.map((item) => at(item, 'String.sval'))
    return parts.every((part) => typeof part === 'string') ? [parts] : value.flatMap(namesIn)
  }
  if (value === undefined) return []
  const fields = fieldsOf(value)
  if (fields.relname) return [fields]
  const inner = ['RangeVar', 'List.items', 'TypeName.names', 'ObjectWithArgs.objname', 'objname']
  return inner.flatMap((path) => namesIn(at(value, path)))
}

/**
 * A dotted name has no location in the parse tree, so it is found among the tokens after the
 * leading keywords.
 */
function locateNames(
  statement: SqlStatement,
  names: (RangeVar | string[])[],
  object: string,
): Target[] {
  const { tokens, start } = statement
  const on = tokens.findIndex((token, i) => i > 2 && isWord(token, 'on'))
  let from = ON_A_TABLE.includes(object) && on > 0 ? on + 1 : isWord(tokens[0], 'comment') ? 3 : 2
  return names.flatMap((name) => {
    if (!Array.isArray(name)) {
      const index = tokens.findIndex((token) => token.start - start === name.location)
      return { at: index + (name.catalogname ? 2 : 0), qualified: name.schemaname !== undefined }
    }
    const parts = name.slice(
      Number(AFTER_A_METHOD.includes(object)),
      ON_A_TABLE.includes(object) ? -1 : undefined,
    )
    const [first = ''] = parts
    const dotted = parts.length > 1 || object === 'COLUMN'
    const index = tokens.findIndex((token, i) =>
      first === masked('{{shared}}')
        ? i >= from && token.text === '{'
        : i >= from &&
          isName(token) &&
          masked(token.value).slice(0, 63) === first &&
          (tokens[i + 1]?.text === '.') === dotted,
    )
    // An operator without a schema has no word to find.
    if (index < 0 && object === 'OPERATOR') return []
    from = index + 1
    for (let depth = 0; from < tokens.length && (depth > 0 || tokens[from]?.text !== ','); from++)
      depth += Number(tokens[from]?.text === '(') - Number(tokens[from]?.text === ')')
    return { at: index, qualified: parts.length > 1 }
  })
}

function transactionEffect({ kind, chain }: Fields): Effect {
  if (kind === 'TRANS_STMT_BEGIN' || kind === 'TRANS_STMT_START') return 'begin'
  if (kind === 'TRANS_STMT_COMMIT' && !chain) return 'commit'
  return /SAVEPOINT|RELEASE|ROLLBACK_TO/.test(String(kind)) ? 'setting' : 'forbidden'
}

function beyondOf(kind: string, object: string, node: Fields): string | undefined {
  if (kind === 'Grant') return object === 'DATABASE' ? ACCOUNT : undefined
  if (kind === 'AlterDefaultPrivileges')
    return [...find(node, ['DefElem'])].some(({ defname }) => defname === 'schemas')
      ? undefined
      : ACCOUNT
  // A tenant may add its own tables to a publication, and take them out again.
  if (kind === 'AlterPublication')
    return node.action === 'AP_SetObjects' || node.options ? 'a publication' : undefined
  if (kind === 'CreateCast') {
    const types = [node.sourcetype, node.targettype].map((type) => at(type, 'names.0.String.sval'))
    return types.every((name) => BUILT_IN.test(String(name)))
      ? 'a cast between built-in types'
      : undefined
  }
  return BEYOND.get(kind) ?? BEYOND.get(object)
}

function outlineTree(statement: SqlStatement, tree: Node): Outline {
  const [key = '', value] = Object.entries(tree)[0] ?? []
  const [kind, node] = [key.replace(/Stmt$/, ''), fieldsOf(value)]
  if (kind === 'Transaction') return { effect: transactionEffect(node) }
  if (String(node.name).startsWith('TRANSACTION')) {
    const isolationLevel = LEVELS.find((level) =>
      statement.words.endsWith(` transaction isolation level ${level} `),
    )
    return isolationLevel ? { effect: 'setting', isolationLevel } : { effect: 'forbidden' }
  }
  const given = kind === 'AlterOperator' ? 'OPERATOR' : kind === 'Define' ? node.kind : undefined
  const type = given ?? node.removeType ?? node.objtype ?? node.renameType ?? node.objectType
  const object = String(type ?? '').replace('OBJECT_', '')
  // Every value in `EFFECTS` is an `Effect`.
  let effect = (node.intoClause ? 'structure' : (EFFECTS.get(kind) ?? 'structure')) as Effect
  let names = (TARGETS.get(kind)?.split(',') ?? []).flatMap((path) => namesIn(at(node, path)))
  if (effect === 'read' || effect === 'write') {
    const writes = find(tree, ['InsertStmt', 'UpdateStmt', 'DeleteStmt', 'MergeStmt'])
    names = [...writes].flatMap(({ relation }) => namesIn(relation))
    if (names.length > 0) effect = 'write'
  }
  if (kind === 'Copy' && node.is_from) [effect, names] = ['write', namesIn(node.relation)]
  const beyond = beyondOf(kind, object, node)
  const unnamed = beyond || /SCHEMA|CAST|DOMCONSTRAINT/.test(object + (node.targtype ?? ''))
  const [made] = names
  const temporary =
    made && !Array.isArray(made) && (made.relpersistence === 't' || made.schemaname === 'pg_temp')
  return {
    effect,
    beyond,
    targets: unnamed
      ? []
      : locateNames(statement, names, kind === 'Rename' && node.relation ? '' : object),
    temporary: temporary ? made.relname : undefined,
    storesQuery:
      !temporary &&
      (/^(View|Rule|CreatePolicy|AlterPolicy|CreateFunction)$/.test(kind) || object === 'MATVIEW'),
    outsideTransaction:
      kind === 'RefreshMatView'
        ? false
        : Boolean(
            node.concurrent ??
              node.is_vacuumcmd ??
              at(node, 'cmds.0.AlterTableCmd.def.PartitionCmd.concurrent'),
          ) ||
          (kind === 'Reindex' && statement.words.includes(' concurrently ')),
  }
}

/** What a statement is, by the server's own grammar where that can read it. */
export function outline(statement: SqlStatement, parse: Parse | undefined): Outline {
  const parsed = parse?.(statement.text)
  if (!parsed || 'error' in parsed)
    return { ...outlineByWords(statement), unreadable: parsed?.error }
  const outlined = outlineTree(statement, parsed.tree)
  if (!outlined.targets?.some((target) => target.at < 0)) return outlined
  return {
    ...outlineByWords(statement),
    unreadable: 'the name of what it changes is spelt in a way that Tenantry cannot follow',
  }
}
