import { TenantryError } from '@tenantry/core'
import type { ConnectionOptions } from 'mysql2'

function refuse(setting: string): TenantryError {
  return new TenantryError(
    'UNSUPPORTED_OPERATION',
    `The server's tools cannot log in with mysql2's ${setting}. Export and import through a tenancy that has one plain password.`,
  )
}

/** What a client program logs in with. `cleartext` says that the driver too may send it unhashed, as a token must be. */
export async function passwordFor(
  client: ConnectionOptions,
): Promise<{ password: string; cleartext: boolean }> {
  if (client.password2 || client.password3) throw refuse('password2 and password3')
  const plugin = client.authPlugins?.mysql_clear_password
  const cleartext = Boolean(plugin) || String(client.enableCleartextPlugin) === 'true'
  const password = client.password || client.password1
  if (password) return { password, cleartext }
  if (plugin) {
    try {
      // There is no connection of mysql2's here, so the plugin gets only the settings of one.
      const answer = Reflect.apply(plugin, undefined, [{ connection: { config: client } }])
      const token: unknown = await answer(Buffer.alloc(0))
      return { password: String(token ?? '').replace(/\0$/, ''), cleartext }
    } catch (cause) {
      throw new TenantryError(
        'DATABASE_UNAVAILABLE',
        "authPlugins.mysql_clear_password gave no token for the server's tools. Have it use nothing of the connection but its config.",
        { cause },
      )
    }
  }
  for (const setting of ['authPlugins', 'authSwitchHandler', 'passwordSha1'] as const)
    if (client[setting]) throw refuse(setting)
  return { password: '', cleartext }
}
