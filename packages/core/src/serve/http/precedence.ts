import type { Directory } from '../directory/directory.js'
import type { TenantScopes } from '../directory/scopes.js'
import {
  hostKindOf,
  type ResolverAnswer,
  type TenantRequest,
  type TenantResolver,
} from './resolvers.js'

/**
 * Whatever order the resolvers are listed in, an existing tenant's subdomain wins over a stored
 * domain, and a stored domain wins over a subdomain that names no tenant.
 */
export function withPrecedence<Native>(
  resolvers: readonly TenantResolver<Native>[],
  directory: Directory,
): readonly TenantResolver<Native>[] {
  const ofKind = (kind: string): TenantResolver<Native>[] =>
    resolvers.filter((each) => hostKindOf(each) === kind)
  const [subdomains, domains] = [ofKind('subdomain'), ofKind('domain')]
  if (subdomains.length === 0 || domains.length === 0) return resolvers
  const first = async (
    list: typeof domains,
    request: TenantRequest<Native>,
    db: TenantScopes,
  ): Promise<ResolverAnswer> => {
    for (const resolver of list) {
      const answer = await resolver(request, db)
      if (answer) return answer
    }
    return undefined
  }
  return resolvers.map((resolver): TenantResolver<Native> => {
    if (subdomains.includes(resolver)) {
      return (request, db) => {
        const label = resolver(request, db)
        if (typeof label !== 'string' || directory.cached(label)) return label
        return directory
          .lists(label)
          .then(async (own) => (!own && (await first(domains, request, db))) || label)
      }
    }
    if (!domains.includes(resolver)) return resolver
    return (request, db) => {
      const label = subdomains.map((each) => each(request, db)).find(Boolean)
      if (typeof label !== 'string') return resolver(request, db)
      return directory.lists(label).then((own) => (own ? label : resolver(request, db)))
    }
  })
}
