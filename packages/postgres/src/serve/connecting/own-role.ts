import type pg from 'pg'
import { quote } from '../sql/dialect.js'
import type { Server } from './config.js'

const ROLE = `select current_setting('role') as role, session_user::text as login, current_user <> session_user and exists (
  select from pg_class where relname = 'tenantry_meta' and relowner = to_regrole(quote_ident(session_user))) as owns`

/**
 * Finds the role that statements outside a tenant switch back to under role isolation. Rotating
 * logins often act as one owner role, which must own what they create.
 */
export async function learnOwnRole(client: pg.Client, server: Server): Promise<void> {
  const { role, login, owns } = (await client.query(ROLE)).rows[0]
  // The role could not read a directory that the login owns.
  if (owns)
    process.emitWarning(
      `The login "${login}" owns Tenantry's tables, so Tenantry acts as that login and not as its role "${role}", and no other login can. As the login or an administrator, run: reassign owned by ${quote(login)} to ${quote(role)}; Then run "tenantry migrate".`,
      'TenantryWarning',
    )
  server.role ??= owns ? 'none' : role
}
