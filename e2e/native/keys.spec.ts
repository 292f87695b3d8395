import { eventually, expect, test } from '../harness/index.ts'
import { button, expectFocus, field, focus, focused } from '../support/page.ts'

test.use({ device: 'desktop' })

/** The fault is a race, which a trap that has it loses on about two presses in five. */
const PRESSES = 30

/** Opens a drawer by keys alone. It has two stops: Close and `#last`. */
async function openByKeys(app, scenario) {
  const drawer = await app.load({ parts: { handle: false }, body: [button('last')], ...scenario })
  await eventually(() => app.page.evaluate(() => document.hasFocus()), 'the page has focus').toBe(true)
  await focus(drawer, 'trigger')
  await app.page.keyboard.press('Enter')
  await drawer.expectOpen()
  await expectFocus(app, 'content a')
  return drawer
}

for (const [name, options] of [
  ['a modal drawer', {}],
  ['a non-modal drawer with trapFocus', { modal: false, trapFocus: true }],
]) {
  for (const [key, from, to] of [
    ['Tab', '#last', 'close a'],
    ['Shift+Tab', 'close', '#last'],
  ]) {
    test(`${key} at the end of ${name} wraps, every time`, async ({ app, page }) => {
      const drawer = await openByKeys(app, { options })
      for (let press = 1; press <= PRESSES; press++) {
        await focus(drawer, from)
        await page.keyboard.press(key)
        const where = async () => [await focused(app), await page.evaluate(() => document.hasFocus())]
        await eventually(where, `press ${press}`).toEqual([to, true])
      }
    })
  }
}

test('keys type into a field, and Escape gives focus back to Trigger', async ({ app, page }) => {
  const drawer = await openByKeys(app, { body: [field('name')] })
  for (const stop of ['close a', '#name']) {
    await page.keyboard.press('Tab')
    await expectFocus(app, stop)
  }
  await page.keyboard.press('a')
  await eventually(() => drawer.on('#name', ({ value }) => value)).toBe('a')
  await page.keyboard.press('Escape')
  await drawer.expectClosed()
  await expectFocus(app, 'trigger a')
  expect(await drawer.openChanges()).toEqual([
    [true, 'trigger'],
    [false, 'escape'],
  ])
})
