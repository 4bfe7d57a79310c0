export const ISOLATION_LEVELS = [
  'read uncommitted',
  'read committed',
  'repeatable read',
  'serializable',
] as const

export type IsolationLevel = (typeof ISOLATION_LEVELS)[number]
