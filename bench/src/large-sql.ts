import { createTenancy } from '@tenantry/core'
import { postgres } from '@tenantry/postgres'
import pg from 'pg'

const [url, side, shape, megabytes] = process.argv.slice(2)
// A column of this name makes the reader look at every token.
const INSERT = 'insert into large.readings (temp, note) values '
const ROW = `(21.5, 'a reading; of about a hundred bytes, with a few words to make it as long as rows often are')`
const unit = shape === 'one INSERT' ? `${ROW},` : `${ROW};${INSERT}`
const sql = INSERT + unit.repeat((Number(megabytes) * 2 ** 20) / unit.length) + ROW

await using db = createTenancy({ driver: postgres(url) })
await db.migrateTenantModels('large')
const plain = new pg.Pool({ connectionString: url })
await plain.query(
  'drop table if exists large.readings; create table large.readings (temp real, note text)',
)
const before = process.cpuUsage()
await (side === 'pg' ? plain.query(sql) : db.withTenant('large', () => db.pool.query(sql)))
const { user, system } = process.cpuUsage(before)
console.log(
  JSON.stringify({
    cpu: Math.round((user + system) / 1_000),
    peak: Math.round(process.resourceUsage().maxRSS / 1_024),
  }),
)
await plain.end()
