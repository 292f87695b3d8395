import { test as base, eventually, expect } from '../harness/index.ts'
import { button, focus } from '../support/page.ts'

const test = base.extend({
  /** A person who listens, and has only keys. */
  async listener({ app, browser }, use) {
    let heardBefore = 0
    const forget = () => (heardBefore = browser.spoken().length)
    const heard = () => browser.spoken().slice(heardBefore).join('\n')
    const expectToHear = (pattern) =>
      expect.poll(heard, { message: 'what Orca said', intervals: [100] }).toMatch(pattern)

    async function press(key, ...patterns) {
      forget()
      await browser.keyboard.press(key)
      for (const pattern of patterns) await expectToHear(pattern)
    }

    async function load(scenario) {
      forget()
      // Takes the focus from the address bar.
      await app.page.bringToFront()
      const drawer = await app.load(scenario)
      await expectToHear(/Finished loading Drawer fixture|The page/)
      // Orca drops a change of focus until it has taken in the new page, and says nothing sure of when that is.
      await expect(async () => {
        await drawer.on('trigger', (trigger) => trigger.blur())
        await app.frames()
        forget()
        await focus(drawer, 'trigger')
        await expect.poll(heard, { timeout: 3000, intervals: [100] }).toMatch(/Open a/)
      }, 'Orca follows the focus').toPass({ timeout: 45_000 })
      return drawer
    }

    await use({ heard, press, load })
  },
})

test.use({ device: 'desktop', isolated: true })

test('opening speaks its title and its description, and closing speaks Trigger', async ({ listener }) => {
  const drawer = await listener.load()
  await listener.press('Enter', /Title a/, /Description a/)
  await drawer.expectOpen()
  await listener.press('Escape', /Open a/)
  await drawer.expectClosed()
})

test('opening on a control speaks the dialog around it', async ({ listener }) => {
  await listener.load({ body: [button('save', { attrs: { autofocus: '' } })] })
  await listener.press('Enter', /Title a/, /dialog/, /save/)
})

test('Tab speaks each control of a modal drawer, wraps, and never the page', async ({ listener }) => {
  const drawer = await listener.load({ parts: { handle: false }, body: [button('save')] })
  await listener.press('Enter', /Title a/)
  await drawer.expectOpen()
  for (const name of [/Close a/, /save/, /Close a/]) {
    await listener.press('Tab', name)
    expect(listener.heard()).not.toMatch(/Open a|page-button/)
  }
})

test('Enter on Handle speaks the new place as a percentage', async ({ listener }) => {
  const drawer = await listener.load({ options: { snapPoints: [0.25, 0.5, 1] } })
  await listener.press('Enter', /Title a/)
  await drawer.expectOpen()
  await listener.press('Tab', /button/)
  await eventually(() => drawer.hasFocus('handle')).toBe(true)
  for (const place of [/\b50 ?(%|percent)/, /\b100 ?(%|percent)/]) await listener.press('Enter', place)
})

test('a status on the page is still spoken behind a modal drawer', async ({ listener }) => {
  const drawer = await listener.load({
    page: { blocks: [{ id: 'status', attrs: { role: 'status' }, text: 'Idle' }] },
  })
  await listener.press('Enter', /Title a/)
  await drawer.expectOpen()
  await drawer.on('#status', (status) => void (status.textContent = 'Order saved'))
  await eventually(listener.heard).toMatch(/Order saved/)
})
