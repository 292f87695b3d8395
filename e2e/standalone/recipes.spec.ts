import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { frameworks } from '../../apps/playground/frame/frameworks.ts'
import { expect, test } from '../harness/index.ts'
import { atRest, expectAccessible, flick, root, servePlayground } from '../support/playground.ts'

// One worker, and so one build.
test.describe.configure({ mode: 'default' })

let site
test.beforeAll(async () => {
  test.setTimeout(180_000)
  site = await servePlayground()
})
test.afterAll(() => site?.close())

const button = (scope, name) => scope.getByRole('button', { name, exact: true })

const visited = new Set()
function recipe(name, title, body, address = `recipe.html?name=${name}`) {
  visited.add(name.split('/')[0])
  test(`${name}: ${title}`, async ({ page, app }) => {
    await page.goto('about:blank')
    await page.goto(site.url + address)
    await body({ page, app })
  })
}

async function open(page, trigger, name = trigger) {
  await button(page, trigger).click()
  return atRest(page, name)
}

for (const { name } of frameworks) {
  recipe(`first/${name}`, 'it opens, and closes by a flick and by Close', async ({ page, app }) => {
    const drawer = await open(page, 'Open the cart', 'Cart')
    await flick(app, drawer, 100)
    await expect(drawer).toBeHidden()
    await open(page, 'Open the cart', 'Cart')
    await button(page, 'Done').click()
    await expect(drawer).toBeHidden()
  })

  recipe(`form/${name}`, 'it asks only about edits, and keeps them until told', async ({ page, app }) => {
    const edit = () => open(page, 'Edit the note')
    const asked = () => atRest(page, 'Discard your edits?')
    const field = page.getByRole('textbox', { name: 'Note' })
    const expectClosed = () => expect(page.locator('[data-drawer-content]:visible')).toHaveCount(0)

    await edit()
    await button(page, 'Cancel').click()
    await expectClosed()

    const drawer = await edit()
    await field.fill('Walk')
    await flick(app, drawer, 100)
    await asked()
    await expectAccessible(page)
    await button(page, 'Keep editing').click()
    await expect(button(page, 'Keep editing')).toBeHidden()
    await expect(field).toHaveValue('Walk')
    await page.keyboard.press('Escape')
    await asked()
    await button(page, 'Discard').click()
    await expectClosed()

    await edit()
    await expect(field).toHaveValue('Book the night train')
    await field.fill('')
    await button(page, 'Save').click()
    await expect(field).toBeFocused()
    await field.fill('Cycle')
    await button(page, 'Save').click()
    await expectClosed()
    await expect(page.locator('main p')).toHaveText('Cycle')
  })
}

recipe('dialog', 'a sheet becomes a dialog, and keeps what was typed', async ({ page }) => {
  const drawer = await open(page, 'Invite someone')
  expect((await drawer.boundingBox()).y).toBeCloseTo(320, 0)
  await drawer.getByLabel('Email').fill('a@example.com')
  await expectAccessible(page)
  await page.setViewportSize({ width: 1000, height: 800 })
  await expect(drawer).toHaveAttribute('data-direction', 'center')
  await expect(drawer.getByLabel('Email')).toHaveValue('a@example.com')
  await expect(drawer.getByLabel('Email')).toBeFocused()
})

recipe('route', 'a link opens it, Back closes it, and a swipe goes back', async ({ page, app }) => {
  await page.getByRole('link', { name: 'Emma' }).click()
  const drawer = await atRest(page, 'Emma')
  await expectAccessible(page)
  await page.goBack()
  await expect(page.getByRole('dialog')).toBeHidden()
  await page.goForward()
  await flick(app, await atRest(page, 'Emma'), 100)
  await expect(drawer).toBeHidden()
  await expect(page).toHaveURL(/name=route$/)
})

recipe(
  'route',
  'its address opens it, and closing stays in the app',
  async ({ page }) => {
    const drawer = await atRest(page, 'Kim')
    await button(drawer, 'Close').click()
    await expect(drawer).toBeHidden()
    await expect(page).toHaveURL(/name=route#\/$/)
  },
  'recipe.html?name=route#/books/kim',
)

recipe(
  'sortable',
  'a grip moves its row, by finger and by key, and never the drawer',
  async ({ page, app }) => {
    const drawer = await open(page, 'Show the queue', 'Queue')
    const rows = drawer.locator('[data-drawer-body] p')
    const [from, to] = [
      await button(drawer, 'Move Dawn').boundingBox(),
      await button(drawer, 'Move Dusk').boundingBox(),
    ]
    const rest = await drawer.boundingBox()
    await app.pointer.down({ x: from.x + 10, y: from.y + 10 })
    await app.pointer.move({ y: to.y - from.y })
    await expect(page.getByRole('status')).toContainText('over droppable area Dusk')
    expect(await drawer.boundingBox()).toEqual(rest)
    await app.pointer.up()
    await expect(rows).toHaveText([/Noon/, /Dusk/, /Dawn/, /Night/])
    await expectAccessible(page)

    // Escape puts the row back, and leaves the drawer open.
    const grip = button(drawer, 'Move Noon')
    await grip.press('Space')
    await expect(page.getByRole('status')).toContainText('over droppable area Noon')
    // dnd kit listens for keys only from the next task on.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)))
    await grip.press('Escape')
    await expect(page.getByRole('status')).toContainText('cancelled')
    await expect(drawer).toHaveAttribute('data-state', 'open')
    await flick(app, drawer, 100)
    await expect(drawer).toBeHidden()
  },
)

recipe(
  'home-screen',
  'nothing lies under the notch or the home indicator, and no field zooms',
  async ({ page, app }) => {
    await app.phone.safeAreas({ top: 59, bottom: 34 })
    expect((await page.locator('h1').boundingBox()).y).toBeGreaterThanOrEqual(59)
    const drawer = await open(page, 'New errand')
    const done = await button(page, 'Done').boundingBox()
    expect(done.y + done.height).toBeLessThanOrEqual(800 - 34)
    await expect(page.getByLabel('What')).toHaveCSS('font-size', '16px')
    await flick(app, drawer, -100)
    await expect(drawer).toHaveAttribute('data-snap-index', '1')
    await atRest(page, 'New errand')
    expect((await page.locator('h2').boundingBox()).y).toBeGreaterThanOrEqual(59)
    await expectAccessible(page)
    const manifest = await page
      .locator('[rel=manifest]')
      .evaluate(async ({ href }) => (await fetch(href)).json())
    expect(manifest.display).toBe('standalone')
  },
  'recipes/home-screen/index.html',
)

recipe(
  'map',
  'the map is live below the top point, and its button rides on the sheet',
  async ({ page, app }) => {
    const drawer = await atRest(page, 'Nearby')
    const controls = page.locator('.controls')
    const gap = async () => {
      const [sheet, { y, height }] = [await drawer.boundingBox(), await controls.boundingBox()]
      return Math.round(sheet.y - y - height)
    }
    async function raise(index) {
      await flick(app, drawer, -100)
      await expect(drawer).toHaveAttribute('data-snap-index', index)
      await atRest(page, 'Nearby')
    }
    await button(page, 'Go home').click()
    await expect(page.locator('h1')).toHaveText('Home')
    await expectAccessible(page)
    await raise('1')
    expect(await gap()).toBe(16)
    await raise('2')
    await expect(controls).toHaveCSS('opacity', '0')
    await expect(drawer).toHaveAttribute('aria-modal', 'true')
    await button(drawer, 'Museum').click()
    await expect(page.locator('h1')).toHaveText('Museum')
    await expect(controls).toHaveCSS('opacity', '1')
    await expect(drawer).toHaveAttribute('data-snap-index', '0')
  },
)

recipe('steps', 'a step goes on only when it is valid, and the answers outlast Back', async ({ page }) => {
  await open(page, 'Check out', 'Your cart')
  await open(page, 'Deliver it', 'Where to?')
  await button(page, 'Continue').click()
  await expect(page.getByLabel('Street')).toBeFocused()
  await page.getByLabel('Street').fill('Mill Lane')
  await open(page, 'Back', 'Your cart')
  await open(page, 'Deliver it', 'Where to?')
  const drawer = await open(page, 'Continue', 'All correct?')
  await expect(page.getByLabel('Street')).toBeHidden()
  await expectAccessible(page)
  await button(drawer, 'Order').click()
  await expect(page.getByRole('status')).toHaveText('On its way to Mill Lane.')
  await expect(drawer).toBeHidden()
  await open(page, 'Check out', 'Your cart')
})

test('every recipe has a test', () => {
  const folders = readdirSync(join(root, 'recipes'), { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  )
  expect([...visited].sort()).toEqual(folders.map(({ name }) => name).sort())
})
