import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import { node } from '../support/views.ts'
import { halves, plain, rows, sizeOn, unless } from './scenarios.ts'

const block = 'display: block; box-sizing: border-box; width: 100%; height: 60px'
const button = { tag: 'button', id: 'button', text: 'Press', style: block }
const fields = [
  { id: 'field', tag: 'input', attrs: { value: 'Some text' }, style: block },
  { id: 'area', tag: 'textarea', style: block },
  { id: 'editable', attrs: { contenteditable: '' }, style: block },
]

test.describe('a pull that starts at a slant', () => {
  for (const direction of edges) {
    for (const from of ['#row-1', 'title']) {
      test(
        `${direction}: from ${from} moves it`,
        unless(direction === 'bottom' && from !== 'title'),
        async ({ app }) => {
          const drawer = await app.open(plain({ direction }))
          await drawer.press(from)
          const [x, y] = drawer.inwards.map((unit) => (unit ? -12 * unit : 14))
          await app.finger.move({ x, y })
          await drawer.move(-120, { steps: 4 })
          await drawer.expectShown(sizeOn(direction) - 120)
        },
      )
    }
  }

  for (const pointer of ['finger', 'mouse']) {
    test(`in an arc from 60° off moves it, by ${pointer}`, exhaustive, async ({ app }) => {
      const drawer = (await app.open(plain())).using(pointer)
      await drawer.press({ x: 200, y: 420 })
      for (let degrees = 60; degrees >= 0; degrees -= 5) {
        const angle = (degrees * Math.PI) / 180
        await drawer.pointer.move({ x: 20 * Math.sin(angle), y: 20 * Math.cos(angle) })
      }
      // The arc goes 214 px down, of which 36 are in the strokes that go more across than down.
      await drawer.expectShown(600 - 170, 16)
    })
  }

  test('scrolls a list that has room', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, { body: rows(40) }))
    await drawer.scrollTo(500)
    await drawer.press('body')
    await app.finger.move({ x: 14, y: 12 })
    await drawer.move(-150, { steps: 5 })
    await eventually(drawer.scrollTop).toBeLessThan(360)
    expect(await drawer.events()).toEqual([])
  })

  test('60° off scrolls a list, and then moves the drawer', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, { body: rows(40) }))
    await drawer.scrollTo(150)
    await drawer.press('body')
    await app.finger.move({ x: 35, y: 20 }, { steps: 2 })
    await drawer.move(-100, { steps: 4 })
    expect([await drawer.scrollTop(), await drawer.events()]).toEqual([50, []])
    await drawer.move(-150, { steps: 4 })
    await drawer.expectShown(500)
    expect(await drawer.scrollTop()).toBe(0)
  })
})

test.describe('a field without focus', () => {
  for (const { id } of fields) {
    test(`#${id} gives a pull to the drawer, and keeps a tap`, unless(id === 'field'), async ({ app }) => {
      const drawer = await app.open(plain({}, { body: fields }))
      await drawer.drag(-100, { from: `#${id}` })
      await drawer.expectShown(500)
      await drawer.release()
      await drawer.expectOpen(600)
      expect(await drawer.hasFocus(`#${id}`)).toBe(false)
      await drawer.tap(`#${id}`)
      await eventually(() => drawer.hasFocus(`#${id}`)).toBe(true)
    })
  }
})

test.describe('a long press', () => {
  test.use({ isolated: true })

  for (const from of ['#row-1', 'handle']) {
    test(`on ${from} that opens no menu goes on into a drag`, exhaustive, async ({ app, page }) => {
      const drawer = await app.open(plain({}, { page: { css: '* { user-select: none }' } }))
      await page.evaluate(() => addEventListener('contextmenu', () => (window.longPressed = true)))
      const { x, y } = await drawer.pointOn(from)
      // Only touches that are made of mouse events become a long press. Chromium never acknowledges those events.
      await app.cdp.send('Emulation.setEmitTouchEventsForMouse', { enabled: true, configuration: 'mobile' })
      const send = (type, down) =>
        void app.cdp
          .send('Input.dispatchMouseEvent', {
            type,
            x,
            y: y + down,
            button: 'left',
            buttons: 1,
            clickCount: 1,
          })
          .catch(() => {})
      send('mousePressed', 0)
      await eventually(() => page.evaluate(() => window.longPressed)).toBe(true)
      for (const down of [16, 66, 116]) {
        send('mouseMoved', down)
        await drawer.expectPhase('dragging')
        await drawer.expectShown(616 - down)
      }
    })
  }
})

test.describe('a list', () => {
  test('that a script is flinging stops at a tap, which clicks no row', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(halves({}, { body: rows(400) }))
    // The fling lasts for as long as the test needs: each frame is a ms after the one before.
    await page.evaluate(() => {
      const request = requestAnimationFrame
      let time = 0
      window.requestAnimationFrame = (task) => request(() => task(++time))
    })
    await drawer.flick(500, { from: { x: 195, y: 700 }, speed: 3, steps: 10 })
    await drawer.expectOpen(800)
    await eventually(drawer.scrollTop).toBeGreaterThan(150)
    await drawer.tap('body')
    const stoppedAt = await drawer.scrollTop()
    await app.frames(4)
    expect([await drawer.scrollTop(), await app.clicks()]).toEqual([stoppedAt, []])
    await drawer.tap('body')
    await eventually(app.clicks).toHaveLength(1)
  })

  test('that a script flings to its end bounces', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({}, { body: rows(20) }))
    await drawer.on('body', (body) => {
      body.animate = (...args) => Element.prototype.animate.apply(body, args).pause()
    })
    await drawer.flick(500, { from: { x: 195, y: 700 }, speed: 3, steps: 10 })
    await eventually(() => drawer.on('body', (body) => body.getAnimations().length)).toBe(1)
    const end = (await drawer.rect('#row-19')).bottom
    await drawer.on('body', (body) => void (body.getAnimations()[0].currentTime = 80))
    expect(end - (await drawer.rect('#row-19')).bottom).toBeNear(30, 11)
    await drawer.on('body', (body) => body.getAnimations()[0].play())
    await eventually(async () => (await drawer.rect('#row-19')).bottom).toBeNear(end)
  })

  /** Flings the list to its start, and puts the finger down again `ms` after the list's last move. */
  async function flickAgain(app, ms) {
    const drawer = await app.open(plain({}, { body: rows(40) }))
    await drawer.scrollTo(260)
    await drawer.on('body', (body) =>
      body.addEventListener(
        'scroll',
        ({ timeStamp }) => (window.scrolledAt = performance.timeOrigin + timeStamp),
      ),
    )
    await drawer.flick(-200, { from: 'body', speed: 3 })
    await eventually(drawer.scrollTop).toBe(0)
    await app.frames()
    const { finger } = app
    const lifted = finger.time
    Object.assign(finger, { at: await drawer.pointOn('body'), isDown: true })
    const scrolledAt = await app.page.evaluate(() => scrolledAt)
    finger.time = (ms < 400 ? lifted : Math.max(lifted, scrolledAt)) + ms
    await finger.send('down')
    await drawer.move(-16, { speed: 2, steps: 1 })
    return drawer
  }

  test('flung to its start keeps the next flick from closing the drawer', async ({ app }) => {
    const drawer = await flickAgain(app, 200)
    await drawer.move(-125, { speed: 2 })
    await drawer.expectShown(475)
    await app.finger.up()
    await drawer.expectOpen(600)
    expect(await drawer.openChanges()).toEqual([])
  })

  for (const [ms, distance] of [
    [200, 320],
    [500, 125],
  ]) {
    test(
      `flung to its start lets a flick of ${distance} px close it ${ms} ms later`,
      exhaustive,
      async ({ app }) => {
        const drawer = await flickAgain(app, ms)
        await drawer.move(-distance, { speed: 2 })
        await app.finger.up()
        await drawer.expectClosed()
      },
    )
  }
})

test.describe('a bar', () => {
  const withFooter = (options, rest) =>
    plain(options, { body: rows(40), parts: { footer: true }, footer: [button], ...rest })

  /** The elements from a target outwards, and the document and window, that have a blocking touch listener. */
  async function blockersOf(app, target) {
    const found = []
    for (let depth = 0; ; depth++) {
      const outwards = `((node) => node.assignedSlot ?? node.parentNode ?? node.host ?? node.defaultView)`
      const expression = `Array(${depth}).fill().reduce((node) => node && ${outwards}(node), probe.target('a', '${target}'))`
      const { objectId, description } = (await app.cdp.send('Runtime.evaluate', { expression })).result
      if (!objectId) return found
      const { listeners } = await app.cdp.send('DOMDebugger.getEventListeners', { objectId })
      if (listeners.some(({ type, passive }) => /^touch(start|move)$/.test(type) && !passive))
        found.push(description)
    }
  }

  for (const bar of ['handle', 'header', 'footer', 'overlay']) {
    test(
      `${bar} drags it with no listener that the browser waits for`,
      unless(bar === 'header'),
      async ({ app, device }) => {
        const drawer = await app.open(withFooter())
        await drawer.drag(-100, { from: bar })
        await drawer.expectShown(500)
        // On iOS the lock listens on the window, and there only the first move is waited for.
        expect(await blockersOf(app, bar)).toEqual(device === 'iphone' ? ['Window'] : [])
        expect(await blockersOf(app, 'body')).not.toEqual([])
      },
    )
  }

  test('may be a Title that stands in Content itself', exhaustive, async ({ app, device }) => {
    const inside = [node('Title', { id: 'loose' }, 'Loose'), { part: 'Body', blocks: rows(40) }]
    const drawer = await app.open(plain({}, { inside, parts: { header: false, title: false } }))
    await drawer.drag(-100, { from: '#loose' })
    await drawer.expectShown(500)
    expect(await blockersOf(app, '#loose')).toEqual(device === 'iphone' ? ['Window'] : [])
  })

  for (const from of ['handle', 'overlay']) {
    test(`after a flick from ${from}, the next tap is one click`, exhaustive, async ({ app }) => {
      const drawer = await app.open(withFooter())
      await drawer.flick(-125, { from, speed: 3 })
      await drawer.expectClosed()
      for (const clicks of [['page-button'], ['page-button', 'page-button']]) {
        await drawer.tap('#page-button')
        await eventually(app.clicks).toEqual(clicks)
      }
    })
  }

  test('makes no click of a drag that is short enough to be a tap', exhaustive, async ({ app }) => {
    const drawer = await app.open(withFooter())
    await drawer.press('#button')
    await drawer.move(-12)
    await drawer.expectPhase('dragging')
    await app.finger.up()
    await drawer.expectOpen(600)
    await drawer.tap('#row-1')
    await eventually(app.clicks).toEqual(['row-1'])
  })

  test(
    'lets a scroller inside it scroll, and a pull on that scroller leaves a live page still',
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.open(
        plain({ modal: false }, { header: [{ type: 'carousel' }], page: { height: 3000, scrollY: 500 } }),
      )
      await app.finger.down(await drawer.pointOn('#carousel'))
      await app.finger.move({ x: -150, y: 10 }, { steps: 3 })
      await eventually(() => drawer.on('#carousel', (carousel) => carousel.scrollLeft)).toBeGreaterThan(100)
      await app.finger.release()
      await drawer.drag(-100, { from: '#carousel' })
      await drawer.expectShown(500)
      expect(await page.evaluate(() => scrollY)).toBe(500)
    },
  )

  test('of a Content that is made to scroll scrolls it', exhaustive, async ({ app }) => {
    const parts = { content: { style: 'overflow: auto' }, body: { style: 'flex: none; overflow: visible' } }
    const drawer = await app.open(plain({}, { body: rows(40), parts }))
    await drawer.drag(100, { from: 'title' })
    await eventually(() => drawer.scrollTop('content')).toBeNear(100, 2)
  })

  test(
    'is dragged by touch events where a finger makes no pointer events',
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.open(plain({ direction: 'left' }))
      await page.evaluate(() => {
        for (const type of ['pointerdown', 'pointermove', 'pointerup'])
          addEventListener(type, (event) => event.stopImmediatePropagation(), true)
      })
      await drawer.flick(-125, { from: 'title' })
      await drawer.expectClosed()
    },
  )

  test.describe(() => {
    test.use({ isolated: true })

    test('can be pinched, and then pans the view', exhaustive, async ({ app, page }) => {
      const drawer = await app.open(plain({}, { header: [{ id: 'space', style: 'height: 300px' }] }))
      await app.finger.down({ x: 215, y: 400 })
      await app.finger.placeSecond({ x: 175, y: 400 })
      for (const x of [145, 115, 85]) {
        await app.finger.move({ x: 30 })
        await app.finger.placeSecond({ x, y: 400 })
      }
      await app.finger.release()
      await eventually(() => page.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.5)
      await app.frames()
      const offset = () => page.evaluate(() => visualViewport.offsetTop)
      const before = await offset()
      await app.finger.down({ x: 195, y: 400 })
      await app.finger.move({ y: 150 }, { steps: 4 })
      await eventually(offset).toBeLessThan(before - 10)
      expect(await drawer.events('dragStart')).toEqual([])
    })
  })
})
