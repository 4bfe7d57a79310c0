import { defineConfig } from 'vitest/config'

/** What `pnpm test` runs: the statement path, models, sign-up and HTTP, on both databases. */
const CORE = [
  'conformance/{api-needs,cancellation,fairness,interleavings,isolation,kept-scopes,kysely}.test.ts',
  'conformance/{migrations,model-sync,models,relations,round-trips,sign-up,values}.test.ts',
  'conformance/transaction*.test.ts',
  'drivers/{config,mysql-pool,postgres-plans,postgres-pool}.test.ts',
  '{cache,http}/*.test.ts',
  '{docs/docs,formats/formats,sql/differential}.test.ts',
]
const ALL = ['*/*.test.ts']
const PARTS = {
  core: { include: CORE },
  rest: { include: ALL, exclude: CORE },
  all: { include: ALL },
}

export default defineConfig(({ mode }) => {
  if (mode === 'core')
    console.log('These are the core tests. "pnpm test:all" also runs the slower ones.')
  return {
    test: {
      ...(PARTS[mode] ?? PARTS.all),
      globalSetup: './support/global-setup.ts',
      // These only end a test that hangs, and leave room for a busy machine.
      testTimeout: 180_000,
      hookTimeout: 180_000,
      expect: { poll: { timeout: 20_000 } },
      maxWorkers: 3,
      // The built packages are loaded by Node itself, as a user's program would load them.
      server: { deps: { external: [/\/dist\//] } },
    },
  }
})
