import { checkOptions } from '../../base/options.js'
import { type BaseDomain, baseDomains, subdomainOf } from '../directory/base-domains.js'
import type { TenantScopes } from '../directory/scopes.js'
import { foldCase } from './host.js'
import { segmentAfter } from './path-segment.js'

/** A request, in the same shape under every framework. */
export interface TenantRequest<Native = unknown> {
  /** In lower case, with no port and no final dot. */
  readonly host: string
  readonly path: string
  header(name: string): string | undefined
  /** Express's `req`, or Hono's `c`. */
  readonly native: Native
}

export type ResolverAnswer = string | null | undefined

/** Names a request's tenant, or returns nothing to let the next resolver try. */
export type TenantResolver<Native = unknown> = (
  request: TenantRequest<Native>,
  db: TenantScopes,
) => ResolverAnswer | Promise<ResolverAnswer>

const HOST_KIND = Symbol.for('tenantry.resolver')

/** Marks the two kinds of resolver that can both claim a host. */
export const byHost = (kind: 'subdomain' | 'domain', resolver: TenantResolver): TenantResolver =>
  Object.assign(resolver, { [HOST_KIND]: kind })

export const hostKindOf = (resolver: object): unknown => Reflect.get(resolver, HOST_KIND)

/**
 * `acme.example.com` is `acme`. Deeper subdomains and the `reserved` ones, by default `www`, are
 * nobody's.
 *
 * @returns A resolver for the `resolvers` option.
 * @throws `INVALID_CONFIG` for a bad `baseDomain`.
 * @example
 * const resolvers = [fromSubdomain({ baseDomain: 'example.com', reserved: ['www', 'api'] })]
 */
export function fromSubdomain(options: {
  baseDomain: BaseDomain
  reserved?: readonly string[]
}): TenantResolver {
  checkOptions('fromSubdomain', options, { baseDomain: 'any', reserved: 'an array' })
  const { baseDomain, reserved = ['www'] } = options
  const bases = baseDomains(baseDomain)
  const nobody = new Set(reserved.map(foldCase))
  return byHost('subdomain', ({ host }) => {
    const label = subdomainOf(host, bases)
    return label && !nobody.has(label) ? label : undefined
  })
}

/**
 * Takes the tenant from a header. Any client can send any header, so pair this with `authorize`.
 *
 * @returns A resolver for the `resolvers` option.
 * @throws Nothing of its own.
 * @example
 * const resolvers = [fromHeader('x-customer')]
 */
export function fromHeader(name = 'x-tenant'): TenantResolver {
  return (request) => foldCase(request.header(name)?.trim() ?? '')
}

/**
 * The path segment after `prefix`: with `'/t'`, `/t/acme/books` is `acme`. The path is not
 * rewritten. One that routers read in different ways, such as `/t//acme`, gets a 404.
 *
 * @returns A resolver for the `resolvers` option.
 * @throws `INVALID_CONFIG` for an unknown option.
 * @example
 * const resolvers = [fromPath({ prefix: '/t' })]
 */
export function fromPath(options: { prefix?: string } = {}): TenantResolver {
  checkOptions('fromPath', options, { prefix: 'a string' })
  const read = segmentAfter(options.prefix ?? '')
  return ({ path }) => read(path)
}
