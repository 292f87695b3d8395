import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { keyboards } from '../support/keyboard.ts'
import { field, focus } from '../support/page.ts'
import { halves, rows } from './scenarios.ts'

const reversed = { style: 'display: flex; flex-direction: column-reverse' }

/** Lists that start at the screen's edge: how to make one, and how far its first row is from the bar on that edge. */
const lists = {
  'a reversed list in a bottom drawer': {
    scenario: (count, options?) =>
      halves(options, { body: rows(count), parts: { body: reversed, footer: true } }),
    gap: async (drawer, count) =>
      (await drawer.rect('footer')).top - (await drawer.rect(`#row-${count - 1}`)).bottom,
    awayFromStart: -100,
    edge: 'end',
    onList: 600,
  },
  'a list in a top drawer': {
    scenario: (count, options?) => halves({ direction: 'top', ...options }, { body: rows(count) }),
    gap: async (drawer) => (await drawer.rect('#row-0')).top - (await drawer.rect('header')).bottom,
    awayFromStart: 100,
    edge: 'start',
    onList: 200,
  },
}

for (const [name, { scenario, gap, awayFromStart, edge, onList }] of Object.entries(lists)) {
  test.describe(name, exhaustive, () => {
    for (const count of [40, 8, 3]) {
      test(`${count} rows keep to the edge through drags and calls`, async ({ app }) => {
        const drawer = await app.open(scenario(count))
        const resting = await gap(drawer, count)
        expect(resting).toBeNear(10, 10)
        for (const [distance, point] of [
          [300, 1],
          [-300, 0.5],
        ]) {
          await drawer.drag(distance)
          expect(await gap(drawer, count), `on the way to ${point}`).toBeNear(resting)
          await drawer.release()
          await drawer.expectOpen(point * 800)
          expect(await gap(drawer, count), `dragged to ${point}`).toBeNear(resting)
        }
        for (const point of [1, 0.5]) {
          await drawer.call('snapTo', point)
          await drawer.expectOpen(point * 800)
          expect(await gap(drawer, count), `sent to ${point}`).toBeNear(resting)
        }
      })
    }

    test('it keeps to the edge in flight', async ({ app }) => {
      const drawer = await app.open(scenario(40, { defaultSnapPoint: 1 }))
      const resting = await gap(drawer, 40)
      await drawer.set({ motion: { duration: 400 } })
      await app.freeze()
      await drawer.call('snapTo', 0.5)
      await drawer.seekToShown(600)
      expect(await gap(drawer, 40)).toBeNear(resting)
    })

    test('a long one needs no layout once a drag has begun', async ({ app }) => {
      const drawer = await app.open(scenario(40, { defaultSnapPoint: 1 }))
      await drawer.drag(-10)
      const { LayoutCount } = await app.metrics()
      await drawer.move(-300, { steps: 10 })
      await drawer.move(200, { steps: 10 })
      expect(await app.metrics()).toMatchObject({ LayoutCount })
    })

    test('being held on the edge is no change of scrollEdge', async ({ app }) => {
      const drawer = await app.open({ ...scenario(40), helpers: ['scrollEdge'] })
      const stop = await app.record(() => stage.drawers.a.helpers.scrollEdge)
      for (const point of [1, 0.5]) {
        await drawer.pull(point === 1 ? 300 : -300)
        await drawer.expectOpen(point * 800)
      }
      expect([...new Set(await stop())]).toEqual([edge])
    })

    test('scrolled away in flight, it stays where the user puts it', async ({ app }) => {
      const drawer = await app.open(scenario(40, { defaultSnapPoint: 1 }))
      await drawer.set({ motion: { duration: 400 } })
      await app.freeze()
      await drawer.call('snapTo', 0.5)
      await drawer.seekToShown(600)
      await drawer.scrollTo(awayFromStart * 5)
      await app.thaw()
      await drawer.expectOpen(400)
      await drawer.scrollTo(awayFromStart)
      await drawer.tap('title')
      expect(await drawer.scrollTop()).toBe(awayFromStart)
    })

    test('a touch on the list raises the drawer, and lowers it again', async ({ app }) => {
      const drawer = await app.open(scenario(40))
      const resting = await gap(drawer, 40)
      await drawer.drag(300, { from: { x: 195, y: onList } })
      await drawer.expectShown(700)
      await drawer.move(-250)
      await drawer.expectShown(450)
      expect(await gap(drawer, 40)).toBeNear(resting)
    })

    test('pushed on past the top stop, it shows no blank strip', async ({ app }) => {
      const drawer = await app.open(scenario(40))
      const resting = await gap(drawer, 40)
      await drawer.drag(560, { from: { x: 195, y: onList } })
      expect(await gap(drawer, 40)).toBeNear(resting)
    })

    test('scrolled away, it keeps the same row on the edge through a change of size', async ({
      app,
      page,
    }) => {
      const drawer = await app.open(scenario(40))
      await drawer.scrollTo(awayFromStart * 5)
      const before = await gap(drawer, 40)
      for (const top of [0.7, 1]) {
        await drawer.set({ snapPoints: [0.5, top] })
        await eventually(async () => (await drawer.rect()).height).toBeNear(top * 800)
        await drawer.expectOpen(400)
        expect(await gap(drawer, 40), `up to ${top}`).toBeNear(before)
      }
      // When the window is resized, Chromium's scroll anchoring moves a reversed list before any script runs.
      await drawer.on('body', (body) => void (body.style.overflowAnchor = 'none'))
      for (const height of [500, 800]) {
        await page.setViewportSize({ width: 390, height })
        await drawer.expectOpen(height / 2)
        expect(await gap(drawer, 40), `at ${height}`).toBeNear(before)
      }
    })

    test('scrolled away from its start, it moves with the drawer', async ({ app }) => {
      const drawer = await app.open(scenario(40, { defaultSnapPoint: 1 }))
      await drawer.scrollTo(awayFromStart)
      const place = async () => (await drawer.rect('#row-20')).top - (await drawer.rect()).top
      const before = await place()
      await drawer.drag(-300)
      expect(await place()).toBeNear(before)
      await drawer.release()
      await drawer.expectOpen(400)
      expect(await place()).toBeNear(before)
    })
  })
}

test('a top drawer that is its own scroller comes back to its first row', exhaustive, async ({ app }) => {
  const drawer = await app.open(halves({ direction: 'top' }, { body: rows(40), parts: { body: false } }))
  const { top } = await drawer.rect('#row-0')
  await drawer.call('snapTo', 1)
  await drawer.expectOpen(800)
  await drawer.using('mouse').pull(-300, { from: { x: 380, y: 700 } })
  await drawer.expectOpen(400)
  expect((await drawer.rect('#row-0')).top).toBeNear(top)
})

for (const [kind, setKeyboard] of Object.entries(keyboards)) {
  test(`a chat keeps its last row above a keyboard that ${kind}`, exhaustive, async ({ app }) => {
    const { scenario, gap } = lists['a reversed list in a bottom drawer']
    const drawer = await app.open({ ...scenario(40), footer: [field('message')] })
    const resting = await gap(drawer, 40)
    await focus(drawer, '#message')
    for (const height of [300, 0]) {
      await setKeyboard(app, height)
      await eventually(async () => (await drawer.rect('footer')).bottom).toBeNear(800 - height)
      await drawer.expectOpen()
      await eventually(() => gap(drawer, 40), `over ${height} px`).toBeNear(resting)
    }
  })
}
