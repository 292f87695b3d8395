import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { halves, plain, rows, spring, unless } from './scenarios.ts'

/** How much shows `ms` into the entrance of a 600 px drawer. */
async function entranceAt(app, motion, ms) {
  const drawer = await app.load(plain({ motion }))
  await app.freeze()
  await drawer.call('open')
  await drawer.seek(ms)
  return drawer.shown()
}

test.describe('motion', () => {
  test(
    'a spring shows in the first frame of an entrance, and a tween keeps its time',
    exhaustive,
    async ({ app }) => {
      for (const [motion, shown] of [
        [spring, 25],
        [{ duration: 400 }, 0],
      ]) {
        const drawer = await app.load(plain({ motion }))
        await app.freeze()
        await drawer.call('open')
        await drawer.expectPhase('opening')
        await drawer.expectShown(shown)
        await app.thaw()
      }
    },
  )

  test('the release is played by the compositor', async ({ app, page }) => {
    const drawer = await app.open(plain())
    await drawer.set({ motion: { duration: 20_000, easing: 'linear' } })
    await drawer.pull(-200, { steps: 1 })
    await drawer.expectPhase('settling')
    const properties = await page.evaluate(() =>
      probe.animations().flatMap((animation) => Object.keys(animation.effect.getKeyframes()[0])),
    )
    const timing = ['offset', 'computedOffset', 'easing', 'composite']
    expect(new Set(properties.filter((name) => !timing.includes(name)))).toEqual(
      new Set(['transform', 'opacity']),
    )

    // It moves on while no script touches it.
    const inlineStyle = () => drawer.on('content', (content) => content.style.cssText)
    const [style, shown] = [await inlineStyle(), await drawer.shown()]
    await eventually(drawer.shown).toBeGreaterThan(shown + 1)
    expect(await inlineStyle()).toBe(style)
  })

  test('a Footer has the background of Content, in a drag and after it', exhaustive, async ({ app }) => {
    const parts = { content: { style: 'background: rgb(1, 2, 3)' } }
    const drawer = await app.open(halves({}, { parts, footer: [{ text: 'Footer' }] }))
    await drawer.drag(50)
    expect(await drawer.style('footer', 'background-color')).toBe('rgb(1, 2, 3)')
    await drawer.release()
    await drawer.expectOpen(400)
    await drawer.update({ parts: { content: { style: 'background: rgb(4, 5, 6)' } } })
    expect(await drawer.style('footer', 'background-color')).toBe('rgb(4, 5, 6)')
  })

  test('with prefers-reduced-motion nothing slides', async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' })
    const drawer = await app.load(halves({ motion: spring }))
    const stop = await app.record(() => probe.shown('a'))
    await drawer.open()
    await app.frames()
    await drawer.call('snapTo', 1)
    await drawer.expectOpen(800)
    await app.frames()
    await drawer.close()
    expect(new Set(await stop())).toEqual(new Set([0, 400, 800]))
  })

  test('motion: false moves at once, and still reports each end', async ({ app }) => {
    const drawer = await app.load(plain({ motion: false }))
    const stop = await app.record(() => probe.shown('a'))
    await drawer.open()
    await app.frames()
    await drawer.close()
    expect(new Set(await stop())).toEqual(new Set([0, 600]))
    expect(await drawer.events('animationEnd')).toMatchObject([{ open: true }, { open: false }])
  })

  // A critically damped spring of frequency w has 1 - (1 + wt)e^(-wt) of the way behind it; here wt = 2.
  const critical = 600 * (1 - 3 * Math.exp(-2))
  const motions = [
    ['the default spring', spring, 100, critical],
    ['a softer spring', { stiffness: 100 }, 200, critical],
    ['a heavier spring', { stiffness: 400, mass: 4 }, 200, critical],
    // Damping ratio 0.5: the first peak comes at pi / sqrt(75) s, and overshoots by e^(-pi / sqrt(3)).
    ['a bouncy spring', { stiffness: 100, damping: 10 }, 363, 600 * 1.163],
    ['a linear tween', { duration: 1000, easing: 'linear' }, 250, 150],
    ['a named easing', { duration: 1000, easing: 'ease-in' }, 500, 600 * 0.3154],
    ['an easing of four numbers', { duration: 1000, easing: [0, 0, 0.58, 1] }, 500, 600 * 0.6846],
    ['an easing function', { duration: 1000, easing: (t) => t * t }, 500, 150],
  ]

  for (const [name, motion, ms, shown] of motions) {
    test(`it follows ${name}`, unless(motion === spring), async ({ app }) => {
      expect(await entranceAt(app, motion, ms)).toBeNear(shown, 3)
    })
  }
})

test.describe('frames', () => {
  test('onFrame and the frame helper follow a drag and its release, with no update', async ({ app }) => {
    const drawer = await app.open(plain({}, { listen: ['frame'], helpers: ['frame'] }))
    await drawer.set({ motion: { duration: 60_000, easing: 'linear' } })
    await drawer.drag(-60)
    const updates = await app.updates()
    await drawer.move(-90)
    const dragged = { y: 150, visible: 450, progress: 0.75, dim: 0.75, settled: false }
    await eventually(() => drawer.helper('frame')).toMatchObject(dragged)
    expect((await drawer.events('frame')).at(-1).frame).toMatchObject(dragged)
    expect(await app.updates()).toBe(updates)

    await drawer.release()
    await drawer.seek(30_000)
    await eventually(async () => (await drawer.helper('frame')).visible).toBeNear(525, 10)
    await drawer.seek(60_000)
    await eventually(() => drawer.helper('frame')).toMatchObject({ visible: 600, settled: true })
  })

  test('no frame loop runs unless someone listens', exhaustive, async ({ app, page }) => {
    const drawer = await app.open(plain())
    await drawer.set({ motion: { duration: 60_000, easing: 'linear' } })
    await drawer.pull(-100)
    await drawer.expectMoving()
    const requests = await page.evaluate(async () => {
      const request = requestAnimationFrame
      let count = 0
      window.requestAnimationFrame = (callback) => (count++, request(callback))
      for (let frame = 0; frame < 4; frame++) await new Promise(request)
      return count
    })
    expect(requests).toBe(0)
  })

  test('exposeProgress keeps --drawer-progress on Content and Overlay', async ({ app }) => {
    const drawer = await app.open(plain({ exposeProgress: true }))
    const progress = () =>
      Promise.all(
        ['content', 'overlay'].map(async (part) => parseFloat(await drawer.style(part, '--drawer-progress'))),
      )
    expect(await progress()).toEqual([1, 1])
    await drawer.drag(-150)
    await eventually(progress).toEqual([0.75, 0.75])

    await drawer.set({ motion: { duration: 1000, easing: 'linear' } })
    await app.freeze()
    await drawer.release()
    await drawer.seek(400)
    await eventually(progress).toEqual([expect.toBeNear(0.85, 0.01), expect.toBeNear(0.85, 0.01)])
  })
})

test.describe('the fast path', () => {
  const footer = [{ text: 'Footer' }]
  const drags = [
    ['a plain drawer', plain({}, { body: rows(100) }), 'finger', -1],
    ['snap points and a Footer', halves({}, { body: rows(100), footer }), 'finger', 1],
    ['a drag that begins on the list', halves({}, { body: rows(100), footer }), 'finger', 1, '#row-1'],
    [
      'a drag down from the top stop',
      halves({ defaultSnapPoint: 1 }, { body: rows(100), footer }),
      'finger',
      -1,
    ],
    ['a mouse', halves({}, { body: rows(100), footer }), 'mouse', 1],
    ['a side drawer', plain({ direction: 'right' }, { body: rows(100) }), 'finger', -1],
    ['a receding page', plain({ scaleBackground: true }, { page: { background: true } }), 'finger', -1],
  ]

  for (const [index, [name, scenario, pointer, sign, from]] of drags.entries()) {
    test(
      `${name}: no update and no layout between the first and last move`,
      unless(index === 1),
      async ({ app }) => {
        const drawer = (await app.open(scenario)).using(pointer)
        const start = await drawer.shown()
        const cost = async () => ({
          updates: await app.updates(),
          layouts: (await app.metrics()).LayoutCount,
        })
        await app.metrics()
        await drawer.drag(sign * 10, { from })
        await app.frames()
        const before = await cost()
        await drawer.move(sign * 200, { steps: 8 })
        await app.frames()
        expect(await cost()).toEqual(before)
        expect(await drawer.shown()).toBeNear(start + sign * 210)

        // The counters do count.
        await drawer.release()
        await drawer.update({ parts: { description: false }, size: 280 })
        await eventually(async () => (await cost()).layouts).toBeGreaterThan(before.layouts)
      },
    )
  }
})
