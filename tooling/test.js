// Usage: node tooling/test.js [--all | --rest | step...] [--tally file]
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { restStages, shortStages } from './test-steps.js'
import { root, toolEnv } from './workspace.js'

const { values: flags, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    rest: { type: 'boolean' },
    // A file in which results add up from run to run, so that the last run's last line counts them all.
    tally: { type: 'string' },
  },
})

function chooseStages() {
  const all = [...shortStages, ...restStages]
  if (!names.length) return flags.all ? all : flags.rest ? restStages : shortStages
  const steps = all.flat(2)
  const known = steps.map(({ name }) => name)
  const unknown = names.find((name) => !known.includes(name))
  if (!unknown) return [[steps.filter(({ name }) => names.includes(name))]]
  console.error(`No step is named "${unknown}". The steps are: ${known.join(', ')}.`)
  process.exit(2)
}

/** Resolves to the exit status. A step that is not `alone` prints once it has ended, so that outputs do not mix. */
async function execute(step, report, alone) {
  const command = step.command(report)
  const output = [`\n> ${step.name}: ${command}\n`]
  if (alone) process.stdout.write(output.pop())
  const env = { ...toolEnv, ...step.env, PLAYWRIGHT_JSON_OUTPUT_FILE: report }
  const child = spawn(command, { cwd: root, shell: true, stdio: alone ? 'inherit' : 'pipe', env })
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (chunk) => output.push(chunk))
  const [status] = await once(child, 'close')
  for (const chunk of output) process.stdout.write(chunk)
  return status
}

function tally({ count }, report, status) {
  try {
    const [passed, failed] = count ? count(JSON.parse(readFileSync(report, 'utf8'))) : [0, 0]
    // A runner can fail with no failed test: a file that does not load, an error between tests.
    return { passed, failed: status === 0 ? failed : Math.max(failed, 1) }
  } catch (error) {
    console.error(`No report was written: ${error.message}`)
    return { passed: 0, failed: 1 }
  }
}

const stages = chooseStages()
const folder = mkdtempSync(join(tmpdir(), 'drawer-test-'))
const results = flags.tally && existsSync(flags.tally) ? JSON.parse(readFileSync(flags.tally, 'utf8')) : []

for (const lanes of stages) {
  await Promise.all(
    lanes.map(async (steps) => {
      for (const step of steps) {
        const [start, report] = [Date.now(), join(folder, `${step.name}.json`)]
        const status = await execute(step, report, lanes.length === 1)
        const seconds = Math.round((Date.now() - start) / 1000)
        results.push({ name: step.name, seconds, ...tally(step, report, status) })
      }
    }),
  )
}
rmSync(folder, { recursive: true })
if (flags.tally) writeFileSync(flags.tally, JSON.stringify(results))

const total = (key) => results.reduce((sum, result) => sum + result[key], 0)
console.log()
for (const { name, seconds, failed } of results)
  console.log(
    `${name.padEnd(14)}${String(seconds).padStart(5)} s  ${failed ? `FAILED: npm test -- ${name}` : 'ok'}`,
  )
console.log(`\n${total('passed')} passed, ${total('failed')} failed`)
process.exitCode = total('failed') ? 1 : 0
