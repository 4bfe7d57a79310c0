import type { Tenancy } from '@tenantry/core'
import { Argument, type Command } from 'commander'
import { action } from '../action.js'
import { EXIT } from '../exit.js'
import { count, describeError } from '../format.js'
import { selecting } from './migrate.js'

type Task = Parameters<Tenancy['maintainTenants']>[0]

const TASKS: Task[] = ['vacuum', 'analyze', 'reindex', 'refresh']

export function addMaintainCommand(program: Command): void {
  const command = selecting(program.command('maintain'), 1)
    .description('vacuum, analyze, reindex or refresh the materialized views of every tenant')
    .addArgument(new Argument('<task>').choices(TASKS))
  action<{ tenant?: string[]; concurrency?: number }>(
    command,
    async ({ args, options, signal, tenancy }) => {
      const task = args[0] as Task // Commander has checked it.
      const { tenant: tenants, concurrency = 1 } = options
      const data = await (await tenancy()).maintainTenants(task, { tenants, concurrency, signal })
      const lines = data.map((result) =>
        result.status === 'rejected'
          ? `FAILED ${result.id}: ${describeError(result.reason).message}`
          : `${result.id}: ${result.value.length > 0 ? `ran ${count(result.value.length, 'statement')}` : `nothing to ${task}`}`,
      )
      const failed = data.some(({ status }) => status === 'rejected')
      return { data, lines, status: failed ? (signal.aborted ? EXIT.interrupted : EXIT.failed) : 0 }
    },
  )
}
