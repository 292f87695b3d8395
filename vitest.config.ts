import { defineConfig } from 'vitest/config'
import { sourceAliases } from './tooling/aliases.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: { include: ['packages/*/test/**/*.test.{ts,tsx}'], testTimeout: 60_000 },
})
