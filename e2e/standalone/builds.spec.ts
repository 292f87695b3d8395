import { expect, test } from '../harness/index.ts'

for (const build of ['development', 'default']) {
  test.describe(() => {
    test.use({ build })

    test(`the ${build} build is the one that the page gets`, async ({ app, page }) => {
      await app.open()
      const code = await page.evaluate(async () => (await fetch('main.js')).text())
      expect(code.includes('xstate.init')).toBe(build === 'development')
    })
  })
}
