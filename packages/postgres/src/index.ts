export type { PostgresOptions } from './config.js'
export { postgres } from './factory.js'
export { tenantPrisma } from './pool/tenant-prisma.js'
