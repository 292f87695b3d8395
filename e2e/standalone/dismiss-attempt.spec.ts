import { eventually, expect, test } from '../harness/index.ts'
import { backButton } from '../support/keyboard.ts'

test.use({ kind: 'element' })

test('the element sends dismissattempt, and holds Back once that has a listener', async ({ app, page }) => {
  const drawer = await app.load({ options: { dismissible: false } })
  const back = await backButton(app)
  await drawer.open()
  await page.evaluate(() => {
    window.reasons = []
    probe.find('drawer-sheet').addEventListener('dismissattempt', ({ detail }) => reasons.push(detail.reason))
  })
  await back()
  await drawer.tap('overlay')
  await eventually(() => page.evaluate(() => reasons)).toEqual(['back', 'outside'])
  expect(await drawer.phase()).toBe('open')
})
