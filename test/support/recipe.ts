import { join } from 'node:path'
import { folder } from './folder.ts'
import { blocks } from './markdown.ts'

/** Runs the sample of a page that has `word` in it, with the names that samples may use undeclared. */
export async function recipe(page, word, names) {
  const code = blocks(`docs/${page}.md`, 'ts').find((block) => block.includes(word))
  globalThis.recipeNames = names
  const { path } = folder({
    'recipe.ts': `const { ${Object.keys(names)} } = globalThis.recipeNames\n${code}`,
  })
  return import(join(path, 'recipe.ts'))
}
