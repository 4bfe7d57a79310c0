import type { AdminDriver } from './admin/admin-driver.js'
import type { Connection } from './serve/connection.js'
import type { ServingDriver } from './serve/serving-driver.js'

/** A database driver, in both of its halves. Pooling, ordering, diffing, the directory and retries are core's. */
export interface DBFactory<Pool = unknown, C extends Connection = Connection>
  extends Omit<ServingDriver<Pool, C>, 'dialect' | 'schemas'>,
    AdminDriver<Pool> {}
