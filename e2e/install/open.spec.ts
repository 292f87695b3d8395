import { expect, test } from '@playwright/test'
import { apps } from './apps.js'
import { listen, start } from './serve.ts'

for (const [name, { paths, rendersOnServer, adapter, pasted }] of Object.entries(apps))
  test.describe(name, () => {
    let server
    test.beforeAll(async () => {
      server = await start(name)
      await expect(() => fetch(server.url)).toPass()
    })
    test.afterAll(() => server.stop())

    for (const path of paths)
      test(`a drawer opens and closes at ${path}`, { tag: `@${name}` }, async ({ page }) => {
        const messages = listen(page)

        const response = await page.goto(server.url + path)
        if (rendersOnServer) expect(await response.text()).toContain('data-drawer-trigger')

        // A press before hydration does nothing.
        const drawer = page.getByRole('dialog', { name: 'Cart' })
        await expect(async () => {
          if (!(await drawer.count()))
            await page.getByRole('button', { name: 'Open' }).click({ timeout: 2000 })
          await expect(drawer).toBeVisible({ timeout: 1000 })
        }).toPass({ timeout: 20_000 })

        await expect(drawer).toHaveAttribute('data-phase', 'open')
        // Angular's example rests at the size of its content, where it is Footer that stands on the edge.
        const { y, height } = await (
          name === 'angular' ? page.locator('[data-drawer-footer]') : drawer
        ).boundingBox()
        expect(y + (path === '/?snap' ? 355 : height)).toBeCloseTo(page.viewportSize().height, 0)

        await page.getByRole('button', { name: 'Done' }).click()
        await expect(drawer).toBeHidden()
        expect(messages).toEqual([])
        expect(server.errors).toBe('')
      })

    if (adapter)
      test('a drawer that is dragged shut opens again', { tag: `@${name}` }, async ({ page }) => {
        const messages = listen(page)
        await page.goto(server.url)
        const drawer = page.getByRole('dialog', { name: 'Cart' })
        await page.getByRole('button', { name: 'Open' }).click()
        await expect(drawer).toHaveAttribute('data-phase', 'open')
        await page.locator('[data-drawer-handle]').hover()
        await page.mouse.down()
        await page.mouse.move(195, 799, { steps: 10 })
        await expect(drawer).toHaveAttribute('data-phase', 'dragging')
        await page.mouse.up()
        await expect(drawer).toBeHidden()

        await page.getByRole('button', { name: 'Open' }).click()
        await expect(drawer).toHaveAttribute('data-phase', 'open')
        expect(messages).toEqual([])
      })

    if (pasted?.['src/Readme.tsx'])
      test("the README's example opens and closes", { tag: `@${name}` }, async ({ page }) => {
        const messages = listen(page)
        await page.goto(`${server.url}/?readme`)
        await page.getByRole('button', { name: 'Open' }).click()
        await expect(page.getByRole('dialog')).toHaveAttribute('data-phase', 'open')
        await page.keyboard.press('Escape')
        await expect(page.getByRole('dialog')).toBeHidden()
        expect(messages).toEqual([])
      })
  })
