export const read = (table: string): string =>
  `select id, owner, title, stock from ${table} where id = $1`

export const join = (left: string, right: string): string =>
  `select a.id, a.owner, a.title, b.stock from ${left} a join ${right} b on b.id = a.stock + 1 where a.id = $1`
