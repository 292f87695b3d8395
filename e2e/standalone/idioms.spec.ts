import { eventually, expect, test } from '../harness/index.ts'

/** Shows a drawer of components and one of the app's own elements, over one reactive model. */
async function visit(app, framework, model = {}) {
  await app.visit('idioms', { framework, model: JSON.stringify(model) })
  await app.frames()
  return {
    drawer: app.drawer('a'),
    own: app.drawer('b'),
    read: () => app.page.evaluate(() => JSON.parse(JSON.stringify(model))),
    write: (changes) =>
      app.page.evaluate((changes) => (Object.assign(model, changes), probe.frame()), changes),
  }
}

for (const framework of ['vue', 'svelte', 'solid']) {
  test.describe(`${framework} idioms`, () => {
    test('open and snapPoint are bound both ways', async ({ app }) => {
      const { drawer, read, write } = await visit(app, framework)
      await drawer.open()
      await drawer.tap('handle')
      await drawer.expectOpen(800)
      expect(await read()).toMatchObject({ open: true, snapPoint: 1 })
      await write({ snapPoint: 0.5 })
      await drawer.expectOpen(400)
      await write({ open: false })
      await drawer.expectClosed()
      expect((await read()).heard).toEqual([true, 1])
    })

    test('a cancelled change is not written to the binding', async ({ app }) => {
      const { drawer, read } = await visit(app, framework, { open: true, refuse: true })
      await drawer.expectOpen(400)
      await drawer.tap('handle')
      await drawer.tap('close')
      await eventually(read).toMatchObject({ heard: [1, 'first'], open: true, snapPoint: 0.5 })
      await drawer.expectOpen(400)
    })

    test('a list of points that is changed in place is followed', async ({ app, page }) => {
      const { drawer, own, write } = await visit(app, framework, { open: true })
      await drawer.expectOpen(400)
      await page.evaluate(() => (model.snapPoints[0] = 0.25))
      await drawer.expectOpen(200)
      await write({ open: false })
      await drawer.expectClosed()
      await own.open()
      await own.expectOpen(200)
    })

    test("parts render as the user's elements, with refs, handlers and the latest result", async ({
      app,
      page,
    }) => {
      const { drawer, read, write } = await visit(app, framework, { prevent: true })
      expect(await drawer.on('trigger', (element) => [element.localName, element === refs.trigger])).toEqual([
        'a',
        true,
      ])
      await page.evaluate(() =>
        addEventListener('click', (event) => (window.prevented = event.defaultPrevented)),
      )
      await drawer.tap('trigger')
      await eventually(() => page.evaluate(() => window.prevented)).toBe(true)
      await write({ prevent: false })
      await drawer.open()
      await expect(drawer.part('trigger')).toHaveAttribute('aria-expanded', 'true')
      await expect(drawer.part('close')).toHaveClass('fancy')
      await write({ result: 'second' })
      await drawer.close()
      expect((await read()).heard).toEqual([true, 'second'])
    })

    test('own elements: several triggers, and the latest result', async ({ app, page }) => {
      const { own, read, write } = await visit(app, framework)
      await own.tap('#second-trigger')
      await own.expectOpen(400)
      await expect(page.locator('#second-trigger')).toHaveAttribute('aria-expanded', 'true')
      await write({ result: 'second' })
      await own.close()
      await expect(page.locator('#second-trigger')).toBeFocused()
      await own.open()
      await expect(page.locator('#second-trigger')).toHaveAttribute('aria-expanded', 'false')
      expect((await read()).heard).toEqual([true, 'second', true])
    })

    test('a change of style text leaves the drawer where it is', async ({ app }) => {
      const { drawer, write } = await visit(app, framework, { open: true })
      await drawer.expectOpen(400)
      await expect(drawer.part('content')).toHaveCSS('color', 'rgb(255, 0, 0)')
      await write({ colour: 'blue' })
      await expect(drawer.part('content')).toHaveCSS('color', 'rgb(0, 0, 255)')
      expect(await drawer.rect()).toMatchObject({ top: 400, height: 800 })
    })

    test('keepMounted on Content keeps its Portal too', async ({ app, page }) => {
      const { drawer, write } = await visit(app, framework, { keep: true })
      await drawer.open()
      await page.getByLabel('Draft').fill('Kept')
      await drawer.close()
      await expect(page.getByLabel('Draft')).toHaveValue('Kept')
      await write({ keep: false })
      await expect(page.getByLabel('Draft')).toHaveCount(0)
    })

    test('context reaches portalled and pushed content', async ({ app, page }) => {
      await visit(app, framework, { open: true })
      await expect(page.locator('#theme')).toHaveText('dark')
      const result = page.evaluate(() => pushNote().result)
      await page.getByRole('button', { name: 'Pushed' }).tap()
      expect(await result).toBe('dark')
    })
  })
}

test.describe('vue alone', () => {
  test('a writable ref given to useDrawer is bound both ways, unless cancelled', async ({ app }) => {
    const { own, read, write } = await visit(app, 'vue', { ownOpen: true, refuse: true })
    await own.expectOpen(400)
    await own.tap('close')
    await eventually(read).toMatchObject({ heard: ['first'], ownOpen: true })
    await write({ refuse: false })
    await own.close()
    expect(await read()).toMatchObject({ ownOpen: false })
  })

  for (const [kind, name] of [
    ['drawer', 'open'],
    ['own', 'ownOpen'],
  ]) {
    test(`KeepAlive frees the page, and brings the drawer back: ${kind}`, async ({ app, page }) => {
      const { [kind]: drawer, read, write } = await visit(app, 'vue')
      await write({ [name]: true })
      await drawer.expectOpen(400)
      await expect(page.locator('main')).toHaveAttribute('inert')
      await expect(page.locator('[data-drawer-locked]')).toBeAttached()
      if (kind === 'drawer') await page.getByLabel('Draft').fill('Kept')

      await write({ away: true })
      await expect(page.locator('[inert], [data-drawer-content], [data-drawer-overlay]')).toHaveCount(0)
      await expect(page.locator('[data-drawer-locked]')).toHaveCount(0)

      await write({ away: false })
      await drawer.expectOpen(400)
      await expect(page.locator('main')).toHaveAttribute('inert')
      await expect(page.locator('[data-drawer-locked]')).toBeAttached()
      if (kind === 'drawer') await expect(page.getByLabel('Draft')).toHaveValue('Kept')
      expect(await read()).toMatchObject({ [name]: true, heard: [] })
      await drawer.close()
    })
  }

  for (const lazy of [false, true]) {
    test(`a pushed ${lazy ? 'async ' : ''}component gets no stray attributes`, async ({ app, page }) => {
      await visit(app, 'vue')
      const result = page.evaluate((lazy) => pushNote(lazy).result, lazy)
      expect(await page.locator('#note').evaluate((note) => note.getAttributeNames())).toEqual(['id'])
      await page.locator('#note').tap()
      expect(await result).toBe('dark')
    })
  }
})
