import { eventually, expect, test } from '../harness/index.ts'
import { halves, plain, unless } from './scenarios.ts'

const linear = { duration: 100, easing: 'linear' }

const dismissals = {
  swipe: (drawer) => drawer.flick(-125),
  close: (drawer) => drawer.tap('close'),
  outside: (drawer) => drawer.tap('overlay'),
  escape: (drawer) => drawer.page.keyboard.press('Escape'),
  api: (drawer) => drawer.call('close'),
}

/** Records every value that Content's `data-state` takes, however briefly. Returns a function that gives them. */
async function watchState(drawer) {
  await drawer.on('content', (content) => {
    window.states = []
    const note = (records) => window.states.push(...records.map((record) => record.oldValue))
    new MutationObserver(note).observe(content, { attributeFilter: ['data-state'], attributeOldValue: true })
  })
  return async () =>
    new Set(await drawer.on('content', (content) => [...window.states, content.dataset.state]))
}

test.describe('onOpenChange', () => {
  for (const [reason, dismiss] of Object.entries(dismissals)) {
    for (const controlled of [false, true]) {
      const title = `one dismissal by ${reason} is one call, ${controlled ? 'controlled' : 'uncontrolled'}`

      test(title, unless(!controlled || reason === 'swipe'), async ({ app }) => {
        const drawer = await app.load(plain({ open: controlled ? false : undefined }))
        await drawer.open()
        await dismiss(drawer)
        await drawer.expectClosed()
        expect(await drawer.openChanges()).toEqual([
          [true, 'trigger'],
          [false, reason],
        ])
        expect(await drawer.events('animationEnd')).toMatchObject([{ open: true }, { open: false }])
      })
    }
  }

  test('it carries the result of Close and of close()', async ({ app }) => {
    const drawer = await app.open(plain({}, { parts: { close: { result: 'saved' } } }))
    await drawer.close()
    await drawer.call('open')
    await drawer.expectOpen(600)
    await drawer.call('close', 'sent')
    await drawer.expectClosed()
    expect(await drawer.events('openChange')).toMatchObject([
      { result: 'saved' },
      { open: true, reason: 'api' },
      { result: 'sent' },
    ])
  })

  test('changing open from outside calls it 0 times, animates the same, and ends once', async ({ app }) => {
    const drawer = await app.load(plain({ open: false, motion: linear }))
    for (const [open, shown] of [
      [true, 150],
      [false, 450],
    ]) {
      await app.freeze()
      await drawer.set({ open })
      await drawer.seek(25)
      expect(await drawer.shown()).toBeNear(shown)
      await app.thaw()
      await (open ? drawer.expectOpen(600) : drawer.expectClosed())
    }
    expect(await drawer.openChanges()).toEqual([])
    expect(await drawer.events('animationEnd')).toMatchObject([{ open: true }, { open: false }])
  })

  test('onPhaseChange reports each phase once', async ({ app }) => {
    const drawer = await app.load(plain())
    await drawer.open()
    await drawer.pull(-100)
    await drawer.expectOpen(600)
    await drawer.close()
    const phases = (await drawer.events('phaseChange')).map(({ phase }) => phase)
    expect(phases).toEqual(['opening', 'open', 'dragging', 'settling', 'open', 'closing', 'closed'])
  })

  test('defaultOpen starts in place, with no call', async ({ app }) => {
    const drawer = await app.load(plain({ defaultOpen: true, motion: { duration: 60_000 } }))
    await drawer.expectOpen(600)
    expect(await drawer.openChanges()).toEqual([])
  })
})

test.describe('a parent that does not agree', () => {
  for (const [policy, controlled] of [
    ['cancel', false],
    ['cancel', true],
    ['ignore', true],
  ]) {
    const name = `${policy}, ${controlled ? 'controlled' : 'uncontrolled'}`
    const details = unless(policy === 'ignore' || !controlled)

    test(
      `${name}: a refused close returns to its stop and never shows as closed`,
      details,
      async ({ app }) => {
        const drawer = await app.open(plain({ open: controlled ? false : undefined }))
        await drawer.update({ parent: { open: policy } })
        const states = await watchState(drawer)
        for (const [index, dismiss] of Object.values(dismissals).entries()) {
          await dismiss(drawer)
          await eventually(drawer.openChanges).toHaveLength(index + 1)
          await drawer.expectOpen(600)
        }
        expect(await states()).toEqual(new Set(['open']))
        expect(await drawer.events('animationEnd')).toEqual([])
      },
    )

    test(`${name}: a refused snap point returns to the one it had`, details, async ({ app }) => {
      const drawer = await app.open(
        halves({ snapPoint: controlled ? 0.5 : undefined }, { parent: { snapPoint: policy } }),
      )
      await drawer.pull(300, { steps: 1 })
      await drawer.expectOpen(400)
      expect(await drawer.snapChanges()).toEqual([[1, 'swipe']])
      expect(await drawer.data('snap-index')).toBe('0')
    })
  }

  test('a parent that agrees later closes it from where it is', async ({ app }) => {
    const drawer = await app.open(plain({ open: false }))
    await drawer.update({ parent: { open: 'later' }, options: { motion: linear } })
    await app.freeze()
    await drawer.pull(-400, { steps: 1 })
    await drawer.seek(25)
    await drawer.expectShown(300)
    await drawer.agree()
    await drawer.expectPhase('closing')
    await drawer.seek(0)
    expect(await drawer.shown()).toBeNear(300)
    await app.thaw()
    await drawer.expectClosed()
    expect(await drawer.openChanges()).toEqual([[false, 'swipe']])
  })

  test('a parent that agrees later to a snap point moves it from where it is', async ({ app }) => {
    const drawer = await app.open(
      halves({ snapPoint: 0.5, motion: linear }, { parent: { snapPoint: 'later' } }),
    )
    await app.freeze()
    await drawer.pull(300, { steps: 1 })
    await drawer.seek(50)
    await drawer.expectShown(550)
    await drawer.agree()
    await eventually(() => drawer.data('snap-index')).toBe('1')
    await drawer.seek(0)
    expect(await drawer.shown()).toBeNear(550)
    await app.thaw()
    await drawer.expectOpen(800)
    expect(await drawer.snapChanges()).toEqual([[1, 'swipe']])
  })

  test('a controlled snap point follows its parent, which hears only of swipes', async ({ app }) => {
    const drawer = await app.open(halves({ snapPoint: 0.5 }))
    await drawer.set({ snapPoint: 1 })
    await drawer.expectOpen(800)
    await drawer.pull(-300, { steps: 1 })
    await drawer.expectOpen(400)
    expect(await drawer.snapChanges()).toEqual([[0.5, 'swipe']])
  })

  test('a parent that agrees at once keeps the speed of the throw', async ({ app }) => {
    const shownSoonAfterThrow = async (open) => {
      const drawer = await app.open(plain({ open }))
      await drawer.set({ motion: {} })
      await app.freeze()
      await drawer.flick(-125, { speed: 2 })
      await drawer.expectPhase('closing')
      await drawer.seek(40)
      const shown = await drawer.shown()
      await app.thaw()
      return shown
    }
    expect(await shownSoonAfterThrow(false)).toBeNear(await shownSoonAfterThrow(undefined), 3)
  })
})

test.describe('lifetime', () => {
  test('Content stays until the exit ends', async ({ app }) => {
    const drawer = await app.open(plain({ motion: linear }))
    await app.freeze()
    await drawer.call('close')
    await drawer.seek(90)
    expect(await drawer.shown()).toBeNear(60)
    expect(await drawer.data('state')).toBe('closed')
    await expect(drawer.part('title')).toBeVisible()
    expect(await drawer.events('animationEnd')).toEqual([])
    await app.thaw()
    await drawer.expectClosed()
  })

  test('keepMounted keeps what is in it', async ({ app, page }) => {
    const scenario = { parts: { content: { keepMounted: true } }, body: [{ tag: 'input', id: 'field' }] }
    const drawer = await app.open(plain({}, scenario))
    await page.locator('#field').fill('Kept')
    await drawer.close()
    await drawer.open()
    await drawer.expectOpen(600)
    await expect(page.locator('#field')).toHaveValue('Kept')
  })

  test('callbacks are always the latest ones, also when they change mid-drag', async ({ app }) => {
    const drawer = await app.open(plain())
    await drawer.set({})
    await drawer.drag(-400, { steps: 1 })
    await drawer.set({})
    await app.clearEvents()
    await drawer.release()
    await drawer.expectClosed()
    const calls = (await drawer.events()).map(({ type, revision }) => `${type} ${revision}`)
    expect(new Set(calls)).toEqual(new Set(['openChange 2', 'dragEnd 2', 'phaseChange 2', 'animationEnd 2']))
  })

  for (const name of ['onOpenChange', 'onPhaseChange', 'onDragStart', 'onDragEnd', 'onAnimationEnd']) {
    test(
      `an ${name} that throws leaves the page usable`,
      unless(name === 'onOpenChange'),
      async ({ app }) => {
        app.expectProblem(/The callback threw/)
        const drawer = await app.load(plain())
        const before = await app.pageState()
        await drawer.open()
        const fail = () => {
          throw new Error('The callback threw')
        }
        await drawer.set({ [name]: fail })
        await drawer.flick(-125)
        await drawer.expectClosed()
        await eventually(app.pageState).toEqual(before)
        await drawer.tap('#page-button')
        await eventually(app.clicks).toContain('page-button')
      },
    )
  }

  const moments = {
    'at rest': () => {},
    'mid-drag': (drawer) => drawer.drag(-100),
    'mid-drag of a mouse': (drawer) => drawer.using('mouse').drag(-100),
    async 'mid-exit'(drawer) {
      await drawer.app.freeze()
      await drawer.call('close')
      await drawer.seek(20)
    },
    async 'mid-entrance'(drawer) {
      await drawer.close()
      await drawer.app.freeze()
      await drawer.call('open')
      await drawer.seek(20)
    },
  }

  for (const [moment, reach] of Object.entries(moments)) {
    const wholeTree = moment === 'at rest'
    const title = `unmounting ${wholeTree ? 'on a route change' : moment} restores the page exactly`

    test(title, unless(!/mouse|entrance/.test(moment)), async ({ app, page }) => {
      // Trigger goes too, so it gets a box that does not close up.
      const long = { height: 3000, scrollY: 500, background: true, css: '#app { height: 30px }' }
      const drawer = await app.load(plain({ scaleBackground: true }, { page: long }))
      // Frameworks add their own listeners on first use, and keep them.
      await drawer.open()
      await drawer.close()
      await app.frames()
      const [before, listeners] = [await app.pageState(), await app.listeners()]

      await drawer.open()
      await reach(drawer)
      expect(await app.pageState()).not.toEqual(before)
      await (wholeTree ? app.unmount() : drawer.unmount())
      await drawer.expectClosed()
      await eventually(app.pageState).toEqual(before)
      expect(listeners).toEqual(expect.arrayContaining(await app.listeners()))

      for (const pointer of [app.finger, app.mouse]) if (pointer.isDown) await pointer.release()
      await app.finger.down({ x: 195, y: 600 })
      await app.finger.move({ y: -116 })
      await eventually(() => page.evaluate(() => scrollY)).toBeNear(600, 2)
    })
  }
})
