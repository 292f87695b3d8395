import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { expectInert, insert } from '../support/floating.ts'
import { backButton } from '../support/keyboard.ts'
import { mountIsland } from '../support/layers.ts'
import { button, expectFocus, expectPageInert, expectStillOpen, field } from '../support/page.ts'
import { unless } from './scenarios.ts'

const BOX = 'position: fixed; left: 40px; width: 200px; height: 150px; background: white'
const isThere = (app, selector) =>
  app.page.evaluate((selector) => !!probe.find(selector)?.checkVisibility(), selector)
const dismissals = {
  Escape: (drawer) => drawer.page.keyboard.press('Escape'),
  'a tap on Overlay': (drawer) => drawer.tap('overlay'),
}

test.describe('Escape over a dialog', () => {
  async function openOverDialog(app, target, capture) {
    const drawer = await app.load({ size: 600, body: [field('search')] })
    await insert(app, 'body', `<div id="dialog" role="dialog" style="${BOX}; top: 20px">Dialog</div>`)
    await app.page.evaluate(
      ([target, capture]) =>
        window[target].addEventListener(
          'keydown',
          ({ key }) => key === 'Escape' && probe.find('#dialog').remove(),
          capture,
        ),
      [target, capture],
    )
    await drawer.call('open')
    await expectInert(app, '#dialog')
    return drawer
  }

  for (const [target, capture] of [
    ['document', false],
    ['document', true],
    ['window', false],
  ]) {
    const name = `${capture ? 'captures' : 'listens'} on the ${target}`
    test(
      `that ${name} closes one at a time`,
      unless(name === 'listens on the document'),
      async ({ app, page }) => {
        const drawer = await openOverDialog(app, target, capture)
        await page.keyboard.press('Escape')
        await drawer.expectClosed()
        expect(await isThere(app, '#dialog')).toBe(true)
        await page.keyboard.press('Escape')
        expect(await isThere(app, '#dialog')).toBe(false)
      },
    )
  }

  test('closes neither when a field in the drawer uses it', exhaustive, async ({ app, page }) => {
    const drawer = await openOverDialog(app, 'document', true)
    await drawer.on('#search', (input) => {
      input.onkeydown = (event) => event.key !== 'Escape'
      input.focus()
    })
    await page.keyboard.press('Escape')
    await expectStillOpen(drawer)
    expect(await isThere(app, '#dialog')).toBe(true)
  })
})

test.describe('with a popup open', () => {
  /** A field whose popup goes on Escape and on a press elsewhere, and cancels neither. */
  async function openPopup(app, { attrs, parent, style, html = 'Oslo', closes = true }) {
    const drawer = await app.open({ size: 600, body: [field('city', attrs), { id: 'slot' }] })
    await drawer.tap('#city')
    const { bottom } = await drawer.rect('#city')
    await insert(
      app,
      parent,
      `<div id="popup" style="${style.replace('BELOW', `${bottom + 4}px`)}">${html}</div>`,
    )
    await app.frames()
    if (closes) {
      await drawer.on('#city', (input) => {
        const close = () => (
          probe.find('#popup')?.remove(),
          input.ariaExpanded && (input.ariaExpanded = 'false')
        )
        input.addEventListener('keydown', close)
        document.addEventListener('pointerdown', close)
      })
    }
    return drawer
  }

  const expanded = { role: 'combobox', 'aria-expanded': 'true', 'aria-controls': 'popup' }
  const popups = {
    'a list in the flow of Content': { attrs: expanded, parent: '#slot', style: '' },
    'a list that floats in Content': { attrs: expanded, parent: '#slot', style: 'position: absolute' },
    'a calendar with no role': { parent: 'body', style: `${BOX}; top: BELOW` },
    'a calendar that announces its month': {
      parent: 'body',
      style: `${BOX}; top: BELOW`,
      html: '<p role="status">May</p><div role="grid"></div>',
    },
  }

  for (const [name, popup] of Object.entries(popups)) {
    for (const [way, dismiss] of Object.entries(dismissals)) {
      const tag = unless(name.includes('flow') && way === 'Escape')
      test(`${way} closes ${name}, and only then the drawer`, tag, async ({ app }) => {
        const drawer = await openPopup(app, popup)
        await dismiss(drawer)
        await expectStillOpen(drawer)
        expect(await isThere(app, '#popup')).toBe(false)
        await dismiss(drawer)
        await drawer.expectClosed()
      })
    }
  }

  for (const [way, dismiss] of Object.entries(dismissals)) {
    test(
      `${way} passes over a list that is always there, as in a command palette`,
      exhaustive,
      async ({ app }) => {
        const drawer = await openPopup(app, { ...popups['a list in the flow of Content'], closes: false })
        await dismiss(drawer)
        await drawer.expectClosed()
      },
    )

    test(`${way} passes over a widget that floats elsewhere`, exhaustive, async ({ app }) => {
      const drawer = await openPopup(app, { parent: 'body', style: `${BOX}; bottom: 0`, closes: false })
      await dismiss(drawer)
      await drawer.expectClosed()
    })

    test(`${way} is yielded only once to a popup that ignores it`, exhaustive, async ({ app }) => {
      const drawer = await openPopup(app, { ...popups['a calendar with no role'], closes: false })
      await dismiss(drawer)
      await expectStillOpen(drawer)
      await dismiss(drawer)
      await drawer.expectClosed()
    })
  }

  test('Escape is yielded only once to a widget that has focus', exhaustive, async ({ app, page }) => {
    const html = '<button id="chat">Chat</button>'
    const drawer = await openPopup(app, { parent: 'body', style: `${BOX}; bottom: 0`, html, closes: false })
    await drawer.tap('#chat')
    await page.keyboard.press('Escape')
    await expectStillOpen(drawer)
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
  })

  test("Escape on an accordion's open button closes the drawer", exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ body: [button('section', { attrs: { 'aria-expanded': 'true' } })] })
    await drawer.tap('#section')
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
  })

  test(
    "Android's Back closes a Radix Dialog, and only then the drawer",
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.load({ size: 600, body: [{ id: 'island' }] })
      const back = await backButton(app)
      await drawer.open()
      await mountIsland(app, 'dialog', '#island')
      await drawer.tap('#dialog')
      await expectFocus(app, '#layer-field')
      await page.evaluate(() => new Promise(requestIdleCallback))
      await back()
      await eventually(() => isThere(app, '#layer')).toBe(false)
      await expectStillOpen(drawer)
      await back()
      await drawer.expectClosed()
    },
  )
})

test.describe('Escape in a same-origin iframe inside Content', () => {
  const frame = (id) => ({ tag: 'iframe', id, attrs: { title: id, srcdoc: `<input id="in-${id}">` } })

  async function enter(app, drawer, id) {
    await eventually(() => isThere(app, `#in-${id}`)).toBe(true)
    await drawer.tap(`#in-${id}`)
    await expectFocus(app, `#in-${id}`)
  }

  test('closes it', async ({ app, page }) => {
    const drawer = await app.open({ size: 600, body: [frame('one')] })
    await enter(app, drawer, 'one')
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
    expect(await drawer.openChanges()).toEqual([[false, 'escape']])
  })

  test('closes it from a second one, unless that uses the key', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ size: 600, body: [frame('one'), frame('two')] })
    await enter(app, drawer, 'one')
    await enter(app, drawer, 'two')
    await drawer.on('#in-two', (input) =>
      input.addEventListener('keydown', (event) => event.preventDefault(), { once: true }),
    )
    await page.keyboard.press('Escape')
    await expectStillOpen(drawer)
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
  })
})

test.describe('a press on Overlay', () => {
  const onBodyClick = (app, method) =>
    app.page.evaluate((method) => document.body.addEventListener('click', (event) => event[method]()), method)

  test('closes it though the click is stopped on its way', async ({ app }) => {
    const drawer = await app.open()
    await onBodyClick(app, 'stopPropagation')
    await drawer.tap('overlay')
    await drawer.expectClosed()
    expect(await drawer.openChanges()).toEqual([[false, 'outside']])
  })

  test('does not close it when the click is prevented', exhaustive, async ({ app }) => {
    const drawer = await app.open()
    for (const method of ['preventDefault', 'stopPropagation']) await onBodyClick(app, method)
    await drawer.tap('overlay')
    await expectStillOpen(drawer)
  })

  for (const pointer of ['finger', 'mouse']) {
    test(
      `does not close it when that ${pointer} opened it by going down`,
      unless(pointer === 'finger'),
      async ({ app }) => {
        const drawer = (await app.load({ size: 300 })).using(pointer)
        await drawer.on(
          '#page-button',
          (opener) => (opener.onpointerdown = () => stage.drawers.a.call('open')),
        )
        await drawer.pointer.down(await drawer.pointOn('#page-button'))
        await drawer.expectOpen()
        await drawer.pointer.up()
        await expectStillOpen(drawer)
        await drawer.tap('overlay')
        await drawer.expectClosed()
      },
    )
  }

  test('does not close it when it ends a double click on the opener', async ({ app, page }) => {
    const drawer = await app.load({ size: 300 })
    const { x, y } = await drawer.pointOn('trigger')
    await page.mouse.click(x, y)
    await expectPageInert(app)
    for (const step of ['down', 'up']) await page.mouse[step]({ clickCount: 2 })
    await expectStillOpen(drawer)
    await page.mouse.click(x, y)
    await drawer.expectClosed()
  })

  test.describe('on an iPhone', () => {
    test.use({ device: 'iphone' })

    test('closes it, though the app listens for no clicks', async ({ app }) => {
      const drawer = await app.open()
      await drawer.tap('overlay')
      await drawer.expectClosed()
    })
  })
})
