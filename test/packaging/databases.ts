import { randomUUID } from 'node:crypto'
import mysql from 'mysql2/promise'
import pg from 'pg'
import { inject } from 'vitest'

/** Creates an empty database on one of the run's servers, and resolves to its URL. */
export async function database(kind = 'postgres') {
  const server = inject('servers')[kind]
  const name = `app_${randomUUID().slice(0, 8)}`
  const client = kind === 'mysql' ? await mysql.createConnection(server) : new pg.Client(server)
  await client.connect()
  await client.query(`create database ${name}`)
  await client.end()
  return Object.assign(new URL(server), { pathname: `/${name}` }).href
}

/** The kinds of server that this run has. */
export const KINDS = Object.keys(inject('servers'))
