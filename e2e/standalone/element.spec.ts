import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { eventually, expect, test } from '../harness/index.ts'
import { accessibilityTree, expectFocus, expectPageInert, isExposed } from '../support/page.ts'

const source = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url))
const bundle = async (path, format) =>
  (await build({ entryPoints: [source(path)], bundle: true, write: false, format })).outputFiles[0].text

const QUICK = `motion='{"duration": 40}'`
const TRIGGER = '<button id="open" data-drawer-trigger="sheet" data-of="a">Open</button>'
const nameFor = (inside) => (/<h\d/.test(inside) ? '' : 'aria-label="Sheet"')
const sheet = (attributes = '', inside = '<p style="height: 200px">Text</p>') =>
  `<drawer-sheet id="sheet" data-of="a" ${QUICK} ${nameFor(inside)} ${attributes}>${inside}</drawer-sheet>`

async function load(app, html) {
  await app.visit('element')
  await app.page.evaluate((html) => {
    document.body.innerHTML = `<h1>The page</h1>${html}`
    window.log = []
    for (const type of ['openchange', 'opened', 'closed', 'snapchange']) {
      sheet.addEventListener(type, ({ detail }) => {
        const { trigger, event, ...rest } = detail ?? {}
        log.push({ type, ...rest, ...(trigger && { trigger: trigger.id }) })
      })
    }
  }, html)
  await app.frames()
  return app.drawer('a')
}

const log = (app) => app.page.evaluate(() => log)
const dialog = async (app) => (await accessibilityTree(app)).find(({ role }) => role === 'dialog')

test.describe('options', () => {
  test('snap-points takes spaces or commas, and keeps calc() whole', async ({ app, page }) => {
    const drawer = await load(app, sheet())
    const points = [0.25, 'calc(100% - max(4rem, 100px))', 320, '50%']
    for (const text of [
      points.join(' '),
      points.join(','),
      ` ${points.join(' ,\n')} `,
      JSON.stringify(points),
    ]) {
      const read = await page.evaluate(
        (text) => (sheet.setAttribute('snap-points', text), sheet.snapPoints),
        text,
      )
      expect(read).toEqual(points)
    }
    await page.evaluate(() => sheet.show())
    await drawer.expectOpen(200)
    await page.evaluate(() => sheet.snapTo(sheet.snapPoints[1]))
    await drawer.expectOpen(700)
  })

  test('attributes are read by their kind, and removing one restores the default', async ({ app, page }) => {
    const attributes = `modal="false" sequential handle-only="handle-only" close-threshold=" 0.2 " initial-focus="false"
      direction='{"(min-width: 300px)": "right", "default": "top"}'`
    const drawer = await load(app, sheet(`open ${attributes}`))
    const read = () =>
      ['modal', 'sequential', 'handleOnly', 'closeThreshold', 'initialFocus'].map((name) => sheet[name])
    expect(await page.evaluate(read)).toEqual([false, true, true, 0.2, false])
    expect(await drawer.data('direction')).toBe('right')
    await page.evaluate(() => ['direction', 'modal'].forEach((name) => sheet.removeAttribute(name)))
    expect(await drawer.data('direction')).toBe('bottom')
    await expectPageInert(app)
  })

  for (const [attribute, value, message] of [
    ['direction', 'sideways', /direction must be one of .* but it is "sideways"/],
    ['snap-points', '0.5 tall', /snapPoints\[1\] must be .* but it is "tall"/],
    ['close-threshold', '', /closeThreshold must be a number from 0 to 1/],
    ['modal', 'no', /modal must be true or false/],
    ['scale-background', '{from: 1', /scaleBackground must be/],
  ]) {
    test(`${attribute}="${value}" logs one error and falls back to the default`, async ({ app }) => {
      app.expectProblem(message)
      const drawer = await load(app, TRIGGER + sheet(`${attribute}="${value}"`))
      await drawer.open()
      await expectPageInert(app)
      expect([await drawer.data('direction'), await drawer.data('snap-index')]).toEqual(['bottom', null])
      expect(app.problems).toEqual([expect.stringContaining(`The attribute ${attribute} of <drawer-sheet>`)])
    })
  }

  test('a bad property throws, and keeps the value that it had', async ({ app, page }) => {
    await load(app, sheet('snap-points="0.5 1"'))
    await expect(page.evaluate(() => void (sheet.snapPoints = [NaN]))).rejects.toThrow(
      /snapPoints\[0\] must be/,
    )
    expect(await page.evaluate(() => sheet.snapPoints)).toEqual([0.5, 1])
  })

  test('open follows the drawer, and setting it or snap-point moves it without asking', async ({
    app,
    page,
  }) => {
    const drawer = await load(app, sheet('snap-points="0.5 1" snap-point="1"'))
    await page.evaluate(() => sheet.setAttribute('open', ''))
    await drawer.expectOpen(800)
    await page.evaluate(() => void (sheet.snapPoint = 0.5))
    await drawer.expectOpen(400)
    expect(await log(app)).toEqual([{ type: 'opened' }])
    await page.keyboard.press('Escape')
    await drawer.expectClosed()
    expect(await page.evaluate(() => [sheet.open, sheet.hasAttribute('open')])).toEqual([false, false])
    await page.evaluate(() => void (sheet.open = true))
    await expect(page.locator('#sheet')).toHaveAttribute('open')
  })
})

test.describe('events', () => {
  const buttons = '<button id="save" data-drawer-close="saved">Save</button>'

  test('they tell the reason, the element and the result', async ({ app, page }) => {
    const drawer = await load(app, TRIGGER + sheet('snap-points="0.5 1"', buttons))
    await drawer.open()
    await drawer.tap('handle')
    await drawer.expectOpen(800)
    await drawer.tap('#save')
    await drawer.expectClosed()
    await page.evaluate(() => sheet.show())
    await drawer.expectOpen(400)
    await page.evaluate(() => sheet.close({ count: 2 }))
    await drawer.expectClosed()
    expect(await log(app)).toEqual([
      { type: 'openchange', open: true, reason: 'trigger', trigger: 'open' },
      { type: 'opened', trigger: 'open' },
      { type: 'snapchange', point: 1, index: 1, reason: 'handle' },
      { type: 'openchange', open: false, reason: 'close', trigger: 'save', result: 'saved' },
      { type: 'closed', trigger: 'save', result: 'saved' },
      { type: 'openchange', open: true, reason: 'api' },
      { type: 'opened' },
      { type: 'openchange', open: false, reason: 'api', result: { count: 2 } },
      { type: 'closed', result: { count: 2 } },
    ])
  })

  test('a cancelled openchange leaves it open', async ({ app, page }) => {
    const drawer = await load(app, sheet('open', buttons))
    await page.evaluate(() => sheet.addEventListener('openchange', (event) => event.preventDefault()))
    await drawer.tap('#save')
    await eventually(() => log(app)).toHaveLength(1)
    await drawer.expectOpen()
    await expect(page.locator('#sheet')).toHaveAttribute('open')
  })
})

test.describe('slots and parts', () => {
  const partsOf = (app) =>
    app.page.evaluate(() => [...sheet.shadowRoot.querySelectorAll('[part]')].map(({ part }) => part[0]))

  test('Header and Footer are there only while their slots are filled', async ({ app, page }) => {
    const drawer = await load(app, sheet('open snap-points="0.5 1"'))
    expect(await partsOf(app)).toEqual(['overlay', 'content', 'handle', 'body'])
    await page.evaluate(() => {
      sheet.insertAdjacentHTML('beforeend', '<h2 slot="header">Cart</h2><p slot="footer">Total</p>')
      sheet.removeAttribute('aria-label')
    })
    await eventually(() => partsOf(app)).toEqual(['overlay', 'content', 'handle', 'header', 'body', 'footer'])
    await eventually(async () => (await drawer.rect('footer')).bottom).toBeNear(800)
    expect(await dialog(app)).toMatchObject({ name: 'Cart' })
    await page.evaluate(() => sheet.querySelector('[slot=footer]').remove())
    await eventually(() => partsOf(app)).not.toContain('footer')
  })

  test('::part reaches each part, and its padding does not hide the last row', async ({ app, page }) => {
    const names = [
      'swipe-area',
      'overlay',
      'content',
      'handle',
      'close',
      'header',
      'title',
      'description',
      'body',
      'footer',
    ]
    const slots = ['title', 'description', 'footer'].map((name) => `<p slot="${name}">${name}</p>`).join('')
    const css = names
      .map((name) => `drawer-sheet::part(${name}) { color: rgb(1, 2, 3); padding: 0 }`)
      .join('')
    const drawer = await load(
      app,
      `<style>${css}</style>` +
        sheet(
          'open snap-points="0.5 1" close-button swipe-area',
          `${slots}<div id="long" style="height: 2000px"></div>`,
        ),
    )
    expect(await partsOf(app)).toEqual(names)
    for (const name of names) expect(await drawer.style(name, 'color')).toBe('rgb(1, 2, 3)')
    await drawer.scrollTo(10_000)
    expect((await drawer.rect('#long')).bottom).toBeNear((await drawer.rect('footer')).top)
    await page.getByRole('button', { name: 'Close' }).tap()
    await drawer.expectClosed()
  })

  test('a button in the trigger slot opens it, and label names it', async ({ app, page }) => {
    const drawer = await load(
      app,
      sheet('label="<b>Cart</b>"', '<button slot="trigger" data-of="a">Open</button>'),
    )
    await drawer.open()
    expect(await dialog(app)).toMatchObject({ name: '<b>Cart</b>' })
    await page.keyboard.press('Escape')
    await expectFocus(app, 'trigger a')
  })
})

test.describe('as a popover', () => {
  const isShowing = (page) => page.evaluate(() => sheet.matches(':popover-open'))
  const BUTTON = '<button id="open" popovertarget="sheet">Open</button>'

  test('a button shows it over an ancestor that would confine it, and it is a drawer', async ({
    app,
    page,
  }) => {
    const box = 'transform: scale(1); overflow: hidden; height: 50px; color: rgb(0, 0, 99)'
    const drawer = await load(
      app,
      `${BUTTON}<div style="${box}">${sheet('popover snap-points="0.5 1"')}</div>`,
    )
    await drawer.tap('#open')
    await drawer.expectOpen(400)
    expect([await isShowing(page), await drawer.style('p', 'color')]).toEqual([true, 'rgb(0, 0, 99)'])
    expect(await app.colourAt({ x: 195, y: 390 })).toEqual(Array(3).fill(expect.toBeNear(148, 12)))
    expect(await app.colourAt({ x: 380, y: 790 })).toEqual([255, 255, 255])
    await drawer.flick(-125)
    await drawer.expectClosed()
    expect(await isShowing(page)).toBe(false)
    expect((await log(app)).slice(0, 2)).toEqual([
      { type: 'openchange', open: true, reason: 'trigger', trigger: 'open' },
      { type: 'opened', trigger: 'open' },
    ])
  })

  test("the popover's methods and its own drive each other, also after a move", async ({ app, page }) => {
    const drawer = await load(app, sheet('popover open'))
    await drawer.expectOpen()
    await page.evaluate(() => document.body.append(sheet))
    for (const [call, open] of [
      ['hidePopover', false],
      ['showPopover', true],
      ['close', false],
      ['show', true],
    ]) {
      expect(await isShowing(page), `before ${call}`).toBe(!open)
      await page.evaluate((call) => sheet[call](), call)
      await (open ? drawer.expectOpen() : drawer.expectClosed())
    }
    await drawer.tap({ x: 195, y: 100 })
    await drawer.expectClosed()
  })
})

test.describe('its life', () => {
  test('moved while open it stays open, and removed it frees the page', async ({ app, page }) => {
    const drawer = await load(
      app,
      `${TRIGGER}<section id="elsewhere"></section>${sheet('snap-points="0.5 1"')}`,
    )
    await drawer.open()
    await page.evaluate(() => (sheet.snapTo(1), elsewhere.append(sheet)))
    await drawer.expectOpen(800)
    await expectPageInert(app)
    await page.evaluate(() => sheet.remove())
    await eventually(() => isExposed(app, 'The page')).toBe(true)
    await expect(page.locator('[inert], [data-drawer-locked], [aria-expanded]')).toHaveCount(0)
  })

  test('one that is made by a script can be shown before it is in the page', async ({ app, page }) => {
    const drawer = await load(app, sheet())
    await app.freeze()
    await page.evaluate(() => {
      const made = Object.assign(document.createElement('drawer-sheet'), { snapPoints: [0.25, 0.5] })
      made.dataset.of = 'a'
      made.label = 'Made'
      made.snapTo(0.5)
      made.show()
      sheet.replaceWith(made)
    })
    await drawer.expectPhase('opening')
    await app.thaw()
    await drawer.expectOpen(400)
  })
})

test.describe('from a server', () => {
  test.use({ isolated: true })
  let script, renderShadow

  test.beforeAll(async () => {
    script = await bundle('element/src/global.ts', 'iife')
    const server = await bundle('element/src/ssr.ts', 'esm')
    ;({ renderShadow } = await import(`data:text/javascript,${encodeURIComponent(server)}`))
  })

  /** Serves a page under a strict CSP. It loads the element only if its `html` says so, or on `upgrade`. */
  async function serve(app, html) {
    const headers = { 'content-security-policy': "default-src 'self'; style-src 'self' 'nonce-abc'" }
    const body = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width, initial-scale=1">${html}`
    await app.page.route('**/served/', (route) => route.fulfill({ contentType: 'text/html', headers, body }))
    await app.page.route('**/served/sheet.js', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: script }),
    )
    await app.page.route('**/served/theme.css', (route) => route.fulfill({ path: source('dom/theme.css') }))
    await app.page.goto('/served/')
    await app.frames()
    return app.drawer('a')
  }
  const upgrade = (app) => app.page.addScriptTag({ url: 'sheet.js' })

  test('one script tag is enough, before the markup, and twice does no harm', async ({ app }) => {
    const tag = '<script src="sheet.js"></script>'
    const drawer = await serve(
      app,
      tag +
        tag +
        sheet('', '<h2 slot="header">Cart</h2><button id="done" data-drawer-close>Done</button>') +
        TRIGGER,
    )
    await expect(app.page.locator('#open')).toHaveAttribute('aria-haspopup', 'dialog')
    await drawer.open()
    expect(await dialog(app)).toMatchObject({ name: 'Cart' })
    await drawer.tap('#done')
    await drawer.expectClosed()
  })

  test('the script tag offers drawers and pushDrawer on the global Drawer', async ({ app, page }) => {
    await serve(app, '<script src="sheet.js"></script><p>The page</p>')
    await page.evaluate(() => {
      const content = ({ id }) => Object.assign(document.createElement('p'), { textContent: id })
      window.pushed = Drawer.pushDrawer(content, {}, { id: 'asked', label: 'Question' })
    })
    await expect(page.getByRole('dialog', { name: 'Question' })).toHaveText('asked')
    expect(await page.evaluate(() => (Drawer.drawers.get('asked').close('yes'), pushed.result))).toBe('yes')
  })

  test('properties that were set before it was defined count', async ({ app, page }) => {
    const drawer = await serve(app, sheet('', '<p>Text</p>'))
    await page.evaluate(() => void Object.assign(sheet, { snapPoints: [0.25, 1], open: true }))
    await upgrade(app)
    await drawer.expectOpen(200)
  })

  const slots = ['title', 'footer']
  const inside =
    '<h2 slot="title">Cart</h2><p id="text">Some text that is long enough to wrap in a drawer on a side</p><p id="total" slot="footer">Total</p>'
  const cases = [
    [{}],
    [{ snapPoints: [0.5, 1] }],
    [{ snapPoints: [200, 'calc(50% + 2rem)'], snapPoint: 'calc(50% + 2rem)', direction: 'top' }],
    [{ snapPoints: ['content', 1], modalFrom: 1 }],
    [{ snapPoints: [0.5, -40], direction: 'end' }],
    [{ direction: 'center', closeButton: true }],
    [{ variant: 'floating', snapPoints: [0.5, 1] }, '<link rel="stylesheet" href="theme.css">'],
  ]
  for (const [options, theme = ''] of cases) {
    test(`rendered open with ${JSON.stringify(options)}, it is in place and does not move`, async ({
      app,
    }) => {
      const attributes = Object.entries(options)
        .map(([name, value]) => `${name.replace(/[A-Z]/g, '-$&')}="${value}"`)
        .join(' ')
      const shadow = renderShadow({ ...options, open: true, slots, nonce: 'abc' })
      const drawer = await serve(app, theme + sheet(`open ${attributes}`, shadow + inside))
      expect(await drawer.shown()).toBeGreaterThan(150)
      expect(await dialog(app)).toMatchObject({ name: 'Cart' })

      const stop = await app.record(() => [
        probe.shown('a'),
        ...['h2', '#text', '#total'].flatMap((name) => Object.values(probe.rect(probe.find(name)))),
        100 * getComputedStyle(probe.part('a', 'overlay')).opacity,
      ])
      await upgrade(app)
      await app.frames(5)
      const [first, ...frames] = await stop()
      for (const frame of frames) expect(frame).toEqual(first.map((value) => expect.toBeNear(value)))
      await app.page.keyboard.press('Escape')
      await drawer.expectClosed()
    })
  }

  test.describe(() => {
    test.use({ device: 'desktop' })

    test('rendered open on a wide screen, it is centred from the start', async ({ app }) => {
      const drawer = await serve(
        app,
        sheet('open', renderShadow({ open: true, slots, nonce: 'abc' }) + inside),
      )
      const served = await drawer.rect()
      await upgrade(app)
      await app.frames(3)
      expect([served.left, served]).toEqual([192, await drawer.rect()])
    })
  })

  test('rendered closed, nothing of it shows', async ({ app, page }) => {
    const drawer = await serve(app, TRIGGER + sheet('', renderShadow({ slots, nonce: 'abc' }) + inside))
    await expect(page.locator('#text')).toBeHidden()
    await upgrade(app)
    await drawer.open()
    await expect(page.locator('#text')).toBeVisible()
  })
})
