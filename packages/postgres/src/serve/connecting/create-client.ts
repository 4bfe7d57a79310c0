import { isIP } from 'node:net'
import { TenantryError } from '@tenantry/core'
import pg from 'pg'
import { enforceLoginRules, type LoginRules } from './login-rules.js'
import { assertPrivateMembers } from './private-members.js'

/** pg 8.16 gives TLS no name for an IP address, and Node then accepts a certificate for `localhost`. */
function verifyAddress({ host, connection }: pg.Client): void {
  const ssl: unknown = Reflect.get(connection, 'ssl')
  if (!ssl || !isIP(host)) return
  // By descriptors, because pg makes the private key non-enumerable.
  const given = typeof ssl === 'object' ? Object.getOwnPropertyDescriptors(ssl) : {}
  Reflect.set(connection, 'ssl', Object.defineProperties({ host }, given))
}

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
  verifyAddress(client)
  enforceLoginRules(client, rules)
  return client
}
