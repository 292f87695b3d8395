import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { node } from '../support/views.ts'

const row = (value, props?) => node('Trigger', { id: `row-${value}`, value, ...props }, `Row ${value}`)
const expanded = (app) =>
  app.page.evaluate(() => probe.all('[data-drawer-trigger][aria-expanded=true]').map(({ id }) => id))
const expectValue = (drawer, value) => eventually(() => drawer.helper('value'), 'state.value').toBe(value)

const list = (options?) => ({
  beside: [row('ada'), row('bo')],
  outside: [row('cy', { for: 'drawer-a' })],
  options: { id: 'drawer-a', ...options },
  helpers: ['value'],
  size: 300,
})

test("a Trigger's value is the state's until the exit has ended, and focus returns to that Trigger", async ({
  app,
}) => {
  const drawer = await app.load(list())
  for (const name of ['bo', 'cy', 'ada']) {
    await drawer.tap(`#row-${name}`)
    await drawer.expectOpen()
    await expectValue(drawer, name)
    expect(await expanded(app)).toEqual([`row-${name}`])
    await app.freeze()
    await drawer.call('close')
    await drawer.expectPhase('closing')
    expect(await drawer.helper('value')).toBe(name)
    await app.thaw()
    await drawer.expectClosed()
    await expectValue(drawer, undefined)
    expect(await drawer.hasFocus(`#row-${name}`)).toBe(true)
    expect(await expanded(app)).toEqual([])
  }
  await expect(app.page.locator('#row-cy')).toHaveAttribute('aria-controls', 'drawer-a')
  await expect(app.page.locator('#row-bo')).toHaveAttribute('value', 'bo')
})

test('a second Trigger changes the value of a non-modal drawer in place, and the same one closes it', async ({
  app,
}) => {
  const drawer = await app.load(list({ modal: false }))
  await drawer.tap('#row-ada')
  await drawer.expectOpen()
  await app.clearEvents()
  await drawer.tap('#row-cy')
  await expectValue(drawer, 'cy')
  expect(await expanded(app)).toEqual(['row-cy'])
  expect(await drawer.events()).toEqual([])
  await drawer.close()
  expect(await drawer.hasFocus('#row-cy')).toBe(true)

  await drawer.tap('#row-bo')
  await drawer.expectOpen()
  await drawer.tap('#row-bo')
  await drawer.expectClosed()
})

test('drawers.open takes any value, as it is, and refuses an unknown id', async ({ app, page }) => {
  const drawer = await app.load(list())
  await expect(page.evaluate(() => stage.open('nowhere'))).rejects.toThrow(/mounted.*nowhere/)
  await page.evaluate(() => stage.open('drawer-a', (window.person = { name: 'Ada' })))
  await drawer.expectOpen()
  await eventually(() => page.evaluate(() => stage.drawers.a.helpers.value === person)).toBe(true)
  expect(await expanded(app)).toEqual([])
})

test('a parent that agrees later still gets the value', exhaustive, async ({ app }) => {
  const drawer = await app.load({ ...list({ open: false }), parent: { open: 'later' } })
  await drawer.tap('#row-bo')
  await eventually(drawer.openChanges).toEqual([[true, 'trigger']])
  expect(await drawer.helper('value')).toBe(undefined)
  await drawer.agree()
  await expectValue(drawer, 'bo')
})

test('a `for` that names no drawer is an error when it is pressed', exhaustive, async ({ app }) => {
  const drawer = await app.load({ outside: [row('cy', { for: 'nowhere' })] })
  app.expectProblem(/mounted.*nowhere/)
  await drawer.tap('#row-cy')
  await drawer.expectClosed()
})
