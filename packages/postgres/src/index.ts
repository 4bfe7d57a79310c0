export { postgres } from './factory.js'
export type { PostgresOptions } from './serve/connecting/config.js'
export { tenantPrisma } from './serve/pool/tenant-prisma.js'
