import { edges, exhaustive, expect, test } from '../harness/index.ts'
import { expectGradual, linear, sidesOf, watchChange } from '../support/changes.ts'
import { halves, isVertical, rows, unless } from './scenarios.ts'

const footer = [{ text: 'Footer', style: 'height: 40px' }]
const box = (px, length = 'height') => [{ id: 'box', style: `min-height: 10px; ${length}: ${px}px` }]
const resize = (drawer, px, length = 'height') =>
  drawer.on('#box', (box, [length, px]) => void (box.style[length] = `${px}px`), [length, px])
const changes = [
  ['grows', 50, 400],
  ['shrinks', 400, 50],
]

test.describe('what follows the drawer does not flinch', () => {
  for (const direction of ['bottom', 'top', 'center']) {
    for (const [change, from, to] of changes) {
      const details = unless(direction === 'bottom' && change === 'grows')
      test(`${direction}: as its content ${change}`, details, async ({ app }) => {
        const drawer = await app.open({
          page: { background: true },
          options: { direction, motion: linear, scaleBackground: true },
          body: box(from),
          listen: ['frame'],
        })
        const look = async () => ({
          dim: await drawer.dim(),
          opacity: await drawer.style('content', 'opacity'),
          width: Math.round((await drawer.rect()).width),
          page: await drawer.style('#page', 'scale'),
        })
        const { before, ...later } = await watchChange(drawer, () => resize(drawer, to), look)
        expect(before).toMatchObject({ dim: 1, opacity: '1' })
        expect(later).toEqual({ start: before, middle: before, after: before })
        const frames = (await drawer.events('frame')).map(({ frame }) => frame)
        expect(frames.length).toBeGreaterThan(1)
        for (const { progress, dim } of frames) expect(Math.min(progress, dim)).toBeCloseTo(1)
      })
    }
  }

  test('the drawer below it', exhaustive, async ({ app }) => {
    const lower = await app.open({
      drawers: [{ size: 600, drawers: [{ options: { motion: linear }, body: box(50) }] }],
    })
    const upper = app.drawer('b')
    await upper.open()
    const { before, ...later } = await watchChange(upper, () => resize(upper, 400), lower.rect)
    expect(before.width).toBeLessThan(380)
    expect(later).toEqual({ start: before, middle: before, after: before })
  })

  for (const direction of edges) {
    test(`${direction}: Overlay, as a 'content' point grows`, exhaustive, async ({ app }) => {
      const length = isVertical(direction) ? 'height' : 'width'
      const drawer = await app.open({
        options: { direction, motion: linear, snapPoints: ['content', 1] },
        body: box(150, length),
      })
      const look = async () => ({ dim: 100 * (await drawer.dim()), shown: await drawer.shown() })
      const seen = await watchChange(drawer, () => resize(drawer, 320, length), look)
      expectGradual(seen)
      expect(seen.after.shown).toBeGreaterThan(seen.before.shown + 100)
    })
  }
})

test.describe('a change of size is one movement', () => {
  const looks = {
    'a bottom drawer': ['bottom', ''],
    'a top drawer': ['top', ''],
    'a centred drawer': ['center', ''],
    'a card over the bottom': ['bottom', 'margin: 16px'],
    'a card under the top': ['top', 'inset: 16px 16px auto'],
    'a bottom drawer that clips': ['bottom', 'overflow: hidden'],
  }
  for (const [name, [direction, style]] of Object.entries(looks)) {
    for (const [change, from, to] of changes) {
      const details = unless(direction === 'center' && change === 'shrinks')
      test(`of ${name} that ${change}, with its rows and its bars`, details, async ({ app }) => {
        const drawer = await app.open({
          options: { direction, motion: linear },
          parts: { content: { style } },
          body: box(from),
          footer,
        })
        const isWhole = name !== 'a bottom drawer'
        const wanted = ['content top', 'header top', '#box top', 'footer bottom']
        const look = () => sidesOf(drawer, isWhole ? [...wanted, 'content bottom'] : wanted)
        const seen = await watchChange(drawer, () => resize(drawer, to), look)
        expectGradual(seen)
        const extent = (sides) => sides['footer bottom'] - sides['content top']
        expect(extent(seen.after) - extent(seen.before)).toBeNear(to - from)
      })
    }
  }

  test('of a card beside the edge that gets wider', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      options: { direction: 'right', motion: linear },
      parts: { content: { style: 'margin: 16px; width: fit-content' } },
      body: box(150, 'width'),
    })
    const look = () => sidesOf(drawer, ['content left', 'content right'])
    expectGradual(await watchChange(drawer, () => resize(drawer, 300, 'width'), look))
  })

  test('of a card whose content changes again on the way', exhaustive, async ({ app }) => {
    const drawer = await app.open({ options: { direction: 'center', motion: linear }, body: box(100) })
    const start = await drawer.shown()
    await app.freeze()
    await resize(drawer, 300)
    await drawer.seek(50)
    await resize(drawer, 500)
    await app.frames(3)
    expect(await drawer.shown()).toBeNear(start + 100)
    await drawer.seek(50)
    expect(await drawer.shown()).toBeNear(start + 250)
    await app.thaw()
    await drawer.expectOpen(start + 400)
    expect(await drawer.on('content', ({ style }) => style.height + style.maxHeight)).toBe('')
  })

  test('of a card that is caught on the way', exhaustive, async ({ app }) => {
    const parts = { content: { style: 'margin: 16px' } }
    const drawer = await app.open({ options: { motion: linear }, parts, body: box(400), footer })
    const start = await drawer.shown()
    await app.freeze()
    await resize(drawer, 200)
    await drawer.seek(50)
    await drawer.press()
    await drawer.move(-40)
    await drawer.expectShown(start - 140)
    expect((await drawer.rect('footer')).bottom).toBeNear((await drawer.rect()).bottom)
    await app.thaw()
    await drawer.release()
    await drawer.expectOpen(start - 200)
  })

  test('that costs a bottom drawer no layout on the way', exhaustive, async ({ app }) => {
    const drawer = await app.open({ options: { motion: linear }, body: box(50), footer })
    await app.freeze()
    await resize(drawer, 400)
    await drawer.seek(0)
    const { LayoutCount } = await app.metrics()
    for (const ms of [20, 40, 60]) await drawer.seek(ms)
    expect(await app.metrics()).toMatchObject({ LayoutCount })
  })

  test('but a new screen is followed at once', exhaustive, async ({ app, page }) => {
    const drawer = await app.open({ options: { direction: 'right', motion: linear }, body: rows(40) })
    await app.freeze()
    for (const height of [500, 900]) {
      await page.setViewportSize({ width: 390, height })
      await app.frames(3)
      expect([await drawer.phase(), (await drawer.rect()).height]).toEqual(['open', height])
    }
  })
})

test.describe("a 'content' point whose text changes", () => {
  const text = (style = '') => [{ tag: 'p', id: 'text', text: 'One', style: `white-space: pre; ${style}` }]
  const write = (drawer, words) => drawer.on('#text', (p, words) => void (p.textContent = words), words)

  async function layoutsFor(drawer, change) {
    await drawer.app.frames(3)
    const before = await drawer.app.metrics()
    await change()
    await drawer.app.frames(3)
    await drawer.expectOpen()
    await drawer.app.frames(3)
    return (await drawer.app.metrics()).LayoutCount - before.LayoutCount
  }

  for (const snapPoints of [['content', 1], ['content'], ['content', 160], [160, 'content']]) {
    const details = unless(snapPoints[1] === 1)
    test(
      `costs 1 layout, or 2 for a new size, with ${snapPoints.join(' and ')}`,
      details,
      async ({ app }) => {
        const drawer = await app.open({ options: { snapPoints }, body: [...rows(2), ...text()], footer })
        for (const [words, most] of [
          ['Two', 1],
          ['Two\nand\nthree', 2],
          ['Two\nand\nfour', 1],
          ['One', 2],
        ]) {
          expect(await layoutsFor(drawer, () => write(drawer, words)), words).toBeLessThanOrEqual(most)
        }
      },
    )
  }

  test('costs 1 layout in a list that is longer than the screen', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      options: { snapPoints: [0.4, 'content'] },
      body: [...text(), ...rows(40)],
    })
    expect(await layoutsFor(drawer, () => write(drawer, 'Two\nlines'))).toBe(1)
  })

  const markup = {
    'a paragraph with margins': { body: text('margin: 24px 0') },
    'a wrapper that fills Body': { body: [{ style: 'height: 100%', children: text() }] },
    'a Body that is a flex box': { body: text(), parts: { body: { style: 'display: flex; gap: 8px' } } },
    'a Content with a least height': { body: text(), parts: { content: { style: 'min-height: 300px' } } },
    'a Content with a greatest height': { body: text(), parts: { content: { style: 'max-height: 300px' } } },
    Header: { header: text() },
    Footer: { footer: text() },
    'a drawer with no Body': { body: text(), parts: { body: false } },
  }
  for (const [name, scenario] of Object.entries(markup)) {
    test(`in ${name}, shows what measuring afresh does`, exhaustive, async ({ app }) => {
      for (const snapPoints of [['content', 1], ['content']]) {
        const drawer = await app.open({ ...scenario, options: { snapPoints, motion: false } })
        for (const lines of [12, 0, 3, 60, 1]) {
          await write(drawer, 'Line\n'.repeat(lines))
          await app.frames(3)
          const followed = await drawer.shown()
          await app.page.evaluate(() => void dispatchEvent(new Event('resize')))
          await app.frames(3)
          expect(followed, `${lines} lines, ${snapPoints}`).toBeNear(await drawer.shown())
        }
      }
    })
  }
})

for (const zoomed of ['body', 'html']) {
  test.describe(`under ${zoomed} { zoom: 1.25 }`, () => {
    const page = { css: `${zoomed} { zoom: 1.25 }` }

    for (const direction of ['bottom', 'right']) {
      const viewport = isVertical(direction) ? 800 : 390
      test(
        `${direction}: points are shares of the screen`,
        unless(direction === 'bottom' && zoomed === 'body'),
        async ({ app }) => {
          const snapPoints = ['50%', 1, 'calc(25% + 80px)']
          const drawer = await app.open({ page, options: { direction, snapPoints } })
          await drawer.expectOpen(viewport / 2)
          await drawer.call('snapTo', snapPoints[2])
          await drawer.expectOpen(viewport / 4 + 100)
          await drawer.call('snapTo', 1)
          await drawer.expectOpen(viewport)
        },
      )
    }

    for (const pointer of ['finger', 'mouse']) {
      test(`it follows a ${pointer} one to one`, exhaustive, async ({ app }) => {
        const drawer = (await app.open(halves({}, { page, footer }))).using(pointer)
        await drawer.drag(200)
        await drawer.expectShown(600)
        expect((await drawer.rect('footer')).bottom).toBeNear(800)
        await drawer.move(-300)
        await drawer.expectShown(300)
      })
    }

    test('a list that takes over from it follows one to one', exhaustive, async ({ app }) => {
      const drawer = await app.open(halves({}, { page, body: rows(60) }))
      const { top } = await drawer.rect('#row-0')
      await drawer.drag(550, { from: { x: 195, y: 750 } })
      await drawer.expectShown(800)
      expect((await drawer.rect('#row-0')).top).toBeNear(top - 550, 3)
    })

    test('in a container, points are shares of that', exhaustive, async ({ app }) => {
      const container = 'position: absolute; left: 20px; top: 200px; width: 240px; height: 320px'
      const drawer = await app.open(halves({}, { page: { ...page, container }, portal: 'container' }))
      await drawer.expectOpen(200)
    })
  })
}
