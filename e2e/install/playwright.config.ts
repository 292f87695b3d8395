import { defineConfig } from '@playwright/test'
import { ensureBrowser } from '../../tooling/browsers.js'

/** The apps to build and open: a list of the names in apps.js. */
const names = (process.env.APPS ?? 'vite').split(',')

export default defineConfig({
  globalSetup: './setup.ts',
  testMatch: '*.spec.ts',
  outputDir: '../../test-results/install',
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: { launchOptions: ensureBrowser('chromium'), viewport: { width: 390, height: 800 } },
  projects: names.map((name) => ({ name, grep: new RegExp(`@${name}$`) })),
})
