import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const isPath = (source: unknown): source is string | URL =>
  typeof source === 'string' || source instanceof URL

export const pathOf = (source: string | URL): string =>
  source instanceof URL || source.startsWith('file:') ? fileURLToPath(source) : resolve(source)
