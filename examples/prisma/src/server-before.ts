import { PrismaPg } from '@prisma/adapter-pg'
import express from 'express'
import { PrismaClient } from './generated/client.js'
import { routes } from './routes.js'

const prisma = new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
})

const app = express()
app.use(routes(prisma))
app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => console.log('Listening'))
