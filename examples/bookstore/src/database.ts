import { createTenancy, type Tenancy } from '@tenantry/core'
import { mysql } from '@tenantry/mysql'
import { postgres } from '@tenantry/postgres'
import { Author, Book, Domain, Genre, Member, Review } from './models.js'

const models = [Domain, Genre, Member, Author, Book, Review]
const GENRES = { fiction: 'Fiction', science: 'Science', history: 'History' }

export interface Store {
  readonly db: Tenancy<(typeof models)[number]>
  readonly baseDomain: string
  readonly adminToken: string
}

interface Settings {
  url: string
  adminToken: string
  baseDomain?: string
  /** The shared schema, and the start of every tenant's, so that the example keeps to itself. */
  namespace?: string | undefined
}

export async function openStore({
  url,
  adminToken,
  baseDomain = 'localhost',
  namespace = 'tenantry_demo',
}: Settings): Promise<Store> {
  const driver = /^(mysql|mariadb):|@tcp\(/.test(url) ? mysql(url) : postgres(url)
  const db = createTenancy({
    driver,
    models,
    sharedSchema: namespace,
    schemaPrefix: `${namespace}_`,
  })
  await db.migrateAllTenants()
  for (const [code, name] of Object.entries(GENRES))
    await db.model(Genre).findOrCreate({ where: { code }, create: { name } })
  return { db, baseDomain, adminToken }
}
