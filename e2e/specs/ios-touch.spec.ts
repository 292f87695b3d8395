import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { halves, plain, rows, unless } from './scenarios.ts'

test.use({ device: 'iphone' })

const block = 'display: block; box-sizing: border-box; width: 100%; height: 60px'
const button = (id) => ({ tag: 'button', id, text: 'Press', style: block })
const longPage = { height: 3000, scrollY: 500 }
const scrollY = (app) => app.page.evaluate(() => scrollY)

/** A finger as iOS reports it: from its first few px. It stays down. */
async function creep(app, drawer, from, towards) {
  await drawer.press(from)
  for (const distance of [3, 9, 18, 30, 40]) await drawer.move(towards * distance)
}

test.describe('a tap that slides', () => {
  for (const target of ['#in-body', '#in-header', 'overlay']) {
    test(`8 px on ${target} is a click`, unless(target === '#in-body'), async ({ app }) => {
      const drawer = await app.open(plain({}, { body: [button('in-body')], header: [button('in-header')] }))
      await drawer.press(target)
      await drawer.move(-8, { steps: 4 })
      await drawer.release()
      if (target === 'overlay') await drawer.expectClosed()
      else await eventually(app.clicks).toEqual([target.slice(1)])
      expect(await drawer.events('dragStart')).toEqual([])
    })
  }
})

test.describe('the locked page', () => {
  const form = [
    { id: 'field', tag: 'input', style: block },
    { id: 'marked', attrs: { 'data-drawer-no-drag': '' }, style: block },
    { id: 'area', tag: 'textarea', text: 'A line\n'.repeat(40), style: block },
  ]

  for (const body of [true, false]) {
    test(
      `stays under a swipe from a field or a no-drag block, ${body ? 'with' : 'without'} Body`,
      exhaustive,
      async ({ app }) => {
        const drawer = await app.open(plain({}, { body: form, page: longPage, parts: { body } }))
        await drawer.on('#field', (field) => field.focus({ preventScroll: true }))
        for (const from of ['#field', '#marked']) {
          await drawer.pull(100, { from })
          await creep(app, drawer, from, 1)
          await drawer.release()
          expect(await scrollY(app), from).toBe(500)
        }
      },
    )
  }

  test('stays as a full textarea scrolls, and at its end', async ({ app }) => {
    const drawer = await app.open(plain({}, { body: form, page: longPage }))
    await drawer.on('#area', (area) => area.focus({ preventScroll: true }))
    await drawer.scrollTo(0, '#area')
    await drawer.pull(-100, { from: '#area' })
    await drawer.pull(100, { from: '#area' })
    await eventually(() => drawer.scrollTop('#area')).toBeNear(100, 2)
    expect(await scrollY(app)).toBe(500)
  })
})

test.describe('a pull whose first move is 3 px', () => {
  for (const from of ['handle', 'title', 'overlay', '#row-1']) {
    test(`from ${from} moves only the drawer`, unless(from === '#row-1'), async ({ app }) => {
      const drawer = await app.open(plain({}, { page: longPage }))
      await creep(app, drawer, from, -1)
      await drawer.expectShown(600 - 88)
      expect(await scrollY(app)).toBe(500)
    })
  }

  test('freezes a list that iOS has begun to pan', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain({}, { body: rows(40) }))
    await creep(app, drawer, 'body', -1)
    await drawer.move(60, { steps: 3 })
    await drawer.expectShown(600 - 28)
    expect(await drawer.scrollTop()).toBe(0)
    expect(await drawer.style('body', 'overscroll-behavior-y')).toBe('none')
  })

  test('raises the drawer, and takes back what iOS had scrolled of its list', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({}, { body: rows(40) }))
    await creep(app, drawer, 'body', 1)
    await drawer.move(60, { steps: 3 })
    await drawer.expectShown(400 + 148)
    expect(await drawer.scrollTop()).toBe(0)
  })

  test('scrolls a list that was short when the drawer opened', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain())
    await eventually(() => drawer.style('body', 'touch-action')).toBe('pinch-zoom')
    await drawer.on('#row-3', (row) => (row.style.height = '2000px'))
    await app.frames()
    await creep(app, drawer, 'body', 1)
    await eventually(drawer.scrollTop).toBeGreaterThan(60)
  })
})

test.describe('a page that rests at another scale', () => {
  const causes = {
    'a fixed width': (app) => app.phone.setViewportTag('width=375'),
    'a zoom to a small field': (app) => app.phone.zoom(1.25),
  }

  for (const [cause, apply] of Object.entries(causes)) {
    test(`by ${cause} lets it be dragged`, exhaustive, async ({ app, page }) => {
      const drawer = await app.open(plain())
      await apply(app)
      expect(await page.evaluate(() => visualViewport.scale)).toBeGreaterThan(1.03)
      const { top } = await drawer.rect()
      await drawer.drag(-100, { from: { x: 150, y: 400 } })
      await eventually(async () => (await drawer.rect()).top).toBeGreaterThan(top + 75)
    })
  }
})

test('the handles of selected text get their touches, and the rest of Body still drags', async ({
  app,
  page,
}) => {
  const drawer = await app.open(plain({}, { body: [{ id: 'text', text: 'Words to select' }, ...rows(4)] }))
  const corner = await drawer.on('#text', (text) => {
    getSelection().selectAllChildren(text)
    addEventListener('touchmove', (event) => (window.prevented ||= event.defaultPrevented))
    const { right, bottom } = getSelection().getRangeAt(0).getBoundingClientRect()
    return { x: right + 2, y: bottom + 6 }
  })
  await drawer.pull(-100, { from: corner })
  expect(await drawer.events()).toEqual([])
  expect(await page.evaluate(() => window.prevented)).toBe(false)

  await drawer.drag(-100, { from: '#row-3' })
  await drawer.expectShown(500)
})
