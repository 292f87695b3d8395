import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import { halves, plain, rows, spring, unless } from './scenarios.ts'

const item = { id: 'item', style: 'height: 100px' }
const button = { tag: 'button', id: 'button', text: 'Press', style: 'width: 100%; height: 200px' }

/** Has `#item` picked up `delay` ms after a press. From then on a listener on `on` prevents and counts each `type`. */
const makeSortable = (drawer, settings) =>
  drawer.on(
    '#item',
    (item, { type, on, delay, stop }) => {
      const node = { item, document }[on]
      window.moves = 0
      function onMove(event) {
        if (!item.dataset.lifted) return
        event.preventDefault()
        if (stop) event.stopPropagation()
        moves++
      }
      // After the drawer has seen the press, as a framework's delegated handler comes.
      document.addEventListener(type === 'touchmove' ? 'touchstart' : 'pointerdown', () => {
        node.addEventListener(type, onMove, { passive: false })
        if (delay) setTimeout(() => (item.dataset.lifted = 'true'), delay)
        else item.dataset.lifted = 'true'
      })
    },
    settings,
  )

test.describe('a gesture that a script has claimed', () => {
  const scripts = [
    ['finger', 'body', { type: 'touchmove', on: 'item', delay: 200 }],
    ['finger', 'body', { type: 'touchmove', on: 'item', stop: true }],
    ['finger', 'body', { type: 'touchmove', on: 'document', delay: 200 }],
    ['finger', 'body', { type: 'pointermove', on: 'document' }],
    ['finger', 'header', { type: 'touchmove', on: 'item' }],
    ['finger', 'header', { type: 'pointermove', on: 'document', delay: 200 }],
    ['mouse', 'body', { type: 'mousemove', on: 'document', delay: 200 }],
    ['mouse', 'body', { type: 'pointermove', on: 'document', stop: true }],
  ]

  for (const [index, [pointer, part, script]] of scripts.entries()) {
    const title = `by a ${pointer} in ${part}, ${JSON.stringify(script)}, is not the drawer's`
    test(title, unless(!index), async ({ app, page }) => {
      const drawer = (await app.open(plain({}, { [part]: [item] }))).using(pointer)
      await makeSortable(drawer, script)
      await drawer.press('#item')
      await expect(page.locator('#item')).toHaveAttribute('data-lifted')
      await drawer.move(-150, { steps: 5 })
      expect(await drawer.shown()).toBeNear(600)
      expect(await page.evaluate(() => moves)).toBeGreaterThan(0)
      await drawer.release()
      expect(await drawer.events()).toEqual([])
    })
  }

  test(
    'by a mouse, after a longer way than the drawer waits for, is given back',
    exhaustive,
    async ({ app }) => {
      const drawer = (await app.open(plain({}, { body: [item] }))).using('mouse')
      await drawer.drag(-4, { from: '#item' })
      await drawer.expectPhase('dragging')
      await drawer.on('#item', () =>
        document.addEventListener('mousemove', (event) => event.preventDefault()),
      )
      await drawer.move(-150, { steps: 15 })
      await drawer.expectOpen(600)
    },
  )

  test('by marking a held row draggable starts a native drag', exhaustive, async ({ app, page }) => {
    const drawer = (await app.open(plain({}, { body: [item] }))).using('mouse')
    await drawer.press('#item')
    await drawer.on('#item', (item) => {
      item.draggable = true
      addEventListener('dragstart', (event) => {
        window.started = !event.defaultPrevented
        event.preventDefault()
      })
    })
    await drawer.move(-150, { steps: 5 })
    expect(await drawer.events()).toEqual([])
    expect(await page.evaluate(() => window.started)).toBe(true)
  })

  test(
    "in a right drawer is a carousel's, and the next one beside it is not",
    exhaustive,
    async ({ app }) => {
      const drawer = await app.open(plain({ direction: 'right' }, { body: [item, ...rows(2)] }))
      await drawer.on('#item', (item) =>
        item.parentNode.addEventListener(
          'touchmove',
          (event) => event.target === item && event.preventDefault(),
        ),
      )
      await drawer.flick(-125, { from: '#item' })
      expect(await drawer.events()).toEqual([])
      await drawer.flick(-125, { from: '#row-1' })
      await drawer.expectClosed()
    },
  )

  test('is not one that a scroll lock on the window prevents', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(plain())
    await page.evaluate(() =>
      addEventListener('touchmove', (event) => event.preventDefault(), { passive: false }),
    )
    for (const from of ['#row-1', 'title']) {
      await drawer.drag(-100, { from })
      await drawer.expectShown(500)
      await drawer.release()
      await drawer.expectOpen(600)
    }
  })

  test('by overscroll-behavior: none stays with its scroller', async ({ app }) => {
    const scroller = { type: 'scroller', style: 'overscroll-behavior: none' }
    const drawer = await app.open(plain({}, { body: [scroller] }))
    await drawer.pull(-100, { from: '#scroller' })
    await drawer.scrollTo(40, '#scroller')
    await drawer.drag(-160, { from: '#scroller', steps: 8 })
    await eventually(() => drawer.scrollTop('#scroller')).toBe(0)
    expect(await drawer.events()).toEqual([])
  })

  test('is not one on a Body with overscroll-behavior: none', exhaustive, async ({ app }) => {
    const drawer = await app.open(
      plain({}, { body: rows(40), parts: { body: { style: 'overscroll-behavior: none' } } }),
    )
    await drawer.drag(-100, { from: 'body' })
    await drawer.expectShown(500)
  })
})

test.describe('a page that a script scrolls by wheel', () => {
  test.use({ device: 'desktop' })

  for (const [on, modal] of [
    ['window', true],
    ['document', false],
  ]) {
    test(`from the ${on} stays, and the list moves`, unless(modal), async ({ app, page }) => {
      const drawer = await app.open(plain({ modal }, { body: rows(40), page: { height: 3000 } }))
      await page.evaluate((on) => {
        const onWheel = (event) => (event.preventDefault(), scrollBy(0, event.deltaY))
        window[on].addEventListener('wheel', onWheel, { passive: false })
      }, on)
      await app.mouse.wheel(await drawer.pointOn('body'), { y: 300 })
      await eventually(drawer.scrollTop).toBe(300)
      expect(await page.evaluate(() => scrollY)).toBe(0)

      await app.mouse.wheel(await drawer.pointOn('overlay'), { y: 100 })
      await app.frames(4)
      await eventually(() => page.evaluate(() => scrollY)).toBe(modal ? 0 : 100)
    })
  }
})

test.describe('a drawer that moves', () => {
  for (const pointer of ['mouse', 'finger']) {
    test(
      `takes one press of two by a ${pointer} on a button that closes it`,
      unless(pointer === 'mouse'),
      async ({ app }) => {
        const drawer = (await app.open(plain({}, { body: [button] }))).using(pointer)
        await drawer.set({ motion: spring })
        await drawer.on('#button', (button) => (button.onclick = () => stage.run('a', 'call', ['close'])))
        await app.freeze()
        await drawer.tap('#button')
        await drawer.expectPhase('closing')
        await drawer.tap('#button')
        await drawer.tap('close')
        await app.thaw()
        await drawer.expectClosed()
        expect(await app.clicks()).toEqual(['button'])
      },
    )
  }

  test('lets a label that closes it go on to its field', exhaustive, async ({ app, page }) => {
    const radio = { tag: 'input', id: 'radio', attrs: { type: 'radio' } }
    const drawer = await app.open(
      plain({}, { body: [{ ...button, tag: 'label', children: [radio], style: 'display: block' }] }),
    )
    await drawer.on('#button', (label) => (label.onclick = () => stage.run('a', 'call', ['close'])))
    await drawer.tap('#button')
    await eventually(() => page.evaluate(() => stage.clicks)).toEqual(['button', 'radio'])
  })

  for (const pointer of ['finger', 'mouse']) {
    test(
      `is caught by a ${pointer} as it settles, with no click`,
      unless(pointer === 'finger'),
      async ({ app }) => {
        const drawer = (await app.open(halves({}, { body: [button] }))).using(pointer)
        await drawer.set({ motion: spring })
        await app.freeze()
        await drawer.call('snapTo', 1)
        await drawer.seekToShown(600)
        await drawer.tap('#button')
        await app.thaw()
        await drawer.expectOpen(800)
        expect(await app.clicks()).toEqual([])
        await drawer.tap('#button')
        await eventually(app.clicks).toEqual(['button'])
      },
    )
  }

  test('takes a tap at the end of its entrance', exhaustive, async ({ app }) => {
    const drawer = await app.load(plain({ motion: spring }, { body: [button] }))
    await app.freeze()
    await drawer.call('open')
    await drawer.seekToShown(560)
    await drawer.tap('#button')
    await eventually(app.clicks).toEqual(['button'])
  })
})

test.describe("a page's button under SwipeArea", () => {
  const covering = { ...button, style: 'position: fixed; inset: 0; width: 100%' }

  for (const [index, direction] of edges.entries()) {
    const pointer = index % 2 ? 'mouse' : 'finger'
    test(
      `${direction}: takes one tap of a ${pointer}, and none of a swipe`,
      unless(!index),
      async ({ app }) => {
        const scenario = plain({ direction }, { parts: { swipeArea: true }, page: { blocks: [covering] } })
        const drawer = (await app.load(scenario)).using(pointer)
        await drawer.tap('swipe-area')
        await eventually(app.clicks).toEqual(['button'])
        expect(await drawer.hasFocus('#button')).toBe(true)

        await drawer.flick(125, { from: 'swipe-area', direction })
        await drawer.expectOpen()
        expect(await app.clicks()).toEqual(['button'])
      },
    )
  }
})
