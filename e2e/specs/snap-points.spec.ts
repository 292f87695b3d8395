import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import { halves, isVertical, plain, rows, spring, unless, viewportOn } from './scenarios.ts'

const footer = [{ text: 'Footer', style: 'height: 40px' }]
const bare = { handle: false, header: false, title: false, description: false, close: false }

test.describe('what a point shows', () => {
  for (const direction of edges) {
    const unit = isVertical(direction) ? 'dvh' : 'dvw'
    /** Each kind of point, and what it shows in a viewport of that length. */
    const amounts = [
      [0.3, (viewport) => 0.3 * viewport],
      ['45%', (viewport) => 0.45 * viewport],
      [150, () => 150],
      [' 210PX ', () => 210],
      [-100, (viewport) => viewport - 100],
      ['12rem', () => 192],
      [`calc(100${unit} - 4rem)`, (viewport) => viewport - 64],
      [1, (viewport) => viewport],
    ]
    const snapPoints = amounts.map(([point]) => point)

    test(
      `${direction}: each kind shows its amount, also after rotation`,
      unless(direction === 'bottom'),
      async ({ app, page }) => {
        const drawer = await app.open({ options: { direction, snapPoints, motion: false } })
        const visitAll = async (viewport) => {
          for (const [index, [point, amount]] of amounts.entries()) {
            await drawer.call('snapTo', point)
            await drawer.expectOpen(amount(viewport))
            expect(await drawer.data('snap-index')).toBe(String(index))
          }
        }
        await visitAll(viewportOn(direction))
        await page.setViewportSize({ width: 800, height: 390 })
        const rotated = 800 + 390 - viewportOn(direction)
        await drawer.expectOpen(rotated)
        await visitAll(rotated)
      },
    )

    const length = isVertical(direction) ? 'height' : 'width'
    const resize = (drawer, px) =>
      drawer.on('#box', (box, [length, px]) => void (box.style[length] = `${px}px`), [length, px])

    test(
      `${direction}: 'content' shows the natural size, and follows it`,
      unless(direction === 'bottom'),
      async ({ app }) => {
        const flush = { style: 'padding: 0; border: 0' }
        const drawer = await app.open({
          options: { direction, snapPoints: ['content', 1] },
          parts: { ...bare, body: flush, content: { ...flush, 'aria-label': 'Bare' } },
          body: [{ id: 'box', style: `min-height: 10px; ${length}: 200px` }],
        })
        await drawer.expectOpen(200)
        for (const px of [280, 120]) {
          await resize(drawer, px)
          await drawer.expectOpen(px)
        }
      },
    )

    test(
      `${direction}: '#id' shows up to that element's far edge, and follows it`,
      unless(direction === 'bottom'),
      async ({ app }) => {
        // The part of a drawer that shows first is the one farthest from its edge of the screen.
        const leading = { bottom: 'top', top: 'bottom', left: 'right', right: 'left' }[direction]
        const style = `position: absolute; ${leading}: 20px; width: 100px; height: 100px`
        const drawer = await app.open({
          options: { direction, snapPoints: ['#box', 1] },
          body: [{ id: 'box', style }],
        })
        const expectAtEdge = async (px) => {
          await drawer.expectOpen(px)
          expect((await drawer.rect('#box'))[direction]).toBeNear((await drawer.bounds())[direction])
        }
        await expectAtEdge(120)
        await resize(drawer, 180)
        await expectAtEdge(200)
      },
    )
  }

  test(
    "'#id' follows an element that is pushed along, and not the list's scrolling",
    exhaustive,
    async ({ app }) => {
      const drawer = await app.open({ options: { snapPoints: ['#row-1', 1] }, body: rows(40) })
      const start = await drawer.shown()
      expect((await drawer.rect('#row-1')).bottom).toBeNear(800)
      await drawer.scrollTo(30)
      await drawer.on('#row-0', (row) => void (row.style.height = '120px'))
      await drawer.expectOpen(start + 70)
    },
  )

  test('it keeps its point through a resize and a change of the list', async ({ app, page }) => {
    const drawer = await app.open(halves())
    await page.setViewportSize({ width: 390, height: 600 })
    await drawer.expectOpen(300)
    await drawer.set({ snapPoints: [0.2, 0.5, 0.9] })
    await eventually(() => drawer.data('snap-index')).toBe('1')
    await drawer.expectOpen(300)
    expect(await drawer.snapChanges()).toEqual([])

    await drawer.set({ snapPoints: [0.1, 0.6] })
    await drawer.expectOpen(360)
    expect(await drawer.snapChanges()).toEqual([[0.6, 'options']])
  })

  test(
    'Content is as large as its largest point, and no point shows more than a size of its own',
    exhaustive,
    async ({ app }) => {
      const drawer = await app.open({ options: { snapPoints: [0.75, 0, 200] } })
      await drawer.expectOpen(600)
      expect((await drawer.rect()).height).toBeNear(600)
      await drawer.update({ size: 500 })
      await drawer.expectOpen(500)
    },
  )

  test('a controlled point that is not in the list rests at the nearest', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({ snapPoint: 0.9 }))
    await drawer.expectOpen(800)
  })
})

test.describe('moving between points', () => {
  test('it slides in to its first point', async ({ app }) => {
    const drawer = await app.load(halves({ motion: { duration: 100, easing: 'linear' } }))
    await app.freeze()
    await drawer.call('open')
    await drawer.seek(0)
    expect(await drawer.shown()).toBeNear(0)
    await drawer.seek(50)
    expect(await drawer.shown()).toBeNear(200)
    await app.thaw()
    await drawer.expectOpen(400)
  })

  test('it opens at defaultSnapPoint, each time', async ({ app }) => {
    const drawer = await app.open(halves({ defaultSnapPoint: 1 }))
    await drawer.expectOpen(800)
    await drawer.call('snapTo', 0.5)
    await drawer.expectOpen(400)
    await drawer.close()
    await drawer.open()
    await drawer.expectOpen(800)
  })

  for (const direction of edges) {
    const viewport = viewportOn(direction)
    const details = unless(direction === 'bottom')
    const thirds = (options) => ({ options: { direction, snapPoints: [0.3, 0.6, 1], ...options } })

    test(`${direction}: a slow release takes the nearest stop`, details, async ({ app }) => {
      const drawer = await app.open(thirds())
      await drawer.pull(0.13 * viewport)
      await drawer.expectOpen(0.3 * viewport)
      await drawer.pull(0.17 * viewport)
      await drawer.expectOpen(0.6 * viewport)
      expect(await drawer.events('snapPointChange')).toMatchObject([
        { point: 0.6, index: 1, reason: 'swipe' },
      ])
    })

    test(`${direction}: a flick takes the next stop, and closed is one of them`, details, async ({ app }) => {
      const drawer = await app.open(thirds())
      await drawer.flick(30, { speed: 0.6 })
      await drawer.expectOpen(0.6 * viewport)
      await drawer.flick(-30, { speed: 0.6 })
      await drawer.expectOpen(0.3 * viewport)
      await drawer.flick(-30, { speed: 0.6 })
      await drawer.expectClosed()
    })

    test(`${direction}: a hard throw skips a stop, unless sequential`, details, async ({ app }) => {
      const drawer = await app.open(thirds())
      await drawer.flick(80, { speed: 4 })
      await drawer.expectOpen(viewport)
      await drawer.set({ sequential: true })
      await drawer.flick(-80, { speed: 4 })
      await drawer.expectOpen(0.6 * viewport)
    })
  }

  test('a mouse throws it between stops', exhaustive, async ({ app }) => {
    const drawer = (await app.open(halves())).using('mouse')
    await drawer.flick(60)
    await drawer.expectOpen(800)
    expect(await drawer.snapChanges()).toEqual([[1, 'swipe']])
  })
})

test.describe('the list and Footer', () => {
  test('at every stop the last row can be seen, and Footer is on the edge', async ({ app }) => {
    const drawer = await app.open({ options: { snapPoints: [0.45, 0.7, 1] }, body: rows(40), footer })
    for (const point of [0.45, 1, 0.7]) {
      await drawer.call('snapTo', point)
      await drawer.expectOpen(point * 800)
      await drawer.scrollTo(5000)
      const [row, bar] = [await drawer.rect('#row-39'), await drawer.rect('footer')]
      expect(bar.bottom).toBeNear(800)
      expect(row.bottom).toBeLessThanOrEqual(bar.top + 1)
      expect(row.bottom).toBeGreaterThan(bar.top - 40)
    }
  })

  test('without a Body, the last row can be seen at a lower stop', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({}, { body: rows(40), parts: { body: false } }))
    await drawer.scrollTo(5000, 'content')
    expect((await drawer.rect('#row-39')).bottom).toBeNear(780, 21)
  })

  test('in a top drawer the first row can be seen at a lower stop', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({ direction: 'top' }, { body: rows(40) }))
    await drawer.scrollTo(0)
    expect((await drawer.rect('#row-0')).top).toBeGreaterThanOrEqual(0)
  })

  test(
    'the list keeps its place through a change of stop and a resize',
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.open(halves({}, { body: rows(40), footer }))
      await drawer.scrollTo(300)
      for (const point of [1, 0.5]) {
        await drawer.call('snapTo', point)
        await drawer.expectOpen(point * 800)
        expect(await drawer.scrollTop()).toBe(300)
      }
      await page.setViewportSize({ width: 390, height: 700 })
      await drawer.expectOpen(350)
      expect(await drawer.scrollTop()).toBe(300)
    },
  )

  test('Footer stays on the edge through a drag and its release', async ({ app }) => {
    const drawer = await app.open(halves({}, { body: rows(40), footer }))
    await drawer.set({ motion: { duration: 120 } })
    const stop = await app.record(() => Math.round(probe.rect(probe.part('a', 'footer')).bottom))
    await drawer.pull(250)
    await drawer.expectOpen(800)
    await drawer.pull(-250)
    await drawer.expectOpen(400)
    expect(new Set(await stop())).toEqual(new Set([800]))
  })

  test(
    'Footer stays on the edge below the lowest stop and above the highest',
    exhaustive,
    async ({ app }) => {
      const parts = { content: { style: 'overflow: hidden' } }
      const drawer = await app.open({ size: 600, options: { snapPoints: [400, 500] }, parts, footer })
      await drawer.drag(-150)
      expect((await drawer.rect('footer')).bottom).toBeNear(800)
      await drawer.move(400)
      expect(await drawer.shown()).toBeGreaterThan(540)
      expect((await drawer.rect('footer')).bottom).toBeNear(800)
    },
  )

  test('no blank strip shows while it rises', async ({ app }) => {
    const drawer = await app.open(halves({}, { body: rows(40), footer }))
    await drawer.drag(300)
    await drawer.expectShown(700)
    const { top } = await drawer.rect('footer')
    expect(
      await drawer.on('#row-0', (row, y) => row.getRootNode().elementFromPoint(100, y).id, top - 3),
    ).toMatch(/^row-/)
  })

  test('no blank strip shows while it rises with the list at its end', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({}, { body: rows(40), footer }))
    await drawer.scrollTo(5000)
    await drawer.drag(300)
    await drawer.expectShown(700)
    expect((await drawer.rect('#row-39')).bottom).toBeGreaterThan((await drawer.rect('footer')).top - 40)
  })
})

test.describe('size', () => {
  for (const direction of [...edges, 'center']) {
    test(
      `${direction}: content larger than the screen scrolls inside it`,
      unless(direction === 'bottom'),
      async ({ app }) => {
        const drawer = await app.open({ options: { direction }, body: rows(60), footer })
        const { top, bottom, left, right } = await drawer.rect()
        expect(Math.min(top, left, 800 - bottom, 390 - right)).toBeGreaterThanOrEqual(0)
        await drawer.scrollTo(5000)
        expect((await drawer.rect('#row-59')).bottom).toBeLessThanOrEqual(
          (await drawer.rect('footer')).top + 1,
        )
      },
    )
  }

  test.describe(() => {
    test.use({ isolated: true })
    const insets = { top: 50, bottom: 30, left: 40, right: 40 }

    for (const direction of edges) {
      test(`${direction}: it respects safe areas`, unless(direction === 'bottom'), async ({ app }) => {
        await app.cdp.send('Emulation.setSafeAreaInsetsOverride', { insets })
        const drawer = await app.open({
          options: { direction },
          body: rows(60),
          footer: [{ id: 'last', text: 'Footer' }],
        })
        const [title, last] = [await drawer.rect('title'), await drawer.rect('#last')]
        expect(title.top).toBeGreaterThanOrEqual(50)
        expect(last.bottom).toBeLessThanOrEqual(770)
        expect(last.left).toBeGreaterThanOrEqual(40)
        expect(last.right).toBeLessThanOrEqual(350)
      })
    }
  })

  for (const [change, height] of [
    ['grows', 300],
    ['shrinks', 100],
  ]) {
    test(
      `content that ${change} is animated to its new size`,
      unless(change === 'grows'),
      async ({ app }) => {
        const parts = { content: { style: 'background: rgb(255, 0, 0)' } }
        const drawer = await app.open({ parts, body: [{ id: 'box', style: 'height: 200px' }] })
        const start = await drawer.shown()
        await drawer.set({ motion: { duration: 100, easing: 'linear' } })
        await app.freeze()
        await drawer.on('#box', (box, height) => void (box.style.height = `${height}px`), height)
        await drawer.seek(0)
        expect(await drawer.shown()).toBeNear(start)
        expect(await app.colourAt({ x: 195, y: 797 })).toEqual([255, 0, 0])
        await drawer.seek(50)
        expect(await drawer.shown()).toBeNear(start + (height - 200) / 2)
        await app.thaw()
        await drawer.expectOpen(start + height - 200)
      },
    )
  }

  test('content that grows during a drag stays under the finger', exhaustive, async ({ app }) => {
    const drawer = await app.open({ body: [{ id: 'box', style: 'height: 200px' }] })
    const start = await drawer.shown()
    await drawer.drag(-50)
    await drawer.on('#box', (box) => void (box.style.height = '300px'))
    await drawer.move(-10)
    await drawer.expectShown(start - 60)
    await drawer.release()
    await drawer.expectOpen(start + 100)
  })

  test('content that grows during the entrance does not make it jump', exhaustive, async ({ app }) => {
    const drawer = await app.load({
      options: { motion: spring },
      body: [{ id: 'box', style: 'height: 200px' }],
    })
    await app.freeze()
    await drawer.call('open')
    const held = await drawer.seekToShown(150)
    await drawer.on('#box', (box) => void (box.style.height = '400px'))
    await app.frames()
    expect(await drawer.shown()).toBeNear(held)
    await app.thaw()
    await drawer.expectOpen((await drawer.rect()).height)
  })
})

test.describe('Handle', () => {
  const three = (options) => ({ options: { snapPoints: [0.5, 1, 0.25], defaultSnapPoint: 0.25, ...options } })

  test('a tap or Enter steps up through the points, and wraps', async ({ app, page }) => {
    const drawer = await app.open(three())
    await drawer.tap('handle')
    await drawer.expectOpen(400)
    await drawer.part('handle').focus()
    await page.keyboard.press('Enter')
    await drawer.expectOpen(800)
    await drawer.using('mouse').tap('handle')
    await drawer.expectOpen(200)
    expect(await drawer.snapChanges()).toEqual([0.5, 1, 0.25].map((point) => [point, 'handle']))
  })

  const arrows = {
    bottom: ['Up', 'Down'],
    top: ['Down', 'Up'],
    left: ['Right', 'Left'],
    right: ['Left', 'Right'],
  }

  for (const [direction, [more, less]] of Object.entries(arrows)) {
    const details = unless(direction === 'bottom')

    test(`${direction}: arrow keys move between the points`, details, async ({ app, page }) => {
      const drawer = await app.open(three({ direction }))
      await drawer.on('handle', (handle) => handle.focus())
      for (const [key, share] of [
        [more, 0.5],
        [more, 1],
        [more, 1],
        [less, 0.5],
      ]) {
        await page.keyboard.press(`Arrow${key}`)
        await drawer.expectOpen(share * viewportOn(direction))
      }
    })

    test(`${direction}: it is a named button with a hit area of 44 px`, details, async ({ app }) => {
      const drawer = await app.open(plain({ direction }))
      await expect(drawer.part('handle')).toHaveJSProperty('tagName', 'BUTTON')
      await expect(drawer.part('handle')).toHaveAccessibleName(/\w/)
      const { width, height } = await drawer.on(
        'handle',
        (handle, { x, y }) => {
          const hits = (dx, dy) => handle.contains(handle.getRootNode().elementFromPoint(x + dx, y + dy))
          const offsets = Array.from({ length: 101 }, (_, index) => index - 50)
          return {
            width: offsets.filter((dx) => hits(dx, 0)).length,
            height: offsets.filter((dy) => hits(0, dy)).length,
          }
        },
        await drawer.pointOn('handle'),
      )
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
    })
  }

  test('without snap points a tap does nothing, and Enter dismisses', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(plain())
    await drawer.tap('handle')
    await app.frames()
    expect(await drawer.openChanges()).toEqual([])
    await drawer.part('handle').focus()
    await page.keyboard.press('Enter')
    await drawer.expectClosed()
  })
})
