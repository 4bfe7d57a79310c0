// For an application's own tests.
export { withRollback, withTestTenant } from './tenancy/test-helpers.js'
