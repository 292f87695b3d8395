import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { accessibilityTree, expectStillOpen, focus } from '../support/page.ts'
import { halves, plain, unless } from './scenarios.ts'

const spoken = async (app, name = 'Resize') => {
  const { role, description } = (await accessibilityTree(app)).find((node) => node.name === name)
  return [role, description]
}

test.describe('Handle tells a screen reader the place', () => {
  test('as a percentage, after each step', async ({ app, page }) => {
    const drawer = await app.open(halves({ snapPoints: [0.25, 0.5, 1] }))
    await focus(drawer, 'handle')
    await eventually(() => spoken(app)).toEqual(['button', '25%'])
    for (const [key, place] of [
      ['Enter', '50%'],
      ['ArrowUp', '100%'],
      ['Enter', '25%'],
    ]) {
      await page.keyboard.press(key)
      await eventually(() => spoken(app)).toEqual(['button', place])
    }
  })

  test('as a share of the highest point, under any name', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      options: { snapPoints: ['200px', '600px'], motion: false },
      parts: { handle: { 'aria-label': 'Größe' } },
    })
    await eventually(() => spoken(app, 'Größe')).toEqual(['button', '33%'])
    await drawer.set({ snapPoints: ['200px', '400px'] })
    await eventually(() => spoken(app, 'Größe')).toEqual(['button', '50%'])
  })

  test('only while there are snap points', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves())
    await drawer.set({ snapPoints: undefined })
    await eventually(() => spoken(app, 'Dismiss')).toEqual(['button', undefined])
  })

  test('unless the app describes it', exhaustive, async ({ app }) => {
    await app.open(halves({}, { parts: { handle: { 'aria-description': 'Half' } } }))
    expect(await spoken(app)).toEqual(['button', 'Half'])
  })
})

test.describe('"Dismiss"', () => {
  /** What each engine sends when a screen reader presses a button. No protocol can ask for that. */
  const presses = {
    Chromium: [
      { pointerType: 'mouse', buttons: 1 },
      { pointerType: 'mouse', buttons: 1, detail: 1 },
    ],
    'VoiceOver on iOS': [{ pointerType: 'touch', width: 0.33, height: 0.33 }, { detail: 1 }],
    Firefox: [{ width: 0, height: 0 }, { detail: 1 }],
  }
  const press = (drawer, events) =>
    drawer.on(
      'handle',
      (handle, [down, click]) => {
        const send = (type, init) =>
          handle.dispatchEvent(new PointerEvent(type, { ...init, bubbles: true, composed: true }))
        send('pointerdown', down)
        send('pointerup', { ...down, buttons: 0 })
        send('click', click)
      },
      events,
    )

  for (const [engine, events] of Object.entries(presses)) {
    test(`closes for a screen reader's press: ${engine}`, unless(engine === 'Chromium'), async ({ app }) => {
      const drawer = await app.open(plain())
      await press(drawer, events)
      await drawer.expectClosed()
      expect(await drawer.openChanges()).toEqual([[false, 'close']])
    })
  }

  test('does not close what a swipe could not', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ dismissible: false }))
    await press(drawer, presses.Chromium)
    await expectStillOpen(drawer)
  })

  test('stays a grip for a finger, a mouse and a pen', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain())
    for (const pointer of ['finger', 'mouse', 'pen']) await drawer.using(pointer).tap('handle')
    await expectStillOpen(drawer)
  })
})
