import { edges, eventually, exhaustive, expect, FAST, test } from '../harness/index.ts'
import { halves, isVertical, plain, sizeOn, spring, unless } from './scenarios.ts'

const button = { tag: 'button', id: 'button', text: 'Press', style: 'width: 100%; height: 200px' }

test.describe('following the pointer', () => {
  for (const direction of edges) {
    const size = sizeOn(direction)

    for (const pointer of ['finger', 'mouse', 'pen']) {
      const details = unless(direction === 'bottom' && pointer !== 'pen')

      test(`${direction}: it follows a ${pointer} one to one, with no jump`, details, async ({ app }) => {
        const drawer = (await app.open(plain({ direction }))).using(pointer)
        await drawer.press()
        await drawer.move(-drawer.pointer.slop)
        const start = await drawer.shown()
        expect(start).toBeNear(size)

        await drawer.move(-70)
        await drawer.expectShown(start - 70, 0.1)
        await drawer.expectPhase('dragging')
        await drawer.move(25)
        await drawer.expectShown(start - 45, 0.1)
        await drawer.release()
        await drawer.expectOpen(size)
      })

      test(
        `${direction}: a 125 px flick of a ${pointer} closes it`,
        unless(direction === 'bottom' && pointer === 'finger'),
        async ({ app }) => {
          const drawer = (await app.open(plain({ direction }))).using(pointer)
          await drawer.press()
          await drawer.move(-125, { speed: FAST })
          await drawer.pointer.up()
          await drawer.expectClosed()
          expect(await drawer.openChanges()).toEqual([[false, 'swipe']])
        },
      )
    }

    test(
      `${direction}: past its end it resists, with no gap behind`,
      unless(direction === 'bottom'),
      async ({ app, page }) => {
        const red = { content: { style: 'background: rgb(255, 0, 0)' } }
        const drawer = await app.open(plain({ direction }, { parts: red }))
        await drawer.drag(100)
        const band = isVertical(direction) ? 100 : 390 - size
        await drawer.expectShown(size + (0.55 * 100 * band) / (band + 0.55 * 100))

        const [x, y] = { bottom: [195, 797], top: [195, 2], left: [2, 400], right: [387, 400] }[direction]
        expect(await app.colourAt({ x, y })).toEqual([255, 0, 0])
        expect(await page.evaluate(() => [scrollX, scrollY])).toEqual([0, 0])
        await drawer.release()
        await drawer.expectOpen(size)
      },
    )

    test(`${direction}: a swipe across its axis moves nothing`, exhaustive, async ({ app }) => {
      const drawer = await app.open(plain({ direction }))
      await app.finger.down(await drawer.pointOn('#row-1'))
      await app.finger.move(isVertical(direction) ? { x: 120, y: 20 } : { x: 20, y: 120 }, { steps: 4 })
      await app.finger.release()
      expect(await drawer.events()).toEqual([])
    })
  }

  test('below its lowest stop it resists when a swipe may not close it', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ closeOnSwipe: false }))
    await drawer.drag(-200, { speed: FAST })
    await drawer.expectShown(600 - (0.55 * 200 * 150) / (150 + 0.55 * 200))
    await drawer.pointer.up()
    await drawer.expectOpen(600)
    expect(await drawer.openChanges()).toEqual([])
  })

  test('Overlay fades with the drag, and dragging Overlay drags the drawer', async ({ app }) => {
    const drawer = await app.open(plain())
    await drawer.drag(-150, { from: 'overlay' })
    await drawer.expectShown(450)
    expect(await drawer.dim()).toBeNear(0.75, 0.01)
    await drawer.release()
    await drawer.expectOpen(600)
    expect(await drawer.dim()).toBe(1)

    await drawer.flick(-125, { from: 'overlay' })
    await drawer.expectClosed()
    expect(await drawer.openChanges()).toEqual([[false, 'swipe']])
  })

  test('a mouse that drags Overlay and lets go does not also click it', exhaustive, async ({ app }) => {
    const drawer = (await app.open(plain())).using('mouse')
    await drawer.drag(-60, { from: 'overlay' })
    await drawer.expectShown(540)
    await drawer.release()
    await drawer.expectOpen(600)
    expect(await drawer.openChanges()).toEqual([])
  })
})

test.describe('releasing', () => {
  for (const direction of edges) {
    const size = sizeOn(direction)
    const details = unless(direction === 'bottom')

    test(
      `${direction}: a flick closes it after the finger first rested for a second`,
      details,
      async ({ app }) => {
        const drawer = await app.open(plain({ direction }))
        await drawer.press()
        app.finger.rest(1000)
        await drawer.move(-125, { speed: FAST })
        await app.finger.up()
        await drawer.expectClosed()
      },
    )

    test(`${direction}: a fast pull that stops before lifting returns`, details, async ({ app }) => {
      const drawer = await app.open(plain({ direction }))
      await drawer.drag(-135, { speed: 2 })
      await drawer.expectShown(size - 135)
      app.finger.rest(160)
      await app.finger.up()
      await drawer.expectOpen(size)
      expect(await drawer.openChanges()).toEqual([])
    })

    test(`${direction}: a long pull that ends in a flick back returns`, details, async ({ app }) => {
      const drawer = await app.open(plain({ direction }))
      await drawer.drag(-0.8 * size, { steps: 3 })
      await drawer.move(40, { speed: FAST })
      await drawer.expectShown(0.2 * size + 40)
      await app.finger.up()
      await drawer.expectOpen(size)
      expect(await drawer.openChanges()).toEqual([])
    })

    test(`${direction}: a still release closes it only past half way`, exhaustive, async ({ app }) => {
      const drawer = await app.open(plain({ direction }))
      await drawer.pull(-size / 2 + 10, { steps: 1 })
      await drawer.expectOpen(size)
      await drawer.pull(-size / 2 - 10, { steps: 1 })
      await drawer.expectClosed()
    })
  }

  test('a thrown drawer is ahead of one let go at the same place', async ({ app }) => {
    const shownSoonAfter = async (gesture, options) => {
      const drawer = await app.open(plain())
      await drawer.set({ motion: spring })
      await app.freeze()
      await drawer[gesture](-320, options)
      await drawer.seek(30)
      const shown = await drawer.shown()
      await app.thaw()
      return shown
    }
    const letGo = await shownSoonAfter('pull', { steps: 1 })
    const thrown = await shownSoonAfter('flick', { speed: 3 })
    expect(letGo).toBeLessThan(280)
    expect(thrown).toBeLessThan(letGo - 30)
  })
})

test.describe('in flight', () => {
  const flights = {
    opening: { start: (drawer) => drawer.call('open'), load: 'load' },
    settling: { start: (drawer) => drawer.pull(-280, { steps: 1 }), load: 'open' },
    closing: { start: (drawer) => drawer.call('close'), load: 'open' },
  }

  async function hold(app, phase) {
    const drawer = await app[flights[phase].load](plain())
    await drawer.set({ motion: spring })
    await app.freeze()
    await flights[phase].start(drawer)
    await drawer.expectPhase(phase)
    const held = await drawer.seekToShown(450)
    expect(held).toBeNear(450, 15)
    return [drawer, held]
  }

  for (const phase of Object.keys(flights)) {
    for (const pointer of ['finger', 'mouse']) {
      test(
        `a ${pointer} catches it ${phase}, and it stays under the ${pointer}`,
        unless(pointer === 'finger'),
        async ({ app }) => {
          const [model, held] = await hold(app, phase)
          const drawer = model.using(pointer)
          await drawer.press()
          await drawer.expectPhase('dragging')
          await app.thaw()
          await app.frames(3)
          expect(await drawer.shown()).toBeNear(held)

          await drawer.set({ motion: false })
          await drawer.move(40)
          await drawer.expectShown(held + 40)
          await drawer.release()
          await drawer.expectOpen(600)
        },
      )
    }
  }

  for (const [phase, method, next] of [
    ['opening', 'close', 'closing'],
    ['closing', 'open', 'opening'],
  ]) {
    test(`${method}() reverses it ${phase} without a jump`, async ({ app }) => {
      const [drawer, held] = await hold(app, phase)
      await app.clearEvents()
      await drawer.call(method)
      await drawer.expectPhase(next)
      await drawer.seek(0)
      expect(await drawer.shown()).toBeNear(held)

      await app.thaw()
      await (method === 'open' ? drawer.expectOpen(600) : drawer.expectClosed())
      expect(await drawer.events('animationEnd')).toMatchObject([{ open: method === 'open' }])
    })
  }

  test('a tap on a closing drawer lets it go on closing', exhaustive, async ({ app }) => {
    const [drawer] = await hold(app, 'closing')
    await drawer.tap('#row-0')
    await app.thaw()
    await drawer.expectClosed()
  })
})

test.describe('interruptions', () => {
  const interruptions = {
    'a cancelled touch': { pointer: 'finger', interrupt: (app) => app.finger.cancel() },
    'a context menu': {
      pointer: 'mouse',
      interrupt: ({ cdp, mouse }) =>
        cdp.send('Input.dispatchMouseEvent', {
          type: 'mousePressed',
          ...mouse.at,
          button: 'right',
          buttons: 3,
          clickCount: 1,
        }),
    },
    // Playwright keeps its pages focused, so the event is the only way to lose the window.
    'a lost window focus': {
      pointer: 'finger',
      interrupt: ({ page }) => page.evaluate(() => dispatchEvent(new FocusEvent('blur'))),
    },
  }

  for (const [name, { pointer, interrupt }] of Object.entries(interruptions)) {
    test(`${name} ends the drag, and it returns to its stop`, async ({ app }) => {
      const drawer = (await app.open(plain())).using(pointer)
      await drawer.drag(-400, { speed: FAST })
      await drawer.expectShown(200)
      await interrupt(app)
      await drawer.expectOpen(600)

      if (drawer.pointer.isDown) await drawer.move(-60)
      expect(await drawer.shown()).toBeNear(600)
      expect(await drawer.events('dragEnd')).toHaveLength(1)
      expect(await drawer.openChanges()).toEqual([])
    })
  }

  test('a cancelled touch returns it to the snap point that it left', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves())
    await drawer.drag(350)
    await app.finger.cancel()
    await drawer.expectOpen(400)
    expect(await drawer.snapChanges()).toEqual([])
  })

  test('a native select, which swallows the mouse release, leaves no drag behind', async ({ app, page }) => {
    const options = ['One', 'Two'].map((text) => ({ tag: 'option', text }))
    const select = { tag: 'select', id: 'select', children: options, style: 'height: 60px' }
    const drawer = (await app.open(plain({}, { body: [select] }))).using('mouse')
    await drawer.drag(-100, { from: '#select' })
    await page.mouse.move(200, 780)
    await app.frames()
    await drawer.expectOpen(600)
    expect(await drawer.events('dragStart')).toEqual([])
  })

  test('a mouse whose release was lost lets go on its next move', exhaustive, async ({ app, page }) => {
    const drawer = (await app.open(plain())).using('mouse')
    await drawer.drag(-100)
    await page.mouse.move(200, 780)
    await drawer.expectOpen(600)
  })

  test('a second finger moves nothing', async ({ app }) => {
    const drawer = await app.open(plain())
    await drawer.drag(-100)
    await app.finger.placeSecond({ x: 100, y: 600 })
    await app.finger.placeSecond({ x: 100, y: 750 })
    await app.frames()
    expect(await drawer.shown()).toBeNear(500)

    await app.finger.liftSecond()
    await drawer.move(-30)
    await drawer.expectShown(470)
    await drawer.release()
    await drawer.expectOpen(600)
  })
})

test.describe('what is inside keeps its own gestures', () => {
  for (const pointer of ['finger', 'mouse']) {
    test(`a ${pointer} drag that ends on a button does not click it, and the next tap does`, async ({
      app,
    }) => {
      const drawer = (await app.open(plain({}, { body: [button] }))).using(pointer)
      await drawer.drag(-60, { from: '#button' })
      await drawer.expectShown(540)
      await drawer.release()
      await drawer.expectOpen(600)
      expect(await app.clicks()).not.toContain('button')

      await drawer.tap('#button')
      await eventually(app.clicks).toContain('button')
    })
  }

  test('a mouse over text selects the text', async ({ app, page }) => {
    const text = { id: 'text', text: 'Words to select. '.repeat(30) }
    const drawer = (await app.open(plain({}, { body: [text] }))).using('mouse')
    // Within a line: Chromium selects nothing from the very border between two.
    await drawer.drag(-60, { from: { x: 195, y: (await drawer.rect('#text')).top + 8 } })
    expect(await drawer.shown()).toBeNear(600)
    expect(await page.evaluate(() => String(getSelection()))).toContain('Words to select.')
  })

  test('a mouse drag from beside the text selects nothing', exhaustive, async ({ app, page }) => {
    const drawer = (await app.open(plain())).using('mouse')
    await drawer.drag(150, { from: '#row-3' })
    await drawer.expectPhase('dragging')
    expect(await page.evaluate(() => String(getSelection()))).toBe('')
  })

  const style = 'display: block; box-sizing: border-box; width: 100%; height: 40px'
  const owners = [
    { id: 'slider', tag: 'input', attrs: { type: 'range' }, style },
    { id: 'field', tag: 'input', attrs: { value: 'Some text' }, style },
    { id: 'area', tag: 'textarea', style },
    { id: 'editable', attrs: { contenteditable: '' }, style },
    { style: 'touch-action: none', children: [{ id: 'canvas', style }] },
    { attrs: { 'data-drawer-no-drag': '' }, children: [{ id: 'marked', style }] },
  ]

  for (const pointer of ['finger', 'mouse']) {
    test(
      `sliders, fields and marked regions do not drag it by ${pointer}`,
      unless(pointer === 'finger'),
      async ({ app }) => {
        const drawer = (await app.open(plain({}, { body: owners }))).using(pointer)
        for (const id of ['slider', 'field', 'area', 'editable', 'canvas', 'marked']) {
          if (pointer === 'finger') await drawer.on(`#${id}`, (element) => element.focus())
          await drawer.drag(-60, { from: `#${id}` })
          expect(await drawer.shown(), id).toBeNear(600)
          await drawer.release()
        }
        expect(await drawer.events('dragStart')).toEqual([])
      },
    )
  }

  test('a slider in a side drawer slides', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({ direction: 'right' }, { body: owners }))
    await drawer.drag(-80, { from: '#slider' })
    expect(await drawer.on('#slider', (slider) => slider.valueAsNumber)).toBeGreaterThan(70)
    expect(await drawer.shown()).toBeNear(300)
  })

  test.describe(() => {
    test.use({ isolated: true })

    test('a pinch zooms the page and leaves the drawer', async ({ app, page }) => {
      const drawer = await app.open(plain())
      await app.finger.down({ x: 195, y: 520 })
      await app.finger.placeSecond({ x: 195, y: 480 })
      for (const y of [450, 420, 390]) {
        await app.finger.move({ y: 30 })
        await app.finger.placeSecond({ x: 195, y })
      }
      await app.finger.release()
      await eventually(() => page.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.5)
      expect(await drawer.events('dragStart')).toEqual([])
    })
  })
})

test.describe('SwipeArea', () => {
  const withArea = (direction, options) => plain({ direction, ...options }, { parts: { swipeArea: true } })

  for (const direction of edges) {
    const size = sizeOn(direction)

    test(
      `${direction}: it pulls a closed drawer out under the finger`,
      unless(direction === 'bottom'),
      async ({ app }) => {
        const drawer = await app.load(withArea(direction))
        await drawer.drag(100, { from: 'swipe-area', direction })
        await drawer.expectPhase('dragging')
        await drawer.expectShown(100, app.finger.slop)
        const start = await drawer.shown()
        await drawer.move(size / 2, { steps: 2 })
        await drawer.expectShown(start + size / 2)
        await drawer.release()
        await drawer.expectOpen(size)
        expect(await drawer.openChanges()).toEqual([[true, 'swipe']])
      },
    )
  }

  test('a mouse can use it, and a controlling parent is asked once', exhaustive, async ({ app }) => {
    const drawer = (await app.load(withArea('left', { open: false }))).using('mouse')
    await drawer.flick(125, { from: 'swipe-area', direction: 'left' })
    await drawer.expectOpen(300)
    expect(await drawer.openChanges()).toEqual([[true, 'swipe']])
  })

  test('cut short, it leaves nothing behind', async ({ app }) => {
    const drawer = await app.load(withArea('bottom'))
    const before = await app.pageState()
    await drawer.drag(80, { from: 'swipe-area', direction: 'bottom' })
    await drawer.expectPhase('dragging')
    await drawer.release()
    await drawer.expectClosed()
    await eventually(app.pageState).toEqual(before)
    await expect(drawer.part('overlay')).toBeHidden()
    expect(await drawer.openChanges()).toEqual([])
    expect(await drawer.events('animationEnd')).toEqual([])
  })
})
