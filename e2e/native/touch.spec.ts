import { eventually, expect, test } from '../harness/index.ts'
import { halves, plain, rows } from '../specs/scenarios.ts'
import { button, expectStillOpen, scrollY, swipe } from '../support/page.ts'

const wide = button('button', { style: 'width: 100%; height: 200px' })

async function slidingTap(drawer, target, y) {
  const { finger } = drawer.app
  await finger.down(await drawer.pointOn(target))
  await finger.move({ y })
  await finger.up()
}

test('the finger is trusted, and scrolls a page with no drawer on it', async ({ app, page }) => {
  await app.load({ page: { height: 3000, scrollY: 500 } })
  await page.evaluate(() => addEventListener('touchmove', (event) => (window.trusted = event.isTrusted)))
  await swipe(app, { x: 300, y: 500 }, -200)
  await eventually(() => scrollY(app)).toBeGreaterThan(600)
  expect(await page.evaluate(() => window.trusted)).toBe(true)
})

test.describe('a tap', () => {
  for (const [part, reason] of [
    ['overlay', 'outside'],
    ['close', 'close'],
  ]) {
    test(`on ${part} closes it`, async ({ app }) => {
      const drawer = await app.open(plain())
      await drawer.tap(part)
      await drawer.expectClosed()
      expect(await drawer.openChanges()).toEqual([[false, reason]])
    })
  }

  test('on Handle takes it to the next point', async ({ app }) => {
    const drawer = await app.open(halves())
    await drawer.tap('handle')
    await drawer.expectOpen(800)
  })

  for (const px of [0, 6, 8]) {
    test(`that slides ${px} px clicks a button once`, async ({ app }) => {
      const drawer = await app.open(plain({}, { body: [wide] }))
      await (px ? slidingTap(drawer, '#button', px) : drawer.tap('#button'))
      await eventually(app.clicks).toContain('button')
      await expectStillOpen(drawer)
      expect((await app.clicks()).filter((id) => id === 'button')).toHaveLength(1)
      expect(await drawer.events('dragStart')).toEqual([])
    })
  }

  test('that slides 7 px on Overlay closes it', async ({ app }) => {
    const drawer = await app.open(plain())
    await slidingTap(drawer, 'overlay', 7)
    await drawer.expectClosed()
    expect(await drawer.openChanges()).toEqual([[false, 'outside']])
  })
})

test('the lock holds the page under a short list, a long one at its end, and Overlay', async ({ app }) => {
  const page = { height: 3000, scrollY: 500 }
  for (const count of [2, 40]) {
    const drawer = await app.open(plain({ draggable: false }, { page, body: rows(count) }))
    await drawer.scrollTo(5000)
    for (const target of ['body', 'overlay'])
      await swipe(app, await drawer.pointOn(target), target === 'body' ? -150 : 150)
    await app.frames(5)
    expect(await scrollY(app)).toBe(500)
  }
})

// The shared specs of these two count px, and WebKitGTK scrolls a list by the slop before it asks the page.
test('at the half stop, a push raises the drawer and then scrolls the list', async ({ app }) => {
  const drawer = await app.open(halves({}, { body: rows(40) }))
  await drawer.drag(600, { from: { x: 195, y: 700 }, steps: 8 })
  await eventually(drawer.scrollTop).toBeNear(200, app.finger.slop + 2)
  await drawer.release()
  await drawer.expectOpen(800)
  expect(await drawer.snapChanges()).toEqual([[1, 'swipe']])
})

test('after a hand-off the list is the browser’s again', async ({ app, page }) => {
  const drawer = await app.open(plain({}, { body: rows(40) }))
  await drawer.scrollTo(60)
  await drawer.pull(-160, { from: 'body', steps: 5 })
  await drawer.expectOpen(600)
  expect(await drawer.events('dragStart')).toHaveLength(1)
  await eventually(() => drawer.style('body', 'overflow-y')).toBe('auto')

  await page.evaluate(() =>
    addEventListener('touchmove', (event) => (window.prevented ||= event.defaultPrevented)),
  )
  await drawer.drag(100, { from: 'body' })
  await eventually(drawer.scrollTop).toBeNear(100, app.finger.slop + 2)
  expect(await page.evaluate(() => window.prevented)).toBe(false)
})
