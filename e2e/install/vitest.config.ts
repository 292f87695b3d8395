import { defineConfig } from 'vitest/config'

// Apart from the unit tests, which run on the sources and need no build.
export default defineConfig({
  test: {
    dir: import.meta.dirname,
    include: ['*.test.ts'],
    testTimeout: 300_000,
    hookTimeout: 600_000,
    maxConcurrency: 2,
    fileParallelism: false,
  },
})
