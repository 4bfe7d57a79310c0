export { mysql } from './factory.js'
export type { MysqlOptions } from './serve/connecting/config.js'
