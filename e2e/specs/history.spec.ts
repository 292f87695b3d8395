import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { hideNavigationApi, historyOf } from '../support/history.ts'
import { backButton } from '../support/keyboard.ts'
import { expectPageLive, scrollY } from '../support/page.ts'
import { expectView, withViews } from '../support/views.ts'

const options = { history: true }
const link = (href) => ({ tag: 'a', id: 'link', text: 'Link', attrs: { href }, style: 'display: block' })
const state = (page) => page.evaluate(() => history.state)
const address = (page) => page.evaluate(() => location.href)

/** Loads a scenario as the second of two entries, so that step -1 is a page to go back to. */
async function load(app, scenario = {}, state = null) {
  const drawer = await app.load({ options, ...scenario })
  await app.page.evaluate((state) => {
    const { href } = location
    history.replaceState(null, '', `${href}&before`)
    history.pushState(state, '', href)
  }, state)
  return { drawer, ...(await historyOf(app.page)) }
}

/** Makes `#link` a router's, which pushes its URL when `finishRoute` is called. */
const routeLink = (page) =>
  page.evaluate(() =>
    addEventListener('click', (event) => {
      if (event.composedPath()[0].id !== 'link') return
      event.preventDefault()
      stage.drawers.a.call('close')
      window.finishRoute = () => history.pushState({ router: 2 }, '', '/next')
    }),
  )

/** The moves through the history that `act` leads to. Timers fire in order, so the last outwaits Drawer's own. */
async function movesAfter(page, act) {
  await page.evaluate(() => {
    const { go } = history
    window.moves = []
    history.go = (delta) => (moves.push(delta), go.call(history, delta))
  })
  await act()
  return page.evaluate(() => new Promise((done) => setTimeout(() => done(moves), 600)))
}

// A tab keeps 50 entries, and the shared one is full.
test.use({ isolated: true })

test('opening adds one entry, and Back closes with the reason back', async ({ app, page }) => {
  const { drawer, go, expectAt } = await load(app, {}, { router: 1 })
  const before = [await address(page), await app.pageState()]
  await drawer.open()
  await expectAt(1)
  expect(await address(page)).toBe(before[0])
  expect(await state(page)).toMatchObject({ router: 1 })

  await go(-1)
  await drawer.expectClosed()
  expect((await drawer.openChanges()).slice(1)).toEqual([[false, 'back']])
  await expectAt(0)
  expect(await state(page)).toStrictEqual({ router: 1 })
  expect([await address(page), await app.pageState()]).toEqual(before)
})

test('the option follows a change while it is open', async ({ app }) => {
  const { drawer, expectAt } = await load(app, { options: {} })
  await drawer.open()
  await expectAt(0)
  await drawer.set({ history: true })
  await expectAt(1)
  await drawer.set({ history: false })
  await expectAt(0)
  await drawer.expectOpen()
})

test('a reload leaves it closed, on the entry of the page', async ({ app, page }) => {
  const { drawer, go, expectAt } = await load(app)
  await drawer.open()
  await page.reload()
  await expectAt(0)
  await drawer.expectClosed()
  await go(-1)
  await expectAt(-1)
})

for (const hasApi of [true, false])
  test.describe(`${hasApi ? 'with' : 'without'} the Navigation API`, exhaustive, () => {
    test.beforeEach(({ page }) => hasApi || page.addInitScript(hideNavigationApi))

    test('any other close takes the entry away', async ({ app, page }) => {
      const { drawer, expectAt } = await load(app, { size: 500 })
      const ways = [
        () => page.keyboard.press('Escape'),
        () => drawer.tap('close'),
        () => drawer.tap('overlay'),
        () => drawer.flick(-200),
        () => drawer.call('close'),
        () => drawer.unmount(),
      ]
      for (const close of ways) {
        await drawer.open()
        await expectAt(1)
        await close()
        await drawer.expectClosed()
        await expectAt(0)
        expect(await state(page)).toBe(null)
      }
    })

    test('each stacked drawer is one step, and a jump takes as many', async ({ app }) => {
      const drawers = [{ options, drawers: [{ options, drawers: [{ options }] }] }]
      const { drawer, go, expectAt } = await load(app, { drawers })
      const [middle, top] = [app.drawer('b'), app.drawer('c')]
      for (const each of [drawer, middle, top]) await each.open()
      await expectAt(3)
      await go(-1)
      await top.expectClosed()
      await middle.expectOpen()
      await top.open()
      await go(-2)
      await middle.expectClosed()
      await drawer.expectOpen()
      await expectAt(1)
      await middle.open()
      await drawer.call('close')
      await expectAt(0)
    })

    test('a refused close keeps its entry', async ({ app }) => {
      const { drawer, go, expectAt } = await load(app)
      await drawer.open()
      await drawer.update({ parent: { open: 'cancel' } })
      await go(-1)
      await eventually(drawer.openChanges).toContainEqual([false, 'back'])
      await expectAt(1)
      await drawer.expectOpen()
      await drawer.update({ parent: { open: 'accept' } })
      await go(-1)
      await drawer.expectClosed()
      await expectAt(0)
    })

    test('Forward opens nothing, and leaves no entry to press Back on', async ({ app, page }) => {
      const { drawer, go, expectAt } = await load(app)
      await drawer.open()
      await go(-1)
      await drawer.expectClosed()
      await page.evaluate(() => {
        history.forward()
        return new Promise((done) =>
          (window.entries ?? navigation).addEventListener('currententrychange', () => done()),
        )
      })
      await expectAt(0)
      await drawer.expectClosed()
      await go(-1)
      await expectAt(-1)
    })

    test('a double Back closes it and leaves the page', async ({ app, page }) => {
      const { drawer, expectAt } = await load(app)
      await drawer.open()
      await page.evaluate(() => {
        const again = () => setTimeout(() => history.back())
        ;(window.entries ?? navigation).addEventListener('currententrychange', again, { once: true })
        history.back()
      })
      await drawer.expectClosed()
      await expectAt(-1)
      await expectPageLive(app)
    })

    test('a quick close and reopen is one entry, also while the browser is going back', async ({
      app,
      page,
    }) => {
      const { drawer, go, expectAt } = await load(app)
      await drawer.open()
      const moves = await movesAfter(page, async () => {
        await page.evaluate(() => ['close', 'open'].forEach((name) => stage.drawers.a.call(name)))
        await drawer.expectOpen()
      })
      expect(moves).toEqual([])

      await page.evaluate(() => {
        history.go = (delta) => {
          delete history.go
          history.go(delta)
          stage.drawers.a.call('open')
        }
        stage.drawers.a.call('close')
      })
      await eventually(() => page.evaluate(() => Object.hasOwn(history, 'go'))).toBe(false)
      await drawer.expectOpen()
      await eventually(() => page.evaluate(() => history.state['drawer.v1']?.step)).toBe(1)
      await expectAt(1)
      await go(-1)
      await drawer.expectClosed()
    })

    test("a router's link is never undone, and its entry is skipped both ways", async ({ app, page }) => {
      const { drawer, go, expectAt } = await load(app, { body: [link('/next')] })
      await routeLink(page)
      await drawer.open()
      const moves = await movesAfter(page, async () => {
        await drawer.tap('#link')
        await drawer.expectClosed()
      })
      expect(moves, 'while the router loads').toEqual([])
      await page.evaluate(() => finishRoute())

      for (let round = 0; round < 2; round++) {
        await go(-1)
        await expectAt(0)
        await go(1)
        await expectAt(2)
      }
      await go(-1)
      await eventually(() => address(page)).not.toContain('/next')
      await go(-1)
      await expectAt(-1)
    })

    test('a link to another document leaves no dead entry', async ({ app, page }) => {
      const { drawer, go, expectAt } = await load(app, { body: [link('/pages/bare/')] })
      await drawer.open()
      await drawer.tap('#link')
      await page.waitForURL('**/bare/')
      await go(-1)
      await expectAt(0)
      await drawer.expectClosed()
      await go(1)
      await page.waitForURL('**/bare/')
    })

    test('a URL that the app has replaced or pushed stays', async ({ app, page }) => {
      const { drawer } = await load(app)
      for (const method of ['replaceState', 'pushState']) {
        await drawer.open()
        await page.evaluate((method) => history[method](history.state, '', `?${method}`), method)
        expect(await movesAfter(page, () => drawer.close())).toEqual([])
        expect(await address(page)).toContain(`?${method}`)
      }
    })

    test('a link to a fragment does not close it, and Back then does', async ({ app, page }) => {
      const { drawer, go, expectAt } = await load(app, { body: [link('#link')] })
      await drawer.open()
      expect(await movesAfter(page, () => drawer.tap('#link'))).toEqual([])
      await drawer.expectOpen()
      await go(-1)
      await drawer.expectClosed()
      await expectAt(0)
    })

    test('the page stays where it has been scrolled to', async ({ app, page }) => {
      const scenario = { page: { height: 3000, scrollY: 200 }, options: { ...options, modal: false } }
      const { drawer, go, expectAt } = await load(app, scenario)
      for (const [top, close] of [
        [700, () => go(-1)],
        [1200, () => drawer.call('close')],
      ]) {
        await drawer.open()
        await page.evaluate((top) => scrollTo(0, top), top)
        await close()
        await expectAt(0)
        await drawer.expectClosed()
        await app.frames()
        expect(await scrollY(app)).toBe(top)
      }
    })

    test('an entry whose state the app has rewritten is still taken away', async ({ app, page }) => {
      const { drawer, expectAt } = await load(app)
      await drawer.call('open')
      await expectAt(1)
      await page.evaluate(() => history.replaceState({ router: 2 }, ''))
      await drawer.call('close')
      await expectAt(0)
      expect(await state(page)).toStrictEqual({ router: 2 })
    })
  })

test.describe('views', exhaustive, () => {
  async function openThree(app) {
    const visit = await load(app, withViews({ options }))
    const { drawer } = visit
    await drawer.open()
    await drawer.tap('#menu-next')
    await expectView(drawer, 'limits')
    await drawer.tap('#limits-next')
    await expectView(drawer, 'about')
    await visit.expectAt(3)
    return visit
  }

  test('are one step each, by Back or by their own button', async ({ app }) => {
    const { drawer, go, expectAt } = await openThree(app)
    await go(-1)
    await expectView(drawer, 'limits')
    expect((await drawer.pathChanges()).at(-1)).toEqual([['menu', 'limits'], 'back'])
    await drawer.tap('#limits-back')
    await expectAt(1)
    await expectView(drawer, 'menu')
    await go(-1)
    await drawer.expectClosed()
    await expectAt(0)
  })

  test('go as far as a jump, and a close takes all their entries away', async ({ app }) => {
    const { drawer, go, expectAt } = await openThree(app)
    await go(-2)
    await expectView(drawer, 'menu')
    await drawer.tap('#menu-next')
    await expectAt(2)
    await drawer.call('close')
    await expectAt(0)
  })

  test('keep their entry when a pop is refused', async ({ app }) => {
    const { drawer, go, expectAt } = await openThree(app)
    await drawer.update({ parent: { path: 'cancel' } })
    await go(-1)
    await eventually(drawer.pathChanges).toContainEqual([['menu', 'limits'], 'back'])
    await expectAt(3)
    await expectView(drawer, 'about')
  })
})

test.describe('Back', exhaustive, () => {
  test('to a page that the browser has kept alive finds it closed', async ({ app, page }) => {
    const { drawer, expectAt } = await load(app)
    await drawer.open()
    // Playwright turns the back-forward cache off.
    await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true })))
    await drawer.expectClosed()
    await expectAt(0)
    await expectPageLive(app)
  })

  test('with closeOnEscape: false keeps its entry, and is told to onDismissAttempt', async ({ app }) => {
    const { drawer, go, expectAt } = await load(app, {
      options: { ...options, closeOnEscape: false },
      listen: ['dismissAttempt'],
    })
    await drawer.open()
    await go(-1)
    await eventually(() => drawer.events('dismissAttempt')).toMatchObject([{ reason: 'back' }])
    await expectAt(1)
    await drawer.expectOpen()
  })

  test('waits for a parent that agrees later', async ({ app }) => {
    const { drawer, go, expectAt } = await load(app, { options: { ...options, open: false } })
    await drawer.open()
    await drawer.update({ parent: { open: 'later' } })
    await go(-1)
    await eventually(drawer.openChanges).toContainEqual([false, 'back'])
    await expectAt(1)
    await drawer.agree()
    await drawer.expectClosed()
    await expectAt(0)
  })

  test('closes a drawer above that lacks the option first', async ({ app }) => {
    const { drawer, go, expectAt } = await load(app, { drawers: [{ options, drawers: [{}] }] })
    await drawer.open()
    await app.drawer('b').open()
    await go(-1)
    await app.drawer('b').expectClosed()
    await expectAt(1)
    await drawer.expectOpen()
  })

  test('of Android, which a CloseWatcher takes, is one step', async ({ app }) => {
    const { drawer, expectAt } = await load(app, { drawers: [{ options, drawers: [{ options }] }] })
    const back = await backButton(app)
    await drawer.open()
    await app.drawer('b').open()
    await back()
    await app.drawer('b').expectClosed()
    await expectAt(1)
    await drawer.expectOpen()
    await back()
    await drawer.expectClosed()
    await expectAt(0)
  })

  test('during the exit goes to the page before', async ({ app }) => {
    const { drawer, go, expectAt } = await load(app)
    await drawer.open()
    await app.freeze()
    await drawer.call('close')
    await drawer.expectPhase('closing')
    await go(-1)
    await expectAt(-1)
  })
})

test.describe('the app', exhaustive, () => {
  test('with a router has time to navigate after a click, and the entry then goes', async ({ app, page }) => {
    const { drawer, expectAt } = await load(app, {}, { router: 1 })
    await drawer.open()
    await page.evaluate(() => {
      addEventListener('click', ({ timeStamp }) => (window.clicked = timeStamp))
      navigation.addEventListener('currententrychange', () => (window.waited = performance.now() - clicked))
    })
    await drawer.close()
    await expectAt(0)
    expect(await page.evaluate(() => waited)).toBeGreaterThan(2900)
  })

  test('keeps a navigation that it makes while the entry is being taken away', async ({ app, page }) => {
    const { drawer, expectAt } = await load(app)
    await drawer.open()
    await page.evaluate(() => {
      history.go = (delta) => {
        delete history.go
        history.go(delta)
        history.pushState(null, '', '/next')
      }
    })
    await drawer.close()
    await page.waitForURL('**/next')
    await movesAfter(page, () => {})
    await expectAt(2)
  })

  test('keeps a state of any kind, and its patches see no push', async ({ app, page }) => {
    const { drawer, go, expectAt } = await load(app)
    await page.evaluate(() => (history.pushState = () => console.error('The patch was called.')))
    for (const value of [null, 'text', 0, [1]]) {
      await page.evaluate((value) => history.replaceState(value, ''), value)
      await drawer.open()
      await expectAt(1)
      if (value !== null) expect(await state(page)).toEqual(value)
      await go(-1)
      await drawer.expectClosed()
      expect(await state(page)).toEqual(value)
    }
  })

  test('gets one entry in strict mode, for a drawer that starts open', async ({ app, page }) => {
    const drawer = await app.load({
      page: { strict: true, mounted: false },
      options: { ...options, defaultOpen: true },
    })
    const { go, expectAt } = await historyOf(page)
    await page.evaluate(() => stage.mount())
    await drawer.expectOpen()
    await expectAt(1)
    await page.reload()
    await page.evaluate(() => stage.ready.then(stage.mount))
    await drawer.expectOpen()
    await expectAt(1)
    await go(-1)
    await drawer.expectClosed()
    await expectAt(0)
  })
})
