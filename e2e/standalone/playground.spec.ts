import { readFileSync } from 'node:fs'
import { expect, test } from '../harness/index.ts'
import {
  atRest,
  exampleNames,
  expectAccessible,
  flick,
  root,
  servePlayground,
} from '../support/playground.ts'

// One worker, and so one build.
test.describe.configure({ mode: 'default' })

let site
test.beforeAll(async () => {
  test.setTimeout(180_000)
  site = await servePlayground()
})
test.afterAll(() => site?.close())

const button = (scope, name) => scope.getByRole('button', { name })
const top = async (locator) => Math.round((await locator.boundingBox()).y)

async function open(page, trigger, name) {
  await button(page, trigger).click()
  return atRest(page, name)
}

async function basic({ page, app }) {
  const drawer = await open(page, 'Open drawer', /^Made with/)
  await expectAccessible(page)
  await flick(app, drawer, 100)
  await expect(drawer).toBeHidden()
}

async function snap({ page, app }) {
  const drawer = await open(page, 'Open drawer', /^Made with/)
  expect(await top(drawer)).toBe(320)
  await flick(app, drawer, -100)
  await expect(page.getByText('Snap point: 0.94')).toBeVisible()
  await atRest(page, /^Made with/)
  expect(await top(drawer)).toBe(48)
  await expectAccessible(page)
  await button(page, 'Chapter 3').click()
  await expect(drawer).toBeHidden()
}

const flavours = ['react', 'vue', 'svelte', 'solid', 'dom', 'element']

const examples = {
  ...Object.fromEntries(
    flavours.flatMap((flavour) => [
      [`basic/${flavour}`, basic],
      [`snap/${flavour}`, snap],
    ]),
  ),

  async map({ page, app }) {
    const drawer = await atRest(page, 'Places')
    const controls = page.locator('.controls')
    await button(controls, 'Zoom in').click()
    await expect(page.locator('.city')).toHaveCSS('scale', '1.4')
    await expectAccessible(page)
    await flick(app, drawer, -120)
    await expect(controls).toHaveCSS('opacity', '0')
    await button(drawer, /Tide Museum/).click()
    await expect(controls).toHaveCSS('opacity', '1')
    await expect(page.locator('.pin[aria-current=true]')).toHaveAccessibleName('Tide Museum')
  },

  async wallet({ page }) {
    const menu = await open(page, 'Manage card', 'Everyday card')
    await expectAccessible(page)
    await button(menu, /Monthly limit/).click()
    const limit = await atRest(page, 'Monthly limit')
    await limit.getByRole('slider').fill('1200')
    await expectAccessible(page)
    await button(limit, 'Save').click()
    await expect(button(await atRest(page, 'Everyday card'), /Monthly limit/)).toContainText('€1200')
  },

  async plants({ page }) {
    const drawer = await open(page, /Aloe/, 'Aloe')
    await expect(drawer).toContainText('Every 18 days')
    await expectAccessible(page)
    await page.goBack()
    await expect(drawer).toBeHidden()
    await expect(button(page, /Aloe/)).toBeFocused()
  },

  async cart({ page }) {
    const drawer = await open(page, /Cart/, 'Your cart')
    await expect(drawer).toHaveAttribute('data-direction', 'bottom')
    await button(drawer, 'One Mug more').click()
    await expect(button(drawer, /Check out/)).toContainText('€102')
    await expectAccessible(page)
    await page.setViewportSize({ width: 900, height: 800 })
    await expect(drawer).toHaveAttribute('data-direction', 'right')
  },

  async picker({ page }) {
    await button(await open(page, /Size/, 'Size'), 'Large').click()
    await expect(button(page, /Size/)).toContainText('Large')
    const drawer = await open(page, /Extras/, 'Extras')
    await drawer.getByLabel('Vanilla').check()
    await expectAccessible(page)
    await button(drawer, 'Done').click()
    await expect(button(page, /Extras/)).toContainText('Oat milk, Vanilla')
  },

  async form({ page, app }) {
    const drawer = await open(page, 'Edit note', 'Edit note')
    await drawer.getByLabel('Title').fill('Week away')
    await expectAccessible(page)
    await flick(app, drawer, 120)
    await button(await atRest(page, 'Discard your edits?'), 'Keep editing').click()
    await expect(page.getByText('Discard your edits?')).toBeHidden()
    await button(drawer, 'Save').click()
    await expect(drawer).toBeHidden()

    await (await open(page, 'Edit note', 'Edit note')).getByLabel('Title').fill('Oops')
    await button(await open(page, 'Cancel', 'Discard your edits?'), 'Discard').click()
    await expect(page.locator('[data-drawer-content]')).toHaveCount(0)
    await expect(page.locator('.card')).toContainText('Week away')
  },

  async stack({ page }) {
    for (const name of ['Projects', 'Garden', 'Greenhouse', 'Seedlings', 'Tomatoes'])
      await open(page, name, name)
    await expect(page.locator('[data-drawer-content]').first()).toHaveAttribute('data-depth', '4')
    expect((await page.locator('main').boundingBox()).width).toBeLessThan(380)
    await expectAccessible(page)
    await button(await atRest(page, 'Tomatoes'), 'Close all').click()
    await expect(page.locator('[data-drawer-content]')).toHaveCount(0)
  },

  async navigation({ page, app }) {
    async function pull(from, x, name) {
      await app.finger.down({ x: from, y: 400 })
      await app.finger.move({ x })
      await app.finger.release()
      return atRest(page, name)
    }
    await expect(page.locator('.edge')).toBeVisible()
    const drawer = await pull(12, 260, 'Menu')
    await expect(drawer).toHaveAttribute('data-direction', 'left')
    await expectAccessible(page)
    await button(drawer, 'Drafts').click()
    await expect(drawer).toBeHidden()
    await expect(page.getByRole('heading')).toHaveText('Drafts')
    await button(page, 'العربية').click()
    await expect(await pull(378, -260, 'القائمة')).toHaveAttribute('data-direction', 'right')
  },

  async list({ page }) {
    const drawer = await open(page, 'Show orders', 'Orders')
    await button(drawer, 'Last').click()
    const last = drawer.getByText('Order 10,000')
    await expect(last).toBeInViewport({ ratio: 1 })
    expect(await top(last)).toBeLessThan(await top(drawer.locator('[data-drawer-footer]')))
    expect(await drawer.getByRole('listitem').count()).toBeLessThan(40)
    await expectAccessible(page)
  },

  async chat({ page }) {
    const drawer = await open(page, 'Open chat', 'Bike workshop')
    const field = drawer.getByRole('textbox')
    await expect(field).toBeInViewport({ ratio: 1 })
    await field.fill('See you at eight')
    await field.press('Enter')
    await expect(drawer.getByText('See you at eight')).toBeInViewport({ ratio: 1 })
    await expect(field).toHaveValue('')
    await expectAccessible(page)
  },

  async canvas({ page, app }) {
    const isSheet = async (y) => String(await app.colourAt({ x: 4, y })) === '29,23,48'
    await expect.poll(() => isSheet(600)).toBe(true)
    expect(await isSheet(250)).toBe(false)
    await app.finger.down({ x: 200, y: 600 })
    await app.finger.move({ y: -150 }, { speed: 1 })
    await app.finger.up()
    await expect.poll(() => isSheet(250)).toBe(true)
    await button(page, 'Forecast').click()
    await expect(page.locator('output')).toHaveText('closed')
    expect(await isSheet(780)).toBe(false)
    await expectAccessible(page)
  },

  async together({ page }) {
    await open(page, 'React', 'Rendered by React')
    const vue = await open(page, 'Open the Vue drawer', 'Rendered by Vue')
    await expect(page.locator('[data-drawer-content][data-depth="1"]')).toContainText('Rendered by React')
    await expectAccessible(page)
    await page.keyboard.press('Escape')
    await expect(vue).toBeHidden()
    await expect(button(page, 'Open the Vue drawer')).toBeFocused()
  },
}

for (const name of exampleNames) {
  test(`the example ${name} works and passes axe`, async ({ page, app }) => {
    expect(examples, 'Each example needs a smoke test').toHaveProperty([name])
    await page.goto(`${site.url}example.html?name=${name}`)
    await examples[name]({ page, app })
  })
}

test('on a phone, the first screen has a drawer to throw and dismiss', async ({ page, app }) => {
  await page.goto(site.url)
  await expect(button(page, 'Open a drawer')).toBeInViewport({ ratio: 1 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  const drawer = await open(page, 'Open a drawer', 'Go on, throw it')
  await flick(app, drawer, -120)
  await expect(drawer.locator('.readout')).toHaveText('open736 px')
  await flick(app, drawer, 120)
  await expect(drawer.locator('.readout')).toHaveText('open440 px')
  await expectAccessible(page)
  await flick(app, drawer, 160)
  await expect(drawer).toBeHidden()
})

test.describe('on a desktop', () => {
  test.use({ device: 'desktop', isolated: true })

  const choose = (section, name) => section.getByRole('radio', { name, exact: true }).check()

  test('the site passes axe in light and dark, and asks nothing of the network', async ({ page }) => {
    const origins = new Set()
    page.on('request', (request) => origins.add(new URL(request.url()).origin))
    await page.goto(site.url)
    await expect(page.locator('pre')).toHaveCount(4)
    await expectAccessible(page)
    await button(page, 'Switch light and dark').click()
    await expect(page.frameLocator('.hero iframe').locator('html')).toHaveCSS('color-scheme', 'dark')
    await expectAccessible(page)
    expect([...origins]).toEqual([new URL(site.url).origin])
  })

  test('every example is on the site, beside the text of its file', async ({ page }) => {
    await page.goto(site.url)
    const shown = new Set()
    async function visitAll(section, group) {
      for (const radio of await section.getByRole('radiogroup', { name: group }).getByRole('radio').all()) {
        await radio.dispatchEvent('click')
        const name = (await section.locator('iframe').getAttribute('src')).split('=')[1]
        const code = section.locator(`pre[aria-label^="${name}/"]`)
        const file = readFileSync(`${root}/examples/${await code.getAttribute('aria-label')}`, 'utf8')
        expect(await code.textContent()).toBe(file)
        shown.add(name)
      }
    }
    await visitAll(page.locator('#examples'), 'Example')
    await visitAll(page.locator('#core'), 'Layer')
    await visitAll(page.locator('#frameworks'), 'Framework')
    await choose(page.locator('#frameworks'), 'Snap points')
    await visitAll(page.locator('#frameworks'), 'Framework')
    expect([...shown].sort()).toEqual(exampleNames)
  })

  test('the bench tunes an open drawer, plots it and gives its code', async ({ page, app }) => {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await page.goto(site.url)
    const bench = page.locator('#tuning')
    await bench.locator('iframe').scrollIntoViewIfNeeded()
    await page.emulateMedia({ reducedMotion: null })
    const drawer = await open(bench.frameLocator('iframe'), 'Open', 'Tuned')
    await flick(app, drawer, -120)
    await expect(drawer).toHaveAttribute('data-snap-index', '1')
    await expect(bench.locator('.phase[data-on]')).toHaveText('open')
    await expect(bench.locator('.position b')).toHaveText('549 px')
    await expect(bench.locator('.position .held')).toHaveAttribute('d', /^M/)

    const points = bench.getByLabel('snapPoints')
    await points.fill('tall')
    await expect(bench.getByRole('alert')).toContainText('snapPoints[0]')
    await points.fill('calc(100px + 10rem)')
    await expect(bench.locator('.position b')).toHaveText('250 px')
    await bench.getByLabel('direction').selectOption('top')
    await expect(drawer).toHaveAttribute('data-direction', 'top')
    await bench.getByLabel('stiffness').fill('600')

    await choose(bench, 'Vue')
    await button(bench, 'Copy').click()
    await expect(button(bench, 'Copied')).toBeVisible()
    expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
      `<Drawer.Root\n  direction="top"\n  :snap-points="['calc(100px + 10rem)']"\n  :motion="{ stiffness: 600 }"\n>`,
    )
  })
})
