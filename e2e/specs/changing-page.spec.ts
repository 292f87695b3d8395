import { eventually, expect, test } from '../harness/index.ts'

test('an open drawer at `start` changes sides with the writing direction', async ({ app, page }) => {
  const drawer = await app.open({ size: 300, options: { direction: 'start' } })
  await page.evaluate(() => (document.documentElement.dir = 'rtl'))
  await eventually(() => drawer.rect()).toMatchObject({ left: 90, right: 390 })
})

test('a drawer whose container is taken out of the page lets the page go', async ({ app, page }) => {
  const drawer = await app.open({ portal: 'container' })
  await page.evaluate(() => document.querySelector('#container').remove())
  await eventually(() => page.locator('[inert], [data-drawer-locked]').count()).toBe(0)
  await drawer.tap('#page-button')
  await eventually(app.clicks).toContain('page-button')
  expect(await page.locator('[data-drawer-content]').count()).toBe(0)
})
