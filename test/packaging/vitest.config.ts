import { defineConfig } from 'vitest/config'

// These install from the registry, so they are not part of `pnpm test`.
export default defineConfig({
  test: {
    include: ['packaging/*.check.ts'],
    globalSetup: 'packaging/global-setup.ts',
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
})
