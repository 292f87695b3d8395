import { eventually, expect, test } from '../harness/index.ts'

test('drawers of four frameworks share one stack', async ({ app, page }) => {
  const ids = ['vue', 'react', 'svelte', 'solid']
  const scenario = { drawers: ids.map((id, index) => ({ id, size: 600 - index * 50 })) }
  await app.visit('mixed', { scenario: JSON.stringify(scenario) })
  await page.evaluate(() => stage.ready)
  const before = await app.pageState()
  const stack = ids.map(app.drawer)
  const isInert = (drawer) => drawer.on('content', (content) => !!content.closest('[inert]'))

  for (const drawer of stack) {
    await drawer.call('open')
    await drawer.expectOpen()
  }
  const contentIds = await Promise.all(stack.map((drawer) => drawer.on('content', ({ id }) => id)))
  expect(new Set(contentIds).size).toBe(4)
  expect(await Promise.all(stack.map((drawer) => drawer.data('depth')))).toEqual(['3', '2', '1', '0'])
  await eventually(() => Promise.all(stack.map(isInert))).toEqual([true, true, true, false])

  const dismissals = [
    (drawer) => drawer.flick(-125),
    () => page.keyboard.press('Escape'),
    (drawer) => drawer.tap('overlay'),
    (drawer) => drawer.tap('close'),
  ]
  for (const dismiss of dismissals) {
    await expect(page.locator('[data-drawer-locked]')).toBeAttached()
    const top = stack.pop()
    await eventually(() => top.hasFocus('content')).toBe(true)
    await dismiss(top)
    await top.expectClosed()
    for (const below of stack) expect(await below.phase()).toBe('open')
  }
  await eventually(app.pageState).toEqual(before)
})
