import { eventually, exhaustive, expect, test } from '../harness/index.ts'
import { keyboards } from '../support/keyboard.ts'
import {
  button,
  expectFocus,
  expectPageInert,
  expectPageLive,
  field,
  focus,
  focusAfterEach,
  pageAttributes,
  scrollY,
  swipe,
} from '../support/page.ts'

const sheet = { options: { snapPoints: [0.5, 1] }, body: [{ type: 'rows' }], footer: [button('save')] }

/** Opens, drags, scrolls and dismisses `sheet` in a viewport of this height. */
async function expectWorks(drawer, height = 800) {
  await drawer.open()
  await drawer.expectOpen(height / 2)
  await expectFocus(drawer.app, 'content a')
  expect((await drawer.rect('footer')).bottom).toBeNear((await drawer.bounds()).bottom)
  expect(await drawer.style('content', 'background-color')).toBe('rgb(255, 255, 255)')

  await drawer.pull(height * 0.4)
  await drawer.expectOpen(height)
  await swipe(drawer.app, await drawer.pointOn('body'), -100)
  await eventually(drawer.scrollTop).toBeGreaterThan(50)

  await focus(drawer, '#save')
  expect(await focusAfterEach(drawer.app, 'Tab', 1)).toEqual(['handle a'])
  await drawer.page.keyboard.press('Escape')
  await drawer.expectClosed()
  await expectFocus(drawer.app, 'trigger a')
}

test('it works with every stylesheet removed', async ({ app, page }) => {
  const drawer = await app.load(sheet)
  await page.evaluate(() => {
    for (const element of probe.all('style, link[rel=stylesheet]')) element.remove()
    document.adoptedStyleSheets = []
  })
  await expectWorks(drawer)
})

test(
  'it puts its styles back when the app has replaced the adopted sheets',
  exhaustive,
  async ({ app, page }) => {
    const drawer = await app.open(sheet)
    await drawer.close()
    await page.evaluate(() => void (document.adoptedStyleSheets = []))
    await drawer.open()
    await drawer.expectOpen(400)
  },
)

test("it works under style-src 'self' with no violation", async ({ app, page }) => {
  const drawer = await app.load({
    ...sheet,
    page: { csp: "style-src 'self'", background: true, bars: true, mounted: false },
    options: { ...sheet.options, scaleBackground: true },
  })
  await page.evaluate(() => {
    window.violations = []
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective))
    return stage.mount()
  })
  await expectWorks(drawer)
  expect(await page.evaluate(() => violations)).toEqual([])

  app.expectProblem(/Content Security Policy/)
  await page.evaluate(() => document.body.setAttribute('style', 'color: red'))
  await eventually(() => page.evaluate(() => violations), 'the policy is in force').toHaveLength(1)
})

for (const [name, portal] of [
  ['portalled within it', 'shadow'],
  ['in place', false],
]) {
  test(`it works inside a shadow root, ${name}`, async ({ app }) => {
    const drawer = await app.load({ ...sheet, page: { shadow: true }, portal })
    await expectWorks(drawer)
    await drawer.open()
    await expectPageInert(app)
    await drawer.tap('overlay')
    await drawer.expectClosed()
    await expectPageLive(app)
  })
}

test('it works portalled into a same-origin iframe', async ({ app }) => {
  await expectWorks(await app.load({ ...sheet, portal: 'iframe' }), 400)
})

test(
  'in an iframe it holds that document, and leaves the outer page alone',
  exhaustive,
  async ({ app, page }) => {
    const drawer = await app.load({ portal: 'iframe', size: 200, page: { height: 3000 } })
    const before = await pageAttributes(app)
    await drawer.open()
    await app.frames()
    expect(await pageAttributes(app)).toEqual(before)
    const overflow = () => {
      const { documentElement, body } = probe.find('#frame').contentDocument
      return [documentElement, body].map((element) => getComputedStyle(element).overflowY)
    }
    expect(await page.evaluate(overflow)).toContain('hidden')
    await drawer.tap('overlay')
    await drawer.expectClosed()
    await eventually(() => page.evaluate(overflow)).toEqual(['visible', 'visible'])
  },
)

for (const [dir, direction, edge, tag = {}] of [
  ['rtl', 'start', 'right'],
  ['rtl', 'end', 'left'],
  ['rtl', 'left', 'left', exhaustive],
  ['ltr', 'start', 'left', exhaustive],
  ['ltr', 'end', 'right', exhaustive],
]) {
  test(`under dir="${dir}", ${direction} is on the ${edge}`, tag, async ({ app }) => {
    const drawer = await app.open({ page: { dir }, size: 300, options: { direction } })
    expect(await drawer.data('direction')).toBe(edge)
    expect((await drawer.rect())[edge]).toBe(edge === 'left' ? 0 : 390)
    await drawer.drag(-100, { from: '#row-1' })
    await drawer.expectShown(200)
    await drawer.move(-80)
    await drawer.release()
    await drawer.expectClosed()
  })
}

test('strict mode changes nothing', async ({ app }) => {
  const eventsWith = async (strict) => {
    const drawer = await app.load({ page: { strict }, drawers: [{ drawers: [{}] }] })
    const before = await pageAttributes(app)
    await drawer.open()
    await app.drawer('b').open()
    expect(await drawer.data('depth')).toBe('1')
    await app.drawer('b').close()
    await expectFocus(app, 'trigger b')
    await drawer.close()
    await expectFocus(app, 'trigger a')
    await eventually(() => pageAttributes(app)).toEqual(before)
    return app.page.evaluate(() => stage.log)
  }
  expect(await eventsWith(true)).toEqual(await eventsWith(false))
})

test.describe('in a browser without', () => {
  test.use({ isolated: true })

  const removals = {
    visualViewport: () => delete window.visualViewport,
    CloseWatcher: () => delete window.CloseWatcher,
    ResizeObserver: () => delete window.ResizeObserver,
    matchMedia: () => delete window.matchMedia,
    'Web Animations': () => delete Element.prototype.animate,
    popovers: () => delete HTMLElement.prototype.showPopover && delete HTMLElement.prototype.popover,
    'constructed stylesheets': () =>
      Object.defineProperty(Document.prototype, 'adoptedStyleSheets', { get() {}, set() {} }),
  }
  for (const [name, remove] of Object.entries(removals)) {
    test(`${name}, the rest works`, exhaustive, async ({ app, page }) => {
      await page.addInitScript(remove)
      const drawer = await app.load({
        ...sheet,
        page: { background: true },
        options: { ...sheet.options, scaleBackground: true },
      })
      await expectWorks(drawer)
      await expectPageLive(app)
    })
  }

  test(
    'visualViewport, a keyboard that resizes the page is still avoided',
    exhaustive,
    async ({ app, page }) => {
      await page.addInitScript(removals.visualViewport)
      const drawer = await app.open({ ...sheet, body: [{ type: 'rows' }, field('last')] })
      await focus(drawer, '#last')
      await keyboards['resizes the page'](app, 300)
      await eventually(async () => (await drawer.rect('#last')).bottom).toBeLessThan(500)
    },
  )

  test(
    'inert, the page is still held and out of reach, and the dialog says that it is modal',
    exhaustive,
    async ({ app, page }) => {
      await page.addInitScript(() => {
        delete HTMLElement.prototype.inert
        for (const method of ['setAttribute', 'toggleAttribute']) {
          const original = Element.prototype[method]
          Element.prototype[method] = function (name, ...rest) {
            return name === 'inert' ? undefined : original.call(this, name, ...rest)
          }
        }
      })
      const drawer = await app.load({ ...sheet, page: { height: 3000 } })
      await expectWorks(drawer)
      await drawer.open()
      expect(await drawer.on('content', (content) => content.ariaModal)).toBe('true')
      await swipe(app, { x: 300, y: 250 }, -30)
      expect(await scrollY(app)).toBe(0)
      await drawer.tap('#page-button')
      await drawer.expectClosed()
      expect(await app.clicks()).not.toContain('page-button')
    },
  )
})
