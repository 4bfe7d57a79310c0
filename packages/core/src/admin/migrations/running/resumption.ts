import type { MigrationStatement } from '../../../contract/admin/migration-reader.js'

/** Statements whose effect, if they ran, shows in the schema's structure. */
const STRUCTURAL = /^(create|alter|drop|truncate|comment|vacuum|analyze|reindex|optimize) /

const variablesOf = ({ tokens }: MigrationStatement): string[] =>
  tokens
    .filter((_, i) => tokens[i - 1]?.text === '@' && tokens[i - 2]?.text !== '@')
    .map(({ value }) => `@${value}`)

/**
 * Whether a statement is a session setting that can be repeated on another connection with the same
 * result.
 */
export function isSetting(statement: MigrationStatement): boolean {
  const computed =
    variablesOf(statement).length > 0 && statement.tokens.some(({ text }) => text === '(')
  return /^(set (?!local |constraints )|prepare )/.test(statement.words) && !computed
}

/** Whether a fingerprint of the schema tells if the statement ran. A swap of two tables leaves it the same. */
export function showsInStructure({ words, text }: MigrationStatement): boolean {
  return STRUCTURAL.test(words) || (words.startsWith('rename ') && !text.includes(','))
}

/** The first remaining statement that needs session state lost with the old connection. */
export function needsLostState(
  done: readonly MigrationStatement[],
  rest: readonly MigrationStatement[],
): MigrationStatement | undefined {
  const lost = new Set<string>()
  const uses = (statement: MigrationStatement): boolean =>
    variablesOf(statement).some((name) => lost.has(name)) ||
    statement.tokens.some(({ kind, value }) => kind !== 'string' && lost.has(value))
  const assigned = (statement: MigrationStatement): string | undefined =>
    statement.words.startsWith('set ')
      ? variablesOf(statement)[0]
      : statement.words.startsWith('prepare ')
        ? statement.tokens[1]?.value
        : undefined
  for (const statement of done) {
    const name = assigned(statement) ?? statement.temporary
    if (name && isSetting(statement) && !uses(statement)) continue
    for (const each of name ? [name, ...variablesOf(statement)] : variablesOf(statement))
      lost.add(each)
    if (/^(insert|replace) /.test(statement.words))
      lost.add('last_insert_id').add('lastval').add('currval')
  }
  for (const statement of rest) {
    // A variable that is reassigned without being read is no longer lost.
    const name = assigned(statement)
    const before = name !== undefined && lost.delete(name)
    if (uses(statement) || (before && variablesOf(statement).lastIndexOf(name) > 0))
      return statement
    if (/^(insert|replace) /.test(statement.words))
      for (const each of ['last_insert_id', 'lastval']) lost.delete(each)
  }
  return undefined
}
