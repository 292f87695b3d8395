import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { expectGradual, linear, sidesOf, watchChange } from '../support/changes.ts'
import { setVisualViewport } from '../support/keyboard.ts'
import { button, field, focus, scrollY } from '../support/page.ts'
import { rows, unless } from './scenarios.ts'

// The phones are imitated: see `phones/`.
const KEYBOARD = 336
const ABOVE = 800 - KEYBOARD
const form = { body: [field('first'), ...rows(20), field('last')], footer: [button('save')] }
const TAG = 'width=device-width, initial-scale=1, viewport-fit=cover'

/** Each way in which a browser makes room: the device, and the page's `interactive-widget`. */
const browsers = {
  'shrinks the visual viewport': ['iphone'],
  'resizes the page': ['android', 'resizes-content'],
  'overlays the content': ['android', 'overlays-content'],
}

async function expectFieldClear(drawer, target) {
  await drawer.expectOpen()
  const [body, input, footer] = await Promise.all(['body', target, 'footer'].map(drawer.rect))
  expect(input.top).toBeGreaterThanOrEqual(body.top - 1)
  expect(input.bottom).toBeLessThanOrEqual(footer.top + 1)
  expect(footer.bottom).toBeLessThanOrEqual(ABOVE + 1)
}

for (const [kind, [device, widget]] of Object.entries(browsers)) {
  test.describe(`a keyboard that ${kind}`, () => {
    test.use({ device })

    async function load(app, { page, options, ...scenario }) {
      const drawer = await app.load({
        page,
        drawers: [{ ...form, ...scenario, options: { motion: linear, ...options } }],
      })
      if (widget) await app.phone.setViewportTag(`${TAG}, interactive-widget=${widget}`)
      return drawer
    }

    async function open(app, scenario, target = '#last') {
      const drawer = await load(app, scenario)
      await drawer.open()
      await focus(drawer, target)
      return drawer
    }

    const drawers = {
      'a 600 px drawer': { size: 600 },
      'a short drawer': { body: [field('last')] },
      'a drawer as tall as the screen': {},
      'a drawer at a low point': { options: { snapPoints: [0.35, 1] } },
      'a card': {
        size: 600,
        parts: { content: { style: 'inset: auto 16px 16px; max-height: calc(100% - 32px)' } },
      },
      'a top drawer': { options: { direction: 'top' } },
      'a right drawer': { options: { direction: 'right' } },
      'a centred drawer': { options: { direction: 'center' } },
    }
    for (const [name, scenario] of Object.entries(drawers)) {
      test(
        `slides ${name} as it comes and goes`,
        unless(scenario.size && !scenario.parts),
        async ({ app }) => {
          const drawer = await open(app, scenario)
          const look = () => sidesOf(drawer, ['content top', 'footer bottom'])
          const coming = await watchChange(drawer, () => app.phone.keyboard(), look)
          expectGradual(coming, 'coming:')
          await expectFieldClear(drawer, '#last')
          expect(coming.after['content top']).toBeGreaterThanOrEqual(0)

          await drawer.on('#last', (input) => input.blur())
          const going = await watchChange(drawer, () => app.phone.keyboard(0), look)
          expectGradual(going, 'going:')
          expect(going.after).toEqual(coming.before)
        },
      )
    }

    test('leaves Overlay as dark as it was', exhaustive, async ({ app }) => {
      const drawer = await open(app, { options: { snapPoints: [0.5, 1] } })
      for (const height of [KEYBOARD, 0]) {
        const seen = await watchChange(drawer, () => app.phone.keyboard(height), drawer.dim)
        expect(Object.values(seen)).toEqual([1, 1, 1, 1])
      }
    })

    test('opens no gap under the drawer as it goes', exhaustive, async ({ app }) => {
      const parts = { content: { style: 'background: rgb(255, 0, 0)' } }
      const body = [field('last'), { style: 'height: 900px; background: blue' }]
      for (const size of [300, 800]) {
        const drawer = await open(app, { size, parts, body })
        await app.phone.keyboard()
        await drawer.expectOpen()
        await app.freeze()
        await app.phone.keyboard(0)
        await drawer.seek(30)
        expect(await app.colourAt({ x: 195, y: 700 }), `${size} px`).toEqual([255, 0, 0])
        await app.thaw()
      }
    })

    for (const [when, from, to] of [
      ['comes during the entrance', 0, KEYBOARD],
      ['goes during the entrance', KEYBOARD, 0],
      ['goes during the exit', KEYBOARD, 0],
    ]) {
      test(`${when}, and the drawer moves on from where it is`, exhaustive, async ({ app }) => {
        const leaving = when.endsWith('exit')
        const initialFocus = from && !leaving ? undefined : '#first'
        const drawer = await load(app, { size: 600, options: { initialFocus } })
        if (leaving) await drawer.open()
        await app.phone.keyboard(from)
        if (leaving) await drawer.expectOpen()
        await app.freeze()
        await drawer.call(leaving ? 'close' : 'open')
        await drawer.seek(30)
        const look = () => sidesOf(drawer, ['content top', 'footer bottom'])
        const before = await look()
        await app.phone.keyboard(to)
        await drawer.seek(0)
        for (const [name, px] of Object.entries(await look())) expect(px, name).toBeNear(before[name])
        await drawer.seek(50)
        const end = leaving ? 800 : to ? 0 : 200
        const done = ((await drawer.rect()).top - before['content top']) / (end - before['content top'])
        // The speed that it had shortens the move.
        expect(done).toBeNear(0.6, 0.15)
        await app.thaw()
        await (leaving ? drawer.expectClosed() : drawer.expectOpen())
      })
    }

    test('slides each drawer of a stack', exhaustive, async ({ app }) => {
      const inner = { size: 500, options: { motion: linear }, body: [field('inner')], footer: [button('ok')] }
      const lower = await open(app, { size: 600, drawers: [inner] }, 'content')
      const upper = app.drawer('b')
      await upper.open()
      await focus(upper, '#inner')
      const look = async () => ({ lower: (await lower.rect()).top, upper: (await upper.rect()).top })
      const coming = await watchChange(upper, () => app.phone.keyboard(), look)
      expectGradual(coming, 'coming:')
      await expectFieldClear(upper, '#inner')
      const going = await watchChange(upper, () => app.phone.keyboard(0), look)
      expectGradual(going, 'going:')
      expect(going.after).toEqual(coming.before)
    })

    test('is avoided by a drawer that opens on top while it is up', exhaustive, async ({ app }) => {
      const options = { initialFocus: '#inner', snapPoints: [0.3, 1] }
      const inner = { options, body: [...rows(20), field('inner')], footer: [button('ok')] }
      const lower = await open(app, { size: 600, drawers: [inner] })
      await app.phone.keyboard()
      await lower.expectOpen()
      await app.drawer('b').call('open')
      await expectFieldClear(app.drawer('b'), '#inner')
    })

    for (const direction of ['bottom', 'top', 'right', 'center']) {
      test(`leaves a ${direction} drawer clear of the safe areas`, exhaustive, async ({ app }) => {
        await app.phone.safeAreas({ top: 59, bottom: 34, left: 47, right: 47 })
        const body = [
          ...rows(20),
          { ...field('last'), style: 'display: block; width: 100%; box-sizing: border-box' },
        ]
        const drawer = await open(app, { body, options: { direction } })
        await app.phone.keyboard()
        await expectFieldClear(drawer, '#last')
        expect((await drawer.rect('header')).top).toBeGreaterThanOrEqual(59)
        if (direction === 'center') return
        const { left, right } = await drawer.rect('#last')
        expect(Math.min(left, 390 - right)).toBeGreaterThanOrEqual(47)
        if (direction !== 'bottom') return
        expect((await drawer.rect()).top).toBeNear(59)
        // A page that is resized is told of its new safe area by the browser.
        if (widget !== 'resizes-content') expect((await drawer.rect('footer')).bottom).toBeNear(ABOVE)
      })
    }

    test('is avoided under a CSS zoom', exhaustive, async ({ app }) => {
      const drawer = await open(app, { page: { css: 'body { zoom: 1.25 }' }, size: 600 })
      await app.phone.keyboard()
      await expectFieldClear(drawer, '#last')
      expect(await sidesOf(drawer, ['content top', 'footer bottom'])).toEqual({
        'content top': expect.toBeNear(0),
        'footer bottom': expect.toBeNear(ABOVE),
      })
    })

    test('is reported by the helper', exhaustive, async ({ app }) => {
      const drawer = await open(app, { helpers: ['keyboardHeight'] })
      await app.phone.keyboard()
      await expectFieldClear(drawer, '#last')
      expect(await drawer.helper('keyboardHeight')).toBe(widget === 'resizes-content' ? 0 : KEYBOARD)
    })
  })
}

test.describe('the page under an iPhone’s keyboard', () => {
  test.use({ device: 'iphone' })
  const scenario = { ...form, size: 600, page: { height: 3000, scrollY: 500 } }

  async function tapLast(app) {
    const drawer = await app.open(scenario)
    await drawer.scrollTo(5000)
    await drawer.tap('#last')
    await eventually(() => drawer.hasFocus('#last')).toBe(true)
    return drawer
  }

  test('is where it was after a tap on the last field', async ({ app }) => {
    const drawer = await tapLast(app)
    expect(await app.phone.wantsKeyboard()).toBe(true)
    await app.phone.keyboard()
    await expectFieldClear(drawer, '#last')
    await drawer.call('close')
    await app.phone.keyboard(0)
    await drawer.expectClosed()
    expect(await scrollY(app)).toBe(500)
  })

  test('is where it was after the app has focused that field', exhaustive, async ({ app }) => {
    const drawer = await app.open(scenario)
    await drawer.on('#save', (save) => {
      save.onclick = () => (probe.focused().blur(), probe.find('#last').focus())
    })
    await drawer.tap('#save')
    await eventually(() => drawer.hasFocus('#last')).toBe(true)
    await app.phone.keyboard()
    await eventually(() => scrollY(app)).toBe(500)
    await expectFieldClear(drawer, '#last')
  })

  test('stays where the app scrolls it once the user has typed', exhaustive, async ({ app, page }) => {
    const drawer = await tapLast(app)
    await app.phone.keyboard()
    await page.keyboard.type('a')
    await page.evaluate(() => scrollTo(0, 100))
    await app.frames(3)
    await drawer.call('close')
    await drawer.expectClosed()
    expect(await scrollY(app)).toBe(100)
  })
})

test.describe('an Android page that is wider than the screen', () => {
  test.use({ device: 'android' })
  const wide = { blocks: [{ style: 'width: 440px; height: 10px' }] }
  const helpers = ['keyboardHeight']

  for (const direction of ['bottom', 'right', 'center']) {
    test(
      `has no keyboard, and a ${direction} drawer is in view`,
      unless(direction === 'bottom'),
      async ({ app }) => {
        const drawer = await app.open({ ...form, page: wide, helpers, options: { direction } })
        expect(await app.page.evaluate(() => innerWidth)).toBeNear(480)
        expect(await drawer.helper('keyboardHeight')).toBe(0)
        const { left, top, right, bottom } = await drawer.rect()
        const margin = direction === 'center' ? 16 : 0
        expect([top, 390 - right, 800 - bottom]).toEqual(Array(3).fill(expect.toBeNear(margin)))
        expect(left).toBeGreaterThanOrEqual(margin - 1)
      },
    )
  }

  test('shows its points as shares of the screen, whatever avoidKeyboard is', exhaustive, async ({ app }) => {
    const drawer = await app.open({ page: wide, options: { snapPoints: [0.5, 1], avoidKeyboard: false } })
    expect((await drawer.rect()).top).toBeNear(400)
  })

  test('has a real keyboard avoided, and told apart', exhaustive, async ({ app }) => {
    const drawer = await app.open({ ...form, size: 600, page: wide, helpers })
    await focus(drawer, '#last')
    await app.phone.keyboard()
    await expectFieldClear(drawer, '#last')
    expect(await drawer.helper('keyboardHeight')).toBeNear(KEYBOARD)
  })

  test('has no keyboard at width=980', exhaustive, async ({ app }) => {
    const drawer = await app.load({ ...form, size: 600, helpers })
    await app.phone.setViewportTag('width=980')
    await drawer.call('open')
    await drawer.expectOpen(600)
    expect(await drawer.helper('keyboardHeight')).toBe(0)
    await focus(drawer, '#last')
    const full = await app.page.evaluate(() => visualViewport.height)
    await setVisualViewport(app, { height: full - 800 })
    await eventually(async () => (await drawer.rect('footer')).bottom).toBeNear(full - 800, 2)
    expect(await drawer.helper('keyboardHeight')).toBeNear(800, 2)
  })
})
