import { edges, expect, test } from '../harness/index.ts'
import { isUppermost } from '../support/page.ts'
import { tailwind } from '../support/tailwind.ts'

const variants = ['default', 'floating', 'sheet', 'fullscreen', 'sidebar', 'dialog', 'minimal']
const [WHITE, DARK] = ['rgb(255, 255, 255)', 'rgb(29, 29, 32)']
const screen = { left: 0, top: 0, right: 390, bottom: 800 }

const show = (app, kind, options = {}) =>
  app.page.evaluate(([kind, options]) => show(kind, options), [kind, options])
const setVariable = (app, name, value) =>
  app.page.evaluate(([name, value]) => document.documentElement.style.setProperty(name, value), [name, value])

test('each variant is on screen on every edge, and lays the element out as it does plain DOM', async ({
  app,
  page,
}) => {
  await app.visit('theme')
  const looks = await page.evaluate(
    ([variants, directions]) =>
      variants.flatMap((variant) =>
        directions.map((direction) => {
          const [dom, element] = ['dom', 'element'].map((kind) => {
            show(kind, { variant, direction })
            return ['content', 'close', 'body', 'footer'].map((name) => {
              const part = probe.part(undefined, name)
              return { ...probe.rect(part), radius: getComputedStyle(part).borderBottomLeftRadius }
            })
          })
          return { variant, direction, dom, element }
        }),
      ),
    [variants, [...edges, 'center']],
  )
  for (const { variant, direction, dom, element } of looks) {
    const name = `${variant} ${direction}`
    const [box] = dom
    expect(element, name).toEqual(dom)
    expect(Math.min(box.left, box.top, 390 - box.right, 800 - box.bottom), name).toBeGreaterThanOrEqual(0)
    if (variant === 'fullscreen') expect(box, name).toMatchObject(screen)
    if (direction === 'center') continue
    expect(Math.abs(box[direction] - screen[direction]), name).toBe(
      { floating: 10, dialog: 24 }[variant] ?? 0,
    )
  }
})

for (const kind of ['dom', 'element']) {
  test.describe(`the theme on ${kind}`, () => {
    test('a floating drawer leaves the screen completely', async ({ app, page }) => {
      const drawer = await app.visit('theme')
      for (const direction of edges) {
        await show(app, kind, { variant: 'floating', direction })
        await app.freeze()
        await page.evaluate(() => {
          const motion = { duration: 1000, easing: 'linear' }
          if (drawer.setOptions) drawer.setOptions({ motion })
          else drawer.motion = motion
          drawer.close()
        })
        await drawer.seek(999.9)
        expect(await drawer.shown(), direction).toBeNear(0, 0.5)
        await app.thaw()
        await drawer.expectClosed()
      }
    })

    test('it is dark by the system, and a class has the last word', async ({ app, page }) => {
      const drawer = await app.visit('theme')
      await show(app, kind)
      for (const [colorScheme, className, colour] of [
        ['light', '', WHITE],
        ['dark', '', DARK],
        ['light', 'dark', DARK],
        ['dark', 'light', WHITE],
      ]) {
        await page.emulateMedia({ colorScheme })
        await page.evaluate((name) => void (document.documentElement.className = name), className)
        expect(await drawer.style('content', 'background-color')).toBe(colour)
        expect(await drawer.style('content', 'color-scheme')).toBe(colour === DARK ? 'dark' : 'light')
      }
    })

    test('its variables apply, and the blur is off until one is set', async ({ app }) => {
      const drawer = await app.visit('theme')
      await show(app, kind, { variant: 'floating' })
      expect(await drawer.style('overlay', 'backdrop-filter')).toBe('none')
      for (const [variable, value, part, property, expected = value] of [
        ['--drawer-blur', '8px', 'overlay', 'backdrop-filter', 'blur(8px)'],
        ['--drawer-overlay', 'rgb(1, 2, 3)', 'overlay', 'background-color'],
        ['--drawer-background', 'rgb(1, 2, 3)', 'content', 'background-color'],
        ['--drawer-text', 'rgb(4, 5, 6)', 'title', 'color'],
        ['--drawer-muted', 'rgb(7, 8, 9)', 'description', 'color'],
        ['--drawer-radius', '10px', 'content', 'border-radius', '14px'],
        ['--drawer-padding', '7px', 'body', 'padding-left'],
        ['--drawer-gap', '3px', 'content', 'bottom'],
        ['--drawer-max-width', '300px', 'content', 'width'],
      ]) {
        await setVariable(app, variable, value)
        expect(await drawer.style(part, property), variable).toBe(expected)
      }
    })

    test('a floating Close is beside the drawer and on screen, and closes it', async ({ app }) => {
      const drawer = await app.visit('theme')
      for (const direction of [...edges, 'center']) {
        await show(app, kind, { variant: 'sheet', direction, close: 'floating' })
        const [own, box] = [await drawer.rect('close'), await drawer.rect()]
        const apart = Math.max(
          box.top - own.bottom,
          own.top - box.bottom,
          box.left - own.right,
          own.left - box.right,
        )
        expect(apart, direction).toBe(6)
        expect(
          Math.min(own.left, own.top, 390 - own.right, 800 - own.bottom),
          direction,
        ).toBeGreaterThanOrEqual(0)
        expect(await isUppermost(drawer, 'close')).toBe(true)
        await drawer.close()
      }
    })

    test('under forced colours the edge and Handle still show', async ({ app, page }) => {
      const drawer = await app.visit('theme')
      await page.emulateMedia({ forcedColors: 'active' })
      await show(app, kind)
      expect(await drawer.style('content', 'outline-style')).toBe('solid')
      expect(await app.colourAt({ x: 195, y: (await drawer.rect()).top + 12 })).toEqual([0, 0, 0])
    })

    test('unstyled keeps only what it needs to work', async ({ app }) => {
      const drawer = await app.visit('theme')
      await show(app, kind, { variant: 'floating', unstyled: true })
      const read = (part, names) => Promise.all(names.map((name) => drawer.style(part, name)))
      expect(await read('content', ['background-color', 'border-radius', 'box-shadow'])).toEqual([
        'rgba(0, 0, 0, 0)',
        '0px',
        'none',
      ])
      expect(await read('body', ['padding'])).toEqual(['0px'])
      expect(await drawer.rect()).toMatchObject({ left: 0, right: 390, bottom: 800 })
      await drawer.flick(-125)
      await drawer.expectClosed()
    })
  })
}

for (const version of [3, 4]) {
  for (const place of ['prepend', 'append']) {
    test(`Tailwind ${version}, ${place}ed, wins with its classes and not with its reset`, async ({
      app,
      page,
    }) => {
      const classes = 'rounded-none bg-[#123456] inset-x-8'
      const css = await tailwind[version](`${classes} [&::part(content)]:rounded-none`)
      const drawer = await app.visit('theme')
      await page.evaluate(
        ([textContent, place]) =>
          document.head[place](Object.assign(document.createElement('style'), { textContent })),
        [css, place],
      )
      await show(app, 'dom', { variant: 'floating' })
      expect(await drawer.rect()).toMatchObject({ left: 10, bottom: 790 })
      expect(await drawer.style('body', 'padding-left')).toBe('20px')
      await drawer.on('content', (content, classes) => void (content.className = classes), classes)
      expect(await drawer.style('content', 'border-radius')).toBe('0px')
      expect(await drawer.style('content', 'background-color')).toBe('rgb(18, 52, 86)')
      expect(await drawer.rect()).toMatchObject({ left: 32, right: 358 })

      await show(app, 'element', { variant: 'floating', className: '[&::part(content)]:rounded-none' })
      expect(await drawer.style('content', 'border-radius')).toBe('0px')
    })
  }
}
