import express, { type Router } from 'express'
import type { PrismaClient } from './generated/client.js'

/** The application itself. It is the same before and after the move, and knows nothing of tenants. */
export function routes(prisma: PrismaClient): Router {
  return express
    .Router()
    .get('/projects', async (_req, res) => {
      res.json(await prisma.project.findMany({ include: { tasks: true }, orderBy: { id: 'asc' } }))
    })
    .post('/projects/:name', async (req, res) => {
      const data = { name: req.params.name, tasks: { create: { title: 'Make a plan' } } }
      res.status(201).json(await prisma.project.create({ data }))
    })
}
