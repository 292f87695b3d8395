import { edges, eventually, exhaustive, expect, test } from '../harness/index.ts'
import { contrastOf, openWith } from '../support/looks.ts'
import { halves, isVertical, plain, unless } from './scenarios.ts'

const DARK = 'body, #page { color: #ededed; background: #111 !important }'

test.describe('text can be read', () => {
  const body = [
    { id: 'plain', tag: 'p', text: 'Inherited' },
    { id: 'own', tag: 'p', text: 'Coloured by the page' },
  ]
  async function expectReadable(drawer) {
    for (const target of ['#plain', '#own'])
      await eventually(() => contrastOf(drawer, target), target).toBeGreaterThanOrEqual(4.5)
  }

  for (const [name, css, rest] of [
    ['a dark body', DARK],
    ['a dark root', ':root { color: white; background: black }'],
    ['oklch colours', 'body { color: oklch(0.985 0 0); background: oklch(0.145 0 0) }'],
    ['lab colours', 'body { color: lab(95 0 0) }'],
    ['display-p3 colours', 'body { color: color(display-p3 0.9 0.9 0.9) }'],
    ['translucent text', 'body { color: rgb(255 255 255 / 0.87); background: #242424 }'],
    ['grey text', 'body { color: #888; background: #111 }'],
    ['a dark wrapper', '#app { color: #ededed; background: #111 }', { portal: false }],
    ['a dark app with light paragraphs', `${DARK} p { color: #ddd }`],
    ['a dark app whose sheet has dark text', `${DARK} #own { color: #111 }`],
    ['a dark app with an ivory sheet', `${DARK} :root { --drawer-background: ivory }`],
    ['colours in transition', `${DARK} p, [role=dialog] { transition: color 60s, background-color 60s }`],
    ['a dark color-scheme', ':root { color-scheme: dark }'],
    ['a dark color-scheme with dark text', ':root { color-scheme: dark } body { color: #222 }'],
    ['a light app with a dark sheet', ':root { --drawer-background: #111 }'],
  ]) {
    for (const themed of [false, true]) {
      test(`${name}${themed ? ', themed' : ''}`, unless(css === DARK), async ({ app }) => {
        await expectReadable(await openWith(app, themed, { page: { css }, body, ...rest }))
      })
    }
  }

  test('a dark app gets a dark sheet, with dark fields', async ({ app }) => {
    const drawer = await app.open({ page: { css: DARK } })
    expect(Math.max(...(await app.colourAt({ x: 380, y: 790 })))).toBeLessThan(40)
    expect(await drawer.style('#row-0', 'color-scheme')).toBe('dark')
  })

  test('a sheet that is readable is left alone', exhaustive, async ({ app }) => {
    for (const [css, style, colour] of [
      [DARK, 'background: white; color: #333', 'rgb(51, 51, 51)'],
      [DARK, 'background: #222', 'rgb(237, 237, 237)'],
      [DARK, 'background: linear-gradient(#000, #333)', 'rgb(237, 237, 237)'],
      ['body { color: #333 } #own { color: #ccc }', '', 'rgb(51, 51, 51)'],
    ]) {
      const drawer = await app.open({ page: { css }, body, parts: { content: { style } } })
      expect([await drawer.style('#plain', 'color'), await drawer.style('content', 'color-scheme')]).toEqual([
        colour,
        'normal',
      ])
    }
  })

  test('the app changes its colours while it is open', exhaustive, async ({ app, page }) => {
    const css =
      '.night body { color: #ededed } @media (prefers-color-scheme: dark) { body { color: #ededed } }'
    const drawer = await app.open({ page: { css }, body })
    const toggle = () => page.evaluate(() => document.documentElement.classList.toggle('night'))
    await toggle()
    await expectReadable(drawer)
    await toggle()
    await eventually(() => drawer.style('content', 'background-color')).toBe('rgb(255, 255, 255)')
    await page.emulateMedia({ colorScheme: 'dark' })
    await expectReadable(drawer)
  })
})

test.describe('an empty Close with no theme', () => {
  async function openWithIcon(app, scenario = {}) {
    const drawer = await app.load({ ...scenario, parts: { content: { keepMounted: true } } })
    await app.page.evaluate(() => {
      const close = probe.part('a', 'close')
      const sheet = close.closest('drawer-sheet')
      if (sheet) close.removeAttribute('data-of')
      if (sheet) sheet.closeButton = true
      else close.replaceChildren()
    })
    await drawer.open()
    return drawer
  }
  const iconOf = (app) => app.page.getByRole('button', { name: 'Close', exact: true })

  for (const dir of ['ltr', 'rtl']) {
    test(`${dir}: it is a named icon button in the corner`, unless(dir === 'ltr'), async ({ app }) => {
      const drawer = await openWithIcon(app, { page: { dir } })
      const { x, y, width, height } = await iconOf(app).boundingBox()
      expect([width, height]).toEqual([44, 44])
      expect(dir === 'ltr' ? 390 - x - width : x).toBeLessThan(16)
      expect(y - (await drawer.rect()).top).toBeLessThan(32)
      expect(Math.max(...(await app.colourAt({ x: x + 22, y: y + 22 })))).toBeLessThan(140)
      expect(Math.min(...(await app.colourAt({ x: x + 22, y: y + 11 })))).toBeGreaterThan(200)
      await drawer.tap({ x: x + 22, y: y + 22 })
      await drawer.expectClosed()
    })
  }

  test('a long Title keeps clear of it', exhaustive, async ({ app }) => {
    const drawer = await openWithIcon(app)
    const end = await drawer.on('title', (title) => {
      title.textContent = 'i '.repeat(200)
      const range = new Range()
      range.selectNodeContents(title)
      return range.getBoundingClientRect().right
    })
    expect(end).toBeLessThanOrEqual((await iconOf(app).boundingBox()).x + 6)
  })
})

test.describe('text that stands directly in Content', () => {
  const loose = (parts) => ({ parts: { header: false, body: false, ...parts } })

  test('is kept from its edges', exhaustive, async ({ app }) => {
    const drawer = await app.open(loose())
    expect(await drawer.rect('title')).toMatchObject({ left: 16, right: 374 })
  })

  test('is left to a user who has styled it', exhaustive, async ({ app }) => {
    for (const parts of [
      { title: { class: 'own' } },
      { content: { style: 'padding: 0' } },
      { content: { unstyled: true } },
    ])
      expect((await (await app.open(loose(parts))).rect('title')).left).toBe(0)
  })
})

test.describe('variables', () => {
  const root = (declarations) => ({ css: `:root { ${declarations} }` })

  for (const direction of [...edges, 'center']) {
    for (const themed of [false, true]) {
      test(
        `${direction}${themed ? ', themed' : ''}: Content's width and height`,
        unless(direction === 'bottom' && !themed),
        async ({ app }) => {
          const page = root('--drawer-width: 300px; --drawer-height: 30rem')
          const drawer = await openWith(app, themed, { page, options: { direction } })
          const { width, height, left, right } = await drawer.rect()
          const sideways = /left|right/.test(direction)
          expect([width, height]).toEqual([300, sideways ? 800 : 480])
          if (!sideways) expect(left + right).toBeNear(390)
        },
      )
    }
  }

  test('snap points win over the height', exhaustive, async ({ app }) => {
    const drawer = await app.open(halves({ defaultSnapPoint: 1 }, { page: root('--drawer-height: 300px') }))
    await drawer.expectOpen(800)
  })

  for (const direction of ['bottom', 'right']) {
    test(`${direction}: Handle's size`, unless(direction === 'bottom'), async ({ app }) => {
      const page = root('--drawer-handle-width: 100px; --drawer-handle-height: 8px')
      const drawer = await app.open(plain({ direction }, { page }))
      const grip = await drawer.on('handle', (handle) => {
        const { width, height } = getComputedStyle(handle, '::before')
        return [width, height]
      })
      expect(isVertical(direction) ? grip : grip.reverse()).toEqual(['100px', '8px'])
      const { width, height } = await drawer.rect('handle')
      expect(Math.max(width, height)).toBeGreaterThanOrEqual(100)
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(44)
    })
  }

  for (const [scale, themed] of [
    [0.8, false],
    [0.8, true],
    [1, false],
  ]) {
    test(
      `a stack's scale of ${scale}, offset and dimming${themed ? ', themed' : ''}`,
      unless(scale < 1 && !themed),
      async ({ app }) => {
        const page = root(
          `--drawer-stack-scale: ${scale}; --drawer-stack-offset: 2rem; --drawer-stack-dim: 0.5`,
        )
        const below = await openWith(app, themed, {
          page,
          size: 600,
          drawers: [{ size: 600, drawers: [{ size: 300 }] }],
        })
        const above = app.drawer('b')
        await above.open()
        expect(await below.rect()).toMatchObject({
          width: expect.toBeNear(390 * scale),
          top: expect.toBeNear(168),
        })
        expect(await above.style('overlay', 'background-color')).toBe('rgba(0, 0, 0, 0.5)')
      },
    )
  }
})

test.describe('the grip', () => {
  const bent = { page: { css: ':root { --drawer-handle-bend: 20deg }' } }
  const bendOf = (drawer) => drawer.on('handle', (handle) => handle.dataset.bend)
  const ways = {
    bottom: ['down', 'up'],
    top: ['up', 'down'],
    left: ['left', 'right'],
    right: ['right', 'left'],
  }

  for (const [direction, [closing, opening]] of Object.entries(ways)) {
    test(`${direction}: it points the way of a drag`, unless(direction === 'bottom'), async ({ app }) => {
      const drawer = await app.open(plain({ direction }, bent))
      const skews = () =>
        drawer.on('handle', (handle) =>
          ['::before', '::after'].map((half) => {
            const { b, c } = new DOMMatrix(getComputedStyle(handle, half).transform)
            return Math.round((Math.atan(b + c) * 180) / Math.PI) + 0
          }),
        )
      const expectBend = async (way) => {
        expect(await bendOf(drawer)).toBe(way)
        await eventually(skews).toEqual(/down|right/.test(way) ? [20, -20] : [-20, 20])
      }
      await drawer.drag(-60)
      await expectBend(closing)
      await drawer.move(1)
      await expectBend(closing)
      await drawer.move(30)
      await expectBend(opening)
      await drawer.release()
      await eventually(skews).toEqual([0, 0])
    })
  }

  test('it stays straight, and is not written to, unless that is asked for', exhaustive, async ({ app }) => {
    const drawer = await app.open(plain())
    await drawer.drag(-60)
    expect(await bendOf(drawer)).toBeUndefined()
  })
})

test.describe('unstyled on one part', () => {
  const looks = {
    overlay: ['background-color', 'rgba(0, 0, 0, 0)'],
    handle: ['border-radius', '0px'],
    header: ['padding-left', '0px'],
    body: ['padding-left', '0px'],
    footer: ['padding-left', '0px'],
  }
  const unstyledParts = (drawer) =>
    drawer.page.evaluate(() =>
      ['overlay', 'content', 'handle', 'header', 'title', 'description', 'body', 'footer'].filter((name) =>
        probe.part('a', name).hasAttribute('data-unstyled'),
      ),
    )
  const footer = [{ text: 'Footer' }]

  for (const themed of [false, true]) {
    test(`it drops that part's look alone${themed ? ', themed' : ''}`, async ({ app }) => {
      for (const name of [...Object.keys(looks), 'title', 'description']) {
        const drawer = await openWith(app, themed, { footer, parts: { [name]: { unstyled: true } } })
        expect(await unstyledParts(drawer)).toEqual([name])
        if (looks[name]) expect(await drawer.style(name, looks[name][0]), name).toBe(looks[name][1])
        expect(await drawer.on(name, (part) => part.hasAttribute('unstyled'))).toBe(false)
      }
    })
  }

  test('it can change while the drawer is open', async ({ app }) => {
    const drawer = await app.open({ footer })
    await drawer.update({ parts: { body: { unstyled: true } } })
    await eventually(() => drawer.style('body', 'padding-left')).toBe('0px')
    await drawer.update({ parts: { body: true } })
    await eventually(() => drawer.style('body', 'padding-left')).toBe('16px')
  })

  test('false keeps the look of a part whose Content has none', exhaustive, async ({ app }) => {
    const drawer = await app.open({
      footer,
      parts: { content: { unstyled: true }, handle: { unstyled: false } },
    })
    expect(await unstyledParts(drawer)).toEqual([
      'overlay',
      'content',
      'header',
      'title',
      'description',
      'body',
      'footer',
    ])
  })
})

test.describe('where @property is missing', () => {
  test.use({ isolated: true })

  test("a nested drawer does not take its parent's size", async ({ app, page }) => {
    await page.addInitScript(() => {
      const { replaceSync } = CSSStyleSheet.prototype
      CSSStyleSheet.prototype.replaceSync = function (text) {
        replaceSync.call(this, text.replace(/@property[^}]+}/g, ''))
      }
    })
    await app.open({ drawers: [halves({}, { drawers: [{ portal: false }] })] })
    const nested = app.drawer('b')
    await nested.open()
    expect(await nested.shown()).toBeLessThan(400)
  })
})

test.describe("the strip under iOS's toolbar", () => {
  test.use({ device: 'iphone' })
  const tints = (page) =>
    page.evaluate(() =>
      [...document.querySelectorAll('[data-drawer-tint]')].map((strip) => [
        getComputedStyle(strip).backgroundColor,
        strip.getBoundingClientRect().bottom,
      ]),
    )

  test(
    "it has a short box in the drawer's colour to go by, which is not seen",
    exhaustive,
    async ({ app, page }) => {
      const parts = { content: { style: 'background: blue' }, footer: { style: 'background: red' } }
      const drawer = await app.open(halves({}, { parts, footer: [{ text: 'Footer' }] }))
      expect(await tints(page)).toEqual([['rgb(0, 0, 255)', 800]])
      expect(await app.colourAt({ x: 195, y: 796 })).toEqual([255, 0, 0])
      await expect(drawer.part('content')).toHaveAttribute('aria-modal', 'true')
      await drawer.close()
      expect(await tints(page)).toEqual([])
    },
  )

  test('a drawer that is not on that edge gives it none', exhaustive, async ({ app, page }) => {
    for (const scenario of [plain({ direction: 'top' }), { parts: { content: { style: 'margin: 16px' } } }]) {
      await app.open(scenario)
      expect(await tints(page)).toEqual([])
    }
  })
})
