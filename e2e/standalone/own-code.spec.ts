import { eventually, expect, test } from '../harness/index.ts'

async function show(app, kind, name) {
  const drawer = await app.visit('own-code', { kind, name })
  await app.page.evaluate(async () => void (await ready))
  return drawer
}

for (const kind of ['react', 'vue', 'svelte', 'solid']) {
  test(`two Contents get one warning: ${kind}`, async ({ app }) => {
    app.expectProblem(/2 Contents/)
    await show(app, kind, 'twoContents')
    await eventually(() => app.problems).toEqual([expect.stringContaining('a Root of its own')])
  })
}

for (const kind of ['vue', 'solid']) {
  test(`it stays in place as Content's style comes, goes and changes its form: ${kind}`, async ({
    app,
    page,
  }) => {
    const drawer = await show(app, kind, 'styled')
    await drawer.expectOpen(400)
    const [red, blue] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)']
    for (const style of [
      undefined,
      { color: blue },
      `color: ${red}`,
      { color: blue },
      null,
      `color: ${red}`,
      undefined,
    ]) {
      await page.evaluate((style) => void setStyle(style), style)
      await app.frames()
      expect(await drawer.shown()).toBeNear(400)
      const colour = await drawer.on('content', (content) => content.style.color)
      expect(colour).toBe(style ? (style.color ?? red) : '')
    }
  })
}

test.describe("Vue's useDrawer() inside a Root", () => {
  for (const name of ['closesTheWrongOne', 'readsTheWrongOne', 'opensTheWrongOne']) {
    test(`gets one warning where it ${name}`, async ({ app, page }) => {
      app.expectProblem(/useDrawer\(\) makes a new drawer/)
      await show(app, 'vue', name)
      await page.locator('#act').dblclick()
      await eventually(() => app.problems).toEqual([expect.stringContaining('useDrawerContext()')])
    })
  }

  for (const name of ['nested', 'nestedAndKeptWhole']) {
    test(`is silent where it is ${name}`, async ({ app, page }) => {
      await show(app, 'vue', name)
      await page.locator('#act').click()
      await expect(page.getByRole('dialog', { name: 'Inner' })).toHaveAttribute('data-phase', 'open')
      await app.frames()
      expect(app.problems).toEqual([])
    })
  }
})

test("Svelte's attachments make the parts, follow their options, and leave nothing", async ({
  app,
  page,
}) => {
  const drawer = await show(app, 'svelte', 'attachments')
  await drawer.open()
  await drawer.expectOpen(400)
  await expect(page.locator('body > #portal').getByRole('dialog', { name: 'Cart' })).toBeFocused()

  await drawer.part('close').focus()
  await page.evaluate(() => void (props.unstyled = true))
  await expect(drawer.part('content')).toHaveAttribute('data-unstyled')
  await expect(drawer.part('close')).toBeFocused()

  await drawer.close()
  expect(await page.evaluate(() => window.result)).toBe('done')
  await expect(page.locator('#portal')).toHaveCount(0)

  await page.evaluate(() => void (props.container = '#box'))
  await drawer.open()
  await expect(page.locator('#box > #portal')).toHaveCount(1)
  const [box, content] = [await drawer.rect('#box'), await drawer.rect()]
  expect(box.bottom - content.top).toBeNear(200)
})
