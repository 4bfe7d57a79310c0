import { domainToASCII } from 'node:url'
import { TenantryError } from '../../base/errors/tenantry-error.js'

/** One name, such as `'example.com'`, or several. */
export type BaseDomain = string | readonly string[]

export function baseDomains(given: BaseDomain): string[] {
  const names = [given].flat()
  const bases = names.map((name) =>
    typeof name === 'string' && /^[^/@\s]+$/.test(name)
      ? domainToASCII(name.replace(/^\.|\.?(:\d+)?$/g, ''))
      : '',
  )
  if (bases.length > 0 && bases.every(Boolean)) return bases
  throw new TenantryError(
    'INVALID_CONFIG',
    `${JSON.stringify(given)} is not a baseDomain. Give a bare name, such as 'example.com', or a list of them.`,
  )
}

/** The one label that a host has before a base domain. A host that is itself a base domain has none. */
export function subdomainOf(host: string, bases: readonly string[]): string | undefined {
  const dot = host.indexOf('.')
  return dot > 0 && bases.includes(host.slice(dot + 1)) && !bases.includes(host)
    ? host.slice(0, dot)
    : undefined
}
