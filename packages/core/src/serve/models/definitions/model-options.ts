import { checkOptions } from '../../../base/options.js'

/** The validator, as the builders of models, columns and relations use it. */
export function checkModelOptions(call: string, options: unknown, known: readonly string[]): void {
  checkOptions(call, options ?? undefined, known, { code: 'INVALID_MODEL' })
}
