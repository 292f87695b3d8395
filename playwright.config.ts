import { readdirSync } from 'node:fs'
import { defineConfig } from '@playwright/test'
import { engineProjects } from './e2e/engines/projects.ts'
import { cutToPart } from './e2e/parts.ts'
import { phoneProjects } from './e2e/phones/projects.ts'
import { ensureBrowser } from './tooling/browsers.js'

/** These share all but their way of binding elements with their framework's components, which run every spec. */
const withoutComponents = process.env.E2E_ALL ? [] : ['vue-composable', 'svelte-actions', 'solid-primitive']
const bindingSpecs = /(a11y|motion|options|stacks|state)\.spec\.ts/
/** Those fixtures, whose names have a hyphen, render no trees of parts. */
const componentSpecs = /(follower|triggers|views)\.spec\.ts/

const length = (kind) => (kind === 'react' ? 2 : withoutComponents.includes(kind) ? 0 : 1)
const kinds = readdirSync(new URL('e2e/fixtures', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
  .sort((a, b) => length(b) - length(a))

// The slowest come first, and the short tests fill in around them.
const projects = [
  { name: 'pages', testDir: 'e2e/standalone' },
  ...engineProjects,
  ...phoneProjects,
  {
    name: 'default-build',
    testDir: 'e2e/specs',
    // The builds differ in what runs the machine and in what they say, so these are the specs of its phases.
    testMatch: /\/(a11y|gestures|motion|(more-)?options|snap-points|stacks|state)\.spec\.ts/,
    grepInvert: /@exhaustive/,
    use: { build: 'default' },
    workers: 1,
  },
  ...kinds.map((kind) => ({
    name: kind,
    testDir: 'e2e/specs',
    testMatch: withoutComponents.includes(kind) ? bindingSpecs : undefined,
    testIgnore: kind.includes('-') ? componentSpecs : undefined,
    grepInvert: kind === 'react' ? undefined : kind === 'element' ? /@exhaustive|@own-parts/ : /@exhaustive/,
    use: { kind },
    // Each project starts workers and browsers of its own, which takes seconds. So projects run side by side.
    workers: kind === 'react' ? undefined : 1,
  })),
]

// Playwright empties its output folder as it starts, so each run has its own. Workers inherit the name.
process.env.E2E_RUN ??= String(process.pid)

export default defineConfig({
  globalSetup: './e2e/harness/server.ts',
  outputDir: `test-results/${process.env.E2E_RUN}`,
  preserveOutput: 'failures-only',
  fullyParallel: true,
  // A test spends a third of its time waiting for frames, so it takes four to keep two cores busy.
  workers: 4,
  retries: 0,
  timeout: 45_000,
  expect: { timeout: Number(process.env.E2E_WAIT ?? 8000) },
  reporter: 'dot',
  use: {
    baseURL: process.env.E2E_URL,
    // Classic scrollbars are part of what a scroll lock has to get right.
    launchOptions: { ...ensureBrowser('chromium'), ignoreDefaultArgs: ['--hide-scrollbars'] },
  },
  projects: cutToPart(projects, kinds),
})
