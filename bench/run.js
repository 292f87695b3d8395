// Usage: npm run bench -- [--rounds 9] [--only 'vaul|^react$']
import { parseArgs } from 'node:util'
import { chromium } from '@playwright/test'
import { build, preview } from 'vite'
import { ensureBrowser } from '../tooling/browsers.js'
import { sample } from './sample.js'

const { values: flags } = parseArgs({
  options: { rounds: { type: 'string', default: '9' }, only: { type: 'string', default: '' } },
})

const scene = (library, rows = 1000, extra = '') => ({
  name: [library, extra, rows !== 1000 && `${rows} rows`].filter(Boolean).join(', '),
  query: new URLSearchParams({ library, rows, extra }),
  library,
  rows,
  samples: [],
})

const scenes = [
  ...['floor', 'react', 'vaul', 'base-ui', 'zag', 'plain-floor', 'vue', 'svelte', 'solid'].map((library) =>
    scene(library),
  ),
  ...['snap points', 'footer', 'background', 'stack'].map((extra) => scene('react', 1000, extra)),
  ...['floor', 'react', 'vaul'].map((library) => scene(library, 10_000)),
].filter(({ name }) => new RegExp(flags.only).test(name))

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
      const { samples, query } = scenes[(index + round) % scenes.length]
      samples.push(await sample(context, `${server.resolvedUrls.local[0]}?${query}`))
    }
  }
  console.log(`Chromium ${browser.version()}, medians of ${flags.rounds} rounds, main-thread ms`)
} finally {
  await browser.close()
  await server.close()
}

const median = ({ samples }, key) => samples.map((one) => one[key]).sort((a, b) => a - b)[samples.length >> 1]

function columns(measured, key) {
  const ratios = ['floor', 'vaul'].map((library) => {
    const reference = scenes.find((other) => other.library === library && other.rows === measured.rows)
    return [
      `${key} / ${library}`,
      reference && Number((median(measured, key) / median(reference, key)).toFixed(2)),
    ]
  })
  return { [key]: Number(median(measured, key).toPrecision(3)), ...Object.fromEntries(ratios) }
}

for (const key of ['move', 'open', 'reopen'])
  console.table(Object.fromEntries(scenes.map((one) => [one.name, columns(one, key)])))
