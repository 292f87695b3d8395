import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import {
  button,
  distinct,
  expectFocus,
  expectPageInert,
  expectPageLive,
  expectStillOpen,
  field,
  focus,
  focusAfterEach,
  isExposed,
  pageAttributes,
  scrollY,
  swipe,
  visibleMotion,
} from '../support/page.ts'

const long = { height: 3000, scrollY: 500 }
const abovePhoneDrawer = { x: 300, y: 250 }

test.describe('the scroll lock, with a classic scrollbar', () => {
  test.use({ device: 'desktop' })
  const abovePage = { x: 700, y: 200 }

  const pages = [
    ['a long page', { ...long }, {}],
    ['a page too short to scroll', {}, exhaustive],
    ['a right-to-left page', { ...long, dir: 'rtl' }, exhaustive],
    ['a page that always shows its scrollbar', { css: 'html { overflow-y: scroll }' }, exhaustive],
    [
      'a page that keeps its own gutters',
      { ...long, css: 'html { scrollbar-gutter: stable both-edges }' },
      exhaustive,
    ],
    ['a page whose body sets the overflow', { ...long, css: 'body { overflow-x: hidden }' }, exhaustive],
    [
      'a page whose body is 100% high',
      { ...long, css: 'html, body { height: 100% } body { overflow: auto }' },
      exhaustive,
    ],
    ['a page with a styled scrollbar', { ...long, css: '::-webkit-scrollbar { width: 8px }' }, exhaustive],
  ]
  for (const [name, page, tag] of pages) {
    test(`${name} neither shifts nor scrolls on any frame of opening and closing`, tag, async ({ app }) => {
      const drawer = await app.load({ page: { ...page, bars: true }, options: { motion: visibleMotion } })
      const stop = await app.record(() => [
        scrollY,
        ...['#page', '#app', '#top-bar'].map((selector) => probe.rect(probe.find(selector))),
      ])
      await drawer.open()
      await expectPageInert(app)
      await drawer.close()
      await app.frames()
      const frames = await stop()
      expect(distinct(frames)).toHaveLength(1)
      expect(frames[0][0]).toBe(page.scrollY ?? 0)
    })
  }

  test(
    'where the browser keeps no gutter, the content keeps its width',
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.load({ page: { ...long, css: '::-webkit-scrollbar { width: 8px }' } })
      await page.evaluate(() =>
        document.documentElement.style.setProperty('scrollbar-gutter', 'auto', 'important'),
      )
      const read = () =>
        page.evaluate(() => [probe.rect(probe.find('#page')), document.documentElement.style.cssText])
      const before = await read()
      await drawer.open()
      expect((await read())[0]).toEqual(before[0])
      await drawer.close()
      await eventually(read).toEqual(before)
    },
  )

  test('the wheel and the keys scroll the page only once it has closed', async ({ app, page }) => {
    const drawer = await app.load({ page: long })
    expect(await page.evaluate(() => innerWidth - document.documentElement.clientWidth)).toBeGreaterThan(0)
    await drawer.open()
    await app.mouse.wheel(abovePage, { y: 200 })
    await page.keyboard.press('End')
    await app.frames(5)
    expect(await scrollY(app)).toBe(500)

    await drawer.close()
    await app.frames()
    await app.mouse.wheel(abovePage, { y: 200 })
    await eventually(() => scrollY(app)).toBe(700)
  })

  test('lockScroll: false leaves a modal page scrolling', exhaustive, async ({ app }) => {
    await app.open({ page: long, options: { lockScroll: false } })
    await expectPageInert(app)
    await app.mouse.wheel(abovePage, { y: 200 })
    await eventually(() => scrollY(app)).toBe(700)
  })

  test('lockScroll: true holds a live page still, until it is switched off', async ({ app }) => {
    const drawer = await app.open({ page: long, options: { modal: false, lockScroll: true } })
    await app.mouse.wheel(abovePage, { y: 200 })
    await app.frames(5)
    expect(await scrollY(app)).toBe(500)
    expect(await isExposed(app, 'The page')).toBe(true)

    await drawer.set({ lockScroll: undefined })
    await app.frames()
    await app.mouse.wheel({ x: 600, y: 100 }, { y: 200 })
    await eventually(() => scrollY(app)).toBe(700)
  })
})

test.describe('a modal drawer', () => {
  test('keeps the page where it is as the phone turns', exhaustive, async ({ app, page }) => {
    await app.open({ page: long, body: [{ type: 'rows', count: 8 }] })
    for (const [width, height] of [
      [800, 390],
      [390, 800],
    ]) {
      await page.setViewportSize({ width, height })
      await app.frames(3)
      expect(await scrollY(app)).toBe(500)
    }
  })

  test('keeps a finger from scrolling the page', async ({ app }) => {
    const drawer = await app.open({ page: long, options: { draggable: false } })
    await swipe(app, abovePhoneDrawer, -150)
    await swipe(app, await drawer.pointOn('#row-2'), -150)
    expect(await scrollY(app)).toBe(500)

    await drawer.close()
    await swipe(app, abovePhoneDrawer, -150)
    await eventually(() => scrollY(app)).toBeGreaterThan(600)
  })

  test('holds the page where overflow does not, as on iOS', exhaustive, async ({ app, page }) => {
    const drawer = await app.load({
      page: long,
      options: { draggable: false },
      parts: { overlay: false },
      body: [
        { type: 'rows', count: 2 },
        { type: 'scroller', height: 200 },
      ],
    })
    await page.evaluate(() => {
      const { supports } = CSS
      CSS.supports = (...args) => args[0] === '-webkit-touch-callout' || supports(...args)
      for (const { style } of [document.documentElement, document.body])
        style.setProperty('overflow', 'visible', 'important')
    })
    await drawer.open()
    await swipe(app, abovePhoneDrawer, -150)
    await swipe(app, await drawer.pointOn('#row-1'), -150)
    await swipe(app, await drawer.pointOn('#scroller'), 80)
    expect(await scrollY(app)).toBe(500)

    await swipe(app, await drawer.pointOn('#scroller'), -150)
    expect(await drawer.scrollTop('#scroller')).toBeGreaterThan(100)
  })

  test('makes the page inert, and leaves every attribute as it found it', async ({ app, page }) => {
    const drawer = await app.load({
      page: {
        height: 3000,
        background: true,
        blocks: [
          button('page-button'),
          { id: 'already-inert', attrs: { inert: '' }, text: 'Inert' },
          { id: 'already-hidden', attrs: { 'aria-hidden': 'true' }, text: 'Hidden' },
        ],
      },
      options: { scaleBackground: true },
    })
    await page.evaluate(() => document.body.setAttribute('style', 'overflow-x:clip;color:navy'))
    const before = await pageAttributes(app)
    await drawer.open()
    await expectPageInert(app)
    await drawer.close()
    await eventually(() => pageAttributes(app)).toEqual(before)
    await expectPageLive(app)
  })

  test('keeps what the app itself changed meanwhile', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ page: { background: true }, options: { scaleBackground: true } })
    await page.evaluate(() => {
      for (const selector of ['html', 'body', '#page']) probe.find(selector).style.color = 'navy'
    })
    await drawer.close()
    const colours = () => ['html', 'body', '#page'].map((selector) => probe.find(selector).style.color)
    expect(await page.evaluate(colours)).toEqual(['navy', 'navy', 'navy'])
  })

  test('makes the page inert around it when it is not portalled', async ({ app }) => {
    const drawer = await app.open({ portal: false })
    await expectPageInert(app)
    expect(await isExposed(app, 'Title a')).toBe(true)
    await drawer.close()
    await expectPageLive(app)
  })

  test('leaves live regions and data-drawer-keep-active live', exhaustive, async ({ app }) => {
    const player = button('player', {
      attrs: { 'data-drawer-keep-active': '' },
      style: 'position: fixed; top: 0; right: 0; z-index: 100',
    })
    const status = { attrs: { role: 'status' }, text: 'Saving' }
    const drawer = await app.open({ page: { blocks: [{ children: [player, status, button('neighbour')] }] } })
    await expectPageInert(app)
    expect(await isExposed(app, 'neighbour')).toBe(false)
    expect(await isExposed(app, 'Saving')).toBe(true)
    await drawer.tap('#player')
    await eventually(app.clicks).toContain('player')
    await expectStillOpen(drawer)
  })

  test('frees the page and takes it again as modal changes', exhaustive, async ({ app }) => {
    const drawer = await app.open()
    await drawer.set({ modal: false })
    await expectPageLive(app)
    await drawer.set({ modal: true })
    await expectPageInert(app)
    await expectFocus(app, 'content a')
    await drawer.tap('overlay')
    await drawer.expectClosed()
  })
})

test.describe('dismissal', () => {
  const outside = (drawer) => drawer.tap('overlay')
  const escape = (drawer) => drawer.page.keyboard.press('Escape')
  const swipeAway = (drawer) => drawer.flick(-125)
  const ways = [
    ['closeOnOutsideClick', 'outside', outside],
    ['closeOnEscape', 'escape', escape],
    ['closeOnSwipe', 'swipe', swipeAway],
  ]

  for (const [option, reason, dismiss] of ways) {
    test(`${option} turns that one way off and on`, async ({ app }) => {
      const drawer = await app.open({ options: { [option]: false } })
      await dismiss(drawer)
      await expectStillOpen(drawer)

      await drawer.set({ dismissible: false, [option]: true })
      await dismiss(drawer)
      await drawer.expectClosed()
      expect(await drawer.openChanges()).toEqual([[false, reason]])
    })
  }

  test('dismissible: false leaves only Close', exhaustive, async ({ app }) => {
    const drawer = await app.open({ options: { dismissible: false } })
    for (const dismiss of [outside, escape, escape, escape, swipeAway]) await dismiss(drawer)
    await expectStillOpen(drawer)
    await drawer.close()
  })

  test('with no Overlay, a press on the inert page closes it and clicks nothing', async ({ app }) => {
    const drawer = await app.open({ parts: { overlay: false } })
    await expectPageInert(app)
    await drawer.tap('#page-button')
    await drawer.expectClosed()
    expect(await drawer.openChanges()).toEqual([[false, 'outside']])
    expect(await app.clicks()).not.toContain('page-button')
  })

  test('a selection that starts inside and ends on Overlay closes nothing', exhaustive, async ({ app }) => {
    const drawer = await app.open({ body: [field('name')] })
    await app.mouse.down(await drawer.pointOn('#name'))
    await app.mouse.move({ y: -500 }, { steps: 2 })
    await app.mouse.release()
    await expectStillOpen(drawer)
  })
})

test.describe('a non-modal drawer', () => {
  const openings = {
    'by its Trigger': [{}, (drawer) => drawer.tap('trigger')],
    'by its API': [{}, (drawer) => drawer.call('open')],
    'by its parent': [{ open: false }, (drawer) => drawer.set({ open: true })],
    'from the start': [{ defaultOpen: true }, () => {}],
  }
  for (const [name, [options, open]] of Object.entries(openings)) {
    test(`opened ${name} leaves the page to be clicked, tabbed to and scrolled`, async ({ app }) => {
      const drawer = await app.load({ page: { height: 3000 }, options: { modal: false, ...options } })
      await open(drawer)
      await drawer.expectOpen()
      await expectPageLive(app)

      await focus(drawer, 'close')
      expect(await focusAfterEach(app, 'Shift+Tab', 3)).toContainEqual(
        expect.stringMatching(/trigger|page-button/),
      )

      await swipe(app, abovePhoneDrawer, -150)
      await eventually(() => scrollY(app)).toBeGreaterThan(100)
      await expectStillOpen(drawer)
    })
  }

  test('does not take focus back from the page when it closes', exhaustive, async ({ app }) => {
    const drawer = await app.open({ page: { blocks: [field('search')] }, options: { modal: false } })
    await drawer.tap('#search')
    await expectFocus(app, '#search')
    await drawer.call('close')
    await drawer.expectClosed()
    await app.frames()
    await expectFocus(app, '#search')
  })
})

test.describe('modalFrom', () => {
  const options = { snapPoints: [0.25, 0.5, 0.9], modalFrom: 0.9 }

  test('leaves the page live and undimmed below that point, and takes it there', async ({ app }) => {
    const drawer = await app.open({ page: { height: 3000 }, options })
    await drawer.call('snapTo', 0.5)
    await drawer.expectOpen(400)
    expect(await drawer.dim()).toBe(0)
    await expectPageLive(app)
    await swipe(app, abovePhoneDrawer, -100)
    await eventually(() => scrollY(app)).toBeGreaterThan(50)

    await drawer.drag(160)
    expect(await drawer.dim()).toBeNear(0.5, 0.06)
    await drawer.move(140)
    await drawer.release()
    await drawer.expectOpen(720)
    expect(await drawer.dim()).toBe(1)
    await expectPageInert(app)
  })

  test('makes a press on Overlay drop it below that point', async ({ app }) => {
    const drawer = await app.open({ options: { ...options, defaultSnapPoint: 0.9 } })
    await drawer.tap('overlay')
    await drawer.expectOpen(400)
    expect(await drawer.snapChanges()).toEqual([[0.5, 'outside']])
    await expectPageLive(app)
    await expectStillOpen(drawer)
  })
})

test.describe('scaleBackground', () => {
  const scale = async (drawer) => (await drawer.rect('#page')).width / 390

  test('is off by default', exhaustive, async ({ app }) => {
    const drawer = await app.open({ page: { background: true } })
    expect(await scale(drawer)).toBe(1)
  })

  test('follows the drag', async ({ app }) => {
    const drawer = await app.open({
      page: { background: true },
      size: 600,
      options: { scaleBackground: true },
    })
    const receded = 1 - (await scale(drawer))
    expect(receded).toBeGreaterThan(0.03)
    await drawer.drag(-200)
    expect(1 - (await scale(drawer))).toBeNear((receded * (await drawer.shown())) / 600, 0.002)
    await drawer.move(-200)
    expect(1 - (await scale(drawer))).toBeNear((receded * (await drawer.shown())) / 600, 0.002)
    await drawer.release()
    await drawer.expectClosed()
    expect(await scale(drawer)).toBe(1)
  })

  test('with from, starts at that progress', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      page: { background: true },
      options: { snapPoints: [0.4, 0.8], scaleBackground: { from: 0.5 } },
    })
    expect(await scale(drawer)).toBeNear(1, 0.001)
    await drawer.set({ scaleBackground: { from: 0.75 } })
    await drawer.drag(160)
    expect(await scale(drawer)).toBeNear(1, 0.001)
    await drawer.move(80)
    expect(await scale(drawer)).toBeNear(1 - 13 / 390, 0.001)
    await drawer.release()
    await drawer.call('snapTo', 0.8)
    await drawer.expectOpen(640)
    expect(await scale(drawer)).toBeLessThan(0.97)

    await drawer.set({ scaleBackground: false })
    await eventually(() => scale(drawer)).toBe(1)
  })

  test('shifts the view no more at the end of a 20,000 px page than at its top', async ({ app }) => {
    const shiftAt = async (scrollY) => {
      const marks = [100, 700].map((y) => ({
        id: `mark-${y}`,
        style: `position: absolute; top: ${scrollY + y}px`,
      }))
      const drawer = await app.open({
        page: {
          height: 20_000,
          scrollY,
          background: true,
          blocks: marks,
          css: '#page { position: relative }',
        },
        options: { scaleBackground: true },
      })
      expect(await app.page.evaluate(() => scrollY)).toBe(scrollY)
      return [(await drawer.rect('#mark-100')).top - 100, (await drawer.rect('#mark-700')).top - 700]
    }
    const [atTop, atEnd] = [await shiftAt(0), await shiftAt(19_200)]
    expect(Math.max(...atTop.map(Math.abs))).toBeLessThan(40)
    expect(atEnd).toEqual(atTop.map((shift) => expect.toBeNear(shift)))
  })

  test('keeps fixed bars in view, and the scroll position, on every frame', async ({ app }) => {
    const drawer = await app.load({
      page: { height: 20_000, scrollY: 9000, background: true, bars: true },
      options: { scaleBackground: true, motion: visibleMotion },
    })
    const stop = await app.record(() => ({
      scrollY,
      top: probe.rect(probe.find('#top-bar')).top,
      bottom: probe.rect(probe.find('#bottom-bar')).bottom,
    }))
    await drawer.open()
    expect(await scale(drawer)).toBeLessThan(0.97)
    await drawer.close()
    for (const frame of await stop())
      expect(frame).toEqual({ scrollY: 9000, top: expect.toBeNear(20, 21), bottom: expect.toBeNear(780, 21) })
  })

  test('does not scale a drawer that is rendered inside the background', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      page: { ...long, background: true },
      portal: false,
      size: 600,
      options: { scaleBackground: true },
    })
    expect(await drawer.rect()).toMatchObject({ left: 0, width: 390, top: 200, bottom: 800 })
  })
})

test.describe('in a container', () => {
  const container = { left: 40, top: 280, right: 340, bottom: 680 }

  for (const direction of edges) {
    test(
      `a ${direction} drawer measures against it`,
      direction === 'bottom' ? {} : exhaustive,
      async ({ app }) => {
        const drawer = await app.open({ portal: 'container', options: { direction, snapPoints: [0.5, 1] } })
        const length = /top|bottom/.test(direction) ? 400 : 300
        await drawer.expectOpen(length / 2)
        expect(await drawer.rect('overlay')).toMatchObject(container)
        await drawer.pull(length * 0.4)
        await drawer.expectOpen(length)
        expect(await drawer.rect()).toMatchObject(container)
      },
    )
  }

  test('it is clipped to it, and never makes it or the page scroll', exhaustive, async ({ app, page }) => {
    const drawer = await app.load({
      page: { css: '#container { overflow: hidden }' },
      portal: '#container',
      options: { snapPoints: [0.5, 1], motion: visibleMotion },
      body: [{ type: 'rows', count: 3 }, field('last')],
    })
    const stop = await app.record(() => [
      probe.find('#container').scrollTop,
      document.documentElement.scrollHeight,
    ])
    await drawer.open()
    expect(await page.evaluate(() => !!document.elementFromPoint(190, 700).closest('#container'))).toBe(false)
    await drawer.on('#last', (element) => element.focus())
    await drawer.close()
    expect(distinct(await stop())).toEqual(['[0,800]'])
  })

  test('it follows the size of the container', exhaustive, async ({ app }) => {
    const drawer = await app.open({ portal: 'container', options: { snapPoints: [0.5, 1] } })
    await drawer.on('#container', (element) => void (element.style.height = '300px'))
    await drawer.expectOpen(150)
  })

  test('it covers the part that shows of a container that is scrolled', exhaustive, async ({ app }) => {
    const page = {
      css: '#container { overflow: auto } #container::before { content: ""; display: block; height: 2000px }',
    }
    const drawer = await app.load({ page, portal: 'container', size: 200 })
    await drawer.scrollTo(700, '#container')
    await drawer.open()
    await drawer.expectOpen(200)
    expect(await drawer.rect('overlay')).toMatchObject(container)
    await drawer.tap('overlay')
    await drawer.expectClosed()
    expect(await drawer.scrollTop('#container')).toBe(700)
  })

  test('a modal one still holds the whole page, where a press closes it', exhaustive, async ({ app }) => {
    const drawer = await app.open({ portal: 'container', size: 200 })
    await expectPageInert(app)
    await drawer.tap('#page-button')
    await drawer.expectClosed()
    await expectPageLive(app)
  })
})

test.describe('media queries', () => {
  const wide = { width: 900, height: 800 }
  const narrow = { width: 390, height: 800 }

  test('direction switches while open, and the content keeps its state', async ({ app, page }) => {
    const drawer = await app.open({
      options: {
        direction: { '(min-width: 768px)': 'right', '(min-width: 600px)': 'left', default: 'bottom' },
      },
      body: [field('name'), { type: 'rows' }],
    })
    const before = await drawer.rect()
    await drawer.tap('#name')
    await page.keyboard.type('Ada')
    await drawer.scrollTo(20)

    await page.setViewportSize(wide)
    await eventually(() => drawer.data('direction')).toBe('right')
    await drawer.expectOpen(384)
    expect(await drawer.rect()).toMatchObject({ top: 0, right: 900, bottom: 800 })
    expect(await drawer.scrollTop()).toBe(20)

    await page.setViewportSize(narrow)
    await eventually(drawer.rect).toEqual(before)
    expect(await drawer.on('#name', (input) => input.value)).toBe('Ada')
    await expectFocus(app, '#name')
    await expectStillOpen(drawer)
  })

  test('the gesture follows the new direction', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({
      options: { direction: { '(min-width: 768px)': 'right', default: 'bottom' } },
    })
    await page.setViewportSize(wide)
    await eventually(() => drawer.data('direction')).toBe('right')
    await drawer.expectOpen(384)
    await drawer.flick(-125, { from: '#row-1' })
    await drawer.expectClosed()
  })

  test('a sheet becomes a centred dialog', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({
      options: { direction: { '(min-width: 768px)': 'center', default: 'bottom' } },
    })
    await page.setViewportSize(wide)
    await eventually(async () => {
      const { left, right, top, bottom } = await drawer.rect()
      return [(left + right) / 2, (top + bottom) / 2]
    }).toEqual([expect.toBeNear(450), expect.toBeNear(400)])
    await drawer.close()
  })

  test('outside media it closes, frees the page and will not open', async ({ app, page }) => {
    const drawer = await app.open({ options: { media: '(max-width: 767px)' } })
    await page.setViewportSize(wide)
    await drawer.expectClosed()
    await expectPageLive(app)
    await drawer.tap('trigger')
    await drawer.call('open')
    await app.frames(3)
    expect(await drawer.isOnScreen()).toBe(false)
    expect(await drawer.openChanges()).toEqual([[false, 'media']])

    await page.setViewportSize(narrow)
    await app.frames()
    await drawer.open()
  })
})
