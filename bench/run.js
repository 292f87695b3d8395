// Usage: npm run bench -- [--rounds 9] [--targets] [--only 'vaul|^react$'] [--measure bar,list,open,reopen,view,frame]
// `--targets` runs only what the targets compare, and `--only` picks scenes by name.
import { parseArgs } from 'node:util'
import { chromium } from '@playwright/test'
import { build, preview } from 'vite'
import { ensureBrowser } from '../tooling/browsers.js'
import * as plan from './plan.js'
import { report } from './report.js'
import { sample } from './sample.js'

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    only: { type: 'string', default: '' },
    measure: { type: 'string', default: Object.keys(plan.measures).join() },
    targets: { type: 'boolean' },
  },
})

const wanted = flags.measure.split(',')
const unknown = wanted.find((measure) => !Object.hasOwn(plan.measures, measure))
if (unknown) throw new Error(`--measure takes ${Object.keys(plan.measures).join(', ')}, not "${unknown}".`)
if (!/^[1-9]\d*$/.test(flags.rounds)) throw new Error(`--rounds takes a count, not "${flags.rounds}".`)

const isCompared = ({ name }, measure) =>
  plan.targets.some((target) => target.measure === measure && [target.name, target.against].includes(name))
const isWanted = (scene, measure) =>
  wanted.includes(measure) && (!flags.targets || isCompared(scene, measure))

const scenes = plan.scenes
  .map((scene) => ({ ...scene, samples: [], measured: scene.measured.filter((one) => isWanted(scene, one)) }))
  .filter(({ name, measured }) => measured.length && new RegExp(flags.only).test(name))
if (!scenes.length)
  throw new Error(`No scene is left. They are:\n${plan.scenes.map(({ name }) => name).join('\n')}`)

const configFile = `${import.meta.dirname}/vite.config.ts`
await build({ configFile })
const server = await preview({ configFile })
const browser = await chromium.launch(ensureBrowser('chromium'))
try {
  const context = await browser.newContext({
    viewport: { width: 390, height: 800 },
    hasTouch: true,
    isMobile: true,
  })
  // They take turns, each round starting one further on, so that a slow minute of the machine falls on all alike.
  for (let round = 0; round < Number(flags.rounds); round++) {
    console.error(`Round ${round + 1} of ${flags.rounds}`)
    for (const index of scenes.keys()) {
      const { samples, query, measured } = scenes[(index + round) % scenes.length]
      samples.push(await sample(context, `${server.resolvedUrls.local[0]}?${query}`, measured))
    }
  }
  console.log(`Chromium ${browser.version()}, medians of ${flags.rounds} rounds`)
} finally {
  await browser.close()
  await server.close()
}

report(scenes)
