// Builds the single-tenant database, with the history table that `prisma migrate deploy` would
// leave. That command needs an engine which Prisma downloads, so the example does without it.
import { createHash, randomUUID } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import pg from 'pg'

const client = new pg.Client(process.env.DATABASE_URL)
await client.connect()
await client.query(`create table _prisma_migrations (
  id varchar(36) primary key, checksum varchar(64) not null, finished_at timestamptz,
  migration_name varchar(255) not null, logs text, rolled_back_at timestamptz,
  started_at timestamptz not null default now(), applied_steps_count integer not null default 0)`)
for (const name of readdirSync('prisma/migrations')
  .filter((each) => /^\d/.test(each))
  .sort()) {
  const sql = readFileSync(`prisma/migrations/${name}/migration.sql`, 'utf8')
  await client.query(sql)
  await client.query(
    `insert into _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     values ($1, $2, $3, now(), 1)`,
    [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
  )
}
await client.end()
