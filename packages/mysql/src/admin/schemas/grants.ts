import { TenantryError } from '@tenantry/core'
import type { Run } from '@tenantry/core/driver'
import { quote } from '../../serve/sql/dialect.js'
import type { Server } from '../../serve/sql/server.js'

// ALL on a database does not cover what another user has defined in it.

/** The error for an object that names another user as its definer. */
export const MAY_NOT_SET_DEFINER = 1227

export const DEFINER_REMEDY =
  'Connect as its definer, or grant this user SET_ANY_DEFINER on *.*, which is SET_USER_ID before MySQL 8.2 and SET USER on MariaDB'

/** Says which routines of a database this user may not read, and how to allow that. */
export async function hiddenRoutines(
  { mariadb }: Server,
  run: Run,
  schema: string,
): Promise<string | undefined> {
  const { rows } = await run<{ label: string; user: string }>(
    `select concat(lower(routine_type), ' ', routine_name) as label, current_user() as user
     from information_schema.routines where routine_schema = ? and routine_definition is null order by 1 limit 10`,
    [schema],
  )
  if (!rows[0]) return undefined
  const account = rows[0].user
    .split(/@(?=[^@]*$)/)
    .map(quote)
    .join('@')
  const grant = `grant ${mariadb ? 'select on mysql.proc' : 'show_routine on *.*'} to ${account}`
  return `This user may not read ${rows.map(({ label }) => label).join(', ')} in "${schema}", which another user defined. Connect as that user, or have an administrator run: ${grant};`
}

export async function assertRoutinesReadable(
  server: Server,
  run: Run,
  schema: string,
): Promise<void> {
  const problem = await hiddenRoutines(server, run, schema)
  if (problem) throw new TenantryError('UNSUPPORTED_OPERATION', problem)
}
