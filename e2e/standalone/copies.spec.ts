import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { eventually, expect, test } from '../harness/index.ts'

/** Loads two copies of the library, `one` and `two`, and makes a drawer with each. */
async function loadTwice(app, before = () => {}) {
  const entry = fileURLToPath(new URL('../../packages/dom/src/index.ts', import.meta.url))
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    globalName: 'copy',
  })
  await app.visit('element')
  await app.page.evaluate(before)
  for (const name of ['one', 'two'])
    await app.page.evaluate(`{ ${outputFiles[0].text}; window.${name} = copy }`)
  await app.page.evaluate(() => {
    const sheet = (id) =>
      `<div id="${id}" data-of="${id}" aria-label="${id}" style="height: 400px" hidden></div>`
    document.body.innerHTML = `<h1>The page</h1>${sheet('a')}${sheet('b')}`
    window.made = [one.attachDrawer(a, { motion: false }), two.attachDrawer(b, { motion: false })]
  })
  return [app.drawer('a'), app.drawer('b')]
}

const ids = (app, copy) => app.page.evaluate((copy) => window[copy].drawers.all.map(({ id }) => id), copy)

test('two copies of the library share one stack', async ({ app, page }) => {
  const [lower, upper] = await loadTwice(app)
  expect(await page.evaluate(() => one.drawers === two.drawers)).toBe(false)
  const before = await app.pageState()
  await page.evaluate(() => made.forEach((drawer) => drawer.open()))
  await upper.expectOpen(400)
  expect([await ids(app, 'one'), await ids(app, 'two')]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ])
  expect(await lower.data('depth')).toBe('1')
  expect((await lower.rect()).width).toBeLessThan(380)
  await eventually(() => lower.on('content', (content) => !!content.closest('[inert]'))).toBe(true)

  await page.keyboard.press('Escape')
  await upper.expectClosed()
  await lower.expectOpen(400)
  await page.keyboard.press('Escape')
  await lower.expectClosed()
  await eventually(app.pageState).toEqual(before)
})

test('the stack of a copy from before the versioned key is neither read nor changed', async ({
  app,
  page,
}) => {
  const [drawer] = await loadTwice(app, () => {
    const open = Object.freeze([{ id: 'old' }])
    globalThis[Symbol.for('drawer.stack')] = Object.freeze({ present: open, open, listeners: new Set() })
  })
  await page.evaluate(() => made[0].open())
  await drawer.expectOpen(400)
  expect(await ids(app, 'one')).toEqual(['a'])
  expect(await page.evaluate(() => globalThis[Symbol.for('drawer.stack')].open)).toEqual([{ id: 'old' }])
})
