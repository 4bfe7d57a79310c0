export type { MysqlOptions } from './config.js'
export { mysql } from './factory.js'
