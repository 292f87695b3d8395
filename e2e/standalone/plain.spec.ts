import { eventually, expect, test } from '../harness/index.ts'
import { expectFocus, expectPageInert, isExposed, isUppermost } from '../support/page.ts'

const TRIGGER = '<button id="open" data-drawer-trigger="sheet" data-of="a">Open</button>'
const INSIDE = `
  <button data-drawer-handle data-of="a"></button>
  <h2 data-drawer-title>Title</h2>
  <button id="save" data-drawer-close="saved">Save</button>
  <form method="dialog"><button id="submit" value="sent">Send</button></form>`

const sheet = (tag, attributes = '') =>
  `<${tag} id="sheet" data-of="a" style="height: 400px" ${attributes}>${INSIDE}</${tag}>`

async function load(app, html, options = {}) {
  await app.visit('plain')
  await app.page.evaluate(
    ([html, options]) => {
      document.body.innerHTML = `<h1>The page</h1>${html}`
      window.found = describePage()
      attach(options)
    },
    [html, options],
  )
  await app.frames()
  return app.drawer('a')
}

const log = (app) => app.page.evaluate(() => log)
const matches = (app, selector) => app.page.evaluate((selector) => sheet.matches(selector), selector)
const tapOutside = (app) => app.finger.tap({ x: 300, y: 200 })

/** Runs `act`, and expects the drawer a quarter of the way through a move from `from` px to `to` px. */
async function expectSlide(drawer, act, from, to) {
  await drawer.app.freeze()
  await act()
  await drawer.seek(25)
  expect(await drawer.shown()).toBeNear(from + (to - from) / 4)
  expect(await drawer.rect()).toMatchObject({ left: 0, width: 390 })
  await drawer.app.thaw()
  await (to ? drawer.expectOpen(to) : drawer.expectClosed())
}

test.describe('attachDrawer', () => {
  for (const [tag, attributes] of [
    ['div', 'hidden class="cart"'],
    ['dialog', ''],
    ['div', 'popover'],
  ]) {
    test(`destroy() leaves <${tag} ${attributes}> and the page as found, also mid-drag`, async ({
      app,
      page,
    }) => {
      const drawer = await load(app, TRIGGER + sheet(tag, attributes), { snapPoints: [0.25, 0.5] })
      await drawer.open()
      await expectPageInert(app)
      await drawer.drag(60)
      await page.evaluate(() => drawer.destroy())
      await drawer.release()
      expect(await page.evaluate(() => describePage())).toEqual(await page.evaluate(() => found))
      expect(await page.evaluate(() => [Object.keys(sheet), sheet.checkVisibility()])).toEqual([[], false])

      await page.evaluate(() => attach())
      await drawer.open()
    })
  }

  test('it makes an Overlay where there is none, and uses one that names it', async ({ app, page }) => {
    const drawer = await load(app, TRIGGER + sheet('div', 'hidden'))
    await drawer.open()
    expect((await app.colourAt({ x: 300, y: 200 }))[0]).toBeNear(153, 2)
    await tapOutside(app)
    await expect(page.locator('[data-drawer-overlay]')).toHaveCount(0)

    await page.evaluate(() =>
      document.body.insertAdjacentHTML('afterbegin', '<p data-drawer-overlay="sheet" hidden>'),
    )
    await drawer.open()
    expect(await page.evaluate(() => probe.all('[data-drawer-overlay]').map((el) => el.localName))).toEqual([
      'p',
    ])
    await tapOutside(app)
    await drawer.expectClosed()
  })

  test('triggers and close buttons work however late they come, also in a shadow root', async ({
    app,
    page,
  }) => {
    const drawer = await load(app, sheet('div', 'hidden'))
    await page.evaluate((html) => {
      const host = document.body.appendChild(document.createElement('div'))
      host.attachShadow({ mode: 'open' }).innerHTML = html
    }, TRIGGER)
    await drawer.tap('#open')
    await drawer.expectOpen()
    await expect(page.locator('#open')).toHaveAttribute('aria-expanded', 'true')
    await page.evaluate(() =>
      sheet.insertAdjacentHTML('beforeend', '<button id="late" data-drawer-close value="late">Late</button>'),
    )
    await drawer.tap('#late')
    await drawer.expectClosed()
    expect(await log(app)).toEqual(['open trigger', 'shut close late'])
    await expectFocus(app, 'trigger a')
  })

  test('a drawer nested in it keeps its own parts, though it is attached later', async ({ app, page }) => {
    const inner =
      '<div id="inner" data-of="b" hidden><h2 data-drawer-title>Inner</h2><button data-drawer-close data-of="b">Back</button></div>'
    const outer = await load(app, TRIGGER + sheet('div', 'hidden').replace('</form>', `</form>${inner}`))
    await page.evaluate(() => void (window.nested = attachDrawer(inner, { motion: false })))
    await outer.open()
    await page.evaluate(() => nested.open())
    await expect(page.locator('#inner')).toHaveAccessibleName('Inner')
    await app.drawer('b').close()
    await expect(page.locator('#sheet')).toHaveAccessibleName('Title')
    expect(await log(app)).toEqual(['open trigger'])
  })

  test('taken out of the page while open, it frees the page, and works when put back', async ({
    app,
    page,
  }) => {
    const drawer = await load(app, TRIGGER + sheet('div', 'hidden'))
    await drawer.open()
    await expectPageInert(app)
    await page.evaluate(() => (window.kept = sheet).remove())
    await eventually(() => isExposed(app, 'The page')).toBe(true)
    await expect(page.locator('[data-drawer-overlay], [data-drawer-locked]')).toHaveCount(0)
    await page.evaluate(() => document.body.append(kept))
    expect(await drawer.isOnScreen()).toBe(false)
    await drawer.open()
  })

  test('it escapes an ancestor that is transformed', async ({ app }) => {
    const drawer = await load(
      app,
      `${TRIGGER}<div style="transform: scale(1); width: 100px">${sheet('div', 'hidden')}</div>`,
    )
    await drawer.open()
    expect(await drawer.rect()).toMatchObject({ left: 0, width: 390, bottom: 800 })
  })

  test('bad input throws, and changes nothing', async ({ app, page }) => {
    const drawer = await load(app, `${TRIGGER}${sheet('div', 'hidden')}<p id="other">Other</p>`)
    const fails = (call, message) => expect(page.evaluate(call)).rejects.toThrow(message)
    await fails(() => attachDrawer(null), /must be an element, but it is null/)
    await fails(() => attachDrawer(sheet), /a drawer already/)
    await fails(() => attachDrawer(other, { variant: 'round' }), /variant must be/)
    await fails(() => attachDrawer(other, { container: '#nowhere' }), /container must be/)
    await fails(() => drawer.setOptions({ direction: 'left', overlay: 'no' }), /overlay must be/)
    expect(await page.evaluate(() => other.outerHTML)).toBe('<p id="other">Other</p>')
    await drawer.open()
    expect(await drawer.data('direction')).toBe('bottom')
  })
})

test.describe('on a <dialog>', () => {
  const confined = `<div style="transform: scale(1); width: 100px">${sheet('dialog')}</div>`

  test('showModal() and close() drive it, with its animation', async ({ app, page }) => {
    const drawer = await load(app, '<button id="before">Before</button>' + confined)
    await page.locator('#before').focus()
    await expectSlide(drawer, () => page.evaluate(() => sheet.showModal()), 0, 400)
    expect(await matches(app, ':modal')).toBe(true)
    await expectFocus(app, 'content a')
    expect((await app.colourAt({ x: 300, y: 200 }))[0], 'dimmed once').toBeNear(153, 2)
    expect(await app.colourAt({ x: 300, y: 700 })).toEqual([255, 255, 255])

    const close = async () => {
      const after = await page.evaluate(() => (sheet.close('done'), [sheet.open, sheet.returnValue]))
      expect(after).toEqual([false, 'done'])
    }
    await expectSlide(drawer, close, 400, 0)
    expect(await log(app)).toEqual(['open api', 'shut api done', 'close'])
    await expectFocus(app, '#before')
  })

  test('a native modal one can be dragged, and closes on a press outside', async ({ app, page }) => {
    const drawer = await load(app, sheet('dialog'))
    for (const dismiss of [() => drawer.flick(-125), () => tapOutside(app)]) {
      await page.evaluate(() => sheet.showModal())
      await drawer.expectOpen(400)
      await dismiss()
      await drawer.expectClosed()
    }
    const asked = (await log(app)).filter((entry) => entry.startsWith('shut'))
    expect(asked).toEqual(['shut swipe', 'shut outside'])
  })

  for (const method of ['show', 'showModal']) {
    test(`after ${method}(), a form with method="dialog" closes it with its value`, async ({ app, page }) => {
      const drawer = await load(app, sheet('dialog'))
      await page.evaluate((method) => sheet[method](), method)
      await drawer.expectOpen(400)
      await expectSlide(drawer, () => drawer.tap('#submit'), 400, 0)
      expect(await log(app)).toEqual(['open api', 'shut close sent', 'close'])
      expect(await page.evaluate(() => sheet.returnValue)).toBe('sent')
    })

    test(`after ${method}(), Escape fires one cancel, which can refuse it`, async ({ app, page }) => {
      const drawer = await load(app, sheet('dialog'))
      await page.evaluate((method) => {
        sheet[method]()
        sheet.oncancel = (event) => event.preventDefault()
      }, method)
      for (let presses = 3; presses--;) await page.keyboard.press('Escape')
      await drawer.expectOpen(400)
      await page.evaluate(() => void (sheet.oncancel = null))
      await page.keyboard.press('Escape')
      await drawer.expectClosed()
      expect(await log(app)).toEqual(['open api', ...Array(4).fill('cancel'), 'shut escape', 'close'])
    })

    test(`after ${method}(), a refused form leaves it open as it was`, async ({ app, page }) => {
      const drawer = await load(app, sheet('dialog'))
      await page.evaluate((method) => (sheet[method](), (window.refuse = true)), method)
      await drawer.expectOpen(400)
      await drawer.tap('#submit')
      await eventually(() => log(app)).toContain('shut close sent')
      await drawer.expectOpen(400)
      expect([await matches(app, '[open]'), await matches(app, ':modal')]).toEqual([
        true,
        method === 'showModal',
      ])
      expect(await isUppermost(drawer, '#save')).toBe(true)
    })
  }

  test('open and returnValue follow the drawer', async ({ app, page }) => {
    const drawer = await load(app, TRIGGER + sheet('dialog'))
    await drawer.open()
    expect(await matches(app, '[open]')).toBe(true)
    await drawer.tap('#save')
    await drawer.expectClosed()
    expect(await page.evaluate(() => [sheet.open, sheet.returnValue])).toEqual([false, 'saved'])
    expect(await log(app)).toEqual(['open trigger', 'shut close saved', 'close'])
  })

  test('commandfor, requestClose() and the open attribute drive it', async ({ app, page }) => {
    const drawer = await load(
      app,
      `<button id="open" commandfor="sheet" command="show-modal">Open</button>${sheet('dialog')}`,
    )
    await expectSlide(drawer, () => drawer.tap('#open'), 0, 400)
    expect(await matches(app, ':modal')).toBe(true)
    await expectSlide(drawer, () => page.evaluate(() => sheet.requestClose('asked')), 400, 0)
    expect(await log(app)).toEqual(['open trigger', 'cancel', 'shut close asked', 'close'])
    await expectSlide(drawer, () => page.evaluate(() => void (sheet.open = true)), 0, 400)
    await expectSlide(drawer, () => page.evaluate(() => void (sheet.open = false)), 400, 0)
  })

  test('one that is found open starts in place', async ({ app }) => {
    const drawer = await load(app, sheet('dialog', 'open'), { motion: { duration: 60_000 } })
    await drawer.expectOpen(400)
    expect(await log(app)).toEqual([])
  })
})

test.describe('on a [popover]', () => {
  const html = `<button id="open" popovertarget="sheet">Open</button>
    <div style="transform: scale(1); width: 100px">${sheet('div', 'popover').replace(
      '</form>',
      '</form><button id="hide" popovertarget="sheet" popovertargetaction="hide">Hide</button>',
    )}</div>`

  test('popovertarget drives it, with its animation', async ({ app }) => {
    const drawer = await load(app, html)
    await expectSlide(drawer, () => drawer.tap('#open'), 0, 400)
    expect(await matches(app, ':popover-open')).toBe(true)
    expect(await isUppermost(drawer, '#save')).toBe(true)
    expect((await app.colourAt({ x: 300, y: 200 }))[0]).toBeNear(153, 2)
    await expectFocus(app, 'content a')
    await expectSlide(drawer, () => drawer.tap('#hide'), 400, 0)
    expect(await log(app)).toEqual(['open trigger', 'shut trigger'])
    await expectFocus(app, '#open')
  })

  test('showPopover() and hidePopover() drive it, and :popover-open follows it', async ({ app, page }) => {
    const drawer = await load(app, html)
    await expectSlide(drawer, () => page.evaluate(() => sheet.showPopover()), 0, 400)
    await expectSlide(drawer, () => page.evaluate(() => sheet.hidePopover()), 400, 0)
    await expectSlide(drawer, () => page.evaluate(() => drawer.open()), 0, 400)
    expect(await matches(app, ':popover-open')).toBe(true)
    await drawer.flick(-125)
    await drawer.expectClosed()
    expect(await matches(app, ':popover-open')).toBe(false)
  })

  test('the drawer judges Escape and a press outside', async ({ app, page }) => {
    const drawer = await load(app, html, { dismissible: false })
    await drawer.tap('#open')
    await drawer.expectOpen(400)
    await tapOutside(app)
    await page.keyboard.press('Escape')
    await app.frames()
    expect(await log(app)).toEqual(['open trigger'])
    await page.evaluate(() => drawer.setOptions({ dismissible: true }))
    await tapOutside(app)
    await drawer.expectClosed()
  })

  test('a refused change leaves the popover as it was', async ({ app, page }) => {
    const drawer = await load(app, html)
    await page.evaluate(() => ((window.refuse = true), sheet.showPopover()))
    expect(await matches(app, ':popover-open')).toBe(false)
    await page.evaluate(() => {
      window.refuse = false
      sheet.showPopover()
      window.refuse = true
      sheet.hidePopover()
    })
    await eventually(() => matches(app, ':popover-open')).toBe(true)
    await drawer.expectOpen(400)
    expect(await isUppermost(drawer, '#save')).toBe(true)
  })
})
