import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import {
  button,
  distinct,
  expectPageInert,
  expectStillOpen,
  pageAttributes,
  scrollY,
  visibleMotion,
} from '../support/page.ts'
import { plain, unless } from './scenarios.ts'

const long = { height: 3000, scrollY: 500 }

test.describe('with a classic scrollbar', () => {
  test.use({ device: 'desktop' })

  const placed = {
    wide: 'position: fixed; top: 50px; right: 0; width: 100%; transition: all 1s',
    corner: 'position: fixed; right: 16px; bottom: 60px',
    middle: 'position: fixed; left: 50%; top: 90px; translate: -50%',
    column: 'position: fixed; inset: 120px 0 auto; max-width: 600px; margin: auto',
    absolute: 'position: absolute; top: 700px; right: 0',
  }
  const blocks = [
    { children: [{ children: Object.entries(placed).map(([id, style]) => ({ id, style, text: id })) }] },
  ]
  const ids = ['page', 'top-bar', ...Object.keys(placed)]
  const places = (ids) => [window.scrollY, ...ids.map((id) => probe.rect(document.getElementById(id)))]
  const cases = [
    ...edges.map((direction) => [`a ${direction} drawer`, direction, {}]),
    ['a page that keeps a gutter', 'right', { css: 'html { scrollbar-gutter: stable }' }],
    ['a right-to-left page', 'right', { dir: 'rtl' }],
    ['a root that is 100% wide', 'right', { css: 'html { width: 100% }' }],
  ]
  for (const [name, direction, page] of cases) {
    test(
      `${name}: the window is covered to its edge, and nothing shifts`,
      unless(name === 'a right drawer'),
      async ({ app }) => {
        const drawer = await app.load({
          page: { ...long, ...page, bars: true, blocks },
          options: { direction, motion: visibleMotion },
          parts: { content: { style: 'background: rgb(0 0 255); max-width: none' } },
        })
        const stop = await app.record(places, ids)
        await drawer.open()
        const { top, bottom, right } = await drawer.rect()
        const colour = await app.colourAt({ x: 1020, y: Math.round((top + bottom) / 2) })
        expect((await drawer.rect('overlay')).right).toBe(1024)
        if (direction === 'left') expect(colour[0]).toBeNear(153, 2)
        else expect([right, colour]).toEqual([1024, [0, 0, 255]])
        await drawer.close()
        await app.frames()
        expect(distinct(await stop())).toHaveLength(1)
      },
    )
  }

  test('the page follows the window while it is locked', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ page: { ...long, bars: true, blocks } })
    await page.setViewportSize({ width: 1200, height: 800 })
    await app.frames()
    const locked = await page.evaluate(places, ids)
    await drawer.close()
    await app.frames()
    expect(locked).toEqual(await page.evaluate(places, ids))
  })

  /** Other libraries' locks. Each returns its undo, which puts back what it found. */
  const locks = {
    "the body's overflow and padding": () => {
      const { style } = document.body
      const { overflow, paddingRight } = style
      const scrollbar = innerWidth - document.documentElement.clientWidth
      Object.assign(style, { overflow: 'hidden', paddingRight: `${scrollbar}px` })
      return () => Object.assign(style, { overflow, paddingRight })
    },
    "the root's whole style": () => {
      const root = document.documentElement
      const { cssText } = root.style
      root.style.cssText += `overflow: hidden; padding-right: ${innerWidth - root.clientWidth}px`
      return () => (root.style.cssText = cssText)
    },
  }
  for (const [name, lock] of Object.entries(locks)) {
    for (const order of [
      ['lock', 'open', 'unlock', 'close'],
      ['lock', 'open', 'close', 'unlock'],
      ['open', 'lock', 'unlock', 'close'],
      ['open', 'lock', 'close', 'unlock'],
    ]) {
      test(`another lock, by ${name}: ${order.join(', ')}`, exhaustive, async ({ app, page }) => {
        const drawer = await app.load({ page: { ...long, css: 'html, body { height: 100% }' } })
        await page.evaluate(`(${lock})()()`)
        const [before, box] = [await pageAttributes(app), await drawer.rect('#page')]
        const steps = {
          lock: () => page.evaluate(`void (window.unlock = (${lock})())`),
          unlock: () => page.evaluate(() => void unlock()),
          open: () => drawer.open(),
          close: () => drawer.close(),
        }
        for (const step of order) {
          await steps[step]()
          await app.frames()
          expect(await scrollY(app), step).toBe(500)
          // A lock that comes second finds no scrollbar to make up for, with or without a drawer.
          if (order.join() !== 'open,lock,close,unlock' || step !== 'close')
            expect(await drawer.rect('#page'), step).toEqual(box)
        }
        expect(await pageAttributes(app)).toEqual(before)
        await app.mouse.wheel({ x: 700, y: 200 }, { y: 200 })
        await eventually(() => scrollY(app)).toBe(700)
      })
    }
  }
})

test('a pinch that changes innerWidth, as in WebKit, is no rotation', exhaustive, async ({ app, page }) => {
  await app.open({ page: long })
  await page.evaluate(() => {
    window.innerWidth = 195
    scrollTo(0, 650)
  })
  await app.frames(3)
  expect(await scrollY(app)).toBe(650)
})

test('a page that another lock has fixed and put back is left there', exhaustive, async ({ app, page }) => {
  const drawer = await app.open({ page: long })
  await page.evaluate(() => {
    document.documentElement.style.overflow = 'hidden'
    document.body.style.cssText = 'position: fixed; inset: -500px 0 auto'
  })
  await app.frames()
  await page.evaluate(() => {
    document.documentElement.style.overflow = document.body.style.cssText = ''
    scrollTo(0, 500)
  })
  await app.frames()
  await drawer.close()
  expect(await scrollY(app)).toBe(500)
})

test.describe('printing', () => {
  test('does not close a drawer whose media is not that of the paper', async ({ app, page }) => {
    const drawer = await app.open({ options: { media: '(max-width: 600px)' } })
    await page.pdf()
    await expectStillOpen(drawer)
    await page.setViewportSize({ width: 900, height: 800 })
    await drawer.expectClosed()
  })

  test('does not turn it, even if the app renders meanwhile', exhaustive, async ({ app, page }) => {
    const direction = { print: 'right', default: 'bottom' }
    const drawer = await app.open({ options: { media: 'screen', direction } })
    await page.emulateMedia({ media: 'print' })
    await drawer.set({ handleOnly: true })
    const seen = await drawer.data('direction').finally(() => page.emulateMedia({ media: null }))
    expect(seen).toBe('bottom')
    await expectStillOpen(drawer)
  })
})

test.describe('a theme that changes behind scaleBackground', () => {
  const dark = [17, 17, 17]
  const onCard = { x: 330, y: 150 }
  const scenario = (css) =>
    plain(
      { scaleBackground: true },
      { page: { background: true, css }, parts: { overlay: { style: 'background: none' } } },
    )
  const addClass = () => document.documentElement.classList.add('dark')
  const themes = [
    ['a class that colours the body', '.dark body { background: #111 }', addClass],
    ['a class that colours the page', '.dark #page { background: #111 }', addClass],
    ['a body that fades', 'body { transition: background 50ms } .dark body { background: #111 }', addClass],
    ["the page's inline style", '', () => (probe.find('#page').style.backgroundColor = '#111')],
    ["the body's inline style", '', () => (document.body.style.background = '#111')],
    [
      'a new stylesheet',
      '',
      () => document.head.insertAdjacentHTML('beforeend', '<style>html body { background: #111 }</style>'),
    ],
    ["the system's scheme", '@media (prefers-color-scheme: dark) { body { background: #111 } }'],
  ]
  for (const [index, [name, css, change]] of themes.entries()) {
    test(`shows at once and afterwards: ${name}`, unless(!index), async ({ app, page }) => {
      const drawer = await app.load(scenario(`body { background: #eee } ${css}`))
      await drawer.on('#page', (element) => void (element.style.background = ''))
      await drawer.open()
      expect(await app.colourAt(onCard)).toEqual([238, 238, 238])
      await (change ? page.evaluate(change) : page.emulateMedia({ colorScheme: 'dark' }))
      await eventually(() => app.colourAt(onCard)).toEqual(dark)
      await eventually(() => app.colourAt({ x: 3, y: 150 })).toEqual([0, 0, 0])
      await drawer.close()
      await eventually(() => app.colourAt(onCard)).toEqual(dark)
    })
  }
})

test('a theme that a click swaps in place shows behind scaleBackground', exhaustive, async ({ app }) => {
  const drawer = await app.open({
    page: { background: true },
    options: { scaleBackground: true },
    parts: { overlay: { style: 'background: none' } },
    body: [button('dark')],
  })
  await drawer.on('#page', (element) => void (element.style.background = ''))
  await eventually(() => app.colourAt({ x: 330, y: 150 })).toEqual([255, 255, 255])
  await drawer.on('#dark', (button) => {
    button.onclick = () =>
      document.adoptedStyleSheets.at(-1).insertRule('body { background: #111; color: #eee }')
  })
  await drawer.tap('#dark')
  await eventually(() => app.colourAt({ x: 330, y: 150 })).toEqual([17, 17, 17])
})

test.describe('what the app writes while it is open is kept', () => {
  test('in a style that the drawer had borrowed', async ({ app, page }) => {
    const drawer = await app.open({
      page: { background: true, bars: true },
      options: { scaleBackground: true },
    })
    await page.evaluate(() => {
      Object.assign(probe.find('#page').style, { clipPath: 'inset(1px)', scale: '0.99' })
      probe.find('#top-bar').style.height = '70px'
      dispatchEvent(new Event('resize'))
    })
    await drawer.close()
    const read = () => [
      probe.find('#page').style.clipPath,
      probe.find('#page').style.scale,
      probe.find('#top-bar').style.height,
    ]
    await eventually(() => page.evaluate(read)).toEqual(['inset(1px)', '0.99', '70px'])
  })

  test('in an attribute that it had borrowed', exhaustive, async ({ app }) => {
    const drawer = await app.open(
      plain({}, { body: [{ type: 'rows' }], parts: { content: { keepMounted: true } } }),
    )
    await drawer.on('body', (body) => void (body.tabIndex = -1))
    await drawer.close()
    expect(await drawer.on('body', (body) => body.getAttribute('tabindex'))).toBe('-1')
  })

  test("in a container's overflow, which it saved and puts back later", exhaustive, async ({ app }) => {
    const drawer = await app.open({ portal: 'container', size: 200 })
    await drawer.on('#container', ({ style }) => {
      window.saved = style.overflow
      style.overflow = 'hidden'
    })
    await drawer.close()
    expect(await drawer.style('#container', 'overflow')).toBe('hidden')
    await drawer.on('#container', ({ style }) => void (style.overflow = saved))
    expect(await drawer.style('#container', 'overflow')).toBe('visible')
  })
})

test.describe("a container's overflow", () => {
  const page = {
    css: '#container { overflow: auto } #container::before { content: ""; display: block; height: 2000px }',
    blocks: [button('page-button')],
  }
  const overflow = (drawer) => eventually(() => drawer.style('#container', 'overflow-y'))

  for (const modal of [true, false]) {
    test(`follows modal, from ${modal}`, unless(modal), async ({ app }) => {
      const drawer = await app.open({ page, portal: 'container', size: 200, options: { modal } })
      for (const next of [!modal, modal]) {
        await drawer.set({ modal: next })
        await overflow(drawer).toBe(next ? 'hidden' : 'auto')
        await drawer.expectOpen(200)
      }
      await drawer.close()
      await overflow(drawer).toBe('auto')
    })
  }

  test('follows modalFrom', exhaustive, async ({ app }) => {
    const options = { snapPoints: [0.5, 1], modalFrom: 1 }
    const drawer = await app.open({ page, portal: 'container', options })
    await overflow(drawer).toBe('auto')
    await drawer.call('snapTo', 1)
    await expectPageInert(app)
    await overflow(drawer).toBe('hidden')
  })
})
