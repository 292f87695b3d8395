import { expect, test } from '@playwright/test'
import { apps } from './apps.js'
import { listen, start } from './serve.ts'

const SCROLL = 900

/** Goes from the start to the shop by the router, which thus listens before Drawer does, and opens the drawer. */
async function visit(page, url) {
  const drawer = page.getByRole('dialog', { name: 'Cart' })
  const index = () => page.evaluate(() => navigation.currentEntry.index)
  const press = (name) => page.getByText(name, { exact: true }).click()
  const expectPage = (name) => expect(page.locator('h1')).toHaveText(name)
  async function open() {
    await press('Open')
    await expect(drawer).toHaveAttribute('data-phase', 'open')
  }

  await page.goto(`${url}/history`, { waitUntil: 'networkidle' })
  await page.evaluate(() => (window.isFirstDocument = true))
  await press('To the shop')
  await expectPage('Shop')
  await page.waitForLoadState('networkidle')
  await page.mouse.wheel(0, SCROLL)
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(SCROLL)
  const home = await index()
  await open()
  expect(await index()).toBe(home + 1)

  return {
    open,
    press,
    expectPage,
    go: (delta) => page.evaluate((delta) => history.go(delta), delta),
    /** The shop is as it was before the drawer opened. */
    async expectShop() {
      await expectPage('Shop')
      await expect(drawer).toBeHidden()
      await expect.poll(index).toBe(home)
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      )
      await expect.poll(() => page.evaluate(() => scrollY)).toBe(SCROLL)
      await expect(page.locator('[inert], [data-drawer-locked]')).toHaveCount(0)
    },
  }
}

for (const name of Object.keys(apps).filter((name) => apps[name].hasRouter))
  test.describe(`history in ${name}`, () => {
    const tag = { tag: `@${name}` }
    let server, messages, shop
    test.beforeAll(async () => {
      server = await start(name)
      await expect(() => fetch(server.url)).toPass()
    })
    test.afterAll(() => server.stop())
    test.beforeEach(async ({ page }) => {
      messages = listen(page)
      shop = await visit(page, server.url)
    })
    test.afterEach(() => expect([messages, server.errors]).toEqual([[], '']))

    test('Back and Close each take the entry away, and Forward opens nothing', tag, async ({ page }) => {
      await shop.go(-1)
      await shop.expectShop()
      await page.goForward()
      await shop.expectShop()
      await shop.open()
      await shop.press('Done')
      await shop.expectShop()
      await shop.go(-1)
      await shop.expectPage('Start')
      expect(await page.evaluate(() => window.isFirstDocument)).toBe(true)
    })

    for (const way of ['Follow', 'Close and follow', 'Close and push'])
      test(`"${way}" reaches a slow page, and leaves no dead entry`, tag, async ({ page }) => {
        await shop.press(way)
        await shop.expectPage('Slow')
        await shop.go(-1)
        await shop.expectShop()
        await shop.go(1)
        await shop.expectPage('Slow')
        await shop.go(-1)
        await shop.expectShop()
        await shop.go(-1)
        await shop.expectPage('Start')
        expect(await page.evaluate(() => window.isFirstDocument)).toBe(true)
      })

    test('a reload leaves no dead entry', tag, async ({ page }) => {
      await page.reload()
      await shop.expectShop()
      await shop.go(-1)
      await shop.expectPage('Start')
    })
  })
