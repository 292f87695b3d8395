import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { expectFocus, expectPageLive } from '../support/page.ts'

test(
  'an open drawer at `start` changes sides with the writing direction',
  exhaustive,
  async ({ app, page }) => {
    const drawer = await app.open({ size: 300, options: { direction: 'start' } })
    await page.evaluate(() => (document.documentElement.dir = 'rtl'))
    await eventually(() => drawer.rect()).toMatchObject({ left: 90, right: 390 })
  },
)

test('a drawer whose container is taken out of the page lets the page go', async ({ app, page }) => {
  const drawer = await app.open({ portal: 'container' })
  await page.evaluate(() => document.querySelector('#container').remove())
  await eventually(() => page.locator('[inert], [data-drawer-locked]').count()).toBe(0)
  await drawer.tap('#page-button')
  await eventually(app.clicks).toContain('page-button')
  expect(await page.locator('[data-drawer-content]').count()).toBe(0)
})

test(
  'when a drawer and the one opened from it close together, lowest first, focus reaches the page',
  exhaustive,
  async ({ app, page }) => {
    const options = { motion: { duration: 300 } }
    const lower = await app.load({ drawers: [{ options }, { options }] })
    await lower.open()
    await lower.part('close').focus()
    await app.drawer('b').call('open')
    await expectFocus(app, 'content b')
    await page.evaluate(() => ['a', 'b'].forEach((id) => stage.drawers[id].api.close()))
    await lower.expectClosed()
    await expectFocus(app, 'trigger a')
  },
)

test('a drawer that is kept open inside a closed one does not hold the page', async ({ app }) => {
  const child = { portal: false, options: { open: true }, parent: { open: 'ignore' } }
  const kept = { portal: false, parts: { content: { keepMounted: true } } }
  const outer = await app.load({ drawers: [{ ...kept, drawers: [child] }] })
  await app.frames()
  await expectPageLive(app)
  await outer.call('open')
  await expectFocus(app, 'content b')
})

test(
  'when two close together and the upper has nowhere to give focus, the lower does',
  exhaustive,
  async ({ app }) => {
    const lower = await app.load({ drawers: [{}, { parts: { trigger: false } }] })
    for (const drawer of [lower, app.drawer('b')]) {
      await drawer.call('open')
      await drawer.expectOpen()
    }
    await app.page.evaluate(() => ['b', 'a'].forEach((id) => stage.drawers[id].call('close')))
    await lower.expectClosed()
    await expectFocus(app, 'trigger a')
  },
)
