import { type Replication, replicaTargets } from '@tenantry/core/driver'
import { connect } from './connect.js'
import { type PostgresOptions, resolveConfig } from './connecting/config.js'
import type { PostgresConnection } from './statements/connection.js'
import { environmentOf } from './statements/scoper.js'

/**
 * While a transaction writes, the server flushes whole pages, and a page may end inside a record. No
 * standby can replay that far until the rest is flushed, which on a quiet server takes many seconds.
 * Taking a transaction id makes this query commit, and a commit flushes the rest.
 */
const POSITION = `select flushed::text as position,
    case when (flushed - '0/0') % current_setting('wal_block_size')::int = 0 and pg_current_wal_insert_lsn() > flushed then txid_current() end
  from pg_current_wal_flush_lsn() flushed`

export function replicationOf(options: PostgresOptions): Replication<PostgresConnection> {
  return {
    replicas: replicaTargets(options.replicas).map((target) => {
      const config = { ...resolveConfig(target, options), standby: true }
      const environment = environmentOf(config)
      return { settings: config.settings, connect: (onLost) => connect(environment, onLost) }
    }),

    socketOf: ({ client }) => client.connection.stream,

    position: async (run) => String((await run(POSITION)).rows[0]?.position),

    async reached(run, position) {
      const { rows } = await run(
        'select pg_is_in_recovery() as standby, pg_last_wal_replay_lsn() >= $1::pg_lsn as reached',
        [position],
      )
      if (!rows[0]?.standby) throw new Error('it is not a standby')
      return rows[0].reached === true
    },
  }
}
