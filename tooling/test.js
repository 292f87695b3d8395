import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const folder = mkdtempSync(join(tmpdir(), 'drawer-test-'))
const report = join(folder, 'report.json')

const vitest = ({ numPassedTests, numTotalTests }) => [numPassedTests, numTotalTests - numPassedTests]
const playwright = ({ stats }) => [stats.expected, stats.unexpected + stats.flaky + stats.skipped]

/** A step with `count` runs tests and writes a JSON report. The others are checks, which count only if they fail. */
const steps = [
  { command: 'eslint --max-warnings 0 .' },
  { command: 'prettier --check .' },
  { command: 'turbo run typecheck build --output-logs errors-only' },
  { command: `vitest run --reporter dot --reporter json --outputFile "${report}"`, count: vitest },
  { command: 'playwright test --forbid-only --reporter dot,json', count: playwright },
]

function run({ command, count }) {
  console.log(`\n> ${command}`)
  const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', PLAYWRIGHT_JSON_OUTPUT_FILE: report }
  rmSync(report, { force: true })
  const { status } = spawnSync(`npx --no -- ${command}`, { shell: true, stdio: 'inherit', env })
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
