import { eventually, expect, test } from '../harness/index.ts'
import { insert } from '../support/floating.ts'
import { button, expectPageInert, isExposed } from '../support/page.ts'
import { ensureBrowser } from '../../tooling/browsers.js'

// Chromium then drops all that is outside an `aria-modal` dialog, as Apple's screen readers do.
const args = ['--force-renderer-accessibility', '--blink-settings=ariaModalPrunesAXTree=true']
const browser = ensureBrowser('chromium')
test.use({ launchOptions: { ...browser, args: [...(browser.args ?? []), ...args] } })

// The headless shell builds its tree afresh for each question unless it is told to keep one, and then misses the focus.
test.beforeEach(({ app }) => app.cdp.send('Accessibility.enable'))

/** Chromium prunes only while focus is on something inside the dialog. */
async function enter(app) {
  await app.page.keyboard.press('Tab')
  await app.frames()
}

const outside = {
  'a status region': { blocks: [{ text: 'Reach me', attrs: { role: 'status' } }] },
  'a keep-active button': {
    blocks: [button('kept', { text: 'Reach me', attrs: { 'data-drawer-keep-active': '' } })],
  },
  'a portalled list': { late: '<div role="listbox" style="position: fixed; top: 0">Reach me</div>' },
}

for (const [name, { blocks = [], late = '' }] of Object.entries(outside)) {
  test(`a reader that prunes by aria-modal reaches ${name}, and not the page`, async ({ app }) => {
    await app.open({ page: { blocks } })
    await insert(app, 'body', late)
    await enter(app)
    await eventually(() => isExposed(app, 'Reach me')).toBe(true)
    await expectPageInert(app)
    expect(await isExposed(app, 'Title a')).toBe(true)
  })
}

test('with nothing live outside, it is kept even from text that cannot be made inert', async ({ app }) => {
  const drawer = await app.load()
  await insert(app, 'body', 'Loose text')
  expect(await isExposed(app, 'Loose text')).toBe(true)
  await drawer.open()
  await enter(app)
  await eventually(() => isExposed(app, 'Loose text')).toBe(false)
})
