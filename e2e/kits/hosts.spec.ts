import { eventually, expect } from '../harness/index.ts'
import { isExposed } from '../support/page.ts'
import { kits } from './kits.ts'
import { test, Visit } from './visit.ts'

async function openFrom(app, kit, query) {
  const visit = await Visit.start(app, kit, query)
  await visit.tap(query.from === 'menu' ? 'Menu' : 'Dialog')
  await visit.openDrawer()
  await visit.expectDrawerHolds()
  return visit
}

async function expectUsable(visit) {
  await visit.type(visit.page.locator('#name'), 'Ada')
  await visit.press('Tab')
  await expect(visit.text('Save')).toBeFocused()
  await visit.tap('Save')
  await eventually(visit.chosen).toContain('Save')
  await visit.expectDrawerHolds()
}

async function expectDialogLeft(visit) {
  await visit.drawer.expectClosed()
  await visit.reach(visit.text('Confirm'))
  await eventually(() => isExposed(visit.app, 'Confirm'), 'the dialog is exposed').toBe(true)
}

function checkDialog(kit, variant) {
  const query = { from: 'dialog', variant }

  test('it takes taps, focus and Tab, and Escape closes one at a time', async ({ app }) => {
    const visit = await openFrom(app, kit, query)
    await expectUsable(visit)
    await visit.press('Escape')
    await expectDialogLeft(visit)
    await expect(visit.text('Open the drawer')).toBeFocused()
    await visit.press('Escape')
    await visit.expectPageRestored()
  })

  test('a tap on Overlay closes only the drawer, which works at the second opening', async ({ app }) => {
    const visit = await openFrom(app, kit, query)
    await visit.tapOutside()
    await expectDialogLeft(visit)
    await visit.openDrawer()
    await expectUsable(visit)
    await visit.tapOutside()
    await expectDialogLeft(visit)
    await visit.tap('Confirm')
    await visit.expectPageRestored()
  })

  test('the page is restored when the dialog closes first', async ({ app }) => {
    const visit = await openFrom(app, kit, query)
    await visit.text('Confirm').evaluate((button) => button.click())
    await expect(visit.text('Confirm')).toBeHidden()
    await visit.page.evaluate(() => stage.closeDrawer())
    await visit.expectPageRestored()
  })

  test("the kit's select works in it, and Escape closes one of the three at a time", async ({
    app,
    page,
  }) => {
    const visit = await openFrom(app, kit, { ...query, inside: 'select' })
    const select = page
      .locator('#widget')
      .locator(kits[kit].widgets.select.opener ?? 'button, [role=combobox]')
    await visit.tap(select.first())
    await visit.tap('Option 2')
    await eventually(visit.chosen).toEqual(['Option 2'])
    await expect(visit.text('Option 1')).toBeHidden()
    await visit.tap(select.first())
    await visit.reach(visit.text('Option 1'))
    await visit.press('Escape')
    await expect(visit.text('Option 1')).toBeHidden()
    await visit.expectDrawerHolds()
    if (kits[kit].widgets.select.keepsEscape) await visit.press('Tab')
    await visit.press('Escape')
    await expectDialogLeft(visit)
  })
}

function checkMenu(kit) {
  test('it takes taps, focus and Tab, and gives focus back', async ({ app }) => {
    const visit = await openFrom(app, kit, { from: 'menu' })
    await expectUsable(visit)
    await visit.press('Escape')
    await visit.drawer.expectClosed()
    await expect(visit.text('Menu')).toBeFocused()
    await visit.expectPageRestored()
  })
}

for (const [kit, { hosts }] of Object.entries(kits)) {
  for (const host of hosts) {
    test.describe(`a drawer opened from ${kit}'s ${host}`, () =>
      host === 'menu' ? checkMenu(kit) : checkDialog(kit, 'modal'))
  }
}

test.describe("a vaul drawer opened from mui's dialog", () => checkDialog('mui', 'vaul'))

for (const variant of ['modal', 'vaul']) {
  test(`a tap on Overlay closes a ${variant} drawer in a row that stops React's clicks`, async ({ app }) => {
    const visit = await Visit.start(app, 'react-select', { from: 'row', variant })
    await visit.openDrawer()
    await visit.tapOutside()
    await visit.expectPageRestored()
  })
}
