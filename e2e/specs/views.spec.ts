import { eventually, exhaustive, expect, FAST, test } from '../harness/index.ts'
import { accessibilityTree, expectFocus, field, isExposed } from '../support/page.ts'
import { expectView, node, seenViews, view, wallet, withViews } from '../support/views.ts'

const LINEAR = { duration: 400, easing: 'linear' }
const dialogName = async (app) => (await accessibilityTree(app)).find(({ role }) => role === 'dialog').name
const isMarkup = (app) => ['dom', 'dialog', 'element'].includes(app.kind)
const left = async (drawer, id) => (await drawer.rect(`#${id}`)).left

async function openAt(app, path, scenario = {}) {
  const drawer = await app.open(withViews({ views: { defaultPath: path }, ...scenario }))
  await expectView(drawer, path.at(-1))
  return drawer
}

/** Moves sideways by `x` past the pointer's slop, and stays down. */
async function swipe(drawer, from, x, options?) {
  const { pointer } = drawer
  await pointer.down(await drawer.pointOn(from))
  await pointer.move({ x: Math.sign(x) * pointer.slop }, { ...options, steps: 1 })
  await pointer.move({ x }, options)
  await drawer.app.frames(1)
}

/** Opens it, and stops the clock halfway through the change that a tap on `target` makes. */
async function halfway(app, path, target, scenario = {}) {
  const drawer = await openAt(app, path, scenario)
  await drawer.set({ motion: LINEAR })
  await app.freeze()
  await drawer.tap(target)
  await eventually(async () => (await seenViews(app)).length).toBe(2)
  await app.page.evaluate(() => probe.animations().forEach((animation) => (animation.currentTime = 200)))
  await app.frames()
  return drawer
}

test.describe('the path', () => {
  test('Next pushes and Back pops, and size, name and focus follow', async ({ app }) => {
    const drawer = await app.open(withViews({ page: { strict: true } }))
    await expectView(drawer, 'menu', 250)
    expect(await dialogName(app)).toBe('Title of menu')
    expect(await drawer.style('#menu-back', 'visibility')).toBe('hidden')

    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits', 500)
    await expectFocus(app, '#limits')
    expect(await dialogName(app)).toBe('Title of limits')
    expect(await drawer.helper('path')).toEqual(['menu', 'limits'])
    expect(await isExposed(app, 'Title of menu')).toBe(false)
    expect(await isExposed(app, 'Back')).toBe(true)

    await drawer.tap('#limits-back')
    await expectView(drawer, 'menu', 250)
    await expectFocus(app, '#menu-next')
    expect(await dialogName(app)).toBe('Title of menu')
    expect(await drawer.pathChanges()).toEqual([
      [['menu', 'limits'], 'next'],
      [['menu'], 'back'],
    ])
  })

  test('code pushes, replaces and pops', async ({ app }) => {
    const drawer = await openAt(app, ['menu'])
    await drawer.navigate('push', 'limits')
    await expectView(drawer, 'limits', 500)
    await drawer.navigate('replace', 'about')
    await expectView(drawer, 'about', 200)
    expect(await drawer.helper('path')).toEqual(['menu', 'about'])
    await drawer.navigate('replace', ['limits', 'menu'])
    await expectView(drawer, 'menu', 250)
    await drawer.navigate('pop')
    await drawer.navigate('pop')
    await expectView(drawer, 'limits', 500)
    expect((await drawer.pathChanges()).map(([, reason]) => reason)).toEqual(['api', 'api', 'api', 'api'])
  })

  test('covered views keep their state and scroll position, and others are not mounted', async ({ app }) => {
    const menu = view('menu', { rows: 40, next: ['about'], blocks: [field('note')] })
    const drawer = await openAt(app, ['menu'], {
      screens: [menu, ...wallet.slice(1)],
      helpers: ['scrollEdge'],
    })
    const mounted = () =>
      app.page.evaluate(() => probe.all('[data-drawer-view]:not([hidden])').map(({ id }) => id))
    expect(await mounted()).toEqual(['menu'])
    await app.page.locator('#note').fill('kept')
    await drawer.scrollTo(700, '#menu-body')
    await drawer.tap('#menu-next')
    await expectView(drawer, 'about', 200)
    expect(await mounted()).toEqual(['menu', 'about'])
    await eventually(() => drawer.helper('scrollEdge')).toBe('start')
    expect(await drawer.on('#menu', (element) => element.inert)).toBe(true)

    await drawer.tap('#about-back')
    await expectView(drawer, 'menu', 800)
    expect(await drawer.scrollTop('#menu-body')).toBe(700)
    await eventually(() => drawer.helper('scrollEdge')).toBe('middle')
    await expect(app.page.locator('#note')).toHaveValue('kept')
    await eventually(mounted).toEqual(['menu'])
    await expect(app.page.locator('#about')).toHaveCount(isMarkup(app) ? 1 : 0)
  })

  test('a parent controls it, and is not told of its own changes', async ({ app }) => {
    const drawer = await app.open(withViews({ views: { path: ['menu'] } }))
    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits', 500)
    await drawer.update({ views: { path: ['menu', 'about'] } })
    await expectView(drawer, 'about', 200)
    await drawer.update({ parent: { path: 'ignore' } })
    await drawer.tap('#about-back')
    await eventually(async () => (await drawer.pathChanges()).length).toBe(2)
    await app.frames(3)
    await expectView(drawer, 'about', 200)
  })

  test('onPathChange refuses a button, Escape and a swipe', async ({ app }) => {
    const drawer = await openAt(app, ['menu', 'limits'], { parent: { path: 'cancel' } })
    await drawer.tap('#limits-back')
    await app.page.keyboard.press('Escape')
    await swipe(drawer, '#limits-2', 170, { speed: FAST })
    await drawer.pointer.up()
    await expectView(drawer, 'limits', 500)
    expect(await left(drawer, 'limits')).toBeNear(0)
    expect((await drawer.pathChanges()).map(([, reason]) => reason)).toEqual(['back', 'escape', 'swipe'])
    expect(await drawer.openChanges()).toEqual([])
  })

  test('an uncontrolled path stays through the exit, and then resets', async ({ app }) => {
    for (const parts of [{}, { content: { keepMounted: true } }]) {
      const drawer = await app.open(withViews({ parts }))
      await drawer.tap('#menu-next')
      await expectView(drawer, 'limits', 500)
      await app.freeze()
      await drawer.call('close')
      await drawer.expectPhase('closing')
      expect(await seenViews(app)).toEqual(['limits'])
      await app.thaw()
      await drawer.expectClosed()
      await drawer.open()
      await expectView(drawer, 'menu', 250)
    }
  })

  test('an unknown name or a path deeper than 100 is an error that changes nothing', async ({ app }) => {
    const drawer = await openAt(app, ['menu'], { screens: [view('menu', { next: ['nowhere'] }), wallet[1]] })
    await expect(drawer.navigate('push', 'missing')).rejects.toThrow(/"menu","limits".*missing/)
    await expect(drawer.navigate('replace', Array(101).fill('menu'))).rejects.toThrow(/1 to 100/)
    app.expectProblem(/nowhere/)
    await drawer.tap('#menu-next')
    app.expectProblem(/absent/)
    await drawer.update({ views: { path: ['menu', 'absent'] } })
    await expectView(drawer, 'menu', 250)
    expect(await drawer.helper('path')).toEqual(['menu'])
    expect(await drawer.pathChanges()).toEqual([])
  })

  test('a name is text', async ({ app }) => {
    const name = '"] a, <b> #__proto__'
    const drawer = await openAt(app, ['menu'], {
      screens: [view('menu', { next: [name] }), view(name, { id: 'odd', rows: 2 })],
    })
    await drawer.tap('#menu-next')
    await expectView(drawer, 'odd', 150)
    expect(await dialogName(app)).toBe(`Title of ${name}`)
  })

  test('Escape pops before it closes', async ({ app }) => {
    const drawer = await openAt(app, ['menu', 'limits'])
    await app.page.keyboard.press('Escape')
    await expectView(drawer, 'menu', 250)
    await app.page.keyboard.press('Escape')
    await drawer.expectClosed()
    expect(await drawer.pathChanges()).toEqual([[['menu'], 'escape']])
    expect(await drawer.openChanges()).toEqual([[false, 'escape']])
  })

  test.describe(exhaustive.tag, () => {
    test.use({ isolated: true })

    test("the system's Back pops first, even where nothing may close it", async ({ app, page }) => {
      await page.addInitScript(() => {
        window.CloseWatcher = class extends EventTarget {
          constructor() {
            super()
            window.watcher = this
          }
          destroy() {}
        }
      })
      const drawer = await openAt(app, ['menu'], { options: { dismissible: false } })
      await drawer.tap('#menu-next')
      await expectView(drawer, 'limits')
      await page.evaluate(() => watcher.dispatchEvent(new Event('close')))
      await expectView(drawer, 'menu', 250)
      expect((await drawer.pathChanges()).at(-1)).toEqual([['menu'], 'back'])
    })
  })

  test('a view that begins with a field takes focus itself', exhaustive, async ({ app }) => {
    const drawer = await openAt(app, ['menu'], {
      screens: [wallet[0], view('limits', { blocks: [field('sum')] })],
    })
    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits')
    await expectFocus(app, '#limits')
  })
})

test.describe('the slide', () => {
  for (const [dir, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ])
    test(
      `${dir}: halfway, the views are side by side and the Footer is on the edge`,
      dir === 'rtl' ? exhaustive : {},
      async ({ app }) => {
        const drawer = await halfway(app, ['menu'], '#menu-next', { page: { dir } })
        expect(await left(drawer, 'limits')).toBeNear(sign * 195, 3)
        expect(await left(drawer, 'menu')).toBeNear(-sign * 195, 3)
        expect(Number(await drawer.style('#menu', 'opacity'))).toBeNear(0.5, 0.05)
        expect(await drawer.shown()).toBeNear(375, 3)
        expect((await drawer.rect('#limits-footer')).bottom).toBeNear(800)
        expect(await drawer.dim()).toBe(1)
      },
    )

  for (const variant of [{}, { direction: 'top' }, { direction: 'center' }])
    test(
      `into a shorter view, ${variant.direction ?? 'bottom'}: the size is halfway too`,
      exhaustive,
      async ({ app }) => {
        const drawer = await halfway(app, ['limits'], '#limits-next', { options: variant })
        expect(await drawer.shown()).toBeNear(350, 3)
        const edge = Math.min(800, variant.direction ? (await drawer.rect()).bottom : 800)
        expect((await drawer.rect('#about-footer')).bottom).toBeNear(edge)
        expect((await drawer.rect('#limits-footer')).bottom).toBeNear(edge)
        await app.thaw()
        await expectView(drawer, 'about', 200)
      },
    )

  test('a view that slides leaves the corners round', exhaustive, async ({ app }) => {
    const drawer = await halfway(app, ['menu'], '#menu-next')
    const { top } = await drawer.rect()
    const [corner, page] = [
      await app.colourAt({ x: 389, y: top + 1 }),
      await app.colourAt({ x: 389, y: top - 4 }),
    ]
    expect(corner[0]).toBeNear(page[0], 12)
  })

  test('the compositor plays it', exhaustive, async ({ app }) => {
    await halfway(app, ['menu'], '#menu-next')
    const properties = await app.page.evaluate(() =>
      probe.animations().flatMap(({ effect }) => effect.getKeyframes().flatMap(Object.keys)),
    )
    const animated = new Set(properties.filter((name) => !/offset|easing|composite/i.test(name)))
    expect([...animated].sort()).toEqual(['opacity', 'transform', 'translate'])
  })

  test('it turns round where it is', exhaustive, async ({ app }) => {
    const drawer = await halfway(app, ['menu'], '#menu-next')
    await drawer.navigate('pop')
    expect(await left(drawer, 'limits')).toBeNear(195, 3)
    expect(await drawer.shown()).toBeNear(375, 3)
    await app.thaw()
    await expectView(drawer, 'menu', 250)
    expect(await left(drawer, 'menu')).toBeNear(0)
  })

  test('a finger catches it, and takes it back', exhaustive, async ({ app }) => {
    const drawer = await halfway(app, ['menu'], '#menu-next')
    await app.finger.down({ x: 250, y: 600 })
    await app.thaw()
    await app.frames(3)
    expect(await left(drawer, 'limits')).toBeNear(195, 3)
    expect(await drawer.shown()).toBeNear(375, 3)
    await app.finger.move({ x: 100 })
    await app.frames(1)
    expect(await left(drawer, 'limits')).toBeNear(295, 3)
    await app.finger.release()
    await expectView(drawer, 'menu', 250)
  })

  test('reduced motion cuts', exhaustive, async ({ app, page }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' })
    const drawer = await openAt(app, ['menu'], { options: { motion: LINEAR } })
    await app.freeze()
    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits', 500)
  })
})

test.describe('a sideways swipe', () => {
  for (const pointer of ['finger', 'mouse'])
    test(
      `pops under a ${pointer}, by the release rules of a drag`,
      pointer === 'mouse' ? exhaustive : {},
      async ({ app }) => {
        const drawer = (await openAt(app, ['menu', 'limits'])).using(pointer)
        const from = { x: 120, y: 775 }
        await swipe(drawer, from, 100)
        expect([await left(drawer, 'menu'), await left(drawer, 'limits')]).toEqual([
          expect.toBeNear(-290),
          expect.toBeNear(100),
        ])
        await drawer.release()
        await expectView(drawer, 'limits', 500)
        expect(await drawer.pathChanges()).toEqual([])

        await swipe(drawer, from, 230)
        await drawer.release()
        await expectView(drawer, 'menu', 250)

        await drawer.navigate('push', 'limits')
        await expectView(drawer, 'limits', 500)
        await swipe(drawer, from, 110, { speed: FAST })
        await drawer.pointer.up()
        await expectView(drawer, 'menu', 250)
        expect((await drawer.pathChanges()).map(([, reason]) => reason)).toEqual(['swipe', 'api', 'swipe'])
      },
    )

  test(
    'leaves nothing on the views when the drawer closes under the finger',
    exhaustive,
    async ({ app, page }) => {
      const drawer = await app.open(withViews({ portal: false, parts: { content: { keepMounted: true } } }))
      await drawer.navigate('push', 'limits')
      await expectView(drawer, 'limits')
      await app.finger.down({ x: 60, y: 600 })
      await app.finger.move({ x: 120 }, { steps: 4 })
      await eventually(() => seenViews(app)).toHaveLength(2)
      await drawer.call('close')
      await drawer.expectClosed()
      await app.finger.up()
      expect(await page.evaluate(() => probe.animations().length)).toBe(0)
    },
  )

  test('goes to the left under rtl, and never pushes', exhaustive, async ({ app }) => {
    const drawer = await openAt(app, ['menu', 'limits'], { page: { dir: 'rtl' } })
    await swipe(drawer, '#limits-2', 150)
    expect(await left(drawer, 'limits')).toBeNear(0)
    await drawer.release()
    await swipe(drawer, { x: 350, y: 500 }, -250)
    expect(await left(drawer, 'limits')).toBeNear(-250)
    await drawer.release()
    await expectView(drawer, 'menu', 250)
  })

  test('is left to what scrolls that way', exhaustive, async ({ app }) => {
    const screens = [wallet[0], view('limits', { blocks: [{ type: 'carousel' }] })]
    const drawer = await openAt(app, ['menu', 'limits'], { screens })
    await drawer.on('#carousel', (element) => element.scrollTo({ left: 500 }))
    await app.frames()
    await swipe(drawer, '#carousel', 150)
    await eventually(() => drawer.on('#carousel', (element) => element.scrollLeft)).toBeLessThan(400)
    expect(await left(drawer, 'limits')).toBeNear(0)
    await drawer.release()
    expect(await drawer.pathChanges()).toEqual([])
  })

  for (const [direction, sign] of [
    ['right', 1],
    ['left', -1],
  ])
    test(`in a ${direction} drawer it pops first and closes last`, exhaustive, async ({ app }) => {
      const drawer = await openAt(app, ['menu', 'limits'], { size: 300, options: { direction } })
      const from = { x: 195 - sign * 80, y: 150 }
      await swipe(drawer, from, sign * 200)
      expect(await drawer.shown()).toBeNear(300)
      await drawer.release()
      await expectView(drawer, 'menu', 300)
      await swipe(drawer, from, sign * 200)
      await drawer.release()
      await drawer.expectClosed()
    })
})

test.describe("a view's own Body", () => {
  const screens = [wallet[0], view('limits', { rows: 40, footer: true })]

  test('raises the drawer, scrolls, and hands a pull back', async ({ app }) => {
    const drawer = await openAt(app, ['menu'], { screens, options: { snapPoints: [300, 700] } })
    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits', 300)
    expect((await drawer.rect('#limits-footer')).bottom).toBeNear(800)
    await drawer.pull(500, { from: { x: 200, y: 700 } })
    await drawer.expectOpen(700)
    expect(await drawer.scrollTop('#limits-body')).toBeNear(100, 5)
    await drawer.pull(-480, { from: { x: 200, y: 200 } })
    await drawer.expectOpen(300)
    expect(await drawer.scrollTop('#limits-body')).toBe(0)
  })

  test("a 'content' point follows the view", exhaustive, async ({ app }) => {
    const drawer = await openAt(app, ['menu'], { options: { snapPoints: ['content', 1] } })
    await drawer.expectOpen(250)
    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits', 500)
    await drawer.tap('#limits-back')
    await expectView(drawer, 'menu', 250)
  })

  test('a Body around the views keeps a place in each', exhaustive, async ({ app }) => {
    const plain = (name, count) => ({
      part: 'View',
      props: { name, id: name },
      blocks: [{ type: 'rows', count, prefix: name }],
    })
    const inside = [node('Body', { id: 'shared' }, node('Views', {}, plain('menu', 40), plain('limits', 30)))]
    const drawer = await openAt(app, ['menu'], { inside, size: 600, parts: { header: true, title: true } })
    await drawer.scrollTo(900, '#shared')
    await drawer.navigate('push', 'limits')
    await expectView(drawer, 'limits', 600)
    expect(await drawer.scrollTop('#shared')).toBe(0)
    await drawer.navigate('pop')
    await expectView(drawer, 'menu', 600)
    expect(await drawer.scrollTop('#shared')).toBe(900)
  })

  test.describe(exhaustive.tag, () => {
    test.use({ device: 'iphone' })

    test('keeps its field above the keyboard', async ({ app }) => {
      const form = view('limits', { rows: 0, blocks: [{ type: 'rows', count: 10 }, field('sum')] })
      const drawer = await openAt(app, ['menu'], { screens: [wallet[0], form] })
      await drawer.tap('#menu-next')
      await expectView(drawer, 'limits', 590)
      expect(await app.phone.wantsKeyboard()).toBe(false)
      await drawer.tap('#sum')
      await app.phone.keyboard(336)
      await eventually(async () => (await drawer.rect('#sum')).bottom).toBeLessThanOrEqual(464.5)
      expect((await drawer.rect('#limits-header')).top).toBeGreaterThanOrEqual(0)
    })
  })
})
