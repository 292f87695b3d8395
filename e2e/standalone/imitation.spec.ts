import { eventually, expect, test } from '../harness/index.ts'

// The imitated phones themselves, on a page with no drawer: a test of the drawer is only worth what these rules are.

const blank = { x: 200, y: 500 }
const field = { x: 200, y: 775 }
const scrollY = (page) => page.evaluate(() => scrollY)

async function swipeUp(app, moves = [3, 9, 18, 30, 60]) {
  await app.finger.down(blank)
  for (const y of moves) await app.finger.move({ y: -y })
  await app.finger.release()
}

test.beforeEach(async ({ app }) => {
  await app.visit('bare')
  await app.frames()
})

test.describe('the iPhone', () => {
  test.use({ device: 'iphone' })

  test('answers as Safari does', async ({ page }) => {
    const answers = await page.evaluate(() => [
      navigator.platform,
      CSS.supports('-webkit-touch-callout', 'none'),
      'CloseWatcher' in window || 'userAgentData' in navigator || 'virtualKeyboard' in navigator,
    ])
    expect(answers).toEqual(['iPhone', true, false])
  })

  test('clicks only where a node listens, and focuses no button', async ({ app, page }) => {
    await page.evaluate(() =>
      addEventListener('click', ({ target }) => (window.clicks ??= []).push(target.localName)),
    )
    await app.finger.tap(blank)
    await app.finger.tap({ x: 200, y: 250 })
    await eventually(() => page.evaluate(() => window.clicks)).toEqual(['button'])
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('body')
    await page.evaluate(() => document.addEventListener('mousedown', () => {}))
    await app.finger.tap(blank)
    await eventually(() => page.evaluate(() => window.clicks)).toEqual(['button', 'div'])
  })

  for (const [prevented, cancelable, pans] of [
    [1, [true, true, true, true, true], false],
    [2, [true, true, false, false, false], true],
  ]) {
    test(`${pans ? 'pans' : 'holds'} a locked page when moves are prevented from number ${prevented}`, async ({
      app,
      page,
    }) => {
      await page.evaluate((prevented) => {
        document.body.style.overflow = 'hidden'
        window.moves = []
        const onMove = (event) => moves.push(event.cancelable) >= prevented && event.preventDefault()
        box.addEventListener('touchmove', onMove, { passive: false })
      }, prevented)
      await swipeUp(app)
      expect(await page.evaluate(() => moves)).toEqual(cancelable)
      expect((await scrollY(page)) > 100).toBe(pans)
    })
  }

  test('does not pan where touch-action forbids it', async ({ app, page }) => {
    await page.evaluate(() => (box.style.touchAction = 'pan-x'))
    await swipeUp(app)
    expect(await scrollY(page)).toBe(0)
  })

  test('shrinks innerWidth with a pinch', async ({ app, page }) => {
    await app.phone.zoom(2)
    expect(await page.evaluate(() => innerWidth)).toBe(195)
  })

  test('raises the keyboard for a tap and scrolls the page, but not for a timer', async ({ app, page }) => {
    await page.evaluate(() => document.querySelector('input').focus())
    expect(await app.phone.wantsKeyboard()).toBe(false)
    await page.evaluate(() => document.activeElement.blur())
    await app.finger.tap(field)
    await eventually(app.phone.wantsKeyboard).toBe(true)
    await app.phone.keyboard()
    expect(await page.evaluate(() => [scrollY, visualViewport.height])).toEqual([336, 464])
  })
})

test.describe('the Android phone', () => {
  test.use({ device: 'android' })

  for (const [widget, heights] of Object.entries({
    'resizes-visual': [800, 464, 0],
    'resizes-content': [464, 464, 0],
    'overlays-content': [800, 800, 336],
  })) {
    test(`reports a keyboard that ${widget}`, async ({ app, page }) => {
      await app.phone.setViewportTag(`width=device-width, interactive-widget=${widget}`)
      await app.phone.keyboard()
      await eventually(() =>
        page.evaluate(() => [
          innerHeight,
          visualViewport.height,
          navigator.virtualKeyboard.boundingRect.height,
        ]),
      ).toEqual(heights)
    })
  }

  test('has safe areas', async ({ app, page }) => {
    await app.phone.safeAreas({ top: 59 })
    await page.evaluate(() => (box.style.top = 'env(safe-area-inset-top)'))
    expect(await page.evaluate(() => box.offsetTop)).toBe(59)
  })
})
