import type { SqlDialect } from '@tenantry/core/driver'
import { MysqlAdapter, MysqlIntrospector, MysqlQueryCompiler, sql } from 'kysely'
import { asCondition, objection } from './limits.js'
import { readSql, syntax } from './read-sql.js'
import type { Server } from './server.js'

export const quote = (identifier: string): string => `\`${identifier.replaceAll('`', '``')}\``

/** DATETIME has no zone, so every value is written and read as UTC. */
export const encodeTimestamp = (value: Date): string =>
  value.toISOString().slice(0, 23).replace('T', ' ')

export function literal(value: string | Uint8Array): string {
  if (typeof value !== 'string') return `x'${Buffer.from(value).toString('hex')}'`
  return `'${value.replace(/['\\]/g, '$&$&')}'`
}

const TYPES = {
  text: 'longtext',
  integer: 'int',
  bigint: 'bigint',
  float: 'double',
  boolean: 'tinyint(1)',
  timestamp: 'datetime(3)',
  date: 'date',
  uuid: 'char(36)',
  json: 'json',
  bytes: 'longblob',
}
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', 0: '\0', Z: '\x1a' }

export function createDialect(server: Server): SqlDialect {
  return {
    syntax,
    read: readSql,
    kysely: {
      createAdapter: () => new MysqlAdapter(),
      createIntrospector: (db) => new MysqlIntrospector(db),
      createQueryCompiler: () => new MysqlQueryCompiler(),
    },
    transactionalDdl: false,
    searchPath: false,
    shareLock: 'lock in share mode',
    nullsSortFirst: true,
    cursors: false,
    tableIndexes: true,
    unindexable: ['text', 'json', 'bytes'],
    generatedKey: 'auto_increment',
    now: '(utc_timestamp(3))',
    server: () => ({
      insertReturning: server.mariadb,
      updateReturning: false,
      maxStatementBytes: Math.min(server.maxPacket - 4_096, 2 ** 24),
      foldsNames: server.foldsNames,
      // Text compares as on PostgreSQL: case, accents and trailing spaces all count.
      tableOptions: ` engine = InnoDB default charset = utf8mb4 collate = ${server.mariadb ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin'}`,
    }),
    quote,
    literal,
    literalsIn: (expression) =>
      [...expression.matchAll(/`[^`]*`|'((?:[^'\\]|''|\\.)*)'/gs)].flatMap(
        ([, text]) => text?.replace(/''|\\(.)/gs, (_, char = "'") => ESCAPES[char] ?? char) ?? [],
      ),
    placeholder: () => '?',
    begin: ({ isolationLevel, readOnly }) => [
      ...(isolationLevel ? [`set transaction isolation level ${isolationLevel}`] : []),
      `start transaction${readOnly ? ' read only' : ''}`,
    ],
    columnType(type) {
      if (type.kind === 'string') return `varchar(${type.length})`
      return type.kind === 'decimal' ? `decimal(${type.precision},${type.scale})` : TYPES[type.kind]
    },
    encodeTimestamp,
    hash: (expression) => `crc32(${expression})`,
    matches: (column, pattern) => `${column} regexp ${literal(`(?-i)${pattern}`)}`,
    alterColumn: (_column, _type, _nullable, definition) => `modify column ${definition}`,
    spellDefault: (value) => (server.losesEmptyHex && value === "(x'')" ? "('')" : value),
    // MySQL takes a default for a long type only as part of the whole definition, and its DROP
    // DEFAULT makes a nullable column required.
    setDefault: ({ name, type, default: value }, definition) =>
      value === undefined || /text|blob|json/.test(type)
        ? `modify column ${definition}`
        : `alter column ${quote(name)} set default ${value}`,
    asCondition,
    objection: (table, added) => objection(server, table, added),
    // Under NO_AUTO_VALUE_ON_ZERO, DEFAULT would store a key of 0.
    nextKey: 'null',
    lastKey: 'last_insert_id()',
    synonyms: { octet_length: 'length' },
    dropForeignKey: (name) => `drop foreign key ${quote(name)}`,
    jsonAsText: (value) => sql`cast(${value} as char)`,
    inList: (value, list) => sql`${value} in (${sql.join(list)})`,
  }
}
