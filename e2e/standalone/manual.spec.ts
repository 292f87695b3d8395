import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { preview } from 'vite'
import { docs, readPage, repository } from '../../apps/playground/manual/pages.ts'
import { expect, test } from '../harness/index.ts'
import { atRest, expectAccessible } from '../support/playground.ts'

// One worker, and so one build.
test.describe.configure({ mode: 'default' })
test.use({ isolated: true, device: 'desktop' })

const names = readdirSync(docs).flatMap((file) => /(.+)\.md$/.exec(file)?.[1] ?? [])
const PHONE = { width: 360, height: 740 }
const WIDE = { width: 1360, height: 900 }

let outDir, server, site
test.beforeAll(async () => {
  test.setTimeout(240_000)
  outDir = mkdtempSync(join(tmpdir(), 'drawer-site-'))
  await promisify(execFile)(process.execPath, [join(repository, 'tooling/site.js'), outDir], {
    env: { ...process.env, NODE_ENV: 'production' },
  })
  // The build is not told where it is served.
  server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/some/where/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  site = server.resolvedUrls.local[0]
})
test.afterAll(async () => {
  await server?.close()
  rmSync(outDir, { recursive: true })
})

async function read(page, name) {
  await page.goto(`${site}manual/${name}.html`)
  await page.waitForFunction(() => document.querySelector('#app').__vue_app__)
}

const heading = (page) => page.getByRole('heading', { level: 1 })
const choice = (page, name) => page.getByRole('radio', { name })

test('every page is in the navigation, is accessible, fits a phone and has no dead link', async ({
  page,
}) => {
  test.setTimeout(300_000)
  const links = new Set()
  page.on('request', (request) => expect.soft(request.url()).toContain(site))
  for (const name of names)
    await test.step(name, async () => {
      await page.setViewportSize(WIDE)
      await read(page, name)
      await expect(page.locator(`.VPSidebar a[href$="/${name}.html"]`)).toHaveCount(1)
      await expectAccessible(page, expect.soft)
      const found = await page.evaluate(() =>
        [...document.querySelectorAll('a[href], iframe, img')].map((link) => link.href ?? link.src),
      )
      for (const link of found) if (new URL(link).origin === new URL(site).origin) links.add(link)
      await page.setViewportSize(PHONE)
      await expect.poll(() => page.evaluate(() => document.body.scrollWidth - innerWidth)).toBeLessThan(1)
    })

  expect(links.size).toBeGreaterThan(names.length)
  for (const link of links) {
    const [address, hash] = link.split('#')
    const response = await fetch(address)
    const text = await response.text()
    expect.soft(response.ok && (!hash || text.includes(` id="${decodeURIComponent(hash)}"`)), link).toBe(true)
  }
})

test('on a phone in the dark, the menu leads to a page', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' })
  await page.setViewportSize(PHONE)
  await read(page, 'index')
  await expect(page.locator('html')).toContainClass('dark')
  await expectAccessible(page)
  await page.locator('button', { hasText: 'Menu' }).click()
  await page.locator('.VPSidebar').getByRole('link', { name: 'Styling' }).click()
  await expect(heading(page)).toContainText('Styling')
  await expectAccessible(page)
})

test('the framework is remembered, and chooses the code and the live example', async ({ page }) => {
  const code = page.locator('pre:visible')
  await read(page, 'index')
  await expect(code.filter({ hasText: '@drawer/react' })).toHaveCount(1)
  await choice(page, 'Svelte').last().check()
  await expect(choice(page, 'Svelte').first()).toBeChecked()

  await read(page, 'recipe-form')
  await expect(code.filter({ hasText: '@drawer/svelte' })).toHaveCount(2)
  await expect(code).toHaveCount(2)
  await expect(page.locator('iframe')).toHaveAttribute('src', /form\/svelte$/)
  const frame = page.frameLocator('iframe')
  await frame.getByRole('button', { name: 'Edit the note' }).click()
  await atRest(frame, 'Edit the note')

  await page.getByRole('link', { name: 'Examples' }).click()
  await expect(page.locator('#frameworks').getByRole('radio', { name: 'Svelte' })).toBeChecked()
})

test('a choice of dark reaches the live example and the examples', async ({ page }) => {
  await page.setViewportSize(WIDE)
  await page.goto(site)
  await page.getByRole('link', { name: 'Manual', exact: true }).click()
  await expect(page.frameLocator('iframe').locator('html')).toContainClass('light')
  await page.getByRole('switch').click()
  await expect(page.frameLocator('iframe').locator('html')).toContainClass('dark')
  await page.goto(site)
  await expect(page.locator('html')).toContainClass('dark')
})

test('search needs no server', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' })
  await read(page, 'index')
  await page.getByRole('button', { name: 'Search' }).click()
  const field = page.locator('#localsearch-input')
  await field.fill('drawer')
  await expect(page.getByRole('option').first()).toBeVisible()
  await expectAccessible(page)

  const requests = []
  page.on('request', (request) => requests.push(request.url()))
  await field.fill('happy-dom')
  const result = page.getByRole('option', { name: /In jsdom and happy-dom/ })
  await expect(result).toBeVisible()
  // It shows excerpts from the pages' own files, and asks nobody.
  expect(requests.filter((url) => !url.startsWith(`${site}manual/assets/`) || url.includes('?'))).toEqual([])
  await result.click()
  await expect(page).toHaveURL(`${site}manual/testing.html#in-jsdom-and-happy-dom`)
})

test('llms.txt leads to the Markdown of every page', async () => {
  const text = async (path) => (await fetch(site + path)).text()
  const [index, whole] = [await text('llms.txt'), await text('llms-full.txt')]
  for (const name of names) {
    expect(index).toContain(`](docs/${name}.md)`)
    expect(await text(`docs/${name}.md`)).toBe(readPage(name))
    expect(whole).toContain(readPage(name))
  }
})
