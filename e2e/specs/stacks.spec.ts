import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import {
  expectFocus,
  expectPageInert,
  expectPageLive,
  expectStillOpen,
  isExposed,
  isUppermost,
  pageAttributes,
  scrollY,
  swipe,
} from '../support/page.ts'
import { unless } from './scenarios.ts'

const nest = (depth, drawer = { size: 500 }) => [
  { ...drawer, drawers: depth > 1 ? nest(depth - 1, drawer) : [] },
]
const width = async (drawer) => (await drawer.rect()).width

/** Opens each by its Trigger, from the bottom up. */
async function openNested(app, depth, drawer?, page?) {
  await app.load({ page, drawers: nest(depth, drawer) })
  const drawers = [...'abcde'.slice(0, depth)].map(app.drawer)
  for (const drawer of drawers) await drawer.open()
  await app.clearEvents()
  return drawers
}

async function expectAbove(upper, lower) {
  await upper.expectOpen()
  await expectFocus(upper.app, `content ${upper.id}`)
  expect(await isUppermost(upper, 'close')).toBe(true)
  expect([await upper.data('depth'), await lower.data('depth')]).toEqual(['0', '1'])
  await eventually(() => isExposed(upper.app, `Title ${lower.id}`)).toBe(false)
  expect(await isExposed(upper.app, `Title ${upper.id}`)).toBe(true)
  expect(await width(lower)).toBeLessThan(380)
}

test.describe('a drawer opened over another is on top', () => {
  test('when nested, by its Trigger', async ({ app }) => {
    const [lower, upper] = await openNested(app, 2)
    await expectAbove(upper, lower)
  })

  test('when nested with no Portal', async ({ app }) => {
    const lower = await app.open({ drawers: [{ size: 400, drawers: [{ size: 600, portal: false }] }] })
    const upper = app.drawer('b')
    await upper.open()
    expect(await upper.rect()).toMatchObject({ left: 0, right: 390, top: 200, bottom: 800 })
    expect(await isUppermost(upper, 'close')).toBe(true)
    await upper.flick(-125)
    await upper.expectClosed()
    await expectStillOpen(lower)
  })

  test('as a sibling, by state, whichever comes first in the document', async ({ app }) => {
    const sibling = { size: 500, options: { open: false }, parts: { content: { keepMounted: true } } }
    const first = await app.load({ drawers: [sibling, sibling] })
    const second = app.drawer('b')
    await second.set({ open: true })
    await second.expectOpen()
    await first.set({ open: true })
    await expectAbove(first, second)

    await second.set({ open: false })
    await second.expectClosed()
    await second.set({ open: true })
    await expectAbove(second, first)
  })

  test('when both start open', async ({ app }) => {
    const lower = await app.load({ drawers: nest(2, { size: 500, options: { defaultOpen: true } }) })
    await expectAbove(app.drawer('b'), lower)
  })

  test('when the lower one has a high z-index', exhaustive, async ({ app }) => {
    const raised = { style: 'z-index: 2000' }
    const lower = await app.open({ drawers: [{ parts: { content: raised, overlay: raised } }, {}] })
    await app.drawer('b').call('open')
    await expectAbove(app.drawer('b'), lower)
  })
})

test.describe('the drawer below', () => {
  test('is dimmed, and comes forward in step with the drag', async ({ app }) => {
    const [lower, upper] = await openNested(app, 2)
    const receded = 390 - (await width(lower))
    expect(receded).toBeGreaterThan(10)
    expect((await lower.rect()).top).toBeLessThan((await upper.rect()).top - 5)
    expect(await upper.dim()).toBe(1)

    await upper.drag(-100)
    for (const step of [-100, -100]) {
      await upper.move(step)
      const progress = (await upper.shown()) / 500
      expect(390 - (await width(lower))).toBeNear(receded * progress)
      expect(await upper.dim()).toBeNear(progress, 0.01)
    }
    await upper.release()
    await upper.expectClosed()
    expect(await lower.rect()).toMatchObject({ left: 0, right: 390, top: 300, bottom: 800 })
  })

  for (const direction of edges) {
    test(`peeks out from behind on the ${direction} edge`, exhaustive, async ({ app }) => {
      const [lower] = await openNested(app, 2, { size: 300, options: { direction } })
      expect(await lower.shown()).toBeNear(310)
    })
  }

  test('leaves no gap at its own edge as it recedes', exhaustive, async ({ app }) => {
    const parts = { content: { style: 'background: #f00' } }
    await app.open({ drawers: [{ size: 500, parts, drawers: [{ options: { direction: 'top' } }] }] })
    await app.drawer('b').open()
    expect(await app.colourAt({ x: 195, y: 798 })).toEqual(await app.colourAt({ x: 195, y: 700 }))
  })

  test('peeks out at a lower snap point too', exhaustive, async ({ app }) => {
    const [lower] = await openNested(app, 2, { options: { snapPoints: [0.5, 1] } })
    expect(await lower.shown()).toBeNear(410, 6)
  })

  test('stays live under a non-modal one', exhaustive, async ({ app }) => {
    const lower = await app.open({
      drawers: [{ size: 600, drawers: [{ size: 200, options: { modal: false } }] }],
    })
    await app.drawer('b').open()
    expect(await isExposed(app, 'Title a')).toBe(true)
    await expectPageInert(app)
    await lower.close()
    await expectPageLive(app)
  })

  test('five deep, three step back behind the top one, and the last lies behind those', async ({ app }) => {
    const drawers = await openNested(app, 5)
    expect(await Promise.all(drawers.map((drawer) => drawer.data('depth')))).toEqual([
      '4',
      '3',
      '2',
      '1',
      '0',
    ])
    const rects = await Promise.all(drawers.map((drawer) => drawer.rect()))
    expect(rects.map(({ top }) => Math.round(top))).toEqual([270, 270, 280, 290, 300])
    expect(rects.map(({ width }) => Math.round(width / 3.9))).toEqual([85, 85, 90, 95, 100])
    for (const { left, right } of rects) expect(left + right).toBeNear(390)
  })
})

test.describe('closing', () => {
  const ways = {
    swipe: (drawer) => drawer.flick(-125),
    outside: (drawer) => drawer.tap('overlay'),
    escape: (drawer) => drawer.page.keyboard.press('Escape'),
    close: (drawer) => drawer.tap('close'),
  }
  for (const [reason, dismiss] of Object.entries(ways)) {
    test(
      `by ${reason} takes only the top one, and focus goes down one level`,
      unless(reason === 'swipe' || reason === 'escape'),
      async ({ app }) => {
        const [bottom, middle, top] = await openNested(app, 3)
        await dismiss(top)
        await top.expectClosed()
        expect(await top.openChanges()).toEqual([[false, reason]])
        await expectFocus(app, 'trigger c')
        await expectStillOpen(middle)
        expect(await isExposed(app, 'Title b')).toBe(true)
        expect(await isExposed(app, 'Title a')).toBe(false)

        await dismiss(middle)
        await middle.expectClosed()
        await expectFocus(app, 'trigger b')
        await expectStillOpen(bottom)
      },
    )
  }

  test('Escape does not reach past a top drawer that refuses it', exhaustive, async ({ app, page }) => {
    const [lower, upper] = await openNested(app, 2)
    await upper.set({ closeOnEscape: false })
    await page.keyboard.press('Escape')
    await expectStillOpen(upper)
    await expectStillOpen(lower)
  })

  test('a parent closes its children, and restores the page', async ({ app }) => {
    const parent = await app.load({ drawers: nest(3) })
    const before = await pageAttributes(app)
    const drawers = ['a', 'b', 'c'].map(app.drawer)
    for (const drawer of drawers) await drawer.open()
    await parent.call('close')
    for (const drawer of drawers) {
      await drawer.expectClosed()
      expect((await drawer.openChanges()).filter(([open]) => !open)).toHaveLength(1)
    }
    await expectFocus(app, 'trigger a')
    await eventually(() => pageAttributes(app)).toEqual(before)

    await parent.open()
    expect(await drawers[1].isOnScreen()).toBe(false)
  })

  test('a parent keeps a child that lies inside it from opening unseen', async ({ app }) => {
    const kept = { portal: false, parts: { content: { keepMounted: true } } }
    await app.load({ drawers: [{ ...kept, drawers: [kept] }] })
    await app.drawer('b').call('open')
    expect(await app.drawer('b').openChanges()).toEqual([])
    await expectPageLive(app)
  })

  test(
    'a sibling below leaves the top one open, and the page held until it goes too',
    exhaustive,
    async ({ app }) => {
      const lower = await app.open({
        page: { height: 3000 },
        drawers: [{}, { options: { draggable: false } }],
      })
      const upper = app.drawer('b')
      await upper.call('open')
      await upper.expectOpen()
      await lower.call('close')
      await lower.expectClosed()
      await expectStillOpen(upper)
      await expectFocus(app, 'content b')
      expect(await isExposed(app, 'The page')).toBe(false)
      await swipe(app, { x: 300, y: 250 }, -150)
      expect(await scrollY(app)).toBe(0)

      await upper.close()
      await expectFocus(app, 'trigger a')
      await expectPageLive(app)
    },
  )

  test('one as another opens hands the page over', exhaustive, async ({ app, page }) => {
    const scaling = { options: { scaleBackground: true } }
    const first = await app.open({ page: { background: true }, drawers: [scaling, scaling] })
    await page.evaluate(() => {
      stage.drawers.a.call('close')
      stage.drawers.b.call('open')
    })
    await first.expectClosed()
    await app.drawer('b').expectOpen()
    await expectFocus(app, 'content b')
    await expectPageInert(app)
    expect((await first.rect('#page')).width).toBeLessThan(380)
    await app.drawer('b').close()
    await expectFocus(app, 'trigger a')
  })

  test('by unmounting the top one brings the lower one forward', async ({ app }) => {
    const [lower, upper] = await openNested(app, 2)
    await upper.unmount()
    await eventually(() => width(lower)).toBe(390)
    expect(await lower.data('depth')).toBe('0')
    await lower.close()
    await expectPageLive(app)
  })
})

test('the on-top helper follows the stack', async ({ app }) => {
  const lower = await app.load({ drawers: [{ helpers: ['isTop'] }, { helpers: ['isTop'] }] })
  const upper = app.drawer('b')
  const onTop = () => Promise.all([lower.helper('isTop'), upper.helper('isTop')])
  await eventually(onTop).toEqual([false, false])
  await lower.open()
  await eventually(onTop).toEqual([true, false])
  await upper.call('open')
  await eventually(onTop).toEqual([false, true])
  await upper.expectOpen()
  await upper.close()
  await eventually(onTop).toEqual([true, false])
})
