import { errnoOf } from '../sql/errors.js'
import type { Server } from '../sql/server.js'

// MySQL sorts JSON values along with their rows, and gives up when its buffer cannot hold 15 of
// them. A large buffer for every sort would cost the server memory, so only one that failed gets it.

const OUT_OF_SORT_MEMORY = 1038
const SELECT = 'select '
const FIRST_ROOM = 2 ** 23
const VALUES_HELD = 16

/** The size of the sort buffer to try a failed read with next, if that can help. */
export function moreSortRoom(
  { mariadb, maxPacket }: Server,
  sql: string,
  error: unknown,
  room: number,
): number | undefined {
  const helps = !mariadb && errnoOf(error) === OUT_OF_SORT_MEMORY && sql.startsWith(SELECT)
  return helps && room < VALUES_HELD * maxPacket ? Math.max(FIRST_ROOM, room * 8) : undefined
}

export const withSortRoom = (sql: string, room: number): string =>
  room ? `${SELECT}/*+ set_var(sort_buffer_size = ${room}) */ ${sql.slice(SELECT.length)}` : sql
