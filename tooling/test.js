import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toolEnv } from './workspace.js'

const folder = mkdtempSync(join(tmpdir(), 'drawer-test-'))
const report = join(folder, 'report.json')

const vitest = (config) => ({
  command: `vitest run --config ${config} --reporter dot --reporter json --outputFile "${report}"`,
  count: ({ numPassedTests, numTotalTests }) => [numPassedTests, numTotalTests - numPassedTests],
})
const playwright = (config) => ({
  command: `playwright test --config ${config} --forbid-only --reporter dot,json`,
  count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky + stats.skipped],
})

/** A step with `count` runs tests and writes a JSON report. The others are checks, which count only if they fail. */
const steps = [
  { command: 'eslint --max-warnings 0 .' },
  { command: 'prettier --check .' },
  { command: 'turbo run typecheck build --output-logs errors-only' },
  { command: 'size-limit' },
  { command: 'node tooling/check-docs.js' },
  vitest('vitest.config.ts'),
  vitest('e2e/install/vitest.config.ts'),
  playwright('playwright.config.ts'),
  playwright('e2e/install/playwright.config.ts'),
]

function run({ command, count }) {
  console.log(`\n> ${command}`)
  const env = { ...toolEnv, PLAYWRIGHT_JSON_OUTPUT_FILE: report }
  rmSync(report, { force: true })
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit', env })
  try {
    const [passed, failed] = count ? count(JSON.parse(readFileSync(report, 'utf8'))) : [0, 0]
    // A runner can fail with no failed test: a file that does not load, an error between tests.
    return { passed, failed: status === 0 ? failed : Math.max(failed, 1) }
  } catch (error) {
    console.error(`No report was written: ${error.message}`)
    return { passed: 0, failed: 1 }
  }
}

const results = steps.map(run)
rmSync(folder, { recursive: true })

const total = (key) => results.reduce((sum, result) => sum + result[key], 0)
for (const [index, { failed }] of results.entries())
  if (failed) console.log(`Failed: ${steps[index].command}`)
console.log(`\n${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') ? 1 : 0
