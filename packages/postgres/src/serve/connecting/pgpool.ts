import { TenantryError } from '@tenantry/core'
import pg from 'pg'
import type { Server } from './config.js'

const UNSAFE = {
  load_balance_mode: 'sends a read to a replica without the preamble that sets its tenant',
  memory_cache_enabled: "answers one tenant's read with the rows that it kept for another",
}

/**
 * Refuses a Pgpool-II that load-balances or caches reads. Any other server logs the probe as a
 * syntax error, so it is repeated only for Pgpool-II.
 */
export async function assertNoUnsafePgpool(client: pg.Client, server: Server): Promise<void> {
  if (server.pgpool === false) return
  for (const [setting, harm] of Object.entries(UNSAFE)) {
    const answer = await client
      .query({ text: `pgpool show ${setting}`, rowMode: 'array' })
      .catch((error) => {
        if (error instanceof pg.DatabaseError && error.severity !== 'FATAL' && !server.pgpool)
          return undefined
        throw error
      })
    server.pgpool = answer !== undefined
    if (!answer) return
    if (!/^(off|0|false)$/.test(String(answer.rows[0]?.[0]))) {
      throw new TenantryError(
        'INVALID_CONFIG',
        `This Pgpool-II has ${setting} on, so it ${harm}. Turn that off, or connect to the primary itself.`,
      )
    }
  }
}
