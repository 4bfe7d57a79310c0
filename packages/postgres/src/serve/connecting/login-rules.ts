import { TenantryError } from '@tenantry/core'
import type pg from 'pg'

/** libpq's `channel_binding` and `require_auth`, which pg does not enforce. */
export interface LoginRules {
  readonly channelBinding?: string | undefined
  readonly requireAuth?: string | undefined
}

const METHODS = ['password', 'md5', 'gss', 'sspi', 'scram-sha-256', 'oauth', 'none']

function allowedMethods(requireAuth: string | undefined): string[] {
  if (!requireAuth) return METHODS
  const listed = requireAuth.split(',')
  if (listed.every((method) => METHODS.includes(method))) return listed
  if (listed.every((method) => method.startsWith('!') && METHODS.includes(method.slice(1))))
    return METHODS.filter((method) => !listed.includes(`!${method}`))
  throw new TenantryError(
    'INVALID_CONFIG',
    `require_auth or PGREQUIREAUTH is unreadable. List some of ${METHODS.join(', ')}, with a ! before each or before none.`,
  )
}

/** As in libpq, the environment fills in what the connection string leaves out. */
export function resolveLoginRules({
  channelBinding = process.env.PGCHANNELBINDING || undefined,
  requireAuth = process.env.PGREQUIREAUTH || undefined,
}: LoginRules = {}): LoginRules {
  allowedMethods(requireAuth)
  if ([undefined, 'disable', 'prefer', 'require'].includes(channelBinding))
    return { channelBinding, requireAuth }
  throw new TenantryError(
    'INVALID_CONFIG',
    'channel_binding or PGCHANNELBINDING is unreadable. Give disable, prefer or require.',
  )
}

/** Ends a login that breaks the rules, before pg has answered the server's request. */
export function enforceLoginRules(
  { connection }: pg.Client,
  { channelBinding, requireAuth }: LoginRules,
): void {
  const mustBind = channelBinding === 'require'
  if (!mustBind && !requireAuth) return
  const allowed = allowedMethods(requireAuth)
  /**
   * The authentication method that has completed. With SCRAM it stays `none` until the server has
   * proved its identity.
   */
  let completed = 'none'
  let inScram = false
  const refuse = (rule: string, method: string): void => {
    const message = `The server's login method (${method}) breaks ${rule}, so the login was given up. Check that this is the right server, and that its pg_hba.conf and TLS allow what you require.`
    connection.stream.destroy()
    connection.emit('error', new TenantryError('DATABASE_UNAVAILABLE', message))
  }
  const judge = (method: string, bound: boolean): void => {
    if (mustBind && !bound) refuse('channel_binding=require', method)
    else if (!allowed.includes(method)) refuse(`require_auth=${requireAuth}`, method)
  }
  for (const [event, method] of [
    ['authenticationCleartextPassword', 'password'],
    ['authenticationMD5Password', 'md5'],
  ] as const) {
    connection.prependListener(event, () => {
      completed = method
      judge(method, false)
    })
  }
  connection.prependListener('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
    inScram = true
    // pg takes this mechanism wherever it is offered, and fails if there is no TLS to bind to.
    judge('scram-sha-256', mechanisms.includes('SCRAM-SHA-256-PLUS'))
  })
  // pg checks the server's signature, and fails the login if that is wrong.
  connection.prependListener('authenticationSASLFinal', () => {
    if (inScram) completed = 'scram-sha-256'
  })
  connection.prependOnceListener('readyForQuery', () =>
    judge(completed, completed === 'scram-sha-256'),
  )
}
