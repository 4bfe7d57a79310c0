import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/README.md`),
]

export const read = (page) => readFileSync(join(ROOT, page), 'utf8')

/** The manual imports from the one package that a git install gives, and the workspace has several. */
export const inWorkspace = (code) =>
  code
    .replace(/'tenantry(\/(http|testing|driver))?'/g, "'@tenantry/core$1'")
    .replaceAll("'tenantry/", "'@tenantry/")

export const blocks = (page, language, { asWritten = false } = {}) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) =>
    asWritten ? code : inWorkspace(code),
  )
