// For functions from Request to Response, and for the authors of framework adapters.
export { keepScope } from './http/keep-scope.js'
export { type Admission, createTenantGate, type GateOptions } from './http/tenant-gate.js'
export { type TenantHandlerOptions, tenantHandler } from './http/tenant-handler.js'
