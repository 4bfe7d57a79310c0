import { TenantryError } from '../../base/errors/tenantry-error.js'
import { foldCase } from './host.js'

function decode(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The segments as the most lenient router or proxy would see them, with `..` still in place. */
const lenientSegments = (path: string): string[] =>
  path
    .split('/')
    .flatMap((segment) => decode(segment).split(/[/\\]/))
    .map((segment) => segment.split(';', 1)[0] ?? '')
    .filter((segment) => segment !== '' && segment !== '.')

function withoutParents(segments: readonly string[]): string[] {
  const kept: string[] = []
  for (const segment of segments) {
    if (segment === '..') kept.pop()
    else kept.push(segment)
  }
  return kept
}

/**
 * Makes a reader of the segment that follows `prefix`. Routers differ, also by their options, in
 * what they make of `//`, `;` and `..`. A path whose segment depends on that is refused, since
 * otherwise the route could name one tenant and the next resolver another.
 */
export function segmentAfter(prefix: string): (path: string) => string | undefined {
  const start = prefix
    .split('/')
    .filter(Boolean)
    .map((segment) => decode(segment).toLowerCase())
  const find = (segments: readonly string[]): string | undefined =>
    start.every((name, at) => segments[at]?.toLowerCase() === name)
      ? segments[start.length] || undefined
      : undefined
  return (path) => {
    if (path === '' || path === '*') return undefined
    const plain = find(path.split('/').slice(1).map(decode))
    const lenient = lenientSegments(path)
    const rooted = path.startsWith('/')
    if (rooted && plain === find(lenient) && plain === find(withoutParents(lenient)))
      return plain && foldCase(plain)
    throw new TenantryError(
      'TENANT_NOT_FOUND',
      'Routers differ on which tenant this path names. Write it without //, ; and .. segments.',
    )
  }
}
