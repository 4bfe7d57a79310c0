// The usual banner of an ESM bundle declares `createRequire`, so that name must stay free.
import nodeModule from 'node:module'
import type { Node } from 'libpg-query'

/** Returns the parse tree of one statement, or its syntax error. */
export type Parse = (sql: string) => { tree: Node } | { error: string }

/**
 * The text given to the parser. Its length is unchanged and it is ASCII, so a node's location is an
 * offset in the original.
 */
export const masked = (sql: string): string =>
  sql.replaceAll('{{shared}}', '__shared__').replace(/[\u0080-\uffff]/g, '_')

let loading: Promise<Parse | undefined> | undefined

async function load(): Promise<Parse> {
  // Hidden from bundlers, which would take the code and leave the WebAssembly file that it reads.
  const { loadModule, parseSync }: typeof import('libpg-query') = nodeModule.createRequire(
    import.meta.url,
  )('libpg-query')
  await loadModule()
  return (sql) => {
    try {
      const [first, second] = parseSync(masked(sql)).stmts ?? []
      return first?.stmt && !second ? { tree: first.stmt } : { error: 'it is not one statement' }
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error)
      const at = masked(sql).indexOf(
        / near "(.*)"$/s.exec(message)?.[1] ?? '',
        Object(error).sqlDetails?.cursorPosition,
      )
      return {
        error: message.replace(/(?<= near ").*(?="$)/s, (near) =>
          sql.slice(at, at + Math.min(near.length, 80)),
        ),
      }
    }
  }
}

/** PostgreSQL's own parser. It is `undefined` in a bundle that is deployed without that package. */
export function loadParser(): Promise<Parse | undefined> {
  loading ??= load().catch(() => undefined)
  return loading
}
