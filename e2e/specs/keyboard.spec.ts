import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { keyboards, setVisualViewport } from '../support/keyboard.ts'
import { button, expectStillOpen, field, focus } from '../support/page.ts'

// The keyboard is simulated: see `support/keyboard.ts`.
const KEYBOARD = 300
const form = {
  body: [field('first'), { type: 'rows', count: 20 }, field('last')],
  footer: [button('save')],
}

/** Waits until the drawer's top, the field and Footer are all in the part of the screen that shows. */
async function expectInView(drawer, target, { top = 0, bottom = 800 - KEYBOARD } = {}) {
  const look = async () => {
    const [content, body, input, footer] = await Promise.all(
      ['content', 'body', target, 'footer'].map(drawer.rect),
    )
    return {
      topOnScreen: content.top >= top - 1,
      fieldBelowHeader: input.top >= body.top - 1,
      fieldAboveFooter: input.bottom <= footer.top + 1,
      footerAboveKeyboard: footer.bottom <= bottom + 1,
    }
  }
  await eventually(look).toEqual({
    topOnScreen: true,
    fieldBelowHeader: true,
    fieldAboveFooter: true,
    footerAboveKeyboard: true,
  })
}

for (const [kind, setKeyboard] of Object.entries(keyboards)) {
  test.describe(`a keyboard that ${kind}`, () => {
    const snapPoints = [0.35, 0.6, 1]
    const drawers = [
      ['a 600 px drawer', { size: 600 }, exhaustive],
      ['a drawer as tall as its content', { body: [field('last')] }, exhaustive],
      ...snapPoints.map((point) => [
        `a drawer at ${point}`,
        { options: { snapPoints, defaultSnapPoint: point } },
      ]),
      ...['top', 'right', 'center'].map((direction) => [
        `a ${direction} drawer`,
        { options: { direction } },
        exhaustive,
      ]),
    ]
    for (const [name, scenario, tag = {}] of drawers) {
      test(`leaves the field and Footer of ${name} in view, and all as before`, tag, async ({ app }) => {
        const drawer = await app.open({ ...form, ...scenario })
        const before = [await drawer.rect(), await drawer.data('snap-index')]
        await focus(drawer, '#last')
        await setKeyboard(app, KEYBOARD)
        await expectInView(drawer, '#last')

        await drawer.on('#last', (input) => input.blur())
        await setKeyboard(app, 0)
        await eventually(async () => [await drawer.rect(), await drawer.data('snap-index')]).toEqual(before)
        expect(await drawer.snapChanges()).toEqual([])
        await expectStillOpen(drawer)
      })
    }

    test('brings the next field into view, and follows a change of height', exhaustive, async ({ app }) => {
      const drawer = await app.open({ ...form, size: 600 })
      await focus(drawer, '#first')
      await setKeyboard(app, KEYBOARD)
      await expectInView(drawer, '#first')
      await focus(drawer, '#last')
      await expectInView(drawer, '#last')
      await setKeyboard(app, 380)
      await expectInView(drawer, '#last', { bottom: 420 })
      expect((await drawer.rect('footer')).bottom).toBeNear(420)
    })

    test('lets the drawer be swiped away, and open again at its own size', exhaustive, async ({ app }) => {
      const drawer = await app.open({ ...form, size: 600 })
      await focus(drawer, '#first')
      await setKeyboard(app, KEYBOARD)
      await expectInView(drawer, '#first')
      await drawer.expectOpen()
      await drawer.flick(-125)
      await drawer.expectClosed()
      await setKeyboard(app, 0)
      await drawer.open()
      expect(await drawer.rect()).toMatchObject({ top: 200, bottom: 800 })
    })

    test('has the keyboard helper say how much of the page it covers', async ({ app }) => {
      const covered = kind === 'resizes the page' ? 0 : KEYBOARD
      const drawer = await app.open({ ...form, helpers: ['keyboardHeight'] })
      expect(await drawer.helper('keyboardHeight')).toBe(0)
      await focus(drawer, '#first')
      await setKeyboard(app, KEYBOARD)
      await expectInView(drawer, '#first')
      await eventually(() => drawer.helper('keyboardHeight')).toBe(covered)
      await setKeyboard(app, 0)
      await eventually(() => drawer.helper('keyboardHeight')).toBe(0)
    })
  })
}

test.describe('the visual viewport', () => {
  async function openAndFocus(app, options = {}) {
    const drawer = await app.open({ ...form, size: 600, options, helpers: ['keyboardHeight'] })
    await focus(drawer, '#first')
    return drawer
  }

  async function expectUnmoved(drawer) {
    await drawer.app.frames(3)
    await drawer.expectOpen(600)
    expect((await drawer.rect('footer')).bottom).toBeNear(800)
  }

  test('is followed when the browser pans it, as iOS does to show a field', exhaustive, async ({ app }) => {
    const drawer = await openAndFocus(app)
    await setVisualViewport(app, { height: 500 })
    await setVisualViewport(app, { offsetTop: 120 }, 'scroll')
    await expectInView(drawer, '#first', { top: 120, bottom: 620 })
    await eventually(async () => (await drawer.rect('footer')).bottom).toBeNear(620)

    await setVisualViewport(app, { offsetTop: 300 }, 'scroll')
    await expectInView(drawer, '#first', { top: 300, bottom: 800 })
    expect(await drawer.helper('keyboardHeight')).toBe(300)
  })

  test('is already small when a drawer opens over the keyboard', exhaustive, async ({ app }) => {
    const drawer = await app.load({ ...form, size: 600, options: { initialFocus: '#last' } })
    await setVisualViewport(app, { height: 500 })
    await drawer.open()
    await expectInView(drawer, '#last')
  })

  test('losing 50 px to a toolbar is not a keyboard', exhaustive, async ({ app }) => {
    const drawer = await openAndFocus(app)
    await setVisualViewport(app, { height: 750 })
    await expectUnmoved(drawer)
    expect(await drawer.helper('keyboardHeight')).toBe(0)
  })

  test('shrunk by pinch zoom is not a keyboard', exhaustive, async ({ app }) => {
    const drawer = await openAndFocus(app)
    await setVisualViewport(app, { height: 400, width: 195, scale: 2, offsetTop: 100 })
    await expectUnmoved(drawer)
    expect(await drawer.helper('keyboardHeight')).toBe(0)
  })

  test(
    'zoomed in on a small field, as by iOS, still has its keyboard avoided',
    exhaustive,
    async ({ app }) => {
      const drawer = await openAndFocus(app)
      await app.page.evaluate(() => void (window.innerHeight = 800 / 1.25))
      await setVisualViewport(app, { height: 400, width: 312, scale: 1.25, offsetTop: 100 })
      await expectInView(drawer, '#first', { top: 100, bottom: 500 })
    },
  )

  test('is ignored by a non-modal drawer while the typing is on the page', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      ...form,
      page: { blocks: [field('search')] },
      size: 600,
      options: { modal: false },
    })
    await focus(drawer, '#first')
    await setVisualViewport(app, { height: 500 })
    await expectInView(drawer, '#first')
    await focus(drawer, '#search')
    await expectUnmoved(drawer)
  })

  test('is ignored with avoidKeyboard: false, though the helper still reports', async ({ app }) => {
    const drawer = await openAndFocus(app, { avoidKeyboard: false })
    await setVisualViewport(app, { height: 500 })
    await expectUnmoved(drawer)
    expect(await drawer.helper('keyboardHeight')).toBe(300)
    await drawer.set({ avoidKeyboard: true })
    await expectInView(drawer, '#first')
  })

  test('turned on its side while a field has focus is not a keyboard', exhaustive, async ({ app, page }) => {
    const drawer = await openAndFocus(app, { snapPoints: [0.5, 1] })
    await page.setViewportSize({ width: 800, height: 390 })
    await drawer.expectOpen(195)
    expect(await drawer.helper('keyboardHeight')).toBe(0)
  })
})
