// The registry items for shadcn-svelte and shadcn-vue, used with the props that their users' code has.
import { items } from '../../apps/playground/registry/items.ts'
import { expect, test } from '../harness/index.ts'
import { tailwind } from '../support/tailwind.ts'

const THEME = ':root{--background:#fafafa}.bg-background{background:#fafafa}'
const SHORTER = 'data-[vaul-drawer-direction=bottom]:max-h-[50vh]'
const POINTS = ['148', '355px', 1]

const itemOf = (framework) => items[`r/${framework}/drawer.json`]()
const sheets = {}

function sheetFor(framework, version) {
  const source = itemOf(framework).files.map(({ content }) => content)
  const classes = [...source, SHORTER, 'overflow-y-auto'].join(' ').replace(/[\s"']+/g, ' ')
  return (sheets[framework + version] ??= tailwind[version](classes))
}

/** Loads the page. `heard(name)` gives the arguments of each call of a handler. */
async function visit(app, framework, scene = {}, version = 4) {
  const { page } = app
  const root = { motion: { duration: 40 }, ...scene.root }
  const drawer = await app.visit(`registry-${framework}`, { scene: JSON.stringify({ ...scene, root }) })
  await page.addStyleTag({ content: (await sheetFor(framework, version)) + THEME })
  return Object.assign(drawer, {
    bound: page.locator('output'),
    set: (state) => page.evaluate((state) => void window.set(state), state),
    heard: (name) =>
      page.evaluate((name) => window.heard.flatMap(([own, ...rest]) => (own === name ? [rest] : [])), name),
  })
}

for (const framework of ['svelte', 'vue'])
  test.describe(`the ${framework} item`, () => {
    test('imports only its own files, the adapter, the framework and `cn`', () => {
      const { files } = itemOf(framework)
      const names = files.map(({ target, path }) => /^(?:ui\/)?drawer\/([\w.-]+)$/.exec(target ?? path)[1])
      const imports = files.flatMap(({ content }) => content.match(/(?<=from ')[^']+/g) ?? [])
      const own = names.flatMap((name) => [name, name.replace('.ts', ''), name.replace('.ts', '.js')])
      expect(new Set(names).size).toBe(names.length)
      expect(new Set(imports.filter((path) => !own.includes(path.replace(/^\.\//, ''))))).toEqual(
        new Set([`@drawer/${framework}`, framework, { svelte: '$UTILS$.js', vue: '@/lib/utils' }[framework]]),
      )
    })

    test('binds `open` both ways, and tells of each step once', async ({ app, page }) => {
      const drawer = await visit(app, framework)
      await drawer.open()
      await expect(drawer.bound).toHaveText('true none')
      await expect(page.getByRole('dialog', { name: 'Stations' })).toHaveAccessibleDescription(/^Choose/)
      await expect(page.locator('h3, h2[aria-level="3"]')).toHaveText('Stations')
      await drawer.close()
      await expect(drawer.bound).toHaveText('false none')
      await expect(page.getByText('Open', { exact: true })).toBeFocused()
      expect(await drawer.heard('open')).toEqual([[true], [false]])
      expect(await drawer.heard('animationEnd')).toEqual([[true], [false]])
      expect(await drawer.heard('close')).toEqual([[]])
      expect(await drawer.heard('focusIn')).toEqual([['drawer-content']])
      expect(await drawer.heard('focusBack')).toHaveLength(1)

      await drawer.set({ open: true })
      await drawer.expectOpen()
      await drawer.set({ open: false })
      await drawer.expectClosed()
    })

    for (const [version, scene, shown] of [
      [4, { root: { direction: 'top' } }, 640],
      [4, { root: { direction: 'left' } }, 292.5],
      [4, { content: { class: SHORTER } }, 400],
      [3, {}, 640],
    ])
      test(`fits a long list under Tailwind ${version} with ${JSON.stringify(scene)}`, async ({
        app,
        page,
      }) => {
        const drawer = await visit(app, framework, { ...scene, rows: 60 }, version)
        await drawer.open()
        await drawer.expectOpen(shown)
        expect(await drawer.data('vaul-drawer-direction')).toBe(scene.root?.direction ?? 'bottom')
        await drawer.scrollTo(9999, '#list')
        await expect(page.getByText('Station 60')).toBeInViewport()
        await expect(page.getByRole('button', { name: 'Done' })).toBeInViewport({ ratio: 1 })
      })

    test('binds `activeSnapPoint` as it was written, and resets it on closing', async ({ app }) => {
      const drawer = await visit(app, framework, { root: { snapPoints: POINTS, fadeFromIndex: 1 } })
      await drawer.open()
      await drawer.expectOpen(148)
      expect(await drawer.dim()).toBe(0)
      await drawer.pull(200)
      await drawer.expectOpen(355)
      await expect(drawer.bound).toHaveText('true 355px')
      expect(await drawer.dim()).toBe(1)
      await drawer.set({ point: 1 })
      await drawer.expectOpen(800)
      await drawer.close()
      await expect(drawer.bound).toHaveText('false 148')
      expect(await drawer.heard('point')).toEqual([['355px'], ['148']])
    })

    test('tells of a drag, and closes past a quarter', async ({ app }) => {
      const drawer = await visit(app, framework, { rows: 60 })
      await drawer.open()
      await drawer.pull(-128)
      await drawer.expectOpen(640)
      expect((await drawer.heard('drag')).at(-1)[0]).toBeCloseTo(0.2, 1)
      await drawer.pull(-192)
      await drawer.expectClosed()
      const event = framework === 'svelte' ? ['pointerup'] : []
      expect(await drawer.heard('release')).toEqual([
        [true, ...event],
        [false, ...event],
      ])
    })

    const dismissals = {
      escape: ({ page }) => page.keyboard.press('Escape'),
      outside: ({ finger }) => finger.tap({ x: 350, y: 60 }),
    }
    for (const [name, dismiss] of Object.entries(dismissals))
      test(`closes on ${name}, unless Content's handler prevents that`, async ({ app }) => {
        let drawer = await visit(app, framework, { refuse: [name] })
        await drawer.open()
        await dismiss(app)
        await expect
          .poll(() => drawer.heard(name))
          .toEqual([[name === 'escape' ? 'drawer-content' : 'drawer-overlay']])
        await expect(drawer.bound).toHaveText('true none')
        expect(await drawer.heard('close')).toEqual([])

        drawer = await visit(app, framework)
        await drawer.open()
        await dismiss(app)
        await drawer.expectClosed()
      })

    test('stays when it is not dismissible', async ({ app }) => {
      const drawer = await visit(app, framework, { root: { dismissible: false, defaultOpen: true } })
      await drawer.expectOpen()
      for (const dismiss of Object.values(dismissals)) await dismiss(app)
      await drawer.flick(-150)
      await drawer.tap('close')
      // As in each one's port of vaul.
      await expect(drawer.bound).toHaveText(framework === 'svelte' ? 'true none' : 'false none')
      expect(await drawer.heard('open')).toEqual(framework === 'svelte' ? [] : [[false]])
    })

    test('leaves focus alone when the handler for its return prevents that', async ({ app, page }) => {
      const drawer = await visit(app, framework, { refuse: ['focusBack'] })
      await drawer.open()
      await drawer.close()
      await expect(page.getByText('Open', { exact: true })).not.toBeFocused()
    })

    for (const [root, scales, backdrop] of [
      [{}, true, 'rgb(0, 0, 0)'],
      [{ setBackgroundColorOnScale: false }, true, 'rgb(250, 250, 250)'],
      [{ shouldScaleBackground: false }, false, 'rgba(0, 0, 0, 0)'],
    ])
      test(`treats vaul's wrapper as ${JSON.stringify(root)} asks`, async ({ app, page }) => {
        const drawer = await visit(app, framework, { root })
        await drawer.open()
        await expect(page.locator('#app')).toHaveCSS('scale', scales ? /^0\.93/ : 'none')
        await expect(page.locator('body')).toHaveCSS('background-color', backdrop)
      })

    test('opens a nested drawer on the whole screen, and closes that first', async ({ app, page }) => {
      const drawer = await visit(app, framework)
      await drawer.open()
      await page.getByRole('button', { name: 'More' }).tap()
      const nested = page.getByRole('dialog', { name: 'Details' })
      await expect(nested).toHaveAttribute('data-phase', 'open')
      expect((await nested.boundingBox()).width).toBe(390)
      await page.keyboard.press('Escape')
      await expect(nested).toBeHidden()
      await expect(drawer.bound).toHaveText('true none')
    })

    test('keeps Content, with its own id, under `forceMount`', async ({ app, page }) => {
      const drawer = await visit(app, framework, { content: { forceMount: true, id: 'mine' } })
      await expect(page.locator('#mine')).toBeAttached()
      await expect(page.locator('#mine')).toBeHidden()
      await drawer.open()
      await expect(page.locator('#mine')).toBeVisible()
    })
  })

test.describe('the svelte item', () => {
  test('follows the props that only vaul-svelte and Bits UI have', async ({ app, page }) => {
    const drawer = await visit(app, 'svelte', {
      root: { autoFocus: true, scrollLockTimeout: 100, disablePreventScroll: true },
      content: {
        escapeKeydownBehavior: 'ignore',
        interactOutsideBehavior: 'ignore',
        portalProps: { to: '#box' },
      },
    })
    await drawer.open()
    await expect(page.getByLabel('Search')).toBeFocused()
    await expect(page.locator('#ref')).toHaveText('drawer-content')
    expect((await page.locator('#box [role=dialog]').boundingBox()).width).toBe(390)
    await page.keyboard.press('Escape')
    await app.finger.tap({ x: 350, y: 60 })
    await expect.poll(() => drawer.heard('outside')).toHaveLength(1)
    await expect(drawer.bound).toHaveText('true none')
  })

  test('is confined to its `container`', async ({ app }) => {
    const drawer = await visit(app, 'svelte', { root: { container: '#box' }, rows: 60 })
    await drawer.open()
    expect(await drawer.part('content').boundingBox()).toEqual({ x: 0, y: 180, width: 300, height: 320 })
  })
})

test("the vue item follows the props of Reka UI's drawer, and hands `open` to its slot", async ({
  app,
  page,
}) => {
  const drawer = await visit(app, 'vue', {
    root: { swipeDirection: 'up', showSwipeHandle: true, modal: 'trap-focus' },
  })
  await drawer.open()
  expect(await drawer.data('direction')).toBe('top')
  expect(await drawer.data('modal')).toBe(null)
  await expect(drawer.part('handle')).toBeVisible()
  await expect(page.locator('#slot')).toHaveText('true')
})
