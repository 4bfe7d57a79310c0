import { type Replication, type Run, replicaTargets } from '@tenantry/core/driver'
import { connect } from './connect.js'
import { type MysqlOptions, resolveConfig } from './connecting/config.js'
import { newServer, type Server } from './sql/server.js'
import type { MysqlConnection } from './statements/connection.js'

/** A timeout of 0 would wait for ever. */
const AT_ONCE = 0.001
/** Marks a binlog file position. No GTID set starts with this character. */
const IN_FILE = '@'

async function filePosition(run: Run): Promise<string> {
  // MySQL renamed this statement in 8.2.
  const { rows } = await run('show binary log status').catch(() => run('show master status'))
  if (!rows[0]) throw new Error('the primary has no binary log')
  return `${IN_FILE}${rows[0].Position} ${rows[0].File}`
}

export function replicationOf(server: Server, options: MysqlOptions): Replication<MysqlConnection> {
  return {
    replicas: replicaTargets(options.replicas).map((target) => {
      const [config, own] = [resolveConfig(target, options), newServer()]
      return { settings: config.settings, connect: (onLost) => connect(config, own, onLost) }
    }),

    socketOf: ({ client }) => Reflect.get(client, 'stream'),

    async position(run) {
      // Sent before `server.mariadb` is read, since the first connection is what sets that.
      const { rows } = await run('select @@log_bin as logs')
      if (!rows[0]?.logs) throw new Error('the primary has no binary log')
      const gtids = server.mariadb
        ? '@@gtid_binlog_pos'
        : "if(@@gtid_mode = 'ON', @@global.gtid_executed, '')"
      return String((await run(`select ${gtids} as gtids`)).rows[0]?.gtids) || filePosition(run)
    },

    async reached(run, position) {
      const [, offset, file] = /^@(\d+) (.*)$/.exec(position) ?? []
      const { rows } = await (file
        ? run(
            `select ${server.mariadb ? 'master' : 'source'}_pos_wait(?, ?, ${AT_ONCE}) >= 0 as reached`,
            [file, Number(offset)],
          )
        : run(
            `select ${server.mariadb ? `master_gtid_wait(?, ${AT_ONCE}) = 0` : 'gtid_subset(?, @@global.gtid_executed)'} as reached`,
            [position],
          ))
      return Boolean(rows[0]?.reached)
    },
  }
}
