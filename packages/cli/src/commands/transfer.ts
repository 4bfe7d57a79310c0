import { existsSync } from 'node:fs'
import type { Command } from 'commander'
import { action } from '../action.js'
import { count } from '../format.js'
import { createByteProgress, megabytes } from '../progress.js'

const BIN = [
  '--bin <folder>',
  "where the database's client programs are (default: the path)",
] as const

export function addTransferCommands(tenant: Command): void {
  action<{ bin?: string }>(
    tenant
      .command('export <id> <file>')
      .description("write a tenant to a file, with the server's dump tool")
      .option(...BIN),
    async ({ args: [id = '', file = ''], options: { bin }, signal, tenancy, confirm }) => {
      if (existsSync(file)) await confirm(`This replaces the file ${file}.`)
      const { onProgress, finish } = createByteProgress()
      const { bytes } = await (await tenancy())
        .exportTenant(id, file, { bin, signal, onProgress })
        .finally(finish)
      return {
        data: { id, file, bytes },
        lines: [`Tenant ${id}: exported to ${file}, ${megabytes(bytes)}.`],
      }
    },
  )

  action<{ bin?: string }>(
    tenant
      .command('import <id> <file>')
      .description('make a tenant from an export, or replace its data')
      .option(...BIN),
    async ({ args: [id = '', file = ''], options: { bin }, signal, tenancy, confirm }) => {
      const db = await tenancy()
      const replace = (await db.listTenants()).some((each) => each.id === id)
      if (replace)
        await confirm(`This replaces all the data of tenant ${id} with that of ${file}.`, id)
      const { onProgress, finish } = createByteProgress()
      const { statements, drift } = await db
        .importTenant(id, file, { replace, bin, signal, onProgress })
        .finally(finish)
      const migrated =
        statements.length > 0 ? `, and migrated with ${count(statements.length, 'statement')}` : ''
      return {
        data: { id, file, statements, drift },
        lines: [
          `Tenant ${id}: imported from ${file}${migrated}.`,
          ...drift.map(({ message }) => `  ${message}`),
        ],
      }
    },
  )
}
