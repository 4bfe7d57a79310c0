import { type Replication, replicaTargets } from '@tenantry/core/driver'
import { type PostgresOptions, resolveConfig } from '../config.js'
import type { PostgresConnection } from '../statements/connection.js'
import { environmentOf } from '../statements/scoper.js'
import { connect } from './connect.js'

export function replicationOf(options: PostgresOptions): Replication<PostgresConnection> {
  return {
    replicas: replicaTargets(options.replicas).map((target) => {
      const config = { ...resolveConfig(target, options), standby: true }
      const environment = environmentOf(config)
      return { settings: config.settings, connect: (onLost) => connect(environment, onLost) }
    }),

    async position(run) {
      return String(
        (await run('select pg_current_wal_flush_lsn()::text as position')).rows[0]?.position,
      )
    },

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
