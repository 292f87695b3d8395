// A few of the seeded gestures that packages/dom/test/thumb-paths.test.ts plays by the hundred, with trusted input.
import fc from 'fast-check'
import { clearStopOf, pulls, samplesOf, taps, travelOf } from '../../packages/dom/test/thumb-paths.ts'
import { eventually, expect, test } from '../harness/index.ts'
import { halves, rows } from '../specs/scenarios.ts'

const seed = Number(process.env.THUMB_SEED ?? 1)
const some = (paths, numRuns) => fc.sample(paths, { seed, numRuns })
const stops = [0, 400, 800]

// Chromium smooths a native scroll by comparing the events' times with its own clock. When a slow machine delivers
// them late, the list ends up to a third short of the finger. The shared specs run with the smoothing.
test.use({
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: ['--disable-features=ResamplingScrollEvents'] }),
    { scope: 'worker' },
  ],
})

/** Returns the lift, so that a test can look while the finger is down. */
async function trace({ finger }, path, hz, from) {
  const { moves, liftedAt } = samplesOf(path, hz)
  // The rest lies in the past, so that no move is stamped far ahead of the browser's clock.
  const start = Date.now() - path.restBefore
  Object.assign(finger, { at: from, time: start, isDown: true })
  await finger.send('down')
  for (const { x, y, time } of moves) {
    Object.assign(finger, { at: { x: from.x + x, y: from.y + y }, time: start + time })
    await finger.send('move')
  }
  return () => {
    finger.time = start + liftedAt - 4
    return finger.up()
  }
}

for (const device of ['android', 'iphone']) {
  test.describe(`a thumb on the ${device}`, () => {
    test.use({ device })

    for (const [index, path] of some(pulls, 8).entries()) {
      const scrollTop = [0, 60, 1000][index % 3]
      test(`pull ${index} is shared between the drawer and a list at ${scrollTop} px`, async ({
        app,
        page,
      }) => {
        const drawer = await app.open(halves({}, { body: rows(60), page: { height: 3000, scrollY: 500 } }))
        await drawer.scrollTo(scrollTop)
        const look = () => ({ shown: probe.shown('a'), scrollTop: probe.target('a', 'body').scrollTop })
        const stop = await app.record(look)
        await trace(app, path, index % 2 ? 60 : 120, { x: 195, y: path.down ? 530 : 760 })
        const moved = async () => {
          const now = await page.evaluate(look)
          return (now.shown - 400 + now.scrollTop - scrollTop) * (path.down ? -1 : 1)
        }
        const [least, most] = travelOf(path)
        await eventually(moved, JSON.stringify(path)).toBeNear((least + most) / 2, (most - least) / 2 + 2)
        expect((await stop()).filter((seen) => Math.abs(seen.shown - 400) > 1 && seen.scrollTop > 1)).toEqual(
          [],
        )
        expect(await page.evaluate(() => scrollY)).toBe(500)
      })
    }

    const clear = pulls.filter((path) => path.down && clearStopOf(path, 800, stops) !== undefined)
    for (const [index, path] of some(clear, 5).entries()) {
      const stop = clearStopOf(path, 800, stops)
      test(`pull ${index} from the top ends at ${stop} px, at 60 and at 120 Hz`, async ({ app }) => {
        for (const hz of [60, 120]) {
          const drawer = await app.open(halves({ defaultSnapPoint: 1 }))
          const lift = await trace(app, path, hz, await drawer.pointOn(index % 2 ? 'title' : '#row-1'))
          await lift()
          await (stop ? drawer.expectOpen(stop) : drawer.expectClosed())
          expect(await drawer.events('dragStart')).toHaveLength(1)
        }
      })
    }

    test('taps that slide click their row, and move nothing', async ({ app }) => {
      const drawer = await app.open(halves())
      for (const [index, path] of some(taps, 8).entries()) {
        const lift = await trace(app, path, 120, await drawer.pointOn(`#row-${index % 4}`))
        await lift()
        await eventually(app.clicks, JSON.stringify(path)).toHaveLength(index + 1)
      }
      expect(await drawer.events()).toEqual([])
    })
  })
}
