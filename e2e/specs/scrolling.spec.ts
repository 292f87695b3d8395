import { eventually, exhaustive, expect, FAST, test } from '../harness/index.ts'
import { halves, plain, rows, unless } from './scenarios.ts'

const list = { body: rows(40) }
const shadowed = (...children) => ({ shadow: true, children })

/** Waits until a scroller has stopped, and returns where. */
async function restingScroll(drawer, target = 'body') {
  return drawer.on(target, async (scroller) => {
    for (let still = 0, last; still < 6; last = scroller.scrollTop) {
      await probe.frame()
      still = scroller.scrollTop === last ? still + 1 : 0
    }
    return scroller.scrollTop
  })
}

/** Returns the `scrollTop` at which the top row shows, which is below 0 in a reversed list. */
async function scrollToTop(drawer, target) {
  await drawer.scrollTo(-1e6, target)
  return drawer.scrollTop(target)
}

test.describe('the hand-off', () => {
  const scroller = { type: 'scroller', height: 380 }
  const reversed = { ...scroller, style: 'display: flex; flex-direction: column-reverse' }
  // Each kind of list: the scenario, and what scrolls.
  const lists = {
    Body: [list, 'body'],
    'Content without a Body': [{ ...list, parts: { body: false } }, 'content'],
    'a nested scroller': [{ body: [scroller] }, '#scroller'],
    'a virtual list': [{ body: [{ type: 'virtual', height: 350 }] }, '#virtual'],
    'a column-reverse list': [{ body: [reversed] }, '#scroller'],
    'a scroller in a shadow root': [{ body: [shadowed(scroller)] }, '#scroller'],
  }

  for (const [name, [scenario, target]] of Object.entries(lists)) {
    // A custom element always has a Body.
    const details = unless(target !== 'content')

    test(
      `${name} at 100 px, pulled down 320 in one touch, gives the drawer 220`,
      details,
      async ({ app }) => {
        const drawer = await app.open(plain({}, scenario))
        const top = await scrollToTop(drawer, target)
        await drawer.scrollTo(top + 100, target)
        await drawer.drag(-320, { from: { x: 195, y: 430 }, steps: 8 })
        await drawer.expectShown(380, 2)
        expect(await drawer.scrollTop(target)).toBeNear(top)
        await drawer.release()
        await drawer.expectOpen(600)
      },
    )

    const upDetails = unless(name === 'Body')

    test(`${name} at the half stop, pushed up 600 px in one touch, takes 200`, upDetails, async ({ app }) => {
      const drawer = await app.open(halves({}, scenario))
      const top = await scrollToTop(drawer, target)
      await drawer.drag(600, { from: { x: 195, y: 700 }, steps: 8 })
      await eventually(() => drawer.scrollTop(target)).toBeNear(top + 200, 2)
      expect(await drawer.shown()).toBeNear(800)
      await drawer.release()
      await drawer.expectOpen(800)
      expect(await drawer.snapChanges()).toEqual([[1, 'swipe']])
    })
  }

  test('a top drawer takes over at the end of its list', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ direction: 'top' }, list))
    const end = await drawer.on('body', (body) => body.scrollHeight - body.clientHeight)
    await drawer.scrollTo(end - 100)
    await drawer.drag(-320, { from: { x: 195, y: 450 }, steps: 8 })
    await drawer.expectShown(380, 2)
    expect(await drawer.scrollTop()).toBeNear(end)
  })

  test(
    'an inner list at its top scrolls the outer one before the drawer moves',
    exhaustive,
    async ({ app }) => {
      const drawer = await app.open(
        plain({}, { body: [...rows(2), scroller, { type: 'rows', prefix: 'more' }] }),
      )
      await drawer.scrollTo(100)
      await drawer.drag(-60, { from: '#scroller', steps: 3 })
      await eventually(drawer.scrollTop).toBeNear(40, 2)
      expect(await drawer.shown()).toBeNear(600)
      await drawer.move(-140, { steps: 4 })
      await drawer.expectShown(500, 2)
    },
  )

  test('the two never move at once, there and back in one touch', async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(100)
    const stop = await app.record(() => [probe.shown('a'), probe.part('a', 'body').scrollTop])
    await drawer.drag(-200, { from: 'body', steps: 7 })
    await drawer.expectShown(500, 2)
    await drawer.move(160, { steps: 7 })
    await eventually(drawer.scrollTop).toBeNear(60, 2)
    expect(await drawer.shown()).toBeNear(600)
    const both = (await stop()).filter(([shown, scrolled]) => Math.abs(shown - 600) > 0.5 && scrolled > 0.5)
    expect(both).toEqual([])
  })

  test(
    'a flick that the list takes over from the drawer carries on in the list',
    exhaustive,
    async ({ app }) => {
      const drawer = await app.open(halves({}, { body: rows(100) }))
      await drawer.flick(500, { from: { x: 195, y: 700 }, speed: 2, steps: 10 })
      await drawer.expectOpen(800)
      await eventually(drawer.scrollTop).toBeGreaterThan(250)
    },
  )

  test('a quick pull that runs well past the top of the list dismisses', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(60)
    await drawer.flick(-220, { from: 'body', steps: 8 })
    await drawer.expectClosed()
  })

  test('after a hand-off the list scrolls natively again', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(60)
    await drawer.pull(-160, { from: 'body', steps: 5 })
    await drawer.expectOpen(600)
    await eventually(() => drawer.style('body', 'overflow-y')).toBe('auto')
    await drawer.drag(100, { from: 'body' })
    await eventually(drawer.scrollTop).toBeNear(100, 2)
  })

  test('Handle and Header drag it wherever the list is', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(300)
    await drawer.drag(-100, { from: 'title' })
    await drawer.expectShown(500)
    expect(await drawer.scrollTop()).toBe(300)
  })
})

test.describe('native scrolling', () => {
  test('a list away from its edge only scrolls, with its own momentum', async ({ app, page }) => {
    const drawer = await app.open(plain({}, { body: rows(100) }))
    await drawer.scrollTo(3000)
    await page.evaluate(() =>
      addEventListener('touchmove', (event) => (window.prevented ||= event.defaultPrevented)),
    )
    await drawer.flick(-150, { from: 'body' })
    await eventually(drawer.scrollTop).toBeLessThan(3000 - 200)
    expect(await page.evaluate(() => window.prevented)).toBe(false)
    expect(await drawer.events()).toEqual([])
  })

  test('a fling that reaches the top stops there, and never dismisses', async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(260)
    await drawer.flick(-200, { from: 'body', speed: 3 })
    await eventually(drawer.scrollTop).toBe(0)
    expect(await restingScroll(drawer)).toBe(0)
    await drawer.expectOpen(600)
    expect(await drawer.events()).toEqual([])
  })

  test('a fling whose finger just passes the top does not dismiss either', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(170)
    await drawer.flick(-200, { from: 'body', speed: 3 })
    await restingScroll(drawer)
    await drawer.expectOpen(600)
    expect(await drawer.openChanges()).toEqual([])
  })

  // On a busy page the compositor scrolls on while the finger's events wait.
  for (const scrollTop of [170, 260]) {
    test(
      `nor does a fling from ${scrollTop} px that is there before its finger`,
      exhaustive,
      async ({ app }) => {
        const drawer = await app.open(plain({}, list))
        await drawer.scrollTo(scrollTop)
        await drawer.drag(-100, { from: 'body', speed: 3, steps: 2 })
        await drawer.scrollTo(0)
        await drawer.move(-100, { speed: 3, steps: 2, each: () => app.frames() })
        await app.finger.up()
        await restingScroll(drawer)
        await drawer.expectOpen(600)
        expect(await drawer.openChanges()).toEqual([])
      },
    )
  }

  test('a list that the app sends to its top mid-touch still hands over', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(1000)
    await drawer.drag(-50, { from: 'body' })
    await drawer.scrollTo(0)
    await drawer.move(-40, { steps: 8, each: () => app.frames() })
    const shown = await drawer.shown()
    expect(shown).toBeNear(580, 19)
    await drawer.move(-100)
    await drawer.expectShown(shown - 100)
  })

  test('a touch that turns back hands over where the list ends', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, list))
    await drawer.scrollTo(50)
    await drawer.drag(100, { from: 'body' })
    await drawer.move(-320, { steps: 8, each: () => app.frames() })
    await drawer.expectShown(600 - 170, 2)
  })

  test('at a lower stop, a list away from its start scrolls both ways', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({}, list))
    await drawer.scrollTo(300)
    await drawer.drag(100, { from: { x: 195, y: 700 } })
    await eventually(drawer.scrollTop).toBeNear(400, 2)
    await drawer.move(-150)
    await eventually(drawer.scrollTop).toBeNear(250, 2)
    expect(await drawer.events()).toEqual([])
  })

  for (const direction of ['right', 'left']) {
    const details = unless(direction === 'right')

    test(`${direction}: a vertical swipe scrolls with no wobble`, details, async ({ app }) => {
      const drawer = await app.open(plain({ direction }, list))
      const stop = await app.record(() => probe.shown('a'))
      await app.finger.down(await drawer.pointOn('body'))
      for (const x of [8, -25, 40, -30]) await app.finger.move({ x, y: -60 })
      await eventually(drawer.scrollTop).toBeGreaterThan(200)
      await app.finger.release()
      expect(new Set(await stop())).toEqual(new Set([300]))
    })

    test(`${direction}: a sideways swipe closes it at any scroll position`, details, async ({ app }) => {
      const drawer = await app.open(plain({ direction }, list))
      await drawer.scrollTo(500)
      await drawer.flick(-125, { from: 'body' })
      await drawer.expectClosed()
    })
  }

  test('a carousel in a bottom drawer scrolls without moving it, and a pull on it drags', async ({ app }) => {
    const drawer = await app.open(plain({}, { body: [{ type: 'carousel' }] }))
    await app.finger.down(await drawer.pointOn('#carousel'))
    await app.finger.move({ x: -60, y: 10 })
    await app.finger.move({ x: -100, y: 60 })
    await eventually(() => drawer.on('#carousel', (carousel) => carousel.scrollLeft)).toBeGreaterThan(120)
    await app.finger.release()
    expect(await drawer.events()).toEqual([])

    await drawer.drag(-100, { from: '#carousel' })
    await drawer.expectShown(500)
  })

  for (const [dir, direction, sign] of [
    ['ltr', 'right', 1],
    ['rtl', 'left', -1],
  ]) {
    test(
      `a carousel in a ${direction} drawer hands over at its start in ${dir} text`,
      exhaustive,
      async ({ app }) => {
        const drawer = await app.open(plain({ direction }, { body: [{ type: 'carousel' }], page: { dir } }))
        await drawer.on('#carousel', (carousel, left) => carousel.scrollTo({ left }), sign * 50)
        await app.frames()
        await drawer.drag(-130, { from: '#carousel', steps: 5 })
        await drawer.expectShown(220, 2)
      },
    )
  }

  test('a list that cannot scroll further does not scroll the page', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(plain({}, { ...list, page: { height: 3000, scrollY: 500 } }))
    await drawer.scrollTo(5000)
    await drawer.flick(200, { from: 'body', speed: FAST })
    await drawer.expectOpen(600)
    expect(await page.evaluate(() => scrollY)).toBe(500)
  })
})

test.describe('a wheel', () => {
  test.use({ device: 'desktop' })

  for (const modal of [true, false]) {
    test(
      `scrolls the content and never the page, ${modal ? 'modal' : 'not modal'}`,
      unless(modal),
      async ({ app, page }) => {
        const drawer = await app.open(plain({ modal }, { ...list, page: { height: 3000, scrollY: 500 } }))
        const body = await drawer.pointOn('body')
        await app.mouse.wheel(body, { y: -200 })
        await app.mouse.wheel(await drawer.pointOn('title'), { y: 200 })
        await restingScroll(drawer)
        await app.mouse.wheel(body, { y: 200 })
        await eventually(drawer.scrollTop).toBe(200)
        expect(await page.evaluate(() => scrollY)).toBe(500)
        expect(await drawer.shown()).toBeNear(600)
      },
    )
  }
})

test.describe('Body', () => {
  test('the scroll-edge helper says where the list is, also after rows are added', async ({ app }) => {
    const drawer = await app.open(plain({}, { ...list, helpers: ['scrollEdge'] }))
    for (const [top, edge] of [
      [0, 'start'],
      [300, 'middle'],
      [5000, 'end'],
      [0, 'start'],
    ]) {
      await drawer.scrollTo(top)
      await eventually(() => drawer.helper('scrollEdge')).toBe(edge)
    }

    await drawer.scrollTo(5000)
    await eventually(() => drawer.helper('scrollEdge')).toBe('end')
    await drawer.on('#row-0', (row) => row.parentNode.append(row.cloneNode(true)))
    await eventually(() => drawer.helper('scrollEdge')).toBe('middle')
  })

  test('scrollable may depend on the state', exhaustive, async ({ app }) => {
    const body = { scrollable: (state) => state.snapPoint === 1 }
    const drawer = await app.open(halves({ expandToScroll: false }, { ...list, parts: { body } }))
    await drawer.drag(300, { from: '#row-2' })
    await drawer.expectShown(700)
    await drawer.release()
    await drawer.expectOpen(800)
    await drawer.drag(100, { from: 'body' })
    await eventually(drawer.scrollTop).toBeNear(100, 2)
  })
})
