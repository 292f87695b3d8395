import { eventually, expect } from '../harness/index.ts'
import { isExposed, swipe } from '../support/page.ts'
import { kits, variants } from './kits.ts'
import { test, Visit } from './visit.ts'

const list = { item: 'Option 2', keys: { open: ['ArrowDown'], pick: ['ArrowDown', 'Enter'] }, scrolls: true }

/** By kind of widget: the text to pick, the keys that open it and pick, and what else it does. */
const kinds = {
  select: list,
  combobox: { ...list, filters: true },
  'date picker': { item: '15', keys: { open: ['Enter'], pick: ['ArrowRight', 'Enter'] } },
  dialog: { item: 'Confirm', keys: { open: ['Enter'], pick: [] }, field: 'Note' },
}

const controlOf = (page, selector = 'button, input:not([aria-hidden]), [role=combobox]') =>
  page.locator('#widget').locator(selector).filter({ visible: true }).first()

function checkPopup(kit, query, { opener, item, keys, scrolls, filters, field, keepsEscape }) {
  async function start(app) {
    const visit = await Visit.start(app, kit, query)
    await visit.openDrawer()
    return visit
  }

  async function openPopup(visit) {
    await visit.tap(controlOf(visit.page, opener))
    return visit.reach(visit.text(item))
  }

  async function expectClosedAlone(visit) {
    await expect(visit.text(item)).toBeHidden()
    await visit.expectDrawerHolds()
  }

  test('shows above and takes a tap, at the second opening too', async ({ app }) => {
    const visit = await Visit.start(app, kit, query)
    for (const count of [1, 2]) {
      await visit.openDrawer()
      await openPopup(visit)
      await visit.tap(item)
      await eventually(visit.chosen).toHaveLength(count)
      await expectClosedAlone(visit)
      await visit.type(visit.page.locator('#name'), 'Ada')
      await visit.press('Escape')
      await visit.drawer.expectClosed()
    }
    await visit.expectPageRestored()
  })

  test('scrolls or takes typing, and a tap outside closes it alone', async ({ app, page }) => {
    const visit = await start(app)
    const point = await openPopup(visit)
    if (field) await visit.type(page.getByLabel(field), 'Hello')
    if (scrolls) {
      const [top, shown] = [(await visit.text(item).boundingBox()).y, await visit.drawer.shown()]
      await swipe(app, point, -60)
      // A virtual list drops the rows that it has scrolled past.
      const topNow = () => visit.text(item).evaluateAll(([row]) => row?.getBoundingClientRect().top ?? 0)
      await eventually(topNow).toBeLessThan(top - 20)
      await visit.drawer.expectOpen(shown)
    }
    if (filters) {
      await page.keyboard.type('n 21')
      await expect(visit.text('Option 3')).toBeHidden()
      await visit.reach(visit.text('Option 21'))
    }
    await visit.tapOutside()
    await expect(visit.text(/^Option \d+$/)).toBeHidden()
    await expectClosedAlone(visit)
    await (visit.modal ? visit.tapOutside() : visit.press('Escape'))
    await visit.expectPageRestored()
  })

  test('works by keys, and Escape closes it alone', async ({ app, page }) => {
    const visit = await start(app)
    await openPopup(visit)
    await visit.press('Escape')
    await expectClosedAlone(visit)

    await page.locator('#name').focus()
    await visit.press('Shift+Tab')
    if (!(await visit.text(item).isVisible())) await visit.press(...keys.open)
    await visit.reach(visit.text(item))
    if (field) {
      await page.getByLabel(field).focus()
      await visit.press('Tab', 'Enter')
    }
    await visit.press(...keys.pick)
    await eventually(visit.chosen).not.toEqual([])
    await expectClosedAlone(visit)
    if (keepsEscape) await visit.press('Tab')
    await visit.press('Escape')
    await visit.expectPageRestored()
  })

  test('leaves the page as it was when the drawer goes first', async ({ app, page }) => {
    const visit = await start(app)
    await openPopup(visit)
    await page.evaluate(() => stage.closeDrawer())
    await visit.drawer.expectClosed()
    if (await visit.text(item).isVisible()) await visit.press('Escape')
    await visit.expectPageRestored()
  })
}

function checkToast(kit, query) {
  test('shows above, is exposed and takes a tap, at the second opening too', async ({ app }) => {
    const visit = await Visit.start(app, kit, query)
    for (const chosen of [['Undo'], ['Undo', 'Undo']]) {
      await visit.openDrawer()
      // The first toast is still up at the second opening, unless the kit has put it away on Escape.
      await visit.settle()
      if (!(await visit.text('Undo').isVisible())) await visit.tap('Toast')
      await visit.tap('Undo')
      await eventually(visit.chosen).toEqual(chosen)
      expect(await isExposed(app, 'Saved')).toBe(true)
      await visit.expectDrawerHolds()
      await visit.page.locator('#name').focus()
      await visit.press('Escape')
      await visit.drawer.expectClosed()
    }
    await visit.expectPageRestored()
  })
}

function check(kit, inside, variant = 'modal') {
  test.describe(`${kit}'s ${inside} in a ${variant} drawer`, () => {
    if (inside === 'toast') checkToast(kit, { inside, variant })
    else checkPopup(kit, { inside, variant }, { ...kinds[inside], ...kits[kit].widgets[inside] })
  })
}

for (const [kit, { widgets }] of Object.entries(kits)) for (const name in widgets) check(kit, name)
for (const [variant, cases] of Object.entries(variants))
  for (const [kit, name] of cases) check(kit, name, variant)

test("mui's AppBar and Fab are covered", async ({ app, page }) => {
  const visit = await Visit.start(app, 'mui', {})
  await visit.openDrawer()
  await visit.expectDrawerHolds()
  expect(await app.colourAt({ x: 368, y: 652 })).toEqual([255, 255, 255])
  const [, , blue] = await app.colourAt({ x: 200, y: 20 })
  expect(blue, 'the dimmed bar').toBeLessThan(150)
  await expect(page.getByRole('button', { name: 'Add' })).toHaveCSS('z-index', '1050')
})
