import { defineConfig } from '@playwright/test'
import { ensureBrowser } from '../../tooling/browsers.js'

// Here, and not as each is launched, because only one installer can run at a time.
for (const name of ['firefox', 'a WebKitGTK toolchain', 'a desktop', 'a windowed chromium', 'orca'])
  ensureBrowser(name)

/** The main gestures of the shared specs, by file, group and title. */
const byTouch = [
  /gestures.spec.ts following the pointer (\w+: (it follows a finger|a 125 px flick of a finger)|Overlay fades)/,
  /gestures.spec.ts releasing bottom/,
  /gestures.spec.ts in flight a finger catches/,
  /gestures.spec.ts .* a finger drag that ends on a button/,
  /gestures.spec.ts SwipeArea bottom/,
  /scrolling.spec.ts the hand-off (Body|a nested scroller|the two never|Handle and Header)/,
  /scrolling.spec.ts native scrolling (a list away from its edge|a fling that reaches|a list that cannot|right)/,
  /snap-points.spec.ts moving between points bottom/,
  /page.spec.ts a modal drawer keeps a finger from scrolling/,
  /native\/touch.spec.ts/,
]

const project = (name, browserName, tests) => ({
  name,
  use: { browserName, native: name },
  workers: 1,
  ...tests,
})

process.env.E2E_RUN ??= String(process.pid)

export default defineConfig({
  testDir: '..',
  globalSetup: '../harness/server.ts',
  outputDir: `../../test-results/${process.env.E2E_RUN}`,
  preserveOutput: 'failures-only',
  workers: 2,
  retries: 0,
  timeout: 90_000,
  expect: { timeout: Number(process.env.E2E_WAIT ?? 15_000) },
  reporter: 'dot',
  use: { baseURL: process.env.E2E_URL },
  projects: [
    ...['firefox', 'webkit'].map((engine) =>
      project(`${engine}-touch`, engine, {
        testMatch: ['specs/*.spec.ts', 'native/touch.spec.ts'],
        grep: byTouch,
        // touch.spec.ts has this with the tolerance that WebKitGTK needs.
        grepInvert: engine === 'webkit' ? /at the half stop, pushed up/ : undefined,
      }),
    ),
    project('firefox-keys', 'firefox', { testMatch: 'native/keys.spec.ts' }),
    project('orca', 'chromium', { testMatch: 'native/orca.spec.ts' }),
  ],
})
