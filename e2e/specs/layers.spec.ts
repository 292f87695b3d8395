import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { chosen, mountIsland } from '../support/layers.ts'
import {
  button,
  expectFocus,
  expectPageLive,
  expectStillOpen,
  field,
  focusAfterEach,
  isExposed,
  isUppermost,
  pageAttributes,
  swipe,
} from '../support/page.ts'
import { unless } from './scenarios.ts'

const island = { id: 'island' }
/** Each island has one button, which opens its layer. */
const opener = '#island button'
const hasLayer = (app) => app.page.evaluate(() => !!probe.find('#layer')?.checkVisibility())
const expectNoLayer = (app) => eventually(() => hasLayer(app), 'the layer is open').toBe(false)

async function expectLayerOnTop(drawer) {
  await eventually(() => hasLayer(drawer.app), 'the layer is open').toBe(true)
  await eventually(() => isUppermost(drawer, '#layer'), 'the layer is on top').toBe(true)
  await drawer.app.frames()
  // Radix starts to listen for presses in a timer that an effect sets, and frames can run ahead of both.
  await drawer.page.evaluate(() => new Promise((done) => requestIdleCallback(() => setTimeout(done))))
}

const expectOpenerFocused = (drawer) =>
  eventually(() => drawer.hasFocus(opener), 'its button has focus').toBe(true)

async function type(drawer, target, text) {
  await drawer.tap(target)
  await expectFocus(drawer.app, target)
  await drawer.page.keyboard.type(text)
  expect(await drawer.on(target, (input) => input.value)).toBe(text)
}

test.describe('a layer opened from a drawer', () => {
  async function openLayer(app, name, props?) {
    const drawer = await app.open({ size: 600, body: [island] })
    await mountIsland(app, name, '#island', props)
    await drawer.tap(opener)
    await expectLayerOnTop(drawer)
    return drawer
  }

  test('Radix Select can be scrolled and picked from by touch', async ({ app }) => {
    const drawer = await openLayer(app, 'select')
    await swipe(app, await drawer.pointOn('#option-3'), -135)
    await eventually(() => drawer.scrollTop('#options')).toBeGreaterThan(100)
    await drawer.expectOpen(600)
    await drawer.tap('#option-5')
    await eventually(() => chosen(app)).toEqual(['5'])
    await expectStillOpen(drawer)
    await drawer.close()
    await expectPageLive(app)
  })

  test(
    'Radix Select also works above a drawer that had to enter the top layer',
    exhaustive,
    async ({ app }) => {
      const page = { css: '#app { transform: translateX(10px) }' }
      const drawer = await app.open({ page, portal: false, size: 600, body: [island] })
      expect(await drawer.rect()).toMatchObject({ left: 0, right: 390, bottom: 800 })
      await mountIsland(app, 'select', '#island')
      await drawer.tap(opener)
      await expectLayerOnTop(drawer)
      const [button, list] = [await drawer.rect(opener), await drawer.rect('#layer')]
      expect([list.left, list.top]).toEqual([expect.toBeNear(button.left), expect.toBeNear(button.bottom)])
      await drawer.tap('#option-2')
      await eventually(() => chosen(app)).toEqual(['2'])
      await expectStillOpen(drawer)
    },
  )

  test.describe('with a classic scrollbar', () => {
    test.use({ device: 'desktop' })

    test("Radix Select's own scroll lock shifts nothing", exhaustive, async ({ app }) => {
      const drawer = await app.open({ page: { height: 3000 }, size: 600, body: [island] })
      const before = await drawer.rect('#page')
      await mountIsland(app, 'select', '#island')
      await drawer.tap(opener)
      await expectLayerOnTop(drawer)
      expect(await drawer.rect('#page')).toEqual(before)
    })
  })

  test('Radix Dropdown Menu takes the keys and a tap', async ({ app, page }) => {
    const drawer = await openLayer(app, 'menu')
    await page.keyboard.press('ArrowDown')
    await expectFocus(app, '#rename')
    await drawer.tap('#rename')
    await eventually(() => chosen(app)).toEqual(['rename'])
    await expectOpenerFocused(drawer)
    await expectStillOpen(drawer)
  })

  test('Radix Dialog takes typing, and keeps Tab to itself', async ({ app }) => {
    const drawer = await openLayer(app, 'dialog')
    await type(drawer, '#layer-field', 'Ada')
    expect(await focusAfterEach(app, 'Tab', 3)).toEqual(['#open-drawer', '#layer-close', '#layer-field'])
    await drawer.tap('#layer-close')
    await expectOpenerFocused(drawer)
    await expectStillOpen(drawer)
  })

  for (const name of ['select', 'menu', 'dialog']) {
    test(
      `Escape closes a Radix ${name} first, and then the drawer`,
      unless(name === 'select'),
      async ({ app, page }) => {
        const drawer = await openLayer(app, name)
        await page.keyboard.press('Escape')
        await expectNoLayer(app)
        await expectStillOpen(drawer)
        await page.keyboard.press('Escape')
        await drawer.expectClosed()
        await expectPageLive(app)
      },
    )
  }

  for (const [name, props, label = name] of [
    ['select'],
    ['menu'],
    ['menu', { modal: false }, 'non-modal menu'],
  ]) {
    for (const pointer of ['finger', 'mouse']) {
      const tag = unless(name === 'select' && pointer === 'finger')
      test(`a ${pointer} outside a Radix ${label} closes only that`, tag, async ({ app }) => {
        const drawer = await openLayer(app, name, props)
        await drawer.using(pointer).tap('overlay')
        await expectNoLayer(app)
        await expectStillOpen(drawer)
        await drawer.using(pointer).tap('overlay')
        await drawer.expectClosed()
      })
    }
  }

  test('a Sonner toast shows above it, is announced, and takes a tap', async ({ app, page }) => {
    const drawer = await app.load({ page: { blocks: [island] }, size: 600 })
    await mountIsland(app, 'toaster', '#island')
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await drawer.open()
    await page.evaluate(() => islands.toast())
    await page.getByRole('button', { name: 'Undo' }).tap()
    await eventually(() => chosen(app)).toEqual(['undo'])
    await expectStillOpen(drawer)
  })

  const append = (app, parent) =>
    app.page.evaluate((parent) => {
      const layer = Object.assign(document.createElement('div'), { id: 'layer' })
      layer.style.cssText =
        'position: fixed; inset: 400px 40px auto; height: 150px; overflow: auto; background: #fff'
      layer.innerHTML = '<input id="layer-field"><button id="fill">Fill</button><p style="height: 900px">'
      layer.addEventListener('keydown', (event) => event.key === 'Escape' && layer.remove())
      probe.find(parent).append(layer)
    }, parent)

  for (const [name, parent] of [
    ['appended late to the body, as by a password manager,', 'body'],
    ['put in a portal host that was empty', '#portal-host'],
  ]) {
    test(
      `an element ${name} can be focused, clicked and scrolled`,
      unless(parent === 'body'),
      async ({ app, page }) => {
        const drawer = await app.load({ size: 600 })
        await page.evaluate(() =>
          document.body.append(Object.assign(document.createElement('div'), { id: 'portal-host' })),
        )
        await drawer.open()
        await app.frames()
        await append(app, parent)
        await expectLayerOnTop(drawer)
        await type(drawer, '#layer-field', 'secret')
        expect(await focusAfterEach(app, 'Tab', 1)).toEqual(['#fill'])
        await drawer.tap('#fill')
        await eventually(app.clicks).toContain('fill')
        await swipe(app, await drawer.pointOn('#layer'), -100)
        await eventually(() => drawer.scrollTop('#layer')).toBeGreaterThan(50)

        await page.keyboard.press('Escape')
        await expectNoLayer(app)
        await expectStillOpen(drawer)
        await page.keyboard.press('Escape')
        await drawer.expectClosed()
      },
    )
  }

  test(
    'Escape is left to a field whose list is open elsewhere, under any id',
    exhaustive,
    async ({ app, page }) => {
      const combobox = field('city', { role: 'combobox', 'aria-expanded': 'true', 'aria-controls': 'gone' })
      const drawer = await app.open({ body: [combobox] })
      await drawer.tap('#city')
      await page.evaluate(() =>
        document.body.insertAdjacentHTML('beforeend', '<div id="layer" role="listbox">Oslo</div>'),
      )
      await page.keyboard.press('Escape')
      await expectStillOpen(drawer)
      await drawer.on('#layer', (layer) => layer.remove())
      await page.keyboard.press('Escape')
      await drawer.expectClosed()
    },
  )

  const natives = {
    popover: [{ id: 'layer', attrs: { popover: '' }, text: 'Popover' }, (layer) => layer.showPopover()],
    'modal dialog': [{ tag: 'dialog', id: 'layer', children: [button('ok')] }, (layer) => layer.showModal()],
  }
  for (const [name, [block, show]] of Object.entries(natives)) {
    test(`Escape closes a native ${name} first`, unless(name === 'modal dialog'), async ({ app, page }) => {
      const drawer = await app.open({ body: [block] })
      await drawer.on('#layer', show)
      await expectLayerOnTop(drawer)
      await page.keyboard.press('Escape')
      await expectNoLayer(app)
      await expectStillOpen(drawer)
      await page.keyboard.press('Escape')
      await drawer.expectClosed()
    })
  }
})

test.describe('a drawer opened from a layer', () => {
  const scenario = (blocks) => ({
    page: { blocks: [button('page-button'), ...blocks] },
    size: 600,
    body: [field('name'), { type: 'rows' }],
  })

  async function expectUsable(drawer) {
    await drawer.expectOpen(600)
    await expectFocus(drawer.app, 'content a')
    expect(await isUppermost(drawer, '#row-3')).toBe(true)
    expect(await isExposed(drawer.app, 'Title a')).toBe(true)
    await type(drawer, '#name', 'Ada')
    await swipe(drawer.app, await drawer.pointOn('#row-5'), -100)
    await eventually(drawer.scrollTop).toBeGreaterThan(50)
    await expectStillOpen(drawer)
  }

  test('a Radix menu: it stays open, takes input, and gives focus back', async ({ app }) => {
    const drawer = await app.load(scenario([island]))
    await mountIsland(app, 'menu', '#island')
    await drawer.tap(opener)
    await expectLayerOnTop(drawer)
    await drawer.tap('#open-drawer')
    await expectUsable(drawer)
    await drawer.close()
    await expectOpenerFocused(drawer)
    await expectPageLive(app)
  })

  async function openFromDialog(app, more?) {
    const drawer = await app.load({ ...scenario([island]), ...more })
    await mountIsland(app, 'dialog', '#island', { zIndex: 1300 })
    await drawer.tap(opener)
    await expectLayerOnTop(drawer)
    await drawer.tap('#open-drawer')
    return drawer
  }

  test('a Radix dialog: it is on top and takes input, and Escape closes one at a time', async ({
    app,
    page,
  }) => {
    const drawer = await openFromDialog(app)
    await expectUsable(drawer)
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
    await expectLayerOnTop(drawer)
    await expectFocus(app, '#open-drawer')
    await page.keyboard.press('Escape')
    await expectNoLayer(app)
    await expectPageLive(app)
  })

  test('a Radix dialog: one that was already in the page is not left hidden', exhaustive, async ({ app }) => {
    const drawer = await openFromDialog(app, { portal: false, parts: { content: { keepMounted: true } } })
    await expectUsable(drawer)
    await drawer.close()
    expect(await isExposed(app, 'The page')).toBe(false)
    await drawer.tap('#layer-close')
    await expectPageLive(app)
  })

  test('a Radix dialog: a press on Overlay closes only the drawer', exhaustive, async ({ app }) => {
    const drawer = await openFromDialog(app)
    await drawer.expectOpen(600)
    await drawer.tap('overlay')
    await drawer.expectClosed()
    await expectLayerOnTop(drawer)
  })

  test(
    'a Radix dialog that closes first: the page works once the drawer has too',
    exhaustive,
    async ({ app }) => {
      const drawer = await openFromDialog(app)
      await drawer.expectOpen(600)
      await drawer.on('#layer-close', (close) => close.click())
      await expectNoLayer(app)
      await expectUsable(drawer)
      await drawer.close()
      await expectPageLive(app)
    },
  )

  test('a native modal dialog: it is on top and takes input, and Escape closes one at a time', async ({
    app,
    page,
  }) => {
    const dialog = { tag: 'dialog', id: 'layer', style: 'height: 300px', children: [button('open-drawer')] }
    const drawer = await app.load(scenario([dialog]))
    const before = await pageAttributes(app)
    await drawer.on('#layer', (layer) => {
      layer.firstChild.onclick = () => stage.drawers.a.call('open')
      layer.showModal()
    })
    await drawer.tap('#open-drawer')
    await expectUsable(drawer)
    expect(await drawer.rect()).toMatchObject({ left: 0, right: 390, bottom: 800 })
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
    await expectLayerOnTop(drawer)
    await expectFocus(app, '#open-drawer')
    await page.keyboard.press('Escape')
    await expectNoLayer(app)
    await expectPageLive(app)
    expect(await pageAttributes(app)).toEqual(before)
  })

  test('a native modal dialog that closes first: the drawer stays', async ({ app }) => {
    const drawer = await app.load(scenario([{ tag: 'dialog', id: 'layer', children: [button('ok')] }]))
    await drawer.on('#layer', (layer) => layer.showModal())
    await drawer.call('open')
    await drawer.expectOpen(600)
    await drawer.on('#layer', (layer) => layer.close())
    await eventually(() => drawer.on('#ok', (ok) => ok.checkVisibility({ visibilityProperty: true }))).toBe(
      false,
    )
    await expectUsable(drawer)
    await drawer.close()
    await expectPageLive(app)
  })
})
