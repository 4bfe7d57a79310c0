import { execFileSync } from 'node:child_process'
import { dirname } from 'node:path'
import { findMysqlProgram } from '@tenantry/servers'

const output = (program, args, env) =>
  execFileSync(program, args, {
    encoding: 'utf8',
    env: { ...process.env, ...env },
    maxBuffer: 2 ** 28,
  })

/** The folder of the client programs that suit a target, if they are not simply on the path. */
export const binOf = (target) => (target.pg ? undefined : dirname(findMysqlProgram('mysqldump')))

/** A tenant with its rows, as the server's own tool dumps it, and with the sandbox's names taken out. */
export function dumpOf(target, box, id) {
  const schema = box.prefix + id
  const { hostname, port, username, password } = new URL(box.directUrl)
  const mysql = () => {
    const program = findMysqlProgram('mysqldump')
    const gtid = /mariadb/i.test(output(program, ['--version'])) ? [] : ['--set-gtid-purged=off']
    const login = ['--no-defaults', '--protocol=tcp', `-h${hostname}`, `-P${port}`, `-u${username}`]
    const args = [
      '--routines',
      '--events',
      '--skip-comments',
      '--hex-blob',
      '--default-character-set=utf8mb4',
      ...gtid,
      '--databases',
      schema,
    ]
    return output(program, [...login, ...args], { MYSQL_PWD: password })
  }
  const text = target.pg
    ? output('pg_dump', [`--dbname=${box.directUrl}`, `--schema="${schema}"`])
    : mysql()
  return text
    .replaceAll(`"${schema}"`, schema)
    .replaceAll(schema, 'TENANT')
    .replaceAll(box.name, 'SHARED')
    .replace(/^\\(un)?restrict .*$/gm, '')
}
