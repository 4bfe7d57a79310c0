import { createTenancy } from '@tenantry/core'
import { postgres } from '@tenantry/postgres'

export default createTenancy({
  driver: postgres(process.env.DATABASE_URL),
  migrations: { tenant: 'prisma/migrations' },
})
