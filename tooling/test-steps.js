// What `tooling/test.js` runs. Stages run in turn. The lanes of a stage run side by side, for steps that would leave a
// core idle. A step's name runs it alone: `npm test -- unit`.

/** A check counts only if it fails. A runner of tests writes a JSON report, from which `count` reads its figures. */
const check = (name, command) => ({ name, command: () => command })

const vitest = (name, config) => ({
  name,
  command: (report) =>
    `vitest run --config ${config} --reporter dot --reporter json --outputFile "${report}"`,
  count: ({ numPassedTests, numTotalTests }) => [numPassedTests, numTotalTests - numPassedTests],
})

const playwright = (name, config, env) => ({
  name,
  env,
  command: () => `playwright test --config ${config} --forbid-only --reporter dot,json`,
  count: ({ stats }) => [stats.expected, stats.unexpected + stats.flaky + stats.skipped],
})

/** `npm test`: what a newcomer can wait for. */
export const shortStages = [
  [[check('types', 'turbo run typecheck build --output-logs errors-only')]],
  [
    [
      check('lint', 'eslint --max-warnings 0 .'),
      check('format', 'prettier --check .'),
      check('docs', 'node tooling/check-docs.js'),
    ],
    [
      check('api', 'node tooling/api.js'),
      check('size', 'turbo run build --output-logs errors-only && size-limit'),
      vitest('tarballs', 'e2e/install/vitest.config.ts'),
      vitest('unit', 'vitest.config.ts'),
    ],
  ],
  [[playwright('browser', 'playwright.config.ts', { E2E_PART: 'short' })]],
]

/** What `npm run test:all` adds. A slow suite goes here. */
export const restStages = [
  [[playwright('install', 'e2e/install/playwright.config.ts')]],
  [[playwright('browser-rest', 'playwright.config.ts', { E2E_PART: 'rest' })]],
  [[playwright('kits', 'e2e/kits/playwright.config.ts')]],
  [[playwright('native', 'e2e/native/playwright.config.ts')]],
]
