import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { node } from '../support/views.ts'

const css =
  '#controls { position: fixed; z-index: 1; left: 0; bottom: 0; width: 40px; height: 40px; background: #f00 }'

/** It rides on the drawer's top edge, and fades out between 300 and 400 px. */
const riding = ({ visible }) => ({
  translate: `0 ${-visible}px`,
  opacity: Math.min(1, Math.max(0, (400 - visible) / 100)),
})

const overMap = (options?, styles = riding) => ({
  beside: [node('Follower', { id: 'controls', styles })],
  options: { modal: false, snapPoints: [200, 600], ...options },
  parts: { overlay: false },
  body: [{ type: 'rows' }],
  page: { css },
})

const gap = async (drawer) => 800 - (await drawer.shown()) - (await drawer.rect('#controls')).bottom
const opacity = async (drawer) => Number(await drawer.style('#controls', 'opacity'))

test('it keeps step at rest, in a drag and in flight, with no render', async ({ app }) => {
  const drawer = await app.load(overMap())
  expect((await drawer.rect('#controls')).bottom).toBe(800)
  await drawer.open()
  expect(await gap(drawer)).toBeNear(0)

  await drawer.drag(50)
  const updates = await app.updates()
  await drawer.move(100)
  expect(await drawer.shown()).toBeNear(350)
  expect(await gap(drawer)).toBeNear(0)
  expect(await opacity(drawer)).toBeNear(0.5, 0.02)
  expect(await app.updates()).toBe(updates)
  await drawer.release()
  await drawer.expectOpen(200)

  await drawer.set({ motion: {} })
  await app.freeze()
  await drawer.call('snapTo', 600)
  for (const px of [290, 330, 410]) {
    const shown = await drawer.seekToShown(px)
    expect(await gap(drawer)).toBeNear(0)
    expect(await opacity(drawer)).toBeNear(riding({ visible: shown }).opacity, 0.04)
  }
  await app.thaw()
  await drawer.set({ motion: false })
  await drawer.call('close')
  await drawer.expectClosed()
  expect([(await drawer.rect('#controls')).bottom, await opacity(drawer)]).toEqual([800, 1])
})

test(
  'it needs no frame loop, and so keeps step while the main thread is blocked',
  exhaustive,
  async ({ app, page }) => {
    const drawer = await app.open(overMap())
    await drawer.set({ motion: { duration: 300, easing: 'linear' } })
    await page.evaluate(() => {
      const request = requestAnimationFrame
      window.asked = 0
      window.requestAnimationFrame = (callback) => (window.asked++, request(callback))
      stage.drawers.a.call('snapTo', 600)
      window.played = [probe.content('a'), probe.find('#controls')].map(
        (element) => element.getAnimations()[0],
      )
    })
    const [content, controls] = await page.evaluate(async () => {
      await Promise.all(played.map(({ ready }) => ready))
      const timings = played.map(({ startTime, effect }) => [startTime, effect.getTiming().duration])
      await played[0].finished.catch(() => {})
      return timings
    })
    expect(controls).toEqual(content)
    expect(await page.evaluate(() => asked)).toBe(0)
  },
)

test('one inside the drawer follows too, by any property', exhaustive, async ({ app }) => {
  const styles = ({ visible }) => ({ borderRadius: `${visible / 100}px`, '--myShare': visible / 600 })
  const drawer = await app.open({ inside: [node('Follower', { id: 'inner', styles }, 'Inner')], size: 600 })
  expect(await drawer.style('#inner', 'border-radius')).toBe('6px')
  expect(await drawer.style('#inner', '--myShare')).toBe('1')
  await drawer.drag(-200)
  expect(await drawer.style('#inner', 'border-radius')).toBe('4px')
})

test('new styles take over, and those of the old ones go', exhaustive, async ({ app }) => {
  const drawer = await app.open(overMap())
  await drawer.update({ beside: [node('Follower', { id: 'controls', styles: () => ({ opacity: 0.25 }) })] })
  await eventually(() => opacity(drawer)).toBe(0.25)
  expect((await drawer.rect('#controls')).bottom).toBe(800)
})

test('styles that throw are reported, and the drawer works', exhaustive, async ({ app }) => {
  app.expectProblem(/No styles/)
  const drawer = await app.open(
    overMap({}, () => {
      throw new Error('No styles')
    }),
  )
  await drawer.pull(300)
  await drawer.expectOpen(600)
  await drawer.close()
})
