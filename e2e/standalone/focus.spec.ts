import { expect, test } from '../harness/index.ts'
import { expectFocus } from '../support/page.ts'

test.describe('React, under StrictMode', () => {
  async function open(app, ...flags) {
    const drawer = await app.visit('react-focus', Object.fromEntries(flags.map((flag) => [flag, ''])))
    await app.page.locator('#open').tap()
    await drawer.expectOpen()
    await app.frames()
    return drawer
  }

  for (const flags of [[], ['inline'], ['conditional'], ['inline', 'conditional']]) {
    test(`autoFocus keeps focus, and the opener gets it back: ${flags.join(', ') || 'portalled'}`, async ({
      app,
      page,
    }) => {
      const drawer = await open(app, ...flags)
      await expectFocus(app, '#name')
      expect(await page.evaluate(() => blurs)).toBe(0)
      await drawer.close()
      await expectFocus(app, '#open')
    })
  }

  for (const flags of [[], ['conditional']]) {
    test(`an effect focuses the page as the drawer ${flags.length ? 'unmounts' : 'closes'}`, async ({
      app,
    }) => {
      const drawer = await open(app, 'effect', ...flags)
      await drawer.close()
      await app.frames()
      await expectFocus(app, '#search')
    })
  }
})

test.describe('plain DOM', () => {
  async function load(app, html, script) {
    const drawer = await app.visit('plain')
    await app.page.evaluate((html) => void (document.body.innerHTML = html), html)
    await app.page.evaluate(script)
    await app.frames()
    return drawer
  }

  test('pushDrawer gives focus back to a button that the tap did not focus, as in Safari', async ({
    app,
    page,
  }) => {
    const drawer = await load(app, '<button id="pick">Pick</button>', () => {
      pick.onmousedown = (event) => event.preventDefault()
      pick.onclick = () => pushDrawer(() => document.createElement('input'), {}, { label: 'Pick' })
    })
    await drawer.tap('#pick')
    await drawer.expectOpen()
    await page.keyboard.press('Escape')
    await expectFocus(app, '#pick')
  })

  const invokers = {
    popovertarget: 'popovertarget="sheet"',
    commandfor: 'commandfor="sheet" command="show-popover"',
    'togglePopover()': 'onclick="sheet.togglePopover()"',
  }
  for (const [name, attributes] of Object.entries(invokers)) {
    test(`a [popover] focuses within the tap, as the keyboard of iOS needs: ${name}`, async ({
      app,
      page,
    }) => {
      const html = `<button id="show" ${attributes}><b>Open</b></button><div id="sheet" popover aria-label="City"><input id="city"></div>`
      const drawer = await load(app, html, () => {
        attach({ initialFocus: '#city' })
        // The first listener of the tap sets this timer, so it runs before any other.
        addEventListener('click', () => setTimeout(() => (window.inTap = document.activeElement.id)), true)
      })
      await drawer.tap('#show')
      await drawer.expectOpen()
      expect(await page.evaluate(() => [inTap, sheet.matches(':popover-open')])).toEqual(['city', true])
    })
  }

  test('a [popover] stays shut for a click that the app prevents', async ({ app }) => {
    const html =
      '<p onclick="return false"><button id="show" popovertarget="sheet">Open</button></p><div id="sheet" popover></div>'
    const drawer = await load(app, html, () => attach())
    await drawer.tap('#show')
    await app.frames(3)
    expect(await drawer.isOnScreen()).toBe(false)
  })
})
