// For an application's own tests.
export { withRollback, withTestTenant } from './testing/helpers.js'
