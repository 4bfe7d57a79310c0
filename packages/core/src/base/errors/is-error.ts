import { isNativeError } from 'node:util/types'

/** Under Jest, an error that Node itself made, such as a socket's, is no instance of the test's `Error`. */
export const isError = (value: unknown): value is Error =>
  value instanceof Error || isNativeError(value)
