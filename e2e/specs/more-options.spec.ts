import { eventually, exhaustive, expect, test } from '../harness/index.ts'

const WIDE = '(min-width: 768px)'
const resize = (app, width) => app.page.setViewportSize({ width, height: 800 })
const slow = (duration) => ({ duration, easing: 'linear' })
const duration = (drawer) =>
  drawer.page.evaluate((id) => probe.motion(id).effect.getComputedTiming().duration, drawer.id)

test.describe('snapPoints by media query', () => {
  const sheetOrPanel = {
    options: {
      direction: { [WIDE]: 'right', default: 'bottom' },
      snapPoints: { [WIDE]: [], default: [0.5, 1] },
    },
    parts: { content: { style: 'max-width: none' } },
  }

  test('a sheet with points becomes a whole panel, and comes back to its point', async ({ app }) => {
    const drawer = await app.open(sheetOrPanel)
    await drawer.expectOpen(400)
    await drawer.call('snapTo', 1)
    await drawer.expectOpen(800)

    await resize(app, 1280)
    await eventually(() => drawer.data('direction')).toBe('right')
    expect(await drawer.data('snap-index')).toBeNull()
    await eventually(async () => (await drawer.rect()).right).toBeNear(1280)
    expect((await drawer.rect()).width).toBeLessThan(640)

    await resize(app, 390)
    await drawer.expectOpen(800)
  })

  test('where there are none, asking for a point does nothing', exhaustive, async ({ app }) => {
    await resize(app, 1280)
    const drawer = await app.load(sheetOrPanel)
    await drawer.call('snapToIndex', -1)
    await drawer.open()
    await drawer.call('snapTo', 1)
    expect(await drawer.snapChanges()).toEqual([])
  })

  test('the first query that matches wins, and a change of list is reported', exhaustive, async ({ app }) => {
    const snapPoints = { [WIDE]: ['20rem', 700], '(min-width: 600px)': [200], default: [0.5, 1] }
    const drawer = await app.open({ options: { snapPoints } })
    await resize(app, 800)
    await drawer.expectOpen(320)
    expect((await drawer.snapChanges()).at(-1)).toEqual(['20rem', 'options'])
    await resize(app, 650)
    await drawer.expectOpen(200)
  })

  test('a closed drawer takes an index from the list of this screen', exhaustive, async ({ app }) => {
    const drawer = await app.load({ options: { snapPoints: { [WIDE]: [200, 300], default: [0.5, 1] } } })
    await resize(app, 800)
    await drawer.call('snapToIndex', 1)
    await drawer.open()
    await drawer.expectOpen(300)
  })
})

test('snapToIndex goes by the order of the list, and from its end if negative', async ({ app }) => {
  const drawer = await app.open({ options: { snapPoints: [200, 600, 400] } })
  await drawer.call('snapToIndex', 1)
  await drawer.expectOpen(600)
  await drawer.call('snapToIndex', -1)
  await drawer.expectOpen(400)
  await expect(drawer.call('snapToIndex', 3)).rejects.toThrow(/index to snap to .* 3\./)
  expect(await drawer.snapChanges()).toEqual([
    [600, 'api'],
    [400, 'api'],
  ])
})

test.describe('exitMotion', () => {
  test('plays the exit, and motion plays the rest', async ({ app }) => {
    const drawer = await app.load({ size: 600, options: { motion: slow(300), exitMotion: slow(120) } })
    await app.freeze()
    await drawer.call('open')
    await drawer.expectMoving()
    expect(await duration(drawer)).toBe(300)
    await app.thaw()
    await drawer.expectOpen(600)
    await app.freeze()
    await drawer.call('close')
    await drawer.seek(60)
    await drawer.expectShown(300)
  })

  for (const [name, exitMotion, reducedMotion] of [
    ['false', false, null],
    ['reduced motion', slow(50_000), 'reduce'],
  ]) {
    test(`${name} closes it at once`, exhaustive, async ({ app, page }) => {
      await page.emulateMedia({ reducedMotion })
      const drawer = await app.open({ options: { exitMotion } })
      await app.freeze()
      await drawer.call('close')
      await drawer.expectClosed()
    })
  }
})

test.describe('what && gives', () => {
  test('open: null is closed, and still controlled', async ({ app }) => {
    const drawer = await app.load({ size: 600, options: { open: null }, parent: { open: 'ignore' } })
    await drawer.tap('trigger')
    await eventually(() => drawer.openChanges()).toEqual([[true, 'trigger']])
    expect(await drawer.phase()).toBe('closed')
    await drawer.set({ open: true })
    await drawer.expectOpen(600)
    await drawer.set({ open: null })
    await drawer.expectClosed()
  })

  test('null or false for a list is none', async ({ app }) => {
    const drawer = await app.open({ size: 600, options: { snapPoints: false } })
    await drawer.expectOpen(600)
    for (const none of [null, false, { default: false }]) {
      await drawer.set({ snapPoints: [200] })
      await drawer.expectOpen(200)
      await drawer.set({ snapPoints: none })
      await drawer.expectOpen(600)
    }
  })
})

test.describe('a bad update', () => {
  /** Plain DOM and the element throw to whoever sets the option. A framework has no such caller. */
  async function expectRefused(app, update, message) {
    if (['dom', 'dialog', 'element'].includes(app.kind)) return expect(update).rejects.toThrow(message)
    app.expectProblem(message)
    await update
  }

  test('names the option and the value, and leaves the app and the drawer as they were', async ({ app }) => {
    const drawer = await app.open({ options: { snapPoints: [200, 400] } })
    await expectRefused(app, drawer.set({ snapPoints: [200, 'half'] }), /snapPoints\[1\] .*"half"/)
    await drawer.call('snapTo', 400)
    await drawer.expectOpen(400)
    await drawer.set({ snapPoints: [300] })
    await drawer.expectOpen(300)
    await drawer.close()
  })

  test("so does a part's option", async ({ app }) => {
    const drawer = await app.open({ size: 600 })
    await expectRefused(app, drawer.update({ parts: { content: { variant: 'huge' } } }), /variant .*"huge"/)
    expect(await drawer.data('variant')).toBeNull()
    await drawer.close()
  })

  test('and one that is first seen as it opens', exhaustive, async ({ app }) => {
    const drawer = await app.load({ size: 600, parts: { content: { variant: 'huge' } } })
    app.expectProblem(/variant .*"huge"/)
    await drawer.open()
    expect(await drawer.data('variant')).toBeNull()
  })

  test('and a container that is not there', exhaustive, async ({ app }) => {
    const drawer = await app.open({ size: 600 })
    await expectRefused(app, drawer.update({ portal: '#nowhere' }), /container .*"#nowhere"/)
    await drawer.close()
  })
})

test.describe('an easing that throws', () => {
  const easing = (progress) => {
    if (window.fails?.(progress)) throw new Error('Bad easing')
    return progress
  }
  const cases = {
    'once, as the exit is planned': () => (window.fails = () => delete window.fails),
    'once, half way': () => (window.fails = (progress) => progress > 0.5 && delete window.fails),
    'every time': () => (window.fails = () => true),
  }

  for (const [index, [name, breakIt]] of Object.entries(cases).entries()) {
    test(
      `${name}: it is reported, and the page is given back`,
      index ? exhaustive : {},
      async ({ app, page }) => {
        const drawer = await app.load({ size: 600, options: { motion: { duration: 100, easing } } })
        await drawer.open()
        await drawer.close()
        const before = await app.pageState()
        await drawer.open()
        await page.evaluate(breakIt)
        app.expectProblem(/Bad easing/)
        await drawer.close()
        await eventually(() => app.pageState()).toEqual(before)
        await drawer.open()
        await drawer.flick(-125)
        await drawer.expectClosed()
      },
    )
  }
})

test("inspect hears the machine's events in development, and is ignored by default", async ({
  app,
  page,
}) => {
  const inspect = ({ type, event }) =>
    type === '@xstate.event' && (window.heard ??= new Set()).add(event.type)
  const drawer = await app.open({ options: { inspect } })
  await drawer.close()
  const heard = await page.evaluate(() => [...(window.heard ?? [])])
  expect(heard).toEqual(app.build === 'default' ? [] : expect.arrayContaining(['OPEN', 'ARRIVE', 'CLOSE']))
})
