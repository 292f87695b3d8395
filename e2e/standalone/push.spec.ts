import { eventually, expect, test } from '../harness/index.ts'
import { accessibilityTree, expectFocus, isExposed } from '../support/page.ts'

const results = (app) => app.page.evaluate(() => results)
const stack = (app) => app.page.evaluate(() => drawers.all.map(({ id }) => id))
const layers = (app) =>
  app.page.evaluate(() => probe.all('[data-drawer-content], [data-drawer-overlay]').length)
/** Only the declared drawer's element is left. */
const expectAllGone = (app) => eventually(() => layers(app)).toBe(1)

async function load(app, kind, { host = true, defaults } = {}) {
  await app.visit('push', { kind })
  await app.page.evaluate(
    async ([host, defaults]) => (await ready, host && mountHost(defaults)),
    [host, defaults],
  )
}

/** Returns the model of a pushed drawer, once its Content is in the page. */
async function find(app, id) {
  await app.page.locator(`[id="${id}"]`).evaluate((content, id) => void (content.dataset.of = id), id)
  return app.drawer(id)
}

async function push(app, id, options = {}) {
  await app.page.evaluate((options) => push({}, options), { id, ...options })
  const drawer = await find(app, id)
  await drawer.expectOpen()
  return drawer
}

for (const kind of ['dom', 'react', 'vue', 'svelte', 'solid']) {
  test.describe(`pushDrawer in ${kind}`, () => {
    test('slides in, settles with what the content closes with, and leaves nothing', async ({
      app,
      page,
    }) => {
      await load(app, kind)
      app.expectProblem(/variant "floating" does nothing/)
      await page.locator('#opener').focus()
      await app.freeze()
      await page.evaluate(() => push({}, { id: 'a', className: 'mine', variant: 'floating' }))
      const drawer = await find(app, 'a')
      await drawer.expectPhase('opening')
      await drawer.expectMoving()
      await app.thaw()
      await drawer.expectOpen()
      await expect(page.locator('#a.mine[data-variant=floating] > [data-drawer-handle]')).toBeVisible()
      expect(await accessibilityTree(app)).toContainEqual(
        expect.objectContaining({ role: 'dialog', name: 'Colours' }),
      )
      await expectFocus(app, 'content a')

      await drawer.tap('#blue')
      await expectAllGone(app)
      expect(await results(app)).toEqual([['a', 'blue']])
      await expectFocus(app, '#opener')
    })

    test("the content gets the drawer's id unless it has its own, and snapToIndex", async ({ app, page }) => {
      await load(app, kind)
      const id = await page.evaluate(() =>
        push({ onRender: (props) => (window.given = props) }, { snapPoints: [200, 400, 300] }),
      )
      const drawer = await find(app, id)
      await drawer.expectOpen(200)
      expect(await page.evaluate(() => given.id)).toBe(id)
      await page.evaluate(() => given.snapToIndex(-1))
      await drawer.expectOpen(300)
      await page.evaluate(() => pushed.snapToIndex(1))
      await drawer.expectOpen(400)

      await page.evaluate(() => push({ id: 7, onRender: (props) => (window.given = props) }))
      await eventually(() => page.evaluate(() => given.id)).toBe(7)
    })

    test('style is CSS text or an object, and a value stays in its property', async ({ app }) => {
      await load(app, kind)
      const object = { minHeight: 500, 'padding-top': '3px', '--Tone': 2, color: 'red; opacity: 0' }
      const drawer = await push(app, 'a', { style: object })
      expect((await drawer.rect()).height).toBeGreaterThanOrEqual(500)
      const read = (name) => drawer.style('content', name)
      expect(await Promise.all(['padding-top', '--Tone', 'opacity'].map(read))).toEqual(['3px', '2', '1'])
      await (await push(app, 'b', { style: 'box-sizing: border-box; height: 450px' })).expectOpen(450)
    })

    test('a dismissal gives undefined, and a refused close settles nothing', async ({ app, page }) => {
      await load(app, kind)
      await page.evaluate(() => {
        window.ends = []
        const onOpenChange = (_, { result, cancel }) => result === 'red' && cancel()
        push({}, { id: 'a', onOpenChange, onAnimationEnd: (open) => ends.push(open) })
      })
      const drawer = await find(app, 'a')
      await drawer.expectOpen()
      await drawer.tap('#red')
      await app.frames(3)
      expect(await results(app)).toEqual([])
      await page.keyboard.press('Escape')
      await expectAllGone(app)
      expect(await results(app)).toEqual([['a', 'dismissed']])
      expect(await page.evaluate(() => ends)).toEqual([true, false])
    })

    test('calls made before it mounts are queued', async ({ app, page }) => {
      await load(app, kind)
      const cases = [
        [() => (push({}, options), pushed.expand()), 600],
        [() => (push({}, options), pushed.expand(), pushed.snapTo(0.5)), 400],
        [() => push({ onRender: ({ expand }) => expand() }, options), 600],
      ]
      for (const [call, shown] of cases) {
        await page.evaluate(() => void (window.options = { id: 'a', snapPoints: [0.25, '37.5rem', 0.5] }))
        await page.evaluate(call)
        await (await find(app, 'a')).expectOpen(shown)
        await page.evaluate(() => pushed.close())
        await expectAllGone(app)
      }

      await page.evaluate(() => {
        results.length = 0
        push({}, { id: 'b' })
        pushed.close('at once')
        push({ onRender: ({ close }) => close('from inside') }, { id: 'c' })
      })
      await eventually(() => results(app)).toEqual([
        ['b', 'at once'],
        ['c', 'from inside'],
      ])
      await expectAllGone(app)
      await eventually(() => isExposed(app, 'Opener')).toBe(true)
    })

    test('stacks with declared drawers, and closes by id, from the top or all at once', async ({
      app,
      page,
    }) => {
      await load(app, kind)
      await push(app, 'a')
      await page.evaluate(() => declared.open())
      await app.drawer('declared').expectOpen()
      for (const id of ['b', 'c', 'd']) await push(app, id)
      expect(await stack(app)).toEqual(['a', 'declared', 'b', 'c', 'd'])
      expect(await app.drawer('declared').data('depth')).toBe('3')

      await page.evaluate(() => drawers.get('b').close('by id'))
      await page.evaluate(() => drawers.top.close('top'))
      expect(await stack(app)).toEqual(['a', 'declared', 'c'])
      await page.evaluate(() => drawers.closeAll())
      await expectAllGone(app)
      expect(await results(app)).toEqual([
        ['b', 'by id'],
        ['d', 'top'],
        ['c', 'dismissed'],
        ['a', 'dismissed'],
      ])
    })

    test('once it has answered, it cannot be opened again', async ({ app, page }) => {
      await load(app, kind)
      await push(app, 'a')
      await page.evaluate(() => {
        window.held = drawers.top
        held.close('first')
        held.open()
        held.close('second')
      })
      await expectAllGone(app)
      await page.evaluate(() => held.open())
      expect([await stack(app), await results(app)]).toEqual([[], [['a', 'first']]])
    })

    test('outside its media it settles as dismissed', async ({ app, page }) => {
      await load(app, kind)
      await page.evaluate(() => push({}, { id: 'a', media: '(min-width: 2000px)' }))
      await eventually(() => results(app)).toEqual([['a', 'dismissed']])
      await expectAllGone(app)
    })

    test('bad input throws, and opens nothing', async ({ app, page }) => {
      await load(app, kind)
      await expect(page.evaluate(() => pushDrawer('Picker'))).rejects.toThrow(/what is pushed must be/)
      await expect(page.evaluate(() => push({}, { variant: 'round' }))).rejects.toThrow(
        /variant must be one of/,
      )
      await expect(page.evaluate(() => push({}, { container: '#nowhere' }))).rejects.toThrow(
        /container must be/,
      )
      expect(await stack(app)).toEqual([])
    })

    if (kind === 'dom') {
      test('a function that throws, or returns no element, opens nothing', async ({ app, page }) => {
        await load(app, kind)
        await expect(page.evaluate(() => pushDrawer(() => '<p>Text</p>'))).rejects.toThrow(
          /must be an element/,
        )
        await expect(page.evaluate(() => push({ items: null }))).rejects.toThrow(/map/)
        expect(await stack(app)).toEqual([])
        await expectAllGone(app)
      })
      return
    }

    test("the content sees the app's context", async ({ app, page }) => {
      await load(app, kind)
      await push(app, 'a')
      await expect(page.locator('#user')).toHaveText('Ada')
    })

    test('when Host unmounts, every promise settles and the page is free', async ({ app, page }) => {
      await load(app, kind)
      await push(app, 'a')
      await push(app, 'b')
      await page.evaluate(() => {
        pushed.close('blue')
        push({}, { id: 'c' })
        unmountHost()
      })
      await expectAllGone(app)
      await eventually(() => results(app)).toEqual([
        ['b', 'blue'],
        ['a', 'dismissed'],
        ['c', 'dismissed'],
      ])
      expect(await stack(app)).toEqual([])
      await eventually(() => isExposed(app, 'Opener')).toBe(true)
      await expect(page.evaluate(() => push())).rejects.toThrow(/Add <Drawer.Host \/>/)
    })

    test('with no Host, the error says what to add', async ({ app, page }) => {
      await load(app, kind, { host: false })
      await expect(page.evaluate(() => push())).rejects.toThrow(/Add <Drawer.Host \/>/)
    })
  })
}

for (const kind of ['react', 'vue', 'svelte', 'solid']) {
  test(`Host's options are the defaults of each push: ${kind}`, async ({ app }) => {
    const defaults = { snapPoints: [250], handle: false, className: 'all', style: 'padding-top: 3px' }
    await load(app, kind, { defaults })
    const first = await push(app, 'a', { snapPoints: undefined })
    await first.expectOpen(250)
    await expect(first.part('content')).toHaveClass('all')
    await expect(first.part('handle')).toHaveCount(0)
    expect(await first.style('content', 'padding-top')).toBe('3px')

    const second = await push(app, 'b', { snapPoints: [350], handle: true })
    await second.expectOpen(350)
    await expect(second.part('handle')).toBeVisible()
  })
}
