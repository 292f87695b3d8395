import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { toolEnv } from './workspace.js'

const folder = mkdtempSync(join(tmpdir(), 'drawer-test-'))

/** A check counts only if it fails. A runner of tests writes a JSON report, from which `count` reads its figures. */
const check = (command) => ({ command })
function vitest(config, name) {
  const report = join(folder, name)
  return {
    command: `vitest run --config ${config} --reporter dot --reporter json --outputFile "${report}"`,
    report,
    count: ({ numPassedTests, numTotalTests }) => [numPassedTests, numTotalTests - numPassedTests],
  }
}
const playwright = (config, name) => ({
  command: `playwright test --config ${config} --forbid-only --reporter dot,json`,
  report: join(folder, name),
  count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky + stats.skipped],
})

/** Stages run in turn. The lanes of a stage run side by side, for steps that would leave a core idle. */
const stages = [
  [[check('turbo run typecheck build --output-logs errors-only')]],
  [
    [
      check('eslint --max-warnings 0 .'),
      check('prettier --check .'),
      check('node tooling/check-docs.js'),
      vitest('vitest.config.ts', 'unit.json'),
    ],
    [
      check('size-limit'),
      check('node tooling/api.js'),
      vitest('e2e/install/vitest.config.ts', 'tarballs.json'),
      playwright('e2e/install/playwright.config.ts', 'install.json'),
    ],
  ],
  [[playwright('playwright.config.ts', 'browser.json')]],
]

/** Resolves to the exit status. A step that is not `alone` prints once it has ended, so that outputs do not mix. */
async function execute({ command, report }, alone) {
  const output = [`\n> ${command}\n`]
  if (alone) process.stdout.write(output.pop())
  const env = { ...toolEnv, PLAYWRIGHT_JSON_OUTPUT_FILE: report }
  const child = spawn(command, { shell: true, stdio: alone ? 'inherit' : 'pipe', env })
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk))
  const [status] = await once(child, 'close')
  for (const chunk of output) process.stdout.write(chunk)
  return status
}

function tally({ command, report, count }, status) {
  try {
    const [passed, failed] = count ? count(JSON.parse(readFileSync(report, 'utf8'))) : [0, 0]
    // A runner can fail with no failed test: a file that does not load, an error between tests.
    return { command, passed, failed: status === 0 ? failed : Math.max(failed, 1) }
  } catch (error) {
    console.error(`No report was written: ${error.message}`)
    return { command, passed: 0, failed: 1 }
  }
}

const results = []
for (const lanes of stages) {
  await Promise.all(
    lanes.map(async (steps) => {
      for (const step of steps) results.push(tally(step, await execute(step, lanes.length === 1)))
    }),
  )
}
rmSync(folder, { recursive: true })

const total = (key) => results.reduce((sum, result) => sum + result[key], 0)
for (const { command, failed } of results) if (failed) console.log(`Failed: ${command}`)
console.log(`\n${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') ? 1 : 0
