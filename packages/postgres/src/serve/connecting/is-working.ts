import type pg from 'pg'

const TIMEOUT_MS = 1_000

/**
 * Checks, on a separate client, whether a backend is running a statement. Returns false when in
 * doubt, as behind a pooler.
 */
export async function isWorking(other: pg.Client, pid: unknown): Promise<boolean> {
  const timer = setTimeout(() => other.connection.stream.destroy(), TIMEOUT_MS)
  try {
    await other.on('error', () => {}).connect()
    const { rowCount } = await other.query(
      `select from pg_stat_activity where pid = $1 and state = 'active' and wait_event_type is distinct from 'Client'`,
      [pid],
    )
    return rowCount === 1
  } catch {
    return false
  } finally {
    await other.end().catch(() => {})
    clearTimeout(timer)
  }
}
