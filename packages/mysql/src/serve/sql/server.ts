/** What the first connection finds out. Until then it holds what is true of every server. */
export interface Server {
  mariadb: boolean
  maxPacket: number
  /** `lower_case_table_names` is on, so the names of tables and databases compare without case. */
  foldsNames: boolean
  lacksTls: boolean
  /** MySQL 8.0 stores a default of `x''` as `0x`, which it then cannot read. */
  losesEmptyHex: boolean
}

export const newServer = (): Server => ({
  mariadb: false,
  maxPacket: 2 ** 20,
  foldsNames: false,
  lacksTls: false,
  losesEmptyHex: false,
})
