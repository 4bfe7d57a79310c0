import { execFileSync } from 'node:child_process'
import { eachStatement, splitStatements, tokenize } from '@tenantry/core/driver'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import fc from 'fast-check'
import { loadModule, parseSync } from 'libpg-query'
import { beforeAll, expect, test } from 'vitest'

const dialects = {
  postgres: postgres('postgres://localhost/none').dialect,
  mysql: mysql('mysql://localhost/none').dialect,
}
const one = fc.constantFrom
/** A template whose holes are generators, and whose spaces become any kind of gap. */
const sql = (parts, ...holes) =>
  fc
    .tuple(gap, fc.boolean(), ...holes)
    .map(([space, upper, ...values]) =>
      parts
        .map(
          (part, i) =>
            (upper ? part.toUpperCase() : part).replaceAll(' ', space) + (values[i] ?? ''),
        )
        .join(''),
    )
const gap = one(
  ' ',
  ' ',
  '\n',
  '\t',
  " /* ; commit /* ' */ ; */ ",
  " -- ; begin '\n",
  '/**/',
  ' --\r',
)
const name = one(
  't',
  'begin',
  'atomic',
  'temp',
  'hold',
  'commit',
  'transaction',
  'savepoint',
  'a$b$',
  '"a;""b"',
  '"end"',
  'set_config',
  'local',
)
const literal = one(
  '1',
  "';'",
  "'it''s; commit'",
  "'\\'",
  "e'\\'; end'",
  "E'a'\n'\\'; commit'",
  '$$;commit;$$',
  '$x$ $$; $x$',
  "u&'\\0061;'",
  "b'1'",
  "'--'",
  "'/*'",
)
const value = fc.oneof(
  literal,
  name,
  sql`case when true then ${literal} end`,
  sql`(select ${literal} as end)`,
)
const data = fc.oneof(
  sql`select ${value} from ${name}`,
  sql`select ${value} as begin, 1 atomic`,
  sql`select begin atomic from ${name}`,
  sql`insert into ${name} (${name}) values (${literal})`,
  sql`update ${name} set ${name} = ${value}`,
  sql`with ${name} as (delete from t returning *) select ${value}`,
)
const statement = fc.oneof(
  data,
  data,
  sql`create table ${name} (${name} int, x text default ${literal})`,
  sql`create ${one('temp', 'temporary', 'local temp', 'global temporary')} table ${name} (x int) ${one('', 'on commit drop', 'on commit delete rows')}`,
  sql`create table pg_temp.${name} (x int)`,
  sql`select 1 into ${one('temp', 'temporary table', 'table')} ${name}`,
  sql`create or replace temp view ${name} as select 1`,
  sql`declare ${name} cursor ${one('with hold', 'without hold', '')} for select ${value}`,
  sql`create ${one('function', 'or replace function', 'procedure')} ${name}(begin atomic) begin atomic ${data}; ${data}; end`,
  sql`create function ${name}() returns int begin atomic end`,
  sql`create function ${name}() returns atomic set search_path = public, pg_temp return ${value}`,
  sql`create rule ${name} as on insert to t do also (${data}; ${data})`,
  sql`do ${one('$$begin commit; end$$', "'begin null; end'")}`,
  sql`set ${one('', 'local', 'session')} ${one('a.b', 'work_mem', 'transaction.x', 'local.x', 'role.x')} ${one('=', 'to')} 1`,
  sql`${one('begin', 'begin work', 'start transaction', 'set transaction')} ${one('read only', 'isolation level serializable, read write', 'isolation level read committed')}`,
  sql`${one('commit', 'end', 'rollback', 'abort')} ${one('', 'work', 'transaction', 'and chain', 'and no chain')}`,
  sql`${one('savepoint', 'release', 'release savepoint', 'rollback to', 'rollback work to savepoint')} ${name}`,
  sql`${one('prepare transaction', 'commit prepared', 'rollback prepared')} 'x'`,
  sql`prepare ${name} as select 1`,
)

const KINDS = {
  BEGIN: 'begin',
  START: 'begin',
  COMMIT: 'commit',
  ROLLBACK: 'rollback',
  SAVEPOINT: 'savepoint',
  RELEASE: 'release',
  ROLLBACK_TO: 'rollback to',
}

/** What PostgreSQL's grammar makes of a statement, in the reader's terms. */
function judge({
  TransactionStmt: control,
  VariableSetStmt: set,
  CreateStmt,
  ViewStmt,
  SelectStmt,
  DeclareCursorStmt,
}) {
  if (control)
    return {
      control: [
        control.chain ? 'other' : (KINDS[control.kind.slice(11)] ?? 'other'),
        control.savepoint_name,
      ],
    }
  if (set)
    return set.name === 'TRANSACTION'
      ? { control: ['characteristics', undefined] }
      : { strands: !set.is_local }
  const made = CreateStmt?.relation ?? ViewStmt?.view ?? SelectStmt?.intoClause?.rel
  const temporary = made?.relpersistence === 't' || made?.schemaname === 'pg_temp'
  return {
    strands:
      (temporary && CreateStmt?.oncommit !== 'ONCOMMIT_DROP') ||
      (DeclareCursorStmt?.options & 0x20) > 0,
  }
}

beforeAll(() => loadModule())

test("the PostgreSQL reader agrees with the server's grammar", () => {
  const { read, syntax } = dialects.postgres
  const scripts = fc.tuple(
    fc.array(statement, { minLength: 1, maxLength: 4 }),
    one(';', ' ; ;\n', '; -- x\n'),
    one('', ';'),
  )
  let compared = 0
  const property = fc.property(scripts, ([statements, separator, end]) => {
    const text = statements.join(separator) + end
    let parsed
    try {
      parsed = parseSync(text).stmts
    } catch {
      return
    }
    compared++
    const starts = []
    eachStatement(text, syntax, { statement: ({ start }) => starts.push(start) })
    expect(starts).toEqual(parsed.map(({ stmt_location = 0 }) => stmt_location))
    const [reading, facts] = [read(text), parsed.map(({ stmt }) => judge(stmt))]
    expect(reading.statements).toBe(parsed.length)
    expect(reading.controls.map(({ kind, name }) => [kind, name])).toEqual(
      facts.flatMap(({ control }) => (control ? [control] : [])),
    )
    expect(reading.leavesSessionState ?? false).toBe(facts.some(({ strands }) => strands))
    // Whatever follows the end of a transaction, or a SET, enters the scope again.
    for (const [index, { stmt }] of parsed.entries()) {
      const unscoped =
        index > 0 &&
        (facts[index - 1].control || parsed[index - 1].stmt.VariableSetStmt?.is_local === false)
      if (unscoped && !facts[index].control && !stmt.VariableSetStmt)
        expect(reading.entries).toContainEqual({ index, start: starts[index], need: 'scope' })
    }
  })
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 5),
    numRuns: Number(process.env.RUNS ?? 4_000),
  })
  expect(compared).toBeGreaterThan(3_000)
})

const PIECES = [
  ...`' " \` $ $$ $a$ \\ ; ; ( ) -- # /* */ /*! @ . , e' a 1 é 😀 \0 \n \r begin atomic end case create function select set_config( delimiter`.split(
    ' ',
  ),
  ' ',
  ' ',
  ' ',
]
const noise = fc.array(one(...PIECES), { maxLength: 40 }).map((pieces) => pieces.join(''))

test.for(Object.keys(dialects))(
  'on %s, noise gives tokens and statements that are in order',
  (kind) => {
    const { read, syntax } = dialects[kind]
    const property = fc.property(noise, (text) => {
      let at = 0
      for (const token of tokenize(text, syntax)) {
        if (
          token.start < at ||
          token.end <= token.start ||
          text.slice(token.start, token.end) !== token.text
        )
          return false
        at = token.end
      }
      const kept = (tokens) =>
        tokens
          .filter((token) => token.text !== ';')
          .map((token) => token.start)
          .join()
      read(text)
      splitStatements(text, syntax, true)
      return (
        kept(splitStatements(text, syntax).flatMap(({ tokens }) => tokens)) ===
        kept(tokenize(text, syntax))
      )
    })
    fc.assert(property, { seed: 5, numRuns: 10_000 })
  },
)

test('noise that PostgreSQL accepts has its boundaries where the server puts them', () => {
  const pieces = one(
    "'",
    "''",
    "e'",
    '\\',
    '$$',
    '$a$',
    '$',
    '"',
    'a',
    ';',
    '; select ',
    '; select ',
    '--',
    '/*',
    '*/',
    '\n',
    '\r',
    ' ',
  )
  let compared = 0
  const property = fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
    const text = `select ${parts.join('')}`
    let parsed
    try {
      parsed = parseSync(text).stmts
    } catch {
      return true
    }
    compared++
    return dialects.postgres.read(text).statements === parsed.length
  })
  fc.assert(property, { seed: 5, numRuns: 20_000 })
  expect(compared).toBeGreaterThan(2_000)
})

test('the MySQL reader takes the safe path when in doubt', () => {
  const { read } = dialects.mysql
  for (const text of [
    '/*! commit */',
    'call p()',
    'execute s',
    'select 1 /*!50000 ; commit */',
    'frobnicate',
  ])
    expect([text, read(text)]).toMatchObject([
      text,
      { dirties: true, commits: expect.any(String), data: undefined },
    ])
  for (const text of [
    `select 'a@b; commit'`,
    'select @@version',
    'insert into t values (1) # ; commit',
  ])
    expect([text, read(text).dirties ?? false, read(text).controls]).toEqual([text, false, []])
})

test('large and hostile SQL is read within a small heap', () => {
  const program = `import { postgres } from '@tenantry/postgres'; import { mysql } from '@tenantry/mysql'
    for (const { dialect } of [postgres('postgres://localhost/none'), mysql('mysql://localhost/none')])
      for (const unit of ['(1, 2), ', '/* ', '$a ', '((', "e'a'\\n", 'select 1; ', 'begin atomic ', '@a '])
        console.log(dialect.read('insert into t (temp) values ' + unit.repeat(4e6 / unit.length)).statements)`
  const args = ['--max-old-space-size=96', '--input-type=module', '-e', program]
  expect(
    execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' })
      .trim()
      .split('\n'),
  ).toHaveLength(16)
})
