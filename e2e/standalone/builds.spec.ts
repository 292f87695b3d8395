import { expect, test } from '../harness/index.ts'

for (const build of ['development', 'default']) {
  test.describe(() => {
    test.use({ build })

    test(`the ${build} build is the one that the page gets`, async ({ app, page }) => {
      await app.open()
      const code = await page.evaluate(async () => (await fetch('main.js')).text())
      expect(code.includes('xstate.init')).toBe(build === 'development')
    })

    test(`in the ${build} build a bad option is an error that names it and its value`, async ({ app }) => {
      const drawer = await app.open()
      const allowed = build === 'development' ? 'must be a number from 0 to 1, but it is' : 'cannot be'
      app.expectProblem(new RegExp(`Drawer: closeThreshold ${allowed} 2\\.`))
      await drawer.set({ closeThreshold: 2 })
    })
  })
}
