import { defineConfig } from '@playwright/test'
import { ensureBrowser } from '../../tooling/browsers.js'

export default defineConfig({
  globalSetup: './server.ts',
  testMatch: '*.spec.ts',
  outputDir: '../../test-results/kits',
  preserveOutput: 'failures-only',
  fullyParallel: true,
  workers: 4,
  timeout: 60_000,
  expect: { timeout: Number(process.env.E2E_WAIT ?? 8000) },
  reporter: 'dot',
  use: { baseURL: process.env.E2E_URL, launchOptions: ensureBrowser('chromium') },
})
