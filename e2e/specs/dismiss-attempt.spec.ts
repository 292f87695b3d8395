import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { backButton } from '../support/keyboard.ts'
import { expectStillOpen } from '../support/page.ts'
import { plain } from './scenarios.ts'

const listening = (options, rest?) => plain(options, { listen: ['dismissAttempt'], ...rest })
const attemptsOf = (drawer) => async () =>
  (await drawer.events('dismissAttempt')).map(({ reason, event }) => [reason, event])

/** By reason: the option that turns it off, the event behind it, and how a person tries it. */
const ways = {
  swipe: ['closeOnSwipe', 'pointerup', (drawer) => drawer.pull(-400)],
  escape: ['closeOnEscape', 'keydown', (drawer) => drawer.page.keyboard.press('Escape')],
  outside: ['closeOnOutsideClick', 'click', (drawer) => drawer.tap('overlay')],
  back: ['closeOnEscape', 'close', (drawer) => drawer.back()],
}

async function openWithBack(app, options) {
  const drawer = await app.load(listening(options))
  drawer.back = await backButton(app)
  await drawer.open()
  await app.clearEvents()
  return drawer
}

test('a drawer that is not dismissible tells of each try, once, and stays', async ({ app }) => {
  const drawer = await openWithBack(app, { dismissible: false })
  const told = []
  for (const [reason, [, event, attempt]] of Object.entries(ways)) {
    await attempt(drawer)
    told.push([reason, event])
    await eventually(attemptsOf(drawer)).toEqual(told)
    await drawer.expectOpen(600)
  }
  await drawer.close()
  expect(await attemptsOf(drawer)()).toEqual(told)
  expect(await drawer.openChanges()).toEqual([[false, 'close']])
})

for (const [reason, [option, event, attempt]] of Object.entries(ways)) {
  test(`${reason} is an attempt only while ${option} is off`, exhaustive, async ({ app }) => {
    const drawer = await openWithBack(app, { [option]: false })
    await attempt(drawer)
    await eventually(attemptsOf(drawer)).toEqual([[reason, event]])
    await drawer.expectOpen(600)
    await drawer.set({ [option]: true, dismissible: false })
    await attempt(drawer)
    await drawer.expectClosed()
    expect(await attemptsOf(drawer)()).toHaveLength(1)
  })
}

test('a 400 px pull gives 90 px, and a short or cancelled one is no attempt', exhaustive, async ({ app }) => {
  const drawer = await app.open(listening({ dismissible: false }))
  await drawer.drag(-400)
  await drawer.expectShown(600 - 89)
  await app.finger.cancel()
  await drawer.expectOpen(600)
  await drawer.pull(-200)
  await expectStillOpen(drawer)
  expect(await attemptsOf(drawer)()).toEqual([])
})

test('a held Escape is one attempt, on the top drawer alone', exhaustive, async ({ app, page }) => {
  const guarded = (rest?) => listening({ dismissible: false }, rest)
  const lower = await app.open({ drawers: [guarded({ drawers: [guarded()] })] })
  await app.drawer('b').open()
  for (let repeat = 0; repeat < 3; repeat++) await page.keyboard.down('Escape')
  await page.keyboard.up('Escape')
  await expectStillOpen(app.drawer('b'))
  expect(await attemptsOf(app.drawer('b'))()).toEqual([['escape', 'keydown']])
  expect(await attemptsOf(lower)()).toEqual([])
})

test('the callback may close the drawer', exhaustive, async ({ app }) => {
  const onDismissAttempt = () => stage.drawers.a.call('close')
  const drawer = await app.open(listening({ dismissible: false, onDismissAttempt }))
  await drawer.flick(-125)
  await drawer.expectClosed()
  expect(await drawer.openChanges()).toEqual([[false, 'api']])
})

test('with no one listening, a Back that closes nothing stays the browser’s', async ({ app, page }) => {
  const drawer = await app.load(plain({ dismissible: false }))
  await page.evaluate(() => {
    window.watchers = 0
    window.CloseWatcher = class extends CloseWatcher {
      number = ++window.watchers
    }
  })
  await drawer.open()
  expect(await page.evaluate(() => watchers)).toBe(0)
  await drawer.set({ dismissible: true })
  await eventually(() => page.evaluate(() => watchers)).toBe(1)
})
