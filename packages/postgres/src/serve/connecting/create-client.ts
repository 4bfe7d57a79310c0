import { TenantryError } from '@tenantry/core'
import pg from 'pg'
import { enforceLoginRules, type LoginRules } from './login-rules.js'
import { assertPrivateMembers } from './private-members.js'

/** Creates an unconnected client, with the checks on pg's internals and the login rules applied. */
export function createClient(options: pg.PoolConfig, rules: LoginRules): pg.Client {
  const client: unknown = Reflect.construct(options.Client ?? pg.Client, [options])
  if (!(client instanceof pg.Client)) {
    throw new TenantryError(
      'INVALID_CONFIG',
      "Client must be pg's own JavaScript client or a subclass of it, because Tenantry writes to its socket. Leave out the native one.",
    )
  }
  assertPrivateMembers(client)
  enforceLoginRules(client, rules)
  return client
}
