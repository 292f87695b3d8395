import { eventually, expect } from '../harness/index.ts'
import { test, Visit } from './visit.ts'

for (const pointer of ['finger', 'mouse']) {
  for (const kit of ['dnd-kit', 'sortable']) {
    test(`a ${pointer} sorts a ${kit} list, and the drawer stays still`, async ({ app }) => {
      const visit = await Visit.start(app, kit, { inside: 'list' })
      await visit.openDrawer()
      await app[pointer].down(await visit.reach(visit.text('Option 1')))
      await expect(visit.text('Option 1')).toHaveAttribute('aria-pressed', 'true')
      const each = async () => expect(await visit.drawer.shown()).toBeNear(600)
      await app[pointer].move({ y: 150 }, { steps: 5, each })
      // SortableJS is deaf for 30 ms after a swap. A browser repeats `dragover` under a still mouse; the protocol does not.
      let sway = 1
      const hover = async () => {
        await app[pointer].move({ x: (sway = -sway) }, { each })
        return app.page.evaluate(() => document.body.dataset.over)
      }
      await eventually(hover).toBe('Option 4')
      await app[pointer].release()
      await eventually(visit.chosen).toEqual(['Option 1 to Option 4'])
      await visit.expectDrawerHolds()
    })
  }

  test(`a ${pointer} swipes an Embla carousel in a right drawer, which stays still`, async ({ app }) => {
    const visit = await Visit.start(app, 'embla', { inside: 'carousel', variant: 'right' })
    await visit.openDrawer()
    const shown = await visit.drawer.shown()
    const { y } = await visit.reach(visit.text('Option 2'))
    await app[pointer].down({ x: 100, y })
    const each = async () => expect(await visit.drawer.shown()).toBeNear(shown)
    await app[pointer].move({ x: 240 }, { steps: 6, each })
    await app[pointer].release()
    await eventually(visit.chosen).toEqual(['Option 1'])
    await visit.expectDrawerHolds()
  })
}

test('a wheel scrolls the list, and not a page with Lenis', async ({ app, page }) => {
  const visit = await Visit.start(app, 'lenis', { inside: 'list' })
  await visit.openDrawer()
  await app.mouse.wheel(await visit.reach(visit.text('Option 2')), { y: 300 })
  await eventually(visit.drawer.scrollTop).toBe(300)
  await visit.settle()
  expect(await page.evaluate(() => scrollY)).toBe(0)
})
