import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import { addTheme, comesWholeIntoView, openWith, wrap } from '../support/looks.ts'
import { button, isUppermost } from '../support/page.ts'
import { halves, isVertical, rows, unless } from './scenarios.ts'

const kept = { content: { keepMounted: true }, overlay: { keepMounted: true } }
const RED = [255, 0, 0]
/** For how an app arranges the parts. The element has them in its shadow tree, where no app can. */
const ownParts = { tag: '@own-parts' }

test.describe('a wrapper around Body and Footer', ownParts, () => {
  const form = { parts: kept, body: rows(30), footer: [button('save', { attrs: { type: 'button' } })] }
  const layout = (drawer) =>
    Promise.all(['content', 'header', 'body', 'footer', '#row-0'].map((name) => drawer.rect(name)))

  /** Opens it bare and then wrapped, and expects no part to differ. */
  async function expectSameWrapped(app, scenario, html, names?, themed?) {
    const bare = await layout(await openWith(app, themed, scenario))
    const drawer = await app.load(scenario)
    if (themed) await addTheme(app)
    await wrap(drawer, html, names)
    await drawer.open()
    expect(await layout(drawer)).toEqual(bare)
    return drawer
  }

  for (const [name, html, names] of [
    ['a form', '<form></form>'],
    ['three deep', '<div><form><x-fields></x-fields></form></div>'],
    ['display: contents', '<form style="display: contents"></form>'],
    ['a block by its own style', '<form style="display: block"></form>'],
    ['a column of its own', '<form style="display: flex; flex-direction: column"></form>'],
    ['a grid', '<form style="display: grid; grid-template-rows: 1fr auto"></form>'],
    ['around Header too', '<form></form>', ['header', 'body', 'footer']],
    ['around Body alone', '<div></div>', ['body']],
    ['around Footer alone', '<div></div>', ['footer']],
  ]) {
    test(`${name}: Body scrolls, and Footer covers the rows`, unless(name === 'a form'), async ({ app }) => {
      const css = '#row-0, #row-0 ~ * { background: red }'
      const drawer = await expectSameWrapped(app, halves({}, { ...form, page: { css } }), html, names)
      const { top, bottom } = await drawer.rect('footer')
      expect(bottom).toBeNear(800)
      expect(await app.colourAt({ x: 300, y: top + 10 })).toEqual([255, 255, 255])
      await drawer.scrollTo(10_000)
      expect((await drawer.rect('#row-29')).bottom).toBeLessThanOrEqual(top + 1)
      await drawer.tap('#save')
      await eventually(app.clicks).toEqual(['save'])
    })
  }

  for (const direction of [...edges, 'center']) {
    for (const variant of [undefined, 'floating']) {
      test(`${direction}, ${variant ?? 'no theme'}: as with none`, exhaustive, async ({ app }) => {
        const scenario = { ...form, options: { direction }, parts: { content: { ...kept.content, variant } } }
        await expectSameWrapped(app, scenario, '<form></form>', ['header', 'body', 'footer'], variant)
      })
    }
  }

  test('a translucent Content is not tinted twice', exhaustive, async ({ app }) => {
    const content = { ...kept.content, style: 'background: rgb(0 0 255 / 0.5)' }
    const colours = async (drawer) => {
      const [body, footer] = [await drawer.rect('body'), await drawer.rect('footer')]
      return [
        await app.colourAt({ x: 300, y: body.top + 50 }),
        await app.colourAt({ x: 300, y: footer.top + 9 }),
      ]
    }
    const scenario = { ...form, parts: { content } }
    const bare = await colours(await app.open(scenario))
    expect(await colours(await expectSameWrapped(app, scenario, '<form></form>'))).toEqual(bare)
  })

  test('it keeps its own row, can be hidden, and is left as it was', exhaustive, async ({ app }) => {
    const drawer = await app.load({
      ...form,
      page: { css: '.row { display: flex } .block { display: block } .gone { display: none }' },
    })
    await wrap(drawer, '<div id="outer" class="block"><div id="inner" class="row"></div></div>', ['body'])
    await drawer.open()
    expect(await drawer.style('#inner', 'flex-direction')).toBe('row')
    expect((await drawer.rect('footer')).bottom).toBeNear(800)
    await drawer.on('#outer', (outer) => outer.classList.add('gone'))
    await eventually(() => drawer.style('#outer', 'display')).toBe('none')
    await drawer.close()
    expect(await drawer.on('#outer', (outer) => outer.getAttributeNames())).toEqual(['id', 'class'])
  })
})

test.describe('on a 320 x 256 screen the bars give way', () => {
  const crowded = {
    header: [button('search', { style: 'display: block; height: 40px' })],
    body: rows(12),
    footer: ['save', 'discard'].map((id) => button(id, { style: 'display: block; height: 40px' })),
  }

  for (const [name, scenario, themed] of [
    ...[...edges, 'center'].map((direction) => [direction, { options: { direction } }]),
    ['at the top snap point', halves({ defaultSnapPoint: 1 })],
    [
      'with no Body',
      { parts: { body: false }, footer: [button('save', { style: 'height: 200px' }), button('discard')] },
    ],
    ['floating', { parts: { content: { variant: 'floating' } } }, true],
  ]) {
    test(
      `${name}: every row and button comes whole into view`,
      unless(name === 'bottom'),
      async ({ app, page }) => {
        const drawer = await openWith(app, themed, { ...crowded, ...scenario })
        await page.setViewportSize({ width: 320, height: 256 })
        await app.frames(3)
        await drawer.expectOpen()
        for (const target of ['#row-0', '#row-5', '#row-11', '#save', '#discard', '#row-3', '#search'])
          expect(await comesWholeIntoView(drawer, target), target).toBe(true)
      },
    )
  }

  test(
    'a finger reaches the last button, and the bars hold again on a larger screen',
    exhaustive,
    async ({ app, page }) => {
      const header = [button('search', { style: 'display: block; height: 100px' })]
      const drawer = await app.open({ ...crowded, header })
      await page.setViewportSize({ width: 320, height: 256 })
      await app.frames(3)
      await eventually(async () => {
        await drawer.pull(200, { from: { x: 250, y: 240 } })
        return (await drawer.rect('#discard')).bottom
      }).toBeLessThanOrEqual(256)
      await page.setViewportSize({ width: 390, height: 800 })
      await drawer.expectOpen(800)
      expect((await drawer.rect('footer')).bottom).toBeNear(800)
      expect(await isUppermost(drawer, '#search')).toBe(true)
    },
  )
})

test.describe('Overlay written after Content', ownParts, () => {
  for (const [name, css] of [
    ['by default', ''],
    ['with --drawer-z-index', ':root { --drawer-z-index: 900 }'],
    ['with one class on both', '[data-drawer-content], [data-drawer-overlay] { z-index: 70 }'],
  ]) {
    test(`${name}: Content is on top`, unless(!css), async ({ app, page }) => {
      const drawer = await app.load({ parts: kept, page: { css } })
      await page.evaluate(() => probe.part('a', 'content').after(probe.part('a', 'overlay')))
      await drawer.open()
      expect(await isUppermost(drawer, '#row-1')).toBe(true)
      await drawer.tap('overlay')
      await drawer.expectClosed()
    })
  }
})

test.describe('a picture that reaches a corner', () => {
  const picture = { id: 'picture', style: 'height: 1200px; background: red' }
  const bare = { handle: false, header: false, title: false, description: false, close: false }
  const freeCorners = {
    bottom: ['left top', 'right top'],
    top: ['left bottom', 'right bottom'],
    left: ['right top', 'right bottom'],
    right: ['left top', 'left bottom'],
    center: ['left top', 'right bottom'],
  }

  async function expectRound(drawer, corner) {
    const box = await drawer.rect()
    const [x, y] = corner.split(' ')
    const inside = (by) => ({
      x: box[x] + (x === 'left' ? by : -by - 1),
      y: box[y] + (y === 'top' ? by : -by - 1),
    })
    expect(await drawer.app.colourAt(inside(1)), corner).not.toEqual(RED)
    expect(await drawer.app.colourAt(inside(12)), corner).toEqual(RED)
  }

  for (const [direction, corners] of Object.entries(freeCorners)) {
    for (const themed of [false, true]) {
      test(
        `${direction}${themed ? ', themed' : ''}: in Body it is round, scrolled or not`,
        unless(direction === 'bottom' && !themed),
        async ({ app }) => {
          const parts = { ...bare, content: { 'aria-label': 'Photo' }, body: { style: 'padding: 0' } }
          const drawer = await openWith(app, themed, {
            options: { direction },
            size: 300,
            parts,
            body: [picture],
          })
          for (const corner of corners) await expectRound(drawer, corner)
          await drawer.scrollTo(100)
          await expectRound(drawer, corners[0])
        },
      )
    }
  }

  test('in Header it is round, and Body below it is square', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      parts: {
        ...bare,
        content: { 'aria-label': 'Photo' },
        header: { style: 'padding: 0' },
        body: { style: 'padding: 0' },
      },
      header: [
        {
          tag: 'img',
          attrs: { alt: '' },
          style: 'display: block; width: 100%; height: 99px; background: red',
        },
      ],
      body: [picture],
      size: 600,
    })
    await expectRound(drawer, 'left top')
    expect(await app.colourAt({ x: 0, y: (await drawer.rect('body')).top + 1 })).toEqual(RED)
  })
})

test.describe('a Content that does not span its edge', () => {
  test.use({ device: 'desktop' })

  async function expectCentred(drawer, direction, length) {
    const { left, right, top, bottom } = await drawer.rect()
    const [start, end, span] = isVertical(direction) ? [left, right, 1024] : [top, bottom, 800]
    expect(end - start).toBe(length)
    expect((start + end) / 2).toBeNear(span / 2)
  }

  for (const direction of edges) {
    test(`${direction}: it is centred`, unless(direction === 'bottom'), async ({ app }) => {
      const style = `max-${isVertical(direction) ? 'width' : 'height'}: 500px`
      await expectCentred(
        await app.open({ options: { direction }, parts: { content: { style } } }),
        direction,
        500,
      )
    })
  }

  for (const [name, css, style, themed, width] of [
    ['with no CSS', '', '', false, 640],
    ['under a reset', '* { margin: 0 }', 'max-width: 500px', false, 500],
    ['with margins', '', 'margin: 8px; max-width: 800px', false, 800],
    ['with the theme', '', 'max-width: 500px', true, 500],
  ]) {
    test(`${name}: it is centred`, exhaustive, async ({ app }) => {
      await expectCentred(
        await openWith(app, themed, { page: { css }, parts: { content: { style } } }),
        'bottom',
        width,
      )
    })
  }

  test('one that is placed on purpose stays there', exhaustive, async ({ app }) => {
    const drawer = await app.open({ parts: { content: { style: 'left: 16px; width: 400px' } } })
    expect(await drawer.rect()).toMatchObject({ left: 16, width: 400 })
    await drawer.update({ parts: { content: { style: 'margin-left: auto; width: 400px' } } })
    await drawer.close()
    await drawer.open()
    expect((await drawer.rect()).right).toBe(1024)
  })
})
